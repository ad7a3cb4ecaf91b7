apiVersion: batch/v1
kind: Job
metadata: { name: migrate-valuation }
spec:
  backoffLimit: 10
  ttlSecondsAfterFinished: 600
  template:
    metadata: { labels: { app.kubernetes.io/name: migration } }
    spec:
      restartPolicy: Never
      containers:
        - name: migrate
          image: localhost/tuoguan/valuation:0.1.0
          resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 512Mi } }
          envFrom: [{ configMapRef: { name: tuoguan } }, { secretRef: { name: valuation } }]
          env:
            - { name: QUARKUS_INIT_AND_EXIT, value: "true" }
            - { name: QUARKUS_FLYWAY_MIGRATE_AT_START, value: "true" }
            - { name: QUARKUS_FLYWAY_VALIDATE_AT_START, value: "false" }
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/valuation" }
            - { name: TUOGUAN_DB_USER, value: valuation }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: valuation-db, key: password } } }
---
apiVersion: batch/v1
kind: Job
metadata: { name: migrate-compliance }
spec:
  backoffLimit: 10
  ttlSecondsAfterFinished: 600
  template:
    metadata: { labels: { app.kubernetes.io/name: migration } }
    spec:
      restartPolicy: Never
      containers:
        - name: migrate
          image: localhost/tuoguan/compliance:0.1.0
          resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 512Mi } }
          envFrom: [{ configMapRef: { name: tuoguan } }, { secretRef: { name: compliance } }]
          env:
            - { name: QUARKUS_INIT_AND_EXIT, value: "true" }
            - { name: QUARKUS_FLYWAY_MIGRATE_AT_START, value: "true" }
            - { name: QUARKUS_FLYWAY_VALIDATE_AT_START, value: "false" }
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/compliance" }
            - { name: TUOGUAN_DB_USER, value: compliance }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: compliance-db, key: password } } }
---
apiVersion: batch/v1
kind: Job
metadata: { name: migrate-instruction }
spec:
  backoffLimit: 10
  ttlSecondsAfterFinished: 600
  template:
    metadata: { labels: { app.kubernetes.io/name: migration } }
    spec:
      restartPolicy: Never
      containers:
        - name: migrate
          image: localhost/tuoguan/instruction:0.1.0
          resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 512Mi } }
          envFrom: [{ configMapRef: { name: tuoguan } }, { secretRef: { name: instruction } }]
          env:
            - { name: QUARKUS_INIT_AND_EXIT, value: "true" }
            - { name: QUARKUS_FLYWAY_MIGRATE_AT_START, value: "true" }
            - { name: QUARKUS_FLYWAY_VALIDATE_AT_START, value: "false" }
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/instruction" }
            - { name: TUOGUAN_DB_USER, value: instruction }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: instruction-db, key: password } } }
---
apiVersion: batch/v1
kind: Job
metadata: { name: migrate-distribution }
spec:
  backoffLimit: 10
  ttlSecondsAfterFinished: 600
  template:
    metadata: { labels: { app.kubernetes.io/name: migration } }
    spec:
      restartPolicy: Never
      containers:
        - name: migrate
          image: localhost/tuoguan/distribution:0.1.0
          resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 512Mi } }
          envFrom: [{ configMapRef: { name: tuoguan } }, { secretRef: { name: distribution } }]
          env:
            - { name: QUARKUS_INIT_AND_EXIT, value: "true" }
            - { name: QUARKUS_FLYWAY_MIGRATE_AT_START, value: "true" }
            - { name: QUARKUS_FLYWAY_VALIDATE_AT_START, value: "false" }
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/distribution" }
            - { name: TUOGUAN_DB_USER, value: distribution }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: distribution-db, key: password } } }
