openapi: 3.0.3
info:
  title: Tuoguan valuation service
  version: 0.1.0
  license: { name: Apache-2.0 }
  description: |
    Funds and their terms, calendars, market data, the ledger, the daily close and the review of the manager's NAV.

    - Every operation needs a bearer token. `x-roles` lists the roles that may call it. A manager or registrar sees only its own funds; any other fund answers 404.
    - Amounts, quantities and prices are decimal strings. Amounts are in yuan.
    - A file is sent as the raw request body, whatever its content type, with its name in `name`.
    - Every write is safe to repeat. The same natural key, or the same `Idempotency-Key`, with other content answers 409.
    - Errors are RFC 9457 problems with a stable `code`. A refused file stores nothing, and `faults` lists each file, row and field.
    - Lists are paged: pass a page's `next` as `cursor` until it is absent.
security:
  - bearer: []
tags:
  - { name: InputDryRuns, description: Trying several files together }
  - { name: Funds, description: Funds and their parties }
  - { name: Terms, description: "A fund's agreement as data: versioned, dated and approved by a second person" }
  - { name: TermsDrafts, description: "Terms that a person is still editing" }
  - { name: ValuationTasks, description: What waits for the caller in all funds }
  - { name: ValuationSearch, description: Searching the funds that the caller may see }
  - { name: SignOffs, description: Signing off many funds at once }
  - { name: Calendars, description: Working and trading days }
  - { name: Market, description: Market data that all funds share }
  - { name: Inputs, description: "One fund's trades, confirmations, payments and own market data" }
  - { name: Inbox, description: "The files that have not come, and those that need a person" }
  - { name: Opening, description: "Opening balances, or takeover from a manager's 估值表" }
  - { name: OpeningDrafts, description: "An opening that is previewed, corrected and approved before it is booked" }
  - { name: Takeovers, description: "What a 估值表 does not say, and what was assumed in its place" }
  - { name: PastNavs, description: NAVs from before the opening }
  - { name: Closes, description: Closing days }
  - { name: Days, description: Closed days and where their figures come from }
  - { name: Ledger, description: "Vouchers, trial balance, account detail and export" }
  - { name: Reviews, description: 净值复核 }
  - { name: Publications, description: Sign-off and published NAVs }
  - { name: Movements, description: Cash that the instruction service has moved }
  - { name: OpenItems, description: "What is due in or out, and not yet confirmed by the bank" }
  - { name: Deliveries, description: The outbox }
  - { name: Audit, description: The hash-chained audit trail }
  - { name: RegisterDays, description: What the distribution service answers }
  - { name: Adjustments, description: Decisions that need a second person }
  - { name: Restatements, description: Corrections of closed days }
  - { name: Breaks, description: Reconciliation with other parties }
  - { name: Statements, description: Financial statements }
  - { name: Board, description: All funds at a glance }
  - { name: Intake, description: "What it takes to read other people's files" }
  - { name: ValuationRecord, description: "All that is stored about a fund" }
  - { name: Disclosures, description: "Reports and advertised figures, and our opinion of them" }
  - { name: LifeCycle, description: "Raising, resolutions and changes of party" }
  - { name: Liquidation, description: "The end of a fund" }

