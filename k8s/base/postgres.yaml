# One server holds the four databases, so one log restores them all to the same instant.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata: { name: postgres }
spec:
  instances: 3
  storage: { size: 500Gi }
  resources: { requests: { cpu: "4", memory: 16Gi }, limits: { memory: 16Gi } }
  postgresql:
    # A payment that was acknowledged must outlive the primary.
    synchronous: { method: any, number: 1 }
    parameters: { max_connections: "600", shared_buffers: 4GB, jit: "off" }
  bootstrap:
    initdb: { database: valuation, owner: valuation, secret: { name: valuation-db } }
  managed:
    roles:
      - { name: compliance, login: true, passwordSecret: { name: compliance-db } }
      - { name: instruction, login: true, passwordSecret: { name: instruction-db } }
      - { name: distribution, login: true, passwordSecret: { name: distribution-db } }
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
