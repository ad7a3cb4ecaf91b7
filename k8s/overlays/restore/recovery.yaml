# A cluster has one way to start, so this takes the place of initdb. The time is yours to set.
- op: replace
  path: /spec/bootstrap
  value:
    recovery:
      source: archive
      recoveryTarget: { targetTime: "2026-01-01T23:30:00+08:00" }
      database: valuation
      owner: valuation
      secret: { name: valuation-db }
# The archive that is read. At a second restore, it is the one that the first went on to write.
- op: add
  path: /spec/externalClusters
  value:
    - name: archive
      plugin: { name: barman-cloud.cloudnative-pg.io, parameters: { barmanObjectName: backups, serverName: postgres } }
# The archive that is written, which must be new at each restore: CloudNativePG does not archive over an existing one.
- { op: add, path: /spec/plugins/0/parameters/serverName, value: postgres-2 }
