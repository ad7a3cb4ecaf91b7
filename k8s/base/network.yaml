apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: { name: default-deny }
spec: { podSelector: {}, policyTypes: [Ingress, Egress] }
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: { name: dns }
spec:
  podSelector: {}
  policyTypes: [Egress]
  egress:
    - to: [{ namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: kube-system } } }]
      ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
---
# Some controllers run a Gateway's proxy in its namespace, where it must reach them and be reached by everyone.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: { name: gateway }
spec:
  podSelector: { matchLabels: { gateway.networking.k8s.io/gateway-name: tuoguan } }
  policyTypes: [Ingress, Egress]
  ingress: [{}]
  egress: [{}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: { name: from-outside }
spec:
  podSelector: { matchExpressions: [{ key: app.kubernetes.io/name, operator: In, values: [valuation, compliance, instruction, distribution, console] }] }
  policyTypes: [Ingress]
  ingress:
    - from:
        - { podSelector: { matchLabels: { gateway.networking.k8s.io/gateway-name: tuoguan } } }
        - { namespaceSelector: { matchLabels: { tuoguan.io/gateway: "true" } } }
        - { namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: monitoring } } }
      ports: [{ port: 8080 }, { port: 8443 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: { name: from-clients }
spec:
  podSelector: { matchExpressions: [{ key: app.kubernetes.io/name, operator: In, values: [valuation, compliance, instruction, distribution] }] }
  policyTypes: [Ingress]
  ingress:
    - from: [{ podSelector: { matchExpressions: [{ key: app.kubernetes.io/name, operator: In, values: [valuation, compliance, instruction, distribution, console, batch] }] } }]
      ports: [{ port: 8080 }, { port: 8443 }]
---
# Port 443 is for the token issuer. Narrow it to its address.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: { name: to-services-and-issuer }
spec:
  podSelector: { matchExpressions: [{ key: app.kubernetes.io/name, operator: In, values: [valuation, compliance, instruction, distribution, console, batch] }] }
  policyTypes: [Egress]
  egress:
    - to: [{ podSelector: { matchExpressions: [{ key: app.kubernetes.io/name, operator: In, values: [valuation, compliance, instruction, distribution] }] } }]
      ports: [{ port: 8080 }, { port: 8443 }]
    - to: [{ namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: monitoring } } }]
      ports: [{ port: 4317 }]
    - ports: [{ port: 443 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: { name: to-postgres }
spec:
  podSelector: { matchExpressions: [{ key: app.kubernetes.io/name, operator: In, values: [valuation, compliance, instruction, distribution] }] }
  policyTypes: [Egress]
  egress:
    - to: [{ podSelector: { matchLabels: { cnpg.io/cluster: postgres } } }]
      ports: [{ port: 5432 }]
---
# Port 8000 is the operator's. Ports 443 and 6443 are the object store's and the API server's.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: { name: postgres }
spec:
  podSelector: { matchLabels: { cnpg.io/cluster: postgres } }
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector: { matchExpressions: [{ key: app.kubernetes.io/name, operator: In, values: [valuation, compliance, instruction, distribution] }] }
        - podSelector: { matchLabels: { cnpg.io/cluster: postgres } }
      ports: [{ port: 5432 }]
    - from:
        - { namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: cnpg-system } } }
        - podSelector: { matchLabels: { cnpg.io/cluster: postgres } }
      ports: [{ port: 8000 }, { port: 5432 }]
  egress:
    - to: [{ podSelector: { matchLabels: { cnpg.io/cluster: postgres } } }]
    - ports: [{ port: 443 }, { port: 6443 }]
