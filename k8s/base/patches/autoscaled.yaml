# Otherwise every apply would undo what the autoscaler did.
- { op: remove, path: /spec/replicas }
