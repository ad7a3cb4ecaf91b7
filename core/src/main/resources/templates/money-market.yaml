# "example: true" marks a value that the agreement leaves to the fund contract (基金合同) or to practice.
title: 货币市场基金 (money market fund)
classes: { codes: [A, B, E], clause: 十一(三) }

valuation:
  method: { basis: amortised_cost, clause: 八(二)2(1) }
  # Income is booked on every calendar day.
  days: { calendars: [], alsoOn: [], clause: 八(二)2(1) }
  nav: { places: 4, clause: 八(一)1, example: true }
  # Market prices serve only for shadow pricing.
  prices:
    bond: { use: [full_price, clean_price], clause: 八(二)2(2), example: true }
  fx: { clause: 八(二)2(4), example: true }
  cashInterest: { dayBasis: 360, clause: 八(二)1, example: true }
  publication: { withinWorkingDays: 1, clause: 八(一)1, example: true }

review:
  # The agreement sets no steps.
  steps: { clause: 八(三) }
  dispute: { clause: 八(三) }

fees:
  management:
    name: 管理费
    kind: management
    ratePct: 0.20
    clause: 十一(一)
    payment: { withinWorkingDays: 2, trigger: on_instruction, clause: 十一(七) }
  custody:
    name: 托管费
    kind: custody
    ratePct: 0.05
    clause: 十一(二)
    payment: { withinWorkingDays: 2, trigger: on_instruction, clause: 十一(七) }
  sales_service:
    name: 销售服务费
    kind: sales_service
    classRatesPct: { A: 0.22, B: 0, E: 0.05 }
    clause: 十一(三)
    payment: { withinWorkingDays: 2, trigger: on_instruction, clause: 十一(七) }
