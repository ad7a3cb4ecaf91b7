openapi: 3.0.3
info:
  title: Tuoguan instruction service
  version: 0.1.0
  license: { name: Apache-2.0 }
  description: |
    The manager's instructions, the custody accounts that pay them, and what is due to settle.

    Tokens, roles, decimals, files, problems and paging are as in the valuation service. A fund is known here once valuation has opened it.
security:
  - bearer: []
tags:
  - { name: StatementDryRuns, description: Trying several files together }
  - { name: Mandates, description: "Who may instruct, and where standing payments go" }
  - { name: Attachments, description: "Scans, contracts and other papers" }
  - { name: InstructionTasks, description: What waits for the caller in all funds }
  - { name: InstructionSearch, description: Searching the funds that the caller may see }
  - { name: Instructions, description: Receipt and vetting }
  - { name: Decisions, description: "Approval, release, rejection and withdrawal" }
  - { name: Events, description: Following a fund's instructions }
  - { name: Bank, description: What the bank's gateway calls }
  - { name: Restores, description: "Payments after a restore of the database" }
  - { name: Accounts, description: "Custody accounts, statements and reconciliation" }
  - { name: Settlements, description: "Net amounts, fees, advances and the cash forecast" }
  - { name: InstructionFeed, description: What passes between the services }
  - { name: InstructionAudit, description: The hash-chained audit trail }
  - { name: Queue, description: The open instructions of all funds }
  - { name: InstructionRecord, description: "All that is stored about a fund" }
  - { name: Claims, description: "What a liquidation pays" }

paths:
  /instruction/v1/funds/{fund}:
    put:
      tags: [InstructionFeed]
      operationId: putPayingFund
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
  /instruction/v1/funds/{fund}/books:
    put:
      tags: [InstructionFeed]
      operationId: putBooks
      summary: Take what the books hold and owe
      description: >-
        Instructions that waited for it are vetted again, and automatic fees are raised.
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/BooksUpdate" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/accounts/{currency}/ledger/{date}:
    put:
      tags: [Accounts]
      operationId: putLedgerCash
      summary: Take a closed day's cash in the ledger, for that day's reconciliation
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
        - { name: currency, in: path, required: true, schema: { type: string, pattern: "^[A-Z]{3}$" } }
        - { name: date, in: path, required: true, schema: { type: string, format: date } }
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/LedgerCash" } }
      responses:
        "200":
          description: Whether it was new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/calendars:
    put:
      tags: [InstructionFeed]
      operationId: putPaymentCalendars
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
  /instruction/v1/funds/{fund}/deliveries:
    get:
      tags: [InstructionFeed]
      operationId: listPaymentDeliveries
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
  /instruction/v1/funds/{fund}/mandates:
    get:
      tags: [Mandates]
      operationId: listMandates
      summary: List every authorisation and standing payee, past ones too
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Mandates in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/MandatePage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Mandates]
      operationId: sendMandate
      summary: Send an authorisation notice or a standing payee
      description: >-
        `senders` replaces all earlier senders, so leaving someone out revokes them. A repeat of the latest mandate
        changes nothing.
      x-roles: [settlement-clerk, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/MandateRequest" } }
      responses:
        "200":
          description: The mandate, not yet confirmed
          content:
            application/json: { schema: { $ref: "#/components/schemas/Mandate" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/mandates/{number}/confirmation:
    put:
      tags: [Mandates]
      operationId: confirmMandate
      summary: Confirm a mandate that someone else sent
      x-roles: [supervisor, settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The mandate, with when it is in force
          content:
            application/json: { schema: { $ref: "#/components/schemas/Mandate" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/attachments:
    post:
      tags: [Attachments]
      operationId: addAttachment
      summary: Keep a paper for instructions to cite
      x-roles: [settlement-clerk, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/fileName"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: Its id, which is its SHA-256
          content:
            application/json: { schema: { $ref: "#/components/schemas/Attachment" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/attachments/{id}:
    get:
      tags: [Attachments]
      operationId: getAttachment
      summary: Download a paper
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: The file as it was sent
          content:
            "application/octet-stream": { schema: { type: string, format: binary } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions:
    get:
      tags: [Instructions]
      operationId: listInstructions
      summary: List a fund's instructions
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/state"
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Instructions in order of receipt
          content:
            application/json: { schema: { $ref: "#/components/schemas/InstructionPage" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Instructions]
      operationId: sendInstruction
      summary: Receive an instruction and vet it
      description: >-
        A manager sends as itself. A clerk keys in a fax, with `sender`, `scan` and `sealMatches`. The same `ref` again
        gets the same instruction, and with other content a 409.
      x-roles: [settlement-clerk, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/idempotencyKey"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/InstructionRequest" } }
      responses:
        "200":
          description: The instruction with every check, also when it is rejected or held
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instruction-batches:
    post:
      tags: [Instructions]
      operationId: sendInstructionBatch
      summary: Receive many instructions, which are vetted shortly after
      description: >-
        A JSON array, CSV or workbook with the fields of `InstructionRequest`. All are received or none.
      x-roles: [settlement-clerk, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The instructions as they were received
          content:
            application/json: { schema: { $ref: "#/components/schemas/InstructionPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instruction-checks:
    post:
      tags: [Instructions]
      operationId: checkInstruction
      summary: Vet an instruction, storing nothing
      x-roles: [settlement-clerk, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/InstructionRequest" } }
      responses:
        "200":
          description: What would become of it now
          content:
            application/json: { schema: { $ref: "#/components/schemas/InstructionCheck" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions/{number}:
    get:
      tags: [Instructions]
      operationId: getInstruction
      summary: Read an instruction
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The instruction
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions/{number}/approval:
    put:
      tags: [Decisions]
      operationId: approveInstruction
      summary: Approve an accepted instruction that someone else entered
      x-roles: [settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The instruction
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions/{number}/release:
    put:
      tags: [Decisions]
      operationId: releaseInstruction
      summary: Release an approved instruction to the bank, on or after its pay date
      x-roles: [settlement-clerk, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The instruction
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions/{number}/rejection:
    put:
      tags: [Decisions]
      operationId: rejectInstruction
      summary: Reject an instruction that is not yet released
      x-roles: [supervisor, settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Reason" } }
      responses:
        "200":
          description: The instruction
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions/{number}/withdrawal:
    put:
      tags: [Decisions]
      operationId: withdrawInstruction
      summary: Withdraw an instruction that is not yet released
      x-roles: [settlement-clerk, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Reason" } }
      responses:
        "200":
          description: The instruction
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions/{number}/waiver:
    put:
      tags: [Decisions]
      operationId: waiveInstruction
      summary: Let an instruction go on although a limit lacks data
      description: >-
        It does not cover a breach, or compliance not answering.
      x-roles: [supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Reason" } }
      responses:
        "200":
          description: The instruction, vetted again
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions/{number}/vetting:
    post:
      tags: [Decisions]
      operationId: vetInstruction
      summary: Vet a held instruction again now
      x-roles: [supervisor, settlement-clerk, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: The instruction
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/events:
    get:
      tags: [Events]
      operationId: listInstructionEvents
      summary: List changes of state
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: Events in order
          content:
            application/json: { schema: { $ref: "#/components/schemas/InstructionEvents" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/event-stream:
    get:
      tags: [Events]
      operationId: streamInstructionEvents
      summary: Follow changes of state as server-sent events
      description: >-
        The answer ends once it has events, or after 15 seconds. A client then reconnects with `Last-Event-ID`, as
        `EventSource` does.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/lastEventId"
      responses:
        "200":
          description: Each event has its id, and an `InstructionEvent` as data
          content:
            "text/event-stream": { schema: { type: string, format: binary } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/bank/payments:
    get:
      tags: [Bank]
      operationId: listWaitingPayments
      summary: List released payments of all funds that the bank has not taken
      x-roles: [settlement-clerk, service, admin]
      parameters:
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: The oldest first
          content:
            application/json: { schema: { $ref: "#/components/schemas/WaitingPayments" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions/{number}/dispatch:
    post:
      tags: [Bank]
      operationId: dispatchPayment
      summary: Take a released payment to the bank
      description: >-
        It is given out once. It is given again only after the bank has said that it did not receive it.
      x-roles: [settlement-clerk, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      responses:
        "200":
          description: An ISO 20022 pain.001.001.09
          content:
            "application/xml": { schema: { type: string, format: binary } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions/{number}/result:
    put:
      tags: [Bank]
      operationId: reportPayment
      summary: Record what the bank says of a released instruction
      description: >-
        A payment that was executed may still be `returned`. Its cash then comes back, and what it paid is owed again.
      x-roles: [settlement-clerk, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/BankResult" } }
      responses:
        "200":
          description: The instruction
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/restores:
    get:
      tags: [Restores]
      operationId: listRestores
      summary: Say whether payments are held after a restore
      description: >-
        A restored database has forgotten the payments made since. It notices that it was restored, and no payment is
        released or dispatched until the bank's list of payments has been sent and approved.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      responses:
        "200":
          description: The restores, the latest first
          content:
            application/json: { schema: { $ref: "#/components/schemas/Restores" } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      tags: [Restores]
      operationId: declareRestore
      summary: Hold payments after a restore that the database could not notice
      description: >-
        If payments are held already, that restore is the answer, and any list that it had is dropped.
      x-roles: [supervisor, settlement-clerk, admin]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/RestoreDeclaration" } }
      responses:
        "200":
          description: The restore
          content:
            application/json: { schema: { $ref: "#/components/schemas/Restore" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/restores/{number}/payments:
    post:
      tags: [Restores]
      operationId: sendBankPayments
      summary: Send the bank's list of the payments that it has received
      description: >-
        A table with `date`, `payer_account`, `end_to_end_id` and `amount`, and optionally `currency`, `fund`, `payee_name` and
        `payee_account`. It has every payment of every account from the restore's `since` on, made or not. It replaces an
        earlier list that is not approved.
      x-roles: [settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/number"
        - { name: count, in: query, required: true, description: How many payments the bank says that it lists, schema: { type: integer, minimum: 0 } }
        - { name: total, in: query, required: true, description: "What the bank says that they add up to, over all currencies", schema: { type: string, format: decimal } }
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: The restore
          content:
            application/json: { schema: { $ref: "#/components/schemas/Restore" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/restores/{number}/approval:
    put:
      tags: [Restores]
      operationId: approveRestore
      summary: Approve the bank's list, which ends the hold
      description: >-
        Whoever sent the list cannot approve it.
      x-roles: [supervisor, settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/RestoreApproval" } }
      responses:
        "200":
          description: The restore
          content:
            application/json: { schema: { $ref: "#/components/schemas/Restore" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/forgotten-payments:
    get:
      tags: [Restores]
      operationId: listForgottenPayments
      summary: List the payments that the bank has and that no instruction here has taken to it
      description: >-
        An instruction that is listed under one of them is neither released nor dispatched until a person has decided.
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By fund
          content:
            application/json: { schema: { $ref: "#/components/schemas/ForgottenPaymentPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions/{number}/same-payment:
    put:
      tags: [Restores]
      operationId: confirmSamePayment
      summary: Say that an approved instruction is a forgotten payment
      description: >-
        It takes that payment's end-to-end id and counts as dispatched. No message goes to the bank.
      x-roles: [settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/SamePayment" } }
      responses:
        "200":
          description: The instruction
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/instructions/{number}/other-payment:
    put:
      tags: [Restores]
      operationId: confirmOtherPayment
      summary: Say that an instruction only has the amount of a forgotten payment
      description: >-
        Whoever entered or approved the instruction cannot say so.
      x-roles: [supervisor, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/number"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/OtherPayment" } }
      responses:
        "200":
          description: The instruction
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/accounts:
    get:
      tags: [Accounts]
      operationId: listAccountNumbers
      summary: List the numbers of all funds' custody accounts, by which a statement finds its fund
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, admin]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By fund and currency
          content:
            application/json: { schema: { $ref: "#/components/schemas/AccountNumberPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/accounts:
    get:
      tags: [Accounts]
      operationId: listCustodyAccounts
      summary: List a fund's custody accounts
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: One for each currency
          content:
            application/json: { schema: { $ref: "#/components/schemas/CustodyAccounts" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/accounts/{currency}:
    put:
      tags: [Accounts]
      operationId: openCustodyAccount
      summary: Register a custody account with the bank's balance at the end of a day
      x-roles: [settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/currency"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/AccountOpening" } }
      responses:
        "200":
          description: The account
          content:
            application/json: { schema: { $ref: "#/components/schemas/CustodyAccount" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/accounts/{currency}/statements:
    post:
      tags: [Accounts]
      operationId: importStatement
      summary: Import a statement, or the entries so far
      description: >-
        A camt.052, camt.053 or camt.054, or a table with `date` and `amount` (negative for a debit), and optionally `ref`,
        `end_to_end_id`, `text` and `balance`. A Chinese bank's own headings are read too. Each entry counts once.
      x-roles: [accountant, settlement-clerk, service, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/currency"
        - $ref: "#/components/parameters/fileName"
        - $ref: "#/components/parameters/read"
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: How many entries were new
          content:
            application/json: { schema: { $ref: "#/components/schemas/StatementReceipt" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/accounts/{currency}/entries:
    get:
      tags: [Entries]
      operationId: listBankEntries
      summary: List the entries of the bank's statements, with what each was matched to
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/currency"
        - { name: from, in: query, description: The first day wanted, schema: { type: string, format: date } }
        - { name: to, in: query, description: The last day wanted, schema: { type: string, format: date } }
        - { name: unidentified, in: query, description: Only those that are not matched, schema: { type: boolean, default: false } }
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By date and reference
          content:
            application/json: { schema: { $ref: "#/components/schemas/BankEntryPage" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/accounts/{currency}/entries/{ref}/candidates:
    get:
      tags: [Entries]
      operationId: listEntryCandidates
      summary: List the open items and the payments that an unidentified entry may be
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/currency"
        - $ref: "#/components/parameters/ref"
      responses:
        "200":
          description: The nearest in amount first, and then the nearest in date
          content:
            application/json: { schema: { $ref: "#/components/schemas/EntryCandidates" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/accounts/{currency}/entries/{ref}/classification:
    put:
      tags: [Accounts]
      operationId: classifyEntry
      summary: Say what an unidentified entry is, so that it reaches the ledger
      x-roles: [settlement-clerk, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/currency"
        - $ref: "#/components/parameters/ref"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/EntryClassification" } }
      responses:
        "200":
          description: The entry
          content:
            application/json: { schema: { $ref: "#/components/schemas/BankEntry" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/accounts/{currency}/reconciliations/{date}:
    get:
      tags: [Accounts]
      operationId: getCashReconciliation
      summary: Compare our balance at the end of a day with the bank's
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/currency"
        - $ref: "#/components/parameters/date"
      responses:
        "200":
          description: Both balances, and the breaks
          content:
            application/json: { schema: { $ref: "#/components/schemas/CashReconciliation" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/accounts/{currency}/forecast:
    get:
      tags: [Settlements]
      operationId: getCashForecast
      summary: Forecast the next working days' cash (头寸)
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/currency"
        - $ref: "#/components/parameters/days"
      responses:
        "200":
          description: Today and the days after
          content:
            application/json: { schema: { $ref: "#/components/schemas/CashForecast" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/settlements:
    get:
      tags: [Settlements]
      operationId: listSettlements
      summary: List what is due in or out, with what is late
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
      responses:
        "200":
          description: By date, from 120 days before the last close
          content:
            application/json: { schema: { $ref: "#/components/schemas/SettlementList" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/funds/{fund}/fees/{fee}/agreement:
    put:
      tags: [Settlements]
      operationId: agreeFee
      summary: Agree a month's fee, which raises its instruction
      x-roles: [manager, admin]
      parameters:
        - $ref: "#/components/parameters/fund"
        - $ref: "#/components/parameters/fee"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/FeeAgreement" } }
      responses:
        "200":
          description: The instruction
          content:
            application/json: { schema: { $ref: "#/components/schemas/Instruction" } }
        default: { $ref: "#/components/responses/Problem" }
  /instruction/v1/people/{id}:
    get:
      tags: [InstructionAudit]
      operationId: getPaymentPerson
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
  /instruction/v1/funds/{fund}/audit:
    get:
      tags: [InstructionAudit]
      operationId: listPaymentAudit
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
  /instruction/v1/funds/{fund}/audit/verification:
    get:
      tags: [InstructionAudit]
      operationId: verifyPaymentAudit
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

  /instruction/v1/queue:
    get:
      tags: [Queue]
      operationId: listQueue
      summary: List the instructions of all funds that have not ended
      x-roles: [accountant, supervisor, settlement-clerk, auditor, service, manager, admin]
      parameters:
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: By fund and number
          content:
            application/json: { schema: { $ref: "#/components/schemas/QueuedInstructionPage" } }
        default: { $ref: "#/components/responses/Problem" }

  /instruction/v1/funds/{fund}/deliveries/retry:
    post:
      tags: [InstructionFeed]
      operationId: retryInstructionDeliveries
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

  /instruction/v1/tasks:
    get:
      tags: [InstructionTasks]
      operationId: listInstructionTasks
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
  /instruction/v1/search:
    get:
      tags: [InstructionSearch]
      operationId: searchInstruction
      summary: Find instructions
      description: >-
        By reference, end-to-end id, purpose, payee, payee's account, counterparty or security. Each fund's latest come first.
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

  /instruction/v1/funds/{fund}/record:
    get:
      tags: [InstructionRecord]
      operationId: listInstructionTables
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

  /instruction/v1/funds/{fund}/record/{table}:
    get:
      tags: [InstructionRecord]
      operationId: readInstructionTable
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

  /instruction/v1/funds/{fund}/claims:
    put:
      tags: [Claims]
      operationId: putClaims
      summary: Take the payments of a liquidation
      x-roles: [service]
      parameters:
        - $ref: "#/components/parameters/fund"
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/ClaimList" } }
      responses:
        "200":
          description: Whether they were new
          content:
            application/json: { schema: { $ref: "#/components/schemas/Acknowledgement" } }
        default: { $ref: "#/components/responses/Problem" }

  /instruction/v1/dry-runs:
    post:
      tags: [StatementDryRuns]
      operationId: rehearseStatementFiles
      summary: Try a file after some earlier ones, and store none of them
      description: >-
        Each step of the body is a line with a length in bytes, a space and a request's path with its query, and then
        a file of that length. Shared files come first. It takes bank statements.
      x-roles: [accountant, settlement-clerk, service, admin]
      requestBody: { $ref: "#/components/requestBodies/File" }
      responses:
        "200":
          description: What the last step would add
          content:
            application/json: { schema: { $ref: "#/components/schemas/StatementReceipt" } }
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
    id: { name: id, in: path, required: true, schema: { type: string } }
    ref: { name: ref, in: path, required: true, description: The bank's reference, schema: { type: string } }
    fee: { name: fee, in: path, required: true, description: Its id in the terms, schema: { type: string } }
    currency: { name: currency, in: path, required: true, schema: { type: string, pattern: "^[A-Z]{3}$" }, example: CNY }
    days: { name: days, in: query, schema: { type: integer, minimum: 1, maximum: 60, default: 5 } }
    after: { name: after, in: query, description: The id of the last event seen, schema: { type: integer, default: 0 } }
    lastEventId: { name: Last-Event-ID, in: header, schema: { type: integer, default: 0 } }
    state:
      name: state
      in: query
      schema: { type: string, enum: [received, held, rejected, accepted, approved, released, executed, returned, withdrawn] }
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: A repeat with the same key gets the first answer
      schema: { type: string, minLength: 1, maxLength: 200 }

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

    BooksUpdate:
      type: object
      required: [revision, date, holdings, obligations, feesDue, feePayments, booked]
      properties:
        revision: { type: integer, format: int64 }
        date: { type: string, format: date, description: The last closed day }
        holdings: { type: array, items: { $ref: "#/components/schemas/HeldQuantity" }, description: With trades that are not yet closed }
        obligations: { type: array, items: { $ref: "#/components/schemas/CashObligation" }, description: All that are open }
        followed: { type: array, items: { type: string }, description: "The currencies in which `obligations` also has all that the ledger only assumes to have settled" }
        feesDue: { type: array, items: { $ref: "#/components/schemas/FeeDue" }, description: Those that this close fixed }
        feePayments: { type: array, items: { $ref: "#/components/schemas/FeePaid" } }
        booked: { type: array, items: { type: string }, description: The refs of recent movements that the books have }
    HeldQuantity:
      type: object
      required: [security, quantity]
      properties:
        security: { type: string }
        quantity: { type: string, format: decimal }
    CashObligation:
      type: object
      required: [kind, date, amount]
      properties:
        kind: { type: string, enum: [registrar, exchange, trade, income, dividend, fee] }
        ref: { type: string, description: Of a trade }
        date: { type: string, format: date }
        amount: { type: string, format: decimal, description: "Positive when it comes in. With an `item`, it is what is left after the movements in `booked`" }
        item: { type: string, description: "The open item's id, or its net amount's key" }
        awaited: { type: boolean, description: "It is known not to be paid, whatever its date" }
        currency: { type: string, description: The default is CNY }
        what: { type: string }
        elsewhere: { type: boolean, description: It settles at a broker or a clearing house }
        doubtful: { type: boolean, description: "Its payer is in doubt, so no forecast counts on it" }
        formerKeys: { type: array, items: { type: string }, description: Those that its parts had before a closure moved them }
        parts: { type: array, items: { $ref: "#/components/schemas/ObligationPart" }, description: Of a net amount }
    ObligationPart:
      type: object
      required: [id, amount]
      properties:
        id: { type: string }
        amount: { type: string, format: decimal }
    LedgerCash:
      type: object
      required: [balance, items]
      properties:
        balance: { type: string, format: decimal }
        items: { type: array, items: { $ref: "#/components/schemas/CashDifference" }, description: What it differs from the bank's by }
    CashDifference:
      type: object
      required: [item, cause, amount, what]
      properties:
        item: { type: string, description: "An open item's id or key, or a payment's reference" }
        cause: { type: string, enum: [assumed, booked_later, not_on_statement, unexplained] }
        amount: { type: string, format: decimal, description: What the ledger has more than the bank because of it }
        what: { type: string }
    FeeDue:
      type: object
      required: [fee, through, amount]
      properties:
        fee: { type: string }
        through: { type: string, format: date }
        amount: { type: string, format: decimal, description: Accrued and unpaid at the end of that day }
    FeePaid:
      type: object
      required: [fee, date, amount]
      properties:
        fee: { type: string }
        date: { type: string, format: date }
        amount: { type: string, format: decimal }

    InstructionKind:
      type: string
      enum: [fee, expense, purchase, sale, t0_settlement, ipo, deposit, registrar, exchange_settlement, dividend, broker_transfer, futures_transfer, currency_exchange, advance_repayment, liquidation, other]
    InstructionState:
      type: string
      enum: [received, held, rejected, accepted, approved, released, executed, returned, withdrawn]
    MandateRequest:
      type: object
      description: It has `senders`, `revokeAll` or `payee`.
      properties:
        effectiveAt: { type: string, format: date-time, description: The default is at once }
        senders: { type: array, items: { $ref: "#/components/schemas/SenderGrant" } }
        revokeAll: { type: boolean, description: In place of senders }
        payee: { $ref: "#/components/schemas/StandingPayee" }
    SenderGrant:
      type: object
      required: [sender]
      properties:
        sender: { type: string, minLength: 1, maxLength: 140, description: "The `sub`, `login` or `signatory` of their token, or the name on a fax" }
        kinds: { type: array, items: { $ref: "#/components/schemas/InstructionKind" }, description: None means all }
        currency: { type: string, pattern: "^[A-Z]{3}$", description: The default is CNY }
        maxAmount: { type: string, format: decimal, description: For one instruction }
        until: { type: string, format: date-time }
        publicKey: { type: string, maxLength: 4000, description: "A public JWK, for checking signatures" }
    StandingPayee:
      type: object
      required: [purpose, name, account, bank]
      properties:
        purpose: { type: string, minLength: 1, maxLength: 140, description: "A fee's id, or registrar, exchange_settlement, dividend, broker_transfer or futures_transfer" }
        name: { type: string, minLength: 1, maxLength: 140 }
        account: { type: string, minLength: 1, maxLength: 140 }
        bank: { type: string, minLength: 1, maxLength: 140 }
        bankCode: { type: string, maxLength: 140 }
    Mandate:
      type: object
      required: [number, sentBy, sentAt]
      properties:
        number: { type: integer }
        senders: { type: array, items: { $ref: "#/components/schemas/SenderGrant" } }
        payee: { $ref: "#/components/schemas/StandingPayee" }
        effectiveAt: { type: string, format: date-time }
        sentBy: { type: string }
        sentAt: { type: string, format: date-time }
        confirmedBy: { type: string }
        inForceAt: { type: string, format: date-time }
    MandatePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Mandate" } }
        next: { type: string }
    Attachment:
      type: object
      required: [id]
      properties:
        id: { type: string }

    InstructionRequest:
      type: object
      description: Only `ref` and `kind` are needed for it to be received. Vetting names whatever else is missing.
      required: [ref, kind]
      properties:
        ref: { type: string, minLength: 1, maxLength: 140, description: "The sender's own, unique in the fund" }
        kind: { $ref: "#/components/schemas/InstructionKind" }
        purpose: { type: string, maxLength: 140, description: 款项事由 }
        currency: { type: string, pattern: "^[A-Z]{3}$", description: The default is CNY }
        amount: { type: string, format: decimal, description: "With any fees. For a sale, what comes in" }
        amountInWords: { type: string, maxLength: 140, description: 大写金额 }
        payDate: { type: string, format: date }
        arriveBy: { type: string, pattern: "^([01][0-9]|2[0-3]):[0-5][0-9]$", description: China time }
        payerName: { type: string, maxLength: 140 }
        payerAccount: { type: string, maxLength: 140 }
        payeeName: { type: string, maxLength: 140 }
        payeeAccount: { type: string, maxLength: 140 }
        payeeBank: { type: string, maxLength: 140 }
        payeeBankCode: { type: string, maxLength: 140, description: CNAPS code or BIC }
        fee: { type: string, maxLength: 140, description: The fee's id in the terms }
        claim: { type: string, maxLength: 200, description: Of the liquidation that it pays }
        expense: { type: string, enum: [audit, legal, disclosure, holders_meeting, bank_charge, account, trading, tax, offering, default_loss, unrelated] }
        incurredOn: { type: string, format: date, description: Of an expense }
        settlesOn: { type: string, format: date, description: "The day of the net amount, if it is not the pay date" }
        item: { type: string, maxLength: 200, description: "With the kind `other`, the key of the settlement that it pays in whole or in part, such as a commission. With `expense`, a side pocket's cost, as side_expense:REF" }
        tradeRef: { type: string, maxLength: 140, description: As in the trades file }
        tradeDate: { type: string, format: date, description: The default is the pay date }
        security: { type: string, maxLength: 140 }
        quantity: { type: string, format: decimal }
        tradeFees: { type: string, format: decimal }
        counterparty: { type: string, maxLength: 140, description: "For a deposit, the bank" }
        settlementMethod: { type: string, maxLength: 140 }
        collateralKind: { type: string, maxLength: 140, description: "Of a repo, such as government_bond" }
        collateralValue: { type: string, format: decimal, description: "Of a repo, in yuan at market prices" }
        maturity: { type: string, format: date, description: Of a deposit }
        depositTerms: { type: array, items: { type: string, enum: [no_pledge, no_transfer, repay_to_custody_account] }, description: What the deposit agreement says }
        toCurrency: { type: string, pattern: "^[A-Z]{3}$" }
        toAmount: { type: string, format: decimal }
        attachments: { type: array, items: { type: string, maxLength: 140 }, description: Their ids }
        repeatIntended: { type: boolean, description: "It is meant, although it looks like another" }
        signature: { type: string, maxLength: 4000, description: A detached JWS over the dry run's signedText }
        sender: { type: string, maxLength: 140, description: Of a fax }
        scan: { type: string, maxLength: 140, description: The id of the fax's scan }
        sealMatches: { type: boolean }
        faxedAt: { type: string, format: date-time, description: The default is now }
    VettingCheck:
      type: object
      required: [check, result, clause]
      properties:
        check: { type: string }
        result: { type: string, enum: [pass, warn, wait, fail] }
        message: { type: string, x-message: true }
        messageZh: { type: string, description: "The Chinese of a message that quotes a limit, which is worded from the fund's terms" }
        clause: { type: string }
    InstructionStep:
      type: object
      required: [state, at, by]
      properties:
        state: { $ref: "#/components/schemas/InstructionState" }
        at: { type: string, format: date-time }
        by: { type: string }
        note: { type: string, x-message: true }
    Instruction:
      type: object
      required: [number, state, endToEndId, request, origin, enteredBy, sender, receivedAt, countsFrom, bestEffort, checks, withBank, history]
      properties:
        number: { type: integer }
        state: { $ref: "#/components/schemas/InstructionState" }
        endToEndId: { type: string }
        request: { $ref: "#/components/schemas/InstructionRequest" }
        origin: { type: string, enum: [electronic, fax, system] }
        enteredBy: { type: string }
        sender: { type: string }
        receivedAt: { type: string, format: date-time }
        countsFrom: { type: string, format: date-time, description: Later than its receipt if it waited for cash }
        bestEffort: { type: boolean, description: "It is late, so payment in time is not promised" }
        checks: { type: array, items: { $ref: "#/components/schemas/VettingCheck" } }
        waivedBy: { type: string }
        dispatches: { type: integer, description: How often it has been given to the bank. The latest is the `attempt` that a result names }
        withBank: { type: boolean, description: The bank has taken it and has not said what became of it }
        executedOn: { type: string, format: date }
        returnedOn: { type: string, format: date, description: When an executed payment came back }
        history: { type: array, items: { $ref: "#/components/schemas/InstructionStep" } }
    InstructionPage:
      x-implements: [Noted]
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Instruction" } }
        next: { type: string }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }
    InstructionCheck:
      type: object
      required: [state, checks, signedText]
      properties:
        state: { $ref: "#/components/schemas/InstructionState" }
        checks: { type: array, items: { $ref: "#/components/schemas/VettingCheck" } }
        signedText: { type: string, description: What a signature must be over }
    Restore:
      x-implements: [Noted]
      type: object
      required: [number, noticedAt, noticedBy, since]
      properties:
        number: { type: integer }
        noticedAt: { type: string, format: date-time }
        noticedBy: { type: string, description: "`system`, or who declared it" }
        reason: { type: string }
        since: { type: string, format: date, description: The first day that the bank's list must cover }
        file: { type: string, description: "The bank's list, once it has been sent" }
        sha256: { type: string }
        payments: { type: integer }
        total: { type: string, format: decimal }
        listedBy: { type: string }
        approvedBy: { type: string }
        approvedAt: { type: string, format: date-time }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }
    Restores:
      type: object
      required: [held, items]
      properties:
        held: { type: boolean }
        items: { type: array, items: { $ref: "#/components/schemas/Restore" } }
    RestoreDeclaration:
      type: object
      required: [since, reason]
      properties:
        since: { type: string, format: date, description: The day to which the database was taken back }
        reason: { type: string, minLength: 1, maxLength: 140 }
    RestoreApproval:
      type: object
      required: [sha256]
      properties:
        sha256: { type: string, maxLength: 64, description: Of the list that the approver has checked }
    ForgottenPayment:
      type: object
      required: [fund, endToEndId, currency, date, amount, payee, instructions]
      properties:
        fund: { type: string }
        endToEndId: { type: string }
        currency: { type: string }
        date: { type: string, format: date }
        amount: { type: string, format: decimal }
        payee: { type: string }
        instructions: { type: array, description: The open ones that may be it, items: { $ref: "#/components/schemas/PossibleRepeat" } }
    PossibleRepeat:
      type: object
      required: [number, ref, state, certain]
      properties:
        number: { type: integer }
        ref: { type: string }
        state: { $ref: "#/components/schemas/InstructionState" }
        certain: { type: boolean, description: "It has the payment's id, and not only its amount" }
    ForgottenPaymentPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/ForgottenPayment" } }
        next: { type: string }
    SamePayment:
      type: object
      required: [endToEndId]
      properties:
        endToEndId: { type: string, minLength: 1, maxLength: 35 }
    OtherPayment:
      type: object
      required: [endToEndId, reason]
      properties:
        endToEndId: { type: string, minLength: 1, maxLength: 35 }
        reason: { type: string, minLength: 1, maxLength: 140 }
    Reason:
      type: object
      required: [reason]
      properties:
        reason: { type: string, minLength: 1, maxLength: 140 }
    InstructionEvent:
      type: object
      required: [id, instruction, ref, state, at]
      properties:
        id: { type: integer }
        instruction: { type: integer }
        ref: { type: string }
        state: { $ref: "#/components/schemas/InstructionState" }
        at: { type: string, format: date-time }
    InstructionEvents:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/InstructionEvent" } }

    WaitingPayment:
      type: object
      required: [fund, number, endToEndId]
      properties:
        fund: { type: string }
        number: { type: integer }
        endToEndId: { type: string }
    WaitingPayments:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/WaitingPayment" } }
    BankResult:
      type: object
      required: [outcome]
      properties:
        outcome: { type: string, enum: [executed, returned, not_received] }
        attempt: { type: integer, description: "For not_received, which dispatch, as the pain.001's MsgId ends. The default is 1" }
        date: { type: string, format: date, description: The default is today }
        reason: { type: string, maxLength: 140 }
    AccountOpening:
      type: object
      required: [name, number, bank, openedOn, openingBalance]
      properties:
        name: { type: string, minLength: 1, maxLength: 140 }
        number: { type: string, minLength: 1, maxLength: 140 }
        bank: { type: string, minLength: 1, maxLength: 140 }
        bankCode: { type: string, maxLength: 140 }
        openedOn: { type: string, format: date, description: What settled through this day is in the opening balance }
        openingBalance: { type: string, format: decimal }
        sandbox: { type: boolean, description: "At the sandbox bank, which pays nobody" }
    CustodyAccount:
      type: object
      required: [currency, name, number, bank, openedOn, openingBalance, balance, reserved]
      properties:
        currency: { type: string }
        name: { type: string, minLength: 1, maxLength: 140 }
        number: { type: string, minLength: 1, maxLength: 140 }
        bank: { type: string, minLength: 1, maxLength: 140 }
        bankCode: { type: string, maxLength: 140 }
        openedOn: { type: string, format: date, description: What settled through this day is in the opening balance }
        openingBalance: { type: string, format: decimal }
        sandbox: { type: boolean, description: "At the sandbox bank, which pays nobody" }
        balance: { type: string, format: decimal }
        reserved: { type: string, format: decimal, description: For accepted instructions }
    AccountNumber:
      type: object
      required: [fund, currency, number]
      properties:
        fund: { type: string }
        currency: { type: string }
        number: { type: string }
    AccountNumberPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/AccountNumber" } }
        next: { type: string }
    CustodyAccounts:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/CustodyAccount" } }
    StatementReceipt:
      x-implements: [Noted]
      type: object
      required: [added, unchanged, unidentified]
      properties:
        added: { type: integer }
        unchanged: { type: integer, description: With those that are in the opening balance }
        unidentified: { type: integer, description: Of those added }
        notes: { type: array, description: "In the answer to a file, what was left out of it or converted", items: { $ref: "#/components/schemas/Note" } }
    EntryClassification:
      type: object
      required: [kind]
      properties:
        kind: { type: string, enum: [in_books, interest, expense, broker, futures, deposit, ipo, advance, other, reserve, margin, commission, tax], description: in_books is for an open item }
        settles: { type: string, maxLength: 200, description: "With in_books, the key of the settlement that it is all or part of" }
        returns: { type: integer, description: "With in_books, the number of the executed instruction whose money it brings back" }
        charge: { type: string, format: decimal, description: "With `settles`, what the bank kept or added as its charge" }
        account: { type: string, maxLength: 140, description: "The clearing house of a reserve or margin, or the ledger account that earned the interest if it is not the custody account" }
        noticeDate: { type: string, format: date, description: When repayment of an advance was asked for. The default is today }
    BankEntryPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/BankEntry" } }
        next: { type: string }
    EntryCandidates:
      type: object
      required: [entry, items]
      properties:
        entry: { $ref: "#/components/schemas/BankEntry" }
        items: { type: array, items: { $ref: "#/components/schemas/EntryCandidate" } }
    EntryCandidate:
      type: object
      description: It has `settles` or `returns`, as the entry's classification would.
      required: [amount]
      properties:
        settles: { type: string }
        returns: { type: integer }
        what: { type: string }
        date: { type: string, format: date, description: "When it is due, or when the payment was to be made" }
        amount: { type: string, format: decimal, description: "What is left of it, positive when it comes in" }
    BankEntry:
      type: object
      required: [ref, date, amount]
      properties:
        ref: { type: string }
        date: { type: string, format: date }
        amount: { type: string, format: decimal }
        text: { type: string }
        endToEndId: { type: string }
        match: { type: string, description: What it was identified as }
    CashReconciliation:
      type: object
      required: [date, balance, breaks]
      properties:
        date: { type: string, format: date }
        balance: { type: string, format: decimal }
        bankBalance: { type: string, format: decimal }
        ledger: { $ref: "#/components/schemas/LedgerCash" }
        breaks: { type: array, items: { $ref: "#/components/schemas/CashBreak" } }
    CashBreak:
      type: object
      required: [kind, message]
      properties:
        kind: { type: string, enum: [no_balance, balance_differs, unidentified, not_applied, not_on_statement, outcome_unknown] }
        ref: { type: string }
        amount: { type: string, format: decimal }
        message: { type: string, x-message: true }

    SettlementList:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/Settlement" } }
    Settlement:
      type: object
      required: [key, kind, currency, amount, uninstructed, status, late, clause]
      properties:
        key: { type: string }
        kind: { type: string, enum: [registrar, exchange, trade, income, dividend, fee, advance] }
        currency: { type: string }
        date: { type: string, format: date, description: Absent while its calendar year is missing }
        deadline: { type: string, format: date-time }
        amount: { type: string, format: decimal, description: Positive when it comes in }
        uninstructed: { type: string, format: decimal, description: What no instruction or bank entry covers yet }
        status: { type: string, enum: [expected, instructed, settled] }
        what: { type: string, description: Of one that is not a day's net amount }
        late: { type: boolean }
        clause: { type: string }
    CashForecast:
      type: object
      required: [balance, days]
      properties:
        balance: { type: string, format: decimal }
        days: { type: array, items: { $ref: "#/components/schemas/ForecastDay" } }
        stopsBefore: { type: string, format: date, description: "The first day of a calendar year that is not loaded, if the forecast reaches it" }
        waitingFor: { type: string, x-message: true, description: The calendar year that the later days need }
    ForecastDay:
      type: object
      required: [date, incoming, outgoing, closing, shortfall]
      properties:
        date: { type: string, format: date }
        incoming: { type: string, format: decimal }
        outgoing: { type: string, format: decimal }
        closing: { type: string, format: decimal }
        shortfall: { type: string, format: decimal }
        fundBy: { type: string, format: date-time, description: When a shortfall must be made good }
        clause: { type: string }
    FeeAgreement:
      type: object
      required: [through, amount]
      properties:
        through: { type: string, format: date, description: The month's last day }
        amount: { type: string, format: decimal }

    QueuedInstruction:
      type: object
      required: [fund, instruction]
      properties:
        fund: { type: string }
        instruction: { $ref: "#/components/schemas/Instruction" }
        cutOff: { type: string, format: date-time, description: "The earliest cut-off that the terms set for it, else the end of business on its pay date" }
    QueuedInstructionPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/QueuedInstruction" } }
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
    ClaimList:
      type: object
      required: [claims]
      properties:
        claims: { type: array, items: { $ref: "#/components/schemas/Claim" } }
