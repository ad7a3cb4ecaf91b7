apiVersion: gateway.networking.k8s.io/v1
kind: Gateway
metadata: { name: tuoguan }
spec:
  gatewayClassName: example
  listeners:
    - name: https
      hostname: tuoguan.example.com
      port: 443
      protocol: HTTPS
      tls: { mode: Terminate, certificateRefs: [{ name: tuoguan-tls }] }
    - { name: http, hostname: tuoguan.example.com, port: 80, protocol: HTTP }
---
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata: { name: to-https }
spec:
  parentRefs: [{ name: tuoguan, sectionName: http }]
  rules: [{ filters: [{ type: RequestRedirect, requestRedirect: { scheme: https, statusCode: 301 } }] }]
---
# A large file or export may take minutes.
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata: { name: tuoguan }
spec:
  parentRefs: [{ name: tuoguan, sectionName: https }]
  rules:
    - matches: [{ path: { type: PathPrefix, value: /valuation/v1 } }]
      backendRefs: [{ name: valuation, port: 80 }]
      timeouts: { request: 600s }
    - matches: [{ path: { type: PathPrefix, value: /compliance/v1 } }]
      backendRefs: [{ name: compliance, port: 80 }]
      timeouts: { request: 600s }
    - matches: [{ path: { type: PathPrefix, value: /instruction/v1 } }]
      backendRefs: [{ name: instruction, port: 80 }]
      timeouts: { request: 600s }
    - matches: [{ path: { type: PathPrefix, value: /distribution/v1 } }]
      backendRefs: [{ name: distribution, port: 80 }]
      timeouts: { request: 600s }
    - matches: [{ path: { type: PathPrefix, value: / } }]
      backendRefs: [{ name: console, port: 80 }]
      timeouts: { request: 600s }
