# What medical and pharmacy claims share.
include: [_member]
noun: [claim line, claim lines]
notes:
  - The guide does not say that an amount or quantity may be negative. It lists reversals and voids, so a minus sign is allowed.
let:
  forwarded: claim.status in ['19', '20', '21']

types:
  money: { sign: minus, leadingZeros: false, max: 10, required: true }
  quantity:
    type: decimal
    leadingZeros: false
    required: true
    means: line.units
    checks:
      - { id: zeros, title: A quantity padded with zeros, category: warning, when: "text(value).contains('.')", require: "!text(value).matches(r'\\.[0-9]+0$')", message: "{name} {text(value)} ends in needless zeros.", fix: Leave them out., source: 4.0 File Format, example: "1.500" }
  claimNumber: { name: Claim number, note: The same on every line of the claim., like: idNumber, max: 35, required: true, means: claim.id }
  lineCounter: { name: Line number, type: integer, max: 4, least: 1, required: true, means: claim.line, sample: "1" }
  claimVersion: { name: Version number, type: integer, required: true, means: claim.version, sample: "0" }
  claimStatus:
    name: Claim status
    required: true
    means: claim.status
    sample: ["01", "01", "01", "02"]
    codes:
      01: Primary
      02: Secondary
      03: Tertiary
      19: Primary, forwarded to another payer
      20: Secondary, forwarded to another payer
      21: Tertiary, forwarded to another payer
      22: Reversal of a payment
  cobAmount: { name: Amount due from another payer, note: "0 if there is none. If known only for the whole claim, give it on the first line.", type: money, max: 12, required: forwarded, rules: { missing: { why: "A forwarded claim (status 19, 20 or 21) needs it, even if it is 0." } } }
  lineType: { name: Line type, codes: { O: Original, V: Void, R: Replacement, B: Back-out, A: Amendment, D: Denied }, required: true, sample: O }
  ndc:
    name: National Drug Code
    codeSet: ndc
    rules: { list: { category: warning } }
    means: drug.code
    ruling: Exhibit A names no edition of the list, so a code of 11 digits that is not in the loaded one is a warning.
  country:
    note: US for the United States.
    like: words
    max: 30
    required: true
    sample: US
    checks:
      - { id: us, title: United States not written as US, require: "value == 'US' || !value.upper().matches(r'^(U\\.?S\\.?(A\\.?)?|UNITED STATES( OF AMERICA)?)$')", message: "{name} is {value}.", fix: Write US for the United States., example: USA }

shared:
  lineOne:
    id: no-line-one
    title: A claim has no line 1
    per: claim.id
    some: "!valid(claim.line) || claim.line == 1"
    message: This claim has no line 1.
    fix: Send the whole claim, with its lines numbered from 1.
  lineGap:
    id: line-skipped
    title: A claim's line numbers skip
    category: warning
    per: claim.id
    require: claim.line <= previous(claim.line) + 1
    message: Line {claim.line} follows a gap in this claim's line numbers.
    fix: Send every line of the claim, numbered 1, 2, 3 and so on.
    ruling: The line counter goes up by 1, but nothing says that rows come in order, so a gap is a warning.
  lineTwice:
    id: line-repeated
    title: The same claim line twice
    category: warning
    message: Line {claim.line} of this claim appears again with the same version, status and line type.
    fix: Remove the copy, or give it its own line or version number.
  oneMember:
    id: claim-number-reused
    title: One claim number for two members
    category: warning
    per: [claim.id, claim.version]
    same: patient.id
    message: This claim number is also used for another member.
    fix: Give each claim a number of its own.
  paidInPeriod:
    id: outside-period
    title: Paid outside the file's period
    category: warning
    require: between(claim.paidDate, HD004, endOfMonth(HD005))
    message: The paid date, {claim.paidDate}, is outside the months in the header.
    fix: Send the claim in the file for the month in which it was paid or changed.
    ruling: Section 6.0, Dates for Data Submission, sorts claims by paid date, but no rule ties a row to the header. It is a warning.
  enrolled:
    id: member-not-enrolled
    title: The member is not in the enrollment file
    category: warning
    needs: this payer's enrollment files
    history: { kind: exists, key: patient.id, in: enrollment }
    example: { patient.id: M0 }
    message: The member number is in no enrollment file (ME010).
    fix: Use one number for a member in every file.
  listedProvider:
    id: provider-not-listed
    title: The provider is not in the provider file
    needs: this payer's provider file for the period
    history: { kind: exists, key: provider.id, in: provider, periods: same }
    example: { provider.id: P0 }
    message: The provider's id is not in the provider file (MP001).
    fix: Add the provider to that file, under the same id.
