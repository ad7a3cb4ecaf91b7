# "example: true" marks a value that the agreement leaves to the fund contract (基金合同) or to practice.
title: 债券型基金中基金 (bond fund of funds)
classes: { codes: [A, C], clause: 十一(三) }

valuation:
  method: { basis: market, clause: 八(一)2 }
  days: { calendars: [exchange], alsoOn: [06-30, 12-31], clause: 八(一)2, example: true }
  nav: { places: 4, clause: 八(一)5 }
  # The agreement gives no methods of its own; it points to the fund contract and to the guideline for funds of funds.
  prices:
    unlisted_fund: { use: [nav], clause: 八(一)2, example: true }
    money_fund: { use: [income_per_10k], clause: 八(一)2, example: true }
    etf: { use: [close], clause: 八(一)2, example: true }
    lof: { use: [nav], clause: 八(一)2, example: true }
    closed_fund: { use: [close], clause: 八(一)2, example: true }
    stock: { use: [close], clause: 八(一)2, example: true }
    bond: { use: [full_price, clean_price], clause: 八(一)2, example: true }
  fx: { clause: 八(一)2, example: true }
  cashInterest: { dayBasis: 360, clause: 八(一)2, example: true }
  publication: { withinWorkingDays: 3, clause: 八(一)2 }

review:
  steps: { reportPct: 0.25, announcePct: 0.5, clause: 八(一)5 }
  dispute: { clause: 八(一)8 }

fees:
  management:
    name: 管理费
    kind: management
    ratePct: 0.50
    excludes: manager_funds
    clause: 十一(一)
    payment: { withinWorkingDays: 5, trigger: once_agreed, clause: 十一(一) }
  custody:
    name: 托管费
    kind: custody
    ratePct: 0.10
    excludes: custodian_funds
    clause: 十一(二)
    payment: { withinWorkingDays: 5, trigger: once_agreed, clause: 十一(二) }
  sales_service:
    name: 销售服务费
    kind: sales_service
    classRatesPct: { C: 0.40 }
    clause: 十一(三)
    payment: { withinWorkingDays: 5, trigger: once_agreed, clause: 十一(三) }
