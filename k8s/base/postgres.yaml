# One server holds the four databases, so one log restores them all to the same instant.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata: { name: postgres }
spec:
  instances: 3
  # The major version that the tests run on. CloudNativePG would otherwise take its newest.
  imageName: images.example.com/cloudnative-pg/postgresql:17
  storage: { size: 500Gi }
  resources: { requests: { cpu: "4", memory: 16Gi }, limits: { memory: 16Gi } }
  postgresql:
    # A payment that was acknowledged must outlive the primary.
    synchronous: { method: any, number: 1 }
    pg_hba: [hostnossl all all all reject]
    # For the most pods that the autoscalers allow, with those that a rollout is starting and stopping.
    parameters: { max_connections: "900", shared_buffers: 4GB, jit: "off" }
  bootstrap:
    initdb: { database: valuation, owner: valuation, secret: { name: valuation-db } }
  managed:
    roles:
      # These own the tables, and only migrations run as them.
      - { name: valuation, login: true, passwordSecret: { name: valuation-db } }
      - { name: compliance, login: true, passwordSecret: { name: compliance-db } }
      - { name: instruction, login: true, passwordSecret: { name: instruction-db } }
      - { name: distribution, login: true, passwordSecret: { name: distribution-db } }
      # The services run as these.
      - { name: valuation_app, login: true, passwordSecret: { name: valuation-app-db } }
      - { name: compliance_app, login: true, passwordSecret: { name: compliance-app-db } }
      - { name: instruction_app, login: true, passwordSecret: { name: instruction-app-db } }
      - { name: distribution_app, login: true, passwordSecret: { name: distribution-app-db } }
---
apiVersion: postgresql.cnpg.io/v1
kind: Database
metadata: { name: compliance }
spec: { name: compliance, owner: compliance, cluster: { name: postgres } }
---
apiVersion: postgresql.cnpg.io/v1
kind: Database
metadata: { name: instruction }
spec: { name: instruction, owner: instruction, cluster: { name: postgres } }
---
apiVersion: postgresql.cnpg.io/v1
kind: Database
metadata: { name: distribution }
spec: { name: distribution, owner: distribution, cluster: { name: postgres } }
