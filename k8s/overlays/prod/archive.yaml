- op: add
  path: /spec/plugins
  value: [{ name: barman-cloud.cloudnative-pg.io, isWALArchiver: true, parameters: { barmanObjectName: backups } }]
