# What medical, pharmacy, dental and pharmacy benefits manager claims share: versioning, voids and audit returns.
include: [_members, _sample-providers]
noun: [claim line, claim lines]
recordKey: claim.id

notes:
  - "The guide asks for one row for each claim and line, but Exhibit C allows several versions of a line in one period. A repeated line does not fail the file; the agency's audit reviews it."
  - "The guide sets no order for service, admission and discharge dates, so none is checked."

codeLists:
  claimStatuses: { O: Original, A: Adjusted, B: Backed out, D: Deleted, M: Amended, R: Replaced, V: Void, F: Final }
  procedureCodeTypes: { 1: CPT, 2: HCPCS level II, 3: HCPCS level III (local), 4: CDT (dental), 5: CPT category II, 8: Unknown, 9: None of these }
  placesOfService: [00, 1, 3..9, 01, 03..09, 11..26, 31..34, 41, 42, 49..57, 60..62, 65, 71, 72, 81, 99]

types:
  claimNumber: { name: Claim number, max: 35, means: claim.id, note: "The same on every line of the claim, and in every submission.", sample: "{claimNumber}" }
  lineNumber: { name: Line number, type: integer, max: 4, means: claim.line, note: "Counted from 1 within the claim, or your own system's line counter.", sample: "{line}" }
  versionNumber:
    name: Version number
    type: integer
    max: 35
    leadingZeros: true
    threshold: 100
    when: claim.versioning == 1
    condition: the versioning approach is 1
    means: claim.version
    ruling: Exhibit C allows 20 letters and digits, but Revision History (50 to 60) is later and allows digits only. Leading zeros are accepted, since Exhibit C prefers 00. The agency decides whether a custom approach needs this field.
  versionDate:
    name: Version date
    type: date
    format: YYDDD
    threshold: 100
    when: claim.versioning == 2
    condition: the versioning approach is 2
    means: claim.versionDate
    note: The year's last two digits, then the day of the year. 15 January 2016 is 16015.
    ruling: Exhibit C and PC005B mention other forms, but Revision History (50 to 60) is later and allows this one only.
  versioning:
    name: Versioning approach
    means: claim.versioning
    type: integer
    max: 3
    least: 1
    threshold: 100
    note: 1 version number, 2 version date, 3 original claim number, 4 status and paid date, 5 paid date, 6 full replacement, 7 pharmacy, 8 none.
    ruling: Exhibit C gives each custom approach a number of its own, so numbers above 8 are accepted.
    sample: 1
  claimStatus: { name: Claim status, codes: claimStatuses, threshold: 100, means: claim.status, note: "A, M and R mean the same. Use F if your versioning needs no status.", sample: "{status}" }
  paidDate: { name: Paid date, type: date, means: claim.paidDate, note: It decides which period the line belongs to., sample: "{paidOn}" }
  processedDate: { name: Date processed, type: date, threshold: 99, sample: "{paidOn - 1}" }
  versioningOnly:
    ruling: Exhibit A prints this threshold for every submitter. If your versioning approach does not use the field, or you have too few such claims, ask for an exception.
  voidDate: { like: versioningOnly, name: Void date, type: date, threshold: 5, means: claim.voidDate }
  sourceSystem: { like: versioningOnly, name: Claims system, max: 15, threshold: 10, note: The system in which the claim was versioned., sample: CLAIMSYS1 }
  adjustmentDate: { name: Adjustment date, type: date, threshold: 100, when: "claim.status in ['A', 'M']", condition: the claim status is A or M }
  adjudicationDate: { name: Adjudication date, type: date, threshold: 100, when: "claim.status in ['A', 'M', 'R', 'B']", condition: "the claim status is A, M, R or B" }
  originalClaim: { like: versioningOnly, name: Original claim number, max: 35, threshold: 10, means: claim.originalId, identifies: true }
  originalOfLaterVersion: { like: originalClaim, when: claim.version > 1, condition: the version number is above 1 }
  previousClaim: { like: versioningOnly, name: Previous claim number, max: 35, threshold: 35, identifies: true, note: The claim that this version was made from. }
  denialReason: { name: Denial reason, threshold: 0, note: Not yet in use. }

  charge: { name: Charge, type: money, means: line.charge, sample: "{sign * charge}" }
  allowed: { name: Allowed amount, type: money, threshold: 100, means: amount.allowed, sample: "{sign * allowed}" }
  paid: { name: Paid amount, type: money, means: amount.paid, sample: "{sign * (allowed - memberShare)}" }
  copay: { name: Copay, type: money, means: amount.copay, sample: "{sign * copay}" }
  coinsurance: { name: Coinsurance, type: money, means: amount.coinsurance, sample: "{sign * coinsurance}" }
  deductible: { name: Deductible, type: money, means: amount.deductible, sample: "{sign * deductible}" }
  secondaryDue: { name: Amount due from a secondary payer, type: money, threshold: 10, sample: 0.00 }
  outOfPocket:
    name: Member's total share
    type: money
    sample: "{sign * memberShare}"
    checks:
      - id: sum
        title: Member's share does not add up
        category: warning
        require: value == amount.copay + amount.coinsurance + amount.deductible
        message: "{name} is {value}, but copay, coinsurance and deductible add up to {dollars(amount.copay + amount.coinsurance + amount.deductible)}."
        fix: Check the four amounts.
        ruling: Exhibit A describes this sum but states no edit, so it is a warning.
        example: 99999.99

  providerKind: { name: Kind of service provider, codes: { 1: Person, 2: Organization }, note: Use 2 unless the provider is known to be a person., sample: 1 }
  placeOfService:
    name: Place of service
    codes: placesOfService
    unknown: [00, 99]
    means: visit.placeOfService
    shape: "a place of service from Appendix E, such as 11 for an office, or 00 if it is unknown"
    ruling: Appendix E lists 1 to 9 but also 00, so both 1 and 01 are accepted. Its unassigned numbers, 2 and 10 among them, are not codes.
  procedureCodeType: { name: Type of procedure code, as: procedureCodeType, codes: procedureCodeTypes, unknown: [8, 9], threshold: 100 }
  procedure:
    max: 5
    means: line.procedure
    codeSet:
      - { set: cpt, when: "procedureCodeType in ['1', '5']" }
      - { set: hcpcs, when: procedureCodeType == '2' }
      - { set: cdt, when: procedureCodeType == '4' }
    shape: "a code of up to 5 characters, of the kind that the line's type of procedure code names: CPT for 1 and 5, HCPCS for 2, CDT for 4"
    note: Types 3, 8 and 9 have no list to check against.
    checks:
      - id: category-2
        title: Not a CPT category II code
        category: threshold
        when: procedureCodeType == '5'
        require: value.endsWith('F')
        message: "{name} is {value}, but its type is 5. CPT category II codes end in F."
        fix: Use type 1 for other CPT codes.
        source: Frequently Asked Questions, 50
        example: { line.procedure: 99213, procedureCodeType: 5 }
  modifier: { length: 2, codeSet: [cpt-modifier, hcpcs-modifier], means: line.modifier }

