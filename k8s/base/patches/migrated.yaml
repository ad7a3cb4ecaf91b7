# A pod migrates its database before it serves. Pods that start together take turns, by Flyway's lock.
- { op: add, path: /spec/template/spec/initContainers/0/env/-, value: { name: QUARKUS_INIT_AND_EXIT, value: "true" } }
- { op: add, path: /spec/template/spec/initContainers/0/env/-, value: { name: QUARKUS_FLYWAY_MIGRATE_AT_START, value: "true" } }
- { op: add, path: /spec/template/spec/initContainers/0/env/-, value: { name: QUARKUS_FLYWAY_VALIDATE_AT_START, value: "false" } }
- { op: copy, from: /spec/template/spec/containers/0/imagePullPolicy, path: /spec/template/spec/initContainers/0/imagePullPolicy }
- { op: copy, from: /spec/template/spec/containers/0/resources, path: /spec/template/spec/initContainers/0/resources }
- { op: copy, from: /spec/template/spec/containers/0/securityContext, path: /spec/template/spec/initContainers/0/securityContext }
# CloudNativePG keeps its authority's private key in the same secret, so only the certificate is taken.
- op: add
  path: /spec/template/spec/volumes/-
  value: { name: postgres-ca, secret: { secretName: postgres-ca, items: [{ key: ca.crt, path: ca.crt }] } }
- { op: add, path: /spec/template/spec/containers/0/volumeMounts/-, value: { name: postgres-ca, mountPath: /secrets/postgres } }
- { op: copy, from: /spec/template/spec/containers/0/volumeMounts, path: /spec/template/spec/initContainers/0/volumeMounts }
# A mounted secret follows its changes, which a variable does not.
- { op: add, path: /spec/template/spec/containers/0/volumeMounts/-, value: { name: database, mountPath: /secrets/database } }
- op: add
  path: /spec/template/spec/containers/0/env/-
  value: { name: TUOGUAN_DB_PASSWORD_FILES, value: "/secrets/database/password,/secrets/database/next-password" }
