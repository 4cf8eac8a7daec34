include: [_common]
fileType: enrollment
title: Eligibility
noun: [member month, member months]
recognise: '^HD\*[^*]*\*[^*]*\*ME\*'
let:
  coveredMonth: date(ME004, number(ME005), 1)
recordKey: ME009
recordDate: coveredMonth
# A row outside the period opens no month of its own, which would then miss its thresholds.
pass: { byMonthOf: "between(coveredMonth, HD005, HD006) ? coveredMonth : date('')" }

codeLists:
  fileType: { ME: Eligibility }
  product:
    12: Medicare secondary, working aged
    13: Medicare secondary, end-stage renal disease
    14: Medicare secondary, no-fault insurance
    15: Medicare secondary, workers' compensation
    16: Medicare secondary, federal agency
    41: Medicare secondary, black lung
    42: Medicare secondary, veterans' benefits
    43: Medicare secondary, disabled and under 65
    47: Medicare secondary, other liability insurance
    CP: Medicare conditionally primary
    D: Disability
    DB: Disability benefits
    EP: Exclusive provider organization
    HM: HMO
    HN: Medicare Advantage
    HS: Special low-income Medicare beneficiary
    IN: Indemnity
    MA: Medicare Part A, fee for service
    MB: Medicare Part B, fee for service
    MC: Medicaid
    MD: Medicare Part D
    MH: Medigap Part A
    MI: Medigap Part B
    MP: Medicare primary
    PC: Personal care
    PE: Personal property insurance
    PR: PPO
    PS: Point of service
    QM: Qualified Medicare beneficiary
  coverageLevel:
    CHD: Children only
    DEP: Dependents only
    E1D: Employee and one dependent
    E2D: Employee and two dependents
    E3D: Employee and three dependents
    E5D: Employee and one or more dependents
    E6D: Employee and two or more dependents
    E7D: Employee and three or more dependents
    E8D: Employee and four or more dependents
    E9D: Employee and five or more dependents
    ECH: Employee and children
    EMP: Employee only
    ESP: Employee and spouse
    FAM: Family
    IND: Individual
    SPC: Spouse and children
    SPO: Spouse only
    TWO: Two people
  relationship:
    01: Spouse
    18: Self
    19: Child
    20: { label: Employee, from: 2012-01-01 }
    21: Unknown
    34: { label: Other adult, to: 2011-12-31 }
    39: { label: Organ donor, from: 2012-01-01 }
    40: { label: Cadaver donor, from: 2012-01-01 }
    53: { label: Life partner, from: 2012-01-01 }
    G8: { label: Other, from: 2012-01-01 }
  funding:
    ASW: Self-funded, with stop-loss cover
    ASO: Self-funded, without stop-loss cover
    STN: Short-term, not renewable
    UND: Underwritten by the insurer
    OTH: Other
  market:
    IND: Individual
    FCH: Individual, by franchise
    GCV: Individual, converted from a group
    GS1: 1 employee
    GS2: 2 to 9 employees
    GS3: 10 to 25 employees
    GS4: 26 to 50 employees
    GLG1: 51 to 99 employees
    GLG2: 100 or more employees
    GSA: Small employers in an association trust
    OTH: Other

types:
  placeholder: { note: Not collected. Leave it empty and keep its place. }

