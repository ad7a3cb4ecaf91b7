# One node, one replica of each, and the sandbox bank.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

namespace: tuoguan-dev
bases: [../../base]

configMapGenerator:
  - name: tuoguan
    behavior: merge
    literals:
      - QUARKUS_OIDC_AUTH_SERVER_URL=https://login.dev.example.com/realms/tuoguan
      - TUOGUAN_SANDBOX_BANK=true

patchesJson6902:
  - { path: one-replica.yaml, target: { group: autoscaling, version: v2, kind: HorizontalPodAutoscaler, name: valuation } }
  - { path: one-replica.yaml, target: { group: autoscaling, version: v2, kind: HorizontalPodAutoscaler, name: compliance } }
  - { path: one-replica.yaml, target: { group: autoscaling, version: v2, kind: HorizontalPodAutoscaler, name: instruction } }
  - { path: one-replica.yaml, target: { group: autoscaling, version: v2, kind: HorizontalPodAutoscaler, name: distribution } }
  - { path: one-replica.yaml, target: { group: autoscaling, version: v2, kind: HorizontalPodAutoscaler, name: console } }
  - { path: small-postgres.yaml, target: { group: postgresql.cnpg.io, version: v1, kind: Cluster, name: postgres } }
  - { path: host.yaml, target: { group: networking.k8s.io, version: v1, kind: Ingress, name: tuoguan } }
  - { path: one-node.yaml, target: { version: v1, kind: PersistentVolumeClaim, name: statements } }
