# It keeps to what both the oldest and the newest kubectl take: "bases" and "patchesJson6902".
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
  - ingress.yaml
  - migrations.yaml
  - network.yaml
  - postgres.yaml

configMapGenerator:
  - name: tuoguan
    literals:
      - TUOGUAN_VALUATION_URL=http://valuation
      - TUOGUAN_COMPLIANCE_URL=http://compliance
      - TUOGUAN_INSTRUCTION_URL=http://instruction
      - TUOGUAN_DISTRIBUTION_URL=http://distribution
      # A job migrates. A pod starts only on a schema that is at least as new as its own.
      - QUARKUS_FLYWAY_MIGRATE_AT_START=false
      - QUARKUS_FLYWAY_VALIDATE_AT_START=true
      - QUARKUS_FLYWAY_IGNORE_FUTURE_MIGRATIONS=true
      # A pod that is told to stop turns unready, serves on until it is out of the Service, and finishes what it has.
      - QUARKUS_SHUTDOWN_DELAY=5s
      - QUARKUS_SHUTDOWN_TIMEOUT=30s

patchesJson6902:
  - { path: patches/hardened.yaml, target: { group: apps, version: v1, kind: Deployment, name: valuation } }
  - { path: patches/hardened.yaml, target: { group: apps, version: v1, kind: Deployment, name: compliance } }
  - { path: patches/hardened.yaml, target: { group: apps, version: v1, kind: Deployment, name: instruction } }
  - { path: patches/hardened.yaml, target: { group: apps, version: v1, kind: Deployment, name: distribution } }
  - { path: patches/hardened.yaml, target: { group: apps, version: v1, kind: Deployment, name: console } }
  - { path: patches/hardened.yaml, target: { group: batch, version: v1, kind: Job, name: migrate-valuation } }
  - { path: patches/hardened.yaml, target: { group: batch, version: v1, kind: Job, name: migrate-compliance } }
  - { path: patches/hardened.yaml, target: { group: batch, version: v1, kind: Job, name: migrate-instruction } }
  - { path: patches/hardened.yaml, target: { group: batch, version: v1, kind: Job, name: migrate-distribution } }
  - { path: patches/autoscaled.yaml, target: { group: apps, version: v1, kind: Deployment, name: valuation } }
  - { path: patches/autoscaled.yaml, target: { group: apps, version: v1, kind: Deployment, name: compliance } }
  - { path: patches/autoscaled.yaml, target: { group: apps, version: v1, kind: Deployment, name: instruction } }
  - { path: patches/autoscaled.yaml, target: { group: apps, version: v1, kind: Deployment, name: distribution } }
  - { path: patches/autoscaled.yaml, target: { group: apps, version: v1, kind: Deployment, name: console } }
