apiVersion: barmancloud.cnpg.io/v1
kind: ObjectStore
metadata: { name: backups }
spec:
  retentionPolicy: 90d
  configuration:
    destinationPath: s3://tuoguan-backups/
    endpointURL: https://objects.example.com
    s3Credentials:
      accessKeyId: { name: backups, key: ACCESS_KEY_ID }
      secretAccessKey: { name: backups, key: ACCESS_SECRET_KEY }
    wal: { compression: gzip }
    data: { compression: gzip }
---
apiVersion: postgresql.cnpg.io/v1
kind: ScheduledBackup
metadata: { name: nightly }
spec:
  # Seconds come first, and the time is UTC: 03:00 in China.
  schedule: "0 0 19 * * *"
  immediate: true
  cluster: { name: postgres }
  method: plugin
  pluginConfiguration: { name: barman-cloud.cloudnative-pg.io }
