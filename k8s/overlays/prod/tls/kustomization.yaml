# The services and the console serve HTTPS alone, and whatever calls them checks their certificates against the
# authorities in the ConfigMap tuoguan-ca.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

resources: [certificates.yaml, backends.yaml]

configMapGenerator:
  - name: tuoguan
    behavior: merge
    literals:
      - TUOGUAN_VALUATION_URL=https://valuation
      - TUOGUAN_COMPLIANCE_URL=https://compliance
      - TUOGUAN_INSTRUCTION_URL=https://instruction
      - TUOGUAN_DISTRIBUTION_URL=https://distribution
      - TUOGUAN_CA_FILE=/secrets/authorities/ca.crt

patches:
  - { path: deployment.yaml, target: { kind: Deployment } }
  - { path: own-certificates.yaml }
  - { path: service.yaml, target: { kind: Service } }
  - { path: route.yaml, target: { kind: HTTPRoute, name: tuoguan } }
  - { path: batch.yaml, target: { kind: CronJob } }
