openapi: 3.0.3
info:
  title: Tuoguan distribution service
  version: 0.1.0
  license: { name: Apache-2.0 }
  description: |
    The holder register, a money fund's daily income, dividends and fees by lot.

    Tokens, roles, decimals, files, problems and paging are as in the valuation service. A fund is known here once valuation has opened it.
security:
  - bearer: []
tags:
  - { name: RegisterDryRuns, description: Trying several files together }
  - { name: Register, description: "Holders, their units and the snapshots" }
  - { name: Confirmations, description: The registrar's orders and our check of them }
  - { name: DistributionTasks, description: What waits for the caller in all funds }
  - { name: RegisterKeys, description: "The keys to holders' ID numbers" }
  - { name: Lots, description: Fees by lot }
  - { name: Income, description: A money fund's daily allocation }
  - { name: Dividends, description: Plans and entitlements }
  - { name: DistributionFeed, description: What passes between the services }
  - { name: DistributionAudit, description: The hash-chained audit trail }
  - { name: Corrections, description: What restatements and the side pocket mean for each holder }
  - { name: DistributionRecord, description: "All that is stored about a fund" }
  - { name: WindingUp, description: "Holders' meetings, the register as a file, and the final payout" }

paths:
  /distribution/v1/funds/{fund}:
    put:
      tags: [DistributionFeed]
      operationId: putRegisteredFund
      summary: Take a fund's parties and approved terms
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/FundProfile" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/days/{date}:
    put:
      tags: [DistributionFeed]
      operationId: putLedgerDay
      summary: Take a closed day, and reconcile the register to it
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/LedgerDay" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/days/{date}/request:
    put:
      tags: [DistributionFeed]
      operationId: putRegisterRequest
      summary: Take valuation's request for a day that it is closing
      description: >-
        The answer goes to valuation's `register-days`, once the day's orders are applied and its income is allocated.
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/RegisterRequest" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/calendars:
    put:
      tags: [DistributionFeed]
      operationId: putRegisterCalendars
      summary: Take the calendar years that operators added or changed
      x-roles: [service]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/CalendarUpdate" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/register-keys:
    get:
      tags: [RegisterKeys]
      operationId: getRegisterKeys
      summary: Show which keys encrypt the holders' ID numbers
      x-roles: [accountant, supervisor, auditor, admin]
      responses:
        "200":
          description: As the replica that answers has them
          content:
            application/json: { schema: { $ref: "#/components/schemas/RegisterKeys" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/register-keys/rotation:
    put:
      tags: [RegisterKeys]
      operationId: rotateRegisterKey
      summary: Encrypt all ID numbers anew with the first key
      description: >-
        The work goes on in the background until `remaining` is 0. Asking again tries the unreadable ones again.
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/KeyRotationRequest" } }
      responses:
        "200":
          description: The keys, as the work begins
          content:
            application/json: { schema: { $ref: "#/components/schemas/RegisterKeys" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/indices:
    put:
      tags: [DistributionFeed]
      operationId: putIndexLevels
      summary: Take index levels
      x-roles: [service]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/IndexUpdate" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/deliveries:
    get:
      tags: [DistributionFeed]
      operationId: listRegisterDeliveries
      summary: List what other services have not yet taken
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Messages in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/DeliveryPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/register:
    get:
      tags: [Register]
      operationId: getRegister
      summary: Read how far the register is kept
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: Its state
          content:
            application/json: { schema: { $ref: "#/components/schemas/RegisterState" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Register]
      operationId: openRegister
      summary: Open the register as of the ledger's last closed day
      description: >-
        A large register comes in several files, all but the last with `more`. It must add up to the ledger. The same
        file again changes nothing.
      x-roles: [accountant, service, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/more"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: Its state
          content:
            application/json: { schema: { $ref: "#/components/schemas/RegisterState" } }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Register]
      operationId: discardRegister
      summary: Discard the parts of a register that is not yet open
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: Its state
          content:
            application/json: { schema: { $ref: "#/components/schemas/RegisterState" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/holdings:
    get:
      tags: [Register]
      operationId: listHoldings
      summary: List the register as of a day
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/asOf"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: One item for each holder and class
          content:
            application/json: { schema: { $ref: "#/components/schemas/HolderPositionPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/holders/{holder}:
    get:
      tags: [Register]
      operationId: getHolder
      summary: Read a holder, with positions and lots, as of a day
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/holder"
        - $ref: "#/components/parameters/asOf"
      responses:
        "200":
          description: The holder, with the ID number masked
          content:
            application/json: { schema: { $ref: "#/components/schemas/Holder" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/holders/{holder}/identity:
    post:
      tags: [Register]
      operationId: revealIdentity
      summary: Read a holder's whole ID number, which the audit trail records
      x-roles: [auditor, registrar]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/holder"
      responses:
        "200":
          description: The number
          content:
            application/json: { schema: { $ref: "#/components/schemas/HolderIdentity" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/holder-changes:
    post:
      tags: [Register]
      operationId: importHolderChanges
      summary: Import dividend choices, frozen units and carry-over modes
      x-roles: [accountant, service, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Receipt" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/reconciliations/{date}:
    get:
      tags: [Register]
      operationId: getRegisterReconciliation
      summary: Compare the register with the ledger at a day's close
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
      responses:
        "200":
          description: Both sides
          content:
            application/json: { schema: { $ref: "#/components/schemas/RegisterReconciliation" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/snapshots:
    get:
      tags: [Register]
      operationId: listRegisterSnapshots
      summary: List the days whose register the agreement wants kept
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By date; `holdings` reads each
          content:
            application/json: { schema: { $ref: "#/components/schemas/RegisterSnapshotPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/meetings/{date}:
    put:
      tags: [Register]
      operationId: setMeeting
      summary: Set the record date of a holders' meeting
      description: >-
        A money fund carries every holder's unpaid income into units on that day.
      x-roles: [accountant, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/confirmations:
    post:
      tags: [Confirmations]
      operationId: importConfirmations
      summary: Import the registrar's confirmations
      description: >-
        They are applied when valuation closes their day.
      x-roles: [accountant, service, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/dryRun"
        - name: confirm
          in: query
          description: Takes an order that is 0.5% or more off its NAV, which is otherwise refused as `units-mismatch`
          schema: { type: boolean, default: false }
        - $ref: "#/components/parameters/read"
        - name: splitOn
          in: query
          description: The day of a unit split that is not closed yet. Orders confirmed after it are judged only by their close
          schema: { type: string, format: date }
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Receipt" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/pending-imports:
    get:
      tags: [Confirmations]
      operationId: listPendingImports
      summary: List the imports whose confirmations are not all applied, and so can be withdrawn
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By number
          content:
            application/json: { schema: { $ref: "#/components/schemas/PendingImportPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/imports/{number}/withdrawal:
    put:
      tags: [Confirmations]
      operationId: withdrawConfirmations
      summary: Withdraw an import's confirmations that are not yet applied
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Withdrawal" } }
      responses:
        "200":
          description: How many
          content:
            application/json: { schema: { $ref: "#/components/schemas/WithdrawnRows" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/findings:
    get:
      tags: [Confirmations]
      operationId: listConfirmationFindings
      summary: List where the registrar's figures differ from ours
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By confirmation date
          content:
            application/json: { schema: { $ref: "#/components/schemas/ConfirmationFindingPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/lot-statements:
    get:
      tags: [Lots]
      operationId: listLotStatements
      summary: List the working for each lot that left
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/ofHolder"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By confirmation date
          content:
            application/json: { schema: { $ref: "#/components/schemas/LotStatementPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/holders/{holder}/redemption-quote:
    get:
      tags: [Lots]
      operationId: quoteRedemption
      summary: Work out what redeeming would give, at the last closed NAV
      description: >-
        As if applied for on the last closed day and confirmed on the next working day.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/holder"
        - $ref: "#/components/parameters/shareClass"
        - $ref: "#/components/parameters/units"
      responses:
        "200":
          description: The amounts, lot by lot
          content:
            application/json: { schema: { $ref: "#/components/schemas/RedemptionQuote" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/income/{date}:
    get:
      tags: [Income]
      operationId: getAllocation
      summary: Read how a day's income was allocated
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
      responses:
        "200":
          description: For each class
          content:
            application/json: { schema: { $ref: "#/components/schemas/Allocations" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/holders/{holder}/income:
    get:
      tags: [Income]
      operationId: listHolderIncome
      summary: List and explain a holder's daily income
      description: >-
        `limit` counts days.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/holder"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By day and class
          content:
            application/json: { schema: { $ref: "#/components/schemas/HolderIncomePage" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/income/{date}/check:
    post:
      tags: [Income]
      operationId: checkAllocation
      summary: Check the registrar's allocation against ours
      description: >-
        A table with `holder`, `income` and, for a holder of several classes, `class`.
      x-roles: [accountant, service, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What differs
          content:
            application/json: { schema: { $ref: "#/components/schemas/AllocationCheck" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/dividends:
    get:
      tags: [Dividends]
      operationId: listDividends
      summary: List dividend plans
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: In order of receipt
          content:
            application/json: { schema: { $ref: "#/components/schemas/DividendPage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Dividends]
      operationId: reviewDividend
      summary: Receive a plan and check it against the terms
      description: >-
        The same `ref` again gets the same plan. With other content it is a 409, unless that plan failed or was
        withdrawn.
      x-roles: [accountant, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/DividendPlan" } }
      responses:
        "200":
          description: The plan with every check
          content:
            application/json: { schema: { $ref: "#/components/schemas/Dividend" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/dividends/{number}:
    get:
      tags: [Dividends]
      operationId: getDividend
      summary: Read a plan
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The plan
          content:
            application/json: { schema: { $ref: "#/components/schemas/Dividend" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/dividends/{number}/approval:
    put:
      tags: [Dividends]
      operationId: approveDividend
      summary: Approve a plan that someone else sent
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The plan, checked again
          content:
            application/json: { schema: { $ref: "#/components/schemas/Dividend" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/dividends/{number}/withdrawal:
    put:
      tags: [Dividends]
      operationId: withdrawDividend
      summary: Withdraw a plan before its record date is closed
      x-roles: [accountant, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Withdrawal" } }
      responses:
        "200":
          description: The plan
          content:
            application/json: { schema: { $ref: "#/components/schemas/Dividend" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/dividends/{number}/entitlements:
    get:
      tags: [Dividends]
      operationId: listEntitlements
      summary: List each holder's dividend
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By holder
          content:
            application/json: { schema: { $ref: "#/components/schemas/EntitlementPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/people/{id}:
    get:
      tags: [DistributionAudit]
      operationId: getRegisterPerson
      summary: Get the name behind a user id
      description: >-
        A service knows those who have written to it with a token that gave a name. A manager or a registrar sees the
        custodian's staff and its own firm's people.
      x-roles: [accountant, supervisor, settlement-clerk, manager, registrar, auditor, admin]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The person
          content:
            application/json: { schema: { $ref: "#/components/schemas/Person" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/audit:
    get:
      tags: [DistributionAudit]
      operationId: listRegisterAudit
      summary: List a fund's audit trail
      x-roles: [accountant, supervisor, auditor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Entries in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/AuditPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/audit/verification:
    get:
      tags: [DistributionAudit]
      operationId: verifyRegisterAudit
      summary: Recompute a fund's hash chain
      x-roles: [accountant, supervisor, auditor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: The result
          content:
            application/json: { schema: { $ref: "#/components/schemas/AuditVerification" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/funds/{fund}/nav-errors:
    get:
      tags: [Corrections]
      operationId: listNavErrors
      summary: List the orders that were dealt at a NAV that has since been restated
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By reference; the days are application days
          content:
            application/json: { schema: { $ref: "#/components/schemas/NavErrorPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/income-corrections/{number}:
    put:
      tags: [DistributionFeed]
      operationId: putIncomeCorrection
      summary: Take the incomes that a money fund's restatement has changed
      description: The next day that the register books works out each holder's difference.
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/IncomeCorrection" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Corrections]
      operationId: getIncomeSettlement
      summary: Get what a money fund's restatement comes to, by the restatement's number
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The sums
          content:
            application/json: { schema: { $ref: "#/components/schemas/IncomeSettlement" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/income-corrections/{number}/holders:
    get:
      tags: [Corrections]
      operationId: listHolderDifferences
      summary: List each holder's difference in a money fund's restatement
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By holder, adding up to the fen; none until it is booked
          content:
            application/json: { schema: { $ref: "#/components/schemas/HolderDifferencePage" } }
        default: { $ref: "#/components/responses/Problem" }
  /distribution/v1/funds/{fund}/side-payouts/{date}:
    get:
      tags: [Corrections]
      operationId: listSidePayouts
      summary: Share a day's payout of the side pocket among the holders that it was frozen for
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By holder, adding up to the fen
          content:
            application/json: { schema: { $ref: "#/components/schemas/SidePayoutPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/funds/{fund}/deliveries/retry:
    post:
      tags: [DistributionFeed]
      operationId: retryDistributionDeliveries
      summary: Try the messages that have failed again now
      x-roles: [accountant, supervisor, settlement-clerk, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: Whether any was waiting to be tried
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/funds/{fund}/registrar-checks/{subject}:
    post:
      tags: [Confirmations]
      operationId: checkRegistrar
      summary: Compare the registrar's balances or dividends with ours
      description: >-
        A table of `date`, `holder`, `class`, and `units` or `amount`. A holder's rows are added up. Only the audit
        trail changes.
      x-roles: [accountant, service, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: subject, in: path, required: true, schema: { type: string, enum: [balances, dividends] } }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The rows that agree count as unchanged, and the first 200 that do not are notes
          content:
            application/json: { schema: { $ref: "#/components/schemas/Receipt" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/tasks:
    get:
      tags: [DistributionTasks]
      operationId: listDistributionTasks
      summary: List what waits for the caller in this service
      description: >-
        Only what the caller's roles may do, and no approval of the caller's own entry. Each service has this operation,
        and `position` merges their answers.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - { name: kind, in: query, description: Only this TaskKind, schema: { type: string } }
        - { name: q, in: query, description: "Only the funds that have any of these words in their code, name or manager", schema: { type: string, maxLength: 2000 } }
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By deadline and then those without one oldest first
          content:
            application/json: { schema: { $ref: "#/components/schemas/TaskPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/funds/{fund}/record:
    get:
      tags: [DistributionRecord]
      operationId: listDistributionTables
      summary: Name the tables that hold something of a fund
      x-roles: [auditor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: With the head of its audit trail
          content:
            application/json: { schema: { $ref: "#/components/schemas/RecordIndex" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/funds/{fund}/record/{table}:
    get:
      tags: [DistributionRecord]
      operationId: readDistributionTable
      summary: Read a fund's rows as they are stored
      description: >-
        For `tuoguan export`. The columns are a stored format, and may change between releases.
      x-roles: [auditor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: table, in: path, required: true, schema: { type: string, maxLength: 200 } }
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: In the order of their keys
          content:
            application/json: { schema: { $ref: "#/components/schemas/RecordPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/funds/{fund}/meetings/{date}/votes:
    post:
      tags: [WindingUp]
      operationId: countVotes
      summary: Count a holders' meeting on its record date
      description: >-
        A table of `holder` and `vote`, which is for, against or abstain. `proposer` marks those who called the meeting,
        if holders did. Without a register, `units` gives each one's units.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
        - { name: matter, in: query, schema: { type: string, enum: [fee_rise, manager_change, custodian_change, termination, other], default: other } }
        - { name: heldOn, in: query, schema: { type: string, format: date } }
        - { name: reconvened, in: query, schema: { type: boolean, default: false } }
        - { name: newParty, in: query, description: The manager or custodian that the motion names. The resolution allows no other., schema: { type: string, maxLength: 200 } }
        - { name: termsVersion, in: query, description: The proposed version of the terms that has the motion's fees. The resolution allows none higher., schema: { type: integer, minimum: 1 } }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The count
          content:
            application/json: { schema: { $ref: "#/components/schemas/Resolution" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/funds/{fund}/resolutions:
    get:
      tags: [WindingUp]
      operationId: listResolutions
      summary: List the counted meetings
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By reference
          content:
            application/json: { schema: { $ref: "#/components/schemas/ResolutionPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/funds/{fund}/register/rows:
    get:
      tags: [WindingUp]
      operationId: listRegisterRows
      summary: Read the register in the columns that open one
      x-roles: [accountant, auditor, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: As of the last close
          content:
            application/json: { schema: { $ref: "#/components/schemas/RecordPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/funds/{fund}/final-share:
    put:
      tags: [WindingUp]
      operationId: putFinalShare
      summary: Take each class's part of a liquidation, and share it out
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/FinalShare" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/funds/{fund}/payouts:
    get:
      tags: [WindingUp]
      operationId: listPayouts
      summary: List what each holder gets in the liquidation
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By holder
          content:
            application/json: { schema: { $ref: "#/components/schemas/FinalPayoutPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /distribution/v1/dry-runs:
    post:
      tags: [RegisterDryRuns]
      operationId: rehearseRegisterFiles
      summary: Try a file after some earlier ones, and store none of them
      description: >-
        Each step of the body is a line with a length in bytes, a space and a request's path with its query, and then
        a file of that length. Shared files come first. It takes confirmations and holder changes.
      x-roles: [accountant, service, admin]
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What the last step would add
          content:
            application/json: { schema: { $ref: "#/components/schemas/Receipt" } }
        default: { $ref: "#/components/responses/Problem" }

components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: Locally, `./tuoguan token ROLE` prints one.

  parameters:
    fund:
      name: fund
      in: path
      required: true
      description: The fund's code
      schema: { type: string, pattern: "^[0-9A-Za-z][0-9A-Za-z_-]{0,31}$" }
      example: "990002"
    date: { name: date, in: path, required: true, schema: { type: string, format: date } }
    number: { name: number, in: path, required: true, schema: { type: integer } }
    from: { name: from, in: query, description: The first day wanted, schema: { type: string, format: date } }
    to: { name: to, in: query, description: The last day wanted, schema: { type: string, format: date } }
    cursor: { name: cursor, in: query, description: The previous page's `next`, schema: { type: string } }
    limit: { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 1000, default: 200 } }
    read:
      name: read
      in: query
      description: >-
        Settles a table that could mean two things. Settings are separated by semicolons: ignore=HEADING,
        column=HEADING:OURS, scale=HEADING:FACTOR, skip=ROW, sheet=NAME, dates=dmy or mdy, decimal=comma, encoding=NAME
      schema: { type: string, maxLength: 2000 }
    fileName:
      name: name
      in: query
      description: The file's name, for messages and the record
      schema: { type: string, maxLength: 255, default: upload }
    holder: { name: holder, in: path, required: true, schema: { type: string, maxLength: 200 } }
    ofHolder: { name: holder, in: query, schema: { type: string, maxLength: 200 } }
    asOf: { name: date, in: query, description: The default is the last closed day, schema: { type: string, format: date } }
    more: { name: more, in: query, description: Another part follows, schema: { type: boolean, default: false } }
    shareClass: { name: class, in: query, description: Needed for a holder of several, schema: { type: string } }
    units: { name: units, in: query, description: The default is all that may be redeemed, schema: { type: string } }
    dryRun:
      name: dryRun
      in: query
      description: Answers as it would, and stores nothing
      schema: { type: boolean, default: false }

  requestBodies:
    File:
      required: true
      content:
        "*/*": { schema: { type: string, format: binary } }

  responses:
    Problem:
      description: A refusal (400, 401, 403, 404, 409, 415, 422), a fault of the service (500), or a full queue or an outage (429, 503, with Retry-After)
      content:
        application/problem+json: { schema: { $ref: "#/components/schemas/Problem" } }

  schemas:
    RegisterKeys:
      type: object
      required: [current, keys, remaining, unreadable]
      properties:
        current: { type: string, description: The id of the key that encrypts }
        keys: { type: array, items: { $ref: "#/components/schemas/RegisterKey" } }
        remaining: { type: integer, format: int64, description: "ID numbers that have another key, or one that was not noted" }
        unreadable: { type: integer, format: int64, description: ID numbers that no key opened in a rotation }
        rotation: { $ref: "#/components/schemas/KeyRotation" }
    RegisterKey:
      type: object
      required: [id, held, idNumbers]
      properties:
        id: { type: string, description: "A fingerprint, which does not give the key away" }
        held: { type: boolean, description: Whether the service has it }
        idNumbers: { type: integer, format: int64 }
    KeyRotation:
      type: object
      required: [keyId, startedBy, startedAt]
      properties:
        keyId: { type: string }
        startedBy: { type: string }
        startedAt: { type: string, format: date-time }
    KeyRotationRequest:
      type: object
      required: [keyId]
      properties:
        keyId: { type: string, minLength: 1, maxLength: 64, description: Must be `current` }
    Problem:
      type: object
      required: [type, title, status, code, detail, faults]
      properties:
        type: { type: string, example: "urn:tuoguan:problem:missing-price" }
        title: { type: string, x-message: true }
        status: { type: integer }
        code: { type: string, description: Stable; programs may branch on it, example: missing-price }
        detail: { type: string, x-message: true }
        faults: { type: array, items: { $ref: "#/components/schemas/Fault" } }
    Fault:
      type: object
      required: [code, message]
      properties:
        code: { type: string }
        message: { type: string, x-message: true }
        file: { type: string }
        row: { type: integer, description: "Counted from 1, as a spreadsheet shows it" }
        field: { type: string }
    Person:
      type: object
      required: [id, name]
      properties:
        id: { type: string, description: The subject of the person's token }
        name: { type: string, description: "The latest full name and sign-in name, for showing only" }
    AuditEntry:
      type: object
      required: [number, at, actor, action, detail, previousHash, hash]
      properties:
        number: { type: integer }
        at: { type: string, format: date-time }
        actor: { type: string }
        actorName: { type: string, description: "What the actor was called then, where that is known. It is not hashed" }
        action: { type: string }
        detail: { type: string, description: "JSON, exactly as hashed" }
        previousHash: { type: string }
        hash: { type: string }
    AuditPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/AuditEntry" } }
        next: { type: string }
    AuditVerification:
      type: object
      required: [intact, entries, head]
      properties:
        intact: { type: boolean }
        entries: { type: integer, description: Entries that verified }
        head: { type: string, description: The last good hash. Keep it elsewhere to detect a chain that was cut short or rebuilt. }
        brokenAt: { type: integer, description: The first entry that does not verify }
    Acknowledgement:
      type: object
      required: [changed]
      properties:
        changed: { type: boolean }
    FundProfile:
      type: object
      required: [revision, name, manager, custodian, effectiveDate, openingDate, terms]
      properties:
        terminatedOn: { type: string, format: date, description: The last day of ordinary dealing }
        revision: { type: integer, format: int64, description: Grows with each message of the sender }
        name: { type: string }
        manager: { type: string }
        custodian: { type: string }
        effectiveDate: { type: string, format: date }
        openingDate: { type: string, format: date }
        terms: { type: array, minItems: 1, items: { $ref: "#/components/schemas/ApprovedTerms" } }
        registrar: { type: string }
    ApprovedTerms:
      type: object
      required: [version, effectiveFrom, terms]
      properties:
        version: { type: integer }
        effectiveFrom: { type: string, format: date }
        terms: { type: object, description: Whole terms }
    CalendarUpdate:
      type: object
      required: [revision, years]
      properties:
        revision: { type: integer, format: int64 }
        years: { type: array, items: { $ref: "#/components/schemas/ChangedYear" } }
    ChangedYear:
      type: object
      required: [calendar, year, closed, open]
      properties:
        calendar: { type: string, enum: [working, exchange, interbank, hong_kong, stock_connect, xetra] }
        year: { type: integer }
        closed: { type: array, items: { type: string, format: date } }
        open: { type: array, items: { type: string, format: date } }
    Delivery:
      type: object
      required: [number, path, attempts]
      properties:
        number: { type: integer, format: int64 }
        path: { type: string }
        attempts: { type: integer, description: That failed }
        lastError: { type: string, x-message: true }
    DeliveryPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Delivery" } }
        next: { type: string }
    Note:
      type: object
      description: Something to look at that stops nothing
      required: [code, subject, message]
      properties:
        code: { type: string, example: stale-price }
        subject: { type: string }
        message: { type: string, x-message: true }
    Receipt:
      x-implements: [Noted]
      type: object
      required: [rows, added, unchanged, notes]
      properties:
        number: { type: integer, description: The import that keeps the file; absent when it added nothing }
        rows: { type: integer }
        added: { type: integer, description: "New rows, and securities whose particulars changed" }
        unchanged: { type: integer, description: Rows that were already stored }
        notes: { type: array, items: { $ref: "#/components/schemas/Note" } }
    Withdrawal:
      type: object
      required: [reason]
      properties:
        reason: { type: string, minLength: 1, maxLength: 500 }

    LedgerDay:
      type: object
      required: [date, classes, unpaidIncome, payables]
      properties:
        date: { type: string, format: date }
        classes: { type: array, items: { $ref: "#/components/schemas/LedgerClass" } }
        unpaidIncome: { type: string, format: decimal }
        payables: { type: array, items: { $ref: "#/components/schemas/LotPayable" } }
        deviationPct: { type: string, format: decimal }
        liquidPct: { type: string, format: decimal }
        topTenPct: { type: string, format: decimal }
        version: { type: integer, description: From 1. A restatement adds one. }
        accruals: { type: array, items: { $ref: "#/components/schemas/FeeAccrual" }, description: Of a restated day }
        sidePocket: { $ref: "#/components/schemas/SidePocketDay" }
        liquidSteps:
          type: array
          items: { $ref: "#/components/schemas/LiquidStep" }
          description: In place of liquidPct, where that turns on a calendar year that is not loaded
    LiquidStep:
      type: object
      description: The share of liquid assets if the fifth trading day is this date or later, up to the next step
      required: [from, liquidPct]
      properties:
        from: { type: string, format: date }
        liquidPct: { type: string, format: decimal }
    LedgerClass:
      type: object
      required: [shareClass, units, netAssets, distributable]
      properties:
        shareClass: { type: string }
        units: { type: string, format: decimal }
        netAssets: { type: string, format: decimal }
        nav: { type: string, format: decimal }
        cumulativeNav: { type: string, format: decimal }
        distributable: { type: string, format: decimal }
        splitRatio: { type: string, format: decimal, description: The units that one of the first units has become }
    LotPayable:
      type: object
      required: [fee, amount]
      properties:
        fee: { type: string }
        amount: { type: string, format: decimal }
    RegisterRequest:
      type: object
      required: [revision, previousDate, accruals, incomes]
      properties:
        revision: { type: integer, format: int64 }
        previousDate: { type: string, format: date }
        accruals: { type: array, items: { $ref: "#/components/schemas/FeeAccrual" } }
        incomes: { type: array, items: { $ref: "#/components/schemas/ClassIncome" } }
        splits: { type: array, items: { $ref: "#/components/schemas/UnitSplit" } }
    UnitSplit:
      type: object
      description: A split or consolidation of a class's units, after the day's orders
      required: [shareClass, date, units, toUnits]
      properties:
        shareClass: { type: string }
        date: { type: string, format: date }
        units: { type: string, format: decimal, description: The class's total before it }
        toUnits: { type: string, format: decimal }
    FeeAccrual:
      type: object
      required: [date, fee, shareClass, amount]
      properties:
        date: { type: string, format: date }
        fee: { type: string }
        shareClass: { type: string, description: Empty for a fee on the whole fund }
        amount: { type: string, format: decimal }
    ClassIncome:
      type: object
      required: [shareClass, base, income]
      properties:
        shareClass: { type: string }
        base: { type: string, format: decimal }
        income: { type: string, format: decimal }
    IndexUpdate:
      type: object
      required: [revision, scope, levels]
      properties:
        revision: { type: integer, format: int64 }
        scope: { type: string, description: "A fund, or * for all" }
        levels: { type: array, items: { $ref: "#/components/schemas/IndexLevel" } }
    IndexLevel:
      type: object
      required: [code, date, value]
      properties:
        code: { type: string }
        date: { type: string, format: date }
        value: { type: string, format: decimal }

    RegisterState:
      x-implements: [Noted]
      type: object
      required: [status, classes, notes]
      properties:
        status: { type: string, enum: [absent, loading, open] }
        openedOn: { type: string, format: date }
        appliedThrough: { type: string, format: date, description: The last day whose orders are in it }
        classes: { type: array, items: { $ref: "#/components/schemas/RegisterTotal" }, description: As opened }
        notes: { type: array, items: { $ref: "#/components/schemas/Note" } }
    RegisterTotal:
      type: object
      required: [shareClass, units, unpaid]
      properties:
        shareClass: { type: string }
        units: { type: string, format: decimal }
        unpaid: { type: string, format: decimal }
    HolderPosition:
      type: object
      required: [holder, shareClass, units, frozen]
      properties:
        holder: { type: string }
        name: { type: string }
        shareClass: { type: string }
        units: { type: string, format: decimal }
        frozen: { type: string, format: decimal }
        unpaid: { type: string, format: decimal, description: In a money fund }
        income: { type: string, format: decimal, description: "That day's, in a money fund" }
        carry: { type: string, enum: [monthly, daily] }
        channel: { type: string, description: In a money fund }
    HolderPositionPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/HolderPosition" } }
        next: { type: string }
    Holder:
      type: object
      required: [holder, asOf, dividend, positions, lots]
      properties:
        holder: { type: string }
        name: { type: string }
        idNumber: { type: string, description: Masked }
        asOf: { type: string, format: date }
        dividend: { type: string, enum: [cash, reinvest] }
        positions: { type: array, items: { $ref: "#/components/schemas/HolderPosition" } }
        lots: { type: array, items: { $ref: "#/components/schemas/Lot" } }
    Lot:
      type: object
      required: [number, shareClass, channel, direct, applied, confirmed, nav, cumulativeNav, units]
      properties:
        number: { type: integer, format: int64 }
        shareClass: { type: string }
        channel: { type: string }
        direct: { type: boolean, description: Sold by the manager itself }
        applied: { type: string, format: date, description: The day of its NAV }
        confirmed: { type: string, format: date }
        nav: { type: string, format: decimal }
        cumulativeNav: { type: string, format: decimal }
        lockedUntil: { type: string, format: date, description: The first day on which it may be redeemed }
        units: { type: string, format: decimal }
    HolderIdentity:
      type: object
      required: [holder]
      properties:
        holder: { type: string }
        name: { type: string }
        idNumber: { type: string }
    RegisterReconciliation:
      type: object
      required: [date, agreed, lines]
      properties:
        date: { type: string, format: date }
        agreed: { type: boolean }
        lines: { type: array, items: { $ref: "#/components/schemas/ReconciledLine" } }
        topTenPct: { type: string, format: decimal }
    ReconciledLine:
      type: object
      required: [what, subject, ledger, register, tolerance, agreed]
      properties:
        what: { type: string, enum: [units, unpaid_income, fee] }
        subject: { type: string, description: The class or the fee }
        ledger: { type: string, format: decimal }
        register: { type: string, format: decimal }
        tolerance: { type: string, format: decimal, description: What rounding lot by lot may come to }
        agreed: { type: boolean }
    RegisterSnapshot:
      type: object
      required: [date, occasion, units, clause]
      properties:
        date: { type: string, format: date }
        occasion: { type: string, enum: [opening, half_year, record_date, meeting, termination, side_pocket] }
        units: { type: string, format: decimal }
        keepUntil: { type: string, format: date }
        clause: { type: string }
    RegisterSnapshotPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/RegisterSnapshot" } }
        next: { type: string }

    PendingImport:
      type: object
      required: [number, name, rows, firstDate, lastDate]
      properties:
        number: { type: integer }
        name: { type: string }
        rows: { type: integer, description: Those that are not yet applied }
        firstDate: { type: string, format: date, description: Their earliest day of confirmation }
        lastDate: { type: string, format: date }
    PendingImportPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/PendingImport" } }
        next: { type: string }
    WithdrawnRows:
      type: object
      required: [rows]
      properties:
        rows: { type: integer }
    ConfirmationFinding:
      type: object
      required: [date, ref, holder, code, message, clause]
      properties:
        date: { type: string, format: date }
        ref: { type: string, description: Empty when it is about the whole day }
        holder: { type: string }
        code: { type: string }
        registrar: { type: string, format: decimal }
        ours: { type: string, format: decimal }
        message: { type: string, x-message: true }
        clause: { type: string }
    ConfirmationFindingPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/ConfirmationFinding" } }
        next: { type: string }
    LotStatement:
      type: object
      required: [ref, holder, shareClass, lot, date, units, daysHeld, redemptionFee, feeToFund, fees, working, clauses]
      properties:
        ref: { type: string }
        holder: { type: string }
        shareClass: { type: string }
        lot: { type: integer, format: int64 }
        date: { type: string, format: date }
        units: { type: string, format: decimal }
        daysHeld: { type: integer }
        redemptionFee: { type: string, format: decimal }
        feeToFund: { type: string, format: decimal }
        floating: { $ref: "#/components/schemas/FloatingWorking" }
        fees: { type: array, items: { $ref: "#/components/schemas/LotFee" } }
        working: { type: array, items: { type: string } }
        clauses: { type: array, items: { type: string } }
    FloatingWorking:
      type: object
      required: [returnPct, netReturnPct, tierPct, contingentAccrued, excessEstimated]
      properties:
        returnPct: { type: string, format: decimal, description: R }
        netReturnPct: { type: string, format: decimal, description: "R*, after the excess fee" }
        benchmarkPct: { type: string, format: decimal, description: Not needed for a lot that is held too briefly }
        tierPct: { type: string, format: decimal, description: The yearly management fee that it comes to }
        contingentAccrued: { type: string, format: decimal }
        excessEstimated: { type: string, format: decimal }
    LotFee:
      type: object
      required: [fee, refunded, earned, taken]
      properties:
        fee: { type: string }
        refunded: { type: string, format: decimal, description: To the holder }
        earned: { type: string, format: decimal, description: By the manager }
        taken: { type: string, format: decimal, description: "From the redemption money, as an excess fee" }
    LotStatementPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/LotStatement" } }
        next: { type: string }
    RedemptionQuote:
      type: object
      required: [navDate, nav, units, amount, redemptionFee, incomePaid, refunded, excessFee, proceeds, lots]
      properties:
        navDate: { type: string, format: date }
        nav: { type: string, format: decimal }
        units: { type: string, format: decimal }
        amount: { type: string, format: decimal }
        redemptionFee: { type: string, format: decimal }
        incomePaid: { type: string, format: decimal }
        refunded: { type: string, format: decimal }
        excessFee: { type: string, format: decimal }
        proceeds: { type: string, format: decimal }
        lots: { type: array, items: { $ref: "#/components/schemas/LotStatement" } }

    Allocations:
      type: object
      required: [date, classes]
      properties:
        date: { type: string, format: date }
        classes: { type: array, items: { $ref: "#/components/schemas/ClassAllocation" } }
    ClassAllocation:
      type: object
      required: [shareClass, base, income, carried, holders, leftoverFen, seed]
      properties:
        shareClass: { type: string }
        base: { type: string, format: decimal }
        income: { type: string, format: decimal }
        carried: { type: string, format: decimal }
        holders: { type: integer, format: int64 }
        leftoverFen: { type: integer, format: int64 }
        seed: { type: string, description: It orders equal tails }
    HolderIncome:
      type: object
      required: [date, shareClass, base, income, units, unpaid, working, clause]
      properties:
        date: { type: string, format: date }
        shareClass: { type: string }
        base: { type: string, format: decimal }
        income: { type: string, format: decimal }
        units: { type: string, format: decimal, description: After the carry-over }
        unpaid: { type: string, format: decimal }
        working: { type: array, items: { type: string } }
        clause: { type: string }
    HolderIncomePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/HolderIncome" } }
        next: { type: string }
    AllocationCheck:
      x-implements: [Noted]
      type: object
      required: [rows, agreed, tied, differing, absent, differences]
      properties:
        rows: { type: integer }
        agreed: { type: integer }
        tied: { type: integer, description: Rows that differ only in who won a tie }
        differing: { type: integer }
        absent: { type: integer, format: int64, description: Holders of ours that the file does not have }
        differences: { type: array, items: { $ref: "#/components/schemas/IncomeDifference" }, description: "The first 1,000" }
        total: { type: string, format: decimal, description: Of the file }
        ourTotal: { type: string, format: decimal }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }
    IncomeDifference:
      type: object
      required: [row, holder, registrar, tie]
      properties:
        row: { type: integer }
        holder: { type: string }
        registrar: { type: string, format: decimal }
        ours: { type: string, format: decimal, description: Absent for a holder that we do not have }
        tie: { type: boolean }

    DividendPlan:
      type: object
      required: [ref, baseDate, recordDate, payDate, classes]
      properties:
        ref: { type: string, minLength: 1, maxLength: 200 }
        baseDate: { type: string, format: date, description: 收益分配基准日 }
        recordDate: { type: string, format: date }
        exDate: { type: string, format: date, description: The default is the record date }
        payDate: { type: string, format: date }
        methods: { type: array, items: { $ref: "#/components/schemas/DividendMethod" }, description: The default is all that the terms allow }
        sidePocket: { type: boolean }
        classes: { type: array, minItems: 1, items: { $ref: "#/components/schemas/ClassDividend" } }
    DividendMethod:
      type: string
      enum: [cash, reinvest]
    ClassDividend:
      type: object
      required: [shareClass, perUnit]
      properties:
        shareClass: { type: string, minLength: 1, maxLength: 200 }
        perUnit: { type: string, format: decimal }
        distributable: { type: string, format: decimal, description: As the manager states it }
    Dividend:
      type: object
      required: [number, plan, state, checks, totals, sentBy]
      properties:
        number: { type: integer }
        plan: { $ref: "#/components/schemas/DividendPlan" }
        state: { type: string, enum: [failed, reviewed, approved, withdrawn, recorded, declared, complete] }
        checks: { type: array, items: { $ref: "#/components/schemas/PlanCheck" } }
        totals: { type: array, items: { $ref: "#/components/schemas/DividendTotal" }, description: From the record date on }
        sentBy: { type: string }
        approvedBy: { type: string }
    PlanCheck:
      type: object
      required: [check, passed, message, clause]
      properties:
        check: { type: string }
        shareClass: { type: string }
        passed: { type: boolean }
        message: { type: string, x-message: true }
        clause: { type: string }
    DividendTotal:
      type: object
      required: [shareClass, amount, cash]
      properties:
        shareClass: { type: string }
        amount: { type: string, format: decimal }
        cash: { type: string, format: decimal }
    DividendPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Dividend" } }
        next: { type: string }
    Entitlement:
      type: object
      required: [holder, shareClass, units, amount, method]
      properties:
        holder: { type: string }
        shareClass: { type: string }
        units: { type: string, format: decimal }
        amount: { type: string, format: decimal }
        method: { $ref: "#/components/schemas/DividendMethod" }
        reinvestedUnits: { type: string, format: decimal }
    EntitlementPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Entitlement" } }
        next: { type: string }

    SidePocketDay:
      type: object
      required: [frozenOn, paidOut]
      properties:
        frozenOn: { type: string, format: date }
        paidOut: { type: string, format: decimal, description: On this day }
    NavError:
      type: object
      required: [ref, holder, shareClass, applyDate, business, units, wrongNav, nav, holderLoss]
      properties:
        ref: { type: string }
        holder: { type: string }
        shareClass: { type: string }
        applyDate: { type: string, format: date }
        business: { type: string }
        units: { type: string, format: decimal }
        wrongNav: { type: string, format: decimal }
        nav: { type: string, format: decimal }
        holderLoss: { type: string, format: decimal, description: Negative where the fund lost }
    NavErrorPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/NavError" } }
        next: { type: string }
    IncomeCorrection:
      type: object
      required: [days, overAllocated, custodianPart, clause]
      properties:
        days: { type: array, items: { $ref: "#/components/schemas/CorrectedIncome" } }
        overAllocated: { type: string, format: decimal, description: The sum of the days' excesses }
        custodianPart: { type: string, format: decimal, description: The custodian's part of that sum }
        clause: { type: string }
    CorrectedIncome:
      type: object
      required: [date, shareClass, wrongIncome, income]
      properties:
        date: { type: string, format: date }
        shareClass: { type: string }
        wrongIncome: { type: string, format: decimal }
        income: { type: string, format: decimal }
    IncomeSettlement:
      type: object
      description: Until a close has booked it, it has only the difference and the clause.
      required: [difference, clause]
      properties:
        difference: { type: string, format: decimal, description: The right incomes less the wrong ones }
        bookedOn: { type: string, format: date }
        owedToHolders: { type: string, format: decimal }
        owedToFund: { type: string, format: decimal }
        managerPays: { type: string, format: decimal }
        custodianPays: { type: string, format: decimal }
        clause: { type: string }
    HolderDifference:
      type: object
      required: [holder, difference]
      properties:
        holder: { type: string }
        difference: { type: string, format: decimal, description: Negative where the holder got too much }
    HolderDifferencePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/HolderDifference" } }
        next: { type: string }
    SidePayout:
      type: object
      required: [holder, amount]
      properties:
        holder: { type: string }
        amount: { type: string, format: decimal }
    SidePayoutPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/SidePayout" } }
        next: { type: string }

    TaskKind:
      type: string
      enum: [opening, opening_returned, terms, adjustment, restatement, raising, party_change, termination, liquidation, disclosure, failed_close, nav_to_send, nav_sign_off, nav_difference, break, assumptions, file, list, breach_notice, breach_reply, breach_report, duty, instruction_approval, instruction_release, instruction_waiver, instruction_held, mandate, bank_entry, dividend]
    Task:
      type: object
      description: Something that waits for the caller
      required: [kind, position]
      properties:
        kind: { $ref: "#/components/schemas/TaskKind" }
        position: { type: string, description: "ASCII that sorts the tasks of all services into one queue. As a `cursor`, it continues any service's tasks after this one" }
        due: { type: string, format: date-time, description: "A deadline that is a whole day is 23:59:59 on it. Absent where there is none, or the calendar cannot tell it" }
        fund: { type: string, description: Absent only for a file of no one fund }
        fundName: { type: string }
        number: { type: integer, format: int64, description: "Of the version, review, instruction or other record" }
        date: { type: string, format: date, description: "The day that it is about" }
        category: { type: string, description: "A code that narrows the kind, such as a list's name, a review's verdict or the event that ends a duty" }
        subject: { type: string, description: "A reference, a name or a reason, as it was written" }
        detail: { type: string, x-message: true }
        amount: { type: string, format: decimal }
        currency: { type: string }
        count: { type: integer, description: Of a takeover's assumptions }
        enteredBy: { type: string }
        owner: { type: string, description: To whom a break is assigned }
    TaskPage:
      type: object
      required: [items, total]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Task" } }
        total: { type: integer, description: On all pages }
        next: { type: string }
    RecordIndex:
      type: object
      required: [tables, head]
      properties:
        tables: { type: array, items: { type: string } }
        shared: { type: array, items: { type: string }, description: "The shared data that the fund needs, as tables named `shared.NAME`, without the content of files" }
        head: { type: string }
    RecordPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { type: string }, description: "Each a JSON object" }
        next: { type: string }

    Resolution:
      x-implements: [Noted]
      type: object
      required: [ref, matter, recordDate, heldOn, totalUnits, presentUnits, forUnits, againstUnits, called, quorate, passed, rule]
      properties:
        ref: { type: string }
        matter: { type: string }
        recordDate: { type: string, format: date }
        heldOn: { type: string, format: date }
        newParty: { type: string }
        termsVersion: { type: integer }
        totalUnits: { type: string, format: decimal }
        proposerUnits: { type: string, format: decimal }
        presentUnits: { type: string, format: decimal }
        forUnits: { type: string, format: decimal }
        againstUnits: { type: string, format: decimal }
        called: { type: boolean, description: "By a party, or by holders of at least 10%" }
        quorate: { type: boolean }
        passed: { type: boolean }
        rule: { type: string }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }
    ResolutionPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Resolution" } }
        next: { type: string }
    ClassShare:
      type: object
      required: [shareClass, amount]
      properties:
        shareClass: { type: string }
        amount: { type: string, format: decimal }
    FinalShare:
      type: object
      required: [date, terminatedOn, classes]
      properties:
        date: { type: string, format: date }
        terminatedOn: { type: string, format: date }
        classes: { type: array, items: { $ref: "#/components/schemas/ClassShare" } }
    FinalPayout:
      type: object
      required: [holder, shareClass, units, share, refunded, excessFee, paid, working]
      properties:
        holder: { type: string }
        shareClass: { type: string }
        units: { type: string, format: decimal }
        share: { type: string, format: decimal }
        refunded: { type: string, format: decimal }
        excessFee: { type: string, format: decimal }
        paid: { type: string, format: decimal }
        working: { type: array, items: { type: string } }
    FinalPayoutPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/FinalPayout" } }
        next: { type: string }
