include: [_claims]
fileType: pharmacy
title: Pharmacy claims
recognise: '^HD\*[^*]*\*[^*]*\*PC\*'
recordDate: PC032
let:
  isOriginal: PC025 != '22'

codeLists:
  fileType: { PC: Pharmacy claims }
  product: { MD: Medicare Part D }
  dispensing:
    0: No instruction
    1: Prescriber allows no substitute
    2: Patient chose the product
    3: Pharmacist chose the product
    4: Generic not in stock
    5: Brand dispensed as a generic
    6: Override
    7: Law requires the brand
    8: No generic on the market
    9: Other, or the plan asks for the brand

rows:
  detail:
    name: Claim line
    fields:
      - { id: PC001, like: rowSubmitter }
      - { id: PC002, like: planId, threshold: 0 }
      - { id: PC003, like: product }
      - { id: PC004, like: claimNumber }
      - { id: PC005, like: lineNumber }
      - { id: PC006, like: group, max: 50 }
      - { id: PC007, like: subscriberSsn }
      - { id: PC008, like: contract }
      - { id: PC009, like: suffix }
      - { id: PC010, like: memberSsn }
      - { id: PC011, like: relationship }
      - id: PC012
        name: Member's gender
        codes: { 1: Male, 2: Female, 0: Not specified }
        threshold: 100
        means: patient.sex
        note: A digit here, though the other files use a letter.
        ruling: '"Pharmacy Claims" points to NCPDP and names only 1. We take 0, 1 and 2.'
        sample: "{isFemale ? 2 : 1}"
      - { id: PC013, like: birthDate }
      - { id: PC014, like: city, name: Member's city, threshold: 99.5, means: patient.city }
      - { id: PC015, like: state, name: Member's state or province, threshold: 99.5, means: patient.state }
      - { id: PC016, like: memberPostalCode, max: 9 }
      - { id: PC017, like: paidDate }
      - { id: PC018, name: Pharmacy number, max: 30, threshold: 99.5, means: drug.pharmacy, note: The number that you gave the pharmacy., sample: "PH{random(1000, 1200)}" }
      - { id: PC019, like: [taxId, seldom], name: Pharmacy's tax ID, max: 10, threshold: 10 }
      - { id: PC020, like: name, name: Pharmacy's name, max: 30, threshold: 99.5, sample: [SAMPLE STREET PHARMACY, EXAMPLE DRUG, MOCKTON APOTHECARY] }
      - { id: PC021, like: npi, name: Pharmacy's NPI, threshold: 90, means: provider.billingNpi }
      - { id: PC022, like: city, name: Pharmacy's city, threshold: 99.5 }
      - { id: PC023, like: state, name: Pharmacy's state or province, threshold: 99.5 }
      - { id: PC024, like: placePostalCode, name: Pharmacy's ZIP or postal code, max: 10, threshold: 99.5 }
      - { id: PC024A, like: country, name: Pharmacy's country, threshold: 99.5 }
      - { id: PC025, like: status }
      - { id: PC026, name: National Drug Code, codeSet: ndc, threshold: 99.5, means: drug.code }
      - { id: PC027, like: name, name: Drug name, max: 80, threshold: 99.5, sample: [SAMPLOPRIL 10 MG TABLET, EXAMPLASTATIN 20 MG TABLET, MOCKICILLIN 500 MG CAPSULE] }
      - { id: PC028, name: Refill number, type: digits, length: 2, threshold: 99.5, means: drug.fillNumber, note: "00 for a new prescription, 01 to 99 for a refill.", sample: "0{random(0, 5)}" }
      - { id: PC029, name: Generic drug flag, codes: { Y: Generic, N: Branded }, threshold: 99.5, sample: [Y, Y, Y, N] }
      - { id: PC030, name: Dispense-as-written code, codes: dispensing, threshold: 99.5, sample: [0, 0, 0, 1, 2] }
      - { id: PC031, name: Compound drug flag, codes: { Y: Compound, N: Not a compound, U: Not specified }, threshold: 99.5, sample: N }
      - { id: PC032, name: Date filled, type: date, threshold: 99.5, means: drug.fillDate, sample: "{served}" }
      - { id: PC033, name: Quantity dispensed, type: integer, precision: 5, sign: minus, threshold: 99.5, means: line.units, note: "In metric units, rounded to a whole number.", sample: "{days * random(1, 2)}" }
      - { id: PC034, name: Days of supply, type: integer, precision: 3, sign: minus, threshold: 95, sample: "{days}" }
      - { id: PC035, name: Charge, type: money, threshold: 99.5, means: line.charge, sample: "{cost + 900}" }
      - { id: PC036, like: amount, name: Paid amount, means: amount.paid, note: "What the plan pays, without the member's share or withholds.", sample: "{cost + 150 - 500}" }
      - { id: PC037, like: amount, name: Ingredient cost, sample: "{cost}" }
      - { id: PC038, like: amount, name: Postage, note: The part of the paid amount that is postage., ruling: '"Pharmacy Claims" lets every other amount be negative. A reversal needs that here too, so we allow it.' }
      - { id: PC039, like: amount, name: Dispensing fee, sample: 150 }
      - { id: PC040, like: amount, name: Copay, means: amount.copay, sample: 500 }
      - { id: PC041, like: amount, name: Coinsurance, means: amount.coinsurance }
      - { id: PC042, like: amount, name: Deductible, means: amount.deductible }
      - { id: PC043, name: Placeholder, type: unread, note: Not collected. Leave it empty and keep its place. }
      - { id: PC044, like: [name, seldom], name: Prescriber's first name, max: 25, threshold: 40, sample: [DANA, LEE, SAM] }
      - { id: PC045, like: [name, seldom], name: Prescriber's middle name, max: 25, threshold: 0.5, sample: [B, K, T] }
      - { id: PC046, like: [name, seldom], name: Prescriber's last name, max: 60, threshold: 40, sample: [PLACEHOLD, NOTREALL, TESTWORTH] }
      - id: PC047
        name: Prescriber's DEA number or NPI
        pattern: "[A-Za-z][A-Za-z9][0-9]{7}|[0-9]{10}"
        shape: a DEA number (2 letters and 7 digits) or an NPI (10 digits)
        threshold: 95
        means: provider.id
        ruling: '"Pharmacy Claims" allows 9 characters but also an NPI, which has 10. We allow 10.'
        sample: "{npi()}"
      - { id: PC101, like: lastName, name: Subscriber's last name, means: subscriber.lastName, in: names.subscriber }
      - { id: PC102, like: firstName, name: Subscriber's first name, means: subscriber.firstName, in: names.subscriber, sample: "{given}" }
      - { id: PC103, like: initial, name: Subscriber's middle initial, means: subscriber.middleName, in: names.subscriber }
      - { id: PC104, like: lastName, name: Member's last name, means: patient.lastName, in: names.member }
      - { id: PC105, like: firstName, name: Member's first name, means: patient.firstName, in: names.member, sample: "{isSubscriber ? given : dependant}" }
      - { id: PC106, like: initial, name: Member's middle initial, means: patient.middleName, in: names.member }
      - { id: PC899, like: rowType, codes: fileType }

edits:
  - id: member-not-enrolled
    title: The member is not in the eligibility file
    category: warning
    field: PC009
    needs: this submitter's eligibility file
    history: { kind: exists, key: [subscriber.ssn, subscriber.id, PC009], in: enrollment, as: [ME008, ME009, ME010] }
    message: No eligibility row has this subscriber's numbers and this member's suffix.
    fix: Identify a member in the same way in every file.
    source: File Layout & Specifications
    example: { PC009: 77 }
  - id: agrees-with-eligibility
    title: The member is described differently in the eligibility file
    field: PC009
    needs: this submitter's eligibility file
    history:
      kind: unchanged
      key: [subscriber.ssn, subscriber.id, PC009]
      in: enrollment
      as: [ME008, ME009, ME010]
      values: [patient.relationship, patient.sex, patient.birthDate, patient.lastName, patient.firstName]
      recode: { patient.sex: { 1: M, 2: F, 3: U } }
    message: A member's relationship, gender, birth date and names must match the eligibility file. Pharmacy gender 1 is M there, and 2 is F.
    fix: Take these fields from one source for all three files.
    source: File Layout & Specifications
    example: { subscriber.ssn: "", subscriber.id: C1, PC009: 1, patient.sex: 2, $other: { subscriber.ssn: "", subscriber.id: C1, ME010: 1, patient.sex: M } }

sample:
  let:
    cost: random(600, 40000)
    days: pick([10, 30, 30, 90])
