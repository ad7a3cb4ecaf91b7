# To have your own authority sign, put its kind of issuer here.
apiVersion: cert-manager.io/v1
kind: Issuer
metadata: { name: tuoguan }
spec: { ca: { secretName: tuoguan-issuer } }
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata: { name: valuation }
spec:
  secretName: valuation-tls
  dnsNames: [valuation, tuoguan-metrics]
  privateKey: { algorithm: ECDSA, size: 256, encoding: PKCS8, rotationPolicy: Always }
  issuerRef: { name: tuoguan }
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata: { name: compliance }
spec:
  secretName: compliance-tls
  dnsNames: [compliance, tuoguan-metrics]
  privateKey: { algorithm: ECDSA, size: 256, encoding: PKCS8, rotationPolicy: Always }
  issuerRef: { name: tuoguan }
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata: { name: instruction }
spec:
  secretName: instruction-tls
  dnsNames: [instruction, tuoguan-metrics]
  privateKey: { algorithm: ECDSA, size: 256, encoding: PKCS8, rotationPolicy: Always }
  issuerRef: { name: tuoguan }
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata: { name: distribution }
spec:
  secretName: distribution-tls
  dnsNames: [distribution, tuoguan-metrics]
  privateKey: { algorithm: ECDSA, size: 256, encoding: PKCS8, rotationPolicy: Always }
  issuerRef: { name: tuoguan }
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata: { name: console }
spec:
  secretName: console-tls
  dnsNames: [console]
  privateKey: { algorithm: ECDSA, size: 256, encoding: PKCS8, rotationPolicy: Always }
  issuerRef: { name: tuoguan }