rows:
  detail: { name: Claim line (DD) }

let:
  holdsHistory: CC003 == 'O' || count(claim.versioning == 6) > 0
  periodIsSound: HD004 <= HD005 && orElse(between(HD005, period.start, period.end), true)

totals:
  Charges in dollars: sum(line.charge) / 100
  Paid in dollars: sum(amount.paid) / 100

edits:
  - id: paid-in-period
    title: Paid outside the period
    category: threshold
    field: claim.paidDate
    when: periodIsSound
    require: between(claim.paidDate, HD004, HD005)
    message: The paid date {claim.paidDate} is outside the file's period, {HD004} to {HD005}.
    fix: Select claims by paid date, and send this line with the period in which it was paid.
    source: Header, Control Count, and Trailer Records
    ruling: Only paid dates are tied to the period. Service and enrollment dates may be earlier.
    example: { claim.paidDate: "{period.end + 1}" }
  - id: void-after-paid
    title: Voided before it was paid
    category: threshold
    field: claim.voidDate
    require: claim.voidDate >= claim.paidDate
    message: The void date {claim.voidDate} is before the paid date {claim.paidDate}.
    fix: Correct whichever date is wrong. They may be the same day.
    source: Exhibit A, element 700 of each claims layout
    example: { claim.voidDate: "{period.start - 1}" }
  - id: original-claim-differs
    title: Claim names itself as its original
    category: threshold
    field: claim.originalId
    when: present(claim.originalId)
    require: claim.originalId != claim.id
    message: The original claim number is the same as this line's own claim number.
    fix: Give the number of the earlier claim, or leave the field empty.
    source: Exhibit C, Approach 3
    example: { claim.id: A100, claim.originalId: A100 }
  - id: reversal-negative
    title: Void or back-out with a positive amount
    category: warning
    field: amount.paid
    when: claim.status in ['V', 'B'] || present(claim.voidDate)
    require: amount.paid <= 0
    message: The line is a void or a back-out, but its paid amount of {amount.paid} is positive.
    fix: Give the amounts of a void or back-out as negatives, so that they cancel the earlier line.
    source: Exhibit C, Voids
    ruling: The guide asks for negative amounts but does not list this among its intake checks, so it is a warning.
    example: { claim.status: V, amount.paid: 25.00 }
  - id: member-enrolled
    title: Member is not in an enrollment file
    needs: this submitter's enrollment files
    field: patient.id
    history: { kind: exists, key: patient.id, in: enrollment }
    example: { patient.id: M1 }
    message: Every claim must belong to a member in your enrollment data.
    fix: Send the member's enrollment record, with the same member ID.
    source: Data Categories for Submission
  - id: provider-number-known
    title: Provider number is not in the provider file
    category: warning
    field: provider.id
    needs: this submitter's provider file
    history: { kind: exists, key: provider.id, in: provider }
    message: The provider number should be in the provider file as PV001.
    fix: Add the provider to your next provider file.
    source: Data Categories for Submission
    example: { provider.id: P0 }
  - id: versioning-chain
    title: Versions of a claim line cannot be put in order
    category: warning
    needs: this submitter's earlier claims
    field: claim.id
    history: { kind: versions }
    example: { claim.id: A100, claim.status: B, claim.originalId: "" }
    ruling: A void or back-out that names another claim as its original is taken to follow from that claim.
    message: Each repeat, void or back-out of a claim line must follow from an earlier line under your versioning approach.
    fix: Return every line of the corrected claim in a data integrity audit file.
    source: Data Integrity Audit File
  - id: replacement-complete
    title: Full replacement lacks earlier claims
    needs: this submitter's earlier claims
    when: claim.versioning == 6
    history: { kind: covers, key: [claim.id, claim.line], dropYears: { by: claim.paidDate, month: 3 } }
    example: { claim.versioning: 6 }
    ruling: Coverage Period Requirements lets old years go in the submission due on 30 June, whose period ends in March. We count years by paid date.
    message: Under versioning approach 6, a file must hold every claim line sent before.
    fix: Include the missing claims. Leave off only whole calendar years, and only in the June submission.
    source: Exhibit C, Approach 6

