# A register by lots: a dividend, a refund of the floating fee, and a passive breach near its deadline.
code: "990008"
name: 示例成长混合
terms: floating-fee-hybrid
manager: 示例投资管理有限公司
custodian: 示例银行股份有限公司
effectiveDate: 2021-03-01
openingDate: 2026-10-30
lastDate: 2026-11-13
cashRatePct: "0.35"
