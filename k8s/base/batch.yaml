apiVersion: batch/v1
kind: CronJob
metadata: { name: close-day }
spec:
  # Every day, since a money fund has no day off. The later runs take the funds whose prices were late.
  schedule: "0 19,21,23 * * *"
  timeZone: Asia/Shanghai
  concurrencyPolicy: Forbid
  startingDeadlineSeconds: 1800
  jobTemplate:
    spec:
      # A run that cannot end is stopped before the next is due, which would otherwise be skipped.
      activeDeadlineSeconds: 6600
      completionMode: Indexed
      completions: 4
      parallelism: 4
      # A fund that was refused fails its own share, and trying again at once would not help it.
      backoffLimitPerIndex: 3
      podFailurePolicy:
        rules:
          - { action: Ignore, onPodConditions: [{ type: DisruptionTarget, status: "True" }] }
          - { action: FailIndex, onExitCodes: { operator: In, values: [1, 2] } }
      template:
        metadata: { labels: { app.kubernetes.io/name: batch } }
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          enableServiceLinks: false
          securityContext: { runAsNonRoot: true, runAsUser: 10001, fsGroup: 10001, seccompProfile: { type: RuntimeDefault } }
          containers:
            - name: batch
              image: localhost/tuoguan/batch:0.1.0
              args: [batch, close-day, --json]
              envFrom: [{ configMapRef: { name: tuoguan } }, { secretRef: { name: batch } }]
              env: [{ name: TUOGUAN_BATCH_SHARDS, value: "4" }]
              resources: { requests: { cpu: 100m, memory: 768Mi }, limits: { memory: 768Mi } }
              securityContext: { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
              volumeMounts: [{ name: tmp, mountPath: /tmp }]
          volumes: [{ name: tmp, emptyDir: {} }]
---
apiVersion: batch/v1
kind: CronJob
metadata: { name: month-end }
spec:
  # Until the fees are paid, which is within the first working days.
  schedule: "0 7 1-12 * *"
  timeZone: Asia/Shanghai
  concurrencyPolicy: Forbid
  startingDeadlineSeconds: 1800
  jobTemplate:
    spec:
      activeDeadlineSeconds: 36000
      completionMode: Indexed
      completions: 4
      parallelism: 4
      # A fund that was refused fails its own share, and trying again at once would not help it.
      backoffLimitPerIndex: 3
      podFailurePolicy:
        rules:
          - { action: Ignore, onPodConditions: [{ type: DisruptionTarget, status: "True" }] }
          - { action: FailIndex, onExitCodes: { operator: In, values: [1, 2] } }
      template:
        metadata: { labels: { app.kubernetes.io/name: batch } }
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          enableServiceLinks: false
          securityContext: { runAsNonRoot: true, runAsUser: 10001, fsGroup: 10001, seccompProfile: { type: RuntimeDefault } }
          containers:
            - name: batch
              image: localhost/tuoguan/batch:0.1.0
              args: [batch, month-end, --json, --out, /statements]
              envFrom: [{ configMapRef: { name: tuoguan } }, { secretRef: { name: batch } }]
              env: [{ name: TUOGUAN_BATCH_SHARDS, value: "4" }]
              resources: { requests: { cpu: 100m, memory: 768Mi }, limits: { memory: 768Mi } }
              securityContext: { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: { drop: [ALL] } }
              volumeMounts: [{ name: tmp, mountPath: /tmp }, { name: statements, mountPath: /statements }]
          volumes: [{ name: tmp, emptyDir: {} }, { name: statements, persistentVolumeClaim: { claimName: statements } }]
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata: { name: statements }
spec: { accessModes: [ReadWriteMany], resources: { requests: { storage: 20Gi } } }
