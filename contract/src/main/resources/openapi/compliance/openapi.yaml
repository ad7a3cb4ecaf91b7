openapi: 3.0.3
info:
  title: Tuoguan compliance service
  version: 0.1.0
  license: { name: Apache-2.0 }
  description: |
    Investment limits, the lists and facts that they need, breaches, and checks before a trade.

    Tokens, roles, decimals, files, problems and paging are as in the valuation service. A fund is known here once valuation has opened it.
security:
  - bearer: []
tags:
  - { name: FactDryRuns, description: Trying several files together }
  - { name: Feed, description: What valuation's outbox delivers }
  - { name: Limits, description: "A fund's limits, each day's results, and trials of other terms" }
  - { name: ComplianceTasks, description: What waits for the caller in all funds }
  - { name: ComplianceSearch, description: Searching the funds that the caller may see }
  - { name: Breaches, description: "Cases, with their notices, replies and reports" }
  - { name: Orders, description: Checks before a trade }
  - { name: Lists, description: "Pools, counterparties, deposit banks, related parties and consents" }
  - { name: Facts, description: "Dated facts about securities and parties, and a manager's holdings elsewhere" }
  - { name: Coverage, description: "The chapter item by item, attestations, and the supervision report" }
  - { name: ComplianceAudit, description: The hash-chained audit trail }
  - { name: SupervisionBoard, description: All funds at a glance }
  - { name: ComplianceRecord, description: "All that is stored about a fund" }
  - { name: Duties, description: "The calendar of duties, and what starts and ends them" }
  - { name: Archive, description: "Documents, kept with a hash until their retention date" }
  - { name: Safekeeping, description: "A fund's accounts and physical certificates" }
  - { name: CustodianNotices, description: "The manager's notices to the custodian" }

paths:
  /compliance/v1/funds/{fund}:
    put:
      tags: [Feed]
      operationId: putFundProfile
      summary: Take a fund's parties and approved terms
      description: A revision that is not newer than the stored one is ignored.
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
  /compliance/v1/funds/{fund}/days/{date}:
    put:
      tags: [Feed]
      operationId: putSnapshot
      summary: Take a closed day and judge it
      description: >-
        A repeat is ignored. A higher version is a restatement, and is judged again. The opening day is kept but not
        judged. Days of the manager's other funds that waited for this one are judged again too.
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Snapshot" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/days/{date}:
    put:
      tags: [Feed]
      operationId: putSnapshots
      summary: Take a closed day of several funds of one manager, and judge them together
      description: >-
        As if each had come alone, but a fund is not first judged without the others. If one is refused, none is taken.
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/date"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/SnapshotBatch" } }
      responses:
        "200":
          description: Whether any was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/calendars:
    put:
      tags: [Feed]
      operationId: putCalendars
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
  /compliance/v1/securities:
    put:
      tags: [Feed]
      operationId: putSecurities
      summary: Take entries of the security master, for orders in what a fund does not hold yet
      x-roles: [service]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/SecurityUpdate" } }
      responses:
        "200":
          description: Whether any was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/limits:
    get:
      tags: [Limits]
      operationId: listLimits
      summary: Read the limits in force, as sentences
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: date, in: query, description: The default is the last closed day, schema: { type: string, format: date } }
        - $ref: "#/components/parameters/language"
      responses:
        "200":
          description: The limits
          content:
            application/json: { schema: { $ref: "#/components/schemas/LimitList" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/judgements:
    get:
      tags: [Limits]
      operationId: listJudgements
      summary: Read each day's latest results
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Days in order; at most 31 to a page
          content:
            application/json: { schema: { $ref: "#/components/schemas/JudgementPage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Limits]
      operationId: judgeAgain
      summary: Judge past days again, as after shared facts came late
      description: A day whose results are the same stays as it is.
      x-roles: [supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
      responses:
        "200":
          description: The days that changed
          content:
            application/json: { schema: { $ref: "#/components/schemas/Rejudged" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/judgements/{date}:
    get:
      tags: [Limits]
      operationId: getJudgement
      summary: Read one day's results
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
        - { name: number, in: query, description: An earlier judgement of the day, schema: { type: integer } }
      responses:
        "200":
          description: The results
          content:
            application/json: { schema: { $ref: "#/components/schemas/Judgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/limit-sentences:
    post:
      tags: [Limits]
      operationId: wordLimits
      summary: Read the limits of a terms file as sentences, storing nothing
      x-roles: [accountant, supervisor, settlement-clerk, auditor, manager, admin]
      parameters:
        - $ref: "#/components/parameters/language"
        - $ref: "#/components/parameters/fileName"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The limits
          content:
            application/json: { schema: { $ref: "#/components/schemas/WordedLimits" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/trials:
    post:
      tags: [Limits]
      operationId: tryTerms
      summary: Try other terms on past days, storing nothing
      description: The body is a terms file, as it would be proposed. At most 400 days.
      x-roles: [accountant, supervisor, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/fileName"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What would have been different
          content:
            application/json: { schema: { $ref: "#/components/schemas/Trial" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/breaches:
    get:
      tags: [Breaches]
      operationId: listBreaches
      summary: List a fund's breaches
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Breaches by number
          content:
            application/json: { schema: { $ref: "#/components/schemas/BreachPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/breaches/{number}:
    get:
      tags: [Breaches]
      operationId: getBreach
      summary: Read a breach
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The breach
          content:
            application/json: { schema: { $ref: "#/components/schemas/Breach" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/breaches/{number}/notices:
    post:
      tags: [Breaches]
      operationId: giveNotice
      summary: Give the manager notice, which starts its time to reply
      description: Here and for replies and reports, the same date and text again change nothing.
      x-roles: [supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Letter" } }
      responses:
        "200":
          description: The breach
          content:
            application/json: { schema: { $ref: "#/components/schemas/Breach" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/breaches/{number}/notice:
    get:
      tags: [Breaches]
      operationId: printNotice
      summary: Print the latest notice (提示函), as it was when given
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: A page for A4
          content:
            text/html;charset=UTF-8: { schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/breaches/{number}/replies:
    post:
      tags: [Breaches]
      operationId: reply
      summary: Answer a notice
      description: A supervisor may record a reply that came on paper, with its date. A manager's own is dated today.
      x-roles: [manager, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Letter" } }
      responses:
        "200":
          description: The breach
          content:
            application/json: { schema: { $ref: "#/components/schemas/Breach" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/breaches/{number}/reports:
    post:
      tags: [Breaches]
      operationId: reportToRegulator
      summary: Record that it was reported to the regulator
      x-roles: [supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Letter" } }
      responses:
        "200":
          description: The breach
          content:
            application/json: { schema: { $ref: "#/components/schemas/Breach" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/order-checks:
    post:
      tags: [Orders]
      operationId: checkOrder
      summary: Ask whether an order would breach or worsen a limit, storing nothing
      description: It is laid on the last closed day, with the orders accepted for later days.
      x-roles: [supervisor, settlement-clerk, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/language"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Order" } }
      responses:
        "200":
          description: The answer
          content:
            application/json: { schema: { $ref: "#/components/schemas/OrderCheck" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/orders:
    get:
      tags: [Orders]
      operationId: listOrders
      summary: List the accepted orders that are dated after the last close
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By reference
          content:
            application/json: { schema: { $ref: "#/components/schemas/AcceptedOrderPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/orders/{ref}:
    put:
      tags: [Orders]
      operationId: acceptOrder
      summary: Check an order and, if it passes, count it in later checks
      description: It counts until it is cancelled, its trade is in a closed day, or its own day is closed.
      x-roles: [supervisor, settlement-clerk, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: ref, in: path, required: true, schema: { type: string, maxLength: 200 } }
        - $ref: "#/components/parameters/language"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Order" } }
      responses:
        "200":
          description: The answer
          content:
            application/json: { schema: { $ref: "#/components/schemas/OrderCheck" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/orders/{ref}/cancellation:
    put:
      tags: [Orders]
      operationId: cancelOrder
      summary: Stop counting an accepted order
      x-roles: [supervisor, settlement-clerk, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: ref, in: path, required: true, schema: { type: string, maxLength: 200 } }
      responses:
        "200":
          description: Whether it was still counted
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/lists:
    get:
      tags: [Lists]
      operationId: listLists
      summary: Read every version of the fund's lists
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Versions by number
          content:
            application/json: { schema: { $ref: "#/components/schemas/ListVersionPage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Lists]
      operationId: proposeLists
      summary: Send lists, each of which replaces the one before once it is confirmed
      description: >-
        A table with `list`, `effective_from` and `member`, and optionally `methods` and `through`. Rows with the same
        list and date make one version. A blank member makes an empty list.
      x-roles: [accountant, supervisor, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The versions in the file
          content:
            application/json: { schema: { $ref: "#/components/schemas/ListVersionPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/lists/{number}/confirmation:
    put:
      tags: [Lists]
      operationId: confirmList
      summary: Confirm a list that someone else sent
      description: It is in force from the later of its own date and the confirmation's. Days from then on are judged again.
      x-roles: [supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/ListConfirmation" } }
      responses:
        "200":
          description: The version
          content:
            application/json: { schema: { $ref: "#/components/schemas/ListVersion" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/facts/{subject}:
    get:
      tags: [StoredFacts]
      operationId: listFundFacts
      summary: List a fund's own facts, as last corrected
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: subject, in: path, required: true, schema: { type: string, enum: [securities, parties] } }
        - { name: key, in: query, description: "Only those of this security, or of the parties whose names hold this", schema: { type: string, maxLength: 200 } }
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By subject, attribute and date
          content:
            application/json: { schema: { $ref: "#/components/schemas/FactPage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Facts]
      operationId: importFundFacts
      summary: Import dated facts for one fund, and judge its days again from the earliest
      description: A table with `date`, `security` or `party`, and a column for each fact.
      x-roles: [accountant, supervisor, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: subject, in: path, required: true, schema: { type: string, enum: [securities, parties] } }
        - { name: correct, in: query, description: Replace stored values that differ, schema: { type: boolean, default: false } }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What the file added
          content:
            application/json: { schema: { $ref: "#/components/schemas/FactsReceipt" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/facts/{subject}:
    get:
      tags: [StoredFacts]
      operationId: listSharedFacts
      summary: List the facts of all funds, as last corrected
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - { name: subject, in: path, required: true, schema: { type: string, enum: [securities, parties] } }
        - { name: key, in: query, description: "Only those of this security, or of the parties whose names hold this", schema: { type: string, maxLength: 200 } }
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By subject, attribute and date
          content:
            application/json: { schema: { $ref: "#/components/schemas/FactPage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Facts]
      operationId: importSharedFacts
      summary: Import dated facts for all funds
      description: Days that are already judged stay so until they are judged again.
      x-roles: [accountant, supervisor, service, admin]
      parameters:
        - { name: subject, in: path, required: true, schema: { type: string, enum: [securities, parties] } }
        - { name: correct, in: query, description: Replace stored values that differ, schema: { type: boolean, default: false } }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What the file added
          content:
            application/json: { schema: { $ref: "#/components/schemas/FactsReceipt" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/outside-holdings:
    get:
      tags: [StoredFacts]
      operationId: getOutsideHoldings
      summary: Read what the fund's manager last said that it holds elsewhere
      description: >-
        It is refused with `no-statement` if there is none.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/to"
      responses:
        "200":
          description: The latest statement up to that day
          content:
            application/json: { schema: { $ref: "#/components/schemas/OutsideStatement" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Facts]
      operationId: importOutsideHoldings
      summary: Take what the fund's manager holds away from this custodian
      description: >-
        A table with `date`, `portfolio`, `traits`, `security`, `kind`, `quantity` and `value`, and any facts of the
        security. A row with only a date says that there is nothing. It serves all the manager's funds, whose days are
        judged again.
      x-roles: [accountant, supervisor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: correct, in: query, description: Replace a day's statement that differs, schema: { type: boolean, default: false } }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The days that the file added
          content:
            application/json: { schema: { $ref: "#/components/schemas/FactsReceipt" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/coverage:
    get:
      tags: [Coverage]
      operationId: getCoverage
      summary: Show how each numbered item of the chapter is supervised today
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/language"
      responses:
        "200":
          description: The coverage
          content:
            application/json: { schema: { $ref: "#/components/schemas/Coverage" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/manual-checks/{check}/attestations:
    post:
      tags: [Coverage]
      operationId: attest
      summary: Attest a manual check
      x-roles: [supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: check, in: path, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/AttestationRequest" } }
      responses:
        "200":
          description: The attestation
          content:
            application/json: { schema: { $ref: "#/components/schemas/Attestation" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/report:
    get:
      tags: [Coverage]
      operationId: getSupervisionReport
      summary: Download the supervision report for a period of at most 400 days
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
      responses:
        "200":
          description: An .xlsx workbook
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: { schema: { type: string, format: binary } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/people/{id}:
    get:
      tags: [ComplianceAudit]
      operationId: getSupervisionPerson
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
  /compliance/v1/funds/{fund}/audit:
    get:
      tags: [ComplianceAudit]
      operationId: listFundSupervisionAudit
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
  /compliance/v1/funds/{fund}/audit/verification:
    get:
      tags: [ComplianceAudit]
      operationId: verifyFundSupervisionAudit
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
  /compliance/v1/audit:
    get:
      tags: [ComplianceAudit]
      operationId: listSharedSupervisionAudit
      summary: List the audit trail of shared facts
      x-roles: [accountant, supervisor, auditor, admin]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Entries in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/AuditPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/audit/verification:
    get:
      tags: [ComplianceAudit]
      operationId: verifySharedSupervisionAudit
      summary: Recompute the hash chain of shared facts
      x-roles: [accountant, supervisor, auditor, admin]
      responses:
        "200":
          description: The result
          content:
            application/json: { schema: { $ref: "#/components/schemas/AuditVerification" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/board:
    get:
      tags: [SupervisionBoard]
      operationId: listFundSupervision
      summary: List how each fund stands against its limits
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By code
          content:
            application/json: { schema: { $ref: "#/components/schemas/FundSupervisionPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /compliance/v1/funds/{fund}/standing:
    get:
      tags: [SupervisionBoard]
      operationId: getFundSupervision
      summary: Read how a fund stands against its limits
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: As of its last judged day
          content:
            application/json: { schema: { $ref: "#/components/schemas/FundSupervision" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/tasks:
    get:
      tags: [ComplianceTasks]
      operationId: listComplianceTasks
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
  /compliance/v1/search:
    get:
      tags: [ComplianceSearch]
      operationId: searchCompliance
      summary: Find the lists that name a party
      description: >-
        The lists of counterparties, deposit banks and related parties that are in force today.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - { name: q, in: query, required: true, description: "Plain text, found anywhere in a field, whatever its case and width. No character is a wildcard", schema: { type: string, maxLength: 100 } }
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By fund
          content:
            application/json: { schema: { $ref: "#/components/schemas/MatchPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/record:
    get:
      tags: [ComplianceRecord]
      operationId: listComplianceTables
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

  /compliance/v1/funds/{fund}/record/{table}:
    get:
      tags: [ComplianceRecord]
      operationId: readComplianceTable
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

  /compliance/v1/funds/{fund}/duties:
    get:
      tags: [Duties]
      operationId: listDuties
      summary: List both parties' duties
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: from, in: query, description: "Of the days that start them. The default is the opening.", schema: { type: string, format: date } }
        - { name: to, in: query, description: "The default is three months from today", schema: { type: string, format: date } }
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By the day that starts them
          content:
            application/json: { schema: { $ref: "#/components/schemas/DutyPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/duties.ics:
    get:
      tags: [Duties]
      operationId: getDutyCalendar
      summary: Give the duties that are not done as an iCalendar feed
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: RFC 5545
          content:
            text/calendar: { schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/duties/{duty}/{subject}/evidence:
    put:
      tags: [Duties]
      operationId: completeDuty
      summary: End a duty that the system cannot see done
      x-roles: [accountant, supervisor, settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: duty, in: path, required: true, schema: { type: string, maxLength: 200 } }
        - { name: subject, in: path, required: true, schema: { type: string, maxLength: 200 } }
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Letter" } }
      responses:
        "200":
          description: It, done
          content:
            application/json: { schema: { $ref: "#/components/schemas/Duty" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/events:
    post:
      tags: [Duties]
      operationId: recordEvent
      summary: Record something that starts a duty
      description: >-
        Its kind must be one that a duty of the terms comes after, and that the system does not see by itself.
      x-roles: [accountant, supervisor, settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Happening" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/happenings:
    put:
      tags: [Duties]
      operationId: putHappening
      summary: Take what another service has seen
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Happening" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/escalations:
    get:
      tags: [Duties]
      operationId: listEscalations
      summary: List the overdue duties of all funds
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By fund
          content:
            application/json: { schema: { $ref: "#/components/schemas/EscalationPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/custodian-reports/{period}:
    get:
      tags: [Duties]
      operationId: draftCustodianReport
      summary: Draft the custodian's report for a half year or a year
      x-roles: [accountant, supervisor, auditor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: period, in: path, required: true, schema: { type: string, maxLength: 200 } }
      responses:
        "200":
          description: From the recorded reviews, breaches and distributions
          content:
            application/json: { schema: { $ref: "#/components/schemas/CustodianReport" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/documents:
    get:
      tags: [Archive]
      operationId: listDocuments
      summary: List the documents
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Oldest first
          content:
            application/json: { schema: { $ref: "#/components/schemas/DocumentPage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Archive]
      operationId: keepDocument
      summary: Keep a document
      description: >-
        A document is an event of its kind, so a `contract` starts the wait for its `contract_original`.
      x-roles: [accountant, supervisor, settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: kind, in: query, schema: { type: string, pattern: "^[a-z][a-z_]{0,50}$", default: other } }
        - { name: subject, in: query, description: "Of the duty that it starts or ends", schema: { type: string, maxLength: 200 } }
        - { name: date, in: query, description: "When it was received. The default is today.", schema: { type: string, format: date } }
        - $ref: "#/components/parameters/fileName"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: It; the earlier one, for a repeat
          content:
            application/json: { schema: { $ref: "#/components/schemas/Document" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/documents/{number}/file:
    get:
      tags: [Archive]
      operationId: getDocumentFile
      summary: Download a document
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: number, in: path, required: true, schema: { type: integer } }
      responses:
        "200":
          description: As it was sent
          content:
            application/octet-stream: { schema: { type: string, format: binary } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/documents/{number}/disposal:
    put:
      tags: [Archive]
      operationId: disposeOfDocument
      summary: Erase a document whose retention date has passed
      x-roles: [supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: number, in: path, required: true, schema: { type: integer } }
      responses:
        "200":
          description: Its entry and its hash stay
          content:
            application/json: { schema: { $ref: "#/components/schemas/Document" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/safekeeping:
    get:
      tags: [Safekeeping]
      operationId: getSafekeeping
      summary: Show the accounts, certificates and counts
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: As they stand
          content:
            application/json: { schema: { $ref: "#/components/schemas/Safekeeping" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/accounts/{ref}:
    put:
      tags: [Safekeeping]
      operationId: putFundAccount
      summary: Record an account, or its closing
      x-roles: [accountant, supervisor, settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: ref, in: path, required: true, schema: { type: string, maxLength: 200 } }
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/FundAccount" } }
      responses:
        "200":
          description: As they now stand
          content:
            application/json: { schema: { $ref: "#/components/schemas/Safekeeping" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/certificates/{ref}:
    put:
      tags: [Safekeeping]
      operationId: putCertificate
      summary: Record a physical certificate, or its release
      x-roles: [accountant, supervisor, settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: ref, in: path, required: true, schema: { type: string, maxLength: 200 } }
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Certificate" } }
      responses:
        "200":
          description: As they now stand
          content:
            application/json: { schema: { $ref: "#/components/schemas/Safekeeping" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/counts:
    post:
      tags: [Safekeeping]
      operationId: countCertificates
      summary: Record a count of the certificates
      x-roles: [accountant, supervisor, settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/CountRequest" } }
      responses:
        "200":
          description: One that agrees ends that month's duty
          content:
            application/json: { schema: { $ref: "#/components/schemas/Count" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/custodian-notices:
    get:
      tags: [CustodianNotices]
      operationId: listCustodianNotices
      summary: List the manager's notices
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Oldest first
          content:
            application/json: { schema: { $ref: "#/components/schemas/CustodianNoticePage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [CustodianNotices]
      operationId: noticeCustodian
      summary: Give the custodian notice of a fault
      x-roles: [manager]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Letter" } }
      responses:
        "200":
          description: With the day that its reply is due
          content:
            application/json: { schema: { $ref: "#/components/schemas/CustodianNotice" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/custodian-notices/{number}/replies:
    post:
      tags: [CustodianNotices]
      operationId: answerManager
      summary: Reply to the manager's notice
      x-roles: [supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: number, in: path, required: true, schema: { type: integer } }
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Letter" } }
      responses:
        "200":
          description: With the reply
          content:
            application/json: { schema: { $ref: "#/components/schemas/CustodianNotice" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/funds/{fund}/custodian-notices/{number}/reports:
    post:
      tags: [CustodianNotices]
      operationId: reportCustodian
      summary: Record the manager's report to the regulator
      x-roles: [manager]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: number, in: path, required: true, schema: { type: integer } }
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Letter" } }
      responses:
        "200":
          description: With the report
          content:
            application/json: { schema: { $ref: "#/components/schemas/CustodianNotice" } }
        default: { $ref: "#/components/responses/Problem" }

  /compliance/v1/dry-runs:
    post:
      tags: [FactDryRuns]
      operationId: rehearseFactFiles
      summary: Try a file after some earlier ones, and store none of them
      description: >-
        Each step of the body is a line with a length in bytes, a space and a request's path with its query, and then
        a file of that length. Shared files come first. It takes facts, outside holdings and lists.
      x-roles: [accountant, supervisor, service, admin]
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What the last step would add
          content:
            application/json: { schema: { $ref: "#/components/schemas/FactsReceipt" } }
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
    language:
      name: language
      in: query
      description: Of the sentences
      schema: { type: string, enum: [zh, en], default: zh }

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
    Note:
      type: object
      description: Something to look at that stops nothing
      required: [code, subject, message]
      properties:
        code: { type: string, example: stale-price }
        subject: { type: string }
        message: { type: string, x-message: true }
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
    SecurityUpdate:
      type: object
      required: [revision, scope, securities]
      properties:
        revision: { type: integer, format: int64 }
        scope: { type: string, description: "A fund's code, or * for all funds" }
        securities: { type: array, items: { $ref: "#/components/schemas/Item" } }
    Snapshot:
      type: object
      required: [version, netAssets, positions, trades]
      properties:
        version: { type: integer, minimum: 1 }
        previousDate: { type: string, format: date, description: Absent on the opening day }
        previousNetAssets: { type: string, format: decimal }
        netAssets: { type: string, format: decimal, description: With any side pocket. The positions must add up to it. }
        figures: { $ref: "#/components/schemas/FundFigures" }
        positions: { type: array, items: { $ref: "#/components/schemas/Item" } }
        trades: { type: array, items: { $ref: "#/components/schemas/Item" } }
        acts: { $ref: "#/components/schemas/DayActs" }
        outlook: { $ref: "#/components/schemas/DayOutlook" }
    DayOutlook:
      type: object
      description: >-
        What will move after the close with no further act, for checks before a trade. A balance's `security` is its
        account in the ledger, with a dot before the key: 1002.01 in custody, 1021.01 at the broker, 1021.02 at the
        futures firm, 1031.01 as its margin, 3003.01.SH for a market's unsettled trades, and 3003.05 for orders that
        are not confirmed.
      required: [due, brokerMarkets, ordered]
      properties:
        due: { type: array, items: { $ref: "#/components/schemas/DueCash" } }
        brokerMarkets: { type: array, items: { type: string }, description: Those whose trades settle at the broker }
        ordered:
          type: array
          description: Fund units that are paid for and not confirmed. Each has the `ref` of the receivable that it will replace.
          items: { $ref: "#/components/schemas/Item" }
    DueCash:
      type: object
      required: [date, clears, settlesIn, amount]
      properties:
        date: { type: string, format: date }
        clears: { type: string, description: The receivable or payable }
        settlesIn: { type: string, description: The balance of cash }
        amount: { type: string, format: decimal, description: Positive when it comes in }
    DayActs:
      type: object
      description: >-
        The manager's own acts that took effect on the day, so that the day can be judged without them. Where a
        snapshot lacks them, they are worked out from its trades.
      required: [items, vacated]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Act" } }
        vacated:
          type: array
          description: >-
            The positions that the acts changed and that the day no longer has, each in some quantity at the day's price
          items: { $ref: "#/components/schemas/Item" }
    Act:
      type: object
      required: [ref, kind, changes]
      properties:
        ref: { type: string, description: The same as that of its trade or loan }
        kind: { $ref: "#/components/schemas/ActKind" }
        security: { type: string }
        fees: { type: string, format: decimal }
        changes: { type: array, items: { $ref: "#/components/schemas/PositionChange" } }
    ActKind:
      type: string
      description: >-
        A `trade` may be in anything, repos and deposits included. A `transfer` moves or exchanges cash. A `settlement`
        is the cash of an earlier day's act, and `outside` is a change in what the manager holds at another custodian.
      enum: [trade, order, confirmation, conversion, loan, transfer, settlement, outside]
    PositionChange:
      type: object
      description: What an act added to one position. Amounts that it does not give follow the quantity.
      required: [security]
      properties:
        security: { type: string }
        short: { type: boolean }
        quantity: { type: string, format: decimal }
        value: { type: string, format: decimal, description: What it added to net assets }
        premium: { type: string, format: decimal }
    SnapshotBatch:
      type: object
      required: [messages]
      properties:
        messages: { type: array, minItems: 1, maxItems: 100, items: { $ref: "#/components/schemas/SnapshotMessage" } }
    SnapshotMessage:
      type: object
      required: [fund, body]
      properties:
        fund: { type: string, pattern: "^[0-9A-Za-z][0-9A-Za-z_-]{0,31}$" }
        traceparent: { type: string, pattern: "^00-[0-9a-f]{32}-[0-9a-f]{16}-01$", description: Of the close that made it }
        body: { $ref: "#/components/schemas/Snapshot" }
    FundFigures:
      type: object
      description: What a money fund's limits turn on
      properties:
        topTenHoldersPct: { type: string, format: decimal }
        largeRedemption: { type: boolean }
        redeemedIn3DaysPct: { type: string, format: decimal }
        redeemedIn5DaysPct: { type: string, format: decimal }
        deviationPct: { type: string, format: decimal, description: At the latest shadow pricing }
        previousDeviationPct: { type: string, format: decimal, description: At the one before }
    Item:
      type: object
      description: >-
        A position or a trade; `docs/limit-data.md` says what each field means. A liability's `value` is positive, and a
        trade's is its amount. Selling with `short` opens a short position.
      required: [security]
      properties:
        security: { type: string, maxLength: 200 }
        name: { type: string, maxLength: 200 }
        ref: { type: string, maxLength: 200 }
        side: { type: string, enum: [buy, sell] }
        quantity: { type: string, format: decimal }
        value: { type: string, format: decimal }
        notional: { type: string, format: decimal }
        exposure: { type: string, format: decimal }
        margin: { type: string, format: decimal }
        premium: { type: string, format: decimal }
        collateralValue: { type: string, format: decimal }
        collateralKind: { type: string, maxLength: 200 }
        collateralIssuer: { type: string, maxLength: 200, description: Such as the bank that gave a letter of credit }
        borrowed: { type: string, format: decimal, description: "Of a balance: an overdraft, or the custodian's advance" }
        counterparty: { type: string, maxLength: 200 }
        settlementMethod: { type: string, maxLength: 200 }
        short: { type: boolean }
        onMargin: { type: boolean }
        outright: { type: boolean }
        rolledOver: { type: boolean }
        sidePocket: { type: boolean }
        kind:
          type: string
          enum:
            [stock, depositary_receipt, warrant, fund, bond, government_bond, local_government_bond,
             central_bank_bill, policy_bank_bond, financial_bond, corporate_bond, convertible_bond, exchangeable_bond,
             abs, ncd, time_deposit, reverse_repo, repo, borrowing, securities_lent, cash, settlement_reserve,
             margin_deposit, receivable, payable, index_future, treasury_future, stock_option, forward, swap,
             other_derivative, ipo_bid, real_estate, mortgage, precious_metal, commodity, loan, guarantee,
             underwriting, unlisted_equity]
        market: { type: string, maxLength: 200 }
        country: { type: string, maxLength: 200 }
        issuer: { type: string, maxLength: 200 }
        originator: { type: string, maxLength: 200 }
        underwriter: { type: string, maxLength: 200 }
        underlying: { type: string, maxLength: 200 }
        optionType:
          type: string
          enum: [call, put]
        rateBenchmark:
          type: string
          enum: [deposit_rate, other]
        fundType:
          type: string
          enum: [equity, mixed, hybrid, bond, money, commodity, fof, feeder, umbrella_sub_fund, other]
        listing:
          type: string
          enum: [unlisted, etf, lof, closed, periodic_open]
        umbrella: { type: string, maxLength: 200 }
        rating: { type: string, maxLength: 200 }
        ratingDate: { type: string, format: date }
        start: { type: string, format: date }
        maturity: { type: string, format: date }
        nextReset: { type: string, format: date }
        inception: { type: string, format: date }
        issueSize: { type: string, format: decimal }
        fundNetAssets: { type: string, format: decimal }
        fundAverageNetAssets: { type: string, format: decimal }
        fundUnits: { type: string, format: decimal }
        contractStockFloorPct: { type: string, format: decimal }
        stockPctQ1: { type: string, format: decimal }
        stockPctQ2: { type: string, format: decimal }
        stockPctQ3: { type: string, format: decimal }
        stockPctQ4: { type: string, format: decimal }
        index: { type: boolean }
        structured: { type: boolean }
        commodityLinked: { type: boolean }
        restricted: { type: boolean }
        illiquid: { type: boolean }
        earlyWithdrawal: { type: boolean }
        finalPeriod: { type: boolean }
        rights: { type: boolean }
        registered: { type: boolean }
        stockConnect: { type: boolean }
        sellOnly: { type: boolean }
        tracksIndex: { type: boolean }
        unexplained: { type: boolean }
        unpricedDays: { type: string, format: decimal }
        assetType:
          type: string
          enum: [equity, mixed, hybrid, bond, money, commodity, other]
        issuerType:
          type: string
          enum: [chinese_bank, private_product, overseas_institution, clearing_house, other]
        issuerRating: { type: string, maxLength: 200 }
        issuerShares: { type: string, format: decimal }
        issuerFloat: { type: string, format: decimal }
        issuerCustodyQualified: { type: boolean }
        issuerDepositQualified: { type: boolean }
        originatorAbsSize: { type: string, format: decimal }
        counterpartyType:
          type: string
          enum: [chinese_bank, private_product, overseas_institution, clearing_house, other]
        counterpartyRating: { type: string, maxLength: 200 }
        counterpartyGroup: { type: string, maxLength: 200 }
        collateralIssuerType:
          type: string
          enum: [chinese_bank, private_product, overseas_institution, clearing_house, other]
        collateralIssuerRating: { type: string, maxLength: 200 }
        collateralIssuerGroup: { type: string, maxLength: 200 }

    Limit:
      type: object
      required: [id, clause, sentence, cure]
      properties:
        id: { type: string }
        clause: { type: string }
        sentence: { type: string }
        cure: { type: string }
    WordedLimits:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Limit" } }
    LimitList:
      type: object
      required: [termsVersion, items]
      properties:
        termsVersion: { type: integer }
        items: { type: array, items: { $ref: "#/components/schemas/Limit" } }
    LimitStatus:
      type: string
      enum: [pass, warning, breach, not_yet_binding, unknown]
    LimitResult:
      type: object
      required: [limit, subject, clause, status, applies, unit, positions, missing]
      properties:
        limit: { type: string }
        subject: { type: string, description: The issuer or security or other group; empty for the whole fund }
        clause: { type: string }
        status: { $ref: "#/components/schemas/LimitStatus" }
        applies: { type: boolean, description: False when its condition does not hold; the status is then pass }
        unit: { type: string, enum: [percent, days] }
        numerator: { type: string, format: decimal }
        base: { type: string, format: decimal }
        ratio: { type: string, format: decimal, description: In its unit and to 4 places. It is judged unrounded. }
        min: { type: string, format: decimal }
        max: { type: string, format: decimal }
        positions: { type: array, items: { $ref: "#/components/schemas/Contribution" } }
        missing: { type: array, x-message: true, items: { type: string } }
    Contribution:
      type: object
      required: [security, name, amount]
      properties:
        security: { type: string }
        name: { type: string }
        amount: { type: string, format: decimal }
    Judgement:
      type: object
      required: [date, number, snapshotVersion, termsVersion, results]
      properties:
        date: { type: string, format: date }
        number: { type: integer, description: From 1; a day gets another when its results change }
        snapshotVersion: { type: integer }
        termsVersion: { type: integer }
        results: { type: array, items: { $ref: "#/components/schemas/LimitResult" } }
    JudgementPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Judgement" } }
        next: { type: string }
    Rejudged:
      type: object
      required: [days]
      properties:
        days: { type: array, items: { type: string, format: date } }
    Trial:
      type: object
      required: [days, changes, breaches]
      properties:
        days: { type: integer }
        changes: { type: array, items: { $ref: "#/components/schemas/TrialChange" } }
        breaches: { type: array, items: { $ref: "#/components/schemas/Breach" } }
    TrialChange:
      type: object
      description: A status is absent on the side that has no such result
      required: [date, limit, subject]
      properties:
        date: { type: string, format: date }
        limit: { type: string }
        subject: { type: string }
        was: { $ref: "#/components/schemas/LimitStatus" }
        wouldBe: { $ref: "#/components/schemas/LimitStatus" }

    Breach:
      type: object
      required: [number, limit, subject, clause, opened, cause, regime, status, aggravations, letters]
      properties:
        number: { type: integer, description: 0 in a trial }
        limit: { type: string }
        subject: { type: string }
        clause: { type: string }
        opened: { type: string, format: date }
        ratio: { type: string, format: decimal, description: On the day that it opened }
        cause: { type: string, enum: [active, passive] }
        grounds: { $ref: "#/components/schemas/BreachGrounds" }
        regime: { type: string, enum: [period, at_once, no_new_purchases, sell_after_downgrade] }
        cureBy: { type: string, format: date }
        cureByWaitingFor: { type: string, x-message: true, description: The calendar year that its date needs }
        cured: { type: string, format: date, description: The first close back within the limit }
        status:
          type: string
          enum: [open, overdue, cured, withdrawn]
          description: Withdrawn when a day was judged again and it no longer arises
        aggravations: { type: array, items: { $ref: "#/components/schemas/Aggravation" } }
        letters: { type: array, items: { $ref: "#/components/schemas/BreachLetter" } }
        reply: { $ref: "#/components/schemas/ReplyDue" }
        remedy: { $ref: "#/components/schemas/Remedy" }
    BreachGrounds:
      type: object
      description: >-
        How the cause was found, by judging the first day again without the manager's own acts. A case that an earlier
        release opened has none until its first day is judged again.
      required: [reason, acts, missedBuildUp]
      properties:
        reason:
          type: string
          enum: [within_without_acts, worsened_by_acts, not_by_acts]
          description: The first two make it active
        ratioWithout:
          type: string
          format: decimal
          description: Absent where the fund would have held nothing that the limit measures
        acts:
          type: array
          description: Those that made the difference
          items: { $ref: "#/components/schemas/BlamedAct" }
        missedBuildUp:
          type: boolean
          description: The limit was not met when the build-up ended, so it is due at once
    BlamedAct:
      type: object
      required: [ref, kind]
      properties:
        fund: { type: string, description: "The manager's other fund or portfolio, if the act was not this fund's" }
        ref: { type: string }
        kind: { $ref: "#/components/schemas/ActKind" }
        security: { type: string }
        ratioWithout: { type: string, format: decimal, description: Without this act alone }
    Aggravation:
      type: object
      required: [date, trade]
      properties:
        date: { type: string, format: date }
        trade: { type: string, description: The reference of the act }
        fund: { type: string, description: "The manager's other fund or portfolio, if the act was not this fund's" }
    ReplyDue:
      type: object
      description: For the latest notice
      required: [status]
      properties:
        status: { type: string, enum: [awaited, overdue, on_time, late] }
        by: { type: string, format: date }
        waitingFor: { type: string, x-message: true }
    Letter:
      type: object
      required: [text]
      properties:
        date: { type: string, format: date, description: "The default is today, and it cannot be later" }
        text: { type: string, minLength: 1, maxLength: 5000 }
    BreachLetter:
      type: object
      required: [kind, date, text, by]
      properties:
        kind: { type: string, enum: [notice, reply, report] }
        date: { type: string, format: date }
        text: { type: string }
        by: { type: string }
    BreachPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Breach" } }
        next: { type: string }

    Order:
      type: object
      required: [trade]
      properties:
        date: { type: string, format: date, description: The default is today }
        trade: { $ref: "#/components/schemas/Item" }
        settleDate:
          type: string
          format: date
          description: >-
            The default is the next trading day on a mainland exchange, the second through Stock Connect, and otherwise
            the order's own day
        fees: { type: string, format: decimal, description: Besides the trade's value }
        tradeRef:
          type: string
          maxLength: 200
          description: The reference that its trade will have in the books, if it is not the order's own
        instructed:
          type: boolean
          description: It is a payment instruction, and so takes the place of the accepted order that it pays for
        cashSide:
          type: boolean
          description: >-
            The side is as in the trades file, where a repo or a loan opens with `sell`, since cash comes in. Without
            this, `buy` opens one.
    OrderCheck:
      type: object
      required: [verdict, accepted, basedOn, findings]
      properties:
        verdict:
          type: string
          enum: [pass, refuse, unknown]
          description: Unknown when a limit that the order touches lacks data. That is not a pass.
        accepted: { type: boolean }
        basedOn: { type: string, format: date, description: The closed day that it was laid on }
        headroom:
          type: string
          format: decimal
          description: >-
            The largest quantity, in the order's own decimal places, that breaches and worsens none of the limits
            that can be judged. Absent when none of them bounds it.
        headroomSetBy: { type: array, items: { type: string }, description: The limits that one more would break }
        findings: { type: array, items: { $ref: "#/components/schemas/OrderFinding" } }
    OrderFinding:
      type: object
      required: [effect, sentence, after]
      properties:
        effect: { type: string, enum: [breaches, worsens, warns, unknown] }
        date: { type: string, format: date, description: "The close that would show it: the order's own, or its settlement's" }
        sentence: { type: string }
        sentenceZh: { type: string, description: "With an English sentence, the Chinese one, for a caller that keeps the finding for readers of both" }
        ratioBefore: { type: string, format: decimal }
        after: { $ref: "#/components/schemas/LimitResult" }

    ListVersion:
      type: object
      required: [number, list, effectiveFrom, members, sentBy]
      properties:
        number: { type: integer }
        list: { type: string }
        effectiveFrom: { type: string, format: date }
        members: { type: array, items: { $ref: "#/components/schemas/ListMember" } }
        sentBy: { type: string }
        confirmedBy: { type: string }
        inForceFrom: { type: string, format: date }
    ListMember:
      type: object
      required: [member, methods]
      properties:
        member: { type: string }
        methods: { type: array, items: { type: string }, description: Settlement methods; none means any }
        through: { type: string, format: date }
    ListVersionPage:
      x-implements: [Noted]
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/ListVersion" } }
        next: { type: string }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }
    ListConfirmation:
      type: object
      properties:
        date: { type: string, format: date, description: The day of the written confirmation. The default is today. }
    Fact:
      type: object
      required: [subject, attribute, date, value]
      properties:
        subject: { type: string, description: The security or the party }
        attribute: { type: string }
        date: { type: string, format: date, description: From which it holds }
        value: { type: string }
    FactPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Fact" } }
        next: { type: string }
    OutsideStatement:
      type: object
      required: [date, holdings]
      properties:
        date: { type: string, format: date }
        holdings: { type: array, items: { $ref: "#/components/schemas/OutsideHolding" } }
    OutsideHolding:
      type: object
      required: [portfolio, traits, security, kind, quantity, value]
      properties:
        portfolio: { type: string }
        traits: { type: array, items: { type: string } }
        security: { type: string }
        kind: { type: string }
        issuer: { type: string }
        quantity: { type: string, format: decimal }
        value: { type: string, format: decimal }
    AcceptedOrder:
      type: object
      required: [ref, date, security, value, instructed, cancelled]
      properties:
        ref: { type: string }
        date: { type: string, format: date }
        security: { type: string }
        side: { type: string }
        quantity: { type: string, format: decimal }
        value: { type: string, format: decimal }
        instructed: { type: boolean, description: "It is a payment instruction's, and ends with that instruction" }
        cancelled: { type: boolean }
    AcceptedOrderPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/AcceptedOrder" } }
        next: { type: string }
    FactsReceipt:
      x-implements: [Noted]
      type: object
      required: [added, unchanged]
      properties:
        added: { type: integer }
        unchanged: { type: integer }
        ignoredColumns: { type: array, items: { type: string }, description: Headings of a table of facts that name no fact }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }

    Coverage:
      type: object
      required: [items, withFigures, automaticWithFigures, manualChecks]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/CoverageItem" } }
        withFigures: { type: integer, description: Items that state a figure }
        automaticWithFigures: { type: integer, description: "Those of them that have a limit, for all of the item or for a part" }
        whollyAutomaticWithFigures: { type: integer, description: Those of them whose status is `automatic` }
        incomplete: { type: integer, description: "Items, with a figure or not, whose status is `incomplete`" }
        manualChecks: { type: array, items: { $ref: "#/components/schemas/ManualCheck" } }
    CoverageItem:
      type: object
      required: [item, statesFigure, limits, manualChecks]
      properties:
        item: { type: string }
        statesFigure: { type: boolean }
        status:
          type: string
          description: >-
            `automatic` if limits check all of it; `partly_automatic` if a manual check has the rest; `manual` if it has
            no limit; `incomplete` if nothing checks some part of it.
          enum: [automatic, partly_automatic, manual, incomplete]
        lacking:
          type: array
          description: The limits and manual checks that the agreement's template has for it, and these terms have not
          items: { type: string }
        limits: { type: array, items: { type: string } }
        manualChecks: { type: array, items: { type: string } }
    ManualCheck:
      type: object
      required: [id, title, reason, everyMonths, nextDue, overdue]
      properties:
        id: { type: string }
        title: { type: string }
        reason: { type: string, x-message: true }
        everyMonths: { type: integer }
        latest: { $ref: "#/components/schemas/Attestation" }
        nextDue: { type: string, format: date }
        overdue: { type: boolean }
    AttestationRequest:
      type: object
      required: [complied, note]
      properties:
        date: { type: string, format: date, description: "The default is today, and it cannot be later" }
        complied: { type: boolean }
        note: { type: string, minLength: 1, maxLength: 5000, description: What was looked at and found }
    Attestation:
      type: object
      required: [check, date, complied, note, by]
      properties:
        check: { type: string }
        date: { type: string, format: date }
        complied: { type: boolean }
        note: { type: string }
        by: { type: string }

    Remedy:
      type: object
      description: What the manager must do besides curing it
      required: [zh, en]
      properties:
        zh: { type: string }
        en: { type: string }

    FundSupervision:
      type: object
      required: [fund, open, overdue, unknown]
      properties:
        fund: { type: string }
        judgedThrough: { type: string, format: date }
        open: { type: integer, description: Breaches that are not cured }
        overdue: { type: integer, description: Of those }
        cureBy: { type: string, format: date, description: The nearest deadline that has not passed }
        unknown: { type: integer, description: Results of the last day that lack data }
    FundSupervisionPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/FundSupervision" } }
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
    MatchKind:
      type: string
      enum: [fund, holding, issuer, counterparty, listed_party, instruction]
    Match:
      type: object
      description: Something of one fund that a search found
      required: [kind, fund, fundName]
      properties:
        kind: { $ref: "#/components/schemas/MatchKind" }
        fund: { type: string }
        fundName: { type: string }
        code: { type: string, description: "A security's code, or an instruction's reference" }
        name: { type: string, description: "A security's name, or an instruction's purpose" }
        party: { type: string, description: "The manager, issuer, counterparty, member of a list or payee" }
        category: { type: string, description: "A list's name, or an instruction's state" }
        number: { type: integer, description: Of an instruction or of a list's version }
        date: { type: string, format: date, description: "Of the last close, the last deal, the list's coming into force or the payment" }
        quantity: { type: string, format: decimal, description: Negative for a short position }
        amount: { type: string, format: decimal, description: "A holding's value in yuan, or an instruction's amount" }
        currency: { type: string }
    MatchPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Match" } }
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

    Happening:
      type: object
      required: [kind, subject, date, evidence]
      properties:
        kind: { type: string, pattern: "^[a-z][a-z_]{0,50}$" }
        subject: { type: string, minLength: 1, maxLength: 200, description: "A period, a day or a reference, which pairs it with its duty" }
        date: { type: string, format: date }
        time: { type: string, pattern: "^([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?$", description: "In Shanghai, where its duty is due by a time of day" }
        evidence: { type: string, minLength: 1, maxLength: 4000 }
        by: { type: string, description: "For an event, this is the caller" }
    Duty:
      type: object
      required: [duty, subject, name, owner, clause, starts, status, manual]
      properties:
        duty: { type: string }
        subject: { type: string }
        name: { type: string }
        owner: { type: string, enum: [manager, custodian] }
        clause: { type: string }
        starts: { type: string, format: date }
        due: { type: string, format: date }
        dueTime: { type: string, description: "The time of day in Shanghai, where the terms give one" }
        waitingFor: { type: string, x-message: true, description: "A calendar year, while the due date cannot be known" }
        status: { type: string, enum: [upcoming, open, overdue, done, done_late, exempt] }
        beforeOpening: { type: boolean, description: "It is exempt because its deadline fell before the fund's duties were kept here" }
        escalatedTo: { type: string }
        manual: { type: boolean, description: "Whether a person may end it" }
        evidence: { $ref: "#/components/schemas/Happening" }
    DutyPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Duty" } }
        next: { type: string }
    Escalation:
      type: object
      required: [fund, duty, subject, name, owner, due, escalatedTo, since]
      properties:
        fund: { type: string }
        duty: { type: string }
        subject: { type: string }
        name: { type: string }
        owner: { type: string }
        due: { type: string, format: date }
        escalatedTo: { type: string }
        since: { type: string, format: date }
    EscalationPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Escalation" } }
        next: { type: string }
    CustodianReport:
      type: object
      required: [period, daysClosed, daysReviewed, daysDiffering, breaches, uncured, dividends, opinions, dutiesMissed, text]
      properties:
        period: { type: string }
        daysClosed: { type: integer }
        daysReviewed: { type: integer }
        daysDiffering: { type: integer }
        breaches: { type: integer }
        uncured: { type: integer }
        dividends: { type: integer }
        opinions: { type: integer }
        dutiesMissed: { type: integer }
        text: { type: string }
    Document:
      type: object
      required: [number, kind, subject, name, sha256, receivedOn, keepUntil, keptBy]
      properties:
        number: { type: integer }
        kind: { type: string }
        subject: { type: string }
        name: { type: string }
        sha256: { type: string }
        receivedOn: { type: string, format: date }
        keepUntil: { type: string, format: date }
        keptBy: { type: string }
        disposedOn: { type: string, format: date }
    DocumentPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Document" } }
        next: { type: string }
    FundAccount:
      type: object
      required: [kind, institution, name, number, openedOn]
      properties:
        ref: { type: string }
        kind: { type: string, enum: [cash, securities, interbank, futures, overseas] }
        institution: { type: string, minLength: 1, maxLength: 200 }
        name: { type: string, minLength: 1, maxLength: 200 }
        number: { type: string, minLength: 1, maxLength: 200 }
        openedOn: { type: string, format: date }
        closedOn: { type: string, format: date }
    Certificate:
      type: object
      required: [description, faceValue, keptAt, receivedOn]
      properties:
        ref: { type: string }
        description: { type: string, minLength: 1, maxLength: 200 }
        faceValue: { type: string, format: decimal }
        keptAt: { type: string, minLength: 1, maxLength: 200 }
        receivedOn: { type: string, format: date }
        releasedOn: { type: string, format: date }
    CountRequest:
      type: object
      required: [date, found]
      properties:
        date: { type: string, format: date }
        found: { type: array, items: { type: string, minLength: 1, maxLength: 200 }, description: "References" }
    Count:
      type: object
      required: [date, by, agreed, missing, unexpected]
      properties:
        date: { type: string, format: date }
        by: { type: string }
        agreed: { type: boolean }
        missing: { type: array, items: { type: string } }
        unexpected: { type: array, items: { type: string } }
    Safekeeping:
      type: object
      required: [accounts, certificates, counts]
      properties:
        accounts: { type: array, items: { $ref: "#/components/schemas/FundAccount" } }
        certificates: { type: array, items: { $ref: "#/components/schemas/Certificate" } }
        counts: { type: array, items: { $ref: "#/components/schemas/Count" } }
    CustodianNotice:
      type: object
      required: [number, letters, replyStatus]
      properties:
        number: { type: integer }
        letters: { type: array, items: { $ref: "#/components/schemas/BreachLetter" } }
        replyBy: { type: string, format: date }
        replyStatus: { type: string, enum: [awaited, overdue, on_time, late] }
    CustodianNoticePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/CustodianNotice" } }
        next: { type: string }
