include: [_claims]
fileType: pharmacy
title: Pharmacy claims
recognise: "^HD(\\|[^|]*){3}\\|PC\\|"
recordKey: CDLPC005
recordDate: CDLPC023
totals: { Dollars charged: sum(CDLPC036) / 100, Dollars paid: sum(CDLPC037) / 100 }

types:
  fileType: { codes: { PC: Pharmacy claims } }

rows:
  detail:
    name: Claim line
    fields:
      - { id: CDLPC001, like: submitterCode }
      - { id: CDLPC002, like: payorCode }
      - { id: CDLPC003, name: Plan ID, max: 30 }
      - { id: CDLPC004, name: Member insurance/product category code, max: 2, means: coverage.product, sample: ["12", "13", HM] }
      - { id: CDLPC005, name: Payor claim control number, like: idNumber, max: 35, means: claim.id, sample: "{7000000 + number}" }
      - { id: CDLPC006, name: Line counter, type: integer, max: 4, means: claim.line, sample: "1" }
      - { id: CDLPC007, name: Version number, type: integer, max: 4, means: claim.version, sample: "0" }
      - { id: CDLPC008, name: Cross reference claims ID, like: idNumber, max: 35, means: claim.originalId, identifies: true }
      - { id: CDLPC009, name: Insured group or policy number, like: idNumber, max: 50, sample: "G{random(1000, 1040)}" }
      - { id: CDLPC010, name: Medicaid aid category, max: 4 }
      - { id: CDLPC011, name: Subscriber Social Security number, like: idNumber, max: 9, means: subscriber.ssn }
      - { id: CDLPC012, name: Plan specific contract number, like: idNumber, max: 80, identifies: true, sample: "C{contract}" }
      - { id: CDLPC013, name: Subscriber last name, max: 60, means: subscriber.lastName }
      - { id: CDLPC014, name: Subscriber first name, max: 35, means: subscriber.firstName }
      - { id: CDLPC015, name: Sequence number, max: 20, sample: "1" }
      - { id: CDLPC016, name: Member Social Security number, like: idNumber, max: 9, means: patient.ssn }
      - { id: CDLPC017, name: Individual relationship code, max: 2, means: patient.relationship, sample: ["18", "18", "01", "19"] }
      - { id: CDLPC018, name: Member gender, max: 1, means: patient.sex, sample: [F, M] }
      - { id: CDLPC019, name: Member date of birth, like: likelyDate, means: patient.birthDate }
      - { id: CDLPC020, name: Member last name, max: 60, means: patient.lastName }
      - { id: CDLPC021, name: Member first name, max: 35, means: patient.firstName }
      - { id: CDLPC022, name: Member ZIP code, like: idNumber, max: 9, means: patient.zip, sample: ["75201", "77030", "78205", "78701", "79901"] }
      - { id: CDLPC023, name: Date prescription filled, like: likelyDate, means: drug.fillDate, sample: "{paid - random(0, 6)}" }
      - { id: CDLPC024, name: Paid date, like: likelyDate, means: claim.paidDate, sample: "{paid}" }
      - { id: CDLPC025, name: Drug code, like: idNumber, max: 11, means: drug.code, sample: "{code('ndc')}" }
      - { id: CDLPC026, name: New prescription or refill, max: 2, means: drug.fillNumber, sample: ["00", "01", "02"] }
      - { id: CDLPC027, name: Generic drug indicator, max: 2 }
      - { id: CDLPC028, name: Dispensed as written code, max: 1 }
      - { id: CDLPC029, name: Compound drug indicator, max: 1 }
      - { id: CDLPC030, name: Compound drug name or ingredient list, max: 128 }
      - { id: CDLPC031, name: Formulary indicator, max: 1 }
      - { id: CDLPC032, name: Quantity dispensed, type: integer, max: 10, sign: minus, means: line.units, sample: ["30", "60", "90"] }
      - { id: CDLPC033, name: Days supply, type: integer, max: 3, sign: minus, sample: "30" }
      - { id: CDLPC034, name: Drug unit of measure, max: 3 }
      - { id: CDLPC035, name: Prescription number, like: idNumber, max: 20, means: drug.prescription, identifies: true, sample: "{6000000 + number}" }
      - { id: CDLPC036, name: Charge amount, type: money, max: 10, means: line.charge, sample: "{allowed * 2}" }
      - { id: CDLPC037, name: Plan paid amount, type: money, max: 10, means: amount.paid, sample: "{allowed - 1000}" }
      - { id: CDLPC038, name: Allowed amount, type: money, max: 12, means: amount.allowed, sample: "{allowed}" }
      - { id: CDLPC039, name: Sales tax amount, type: money, max: 12 }
      - { id: CDLPC040, name: Ingredient cost/list price, type: money, max: 10 }
      - { id: CDLPC041, name: Postage amount claimed, type: money, max: 10 }
      - { id: CDLPC042, name: Dispensing fee, type: money, max: 10 }
      - { id: CDLPC043, name: Copay amount, type: money, max: 10, means: amount.copay, sample: "1000" }
      - { id: CDLPC044, name: Coinsurance amount, type: money, max: 10, means: amount.coinsurance, sample: "0" }
      - { id: CDLPC045, name: Deductible amount, type: money, max: 10, means: amount.deductible, sample: "0" }
      - { id: CDLPC046, name: COB/TPL amount, type: money, max: 12 }
      - { id: CDLPC047, name: Other insurance paid amount, type: money, max: 10 }
      - { id: CDLPC048, name: Member self-pay amount, type: money, max: 12 }
      - { id: CDLPC049, name: Payment arrangement type flag, max: 2 }
      - { id: CDLPC050, name: Prescribing physician ID, like: idNumber, max: 30, means: provider.id, sample: "P{random(100, 160)}" }
      - { id: CDLPC051, name: Prescribing physician NPI, like: idNumber, max: 10, means: provider.npi, sample: "{npi()}" }
      - { id: CDLPC052, name: Prescribing physician first name, max: 25 }
      - { id: CDLPC053, name: Prescribing physician last name, max: 60 }
      - { id: CDLPC054, name: Pharmacy NCPDP number, like: idNumber, max: 7 }
      - { id: CDLPC055, name: Pharmacy ID, like: idNumber, max: 30, means: drug.pharmacy, sample: "P{random(200, 220)}" }
      - { id: CDLPC056, name: Pharmacy tax ID number, like: idNumber, max: 10 }
      - { id: CDLPC057, name: Pharmacy NPI, like: idNumber, max: 10, sample: "{npi()}" }
      - { id: CDLPC058, name: Pharmacy location street address, max: 55 }
      - { id: CDLPC059, name: Pharmacy location state, max: 2 }
      - { id: CDLPC060, name: Pharmacy ZIP code, like: idNumber, max: 9 }
      - { id: CDLPC061, name: Pharmacy country code, max: 2 }
      - { id: CDLPC062, name: Mail-order pharmacy indicator, max: 1 }
      - { id: CDLPC063, name: Carrier associated with claim, max: 8 }
      - { id: CDLPC064, name: In plan network indicator, max: 1 }
      - { id: CDLPC065, name: Record status code, max: 1 }
      - { id: CDLPC066, name: Claim line type, max: 1, sample: O }
      - { id: CDLPC067, name: Reject code, max: 3 }
      - { id: CDLPC068, name: Carrier specific unique member ID, like: idNumber, max: 50, means: patient.id, sample: "C{contract}01" }
      - { id: CDLPC069, name: Carrier specific unique subscriber ID, like: idNumber, max: 50, means: subscriber.id, sample: "C{contract}" }
      - { id: CDLPC070, name: Prescriber specialty, max: 10 }
      - { id: CDLPC071, name: Pharmacy city, max: 30 }
      - { id: CDLPCXXX, name: Unassigned, max: 1 }
      - { id: CDLPC899, name: Record type, like: fileType, required: true }

edits:
  - { use: paidInPeriod, field: CDLPC024, example: { CDLPC024: "{period.end + 1}" } }

sample:
  let: { allowed: "random(1100, 24000)" }
  records:
    retail: { fill: [CDLPC013, CDLPC014, CDLPC019, CDLPC020, CDLPC021] }
