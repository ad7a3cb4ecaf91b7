# "example: true" marks a value that the agreement leaves to the fund contract (基金合同) or to practice.
title: 浮动管理费混合型基金 (hybrid fund with a floating management fee)
classes: { codes: [A, C], clause: 十一(三) }

valuation:
  method: { basis: market, clause: 八(二)2 }
  days: { calendars: [exchange], alsoOn: [06-30, 12-31], clause: 八(四)1, example: true }
  nav: { places: 4, clause: 八(一)1 }
  prices:
    stock: { use: [close], clause: 八(二)2(1)1) }
    bond: { use: [full_price, clean_price], clause: 八(二)2(1)2)、(3) }
    etf: { use: [close], clause: 八(二)2(1)1) }
    closed_fund: { use: [close], clause: 八(二)2(1)1) }
    # Other funds are outside this fund's scope, but one that is held must still be valued.
    unlisted_fund: { use: [nav], clause: 八(二)2(14), example: true }
    lof: { use: [nav], clause: 八(二)2(14), example: true }
    money_fund: { use: [income_per_10k], clause: 八(二)2(14), example: true }
  fx: { clause: 八(二)2(7) }
  cashInterest: { dayBasis: 360, clause: 八(二)2(12), example: true }
  publication: { withinWorkingDays: 1, clause: 八(一)2, example: true }

review:
  steps: { reportPct: 0.25, announcePct: 0.5, clause: 八(三)2 }
  dispute: { clause: 八(二)2 }

# The excess management fee of 十一(一)(2) is taken from a lot's redemption money and is never in the NAV.
fees:
  management:
    name: 固定管理费
    kind: management
    ratePct: 0.60
    clause: 十一(一)(1)
    payment: { withinWorkingDays: 5, trigger: once_agreed, clause: 十一(一)(1) }
  # It stays a payable until a lot is redeemed, so it has no monthly payment.
  contingent_management:
    name: 或有管理费
    kind: management
    ratePct: 0.60
    clause: 十一(一)(2)
  custody:
    name: 托管费
    kind: custody
    ratePct: 0.20
    clause: 十一(二)
    payment: { withinWorkingDays: 5, trigger: once_agreed, clause: 十一(二) }
  sales_service:
    name: 销售服务费
    kind: sales_service
    classRatesPct: { C: 0.40 }
    clause: 十一(三)
    payment: { withinWorkingDays: 5, trigger: once_agreed, clause: 十一(三) }
