# Production on a database that was restored from the archive. After a restore, go on applying this overlay.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources: [../prod]

patches:
  - { path: recovery.yaml, target: { kind: Cluster } }
