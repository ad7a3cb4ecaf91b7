# Each service's database. Only the container that migrates is given the password of the tables' owner.
apiVersion: apps/v1
kind: Deployment
metadata: { name: valuation }
spec:
  template:
    spec:
      initContainers:
        - name: migrate
          image: localhost/tuoguan/valuation:0.1.0
          envFrom: [{ configMapRef: { name: tuoguan } }, { secretRef: { name: valuation } }]
          env:
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/valuation?$(TUOGUAN_DB_OPTIONS)" }
            - { name: TUOGUAN_DB_USER, value: valuation_app }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: valuation-app-db, key: password } } }
            - { name: TUOGUAN_DB_OWNER, value: valuation }
            - { name: TUOGUAN_DB_OWNER_PASSWORD, valueFrom: { secretKeyRef: { name: valuation-db, key: password } } }
      containers:
        - name: valuation
          env:
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/valuation?$(TUOGUAN_DB_OPTIONS)" }
            - { name: TUOGUAN_DB_USER, value: valuation_app }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: valuation-app-db, key: password } } }
      volumes: [{ name: database, secret: { secretName: valuation-app-db } }]
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: compliance }
spec:
  template:
    spec:
      initContainers:
        - name: migrate
          image: localhost/tuoguan/compliance:0.1.0
          envFrom: [{ configMapRef: { name: tuoguan } }, { secretRef: { name: compliance } }]
          env:
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/compliance?$(TUOGUAN_DB_OPTIONS)" }
            - { name: TUOGUAN_DB_USER, value: compliance_app }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: compliance-app-db, key: password } } }
            - { name: TUOGUAN_DB_OWNER, value: compliance }
            - { name: TUOGUAN_DB_OWNER_PASSWORD, valueFrom: { secretKeyRef: { name: compliance-db, key: password } } }
      containers:
        - name: compliance
          env:
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/compliance?$(TUOGUAN_DB_OPTIONS)" }
            - { name: TUOGUAN_DB_USER, value: compliance_app }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: compliance-app-db, key: password } } }
      volumes: [{ name: database, secret: { secretName: compliance-app-db } }]
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: instruction }
spec:
  template:
    spec:
      initContainers:
        - name: migrate
          image: localhost/tuoguan/instruction:0.1.0
          envFrom: [{ configMapRef: { name: tuoguan } }, { secretRef: { name: instruction } }]
          env:
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/instruction?$(TUOGUAN_DB_OPTIONS)" }
            - { name: TUOGUAN_DB_USER, value: instruction_app }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: instruction-app-db, key: password } } }
            - { name: TUOGUAN_DB_OWNER, value: instruction }
            - { name: TUOGUAN_DB_OWNER_PASSWORD, valueFrom: { secretKeyRef: { name: instruction-db, key: password } } }
      containers:
        - name: instruction
          env:
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/instruction?$(TUOGUAN_DB_OPTIONS)" }
            - { name: TUOGUAN_DB_USER, value: instruction_app }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: instruction-app-db, key: password } } }
      volumes: [{ name: database, secret: { secretName: instruction-app-db } }]
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: distribution }
spec:
  template:
    spec:
      initContainers:
        - name: migrate
          image: localhost/tuoguan/distribution:0.1.0
          envFrom: [{ configMapRef: { name: tuoguan } }, { secretRef: { name: distribution } }]
          env:
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/distribution?$(TUOGUAN_DB_OPTIONS)" }
            - { name: TUOGUAN_DB_USER, value: distribution_app }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: distribution-app-db, key: password } } }
            - { name: TUOGUAN_DB_OWNER, value: distribution }
            - { name: TUOGUAN_DB_OWNER_PASSWORD, valueFrom: { secretKeyRef: { name: distribution-db, key: password } } }
      containers:
        - name: distribution
          env:
            - { name: TUOGUAN_DB_URL, value: "postgresql://postgres-rw:5432/distribution?$(TUOGUAN_DB_OPTIONS)" }
            - { name: TUOGUAN_DB_USER, value: distribution_app }
            - { name: TUOGUAN_DB_PASSWORD, valueFrom: { secretKeyRef: { name: distribution-app-db, key: password } } }
      volumes: [{ name: database, secret: { secretName: distribution-app-db } }]
