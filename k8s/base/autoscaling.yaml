# A service's pod holds up to 23 connections, so raise max_connections in postgres.yaml with these.
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: valuation }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: valuation }
  minReplicas: 2
  maxReplicas: 6
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: Utilization, averageUtilization: 80 } } }]
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: compliance }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: compliance }
  minReplicas: 2
  maxReplicas: 6
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: Utilization, averageUtilization: 80 } } }]
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: instruction }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: instruction }
  minReplicas: 2
  maxReplicas: 4
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: Utilization, averageUtilization: 80 } } }]
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: distribution }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: distribution }
  minReplicas: 2
  maxReplicas: 6
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: Utilization, averageUtilization: 80 } } }]
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: console }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: console }
  minReplicas: 2
  maxReplicas: 4
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: Utilization, averageUtilization: 80 } } }]
