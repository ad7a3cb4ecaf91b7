apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  # Copies of each module's target/kubernetes/kubernetes.yml.
  - generated/valuation.yaml
  - generated/compliance.yaml
  - generated/instruction.yaml
  - generated/distribution.yaml
  - generated/console.yaml
  - autoscaling.yaml
  - batch.yaml
  - disruption.yaml
  - gateway.yaml
  - network.yaml
  - postgres.yaml

configMapGenerator:
  - name: tuoguan
    literals:
      - TUOGUAN_VALUATION_URL=http://valuation
      - TUOGUAN_COMPLIANCE_URL=http://compliance
      - TUOGUAN_INSTRUCTION_URL=http://instruction
      - TUOGUAN_DISTRIBUTION_URL=http://distribution
      - TUOGUAN_DB_OPTIONS=sslmode=verify-full&sslrootcert=/secrets/postgres/ca.crt
      # An init container migrates. A service starts only on a schema that is at least as new as its own.
      - QUARKUS_FLYWAY_MIGRATE_AT_START=false
      - QUARKUS_FLYWAY_VALIDATE_AT_START=true
      - QUARKUS_FLYWAY_IGNORE_FUTURE_MIGRATIONS=true
      # A pod that is told to stop turns unready, serves on until it is out of the Service, and finishes what it has.
      - QUARKUS_SHUTDOWN_DELAY=5s
      - QUARKUS_SHUTDOWN_TIMEOUT=30s

patches:
  - { path: patches/hardened.yaml, target: { kind: Deployment } }
  - { path: patches/autoscaled.yaml, target: { kind: Deployment } }
  - { path: patches/databases.yaml }
  - { path: patches/migrated.yaml, target: { kind: Deployment, name: valuation|compliance|instruction|distribution } }
