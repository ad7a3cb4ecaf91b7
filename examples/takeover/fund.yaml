# Opened from the manager's 估值表. On the next day the manager's table has a stale price and lacks a day's custody fee.
# It also has the facts, lists and outside holdings that its limits need.
code: "990006"
name: 示例价值精选混合
terms: floating-fee-hybrid
manager: 示例资产管理有限公司
custodian: 示例银行股份有限公司
effectiveDate: 2021-03-01
openingDate: 2026-11-12
lastDate: 2026-11-13
cashRatePct: "0.35"
