fileType: dental
version: "5.0"
title: Dental claims
noun: [claim line, claim lines]
format: { kind: delimited, delimiter: "*", forbid: [padding] }
order: header <detail>* trailer
recognise: "^HD(\\*[^*]*){2}\\*DC\\*"
recordKey: DC004
recordDate: DC035
totals: { Dollars charged: sum(DC037) / 100, Dollars paid: sum(DC038) / 100 }
notes:
  - >-
    The "Legend" lets A1 and A2 fields vary by 1% and 2%. We read these as percentage points, with no rounding, so an A2 field
    with a threshold of 98% passes at exactly 96%.
  - The guide ties no date in a row to the file's month and puts no dates in order, so dates out of order are only warnings.
  - The built-in ZIP list is not the Postal Service's own and has no dates, so a well-formed code that it lacks is a warning.
  - >-
    The "Legend" allows only digits in a number and fixes the length of a code, so spaces around either are an error, as they
    are around a member's or subscriber's name. Around other text they are ignored.
pass:
  summary: >-
    One fault in a mandatory header or trailer field, or one row without 70 fields, fails the file. Fields in category A0 must
    reach their thresholds; A1 may fall one point short and A2 two. Categories B, C and Z are reported and never fail a file.
  categories:
    A0: { effect: threshold, label: Must reach its threshold }
    A1: { effect: threshold, margin: 1, label: May fall one point short }
    A2: { effect: threshold, margin: 2, label: May fall two points short }
    link-A1: { effect: allowance, percent: 1, label: "May be unmatched on 1% of lines" }
    link-A2: { effect: allowance, percent: 4, label: "May be unmatched on 4% of lines" }
    B: { effect: report, label: Monitored only }
    C: { effect: report, label: Monitored only }
    Z: { effect: report, label: Monitored only }
let:
  denied: DC031 == '4'
  inCanada: DC015 in ['AB', 'BC', 'MB', 'NB', 'NL', 'NS', 'NT', 'NU', 'ON', 'PE', 'QC', 'SK', 'YT']

codeLists:
  product:
    09: Self-pay
    10: Central certification
    11: Other non-federal program
    12: PPO
    13: Point of service
    14: Exclusive provider organization
    15: Indemnity
    16: Medicare risk HMO
    17: Dental maintenance organization
    AM: Automobile medical
    BL: Blue Cross or Blue Shield
    CC: Commonwealth Care
    CE: Commonwealth Choice
    CH: CHAMPUS
    CI: Commercial insurer
    DS: Disability
    HM: HMO
    LI: Liability
    LM: Liability medical
    MA: Medicare Part A
    MB: Medicare Part B
    MC: Medicaid
    OF: Other federal program
    TF: Health Safety Net trust fund
    TV: Title V
    VA: Veterans' plan
    WC: Workers' compensation
    ZZ: Other
  relationship:
    { 1: Spouse, 4: Grandparent, 5: Grandchild, 7: Nephew or niece, 10: Foster child, 15: Ward, 17: Stepchild, 19: Child,
      20: Self or employee, 21: Unknown, 22: Dependent with a disability, 23: Sponsored dependent, 24: Dependent of a minor,
      29: Significant other, 32: Mother, 33: Father, 36: Emancipated minor, 39: Organ donor, 40: Cadaver donor,
      41: Injured plaintiff, 43: Child for whom the insured does not pay, 53: Life partner, 76: Dependent }
  provinces:
    { AB: Alberta, BC: British Columbia, MB: Manitoba, NB: New Brunswick, NL: Newfoundland and Labrador, NS: Nova Scotia,
      NT: Northwest Territories, NU: Nunavut, ON: Ontario, PE: Prince Edward Island, QC: Quebec, SK: Saskatchewan, YT: Yukon }
  status:
    1: Paid as primary
    2: Paid as secondary
    3: Paid as tertiary
    4: Denied
    19: Paid as primary and forwarded
    20: Paid as secondary and forwarded
    21: Paid as tertiary and forwarded
    22: Reversal
    23: Another payer's claim, forwarded
    25: Priced only, not paid
  area: { 10: Upper right, 20: Upper left, 30: Lower left, 40: Lower right, 00: Whole mouth, 01: Upper arch, 02: Lower arch }
  flag: { 1: "Yes", 2: "No", 3: Unknown, 4: Other, 5: Not applicable }
  arrangement:
    { 01: Capitation, 02: Fee for service, 03: Share of charges, 04: DRG, 05: Pay for performance, 06: Global payment, 07: Other,
      08: Bundled payment, 09: Payment per episode (MassHealth only) }
  enrollment:
    1: Fully insured commercial group
    2: Self-insured group
    3: Group Insurance Commission
    4: MassHealth managed care
    5: Supplemental policy
    6: Integrated care or senior care
    0: Unknown or not applicable

