apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: valuation }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: valuation } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: compliance }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: compliance } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: instruction }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: instruction } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: distribution }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: distribution } } }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: console }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: console } } }