versioning:
  by: claim.versioning
  status: claim.status
  originals: O
  cancels: [B, D]
  voids: { statuses: V, date: claim.voidDate }
  approaches:
    1: { method: replace, match: &line [claim.id, claim.line], order: claim.version }
    2: { method: replace, match: *line, order: claim.versionDate, adds: F }
    3: { method: add, match: *line, order: claim.paidDate }
    4: { method: replace, match: *line, order: claim.paidDate }
    5: { method: add, match: *line, order: claim.paidDate, adds: F }
    6: { method: refresh, match: *line }
    other: { method: add, match: *line }
  audit:
    variant: audit-return
    from: 2013-01-01
    mode: PRODDIA
    control: { CC003: O }
    columns: { periodStart: PeriodBeginDate, periodEnd: PeriodEndingDate, issue: DIA_IssueDescription, date: DIA_ReportDate }
    issues: { duplicate: Duplicate Claim Line Number, chain: Suspect Versioning Chain, range: Range Issue, member: Inconsistent Member ID Value }

variants:
  audit-return:
    title: Return of a data integrity audit file
    detect: '^HD\|.*\|(PROD|TEST)DIA\s*$'
    notes:
      - "Data Integrity Audit File names two added columns, where Appendix O has four. We follow Appendix O: a return keeps the two period columns and drops the two DIA_ columns."
    rows:
      detail:
        fields:
          - { id: PeriodBeginDate, name: First day of the line's own period, type: date, threshold: 100, note: Keep the value that the agency sent., sample: "{period.start}" }
          - { id: PeriodEndingDate, name: Last day of the line's own period, type: date, threshold: 100, note: Keep the value that the agency sent., sample: "{period.end}" }
    change:
      HD010:
        codes: [PRODDIA, TESTDIA]
        ruling: Header Records Layout gives a length of 4, but Data Integrity Audit File asks for these values.
    let:
      holdsHistory: true
    drop: [paid-in-period, period-length, period-kind, period-continuity, replacement-complete]
    edits:
      - id: audit-period-start
        title: Audit return does not start on 2013-01-01
        field: HD004
        require: HD004 == '2013-01-01'
        message: The period starts on {HD004}. An audit return always starts on 2013-01-01.
        fix: Keep the period of the audit file that the agency sent.
        source: Appendix O
        example: { HD004: 2014-01-01 }
    sample:
      control: { HD004: 2013-01-01, HD010: PRODDIA, CC003: O }

# Each sample gives `claim` (a count), `line`, `status`, `charge` and `copay`.
# The thresholds on voids and earlier claim numbers hold for a file of any length, so every run of 20 lines starts with them.
sample:
  let:
    place: (number - 1) % 20
    claimKey: ((year(period.end) * 12 + month(period.end)) * 100000000 + claim) * 16
    claimNumber: text((year(period.end) % 100 * 100 + month(period.end)) * 100000000 + claim)
    member: random(0, floor(claim / 2), claimKey)
    provider: random(0, min(claim, 4999), claimKey + 1)
    paidOn: period.start + random(0, period.end - period.start, claimKey + 2)
    servedOn: paidOn - random(12, 45, claimKey + 3)
    sign: "status == 'V' ? -1 : 1"
    allowed: round(charge * random(45, 85) / 100)
    deductible: "random(1, 6) == 1 ? floor((allowed - copay) / 2) : 0"
    coinsurance: round((allowed - copay - deductible) * pick([0, 10, 20], random(0, 999, claimKey + 4)) / 100)
    memberShare: copay + deductible + coinsurance
    voidedOn: "status == 'V' ? text(paidOn) : ''"
    adjustedOn: "status == 'A' ? text(paidOn - 1) : ''"
    adjudicatedOn: "status in ['A', 'R'] ? text(paidOn - 1) : ''"
