# "example: true" marks a value that the agreement leaves to the fund contract (基金合同) or to practice.
title: 养老目标基金中基金 (pension fund of funds)
classes: { codes: [A], clause: 八(一)1 }

valuation:
  method: { basis: market, clause: 八(二)2 }
  days: { calendars: [exchange], alsoOn: [06-30, 12-31], clause: 八(四)(1), example: true }
  nav: { places: 4, clause: 八(一)1 }
  prices:
    unlisted_fund: { use: [nav], clause: 八(二)2 1)(1)a }
    money_fund: { use: [income_per_10k], clause: 八(二)2 1)(1)b }
    etf: { use: [close], clause: 八(二)2 1)(2)a }
    lof: { use: [nav], clause: 八(二)2 1)(2)b }
    closed_fund: { use: [close], clause: 八(二)2 1)(2)c }
    stock: { use: [close], clause: 八(二)2 2)(1) }
    # The agreement asks for the clean price. A full price already holds the coupon that would be added to it.
    bond: { use: [clean_price, full_price], clause: 八(二)2 2)(2)、4) }
  fx: { clause: 八(二)2 8) }
  cashInterest: { dayBasis: 360, clause: 八(二)1, example: true }
  publication: { withinWorkingDays: 3, clause: 八(一)2, example: true }

review:
  steps: { reportPct: 0.25, announcePct: 0.5, clause: 八(三)(1) }
  dispute: { clause: 八(三)(2)③ }

fees:
  management:
    name: 管理费
    kind: management
    ratePct: 0.80
    excludes: manager_funds
    clause: 十一(一)
    payment: { withinWorkingDays: 5, trigger: automatic, clause: 十一(六)2 }
  custody:
    name: 托管费
    kind: custody
    ratePct: 0.15
    excludes: custodian_funds
    clause: 十一(二)
    payment: { withinWorkingDays: 5, trigger: automatic, clause: 十一(六)2 }
