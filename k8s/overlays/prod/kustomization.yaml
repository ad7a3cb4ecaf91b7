# Every address under example.com is yours to replace.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

namespace: tuoguan
resources: [namespace.yaml, ../../base, backups.yaml, monitoring.yaml]
components: [tls]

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
  # Grafana's sidecar finds a dashboard by this label.
  - name: dashboard
    files: [tuoguan.json=dashboard.json]
    options: { disableNameSuffixHash: true, labels: { grafana_dashboard: "1" } }

patches:
  - { path: archive.yaml, target: { kind: Cluster } }
