# Tax rates of public funds. Each entry holds from its day until the next one's.
rates:
  - from: 2018-01-01
    vatPct: 3
    # Dividend tax on A shares, by the months that they were held at most.
    dividendPctByMonths: { 1: 20, 12: 10 }
    stockAndBondGainsExempt: true
    # Interest on government and financial bonds that were first issued before this day is exempt.
    exemptIfIssuedBefore: 2025-08-08
  - from: 2028-01-01
    vatPct: 3
    dividendPctByMonths: { 1: 20, 12: 10 }
    stockAndBondGainsExempt: false
    exemptIfIssuedBefore: 2025-08-08
