# Otherwise every apply would undo what the autoscaler did.
- { op: remove, path: /spec/replicas }
# A pod is stopped only when the one that replaces it is ready.
- { op: add, path: /spec/strategy, value: { type: RollingUpdate, rollingUpdate: { maxSurge: 25%, maxUnavailable: 0 } } }
