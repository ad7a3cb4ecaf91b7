apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata: { name: services }
spec:
  selector: { matchExpressions: [{ key: app.kubernetes.io/name, operator: In, values: [valuation, compliance, instruction, distribution] }] }
  podMetricsEndpoints:
    - port: https
      scheme: https
      # Pods are called by their addresses, so each service's certificate has this name too.
      tlsConfig: { serverName: tuoguan-metrics, ca: { configMap: { name: tuoguan-ca, key: ca.crt } } }
      path: /q/metrics
      oauth2:
        tokenUrl: https://login.example.com/realms/tuoguan/protocol/openid-connect/token
        clientId: { secret: { name: prometheus, key: TUOGUAN_CLIENT_ID } }
        clientSecret: { name: prometheus, key: TUOGUAN_CLIENT_SECRET }
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata: { name: tuoguan }
spec:
  groups:
    - name: tuoguan
      rules:
        # hour() is in UTC: from 22:00 in China, today's close counts as late too.
        - alert: CloseIsLate
          expr: max(tuoguan_funds_behind{days="2"}) > 0 or (max(tuoguan_funds_behind{days="1"}) > 0 and on() hour() >= 14 < 16)
          for: 10m
          labels: { severity: critical }
          annotations:
            summary: "{{ $value }} funds are not closed. The console's first page says what each waits for."
            summary_zh: "{{ $value }} 只基金尚未结账。控制台“今日”页列出了各自在等什么。"
        - alert: OutboxIsStuck
          expr: max by (container) (tuoguan_outbox_stuck_funds) > 0
          for: 5m
          labels: { severity: critical }
          annotations:
            summary: "{{ $labels.container }} cannot deliver the messages of {{ $value }} funds."
            summary_zh: "{{ $labels.container }} 无法投递 {{ $value }} 只基金的消息。"
        - alert: InstructionIsOverdue
          expr: max(tuoguan_instructions_overdue) > 0
          for: 5m
          labels: { severity: critical }
          annotations:
            summary: "{{ $value }} instructions are open past their time of payment."
            summary_zh: "{{ $value }} 笔指令已过划款时间，仍未办结。"
        - alert: CashBreak
          expr: max(tuoguan_cash_break_funds) > 0
          for: 5m
          labels: { severity: critical }
          annotations:
            summary: "The ledger's cash is not the bank's in {{ $value }} funds."
            summary_zh: "{{ $value }} 只基金的账面现金与银行余额不符。"
        - alert: PaymentsAreHeld
          expr: max(tuoguan_payments_held) > 0
          for: 5m
          labels: { severity: critical }
          annotations:
            summary: "The databases were restored, and payments are held until the accounts are compared with the bank."
            summary_zh: "数据库已恢复。账户与银行核对之前暂停划款。"
        - alert: CalendarRunsOut
          expr: max by (calendar) (tuoguan_calendars_missing) > 0
          for: 10m
          labels: { severity: warning }
          annotations:
            summary: "The {{ $labels.calendar }} calendar has run out, or will within 60 days."
            summary_zh: "{{ $labels.calendar }} 日历已到期，或将在 60 天内到期。"
        - alert: CalendarIsProvisional
          expr: max by (calendar) (tuoguan_calendars_provisional) > 0
          for: 10m
          labels: { severity: warning }
          annotations:
            summary: "The {{ $labels.calendar }} calendar has a year that nobody has compared with the market's notice."
            summary_zh: "{{ $labels.calendar }} 日历中有一年尚未与市场公告核对。"
        - alert: FiguresAreMissing
          expr: >-
            absent(tuoguan_funds_behind) or absent(tuoguan_cash_break_funds) or absent(tuoguan_calendars_missing)
            or absent(tuoguan_instructions_overdue)
            or absent(tuoguan_outbox_stuck_funds{container="valuation"})
            or absent(tuoguan_outbox_stuck_funds{container="compliance"})
            or absent(tuoguan_outbox_stuck_funds{container="instruction"})
            or absent(tuoguan_outbox_stuck_funds{container="distribution"})
          for: 10m
          labels: { severity: warning }
          annotations:
            summary: "No pod reports what the other alerts are based on."
            summary_zh: "其他告警所依据的指标没有 Pod 上报。"