paths:
  /valuation/v1/funds:
    get:
      tags: [Funds]
      operationId: listFunds
      summary: List the funds that the caller may see
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Funds by code
          content:
            application/json: { schema: { $ref: "#/components/schemas/FundPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}:
    put:
      tags: [Funds]
      operationId: registerFund
      summary: Register a fund
      description: The next steps are to propose its terms, have a second person approve them, and open it.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/FundParticulars" } }
      responses:
        "200":
          description: The fund
          content:
            application/json: { schema: { $ref: "#/components/schemas/Fund" } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Funds]
      operationId: getFund
      summary: Read a fund
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: The fund
          content:
            application/json: { schema: { $ref: "#/components/schemas/Fund" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/particulars:
    put:
      tags: [Funds]
      operationId: correctFund
      summary: Correct a fund's particulars
      description: Once the fund is open, only `name`, `registrar` and `tableName` can change.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/FundParticulars" } }
      responses:
        "200":
          description: The fund
          content:
            application/json: { schema: { $ref: "#/components/schemas/Fund" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/templates:
    get:
      tags: [Terms]
      operationId: listTemplates
      summary: List the bundled terms templates
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      responses:
        "200":
          description: The templates
          content:
            application/json: { schema: { $ref: "#/components/schemas/TemplateList" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/templates/{template}:
    get:
      tags: [Terms]
      operationId: getTemplate
      summary: Read a template as YAML
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - { name: template, in: path, required: true, schema: { type: string }, example: bond-fof }
      responses:
        "200":
          description: The template
          content:
            application/yaml;charset=UTF-8: { schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/terms-schema:
    get:
      tags: [Terms]
      operationId: getTermsSchema
      summary: Read the JSON Schema that terms must satisfy
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      responses:
        "200":
          description: The schema
          content:
            application/json: { schema: { type: object } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/terms:
    post:
      tags: [Terms]
      operationId: proposeTerms
      summary: Propose a version of the fund's terms
      description: >-
        The body is YAML or JSON. It is either whole terms, or `extends: TEMPLATE` and the terms that differ.
        A version has no effect until someone else approves it.
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - name: effectiveFrom
          in: query
          description: The first day that it governs. The default is the fund's effective date.
          schema: { type: string, format: date }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/idempotencyKey"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The version
          content:
            application/json: { schema: { $ref: "#/components/schemas/TermsVersion" } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Terms]
      operationId: listTerms
      summary: List the versions of the fund's terms
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Versions in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/TermsPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/terms-draft:
    put:
      tags: [TermsDrafts]
      operationId: putTermsDraft
      summary: Keep the caller's unfinished terms
      description: >-
        Each person has one draft for a fund. It is not checked, and governs nothing.
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/TermsDraft" } }
      responses:
        "200":
          description: The draft
          content:
            application/json: { schema: { $ref: "#/components/schemas/TermsDraft" } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [TermsDrafts]
      operationId: getTermsDraft
      summary: Read the caller's unfinished terms
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: The draft
          content:
            application/json: { schema: { $ref: "#/components/schemas/TermsDraft" } }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [TermsDrafts]
      operationId: discardTermsDraft
      summary: Discard the caller's unfinished terms
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: Whether there were any
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/template-update:
    get:
      tags: [Terms]
      operationId: getTemplateUpdate
      summary: Show what this release's template and rule packs would change in the fund's latest approved terms
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: The changes, of which there are none if the terms are up to date
          content:
            application/json: { schema: { $ref: "#/components/schemas/TemplateUpdate" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Terms]
      operationId: proposeTemplateUpdate
      summary: Propose the fund's own terms again, on this release's template
      description: The version has no effect until someone else approves it. A repeat gives the same version.
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - name: effectiveFrom
          in: query
          description: The default is the first day that is not closed, and that the latest approved terms govern.
          schema: { type: string, format: date }
      responses:
        "200":
          description: The version
          content:
            application/json: { schema: { $ref: "#/components/schemas/TermsVersion" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/template-updates:
    get:
      tags: [Terms]
      operationId: listTemplateUpdates
      summary: List the funds whose terms this release's templates would change
      description: Funds that have ended are left out. A page may be short or empty although another follows.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By code
          content:
            application/json: { schema: { $ref: "#/components/schemas/TemplateUpdatePage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/terms/{version}/approval:
    put:
      tags: [Terms]
      operationId: approveTerms
      summary: Approve a version that someone else proposed
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: version, in: path, required: true, schema: { type: integer } }
      responses:
        "200":
          description: The approved version
          content:
            application/json: { schema: { $ref: "#/components/schemas/TermsVersion" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/calendars:
    get:
      tags: [Calendars]
      operationId: listCalendars
      summary: List the calendars, their years, and the years that need attention
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      responses:
        "200":
          description: The calendars
          content:
            application/json: { schema: { $ref: "#/components/schemas/CalendarList" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/calendars/{calendar}/years/{year}:
    put:
      tags: [Calendars]
      operationId: addCalendarYear
      summary: Load a year
      description: >-
        The first load of a year after 2026 replaces the bundled days, and confirms a provisional year.
        After that, other days are refused with calendar-year-differs.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/calendar"
        - $ref: "#/components/parameters/year"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/CalendarYear" } }
      responses:
        "200":
          description: The year
          content:
            application/json: { schema: { $ref: "#/components/schemas/CalendarYear" } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Calendars]
      operationId: getCalendarYear
      summary: Read a year, with its sudden closures
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/calendar"
        - $ref: "#/components/parameters/year"
      responses:
        "200":
          description: The year
          content:
            application/json: { schema: { $ref: "#/components/schemas/CalendarYear" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/calendars/{calendar}/years/{year}/confirmation:
    put:
      tags: [Calendars]
      operationId: confirmCalendarYear
      summary: Confirm a provisional year as it is
      description: A year that is not provisional stays as it is. To confirm one with other days, load it.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/calendar"
        - $ref: "#/components/parameters/year"
      responses:
        "200":
          description: The year
          content:
            application/json: { schema: { $ref: "#/components/schemas/CalendarYear" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/calendars/{calendar}/days/{date}:
    put:
      tags: [Calendars]
      operationId: changeCalendarDay
      summary: Record a sudden closure, or reopen a day
      description: Days that a fund has already closed stay as they are. Stock Connect shuts with either of its markets.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/calendar"
        - $ref: "#/components/parameters/date"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/CalendarChange" } }
      responses:
        "200":
          description: The day
          content:
            application/json: { schema: { $ref: "#/components/schemas/CalendarDay" } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Calendars]
      operationId: getCalendarDay
      summary: Ask whether a day is open
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/calendar"
        - $ref: "#/components/parameters/date"
      responses:
        "200":
          description: The day
          content:
            application/json: { schema: { $ref: "#/components/schemas/CalendarDay" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/market/inputs/{kind}:
    post:
      tags: [Market]
      operationId: importMarketFile
      summary: Import securities, prices, FX rates, corporate actions or index levels for all funds
      x-roles: [accountant, service, admin]
      parameters:
        - { name: kind, in: path, required: true, schema: { type: string, enum: [securities, prices, fx, actions, indices] } }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/idempotencyKey"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/source"
        - $ref: "#/components/parameters/confirm"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What the file added
          content:
            application/json: { schema: { $ref: "#/components/schemas/Receipt" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/market/rows/{kind}:
    get:
      tags: [InputRows]
      operationId: listMarketRows
      summary: List the stored rows of the shared data
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - { name: kind, in: path, required: true, schema: { type: string, enum: [securities, prices, fx, actions, indices] } }
        - $ref: "#/components/parameters/rowKey"
        - $ref: "#/components/parameters/rowImport"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: In order of their keys
          content:
            application/json: { schema: { $ref: "#/components/schemas/InputRowPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/market/rows/{kind}/corrections:
    post:
      tags: [InputRows]
      operationId: correctMarketRow
      summary: Replace or remove one shared row that is dated after every fund's last close
      description: >-
        The new row is checked and kept as an import of its own. A row that a close may have used is refused with `day-
        closed`, and one that is no longer as it was listed with `row-changed`.
      x-roles: [accountant, admin]
      parameters:
        - { name: kind, in: path, required: true, schema: { type: string, enum: [securities, prices, fx, actions, indices] } }
        - $ref: "#/components/parameters/idempotencyKey"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/RowCorrection" } }
      responses:
        "200":
          description: What was added in its place
          content:
            application/json: { schema: { $ref: "#/components/schemas/Receipt" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/rows/{kind}:
    get:
      tags: [InputRows]
      operationId: listFundRows
      summary: List the stored rows that a fund reads, its own and the shared ones
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: kind, in: path, required: true, schema: { type: string, enum: [securities, prices, fx, actions, indices, events, trades, registrar, payments] } }
        - $ref: "#/components/parameters/rowKey"
        - $ref: "#/components/parameters/rowImport"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: In order of their keys
          content:
            application/json: { schema: { $ref: "#/components/schemas/InputRowPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/rows/{kind}/corrections:
    post:
      tags: [InputRows]
      operationId: correctFundRow
      summary: Replace or remove one of a fund's own rows that is dated after its last close
      description: >-
        The new row is checked and kept as an import of its own. A row that a close may have used is refused with `day-
        closed`, and one that is no longer as it was listed with `row-changed`.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: kind, in: path, required: true, schema: { type: string, enum: [securities, prices, fx, actions, indices, events, trades, registrar, payments] } }
        - $ref: "#/components/parameters/idempotencyKey"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/RowCorrection" } }
      responses:
        "200":
          description: What was added in its place
          content:
            application/json: { schema: { $ref: "#/components/schemas/Receipt" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/market/imports:
    get:
      tags: [Market]
      operationId: listMarketImports
      summary: List the market files kept
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/importKind"
        - $ref: "#/components/parameters/newestFirst"
      responses:
        "200":
          description: Files in order of arrival
          content:
            application/json: { schema: { $ref: "#/components/schemas/ImportPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/market/imports/{number}:
    get:
      tags: [Market]
      operationId: getMarketImport
      summary: Read what is known of a market file
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The import
          content:
            application/json: { schema: { $ref: "#/components/schemas/Import" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/market/imports/{number}/file:
    get:
      tags: [Market]
      operationId: getMarketFile
      summary: Download a market file as it was sent
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The original bytes
          content:
            application/octet-stream: { schema: { type: string, format: binary } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/market/imports/{number}/withdrawal:
    put:
      tags: [Market]
      operationId: withdrawMarketImport
      summary: Take back a market file's rows that are dated after every fund's last close
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Withdrawal" } }
      responses:
        "200":
          description: The withdrawn import
          content:
            application/json: { schema: { $ref: "#/components/schemas/Import" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/inputs/{kind}:
    post:
      tags: [Inputs]
      operationId: importFundFile
      summary: Import a file for one fund
      description: >-
        Any table or price file of `docs/files.md`. Market data sent here serves this fund alone, and may add to the
        shared data but not contradict it. A registrar may send only `registrar`.
      x-roles: [accountant, service, registrar, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - name: kind
          in: path
          required: true
          schema: { type: string, enum: [securities, prices, fx, actions, indices, events, trades, registrar, payments] }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/idempotencyKey"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/source"
        - $ref: "#/components/parameters/confirm"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What the file added
          content:
            application/json: { schema: { $ref: "#/components/schemas/Receipt" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/imports:
    get:
      tags: [Inputs]
      operationId: listFundImports
      summary: List the files kept for a fund
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/importKind"
        - $ref: "#/components/parameters/newestFirst"
      responses:
        "200":
          description: Files in order of arrival
          content:
            application/json: { schema: { $ref: "#/components/schemas/ImportPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/imports/{number}:
    get:
      tags: [Inputs]
      operationId: getFundImport
      summary: Read what is known of a fund's file
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The import
          content:
            application/json: { schema: { $ref: "#/components/schemas/Import" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/imports/{number}/file:
    get:
      tags: [Inputs]
      operationId: getFundFile
      summary: Download a file as it was sent
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The original bytes
          content:
            application/octet-stream: { schema: { type: string, format: binary } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/imports/{number}/withdrawal:
    put:
      tags: [Inputs]
      operationId: withdrawFundImport
      summary: Take back a file's rows that are dated after the fund's last close
      description: This is how a wrong row is corrected before it is used. The file itself is kept.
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
          description: The withdrawn import
          content:
            application/json: { schema: { $ref: "#/components/schemas/Import" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/securities:
    get:
      tags: [Inputs]
      operationId: listSecurities
      summary: List the securities that the fund can use, its own and the shared ones
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Securities by code
          content:
            application/json: { schema: { $ref: "#/components/schemas/SecurityPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/opening:
    put:
      tags: [Opening]
      operationId: openFund
      summary: Open the fund's books from opening balances or from a manager's 估值表
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - name: date
          in: query
          description: The day whose end the file shows. A 估值表 states its own, which must then be the same.
          schema: { type: string, format: date }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The opening
          content:
            application/json: { schema: { $ref: "#/components/schemas/Opening" } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Opening]
      operationId: getOpening
      summary: Read the opening, with the accounts that are carried at their balances
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: The opening
          content:
            application/json: { schema: { $ref: "#/components/schemas/Opening" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/opening/draft:
    put:
      tags: [OpeningDrafts]
      operationId: draftOpening
      summary: Keep a file as the draft of the opening, and show the books that it would give
      description: >-
        It takes what `openFund` takes, books nothing, and replaces an earlier draft.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: date, in: query, description: The day whose end the file shows, schema: { type: string, format: date } }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The draft
          content:
            application/json: { schema: { $ref: "#/components/schemas/OpeningDraft" } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [OpeningDrafts]
      operationId: getOpeningDraft
      summary: Read the draft, worked out on the present terms, details and prices
      x-roles: [accountant, supervisor, settlement-clerk, auditor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: The draft
          content:
            application/json: { schema: { $ref: "#/components/schemas/OpeningDraft" } }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [OpeningDrafts]
      operationId: discardOpeningDraft
      summary: Discard the draft and its details
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: Whether there was either
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/opening/draft/file:
    get:
      tags: [OpeningDrafts]
      operationId: getOpeningDraftFile
      summary: Download the draft's file
      x-roles: [accountant, supervisor, settlement-clerk, auditor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: The file as it was sent
          content:
            application/octet-stream: { schema: { type: string, format: binary } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/opening/draft/lines:
    put:
      tags: [OpeningDrafts]
      operationId: putOpeningLine
      summary: Replace what the details give about one line of the draft's 估值表
      description: >-
        Details that do not fit the table are refused, unless the draft had problems already.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/OpeningLineDetails" } }
      responses:
        "200":
          description: The draft
          content:
            application/json: { schema: { $ref: "#/components/schemas/OpeningDraft" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/opening/draft/submission:
    put:
      tags: [OpeningDrafts]
      operationId: submitOpening
      summary: Submit the draft for approval
      description: >-
        Any later change in what it would book makes it a draft again.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: digest, in: query, required: true, description: That of the draft which was read, schema: { type: string } }
        - { name: assumptionsChecked, in: query, description: The approval then records every assumption as confirmed by the sender, schema: { type: boolean, default: false } }
      responses:
        "200":
          description: The draft
          content:
            application/json: { schema: { $ref: "#/components/schemas/OpeningDraft" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/opening/draft/return:
    put:
      tags: [OpeningDrafts]
      operationId: returnOpening
      summary: Send a submitted draft back, or take it back
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Withdrawal" } }
      responses:
        "200":
          description: The draft
          content:
            application/json: { schema: { $ref: "#/components/schemas/OpeningDraft" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/opening/draft/approval:
    put:
      tags: [OpeningDrafts]
      operationId: approveOpening
      summary: Approve a draft that someone else submitted, which opens the books
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: digest, in: query, required: true, description: That of the draft which was read, schema: { type: string } }
      responses:
        "200":
          description: The opening
          content:
            application/json: { schema: { $ref: "#/components/schemas/Opening" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/opening/details:
    put:
      tags: [Takeovers]
      operationId: putOpeningDetails
      summary: Send the due dates, rates and terms that a 估值表 lacks, before the table
      description: >-
        A later file replaces it until the fund is open. Its rows are set against the table when the table opens the fund.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: How many rows were read
          content:
            application/json: { schema: { $ref: "#/components/schemas/Receipt" } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Takeovers]
      operationId: getOpeningDetails
      summary: Read the details that the takeover used, with what it assumed
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: A file that `putOpeningDetails` takes
          content:
            text/csv;charset=UTF-8: { schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/opening/details/draft:
    post:
      tags: [Takeovers]
      operationId: draftOpeningDetails
      summary: Get the details file of a 估值表 filled in, storing nothing
      description: >-
        The body is the table. The draft has what an earlier details file gave, and the usual terms for the rest.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: A file that `putOpeningDetails` takes
          content:
            text/csv;charset=UTF-8: { schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/opening/assumptions:
    get:
      tags: [Takeovers]
      operationId: listAssumptions
      summary: List what the takeover had to assume
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: In order
          content:
            application/json: { schema: { $ref: "#/components/schemas/AssumptionPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/opening/assumptions/{number}/confirmation:
    put:
      tags: [Takeovers]
      operationId: confirmAssumption
      summary: Confirm that an assumption was checked
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The assumption
          content:
            application/json: { schema: { $ref: "#/components/schemas/Assumption" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/past-navs:
    post:
      tags: [PastNavs]
      operationId: importPastNavs
      summary: Import the NAVs that were published before the opening
      description: >-
        The fund must be open. A later row replaces the one of its date and class.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What was stored
          content:
            application/json: { schema: { $ref: "#/components/schemas/Receipt" } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [PastNavs]
      operationId: listPastNavs
      summary: List the NAVs that were published before the opening
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By date and class
          content:
            application/json: { schema: { $ref: "#/components/schemas/PastNavPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/closes:
    post:
      tags: [Closes]
      operationId: startCloses
      summary: Start the closes of many funds at once
      description: >-
        Each fund closes by itself, as with `startClose`. A fund whose running close already reaches the date keeps that
        one, so a repeat starts nothing twice.
      x-roles: [accountant, service, admin]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/BulkCloseRequest" } }
      responses:
        "202":
          description: A close for each fund that is open and not closed that far; poll each
          content:
            application/json: { schema: { $ref: "#/components/schemas/StartedCloses" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/closes:
    post:
      tags: [Closes]
      operationId: startClose
      summary: Close every valuation day through a date
      description: >-
        Days close in order, each whole or not at all. If one is refused, the days before it stay closed, and the
        close is `failed` with the problem. Days that are already closed are left alone.
      x-roles: [accountant, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/idempotencyKey"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/CloseRequest" } }
      responses:
        "202":
          description: The close; poll it until it is no longer running
          content:
            application/json: { schema: { $ref: "#/components/schemas/Close" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/closes/{number}:
    get:
      tags: [Closes]
      operationId: getClose
      summary: Follow a close
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The close
          content:
            application/json: { schema: { $ref: "#/components/schemas/Close" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/days:
    get:
      tags: [Days]
      operationId: listDays
      summary: List closed days with their NAVs, published or not
      description: The opening day is the first.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Days in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/DayPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/days/{date}:
    get:
      tags: [Days]
      operationId: getDay
      summary: Read a closed day's valuation
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
        - $ref: "#/components/parameters/knownAt"
      responses:
        "200":
          description: The valuation
          content:
            application/json: { schema: { $ref: "#/components/schemas/Valuation" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/days/{date}/table:
    get:
      tags: [Days]
      operationId: getValuationTable
      summary: Download our 估值表
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
      responses:
        "200":
          description: An .xlsx workbook
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: { schema: { type: string, format: binary } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/days/{date}/figures/{figure}:
    get:
      tags: [Days]
      operationId: explainFigure
      summary: Open a figure to its working, vouchers, inputs and clauses
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
        - name: figure
          in: path
          required: true
          description: >-
            `net-assets`; `class:A` for a class's net assets, units, NAVs and distributable profit;
            `holding:600519.SH`; or an account such as `2206` or `2206.01:management`.
          schema: { type: string }
      responses:
        "200":
          description: Where the figure comes from
          content:
            application/json: { schema: { $ref: "#/components/schemas/Explanation" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/vouchers:
    get:
      tags: [Ledger]
      operationId: listVouchers
      summary: List vouchers (凭证)
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Vouchers in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/VoucherPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/trial-balance:
    get:
      tags: [Ledger]
      operationId: getTrialBalance
      summary: Read the trial balance (科目余额表) for a period
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
      responses:
        "200":
          description: The trial balance
          content:
            application/json: { schema: { $ref: "#/components/schemas/TrialBalance" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/accounts/{account}/entries:
    get:
      tags: [Ledger]
      operationId: listEntries
      summary: Read an account's detail (明细账) with its running balance
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - name: account
          in: path
          required: true
          description: "`1102`, `1102.01` or `1102.01:600519.SH`"
          schema: { type: string }
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Entries in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/EntryPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/ledger.beancount:
    get:
      tags: [Ledger]
      operationId: exportLedger
      summary: Export the ledger as a Beancount file
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/to"
      responses:
        "200":
          description: The ledger from the opening on
          content:
            text/plain;charset=UTF-8: { schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/manager-navs:
    post:
      tags: [Reviews]
      operationId: reviewNavs
      summary: Review the manager's unit NAVs
      description: A table or JSON array with `date`, `class` and `nav`. It gives one review for each day in it.
      x-roles: [accountant, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/idempotencyKey"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: One review for each day
          content:
            application/json: { schema: { $ref: "#/components/schemas/ReviewPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/days/{date}/manager-table:
    post:
      tags: [Reviews]
      operationId: reviewTable
      summary: Review the manager's 估值表 line by line
      x-roles: [accountant, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/idempotencyKey"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The review
          content:
            application/json: { schema: { $ref: "#/components/schemas/Review" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/reviews:
    get:
      tags: [Reviews]
      operationId: listReviews
      summary: List reviews
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Reviews by day and number
          content:
            application/json: { schema: { $ref: "#/components/schemas/ReviewPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/days/{date}/publication:
    put:
      tags: [Publications]
      operationId: publishDay
      summary: Sign off an agreed review, or publish the manager's figures as disputed
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/PublicationRequest" } }
      responses:
        "200":
          description: The publication
          content:
            application/json: { schema: { $ref: "#/components/schemas/Publication" } }
        default: { $ref: "#/components/responses/Problem" }
    get:
      tags: [Publications]
      operationId: getPublication
      summary: Read who published a day, and why
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
      responses:
        "200":
          description: The publication
          content:
            application/json: { schema: { $ref: "#/components/schemas/Publication" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/published-navs:
    get:
      tags: [Publications]
      operationId: listPublishedNavs
      summary: List published NAVs
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, portal, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Published days in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/PublishedDayPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/movements/{ref}:
    put:
      tags: [Movements]
      operationId: putMovement
      summary: Take cash that moved at the bank, and book it unless the books have it
      description: >-
        A repeat changes nothing. It is booked on its date, or on the first day that is not closed.
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: ref, in: path, required: true, schema: { type: string, maxLength: 64 } }
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Movement" } }
      responses:
        "200":
          description: What became of it
          content:
            application/json: { schema: { $ref: "#/components/schemas/MovementReceipt" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/bank-accounts/{currency}:
    put:
      tags: [Movements]
      operationId: putBankAccount
      summary: Take which days of a custody account the bank's statements cover, and their balances
      description: >-
        It follows the movements that those statements hold. A closed day whose balance differs from the ledger's becomes a break.
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: currency, in: path, required: true, schema: { type: string, pattern: "^[A-Z]{3}$" } }
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/BankAccount" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/open-items:
    get:
      tags: [OpenItems]
      operationId: listOpenItems
      summary: List the fund's open items by age
      description: >-
        They are those of the last close, with what has been imported and what the bank has reported since.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Oldest first
          content:
            application/json: { schema: { $ref: "#/components/schemas/OpenItemPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/deliveries:
    get:
      tags: [Deliveries]
      operationId: listDeliveries
      summary: List what other services have not yet taken
      description: Messages go in order, so the first one holds up the rest. It is tried again every few seconds.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
        - name: receiver
          in: query
          description: Only those for this service
          schema: { type: string, enum: [compliance, instruction, distribution] }
      responses:
        "200":
          description: Messages in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/DeliveryPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/people/{id}:
    get:
      tags: [Audit]
      operationId: getPerson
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
  /valuation/v1/funds/{fund}/audit:
    get:
      tags: [Audit]
      operationId: listFundAudit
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
  /valuation/v1/funds/{fund}/audit/verification:
    get:
      tags: [Audit]
      operationId: verifyFundAudit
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
  /valuation/v1/audit:
    get:
      tags: [Audit]
      operationId: listSharedAudit
      summary: List the audit trail of calendars and shared market data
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
  /valuation/v1/audit/verification:
    get:
      tags: [Audit]
      operationId: verifySharedAudit
      summary: Recompute the hash chain of calendars and shared market data
      x-roles: [accountant, supervisor, auditor, admin]
      responses:
        "200":
          description: The result
          content:
            application/json: { schema: { $ref: "#/components/schemas/AuditVerification" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/register-days/{date}:
    put:
      tags: [RegisterDays]
      operationId: putRegisterDay
      summary: Take the register's answer for a day that is being closed
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/RegisterDay" } }
      responses:
        "200":
          description: Whether it was awaited
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/adjustments:
    get:
      tags: [Adjustments]
      operationId: listAdjustments
      summary: List adjustments
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: In order of proposal
          content:
            application/json: { schema: { $ref: "#/components/schemas/AdjustmentPage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Adjustments]
      operationId: proposeAdjustment
      summary: Propose a voucher, a price, a suspension, a NAV or a side pocket
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/idempotencyKey"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/AdjustmentRequest" } }
      responses:
        "200":
          description: The adjustment, not yet approved
          content:
            application/json: { schema: { $ref: "#/components/schemas/Adjustment" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/adjustments/vouchers:
    post:
      tags: [Adjustments]
      operationId: proposeVouchers
      summary: Propose the manual vouchers of a file
      description: >-
        The columns are `date`, `ref`, `account`, `debit`, `credit` and `reason`, with a row for each line. Each voucher
        waits for its approval. One whose date and `ref` are already stored is not proposed again.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The file's vouchers, as they are stored
          content:
            application/json: { schema: { $ref: "#/components/schemas/AdjustmentPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/voucher-accounts:
    get:
      tags: [VoucherAccounts]
      operationId: listVoucherAccounts
      summary: List the accounts that a manual voucher may touch
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: The chart's and the fund's own, with their balances at the last close
          content:
            application/json: { schema: { $ref: "#/components/schemas/BalanceList" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/adjustment-previews:
    post:
      tags: [AdjustmentPreviews]
      operationId: tryAdjustment
      summary: Work out what an adjustment would change before proposing it, storing nothing
      description: >-
        It works out the first close that the adjustment bears on, with and without it, from the inputs as they now
        stand.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/AdjustmentRequest" } }
      responses:
        "200":
          description: The close with it and without it
          content:
            application/json: { schema: { $ref: "#/components/schemas/AdjustmentEffect" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/adjustments/{number}/preview:
    get:
      tags: [AdjustmentPreviews]
      operationId: previewAdjustment
      summary: Work out what approving an adjustment would change, storing nothing
      description: >-
        It works out the first close that the adjustment bears on, with and without it, from the inputs as they now
        stand. One that is approved already is refused with `already-approved`.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The close with it and without it
          content:
            application/json: { schema: { $ref: "#/components/schemas/AdjustmentEffect" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/adjustments/{number}/withdrawal:
    put:
      tags: [Adjustments]
      operationId: withdrawAdjustment
      summary: Take back or send back an adjustment that is not approved
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Withdrawal" } }
      responses:
        "200":
          description: The adjustment, which can no longer be approved
          content:
            application/json: { schema: { $ref: "#/components/schemas/Adjustment" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/adjustments/{number}/approval:
    put:
      tags: [Adjustments]
      operationId: approveAdjustment
      summary: Approve someone else's adjustment of a day that is not closed
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The adjustment
          content:
            application/json: { schema: { $ref: "#/components/schemas/Adjustment" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/restatements:
    get:
      tags: [Restatements]
      operationId: listRestatements
      summary: List restatements
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: In order; only those applied have their outcome
          content:
            application/json: { schema: { $ref: "#/components/schemas/RestatementPage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Restatements]
      operationId: draftRestatement
      summary: Draft a correction of closed days
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/idempotencyKey"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/RestatementRequest" } }
      responses:
        "200":
          description: The draft
          content:
            application/json: { schema: { $ref: "#/components/schemas/Restatement" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/restatements/{number}/inputs/{corrected}:
    post:
      tags: [Restatements]
      operationId: addCorrection
      summary: Add a file of late or corrected rows to a draft
      description: >-
        A row replaces the one with its natural key.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
        - $ref: "#/components/parameters/corrected"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The draft
          content:
            application/json: { schema: { $ref: "#/components/schemas/Restatement" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/restatements/{number}:
    get:
      tags: [Restatements]
      operationId: previewRestatement
      summary: Work out what a draft would change, storing nothing
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: With its outcome
          content:
            application/json: { schema: { $ref: "#/components/schemas/Restatement" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/restatements/{number}/approval:
    put:
      tags: [Restatements]
      operationId: applyRestatement
      summary: Apply someone else's draft
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: With its outcome
          content:
            application/json: { schema: { $ref: "#/components/schemas/Restatement" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/days/{date}/reconciliations/{party}/{subject}:
    post:
      tags: [Breaks]
      operationId: reconcile
      summary: Compare another party's trades, cash or holdings of a day with ours
      description: >-
        A manager may send only its own.
      x-roles: [accountant, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/date"
        - $ref: "#/components/parameters/party"
        - $ref: "#/components/parameters/subject"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/source"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The breaks that it opened, changed or cleared
          content:
            application/json: { schema: { $ref: "#/components/schemas/BreakPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/breaks:
    get:
      tags: [Breaks]
      operationId: listBreaks
      summary: List reconciliation breaks
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/onlyOpen"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: In order of opening
          content:
            application/json: { schema: { $ref: "#/components/schemas/BreakPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/breaks/{number}/owner:
    put:
      tags: [Breaks]
      operationId: assignBreak
      summary: Give a break an owner
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/BreakOwner" } }
      responses:
        "200":
          description: The break
          content:
            application/json: { schema: { $ref: "#/components/schemas/Break" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/breaks/{number}/resolution:
    put:
      tags: [Breaks]
      operationId: resolveBreak
      summary: Resolve a break, saying how
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Withdrawal" } }
      responses:
        "200":
          description: The break
          content:
            application/json: { schema: { $ref: "#/components/schemas/Break" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/statements/{period}:
    get:
      tags: [Statements]
      operationId: getStatements
      summary: Read a period's statements
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/period"
      responses:
        "200":
          description: The statements
          content:
            application/json: { schema: { $ref: "#/components/schemas/Statements" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/statements/{period}/growth:
    get:
      tags: [Statements]
      operationId: getGrowth
      summary: Read each class's growth and the benchmark's return, day by day through a period
      description: Each figure runs from the period's start, with dividends reinvested, as in the statements.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/period"
      responses:
        "200":
          description: The days in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/Growth" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/statements/{period}/workbook:
    get:
      tags: [Statements]
      operationId: getStatementsWorkbook
      summary: Download a period's statements
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/period"
      responses:
        "200":
          description: One sheet for each
          content:
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": { schema: { type: string, format: binary } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/funds/{fund}/statements/{period}/check:
    post:
      tags: [Statements]
      operationId: checkStatements
      summary: Check the manager's statements line by line
      description: >-
        A table with `item` (our name or code), `amount` and optionally `statement`.
      x-roles: [accountant, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/period"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: Each line on both sides
          content:
            application/json: { schema: { $ref: "#/components/schemas/StatementCheck" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/board:
    get:
      tags: [Board]
      operationId: listFundDays
      summary: List how far each fund is through a day
      description: >-
        Without a date, each fund's own day: that of a close that is running or has failed, else the latest up to today
        that has prices and is not closed, else its last close. A fund that was terminated or handed over is listed only
        for a day that it closed, or while a close or a message of its own is unfinished.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/onDay"
        - { name: ended, in: query, description: Also list every fund that has ended, schema: { type: boolean, default: false } }
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By code
          content:
            application/json: { schema: { $ref: "#/components/schemas/FundDayPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/deliveries/retry:
    post:
      tags: [Deliveries]
      operationId: retryDeliveries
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

  /valuation/v1/mappings:
    get:
      tags: [Intake]
      operationId: listMappings
      summary: List the saved column mappings
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By source
          content:
            application/json: { schema: { $ref: "#/components/schemas/SavedMappingPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/mappings/{source}:
    put:
      tags: [Intake]
      operationId: saveMapping
      summary: Save how one source's trades, holdings, prices, rates, corporate actions or bank statements are read
      description: >-
        YAML or JSON, as `docs/mappings.md` describes.
      x-roles: [accountant, admin]
      parameters:
        - { name: source, in: path, required: true, schema: { type: string, maxLength: 64 } }
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: It, in place of any earlier one
          content:
            application/json: { schema: { $ref: "#/components/schemas/SavedMapping" } }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      tags: [Intake]
      operationId: deleteMapping
      summary: Stop reading a source's files by its mapping
      description: What was imported through it stays as it is.
      x-roles: [accountant, admin]
      parameters:
        - { name: source, in: path, required: true, schema: { type: string, maxLength: 64 } }
      responses:
        "200":
          description: The mapping that it was
          content:
            application/json: { schema: { $ref: "#/components/schemas/SavedMapping" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/market/originals:
    post:
      tags: [Intake]
      operationId: keepOriginal
      summary: Keep a registrar's file, whose funds' parts are sent apart
      description: >-
        The body is the file in gzip, and is kept so. The hash is that of the file itself.
      x-roles: [accountant, service, admin]
      parameters:
        - $ref: "#/components/parameters/fileName"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The import that keeps it; the earlier one, for a repeat
          content:
            application/json: { schema: { $ref: "#/components/schemas/Import" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/inbox:
    get:
      tags: [Inbox]
      operationId: listInboxItems
      summary: List the files that were refused, or wait for something
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Oldest first
          content:
            application/json: { schema: { $ref: "#/components/schemas/InboxItemPage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Inbox]
      operationId: reportFiles
      summary: Say what became of some files
      description: >-
        What is said of a path replaces all that was said of it before. A file that is taken also clears an earlier one
        of the same name and fund, and counts as having come for its days.
      x-roles: [accountant, settlement-clerk, service, admin]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/FileReports" } }
      responses:
        "200":
          description: How many items there are now
          content:
            application/json: { schema: { $ref: "#/components/schemas/InboxCount" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/inbox/{number}:
    delete:
      tags: [Inbox]
      operationId: dismissInboxItem
      summary: Take a file off the list without importing it
      x-roles: [accountant, settlement-clerk, admin]
      parameters:
        - { name: number, in: path, required: true, schema: { type: integer, format: int64 } }
      responses:
        "200":
          description: How many items are left
          content:
            application/json: { schema: { $ref: "#/components/schemas/InboxCount" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/missing-files:
    get:
      tags: [Inbox]
      operationId: listMissingFiles
      summary: List the expected files that have not come
      description: >-
        Without a date, each fund's next valuation day if that has begun, and otherwise its last close. The limit counts
        funds, so a page may have more items or fewer.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/onDay"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By fund
          content:
            application/json: { schema: { $ref: "#/components/schemas/MissingFilePage" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/registrar-routing:
    get:
      tags: [Intake]
      operationId: getRegistrarRouting
      summary: Tell which class each of the registrar's codes is
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - { name: date, in: query, description: "Of the terms. The default is the day after each fund's last close.", schema: { type: string, format: date } }
        - { name: fund, in: query, description: Only this one, schema: { type: string, maxLength: 64 } }
      responses:
        "200":
          description: For the funds that are open
          content:
            application/json: { schema: { $ref: "#/components/schemas/RegistrarRouting" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/tasks:
    get:
      tags: [ValuationTasks]
      operationId: listValuationTasks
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
  /valuation/v1/search:
    get:
      tags: [ValuationSearch]
      operationId: searchValuation
      summary: Find funds, who holds a security, and who deals with a party
      description: >-
        Funds by code, name, manager or registrar; holdings at each fund's last close, by the security's code or name (`holding`) or by its `issuer`; and counterparties of trades and deals. A registrar finds only funds.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, registrar, admin]
      parameters:
        - { name: q, in: query, required: true, description: "Plain text, found anywhere in a field, whatever its case and width. No character is a wildcard", schema: { type: string, maxLength: 100 } }
        - { name: kind, in: query, description: Only this MatchKind, schema: { type: string } }
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By fund
          content:
            application/json: { schema: { $ref: "#/components/schemas/MatchPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/unsigned-navs:
    get:
      tags: [SignOffs]
      operationId: listUnsignedNavs
      summary: List the days that are reviewed and not published
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - { name: q, in: query, description: "Only the funds that have any of these words in their code, name or manager", schema: { type: string, maxLength: 2000 } }
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By fund and day
          content:
            application/json: { schema: { $ref: "#/components/schemas/UnsignedNavPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/sign-offs:
    post:
      tags: [SignOffs]
      operationId: startSignOff
      summary: Sign off and publish many days
      description: >-
        Each day is published by itself, and only on the review that is named. It is refused if that review is not the
        day's latest, finds any difference or is older than a restatement, or if the day was ever published as disputed.
        The same reviews from the same user are the same sign-off, and only those that were refused are tried again.
      x-roles: [accountant, admin]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/SignOffRequest" } }
      responses:
        "202":
          description: It has begun; poll it
          content:
            application/json: { schema: { $ref: "#/components/schemas/SignOff" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/sign-offs/{id}:
    get:
      tags: [SignOffs]
      operationId: getSignOff
      summary: Show how far a sign-off is
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string, pattern: "^[0-9a-f]{1,64}$" } }
      responses:
        "200":
          description: Its counts
          content:
            application/json: { schema: { $ref: "#/components/schemas/SignOff" } }
        default: { $ref: "#/components/responses/Problem" }
  /valuation/v1/sign-offs/{id}/results:
    get:
      tags: [SignOffs]
      operationId: listSignOffResults
      summary: List what became of each day of a sign-off
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string, pattern: "^[0-9a-f]{1,64}$" } }
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By fund and day
          content:
            application/json: { schema: { $ref: "#/components/schemas/SignOffResultPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/record:
    get:
      tags: [ValuationRecord]
      operationId: listValuationTables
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

  /valuation/v1/funds/{fund}/record/{table}:
    get:
      tags: [ValuationRecord]
      operationId: readValuationTable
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

  /valuation/v1/funds/{fund}/disclosures:
    get:
      tags: [Disclosures]
      operationId: listDisclosures
      summary: List what was submitted
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Oldest first
          content:
            application/json: { schema: { $ref: "#/components/schemas/DisclosurePage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Disclosures]
      operationId: submitDisclosure
      summary: Check a report's figures, or advertised ones, against the books
      description: >-
        A table of `item`, `amount` and optionally `statement`. The same file with the same result is the same
        disclosure.
      x-roles: [accountant, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: period, in: query, description: "Such as 2026-03, 2026-Q1, 2026-H1, 2026, or 2026-01-05_2026-03-31", schema: { type: string, maxLength: 200 } }
        - { name: advertising, in: query, schema: { type: boolean, default: false } }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: With each line compared
          content:
            application/json: { schema: { $ref: "#/components/schemas/Disclosure" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/disclosures/{number}/opinion:
    put:
      tags: [Disclosures]
      operationId: issueOpinion
      summary: Issue the review opinion, or the list of differences
      description: >-
        Someone other than its sender issues it. It is refused if the books have changed since.
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: number, in: path, required: true, schema: { type: integer } }
      responses:
        "200":
          description: With its letter
          content:
            application/json: { schema: { $ref: "#/components/schemas/Disclosure" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/raising:
    put:
      tags: [LifeCycle]
      operationId: recordRaising
      summary: Check what was raised against the verification and the law
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/RaisingRequest" } }
      responses:
        "200":
          description: With each check
          content:
            application/json: { schema: { $ref: "#/components/schemas/Raising" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/raising/approval:
    put:
      tags: [LifeCycle]
      operationId: takeEffect
      summary: Open the books with what was raised
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: It has taken effect
          content:
            application/json: { schema: { $ref: "#/components/schemas/Raising" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/life:
    get:
      tags: [LifeCycle]
      operationId: getLife
      summary: Show a fund's stage, raising, resolutions, changes and liquidation
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: As it stands
          content:
            application/json: { schema: { $ref: "#/components/schemas/Life" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/resolutions:
    put:
      tags: [LifeCycle]
      operationId: putResolution
      summary: Take a resolution that the register has counted as passed
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/PassedResolution" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/party-changes:
    post:
      tags: [LifeCycle]
      operationId: proposePartyChange
      summary: Propose another manager or custodian
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/PartyChangeRequest" } }
      responses:
        "200":
          description: It waits for a second person
          content:
            application/json: { schema: { $ref: "#/components/schemas/PartyChange" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/party-changes/{number}/approval:
    put:
      tags: [LifeCycle]
      operationId: approvePartyChange
      summary: Change the party as of the last close
      description: >-
        It needs a holders' resolution. After a change of custodian no day is closed here.
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: number, in: path, required: true, schema: { type: integer } }
      responses:
        "200":
          description: It has happened
          content:
            application/json: { schema: { $ref: "#/components/schemas/PartyChange" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/handover:
    get:
      tags: [LifeCycle]
      operationId: getHandover
      summary: Write the last close as a file that another installation opens
      x-roles: [accountant, auditor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: JSON, which `PUT /opening` takes
          content:
            application/octet-stream: { schema: { type: string, format: binary } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/termination:
    put:
      tags: [Liquidation]
      operationId: proposeTermination
      summary: Propose to end ordinary dealing at the last close
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/TerminationRequest" } }
      responses:
        "200":
          description: It waits for a second person
          content:
            application/json: { schema: { $ref: "#/components/schemas/Liquidation" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/termination/approval:
    put:
      tags: [Liquidation]
      operationId: approveTermination
      summary: End ordinary dealing
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: The fund is in liquidation
          content:
            application/json: { schema: { $ref: "#/components/schemas/Liquidation" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/liquidation:
    put:
      tags: [Liquidation]
      operationId: planLiquidation
      summary: Draft who is paid what, once the fund has only cash
      x-roles: [accountant, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/LiquidationRequest" } }
      responses:
        "200":
          description: It waits for a second person
          content:
            application/json: { schema: { $ref: "#/components/schemas/Liquidation" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/liquidation/approval:
    put:
      tags: [Liquidation]
      operationId: approveLiquidation
      summary: Fix the payments
      x-roles: [accountant, supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: With a register, they are fixed once it has settled the lots
          content:
            application/json: { schema: { $ref: "#/components/schemas/Liquidation" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/funds/{fund}/liquidation/lot-fees:
    put:
      tags: [Liquidation]
      operationId: putLotFees
      summary: Take what the register's last lots came to
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/SettledLots" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }

  /valuation/v1/dry-runs:
    post:
      tags: [InputDryRuns]
      operationId: rehearseInputFiles
      summary: Try a file after some earlier ones, and store none of them
      description: >-
        Each step of the body is a line with a length in bytes, a space and a request's path with its query, and then
        a file of that length. Shared files come first. It takes the inputs of the market and of funds.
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
    year: { name: year, in: path, required: true, schema: { type: integer, minimum: 1990, maximum: 2100 } }
    calendar:
      name: calendar
      in: path
      required: true
      schema: { type: string, enum: [working, exchange, interbank, hong_kong, stock_connect, xetra] }
    from: { name: from, in: query, description: The first day wanted, schema: { type: string, format: date } }
    to: { name: to, in: query, description: The last day wanted, schema: { type: string, format: date } }
    knownAt: { name: knownAt, in: query, description: "As it was known at this time, such as 2026-03-04T09:00:00Z", schema: { type: string } }
    period: { name: period, in: path, required: true, description: "2026-03, 2026-Q1, 2026-H1 or 2026", schema: { type: string } }
    corrected: { name: corrected, in: path, required: true, schema: { type: string, enum: [prices, fx, actions, trades, events, registrar, payments] } }
    party: { name: party, in: path, required: true, schema: { type: string, enum: [manager, depository, broker] } }
    subject: { name: subject, in: path, required: true, schema: { type: string, enum: [trades, cash, holdings] } }
    onlyOpen: { name: open, in: query, description: Only those that are open, schema: { type: boolean, default: false } }
    onDay: { name: date, in: query, description: The day wanted, schema: { type: string, format: date } }
    rowKey: { name: key, in: query, description: "Only the rows of this security, currency, index or reference", schema: { type: string, maxLength: 200 } }
    rowImport: { name: number, in: query, description: "Only the rows from this import, which under a fund is one of its own", schema: { type: integer } }
    importKind: { name: kind, in: query, description: Only the files of this kind, schema: { type: string, maxLength: 200 } }
    newestFirst: { name: newestFirst, in: query, description: Start from the latest, schema: { type: boolean, default: false } }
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
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: A repeat with the same key gets the first answer
      schema: { type: string, minLength: 1, maxLength: 200 }
    dryRun:
      name: dryRun
      in: query
      description: Answers as it would, and stores nothing
      schema: { type: boolean, default: false }
    source:
      name: source
      in: query
      description: The saved mapping that reads the file. Without it, the one whose columns the file has.
      schema: { type: string, maxLength: 64 }
    confirm:
      name: confirm
      in: query
      description: Takes a price or a rate that is about 100 times the one before, which is otherwise refused as `price-scale`, a trade that is far from the last price or is a `possible-repeat`, closes that look adjusted, and a confirmation that is 0.5% or more off its NAV (`units-mismatch`)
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

    FundParticulars:
      type: object
      required: [name, manager, custodian, effectiveDate]
      properties:
        name: { type: string, minLength: 1, maxLength: 200 }
        manager: { type: string, minLength: 1, maxLength: 200 }
        custodian: { type: string, minLength: 1, maxLength: 200 }
        registrar: { type: string, minLength: 1, maxLength: 200 }
        effectiveDate: { type: string, format: date, description: The day the fund contract took effect }
        tableName:
          type: string
          minLength: 1
          maxLength: 200
          description: What the manager's 估值表 calls the fund, if not its name
    Fund:
      type: object
      required: [code, name, manager, custodian, effectiveDate]
      properties:
        code: { type: string }
        name: { type: string }
        manager: { type: string }
        custodian: { type: string }
        registrar: { type: string }
        effectiveDate: { type: string, format: date }
        tableName: { type: string }
        openingDate: { type: string, format: date }
        closedThrough: { type: string, format: date }
        terminatedOn: { type: string, format: date, description: "The last day of ordinary dealing, once it is being liquidated" }
        leftOn: { type: string, format: date, description: "The last day in our custody, once it is handed over" }
    FundPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Fund" } }
        next: { type: string }

    Template:
      type: object
      required: [name, title]
      properties:
        name: { type: string }
        title: { type: string }
    TermsDraft:
      type: object
      required: [source]
      properties:
        source: { type: string, minLength: 1, maxLength: 1000000, description: The text as it would be proposed }
        basedOn: { type: integer, minimum: 1, description: The version that the editing began from }
    TemplateList:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Template" } }
    TermsVersion:
      type: object
      required: [version, effectiveFrom, status, proposedBy, proposedAt, source, terms]
      properties:
        version: { type: integer }
        effectiveFrom: { type: string, format: date }
        status: { type: string, enum: [proposed, approved] }
        proposedBy: { type: string }
        proposedAt: { type: string, format: date-time }
        approvedBy: { type: string }
        approvedAt: { type: string, format: date-time }
        source: { type: string, description: The text as it was proposed }
        terms: { type: object, description: "The whole terms, with the template filled in" }
    TemplateUpdate:
      type: object
      required: [fund, version, changes, problems]
      properties:
        fund: { type: string }
        version: { type: integer, description: The approved version that it is compared with }
        template: { type: string, description: "Absent for whole terms, which change only with the rule packs that they include" }
        changes: { type: array, items: { $ref: "#/components/schemas/TermChange" } }
        problems: { type: array, x-message: true, items: { type: string }, description: "Why the fund's own terms no longer fit the template, and must be edited and proposed" }
    TermChange:
      type: object
      required: [path]
      properties:
        path: { type: string, description: "Such as supervision.limits.illiquid.maxPct" }
        was: { type: string }
        becomes: { type: string }
    TemplateUpdatePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/TemplateUpdate" } }
        next: { type: string }
    TermsPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/TermsVersion" } }
        next: { type: string }

    Calendar:
      type: object
      required: [name, years]
      properties:
        name: { type: string }
        years: { type: array, items: { type: integer } }
        provisionalYears: { type: array, items: { type: integer }, description: In use but not yet confirmed against the market's notice }
    CalendarWarning:
      type: object
      required: [calendar, year, kind, message]
      properties:
        calendar: { type: string }
        year: { type: integer }
        kind: { type: string, enum: [missing, provisional] }
        message: { type: string, x-message: true, description: What to do about it }
    CalendarList:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Calendar" } }
        warnings:
          type: array
          items: { $ref: "#/components/schemas/CalendarWarning" }
          description: The missing and provisional years that have begun, or begin within 60 days
    CalendarYear:
      type: object
      description: Monday to Friday are open and weekends closed, but for the days listed
      required: [closed]
      properties:
        closed: { type: array, minItems: 1, items: { type: string, format: date }, description: Holidays }
        open: { type: array, items: { type: string, format: date }, description: Make-up days (调休) }
    CalendarChange:
      type: object
      required: [open, reason]
      properties:
        open: { type: boolean }
        reason: { type: string, minLength: 1, maxLength: 500 }
    CalendarDay:
      type: object
      required: [calendar, date, open]
      properties:
        calendar: { type: string }
        date: { type: string, format: date }
        open: { type: boolean }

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
    Import:
      type: object
      required: [number, kind, name, sha256, receivedBy, receivedAt]
      properties:
        number: { type: integer }
        kind: { type: string }
        name: { type: string }
        sha256: { type: string }
        receivedBy: { type: string }
        receivedAt: { type: string, format: date-time }
        withdrawnRows: { type: integer, description: Present once it is withdrawn }
    InputRow:
      type: object
      required: [cells, source]
      properties:
        cells: { type: object, additionalProperties: { type: string }, description: "By the columns of its kind of file, without the blank ones" }
        source: { $ref: "#/components/schemas/Source" }
    InputRowPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/InputRow" } }
        next: { type: string }
    RowCorrection:
      type: object
      required: [was, reason]
      description: It has either `cells` or `remove`.
      properties:
        was: { type: object, additionalProperties: { type: string }, description: The row's cells as they were listed }
        cells: { type: object, additionalProperties: { type: string }, description: The whole row that takes its place }
        remove: { type: boolean }
        reason: { type: string, minLength: 1, maxLength: 2000 }
        confirm: { type: boolean, description: Take a figure that is only likely to be wrong }
    ImportPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Import" } }
        next: { type: string }
    Withdrawal:
      type: object
      required: [reason]
      properties:
        reason: { type: string, minLength: 1, maxLength: 500 }
    Security:
      type: object
      required: [security, name, kind, market, currency]
      properties:
        security: { type: string }
        name: { type: string }
        kind: { type: string }
        market: { type: string }
        currency: { type: string }
        issuer: { type: string }
        rating: { type: string }
        ratePct: { type: string, format: decimal }
        frequency: { type: integer }
        dayBasis: { type: integer }
        interestStart: { type: string, format: date }
        maturity: { type: string, format: date }
        fundType: { type: string }
        listing: { type: string }
        manager: { type: string }
        custodian: { type: string }
    SecurityPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Security" } }
        next: { type: string }

    Opening:
      x-implements: [Noted]
      type: object
      required: [date, netAssets, classes, positions, carried, notes]
      properties:
        date: { type: string, format: date }
        netAssets: { type: string, format: decimal }
        classes: { type: array, items: { $ref: "#/components/schemas/ClassFigures" } }
        positions: { type: integer }
        carried: { type: array, items: { $ref: "#/components/schemas/Balance" } }
        notes: { type: array, items: { $ref: "#/components/schemas/Note" } }
    Assumption:
      type: object
      required: [number, line, name, field, value, reason]
      properties:
        number: { type: integer }
        line: { type: string, description: "The table's account code, as the details file writes it" }
        name: { type: string }
        field: { type: string, description: The column of the details file that would have given it }
        value: { type: string }
        reason: { type: string, description: "A code for the rule that gave the value, such as `next_trading_day`" }
        message: { type: string, x-message: true, description: That rule in words }
        confirmedBy: { type: string }
        confirmedAt: { type: string, format: date-time }
    OpeningDraft:
      x-implements: [Noted]
      type: object
      required: [file, status, draftedBy, problems, assumptions, lines, notes]
      properties:
        file: { type: string }
        status: { type: string, enum: [draft, submitted] }
        draftedBy: { type: string }
        submittedBy: { type: string }
        assumptionsChecked: { type: boolean }
        returnedBy: { type: string }
        returnReason: { type: string }
        digest: { type: string, description: Of the file and of all that it would book. Absent while there are problems. }
        problems: { type: array, x-message: true, items: { type: string }, description: Why it cannot open the fund any longer }
        day: { $ref: "#/components/schemas/Valuation" }
        assumptions: { type: array, items: { $ref: "#/components/schemas/Assumption" } }
        lines: { type: array, items: { $ref: "#/components/schemas/OpeningLine" }, description: The filled details of a 估值表 }
        given: { type: array, items: { $ref: "#/components/schemas/OpeningLine" }, description: The details that were sent }
        notes: { type: array, items: { $ref: "#/components/schemas/Note" } }
    OpeningLine:
      type: object
      description: A row of the details file
      required: [line, cells]
      properties:
        line: { type: string }
        name: { type: string }
        cells: { type: object, additionalProperties: { type: string }, description: By column }
    OpeningLineDetails:
      type: object
      required: [line, parts]
      properties:
        line: { type: string, minLength: 1, maxLength: 200 }
        parts:
          type: array
          maxItems: 1000
          description: The line's rows, each with its cells by column. With none, everything is assumed again.
          items: { type: object, additionalProperties: { type: string } }
    AssumptionPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Assumption" } }
        next: { type: string }
    PastNav:
      type: object
      required: [date, shareClass, nav]
      properties:
        date: { type: string, format: date }
        shareClass: { type: string }
        nav: { type: string, format: decimal }
        cumulativeNav: { type: string, format: decimal }
        netAssets: { type: string, format: decimal }
        units: { type: string, format: decimal }
        incomePer10k: { type: string, format: decimal, description: "A money fund's income of that day" }
    PastNavPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/PastNav" } }
        next: { type: string }

    CloseRequest:
      type: object
      required: [through]
      properties:
        through: { type: string, format: date }
        allowFuture:
          type: boolean
          default: false
          description: A closed day changes only by a restatement, so days after today are refused without this. For rehearsals.
        requirePrices:
          type: boolean
          default: false
          description: Fails with `no-prices` at a day on which no holding has a newer price than at the previous close. For closes that nobody watches.
    BulkCloseRequest:
      type: object
      required: [funds, close]
      properties:
        funds: { type: array, minItems: 1, maxItems: 20000, items: { type: string } }
        close: { $ref: "#/components/schemas/CloseRequest" }
    StartedClose:
      type: object
      required: [fund, number]
      properties:
        fund: { type: string }
        number: { type: integer }
    StartedCloses:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/StartedClose" } }
    Close:
      type: object
      required: [number, through, status, days, daysClosed, closedThrough]
      properties:
        number: { type: integer }
        through: { type: string, format: date }
        status: { type: string, enum: [running, done, failed] }
        days: { type: integer, description: "Valuation days that were due when it started. One of many has 0 until its turn comes" }
        daysClosed: { type: integer }
        closedThrough: { type: string, format: date }
        problem: { $ref: "#/components/schemas/Problem" }
        waitingFor: { type: string, x-message: true, description: "While it runs, what it needs from another service" }

    ClassFigures:
      type: object
      required: [shareClass, netAssets, units, undistributed, unrealised, distributable]
      properties:
        shareClass: { type: string }
        netAssets: { type: string, format: decimal }
        units: { type: string, format: decimal }
        nav: { type: string, format: decimal, description: Absent while the class has no units }
        cumulativeNav: { type: string, format: decimal }
        undistributed: { type: string, format: decimal }
        unrealised: { type: string, format: decimal, description: The unrealised part of undistributed profit }
        distributable: { type: string, format: decimal }
        income: { $ref: "#/components/schemas/DailyIncome" }
    Day:
      type: object
      required: [date, termsVersion, netAssets, classes, notes]
      properties:
        date: { type: string, format: date }
        termsVersion: { type: integer }
        netAssets: { type: string, format: decimal }
        classes: { type: array, items: { $ref: "#/components/schemas/ClassFigures" } }
        notes: { type: array, items: { $ref: "#/components/schemas/Note" } }
        deviationPct: { type: string, format: decimal, description: "A money fund's shadow pricing, on trading days" }
        version: { type: integer, description: From 1. A restatement adds one. }
    DayPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Day" } }
        next: { type: string }
    Valuation:
      type: object
      required: [date, termsVersion, assets, liabilities, netAssets, classes, holdings, balances, unsettled, deadlines, notes]
      properties:
        date: { type: string, format: date }
        termsVersion: { type: integer }
        assets: { type: string, format: decimal }
        liabilities: { type: string, format: decimal }
        netAssets: { type: string, format: decimal }
        classes: { type: array, items: { $ref: "#/components/schemas/ClassFigures" } }
        holdings: { type: array, items: { $ref: "#/components/schemas/Holding" } }
        balances: { type: array, items: { $ref: "#/components/schemas/Balance" } }
        unsettled: { type: array, items: { $ref: "#/components/schemas/Unsettled" } }
        deadlines: { type: array, items: { $ref: "#/components/schemas/Deadline" } }
        notes: { type: array, items: { $ref: "#/components/schemas/Note" } }
        deviationPct: { type: string, format: decimal, description: "A money fund's shadow pricing, on trading days" }
        version: { type: integer }
        recordedAt: { type: string, format: date-time }
        contracts: { type: array, items: { $ref: "#/components/schemas/Contract" } }
        sidePocket: { type: array, items: { $ref: "#/components/schemas/Balance" }, description: Outside net assets }
    Holding:
      type: object
      required: [security, name, kind, quantity, cost, accruedCoupon, unrealisedGain, value, price, priceType, priceDate, currency, rate, stale, figure]
      properties:
        security: { type: string }
        name: { type: string }
        kind: { type: string }
        quantity: { type: string, format: decimal }
        cost: { type: string, format: decimal }
        accruedCoupon: { type: string, format: decimal }
        unrealisedGain: { type: string, format: decimal }
        value: { type: string, format: decimal, description: With the accrued coupon }
        price: { type: string, format: decimal }
        priceType: { type: string }
        priceDate: { type: string, format: date }
        currency: { type: string, description: Of the price }
        rate: { type: string, format: decimal }
        stale: { type: boolean, description: The price or the rate is of an earlier day }
        figure: { type: string, description: Opens it under `figures` }
        working: { type: string, description: How the price follows from other figures }
    Balance:
      type: object
      required: [account, name, amount]
      properties:
        account: { type: string, description: Also opens it under `figures` and `accounts`, example: "2206.01:management" }
        name: { type: string }
        amount: { type: string, format: decimal, description: Debit positive and credit negative }
    Unsettled:
      type: object
      required: [date, account, amount, what]
      properties:
        date: { type: string, format: date }
        account: { type: string }
        amount: { type: string, format: decimal, description: Positive when cash comes in }
        what: { type: string }
    Deadline:
      type: object
      required: [what, status, clause]
      properties:
        what: { type: string, description: "`publication`, or `fee:management` and the like on a month's last close" }
        status: { type: string, enum: [dated, pending], description: Pending while it falls in a year that is not loaded }
        due: { type: string, format: date }
        waitingFor: { type: string, x-message: true }
        clause: { type: string }
    Explanation:
      type: object
      required: [figure, date, value, working, balances, vouchers, inputs, clauses]
      properties:
        figure: { type: string }
        date: { type: string, format: date }
        value: { type: string, format: decimal }
        working: { type: array, items: { type: string } }
        balances: { type: array, items: { $ref: "#/components/schemas/Balance" } }
        vouchers: { type: array, items: { $ref: "#/components/schemas/Voucher" } }
        inputs: { type: array, items: { $ref: "#/components/schemas/Source" } }
        clauses: { type: array, items: { type: string } }
    Source:
      type: object
      description: A row of a kept file
      required: [shared, number, file, row]
      properties:
        shared: { type: boolean, description: The file is under `market` and not under the fund }
        number: { type: integer, description: The import }
        file: { type: string }
        row: { type: integer }

    Voucher:
      type: object
      required: [date, number, kind, memo, working, postings, inputs]
      properties:
        date: { type: string, format: date }
        number: { type: integer, description: From 1 on each day }
        kind: { type: string }
        memo: { type: string, description: 摘要 }
        working: { type: string, description: The arithmetic }
        clause: { type: string }
        postings: { type: array, items: { $ref: "#/components/schemas/Posting" } }
        inputs: { type: array, items: { $ref: "#/components/schemas/Source" } }
    Posting:
      type: object
      required: [account, name, debit, credit]
      properties:
        account: { type: string }
        name: { type: string }
        debit: { type: string, format: decimal }
        credit: { type: string, format: decimal }
        quantity: { type: string, format: decimal, description: The change in shares or units }
    VoucherPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Voucher" } }
        next: { type: string }
    TrialBalance:
      type: object
      required: [lines, debits, credits]
      properties:
        lines: { type: array, items: { $ref: "#/components/schemas/TrialBalanceLine" } }
        debits: { type: string, format: decimal }
        credits: { type: string, format: decimal }
    TrialBalanceLine:
      type: object
      description: Balances are debit positive and credit negative
      required: [account, name, opening, debits, credits, closing]
      properties:
        account: { type: string }
        name: { type: string }
        opening: { type: string, format: decimal }
        debits: { type: string, format: decimal }
        credits: { type: string, format: decimal }
        closing: { type: string, format: decimal }
    Entry:
      type: object
      required: [date, voucher, memo, account, debit, credit, balance]
      properties:
        date: { type: string, format: date }
        voucher: { type: integer }
        memo: { type: string }
        account: { type: string }
        debit: { type: string, format: decimal }
        credit: { type: string, format: decimal }
        balance: { type: string, format: decimal }
    EntryPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Entry" } }
        next: { type: string }

    Verdict:
      type: string
      enum: [agreed, error, report, announce]
    Review:
      type: object
      required: [date, number, basis, verdict, clause, classes, differences, offsetting, tableProblems, importNumber, submittedBy, submittedAt]
      properties:
        date: { type: string, format: date }
        number: { type: integer, description: From 1 on each day }
        basis: { type: string, enum: [navs, table] }
        verdict: { $ref: "#/components/schemas/Verdict" }
        clause: { type: string }
        classes: { type: array, items: { $ref: "#/components/schemas/ClassReview" } }
        netAssetsDifference:
          type: string
          format: decimal
          description: The manager's net assets less ours, when it sent a table. The differences' effects add up to it.
        differences: { type: array, items: { $ref: "#/components/schemas/Difference" } }
        offsetting: { type: boolean, description: The NAVs agree although lines differ }
        tableProblems: { type: array, items: { $ref: "#/components/schemas/Fault" } }
        importNumber: { type: integer, description: The import that keeps the manager's file }
        submittedBy: { type: string }
        submittedAt: { type: string, format: date-time }
    ClassReview:
      type: object
      required: [shareClass, managerNav, nav, deviationPct, verdict]
      properties:
        shareClass: { type: string }
        managerNav: { type: string, format: decimal }
        nav: { type: string, format: decimal }
        deviationPct: { type: string, format: decimal }
        verdict: { $ref: "#/components/schemas/Verdict" }
        unitsDifference: { type: string, format: decimal, description: The manager's less ours }
        netAssetsDifference: { type: string, format: decimal, description: The manager's less ours }
        income: { $ref: "#/components/schemas/IncomeReview" }
    Cause:
      type: string
      description: >-
        `balance` is another amount on an account that does not accrue. `arithmetic` is a figure of the manager's
        that does not follow from its own other figures.
      enum: [price, rate, quantity, cost, accrual, balance, missing_in_manager, missing_in_ours, arithmetic]
    Difference:
      type: object
      required: [account, line, name, cause, effect, parts]
      properties:
        account: { type: string, description: The four-digit account }
        line: { type: string, description: The security or account that differs }
        name: { type: string }
        row: { type: integer, description: In the manager's table }
        cause: { $ref: "#/components/schemas/Cause" }
        effect: { type: string, format: decimal, description: On net assets; the manager's less ours }
        parts: { type: array, items: { $ref: "#/components/schemas/DifferencePart" } }
        events:
          type: array
          description: Those in our books that account for the difference, if the manager missed them
          items: { $ref: "#/components/schemas/MissedEvent" }
    MissedEvent:
      type: object
      required: [kind, subject, memo]
      properties:
        kind:
          type: string
          enum:
            [default, coupon, coupon_owner, withheld_tax, call, put, maturity, repayment, recovery, expected_loss,
             repo_fees, early_withdrawal, dividend, bonus_shares, share_split, locked_shares, rights, merger,
             dividend_tax, settlement_rate, lending, money_fund_income, vat, estimated_vat, yearly_cost,
             redemption_fee, holders_order, unit_split, prior_year_error, trade]
        date: { type: string, format: date, description: The close that booked it; absent for what accrues daily }
        subject: { type: string, description: The security or class; empty for an event of the whole fund }
        memo: { type: string }
    DifferencePart:
      type: object
      required: [cause, manager, ours, effect]
      properties:
        cause: { $ref: "#/components/schemas/Cause" }
        manager: { type: string, format: decimal }
        ours: { type: string, format: decimal }
        effect: { type: string, format: decimal }
    ReviewPage:
      x-implements: [Noted]
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Review" } }
        next: { type: string }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }

    Decision:
      type: string
      enum: [signed_off, disputed]
    PublicationRequest:
      type: object
      required: [review, decision]
      properties:
        review: { type: integer, description: The number of one of the day's reviews }
        decision: { $ref: "#/components/schemas/Decision" }
        reason:
          type: string
          maxLength: 2000
          description: Needed for a dispute, for a review with differences or problems, and for one that is not the latest
    Publication:
      type: object
      required: [date, review, decision, clause, navs, publishedBy, publishedAt]
      properties:
        date: { type: string, format: date }
        review: { type: integer }
        decision: { $ref: "#/components/schemas/Decision" }
        reason: { type: string }
        clause: { type: string }
        navs: { type: array, items: { $ref: "#/components/schemas/PublishedNav" } }
        publishedBy: { type: string }
        publishedAt: { type: string, format: date-time }
    PublishedNav:
      type: object
      required: [shareClass, nav, cumulativeNav]
      properties:
        shareClass: { type: string }
        nav: { type: string, format: decimal }
        cumulativeNav: { type: string, format: decimal }
        incomePer10k: { type: string, format: decimal }
        yield7dPct: { type: string, format: decimal }
    PublishedDay:
      type: object
      required: [date, decision, navs]
      properties:
        date: { type: string, format: date }
        decision: { $ref: "#/components/schemas/Decision" }
        navs: { type: array, items: { $ref: "#/components/schemas/PublishedNav" } }
    PublishedDayPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/PublishedDay" } }
        next: { type: string }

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

    Movement:
      type: object
      required: [date, kind, currency, amount, memo]
      properties:
        date: { type: string, format: date }
        kind:
          type: string
          enum: [fee, trade, interest, expense, broker, futures, deposit, ipo, dividend, advance, exchange, liquidation, other, in_books, reserve, margin, commission, tax, assumed]
          description: "`in_books` is for an open item. `assumed` moves no cash: it names what the first release booked as settled, and the bank has not confirmed"
        currency: { type: string, pattern: "^[A-Z]{3}$" }
        amount: { type: string, format: decimal, description: Positive when it comes in }
        memo: { type: string }
        fee: { type: string }
        claim: { type: string, description: That a payment of a liquidation settles }
        trade: { $ref: "#/components/schemas/MovedTrade" }
        settles: { type: string, description: The id or key of the open item that it is for }
        returns: { type: string, description: The ref of the movement that has come back }
        account: { type: string, description: "The clearing house of a reserve or margin, or the ledger account that earned interest" }
    BankAccount:
      type: object
      required: [revision, openedOn, balances, inTransit]
      properties:
        revision: { type: integer, format: int64 }
        openedOn: { type: string, format: date }
        provenThrough: { type: string, format: date, description: The latest day whose stated balance is what all the entries lead to }
        balances: { type: array, items: { $ref: "#/components/schemas/BankBalance" }, description: Of recent days }
        inTransit: { type: array, items: { $ref: "#/components/schemas/PaymentInTransit" } }
    BankBalance:
      type: object
      required: [date, amount]
      properties:
        date: { type: string, format: date }
        amount: { type: string, format: decimal }
    PaymentInTransit:
      type: object
      description: The bank has called it executed, and its statements show it on another day or not at all.
      required: [ref, date, amount]
      properties:
        ref: { type: string }
        date: { type: string, format: date }
        amount: { type: string, format: decimal }
        statedOn: { type: string, format: date }
    OpenItem:
      type: object
      required: [id, key, what, account, settlesIn, currency, amount, dueOn, status, ageDays]
      properties:
        id: { type: string, description: "What an instruction or an event names, such as `trade:T1`" }
        key: { type: string, description: "The net amount that it is part of, such as `exchange:2026-04-02`, or else its id" }
        what: { type: string }
        account: { type: string, description: The receivable or payable that it clears }
        settlesIn: { type: string, description: The ledger account of its cash }
        currency: { type: string }
        amount: { type: string, format: decimal, description: Positive when it comes in }
        dueOn: { type: string, format: date }
        counterparty: { type: string }
        status:
          type: string
          enum: [expected, awaited, overdue, assumed, unassigned, doubtful]
          description: >-
            `expected` settles on its date unless a statement says otherwise, and `awaited` only when it is paid. `assumed` is cash in
            the ledger that the bank has not confirmed. `unassigned` undoes cash that the bank moved and nothing accounts for.
        ageDays: { type: integer, description: "From `dueOn` to `asOf`; negative before it is due" }
    OpenItemAge:
      type: object
      required: [currency, count, incoming, outgoing]
      properties:
        currency: { type: string }
        fromDays: { type: integer, description: Absent for what is not yet due }
        throughDays: { type: integer, description: Absent for the oldest band }
        count: { type: integer }
        incoming: { type: string, format: decimal }
        outgoing: { type: string, format: decimal }
    OpenItemPage:
      type: object
      required: [asOf, ages, items]
      properties:
        asOf: { type: string, format: date, description: "The last close, or a later day whose balance the bank has stated" }
        ages: { type: array, items: { $ref: "#/components/schemas/OpenItemAge" }, description: "Of all pages, without what is assumed" }
        items: { type: array, items: { $ref: "#/components/schemas/OpenItem" } }
        next: { type: string }
    CashDifference:
      type: object
      required: [item, cause, amount, what]
      properties:
        item: { type: string, description: "An open item's id or key, or a payment's reference" }
        cause: { type: string, enum: [assumed, booked_later, not_on_statement, unexplained] }
        amount: { type: string, format: decimal, description: What the ledger has more than the bank because of it }
        what: { type: string }
    MovedTrade:
      type: object
      required: [ref, date, security, quantity, fees]
      properties:
        ref: { type: string }
        date: { type: string, format: date }
        security: { type: string }
        quantity: { type: string, format: decimal }
        fees: { type: string, format: decimal }
        counterparty: { type: string }
        settlementMethod: { type: string }
    MovementReceipt:
      type: object
      required: [outcome]
      properties:
        outcome: { type: string, enum: [booked, already_in_books] }

    DailyIncome:
      type: object
      description: A money fund class's day
      required: [base, income, carried]
      properties:
        base: { type: string, format: decimal, description: Units and unpaid income after the day's orders }
        income: { type: string, format: decimal }
        carried: { type: string, format: decimal, description: Unpaid income that became units }
        per10k: { type: string, format: decimal }
        yield7dPct: { type: string, format: decimal, description: Absent until there are seven days }
    IncomeReview:
      type: object
      required: [managerPer10k, per10k]
      properties:
        managerPer10k: { type: string, format: decimal }
        per10k: { type: string, format: decimal }
        managerYieldPct: { type: string, format: decimal }
        yieldPct: { type: string, format: decimal }

    RegisterDay:
      type: object
      description: "What a day's dealings come to for the ledger. With faults, the register refuses the day."
      required: [request, faults, flows, moves, dividends, withheld, classes, allocated]
      properties:
        request: { type: integer, format: int64, description: The revision that it answers }
        faults: { type: array, items: { $ref: "#/components/schemas/Fault" } }
        flows: { type: array, items: { $ref: "#/components/schemas/RegisterFlow" } }
        moves: { type: array, items: { $ref: "#/components/schemas/ClassMove" } }
        dividends: { type: array, items: { $ref: "#/components/schemas/DeclaredDividend" } }
        withheld: { type: array, items: { $ref: "#/components/schemas/WithheldFee" } }
        classes: { type: array, items: { $ref: "#/components/schemas/RegisterTotal" }, description: After the dealings and before the income }
        allocated: { type: array, items: { $ref: "#/components/schemas/AllocatedIncome" } }
        topTenPct: { type: string, format: decimal }
        corrections: { type: array, items: { $ref: "#/components/schemas/SettledCorrection" } }
    SettledCorrection:
      type: object
      description: What a money fund's restatement comes to, netted by holder
      required: [restatement, owedToHolders, managerPays, custodianPays, clause]
      properties:
        restatement: { type: integer }
        owedToHolders: { type: string, format: decimal }
        managerPays: { type: string, format: decimal }
        custodianPays: { type: string, format: decimal }
        clause: { type: string }
    RegisterFlow:
      type: object
      required: [business, shareClass, applyDate, confirmDate, settleDate, units, amounts, feeToFund, incomePaid, lotFees]
      properties:
        business: { type: string, enum: [subscribe, redeem, reinvest] }
        shareClass: { type: string }
        applyDate: { type: string, format: date }
        confirmDate: { type: string, format: date }
        settleDate: { type: string, format: date }
        units: { type: string, format: decimal }
        amounts: { type: array, items: { type: string, format: decimal }, description: One for each order }
        feeToFund: { type: string, format: decimal }
        feeToDistributor: { type: string, format: decimal, description: The stated redemption fees less feeToFund }
        incomePaid: { type: string, format: decimal }
        lotFees: { type: array, items: { $ref: "#/components/schemas/LotFee" } }
    LotFee:
      type: object
      required: [fee, refunded, earned, taken]
      properties:
        fee: { type: string }
        refunded: { type: string, format: decimal, description: To the holder }
        earned: { type: string, format: decimal, description: By the manager }
        taken: { type: string, format: decimal, description: "From the redemption money, as an excess fee" }
    ClassMove:
      type: object
      required: [from, to, units, unpaid]
      properties:
        from: { type: string }
        to: { type: string }
        units: { type: string, format: decimal }
        unpaid: { type: string, format: decimal }
    DeclaredDividend:
      type: object
      required: [plan, shareClass, perUnit, amount, cash, payDate]
      properties:
        plan: { type: string }
        shareClass: { type: string }
        perUnit: { type: string, format: decimal }
        amount: { type: string, format: decimal }
        cash: { type: string, format: decimal }
        payDate: { type: string, format: date }
    WithheldFee:
      type: object
      required: [date, fee, balance]
      properties:
        date: { type: string, format: date }
        fee: { type: string }
        balance: { type: string, format: decimal }
    RegisterTotal:
      type: object
      required: [shareClass, units, unpaid]
      properties:
        shareClass: { type: string }
        units: { type: string, format: decimal }
        unpaid: { type: string, format: decimal }
    AllocatedIncome:
      type: object
      required: [shareClass, income, carried]
      properties:
        shareClass: { type: string }
        income: { type: string, format: decimal }
        carried: { type: string, format: decimal }
    Acknowledgement:
      type: object
      required: [changed]
      properties:
        changed: { type: boolean }

    Contract:
      type: object
      description: A derivative position. Amounts are negative for a short one.
      required: [security, name, kind, side, quantity, cost, marked, gain, margin, value, price]
      properties:
        security: { type: string }
        name: { type: string }
        kind: { type: string }
        side: { type: string, enum: [long, short] }
        quantity: { type: string, format: decimal }
        cost: { type: string, format: decimal }
        marked: { type: string, format: decimal, description: At the day's price }
        gain: { type: string, format: decimal }
        margin: { type: string, format: decimal }
        value: { type: string, format: decimal, description: What it adds to net assets }
        price: { type: string, format: decimal }
    AdjustmentKind:
      type: string
      enum: [voucher, price, suspension, nav, side_pocket]
    Places: { type: integer, minimum: 2, maximum: 10 }
    VoucherLine:
      type: object
      required: [account, amount]
      properties:
        account: { type: string, minLength: 1, maxLength: 200 }
        amount: { type: string, format: decimal, description: Debit positive }
    AdjustmentRequest:
      type: object
      required: [kind, date, reason]
      properties:
        kind: { $ref: "#/components/schemas/AdjustmentKind" }
        date: { type: string, format: date }
        through: { type: string, format: date, description: The last day of a price or a suspension }
        reason: { type: string, minLength: 1, maxLength: 2000 }
        lines: { type: array, items: { $ref: "#/components/schemas/VoucherLine" } }
        security: { type: string, minLength: 1, maxLength: 200 }
        price: { type: string, format: decimal, description: "In yuan, with any interest" }
        places: { $ref: "#/components/schemas/Places" }
        swingPct: { type: string, format: decimal }
        securities: { type: array, items: { type: string, minLength: 1, maxLength: 200 }, description: For the side pocket }
    BalanceList:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Balance" } }
    AdjustmentEffect:
      type: object
      required: [date, basedOn, suspendedDays, awaitsRegister, adjusted, unadjusted, accounts]
      properties:
        date: { type: string, format: date, description: "The first close that it bears on; for a suspension, the first one after it" }
        basedOn: { type: string, format: date, description: "The last close, from which every day up to `date` was worked out" }
        suspendedDays: { type: array, items: { type: string, format: date }, description: The valuation days that it leaves without a close }
        awaitsRegister: { type: boolean, description: "The fund keeps a holder register, which gives these days' orders, dividends, carried income and fees by lot only to the real close. Neither side has them." }
        adjusted: { $ref: "#/components/schemas/TriedClose" }
        unadjusted: { $ref: "#/components/schemas/TriedClose" }
        accounts: { type: array, items: { $ref: "#/components/schemas/AccountEffect" }, description: "Those whose balances differ. If only the adjusted day closes, those that differ from the last close." }
    TriedClose:
      type: object
      description: A close that was worked out and not stored. One that would be refused has only `faults`.
      required: [faults, classes, notes]
      properties:
        faults: { type: array, items: { $ref: "#/components/schemas/Fault" } }
        assets: { type: string, format: decimal }
        liabilities: { type: string, format: decimal }
        netAssets: { type: string, format: decimal }
        deviationPct: { type: string, format: decimal, description: A money fund's shadow pricing }
        classes: { type: array, items: { $ref: "#/components/schemas/ClassFigures" } }
        notes: { type: array, items: { $ref: "#/components/schemas/Note" } }
    AccountEffect:
      type: object
      description: Balances are debit positive and credit negative
      required: [account, name, unadjusted, adjusted]
      properties:
        account: { type: string }
        name: { type: string }
        unadjusted: { type: string, format: decimal }
        adjusted: { type: string, format: decimal }
    Adjustment:
      type: object
      required: [number, kind, date, reason, proposedBy]
      properties:
        number: { type: integer }
        kind: { $ref: "#/components/schemas/AdjustmentKind" }
        date: { type: string, format: date }
        through: { type: string, format: date, description: The last day of a price or a suspension }
        reason: { type: string, minLength: 1, maxLength: 2000 }
        lines: { type: array, items: { $ref: "#/components/schemas/VoucherLine" } }
        security: { type: string, minLength: 1, maxLength: 200 }
        price: { type: string, format: decimal, description: "In yuan, with any interest" }
        places: { $ref: "#/components/schemas/Places" }
        swingPct: { type: string, format: decimal }
        securities: { type: array, items: { type: string, minLength: 1, maxLength: 200 }, description: For the side pocket }
        proposedBy: { type: string }
        withdrawnBy: { type: string }
        withdrawnFor: { type: string, description: The reason for its withdrawal }
        approvedBy: { type: string }
    AdjustmentPage:
      x-implements: [Noted]
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Adjustment" } }
        next: { type: string }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }

    Removal:
      type: object
      required: [kind, ref]
      properties:
        kind: { type: string, enum: [trades, events, registrar, payments] }
        ref: { type: string, minLength: 1, maxLength: 200 }
    RestatementRequest:
      type: object
      required: [reason]
      properties:
        reason: { type: string, minLength: 1, maxLength: 2000 }
        from: { type: string, format: date, description: Where rows that are already stored have come too late }
        removals: { type: array, items: { $ref: "#/components/schemas/Removal" } }
        custodianFaultPct: { type: string, format: decimal, description: "Where the terms share an error by fault. Where they let the giver of wrong information pay alone, 0 says that it was the manager and 100 the custodian" }
    Restatement:
      x-implements: [Noted]
      type: object
      required: [number, reason, files, authors]
      properties:
        number: { type: integer }
        reason: { type: string, minLength: 1, maxLength: 2000 }
        from: { type: string, format: date, description: Where rows that are already stored have come too late }
        removals: { type: array, items: { $ref: "#/components/schemas/Removal" } }
        custodianFaultPct: { type: string, format: decimal, description: "Where the terms share an error by fault. Where they let the giver of wrong information pay alone, 0 says that it was the manager and 100 the custodian" }
        files: { type: array, items: { $ref: "#/components/schemas/CorrectionFile" } }
        authors: { type: array, items: { type: string } }
        approvedBy: { type: string }
        outcome: { $ref: "#/components/schemas/RestatementOutcome" }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }
    CorrectionFile:
      type: object
      required: [kind, name, importNumber]
      properties:
        kind: { type: string }
        name: { type: string }
        importNumber: { type: integer }
    RestatementPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Restatement" } }
        next: { type: string }
    RestatementOutcome:
      type: object
      required: [treatment, from, days, dealt, owedToHolders, owedToFund, managerPays, custodianPays, clause]
      properties:
        treatment: { type: string, enum: [restated, booked_when_found] }
        from: { type: string, format: date }
        days: { type: array, items: { $ref: "#/components/schemas/DayError" } }
        dealt: { type: array, items: { $ref: "#/components/schemas/DealtAtError" } }
        owedToHolders: { type: string, format: decimal }
        owedToFund: { type: string, format: decimal }
        managerPays: { type: string, format: decimal }
        custodianPays: { type: string, format: decimal }
        clause: { type: string }
        incomes:
          type: array
          items: { $ref: "#/components/schemas/IncomeError" }
          description: In place of `days` for a money fund with a register. The sums are then netted by class.
    IncomeError:
      type: object
      required: [date, shareClass, wrongIncome, income, published]
      properties:
        date: { type: string, format: date }
        shareClass: { type: string }
        wrongIncome: { type: string, format: decimal }
        income: { type: string, format: decimal }
        wrongPer10k: { type: string, format: decimal }
        per10k: { type: string, format: decimal }
        published: { type: boolean }
    DayError:
      type: object
      required: [date, shareClass, netAssetsChange, wrongNav, nav, deviationPct, verdict, published]
      properties:
        date: { type: string, format: date }
        shareClass: { type: string }
        netAssetsChange: { type: string, format: decimal }
        wrongNav: { type: string, format: decimal }
        nav: { type: string, format: decimal }
        deviationPct: { type: string, format: decimal }
        verdict: { $ref: "#/components/schemas/Verdict" }
        published: { type: boolean }
    DealtAtError:
      type: object
      required: [applyDate, shareClass, business, units, holderLoss]
      properties:
        applyDate: { type: string, format: date }
        shareClass: { type: string }
        holder: { type: string, description: Absent for the sums of a daily register }
        business: { type: string }
        units: { type: string, format: decimal }
        holderLoss: { type: string, format: decimal, description: Negative where the fund lost }

    Break:
      type: object
      required: [number, party, subject, key, date, open, ageDays]
      properties:
        number: { type: integer }
        party: { type: string }
        subject: { type: string }
        key: { type: string }
        date: { type: string, format: date, description: Since when it differs }
        ours: { type: string, x-message: true }
        theirs: { type: string, x-message: true }
        items: { type: array, items: { $ref: "#/components/schemas/CashDifference" }, description: "What a difference from the `bank` consists of" }
        open: { type: boolean }
        ageDays: { type: integer }
        owner: { type: string }
        resolution: { type: string, x-message: true }
        resolvedBy: { type: string }
    BreakPage:
      x-implements: [Noted]
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Break" } }
        next: { type: string }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }
    BreakOwner:
      type: object
      required: [owner]
      properties:
        owner: { type: string, minLength: 1, maxLength: 200 }

    Statements:
      type: object
      required: [from, to, complete, sections, notes]
      properties:
        from: { type: string, format: date, description: The close that it starts from }
        to: { type: string, format: date }
        complete: { type: boolean, description: Whether the whole period is in the books }
        sections: { type: array, items: { $ref: "#/components/schemas/StatementSection" } }
        notes: { type: array, items: { $ref: "#/components/schemas/Note" } }
    Growth:
      type: object
      required: [hasBenchmark, days, notes]
      properties:
        hasBenchmark: { type: boolean, description: Whether the terms state one }
        days: { type: array, items: { $ref: "#/components/schemas/GrowthDay" } }
        notes: { type: array, items: { $ref: "#/components/schemas/Note" } }
    GrowthDay:
      type: object
      required: [date, classes]
      properties:
        date: { type: string, format: date }
        benchmarkPct: { type: string, format: decimal, description: Absent where an index has no level }
        classes: { type: array, items: { $ref: "#/components/schemas/ClassGrowth" } }
    ClassGrowth:
      type: object
      required: [shareClass, growthPct]
      properties:
        shareClass: { type: string }
        growthPct: { type: string, format: decimal }
    StatementSection:
      type: object
      required: [code, title, lines]
      properties:
        code: { type: string }
        title: { type: string }
        lines: { type: array, items: { $ref: "#/components/schemas/StatementLine" } }
    StatementLine:
      type: object
      required: [code, name, total, amount]
      properties:
        code: { type: string }
        name: { type: string }
        total: { type: boolean }
        amount: { type: string, format: decimal }
        earlier: { type: string, format: decimal, description: At the start of the period }
        quantity: { type: string, format: decimal }
        pct: { type: string, format: decimal, description: Of net assets }
        partOf: { type: string, description: The code of the subtotal above it that has it }
    StatementCheck:
      x-implements: [Noted]
      type: object
      required: [agreed, lines]
      properties:
        agreed: { type: boolean }
        lines: { type: array, items: { $ref: "#/components/schemas/CheckedLine" } }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }
    CheckedLine:
      type: object
      required: [statement, item, status]
      properties:
        statement: { type: string }
        item: { type: string }
        row: { type: integer }
        manager: { type: string, format: decimal }
        ours: { type: string, format: decimal }
        status: { type: string, enum: [agreed, differs, unknown_item, missing_in_manager] }

    FundDay:
      type: object
      required: [fund, name, manager, priced, trades, close, openBreaks, stuckDeliveries]
      properties:
        fund: { type: string }
        name: { type: string }
        manager: { type: string }
        date: { type: string, format: date }
        closedThrough: { type: string, format: date }
        endedOn: { type: string, format: date, description: The day on which it was terminated or handed over }
        priced: { type: boolean, description: "Whether any price of the day is there, its own or shared" }
        trades: { type: integer }
        close: { type: string, enum: [not_open, no_valuation, waiting, running, failed, closed] }
        days: { type: integer, description: Of a running close }
        daysClosed: { type: integer }
        waitingFor: { type: string, x-message: true, description: "What a close waits for, or why it failed" }
        verdict: { $ref: "#/components/schemas/Verdict" }
        decision: { $ref: "#/components/schemas/Decision" }
        openBreaks: { type: integer }
        cashBreaks: { type: array, items: { $ref: "#/components/schemas/Break" }, description: Those of them in which the ledger's cash is not the bank's }
        stuckDeliveries: { type: integer }
    FundDayPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/FundDay" } }
        next: { type: string }

    FileReports:
      type: object
      required: [items]
      properties:
        items: { type: array, maxItems: 10000, items: { $ref: "#/components/schemas/FileReport" } }
    FileReport:
      type: object
      description: Of a file, or of one fund's part of it
      required: [path, status]
      properties:
        path: { type: string, minLength: 1, maxLength: 600 }
        kind: { type: string, maxLength: 40, description: As `tuoguan inspect` names it }
        fund: { type: string, maxLength: 32 }
        status: { type: string, enum: [taken, waiting, refused] }
        cause: { type: string, maxLength: 1000 }
        from: { type: string, format: date, description: The first day that it is of }
        through: { type: string, format: date }
    InboxCount:
      type: object
      required: [items]
      properties:
        items: { type: integer }
    InboxItem:
      type: object
      required: [number, path, status, cause, since, sentBy]
      properties:
        number: { type: integer, format: int64 }
        path: { type: string }
        kind: { type: string }
        fund: { type: string }
        status: { type: string, enum: [waiting, refused] }
        cause: { type: string, x-message: true }
        since: { type: string, format: date-time }
        sentBy: { type: string }
    InboxItemPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/InboxItem" } }
        next: { type: string }
    MissingFile:
      type: object
      required: [fund, date, kind, late]
      properties:
        fund: { type: string }
        date: { type: string, format: date }
        kind: { type: string, description: "prices, fx, trades, registrar, manager-nav, holdings or bank-statement" }
        priceType: { type: string }
        of: { type: string, description: "The market of the prices, or the currency of the rate" }
        dueBy: { type: string, format: date-time, description: Where the terms give a time }
        late: { type: boolean }
    MissingFilePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/MissingFile" } }
        next: { type: string }

    SavedMapping:
      type: object
      required: [source, mapping]
      properties:
        source: { type: string }
        mapping: { type: object, additionalProperties: true }
    SavedMappingPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/SavedMapping" } }
        next: { type: string }
    RegistrarRouting:
      type: object
      required: [classes, tradingDays]
      properties:
        classes: { type: array, items: { $ref: "#/components/schemas/RegistrarClass" } }
        tradingDays: { type: array, description: Those within 90 days of the date, items: { type: string, format: date } }
    RegistrarClass:
      type: object
      required: [code, fund, shareClass, keepsRegister, moneyFund]
      properties:
        code: { type: string, description: The registrar's }
        fund: { type: string }
        shareClass: { type: string }
        keepsRegister: { type: boolean }
        moneyFund: { type: boolean }
        openedOn: { type: string, format: date, description: The day whose end the opening shows }
        subscribeDays: { type: integer }
        redeemDays: { type: integer }
        directDistributor: { type: string }
        salesSubsidiaries: { type: array, description: Further distributor codes that count as direct sales, items: { type: string } }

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
    UnsignedNav:
      type: object
      description: The latest review of a day that is not published as it now stands
      required: [fund, fundName, date, review, verdict, classes]
      properties:
        fund: { type: string }
        fundName: { type: string }
        date: { type: string, format: date }
        review: { type: integer }
        verdict: { $ref: "#/components/schemas/Verdict" }
        classes: { type: array, items: { $ref: "#/components/schemas/ClassReview" } }
        obstacle: { type: string, x-message: true, description: Why it cannot be signed off with others; absent if it can }
    UnsignedNavPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/UnsignedNav" } }
        next: { type: string }
    SeenReview:
      type: object
      required: [fund, date, review]
      properties:
        fund: { type: string, pattern: "^[0-9A-Za-z][0-9A-Za-z_-]{0,31}$" }
        date: { type: string, format: date }
        review: { type: integer, description: The number of the review that the accountant saw }
    SignOffRequest:
      type: object
      required: [reviews]
      properties:
        reviews: { type: array, minItems: 1, maxItems: 20000, items: { $ref: "#/components/schemas/SeenReview" } }
    SignOff:
      type: object
      required: [id, waiting, signedOff, refused]
      properties:
        id: { type: string }
        waiting: { type: integer, description: It has ended when this is 0 }
        signedOff: { type: integer }
        refused: { type: integer }
    SignOffResult:
      type: object
      required: [fund, date, review, status]
      properties:
        fund: { type: string }
        date: { type: string, format: date }
        review: { type: integer }
        status: { type: string, enum: [waiting, signed_off, refused] }
        code: { type: string, description: Of the refusal }
        detail: { type: string, x-message: true }
    SignOffResultPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/SignOffResult" } }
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

    Disclosure:
      x-implements: [Noted]
      type: object
      required: [number, kind, period, check, importNumber, submittedBy, submittedOn]
      properties:
        number: { type: integer }
        kind: { type: string, enum: [monthly, quarterly, interim, annual, advertising] }
        period: { type: string }
        check: { $ref: "#/components/schemas/StatementCheck" }
        importNumber: { type: integer }
        submittedBy: { type: string }
        submittedOn: { type: string, format: date }
        issuedBy: { type: string }
        issuedOn: { type: string, format: date }
        letter: { type: string, description: "复核意见书, or the list of differences" }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }
    DisclosurePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Disclosure" } }
        next: { type: string }
    RaisedClass:
      type: object
      required: [shareClass, amount, interest, units]
      properties:
        shareClass: { type: string, minLength: 1, maxLength: 200 }
        amount: { type: string, format: decimal, description: "Without subscription fees" }
        interest: { type: string, format: decimal }
        units: { type: string, format: decimal }
    RaisingRequest:
      type: object
      required: [from, to, holders, classes, verifier, verifiedOn, verifiedAmount, bankAmount]
      properties:
        from: { type: string, format: date }
        to: { type: string, format: date }
        holders: { type: integer }
        classes: { type: array, items: { $ref: "#/components/schemas/RaisedClass" } }
        verifier: { type: string, minLength: 1, maxLength: 200, description: "The accounting firm" }
        verifiedOn: { type: string, format: date }
        verifiedAmount: { type: string, format: decimal }
        bankAmount: { type: string, format: decimal, description: "What has reached the custody account" }
        sponsorAmount: { type: string, format: decimal, description: "Of a 发起式 fund, its sponsors' own money" }
    RaisingCheck:
      type: object
      required: [check, passed, message, clause]
      properties:
        check: { type: string }
        passed: { type: boolean }
        message: { type: string, x-message: true }
        clause: { type: string }
    Raising:
      type: object
      required: [raised, checks, proposedBy]
      properties:
        raised: { $ref: "#/components/schemas/RaisingRequest" }
        checks: { type: array, items: { $ref: "#/components/schemas/RaisingCheck" } }
        proposedBy: { type: string }
        approvedBy: { type: string }
    PassedResolution:
      type: object
      required: [ref, matter, heldOn]
      properties:
        ref: { type: string, minLength: 1, maxLength: 200 }
        matter: { type: string, enum: [fee_rise, manager_change, custodian_change, termination, other] }
        heldOn: { type: string, format: date }
        newParty: { type: string, description: "The only manager or custodian that it allows" }
        termsVersion: { type: integer, description: "The version of the terms whose fees it allows, and none higher" }
        usedFor: { type: string, x-message: true }
    PartyChangeRequest:
      type: object
      required: [party, name, date]
      properties:
        party: { type: string, enum: [manager, custodian] }
        name: { type: string, minLength: 1, maxLength: 200 }
        date: { type: string, format: date, description: "The last close, which is the former party's last day" }
    PartyChange:
      type: object
      required: [number, change, former, proposedBy]
      properties:
        number: { type: integer }
        change: { $ref: "#/components/schemas/PartyChangeRequest" }
        former: { type: string }
        proposedBy: { type: string }
        approvedBy: { type: string }
    TerminationRequest:
      type: object
      required: [date, reason]
      properties:
        date: { type: string, format: date, description: "The last close" }
        reason: { type: string, minLength: 1, maxLength: 4000 }
        byResolution: { type: boolean, description: "The default is true. False is for a cause that the fund contract names." }
    LiquidationCost:
      type: object
      required: [name, amount]
      properties:
        name: { type: string, minLength: 1, maxLength: 200 }
        amount: { type: string, format: decimal }
    LiquidationRequest:
      type: object
      required: [costs]
      properties:
        costs: { type: array, items: { $ref: "#/components/schemas/LiquidationCost" } }
    Claim:
      type: object
      required: [ref, rank, name, owed, amount]
      properties:
        ref: { type: string }
        rank: { type: string, enum: [cost, tax, debt, holders], description: "Each rank is paid before the next" }
        name: { type: string }
        owed: { type: string, format: decimal }
        amount: { type: string, format: decimal, description: "Less than is owed if the cash does not reach" }
        payee: { type: string, description: "The purpose of the standing payee that it must go to" }
    SettledLotFee:
      type: object
      required: [fee, shareClass, refunded, taken]
      properties:
        fee: { type: string }
        shareClass: { type: string }
        refunded: { type: string, format: decimal }
        taken: { type: string, format: decimal }
    SettledLots:
      type: object
      required: [fees]
      properties:
        fees: { type: array, items: { $ref: "#/components/schemas/SettledLotFee" } }
    Liquidation:
      type: object
      required: [stage, terminatedOn, reason, byResolution, proposedBy, costs, claims]
      properties:
        stage: { type: string, enum: [proposed, realising, planned, sharing, paying] }
        terminatedOn: { type: string, format: date }
        reason: { type: string }
        byResolution: { type: boolean }
        proposedBy: { type: string }
        plannedOn: { type: string, format: date }
        plannedBy: { type: string }
        costs: { type: array, items: { $ref: "#/components/schemas/LiquidationCost" } }
        claims: { type: array, items: { $ref: "#/components/schemas/Claim" } }
    Life:
      type: object
      required: [stage, resolutions, changes]
      properties:
        stage: { type: string, enum: [registered, raised, open, handed_over, liquidating, liquidated] }
        raising: { $ref: "#/components/schemas/Raising" }
        resolutions: { type: array, items: { $ref: "#/components/schemas/PassedResolution" } }
        changes: { type: array, items: { $ref: "#/components/schemas/PartyChange" } }
        liquidation: { $ref: "#/components/schemas/Liquidation" }