types:
  words: { justify: any }
  orgId: { type: digits, max: 6 }
  planId: { name: National plan ID, type: empty, category: reported, note: "Leave it empty: no such IDs have been issued." }
  fileType: { name: File type, codes: { DC: Dental claims } }
  month: { type: date, format: YYYYMM, required: true }
  nineDigits: { type: digits, length: 9, note: No hyphens. }
  zip: { pattern: "[0-9]{5}|[0-9]{9}", shape: 5 or 9 digits with no hyphen, codeSet: zip, rules: { list: { category: warning } }, sample: ["01609", "01852", "01970", "02169"] }
  city: { like: words, sample: [SAMPLEVILLE, EXAMPLE CITY, MOCKTON] }
  memberName: { pattern: "[0-9A-Za-z]+", shape: "a name with no punctuation or spaces, so that O'Dell-Ray becomes ODELLRAY", threshold: 100, category: B }
  # Most rows rightly leave these empty, so a shortfall is no fault of any one row.
  seldom: { rules: { missing: { message: "Most rows may leave this empty, but too many do. Fill it in wherever it applies." } } }
  personOnly:
    like: words
    max: 25
    when: DC021 == '1'
    condition: when the provider is a person
    forbidden: DC021 == '2'
    category: C
    ruling: '"File Guideline and Layout" measures all rows, yet wants this empty for an organization. We measure persons only.'
    rules: { forbidden: { message: "The provider is an organization (DC021 is 2), so this part of a person's name must be empty." } }
  modifier: { length: 2, codeSet: [cpt-modifier, hcpcs-modifier], threshold: 0, category: C, means: line.modifier }
  money:
    precision: 10
    sign: minus
    threshold: 99
    checks:
      - id: negative
        title: A negative amount on a line that takes nothing back
        category: warning
        require: value >= 0 || DC059 in ['V', 'B'] || DC031 == '22'
        message: "{name} is negative, but the line is not a void, a back-out or a reversal."
        fix: Remove the minus sign, or correct the line type (DC059) or status (DC031).
        ruling: The "Legend" allows a minus sign on voids and back-outs, but only as an example. We add reversals, and warn of the rest.
        example: -500

