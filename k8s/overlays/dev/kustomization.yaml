# One node, one replica of each, and the sandbox bank.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

namespace: tuoguan-dev
resources: [namespace.yaml, ../../base]

configMapGenerator:
  - name: tuoguan
    behavior: merge
    literals:
      - QUARKUS_OIDC_AUTH_SERVER_URL=https://login.dev.example.com/realms/tuoguan
      - TUOGUAN_SANDBOX_BANK=true

patches:
  - { path: one-replica.yaml, target: { kind: HorizontalPodAutoscaler } }
  - { path: small-postgres.yaml, target: { kind: Cluster } }
  - { path: host.yaml, target: { kind: Gateway } }
  - { path: one-node.yaml, target: { kind: PersistentVolumeClaim } }
