include: [_claims]
fileType: pharmacy
title: Pharmacy claims
recognise: "^PC\\|"
recordKey: PC004
recordDate: PC032
totals: { Dollars charged: sum(PC035) / 100, Dollars paid: sum(PC036) / 100 }
let:
  pharmacyPlaceGiven: present(PC022) || present(PC023) || present(PC024)

codeLists:
  dispensedAsWritten:
    0: Not dispensed as written
    1: As written, by the physician's choice
    2: As written, by the member's choice
    3: As written, by the pharmacy's choice
    4: No generic available
    5: Brand dispensed as a generic
    6: Override
    7: Brand required by law
    8: Generic not on the market
    9: Other

types:
  fileType: { codes: { PC: Pharmacy claims } }
  pharmacyPlace:
    required: pharmacyPlaceGiven
    rules: { missing: { why: "Only mail order goes without, and then the city, state and ZIP code are all empty." } }
    ruling: A-3.1 marks it required, but has it empty for mail order, which has no flag. City, state and ZIP code are all given or all empty.
  beforeRebate: { type: money, note: Before any point-of-sale rebate. }

rows:
  detail:
    name: Claim line
    fields:
      - { id: PC001, like: headersPayerCode }
      - { id: PC002, like: payerName, max: 30 }
      - { id: PC003, like: product }
      - { id: PC004, like: claimNumber }
      - { id: PC204, name: Prescription number, type: digits, max: 20, required: true, means: drug.prescription, identifies: true, sample: "{6000000 + number}" }
      - { id: PC005, like: lineCounter }
      - { id: PC006, like: groupNumber }
      - { id: PC007, like: subscriberSsn }
      - { id: PC008, like: contractNumber }
      - { id: PC009, like: memberNumber }
      - { id: PC010, like: memberCode, max: 128 }
      - { id: PC011, like: relationship }
      - { id: PC012, like: gender }
      - { id: PC013, like: birthDate }
      - { id: PC014, like: memberCity, max: 50 }
      - { id: PC015, like: memberState }
      - { id: PC016, like: memberZip }
      - { id: PC017, name: Paid date, note: "If not known, the day on which the prescription was filled.", type: date, required: true, means: claim.paidDate }
      - { id: PC018, name: Pharmacy's id, note: "The payer's own id, or the AHFS number.", like: idNumber, max: 30, required: true, means: drug.pharmacy }
      - { id: PC019, name: Pharmacy's tax id, like: taxId, max: 9, ruling: "A-3.1 marks it required, but says that a carrier with an outside benefit manager will not have it. It is optional." }
      - { id: PC020, name: Pharmacy's name, like: words, max: 50, required: true, sample: [EXAMPLE CORNER PHARMACY, SAMPLE DRUG] }
      - { id: PC021, name: Pharmacy's NPI, like: npi, required: true }
      - { id: PC048, name: Pharmacy's street address, like: words, max: 50 }
      - { id: PC022, name: Pharmacy's city, like: [words, pharmacyPlace], max: 30 }
      - { id: PC023, name: Pharmacy's state, like: [state, pharmacyPlace] }
      - { id: PC024, name: Pharmacy's ZIP code, like: [postalCode, pharmacyPlace], max: 10 }
      - { id: PC024d, name: Pharmacy's country, like: country }
      - { id: PC025, like: claimStatus }
      - { id: PC025A, like: cobAmount }
      - { id: PC025B, like: lineType }
      - { id: PC026, like: ndc, required: true }
      - { id: PC027, name: Drug name, like: words, max: 80, required: true, sample: [EXAMPLOL 10 MG TABLET, SAMPLAZOLE 20 MG CAPSULE, MOCKSTATIN 40 MG TABLET] }
      - { id: PC053, name: On the formulary, codes: { 1: Yes, 2: No, 3: Unknown, 4: Other, 5: Does not apply }, required: true, sample: ["1", "1", "1", "2"] }
      - { id: PC028, name: New prescription or refill, codes: { 01: New, 02: Refill, N: "New, from an older system", R: "Refill, from an older system" }, required: true, ruling: "A-3.1 also speaks of a refill number here. That goes in PC028A." }
      - { id: PC028A, name: Refill number, type: digits, pattern: "0?[1-9]|[1-9][0-9]", shape: a number from 01 to 99, means: drug.fillNumber, ruling: "A-3.1 gives it no mark, so it is optional. The zero in front may be left out." }
      - { id: PC029, name: Brand or generic, codes: { 01: Brand, 02: Generic }, required: true }
      - { id: PC029A, name: Specialty drug, note: By the payer's formulary., codes: yesNo, required: true, sample: N }
      - { id: PC030, name: Dispense as written, codes: dispensedAsWritten, required: true, sample: ["0", "0", "0", "1"] }
      - { id: PC031, name: Compound drug, codes: { N: No, Y: Yes, U: Not specified }, required: true, sample: N }
      - id: PC031A
        name: Compound's name or ingredients
        note: Put spaces between the ingredients.
        like: words
        max: 80
        required: PC031 == 'Y'
        rules: { missing: { category: warning, why: "The drug is a compound (PC031 is Y)." } }
        ruling: A-3.1 marks it optional, and asks for it when the drug is a compound. An empty one is then a warning.
        checks:
          - { id: codes, title: Drug codes among the ingredients, category: warning, require: "!value.matches(r'[0-9]{10}|[0-9]{4}-[0-9]{3,4}-[0-9]')", message: The ingredients seem to include a National Drug Code., fix: Give names only., example: "99999010130" }
      - { id: PC032, name: Fill date, type: date, required: true, means: drug.fillDate }
      - { id: PC033, name: Quantity dispensed, note: "In metric units, with its decimal point.", like: quantity, max: 5 }
      - { id: PC034, name: Days' supply, type: integer, sign: minus, max: 4, required: true }
      - { id: PC035, name: Charge, type: money, means: line.charge }
      - { id: PC036, name: Paid by the plan, like: beforeRebate, means: amount.paid }
      - { id: PC037, name: Ingredient cost or list price, type: money }
      - { id: PC038, name: Postage claimed, type: money, required: false }
      - { id: PC039, name: Dispensing fee, type: money, sample: "175" }
      - { id: PC040, name: Copay, like: beforeRebate, means: amount.copay, sample: "500" }
      - { id: PC041, name: Coinsurance, like: beforeRebate, means: amount.coinsurance, sample: "0" }
      - { id: PC042, name: Deductible, like: beforeRebate, means: amount.deductible, sample: "0" }
      - { id: PC043, name: Total point-of-sale rebate, type: money, sample: "0" }
      - { id: PC043A, name: Member's share of the point-of-sale rebate, type: money, sample: "0" }
      - { id: PC044, name: Prescriber's first name, like: words, max: 25, sample: [ROBIN, CASEY, QUINN] }
      - { id: PC045, name: Prescriber's middle name, like: words, max: 25 }
      - { id: PC046, name: Prescriber's last name, like: words, max: 60, required: true, sample: [MOCKFORD, EXAMPLEY], ruling: "A-3.1 makes the prescriber's names optional when PC047 holds a DEA number, but defines PC047 as an NPI. The last name alone is required." }
      - { id: PC047, name: Prescriber's NPI, like: npi, required: true, means: provider.npi }
      - { id: PC049, like: memberStreet }
      - { id: PC101, like: subscriberLast }
      - { id: PC102, like: subscriberFirst }
      - { id: PC103, like: subscriberInitial }
      - { id: PC104, like: memberLast }
      - { id: PC105, like: memberFirst }
      - { id: PC106, like: memberInitial }
      - id: PC201
        note: 0 for the original, then one more for each change. The default is the year and month.
        like: claimVersion
        pattern: "[0-9]{1,4}|[12][0-9]{3}(0[1-9]|1[0-2])"
        shape: up to 4 digits, or a month as YYYYMM
        ruling: A-3.1 allows 4 digits, but its default is YYYYMM. Both are accepted.
      - { id: PC202, name: Date written, type: date, required: true }
      - { id: PC047a, name: Prescriber's id, note: As in the provider file., like: idNumber, max: 30, required: true, means: provider.id, sample: "P{random(100, 160)}" }
      - { id: PC047b, name: Prescriber's DEA number, like: dea, max: 20 }
      - { id: PC050, like: mbi }
      - { id: PC051, like: naic, note: "The carrier's code, even when a benefit manager handles the claim." }
      - { id: PC052, like: aidCategory }
      - { id: PC899, name: Record type, like: fileType, required: true }

edits:
  - { use: memberUnchanged }
  - { use: lineOne, field: PC005, source: A-3.1 Pharmacy Claims File, example: { PC005: "2" } }
  - { use: lineGap, field: PC005, example: { $before: { PC004: X1 }, PC004: X1, PC005: "3" } }
  - { use: lineTwice, field: PC005, unique: [PC004, PC005, PC201, PC025, PC025B], example: { $all: true, PC004: X1, PC025: "01" } }
  - { use: oneMember, field: PC004, example: { $all: true, PC004: X1 } }
  - { use: paidInPeriod, field: PC017, example: { PC017: "{period.end + 1}" } }
  - { use: enrolled, field: PC009 }
  - { use: listedProvider, field: PC047a }
  - id: original-version
    title: An original line with a later version
    category: warning
    field: PC201
    when: PC025B == 'O'
    require: PC201 == 0 || PC201 >= 1900
    message: The line is an original (PC025B is O), but its version is {PC201}.
    fix: Use 0 for an original, or correct the line type.
    source: A-3.1 Pharmacy Claims File
    example: { PC201: "1" }
  - id: member-rebate
    title: The member's rebate is more than the whole rebate
    category: warning
    field: PC043A
    require: abs(PC043A) <= abs(PC043)
    message: The member's rebate, {dollars(PC043A)}, is more than the total rebate, {dollars(PC043)}.
    fix: Include the member's share in the total.
    example: { PC043A: "500" }
  - id: filled-before-written
    title: Filled before it was written
    category: warning
    field: PC202
    require: PC202 <= PC032
    message: The prescription was written on {PC202}, after it was filled on {PC032}.
    fix: Correct whichever date is wrong.
    example: { PC202: "{period.end + 1}" }

sample:
  let:
    paid: period.start + random(0, period.end - period.start)
    filled: paid - random(0, 6)
    cost: random(600, 24000)
    pharmacy: random(200, 220)
    days: pick([30, 30, 60, 90])
  values:
    PC003: "{pick(['12', '13', 'HM'])}"
    PC017: "{paid}"
    PC018: P{pharmacy}
    PC019: "{990000000 + pharmacy}"
    PC022: "{pick(['SAMPLEVILLE', 'MOCKTON'])}"
    PC023: CO
    PC024: "{pick(['80202', '80903', '81003'])}"
    PC032: "{filled}"
    PC033: "{text(days)}"
    PC034: "{days}"
    PC035: "{cost + 900}"
    PC036: "{cost + 175 - 500}"
    PC037: "{cost}"
    PC202: "{filled - random(0, 20)}"
  records:
    first: { weight: 3, values: { PC028: "01" } }
    refill: { weight: 3, values: { PC028: "02", PC028A: "0{random(1, 5)}" } }
    mailOrder: { values: { PC020: EXAMPLE MAIL PHARMACY, PC022: "", PC023: "", PC024: "", PC028: "01" } }