rows:
  header:
    name: Header
    match: HD
    fields:
      - { id: HD001, name: Record type, codes: { HD: Header }, required: true }
      - { id: HD002, like: orgId, name: Submitter's organization ID, required: true, equals: submitter, means: file.submitter }
      - { id: HD003, like: planId }
      - { id: HD004, like: fileType, required: true }
      - { id: HD005, like: month, name: First month, equals: period.start, means: file.periodStart }
      - { id: HD006, like: month, name: Last month, equals: HD005, means: file.periodEnd, note: "The same as HD005: a file holds one month." }
      - { id: HD007, name: Record count, type: integer, max: 10, leadingZeros: false, required: true, equals: count(), ruling: '"File Guideline and Layout" does not say what is counted. We count claim lines, without the header and trailer.' }
      - { id: HD008, like: words, name: Comments, max: 80, category: reported, sample: INVENTED SAMPLE DATA }
      - id: HD009
        name: Guide version
        required: true
        codes:
          "2.1": For months before October 2013
          "3.0": { label: Retired in May 2015, to: 2015-04-30 }
          "4.0": { label: Retired in August 2016, to: 2016-07-31 }
          "5.0": Current
        codeDate: today
        rules: { list: { message: This version of the guide had been retired when the file was received. Follow version 5.0 and write 5.0 here. } }
        ruling: '"File Guideline and Layout" retires versions by date. We judge by the day of receipt, not the month reported.'
        sample: "{period.start < '2013-10-01' ? '2.1' : '5.0'}"
        checks:
          - { id: too-old, title: Version 2.1 for a later month, when: value == '2.1', require: HD005 < '2013-10-01', message: "Version 2.1 is only for months before October 2013, and this file is for {HD005}.", fix: Follow version 5.0 and write 5.0 here., example: "2.1" }
          - { id: too-new, title: A later version for an early month, category: warning, when: value != '2.1', require: HD005 >= '2013-10-01', message: "Version {value} is for months from October 2013, and this file is for {HD005}.", fix: Ask the agency whether it wants version 2.1., example: { HD005: 201309 } }
  detail:
    name: Claim line
    fields:
      - id: DC001
        like: orgId
        name: Submitter's organization ID
        threshold: 100
        category: A0
        sample: "{submitter}"
        checks:
          # A row that names the true sender is not blamed for a wrong header.
          - { id: equals, title: A row names another submitter, when: valid(HD002), require: "value == HD002 || orElse(value == submitter, false)", message: "{name} is {value}, but the header says {HD002}.", fix: Give the same one in every row., example: 99009 }
      - { id: DC002, like: planId, threshold: 0, category: Z }
      - { id: DC003, name: Insurance product, codes: product, threshold: 98, category: A2, means: coverage.product, sample: [12, 12, 15, 17] }
      - { id: DC004, like: words, name: Claim number, max: 35, threshold: 100, category: A0, means: claim.id }
      - { id: DC005, name: Line number, type: integer, max: 4, least: 1, threshold: 100, category: A0, means: claim.line, sample: 1 }
      - { id: DC005A, name: Line version, type: integer, max: 4, threshold: 100, category: A0, means: claim.version, note: "0 at first, then one more with each change.", sample: 0 }
      - { id: DC006, like: words, name: Group or policy number, max: 30, threshold: 98, category: C, note: "The group's number, not the subscriber's.", sample: [G10010, G20020, G30030] }
      - { id: DC007, like: nineDigits, name: Subscriber's Social Security number, threshold: 70, category: B, means: subscriber.ssn, sample: "{ssn}" }
      - { id: DC008, like: words, name: Contract number, max: 30, threshold: 70, category: C, identifies: true, note: The same for the whole family., sample: "C{contract}" }
      - { id: DC009, like: words, name: Member number within the contract, max: 20, threshold: 98, category: B, sample: "{suffix}" }
      - { id: DC010, like: nineDigits, name: Member's Social Security number, threshold: 70, category: B, means: patient.ssn, sample: "{isSubscriber ? ssn : ssn + 1}" }
      - { id: DC011, name: Relationship to the subscriber, codes: relationship, threshold: 98, category: B, means: patient.relationship, note: No leading zero., sample: "{isSubscriber ? '20' : pick(['1', '19'])}" }
      - { id: DC012, name: Member's gender, codes: { F: Female, M: Male, O: Other, U: Unknown }, threshold: 100, category: B, means: patient.sex, sample: [F, M] }
      - { id: DC013, name: Member's birth date, type: date, threshold: 99, category: B, means: patient.birthDate }
      - { id: DC014, like: city, name: Member's city, max: 50, threshold: 99, category: B, means: patient.city }
      - { id: DC015, name: Member's state or province, length: 2, codes: provinces, codeSet: state, threshold: 99, category: B, means: patient.state, sample: MA }
      - id: DC016
        like: zip
        name: Member's ZIP code
        pattern: "[0-9]{5}|[0-9]{9}|[A-Z][0-9][A-Z][0-9][A-Z][0-9]"
        codeSet: { set: zip, when: "!inCanada" }
        threshold: 99
        category: B
        means: patient.zip
        ruling: '"File Guideline and Layout" allows a province in DC015, so we allow a Canadian postal code with it.'
      - { id: DC017, name: Date approved for payment, type: date, threshold: 98, category: C, sample: "{paid - random(0, 2)}" }
      - { id: DC018, like: words, name: Provider number, max: 30, threshold: 100, category: A1, means: provider.id, note: "Your own number for the provider, as in PV002 of the provider file.", sample: "PV{1000 + provider}" }
      - { id: DC019, like: nineDigits, name: Provider's tax ID, threshold: 99, category: C, sample: "{taxId}" }
      - { id: DC020, name: Provider's NPI, pattern: "[1-9][0-9]{9}", shape: "the first cannot be 0", codeSet: npi, threshold: 98, category: A2, means: provider.npi, sample: "{npi(provider)}" }
      - { id: DC021, name: Kind of provider, codes: { 1: Person, 2: "Facility, group or clinic" }, threshold: 98, category: A0, sample: 1 }
      - { id: DC022, like: personOnly, name: Provider's first name, threshold: 98 }
      - { id: DC023, like: [personOnly, seldom], name: Provider's middle name, threshold: 2 }
      - { id: DC024, like: words, name: Provider's last or organization name, max: 60, threshold: 98, category: B, sample: [PLACEHOLD, NOTREALL, TESTWORTH] }
      - id: DC025
        like: orgId
        name: Administrator's or carrier's organization ID
        threshold: 98
        category: A2
        when: orElse(attributes.delegated, true)
        condition: unless the submitter is registered as working with no administrator or carrier
        note: A carrier names its benefit administrator, and an administrator its carrier. Empty if there is none.
        ruling: >-
          "File Guideline and Layout" measures all rows, yet wants this empty where there is no administrator. We apply the
          threshold as printed, and lift it by the submitter's registration or by an exception.
        checks:
          - { id: own, title: The submitter names itself as the other party, require: value != DC001, message: "{name} is {value}, the submitter's own.", fix: "Give the other party's ID, or leave it empty if there is none.", example: "{submitter}" }
      - { id: DC026, name: Provider's taxonomy, max: 10, codeSet: taxonomy, threshold: 98, category: A2, sample: [1223G0001X, 122300000X] }
      - { id: DC027, like: city, name: Provider's city, max: 30, threshold: 98, category: B }
      - { id: DC028, name: Provider's state, length: 2, codeSet: state, threshold: 98, category: B, sample: MA }
      - { id: DC029, like: zip, name: Provider's ZIP code, threshold: 98, category: B }
      - { id: DC030, name: Place of service, codeSet: place-of-service, threshold: 80, category: B, means: visit.placeOfService, sample: 11 }
      - { id: DC031, name: Line status, codes: status, threshold: 98, category: A0, means: claim.status, note: No leading zero., sample: [1, 1, 1, 2] }
      - { id: DC032, name: Dental procedure, codeSet: cdt, threshold: 99, category: A2, means: line.procedure }
      - { id: DC033, like: modifier, name: Procedure modifier 1 }
      - { id: DC034, like: modifier, name: Procedure modifier 2 }
      - { id: DC035, name: First date of service, type: date, threshold: 99, category: A0, means: visit.fromDate, sample: "{served}" }
      - { id: DC036, name: Last date of service, type: date, threshold: 0, category: B, means: visit.throughDate, sample: "{served}" }
      - { id: DC037, name: Charge, type: money, category: A0, means: line.charge, sample: "{allowed + random(0, 4000)}" }
      - id: DC038
        name: Paid amount
        type: money
        category: A0
        when: "!denied && DC063 != '1'"
        condition: on lines that are not denied
        forbidden: denied
        means: amount.paid
        note: 0 if it was paid as part of another line. Empty if the line is denied.
        ruling: '"File Guideline and Layout" measures all rows, yet wants this empty on a denied line. We leave denied lines out of the measure.'
        rules: { forbidden: { message: "The line is denied (DC031 is 4), so its paid amount must be empty, not even 0." } }
      - { id: DC039, name: Copay, type: money, category: A1, means: amount.copay, note: 0 if there is none., sample: "{copay}" }
      - { id: DC040, name: Coinsurance, type: money, category: A1, means: amount.coinsurance, note: 0 if there is none., sample: "{coinsurance}" }
      - { id: DC041, name: Deductible, type: money, category: A1, means: amount.deductible, note: 0 if there is none., sample: 0 }
      - { id: DC042, like: words, name: Product ID, max: 30, threshold: 100, category: A0, note: As in PR001 of the product file., sample: [DENTAL100, DENTAL200] }
      - { id: DC043, like: words, name: Member's street address, max: 50, threshold: 90, category: B, means: patient.street }
      - { id: DC044, like: nineDigits, name: Billing provider's tax ID, threshold: 90, category: C, sample: "{taxId}" }
      - { id: DC045, name: Paid date, type: date, threshold: 98, category: A0, means: claim.paidDate, note: "The date on the check or remittance, even if nothing was paid.", sample: "{paid}" }
      - id: DC046
        name: Allowed amount
        type: money
        category: A2
        when: "!(DC031 in ['4', '22', '23'])"
        condition: unless the line is denied, reversed or another payer's (status 4, 22 or 23)
        means: amount.allowed
        checks:
          - id: denied
            title: An allowed amount on a denied line
            when: denied
            require: value == 0
            message: The line is denied, but its allowed amount is {dollars(value)}.
            fix: Write 0.
            ruling: '"File Guideline and Layout" asks for 0 on a denied line but does not require the field there, so empty also passes.'
            example: { DC031: 4 }
      - id: DC047
        name: Tooth
        pattern: "0?[1-9]|[12][0-9]|3[0-2]|5[1-9]|[67][0-9]|8[0-2]|[A-T]S?"
        shape: one tooth, 1 to 32 or A to T, or if supernumerary 51 to 82 or AS to TS
        threshold: 100
        category: A2
        when: valid(DC032) && inRanges(DC032, ['D2000..D2999'])
        condition: for procedures D2000 to D2999
        ruling: '"File Guideline and Layout" speaks of several teeth but allows two characters, so we take one.'
      - { id: DC048, name: Quadrant, codes: area, category: B, note: Needed for a procedure that is coded by quadrant., ruling: '"Appendix D" points to the dental association. We take its codes for areas of the mouth.' }
      - id: DC049
        name: Tooth surfaces
        pattern: "[BDFILMO]{1,5}"
        shape: up to five of the letters B, D, F, I, L, M and O, with nothing between them
        threshold: 100
        category: A2
        when: valid(DC032) && inRanges(DC032, ['D2000..D2709'])
        condition: for procedures D2000 to D2709
      - { id: DC050, like: memberName, name: Subscriber's last name, max: 60, means: subscriber.lastName, sample: "{family}" }
      - { id: DC051, like: memberName, name: Subscriber's first name, max: 25, means: subscriber.firstName, sample: "{given}" }
      - { id: DC052, like: seldom, name: Subscriber's middle initial, length: 1, threshold: 2, category: C, means: subscriber.middleName, sample: "{initial}" }
      - { id: DC053, like: memberName, name: Member's last name, max: 60, means: patient.lastName, sample: "{family}" }
      - { id: DC054, like: memberName, name: Member's first name, max: 25, means: patient.firstName, sample: "{isSubscriber ? given : pick(['TAYLOR', 'JAMIE', 'QUINN'])}" }
      - { id: DC055, like: seldom, name: Member's middle initial, length: 1, threshold: 2, category: C, means: patient.middleName, sample: "{initial}" }
      - { id: DC056, like: words, name: Member ID, max: 50, threshold: 100, category: A0, means: patient.id, note: As in ME107 of the eligibility file., sample: "M{contract}{suffix}" }
      - { id: DC057, like: words, name: Subscriber ID, max: 50, threshold: 100, category: A0, means: subscriber.id, note: As in ME117 of the eligibility file., sample: "S{contract}" }
      - { id: DC058, like: [words, seldom], name: "Member's address, second line", max: 50, threshold: 2, category: B, identifies: true, sample: "{number % 4 == 1 ? 'APT ' + text(random(1, 30)) : ''}" }
      - { id: DC059, name: Line type, codes: { O: Original, V: Void, R: Replacement, B: Back-out, A: Amendment }, threshold: 98, category: A2, sample: O }
      - id: DC060
        like: words
        name: Former claim number
        max: 35
        threshold: 0
        category: B
        means: claim.originalId
        identifies: true
        note: The number under which an earlier file reported the claim. Linking versions this way needs the agency's approval.
        checks:
          - { id: own, title: The former claim number is the claim's own, require: value != DC004, message: The former claim number is the same as this line's claim number (DC004)., fix: Leave it empty unless the claim's number has changed., example: { DC004: C1, DC060: C1 } }
      - id: DC061
        like: seldom
        name: Diagnosis
        max: 7
        codeSet: [{ set: icd10cm, when: DC062 != '9' }, { set: icd9cm, when: DC062 != '0' }]
        point: optional
        threshold: 1
        category: B
        when: valid(DC032) && inRanges(DC032, ['D7000..D7999', 'D9220', 'D9221'])
        condition: for procedures D7000 to D7999, D9220 and D9221
        means: diagnosis.principal
        ruling: '"File Guideline and Layout" calls it required but sets 1%, so an empty one is no error. It does not bar a decimal point.'
      - { id: DC062, name: ICD version, codes: { 9: ICD-9, 0: ICD-10 }, threshold: 100, category: B, when: present(DC061), condition: when there is a diagnosis, means: diagnosis.version }
      - id: DC063
        name: Denied flag
        codes: flag
        threshold: 100
        category: A0
        when: denied
        condition: on denied lines (status 4)
        ruling: '"File Guideline and Layout" prints the condition as status 04, but the status table has only 4. We use 4.'
        checks:
          - { id: status, title: The denied flag contradicts the status, category: warning, when: denied, require: value != '2', message: "The status is 4 (denied), but the denied flag is 2 (no).", fix: Correct whichever is wrong., example: { DC031: 4, DC063: 2 } }
      - { id: DC064, like: words, name: Denial reason, max: 20, threshold: 98, category: A2, when: DC063 == '1', condition: when the denied flag is 1, note: "A claim adjustment reason code, or a code from the table that you supply." }
      - { id: DC065, name: Payment arrangement, codes: arrangement, threshold: 98, category: A0, sample: ["02", "02", "02", "01"] }
      - id: DC066
        like: words
        name: Group Insurance Commission member ID
        max: 9
        threshold: 100
        category: A0
        when: DC067 == '3'
        condition: when the enrollment type is 3
        forbidden: DC067 in ['1', '2', '4', '5', '6']
        identifies: true
        rules: { forbidden: { message: "Only a Group Insurance Commission member (DC067 is 3) has this ID. Remove it, or correct the enrollment type." } }
      - { id: DC067, name: Enrollment type, codes: enrollment, threshold: 100, category: A2, sample: [1, 1, 2] }
      - { id: DC068, name: Paid flag, codes: flag, threshold: 100, category: B, ruling: '"File Guideline and Layout" says only "Required". We measure all rows.', sample: 1 }
      - { id: DC899, like: fileType, name: Record type, threshold: 100, category: A0 }
  trailer:
    name: Trailer
    match: TR
    fields:
      - { id: TR001, name: Record type, codes: { TR: Trailer }, required: true }
      - { id: TR002, like: orgId, name: Submitter's organization ID, required: true, equals: HD002 }
      - { id: TR003, like: planId }
      - { id: TR004, like: fileType, required: true }
      - { id: TR005, like: month, name: First month, equals: HD005 }
      - { id: TR006, like: month, name: Last month, equals: HD005 }
      - { id: TR007, name: Date the file was made, type: date, required: true, means: file.created, sample: "{period.end + 10}" }

shared:
  linked:
    fix: Correct the value, or send the list again with it.
    source: File Guideline and Layout
    ruling: The guide names the link but no limit of its own for it. We allow as many unmatched lines as the field's threshold and category allow invalid ones.

edits:
  - id: masshealth-only
    title: Payment per episode outside MassHealth
    category: A0
    field: DC065
    when: DC065 == '09'
    require: attributes.massHealth
    message: Payment arrangement 09 is for MassHealth alone, and this submitter is not registered as MassHealth.
    fix: Use the code, 01 to 08, that fits the contract.
    source: File Guideline and Layout
    example: { DC065: "09" }
  - id: line-sequence
    title: A claim's lines are not numbered 1, 2, 3
    category: warning
    field: DC005
    per: DC004
    when: DC005A == 0 && DC059 == 'O' && !seen(!valid(DC005))
    require: DC005 == orElse(previous(DC005), 0) + 1
    message: Line number {DC005} is out of sequence within its claim.
    fix: Number each claim's lines from 1 without gaps, and check that no line was left out.
    source: File Guideline and Layout
    ruling: A later file may resend a single line, so only original lines of version 0 are checked, and a gap is a warning.
    example: { DC005: 3 }
  - id: fully-denied
    title: Every line of a claim is denied
    category: warning
    field: DC031
    per: DC004
    some: "!denied"
    message: Every line of this claim is denied.
    fix: Leave out claims that were denied in full. Keep the denied lines of a claim that was partly paid.
    source: The MA APCD Monthly Dental Claims File
    ruling: That section says not to report such claims, and "Adjudication Data" only that they are not required, so it is a warning.
    example: { DC031: 4 }
  - id: service-dates
    title: Service ends before it starts
    category: warning
    field: DC036
    require: DC036 >= DC035
    message: Service ends on {DC036}, before it starts on {DC035}.
    fix: Correct whichever date is wrong.
    example: { DC036: "{period.start - 100}" }
  - id: paid-before-service
    title: Paid before the service
    category: warning
    field: DC045
    when: DC031 != '25'
    require: DC045 >= DC035
    message: The line was paid on {DC045}, before the service on {DC035}.
    fix: Correct whichever date is wrong.
    example: { DC045: "{period.start - 100}" }
  - id: born-after-service
    title: Born after the service
    category: warning
    field: DC013
    require: DC013 <= DC035
    message: The member's birth date is after the service on {DC035}.
    fix: Correct whichever date is wrong.
    example: { DC013: "{period.end + 1}" }
  - { id: quadrant-needed, title: A quadrant procedure has its quadrant, category: B, field: DC048, needs: "a list of the procedures coded by quadrant, which the guide does not give", message: Every line for such a procedure needs a quadrant., source: File Guideline and Layout }
  - use: linked
    id: provider-on-file
    title: The provider is not in the provider file
    category: link-A1
    field: DC018
    needs: this submitter's list of providers
    history: { kind: exists, key: DC018, in: provider, as: PV002 }
    message: The provider number must match PV002 of the provider file.
    example: { DC018: PV0 }
  - use: linked
    id: npi-on-file
    title: The NPI is not in the provider file
    category: link-A2
    field: DC020
    needs: this submitter's list of providers
    history: { kind: exists, key: DC020, in: provider, as: PV039 }
    message: The NPI should match PV039 of the provider file.
    example: { DC020: 1234567893 }
  - use: linked
    id: product-on-file
    title: The product is not in the product file
    category: fatal
    field: DC042
    needs: this submitter's list of products
    history: { kind: exists, key: DC042, in: product, as: PR001 }
    message: The product ID must match PR001 of the product file.
    example: { DC042: NONE }
  - use: linked
    id: member-on-file
    title: The member is not in the eligibility file
    category: fatal
    field: DC056
    needs: this submitter's list of members
    history: { kind: exists, key: DC056, in: enrollment, as: ME107 }
    message: The member ID must match ME107 of the eligibility file.
    example: { DC056: M0 }
  - use: linked
    id: subscriber-on-file
    title: The subscriber is not in the eligibility file
    category: fatal
    field: DC057
    needs: this submitter's list of members
    history: { kind: exists, key: DC057, in: enrollment, as: ME117 }
    message: The subscriber ID must match ME117 of the eligibility file.
    example: { DC057: S0 }
  - { id: denial-reason-known, title: The denial reason is defined, category: A2, field: DC064, needs: the claim adjustment reason codes and this submitter's own table, message: A denial reason must be in one of the two., source: File Guideline and Layout }
  - id: member-details-changed
    title: A member's birth date or gender has changed
    category: warning
    field: patient.id
    needs: this submitter's earlier batches
    history: { kind: unchanged, key: patient.id, values: [patient.birthDate, patient.sex] }
    message: Earlier files give this member another birth date or gender.
    fix: Check that the number is this member's, and correct whichever file is wrong.
    example: { patient.id: M1, patient.sex: F, $other: { patient.id: M1, patient.sex: M } }
  - id: version-history
    title: A version of the line was skipped
    category: warning
    field: DC005A
    needs: this submitter's earlier batches
    history: { kind: counts-up, key: [DC004, DC005], number: DC005A }
    message: Each new version of a line has the next number after the last one sent.
    fix: Send the versions that are missing, or correct the number.
    source: File Guideline and Layout
    example: { DC004: C1, DC005A: 2, $other: { DC004: C1, DC005A: 0 } }
  - id: former-claim-known
    title: The former claim was never sent
    category: warning
    field: DC060
    needs: this submitter's earlier batches
    history: { kind: exists, key: DC060, in: dental, as: DC004 }
    message: A former claim number must be that of a claim which was sent.
    fix: Check the number, or send the former claim.
    source: File Guideline and Layout
    example: { DC060: C0 }

sample:
  period: 2024-03-01..2024-03-31
  submitter: 99001
  attributes: { delegated: true, massHealth: false }
  let:
    paid: period.start + random(2, 27)
    served: paid - random(7, 40)
    # These follow from the record's number, so that the lists of members and providers agree.
    isSubscriber: number % 5 < 3
    suffix: "isSubscriber ? '01' : '02'"
    contract: 10000000 + number
    provider: random(1, min(number, 400))
    ssn: random(666010001, 666999998)
    family: pick(['SAMPLETON', 'EXAMPLEY', 'MOCKFORD', 'FICTIONER', 'MADEUPSON', 'DEMOWSKI'])
    given: pick(['ALEX', 'ROBIN', 'JORDAN', 'CASEY', 'MORGAN'])
    initial: pick(['A', 'J', 'L', 'M', 'R'])
    taxId: "'00' + text(random(1000000, 9999999))"
    allowed: random(40, 300) * 100
    copay: pick([0, 0, 1000])
    coinsurance: pick([0, floor(allowed / 5)])
  values:
    DC022: "{pick(['DANA', 'LEE', 'SAM'])}"
    DC023: "{pick(['B', 'K', 'T'])}"
    DC025: "{submitter == '99002' ? '99003' : '99002'}"
    DC038: "{allowed - copay - coinsurance}"
    DC046: "{allowed}"
    DC063: 2
  records:
    checkup: { weight: 4 }
    filling:
      weight: 2
      values: { DC032: "{pick(['D2150', 'D2392'])}", DC047: "{pick([2, 3, 14, 15, 18, 19, 30, 31])}", DC049: "{pick(['MO', 'DO', 'BO'])}" }
    extraction:
      values: { DC032: "{pick(['D7140', 'D7210'])}", DC047: "{pick([1, 16, 17, 32])}", DC061: "{pick(['K011', 'K029'])}", DC062: 0 }
    scaling:
      values: { DC032: D4341, DC048: "{pick([10, 20, 30, 40])}", DC066: "{random(900000000, 999999999)}", DC067: 3 }
