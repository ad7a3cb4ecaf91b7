apiVersion: gateway.networking.k8s.io/v1
kind: BackendTLSPolicy
metadata: { name: valuation }
spec:
  targetRefs: [{ group: "", kind: Service, name: valuation }]
  validation: { hostname: valuation, caCertificateRefs: [{ group: "", kind: ConfigMap, name: tuoguan-ca }] }
---
apiVersion: gateway.networking.k8s.io/v1
kind: BackendTLSPolicy
metadata: { name: compliance }
spec:
  targetRefs: [{ group: "", kind: Service, name: compliance }]
  validation: { hostname: compliance, caCertificateRefs: [{ group: "", kind: ConfigMap, name: tuoguan-ca }] }
---
apiVersion: gateway.networking.k8s.io/v1
kind: BackendTLSPolicy
metadata: { name: instruction }
spec:
  targetRefs: [{ group: "", kind: Service, name: instruction }]
  validation: { hostname: instruction, caCertificateRefs: [{ group: "", kind: ConfigMap, name: tuoguan-ca }] }
---
apiVersion: gateway.networking.k8s.io/v1
kind: BackendTLSPolicy
metadata: { name: distribution }
spec:
  targetRefs: [{ group: "", kind: Service, name: distribution }]
  validation: { hostname: distribution, caCertificateRefs: [{ group: "", kind: ConfigMap, name: tuoguan-ca }] }
---
apiVersion: gateway.networking.k8s.io/v1
kind: BackendTLSPolicy
metadata: { name: console }
spec:
  targetRefs: [{ group: "", kind: Service, name: console }]
  validation: { hostname: console, caCertificateRefs: [{ group: "", kind: ConfigMap, name: tuoguan-ca }] }
