apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: tuoguan
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 64m
    nginx.ingress.kubernetes.io/proxy-read-timeout: "600"
    # The console's session cookie is larger than the default.
    nginx.ingress.kubernetes.io/proxy-buffer-size: 16k
spec:
  ingressClassName: nginx
  tls: [{ hosts: [tuoguan.example.com], secretName: tuoguan-tls }]
  rules:
    - host: tuoguan.example.com
      http:
        paths:
          - { path: /valuation/v1, pathType: Prefix, backend: { service: { name: valuation, port: { name: http } } } }
          - { path: /compliance/v1, pathType: Prefix, backend: { service: { name: compliance, port: { name: http } } } }
          - { path: /instruction/v1, pathType: Prefix, backend: { service: { name: instruction, port: { name: http } } } }
          - { path: /distribution/v1, pathType: Prefix, backend: { service: { name: distribution, port: { name: http } } } }
          - { path: /, pathType: Prefix, backend: { service: { name: console, port: { name: http } } } }