rows:
  detail:
    name: Member month
    fields:
      - { id: ME001, like: rowSubmitter }
      - { id: ME002, like: planId, threshold: 0 }
      - id: ME003
        name: Insurance product
        codes: product
        threshold: 100
        means: coverage.product
        note: These codes differ from those of the claims files. A PPO is PR here, and every Medicare Advantage plan is HN.
        ruling: '"Eligibility File" lists SP (supplemental policy) only to withdraw it, so it is refused.'
        sample: [PR, PR, HM, PS, EP]
      - { id: ME004, name: Year of coverage, type: integer, length: 4, required: true, threshold: 100, category: fatal, means: coverage.year, sample: "{year(firstDay)}" }
      - { id: ME005, name: Month of coverage, codes: [01..12], required: true, threshold: 100, category: fatal, means: coverage.month, sample: "{padStart(text(month(firstDay)), 2, '0')}" }
      - { id: ME006, like: group, max: 30 }
      - { id: ME007, name: Coverage level, codes: coverageLevel, threshold: 99.5, ruling: '"Eligibility File" points to X12. We take its coverage level codes.', sample: "{isSubscriber ? pick(['EMP', 'ESP', 'FAM']) : 'FAM'}" }
      - { id: ME008, like: subscriberSsn }
      - { id: ME009, like: contract }
      - { id: ME010, like: suffix }
      - { id: ME011, like: memberSsn }
      - { id: ME012, like: relationship, codes: relationship, ruling: '"Eligibility File" dates some codes. We judge them by the month of coverage.' }
      - { id: ME013, name: Member's gender, codes: gender, threshold: 100, means: patient.sex, sample: "{isFemale ? 'F' : 'M'}" }
      - { id: ME014, like: birthDate }
      - { id: ME015, like: city, name: Member's city, threshold: 99.5, means: patient.city }
      - { id: ME016, like: state, name: Member's state or province, threshold: 99.5, means: patient.state }
      - { id: ME017, like: memberPostalCode, max: 11 }
      - { id: ME018, name: Medical coverage flag, codes: yesNo, threshold: 100, sample: Y }
      - { id: ME019, name: Drug coverage flag, codes: yesNo, threshold: 100, sample: [Y, Y, Y, N] }
      - { id: ME020, like: placeholder, name: Placeholder for dental coverage, max: 1 }
      - { id: ME021, like: placeholder, name: Placeholder for race 1, max: 6 }
      - { id: ME022, like: placeholder, name: Placeholder for race 2, max: 6 }
      - { id: ME023, like: placeholder, name: Placeholder for other race, max: 15 }
      - { id: ME024, like: placeholder, name: Placeholder for Hispanic origin, max: 1 }
      - { id: ME025, like: placeholder, name: Placeholder for ethnicity 1, max: 6 }
      - { id: ME026, like: placeholder, name: Placeholder for ethnicity 2, max: 6 }
      - { id: ME027, like: placeholder, name: Placeholder for other ethnicity, max: 20 }
      - { id: ME028, name: Primary coverage flag, codes: { 1: "Yes", 2: "No" }, threshold: 99.9, sample: [1, 1, 1, 2] }
      - { id: ME029, name: Coverage type, codes: funding, threshold: 99.9, sample: [UND, UND, ASW, ASO] }
      - { id: ME030, name: Market category, codes: market, threshold: 99.9, ruling: '"Eligibility File" gives no denominator. We measure all rows.', sample: [GS2, GS3, GS4, GLG1, GLG2] }
      - { id: ME031, name: Blueprint medical home flag, codes: { 2: Attributed to one, 1: Not attributed to one, 0: The submitter does not take part }, threshold: 99.9, sample: [1, 2] }
      - { id: ME032, like: name, name: Group name, max: 100, threshold: 99.5, note: "Write IND for an individual policy, and BLANK if the name is not known.", sample: "SAMPLE EMPLOYER {group}" }
      - { id: ME101, like: lastName, name: Subscriber's last name, means: subscriber.lastName }
      - { id: ME102, like: firstName, name: Subscriber's first name, means: subscriber.firstName, sample: "{given}" }
      - { id: ME103, like: initial, name: Subscriber's middle initial, means: subscriber.middleName }
      - { id: ME104, like: lastName, name: Member's last name, means: patient.lastName }
      - { id: ME105, like: firstName, name: Member's first name, means: patient.firstName, sample: "{isSubscriber ? given : dependant}" }
      - { id: ME106, like: initial, name: Member's middle initial, means: patient.middleName }
      - { id: ME899, like: rowType, codes: fileType }

edits:
  - id: year-in-period
    title: Year of coverage outside the header's period
    field: ME004
    when: HD005 <= HD006
    require: between(ME004, year(HD005), year(HD006))
    message: The year of coverage is {ME004}, but the header's period is {HD005} to {HD006}.
    fix: Correct the year, or move the row to the file for its own month.
    source: Setting Up for Secure Transfers
    example: { ME004: "{year(period.end) + 1}" }
  - id: month-in-period
    title: Month of coverage outside the header's period
    field: ME005
    when: HD005 <= HD006 && between(ME004, year(HD005), year(HD006))
    require: between(coveredMonth, HD005, HD006)
    message: The row is for month {ME005} of {ME004}, but the header's period is {HD005} to {HD006}.
    fix: Correct the month, or move the row to the file for its own month.
    source: Setting Up for Secure Transfers
    example: { ME005: "12" }
  - id: one-row-per-member
    title: A member is listed twice for one month
    category: reported
    field: ME010
    unique: [ME003, ME004, ME005, ME008, ME009, ME010, ME011, ME014, ME104, ME105]
    message: An earlier row already has this member under product {ME003} for month {ME005} of {ME004}.
    fix: Keep one row for each member, product and month.
    source: Eligibility File, The Basics
    ruling: >-
      The guide asks for one record per member for the period, but a row holds one month, so we ask for one per member, product
      and month. No threshold covers it, so it does not fail the file.
    example: { $all: true, ME003: PR, ME008: "", ME009: "{padEnd('1', size(contract), '1')}", ME010: 1, ME011: "", ME014: 19800101, ME104: "", ME105: "" }
  - id: individual-policy-number
    title: An individual policy has a group number
    category: warning
    field: ME006
    when: present(ME006) && (ME030 == 'IND' || ME032 == 'IND')
    require: ME006 == 'IND'
    message: The row is marked as an individual policy, but its group or policy number is not IND.
    fix: Write IND in both ME006 and ME032 for a policy sold to an individual.
    source: Eligibility File
    example: { ME030: IND, ME032: IND }
  - id: individual-policy-name
    title: An individual policy has a group name
    category: warning
    field: ME032
    when: present(ME032) && ME006 == 'IND'
    require: ME032 == 'IND'
    message: The group or policy number is IND, but the group name is {ME032}.
    fix: Write IND in both ME006 and ME032 for a policy sold to an individual.
    source: Eligibility File
    example: { ME006: IND }
  - id: member-details-changed
    title: A member's birth date or gender has changed
    category: warning
    field: ME010
    needs: this submitter's earlier batches
    history: { kind: unchanged, key: [ME008, ME009, ME010], values: [patient.birthDate, patient.sex] }
    message: Earlier files give this member another birth date or gender.
    fix: Check that the number is this member's, and correct whichever file is wrong.
    example: { ME008: "", ME009: C1, ME010: 1, patient.sex: F, $other: { ME008: "", ME009: C1, ME010: 1, patient.sex: M } }

variants:
  hashed:
    # A contract number that was left in the clear must not reach the report.
    recordKey: "valid(ME009) ? ME009.substring(0, 16) : ''"
