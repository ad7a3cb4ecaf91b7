# The fields of CloudNativePG's resources that the manifests use, and their types. CustomResources makes definitions of them.
# "*" stands for any key.
Cluster:
  instances: integer
  imageName: string
  storage: { size: string }
  resources: { requests: { "*": string }, limits: { "*": string } }
  postgresql:
    synchronous: { method: string, number: integer }
    pg_hba: [string]
    parameters: { "*": string }
  bootstrap:
    initdb: { database: string, owner: string, secret: { name: string } }
    recovery: { source: string, recoveryTarget: { targetTime: string }, database: string, owner: string, secret: { name: string } }
  managed:
    roles: [{ name: string, login: boolean, passwordSecret: { name: string } }]
  plugins: [{ name: string, isWALArchiver: boolean, parameters: { "*": string } }]
  externalClusters: [{ name: string, plugin: { name: string, parameters: { "*": string } } }]
Database: { name: string, owner: string, cluster: { name: string } }
ScheduledBackup: { schedule: string, immediate: boolean, cluster: { name: string }, method: string, pluginConfiguration: { name: string } }
ObjectStore:
  retentionPolicy: string
  configuration:
    destinationPath: string
    endpointURL: string
    s3Credentials: { accessKeyId: { name: string, key: string }, secretAccessKey: { name: string, key: string } }
    wal: { compression: string }
    data: { compression: string }
