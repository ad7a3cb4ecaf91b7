apiVersion: apps/v1
kind: Deployment
metadata: { name: valuation }
spec: { template: { spec: { volumes: [{ name: tls, secret: { secretName: valuation-tls } }] } } }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: compliance }
spec: { template: { spec: { volumes: [{ name: tls, secret: { secretName: compliance-tls } }] } } }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: instruction }
spec: { template: { spec: { volumes: [{ name: tls, secret: { secretName: instruction-tls } }] } } }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: distribution }
spec: { template: { spec: { volumes: [{ name: tls, secret: { secretName: distribution-tls } }] } } }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: console }
spec: { template: { spec: { volumes: [{ name: tls, secret: { secretName: console-tls } }] } } }
