# What medical and pharmacy claims share. The edits find their fields by meaning.
include: [_common]
noun: [claim line, claim lines]
recordKey: claim.id
# A line outside the period opens no month of its own, which would then miss its thresholds.
pass: { byMonthOf: "between(claim.paidDate, HD005, endOfMonth(HD006)) ? claim.paidDate : date('')" }
totals: { Dollars charged: sum(line.charge) / 100, Dollars paid: sum(amount.paid) / 100 }

codeLists:
  product:
    12: PPO
    13: Point of service
    14: Exclusive provider organization
    15: Indemnity
    16: Medicare Advantage
    HM: HMO
    MC: Medicaid
    OF: Other federal program
    PC: Personal care
    TV: Title V
    VA: Veterans' plan
  relationship:
    01: Spouse
    04: { label: Grandparent, to: 2011-12-31 }
    05: { label: Grandchild, to: 2011-12-31 }
    07: { label: Nephew or niece, to: 2011-12-31 }
    10: { label: Foster child, to: 2011-12-31 }
    15: { label: Ward, to: 2011-12-31 }
    17: { label: Stepchild, to: 2011-12-31 }
    18: Self
    19: Child
    20: Employee
    21: Unknown
    22: { label: Dependent with a disability, to: 2011-12-31 }
    23: { label: Sponsored dependent, to: 2011-12-31 }
    24: { label: Dependent of a minor dependent, to: 2011-12-31 }
    29: { label: Significant other, to: 2011-12-31 }
    32: { label: Mother, to: 2011-12-31 }
    33: { label: Father, to: 2011-12-31 }
    34: { label: Other adult, to: 2011-12-31 }
    36: { label: Emancipated minor, to: 2011-12-31 }
    39: Organ donor
    40: Cadaver donor
    41: { label: Injured plaintiff, to: 2011-12-31 }
    43: { label: Child for whom the insured does not pay, to: 2011-12-31 }
    53: Life partner
    G8: { label: Other, from: 2012-01-01 }
  status:
    1: Paid as primary
    2: Paid as secondary
    3: Paid as tertiary
    4: Denied
    5: Pended
    10: Received, not yet in process
    13: Suspended
    15: Suspended for investigation
    16: Suspended and returned
    17: Suspended for review
    19: Paid as primary and forwarded
    20: Paid as secondary and forwarded
    21: Paid as tertiary and forwarded
    22: Reversal
    23: Another payer's claim, forwarded
    25: Priced only, not paid
    27: Reviewed

types:
  money: { precision: 10, sign: minus }
  amount: { type: money, threshold: 0, sample: 0 }
  product: { name: Insurance product, codes: product, threshold: 100, means: coverage.product, note: "These codes differ from those of the eligibility file. A PPO is 12 here.", sample: [12, 12, 13, 14, HM] }
  claimNumber: { name: Claim number, max: 35, threshold: 100, means: claim.id, note: The same on every line and every version of the claim. }
  lineNumber: { name: Line number, type: integer, max: 4, least: 1, threshold: 99.5, means: claim.line, sample: 1 }
  relationship: { codes: relationship, codeDate: claim.paidDate, ruling: '"File Layout & Specifications" dates some codes. We judge them by the paid date.' }
  paidDate: { name: Paid date, type: date, required: true, threshold: 100, category: fatal, means: claim.paidDate, note: "The day payment was approved or, if nothing was paid, the day of the remittance.", sample: "{paid}" }
  status:
    name: Claim status
    codes: [$status, 01..05]
    threshold: 99.5
    means: claim.status
    ruling: '"File Layout & Specifications" points to X12. We take the codes of CLP02, with or without a leading zero.'
    sample: [1, 1, 1, 2]
  npi: { codeSet: npi, sample: "{npi()}" }
  taxId:
    sample: "00{random(1000000, 9999999)}"
    checks:
      - { id: digits, title: A tax ID is not nine digits, category: warning, require: "value.matches(r'^[0-9]{2}-?[0-9]{7}$')", message: "{name} is not nine digits.", fix: Give the federal tax ID with any leading zeros., example: 12345 }
  placePostalCode:
    like: postalCode
    pattern: "[0-9A-Za-z]+"
    shape: letters and digits, with no dash or space
    checks:
      - id: zip
        title: A US ZIP code is not 5 or 9 digits
        when: placeCountry == 'US'
        require: value.matches(r'^[0-9]{5}([0-9]{4})?$')
        message: "{name} is {value}, which is not a US ZIP code."
        fix: Give all 9 digits, or the first 5, with any leading zero.
        ruling: '"File Layout & Specifications" asks for ZIP+4. Five digits also pass.'
        example: 5401
  country:
    as: placeCountry
    max: 30
    note: Write US for the United States, and the name of any other country.
    sample: US
    checks:
      - id: us
        title: The United States is not written as US
        require: "value == 'US' || !(value.upper() in ['US', 'USA', 'U.S.', 'U.S.A.', 'UNITED STATES', 'UNITED STATES OF AMERICA'])"
        message: "{name} is {value}."
        fix: Write US for the United States.
        example: USA

edits:
  - id: paid-in-period
    title: Paid outside the header's period
    field: claim.paidDate
    when: HD005 <= HD006
    require: between(claim.paidDate, HD005, endOfMonth(HD006))
    message: The line was paid on {claim.paidDate}, but the header's period is {HD005} to {HD006}.
    fix: Correct the paid date, or move the line to the file for the month in which it was paid.
    source: Setting Up for Secure Transfers
    example: { claim.paidDate: "{period.end + 1}" }
  - id: line-sequence
    title: A claim's lines are not numbered 1, 2, 3
    category: warning
    field: claim.line
    per: claim.id
    when: isOriginal && !seen(!valid(claim.line))
    require: claim.line == orElse(previous(claim.line), 0) + 1
    message: Line number {claim.line} is out of sequence within its claim.
    fix: Number each claim's lines from 1 without gaps, and check that no line was left out.
    source: File Layout & Specifications
    ruling: An adjustment may resend a single line, so only original lines are checked, and a gap is a warning.
    example: { claim.line: 3 }
  - id: fully-denied
    title: Every line of a claim is denied
    category: warning
    field: claim.status
    per: claim.id
    some: "!(claim.status in ['4', '04'])"
    message: Every line of this claim is denied.
    fix: Leave out claims that were denied in full. Keep the denied lines of a claim that was partly paid.
    source: The Basics
    example: { claim.status: 4 }
  - id: own-name
    title: The subscriber's name differs from the member's
    category: warning
    each: names
    field: item.member
    when: patient.relationship == '18' && valid(item.member) && valid(item.subscriber)
    require: item.member == item.subscriber
    message: The member is the subscriber (relationship 18), but this part of the two names differs.
    fix: Repeat the subscriber's name in the member's fields, or correct the relationship.
    source: File Layout & Specifications
    example: { patient.relationship: 18, patient.firstName: "{dependant}" }
  - id: claim-number-history
    title: A claim keeps its number
    category: warning
    field: claim.id
    needs: this submitter's earlier batches
    history: { kind: unchanged, key: claim.id, values: [subscriber.ssn, subscriber.id] }
    message: An earlier file has this claim number under another subscriber. A number is never used for another claim.
    fix: Check the claim number and the subscriber's numbers in both files.
    ruling: A claim can rightly be moved to another subscriber, so this is a warning.
    example: { claim.id: C1, subscriber.id: V1, $other: { claim.id: C1, subscriber.id: V2 } }
    source: File Layout & Specifications

sample:
  let:
    paid: firstDay + random(0, 27)
    served: paid - random(10, 45)
