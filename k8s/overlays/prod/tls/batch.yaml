- { op: add, path: /spec/jobTemplate/spec/template/spec/volumes/-, value: { name: authorities, configMap: { name: tuoguan-ca } } }
- op: add
  path: /spec/jobTemplate/spec/template/spec/containers/0/volumeMounts/-
  value: { name: authorities, mountPath: /secrets/authorities }
