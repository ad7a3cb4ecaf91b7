# "example: true" marks a value that the agreement leaves to the fund contract (基金合同) or to practice.
title: QDII ETF联接基金 (QDII feeder fund)
classes: { codes: [A], clause: 九(一)1 }
# Each fund adds its own "security".
targetEtf: { clause: 十二(一) }

valuation:
  method: { basis: market, clause: 九(一)2 }
  days: { calendars: [exchange, xetra], alsoOn: [06-30, 12-31], clause: 九(三)1, example: true }
  nav: { places: 3, clause: 九(一)1 }
  # The agreement gives no methods of its own; it points to the fund contract.
  prices:
    target_etf: { use: [nav], clause: 九(一)2, example: true }
    stock: { use: [close], clause: 九(一)2, example: true }
    bond: { use: [full_price, clean_price], clause: 九(一)2, example: true }
    etf: { use: [close], clause: 九(一)2, example: true }
    closed_fund: { use: [close], clause: 九(一)2, example: true }
    unlisted_fund: { use: [nav], clause: 九(一)2, example: true }
    lof: { use: [nav], clause: 九(一)2, example: true }
    money_fund: { use: [income_per_10k], clause: 九(一)2, example: true }
  fx: { clause: 九(一)2, example: true }
  cashInterest: { dayBasis: 360, clause: 九(一)2, example: true }
  publication: { withinWorkingDays: 1, clause: 九(一)2 }

review:
  steps: { announcePct: 0.5, clause: 九(二)2 }
  dispute: { clause: 九(一)8 }

fees:
  # One sentence of 十二(一) charges the whole net assets. Its formula, which leaves the target ETF out, governs.
  management:
    name: 管理费
    kind: management
    ratePct: 0.80
    excludes: target_etf
    clause: 十二(一)
    payment: { withinWorkingDays: 3, trigger: on_instruction, clause: 十二(一) }
  custody:
    name: 托管费
    kind: custody
    ratePct: 0.20
    excludes: target_etf
    clause: 十二(二)
    payment: { withinWorkingDays: 3, trigger: on_instruction, clause: 十二(二) }
