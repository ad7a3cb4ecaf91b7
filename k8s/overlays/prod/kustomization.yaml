# Every address under example.com is yours to replace.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

namespace: tuoguan
bases: [../../base]
resources: [backups.yaml, monitoring.yaml]

images:
  - { name: localhost/tuoguan/valuation, newName: images.example.com/tuoguan/valuation }
  - { name: localhost/tuoguan/compliance, newName: images.example.com/tuoguan/compliance }
  - { name: localhost/tuoguan/instruction, newName: images.example.com/tuoguan/instruction }
  - { name: localhost/tuoguan/distribution, newName: images.example.com/tuoguan/distribution }
  - { name: localhost/tuoguan/console, newName: images.example.com/tuoguan/console }
  - { name: localhost/tuoguan/batch, newName: images.example.com/tuoguan/batch }

configMapGenerator:
  - name: tuoguan
    behavior: merge
    literals:
      - QUARKUS_OIDC_AUTH_SERVER_URL=https://login.example.com/realms/tuoguan
      - QUARKUS_OTEL_SDK_DISABLED=false
      - QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT=http://otel-collector.monitoring:4317
      - QUARKUS_OTEL_TRACES_SAMPLER_ARG=0.1

patchesJson6902:
  - { path: archive.yaml, target: { group: postgresql.cnpg.io, version: v1, kind: Cluster, name: postgres } }
