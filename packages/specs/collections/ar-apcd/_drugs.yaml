# The pharmacy and pharmacy benefits manager layouts share these fields, with the same thresholds, under different IDs.
include: [_claims]
recordDate: drug.fillDate

codeLists:
  dispenseAsWritten:
    0: Not dispensed as written
    1: Prescriber's choice
    2: Member's choice
    3: Pharmacy's choice
    4: No generic exists
    5: Brand given as a generic
    6: Override
    7: Brand required by law
    8: Generic not on the market
    9: Other
  drugSources: { 1: Multi-source brand, 2: Multi-source brand with a generic, 3: Single-source brand, 4: Single-source brand with a generic, 5: Unknown }
  routes:
    00: Not specified
    01: Buccal
    02: Dental
    03: Inhalation
    04: Injection
    05: Intraperitoneal
    06: Irrigation
    07: Mouth or throat
    08: Mucous membrane
    09: Nasal
    10: Eye
    11: Oral
    12: Miscellaneous
    13: Ear
    14: Perfusion
    15: Rectal
    16: Under the tongue
    17: Topical
    18: Transdermal
    19: Translingual
    20: Urethral
    21: Vaginal
    22: Enteral
    99: Other

types:
  pharmacyNumber: { name: Pharmacy number, max: 30, threshold: 99, means: drug.pharmacy, note: The NCPDP or NABP number., sample: "00{10000 + pharmacy}" }
  pharmacyTaxId: { like: taxId, name: Pharmacy tax ID, threshold: 20, sample: "00{3000000 + pharmacy}" }
  pharmacyName: { like: named, name: Pharmacy name, max: 100, threshold: 90, sample: "SAMPLE DRUG STORE {1 + pharmacy}" }
  pharmacyNpi: { like: npi, name: Pharmacy NPI, threshold: 98, means: provider.npi, sample: "{npi(600000 + pharmacy)}" }
  pharmacyCity: { name: Pharmacy city, max: 30, threshold: 98, sample: "{pick(['LITTLE ROCK', 'SPRINGDALE', 'SEARCY', 'BATESVILLE'], pharmacy)}" }
  pharmacyState: { like: state, name: Pharmacy state or province, threshold: 98, sample: AR }
  pharmacyZip: { like: zip, name: Pharmacy ZIP code, threshold: 98, sample: "{pick(['72201', '72762', '72143', '72501'], pharmacy)}" }
  pharmacyCountry: { like: country, name: Pharmacy country, threshold: 90 }
  billingTaxId: { like: taxId, name: Billing provider tax ID, threshold: 50, sample: "00{3000000 + pharmacy}" }
  mailOrder: { like: indicator, name: Mail order, threshold: 100, sample: [2, 2, 2, 1] }

  drugCode: { name: Drug code, length: 11, codeSet: ndc, threshold: 98, means: drug.code, note: An NDC without hyphens., sample: "{code('ndc', drug)}" }
  drugName: { like: named, name: Drug name, max: 80, threshold: 95, sample: "{pick(['SAMPLAPRIL', 'MOCKASTATIN', 'EXAMPLICILLIN', 'DEMOPRAZOLE'], drug)} TAB {strength}" }
  drugStrength: { name: Drug strength, max: 20, threshold: 0, note: Such as 500MG or 0.5%., sample: "{strength}" }
  genericProduct: { name: Generic product identifier (GPI), length: 14, threshold: 85, sample: "999999990001{10 + drug % 4}" }
  uscCode: { name: USC drug class, max: 5, threshold: 0 }
  generic: { like: indicator, name: Generic drug, threshold: 100, sample: "{pick(['1', '1', '1', '2'], drug)}" }
  compound: { like: indicator, name: Compound drug, threshold: 100, sample: 2 }
  specialtyDrug: { name: Specialty drug, codes: { Y: Yes, N: No }, threshold: 100, sample: N }
  drugSource: { name: Single or multiple source, codes: drugSources, unknown: 5, threshold: 98, sample: "{pick(['2', '2', '2', '3'], drug)}" }
  formulary: { like: indicator, name: On the formulary, threshold: 100, sample: 1 }
  rebate: { name: Eligible for a rebate, codes: yesNoUnknown, threshold: 0, note: For Medicaid and Medicare managed care. }
  route: { name: Route of administration, codes: routes, unknown: [00, 12, 99], threshold: 80, sample: 11 }
  unit: { name: Unit of measure, codes: { EA: Each, F2: International units, GM: Grams, ML: Milliliters }, threshold: 0, sample: EA }

  prescription: { name: Prescription number, max: 20, threshold: 100, means: drug.prescription, identifies: true, sample: "RX{claimNumber}" }
  writtenDate: { name: Date prescribed, type: date, threshold: 98, sample: "{servedOn - refill * 30 - random(0, 5)}" }
  fillDate: { name: Date filled, type: date, threshold: 99, means: drug.fillDate, sample: "{servedOn}" }
  fillNumber: { name: Fill number, type: digits, length: 2, threshold: 99, means: drug.fillNumber, note: "00 for a new prescription, 01 for the first refill, and so on.", sample: "0{refill}" }
  partialFill: { name: Partial fill, codes: { P: Partial fill, C: Completes a partial fill }, threshold: 0 }
  dispenseAsWritten: { name: Dispense as written, codes: dispenseAsWritten, unknown: 9, threshold: 98, sample: [0, 0, 0, 1, 2] }
  daysSupply: { name: Days of supply, type: integer, max: 4, threshold: 99, sample: "{days}" }
  quantity:
    name: Quantity dispensed
    type: decimal
    point: required
    scale: 6
    precision: 18
    sign: minus
    threshold: 99
    means: line.units
    note: In metric units, with a point even for a whole number. Negative for a return or void.
    ruling: Layout Column Definitions allows a decimal four places, but this field's own length is 18,6. Six are accepted.
    sample: "{sign * days}.0"

  prescriberId: { name: Prescriber number, max: 30, threshold: 98, means: provider.id, note: Your own number for the prescriber., sample: "{providerId}" }
  prescriberFirstName: { name: Prescriber first name, max: 25, threshold: 98, sample: "{providerFirst}" }
  prescriberMiddleName: { name: Prescriber middle name, max: 25, threshold: 50, sample: "{providerMiddle}" }
  prescriberLastName: { like: named, name: Prescriber last name, max: 60, threshold: 98, sample: "{providerLast}" }
  prescriberDea: { name: Prescriber DEA number, length: 9, threshold: 80, sample: "{providerDea}" }
  prescriberNpi: { like: npi, name: Prescriber NPI, threshold: 98, sample: "{providerNpi}" }
  prescriberPlanNumber: { name: Prescriber plan number, max: 30, threshold: 98, sample: "N{100000 + provider}" }
  prescriberLicense:
    name: Prescriber license number
    max: 30
    threshold: 0
    pattern: ".*[^0].*"
    shape: a state license number. If there is none, leave the field empty and do not fill it with zeros
  prescriberStreet: { name: Prescriber street address, max: 100, threshold: 50, sample: "{officeStreet}" }
  prescriberStreet2: { name: Prescriber street address line 2, max: 100, threshold: 5, sample: "SUITE {100 + provider % 5}" }
  prescriberCity: { name: Prescriber city, max: 30, threshold: 50, sample: "{officeCity}" }
  prescriberState: { like: state, name: Prescriber state or province, threshold: 50, sample: AR }
  prescriberZip: { like: zip, name: Prescriber ZIP code, threshold: 50, sample: "{officeZip}" }
  primaryCareNpi: { like: npi, name: Primary care provider NPI, threshold: 0 }

  ingredientCost: { name: Ingredient cost or list price, type: money, threshold: 99, sample: "{sign * (allowed - 150)}" }
  dispensingFee: { name: Dispensing fee, type: money, threshold: 99, sample: "{sign * 150}" }
  otherInsurancePaid: { name: Paid by an earlier payer, type: money, threshold: 100, sample: 0.00 }
  medicarePaid: { name: Paid by Medicare, type: money, threshold: 100, sample: 0.00 }
  medicare: { like: indicator, name: Medicare payment applied, threshold: 100, sample: 2 }
  cashPrice: { name: Usual and customary cash price, type: money, threshold: 100, sample: "{sign * charge}" }

# Each line is its own claim.
sample:
  let:
    claim: number - 1
    line: 1
    status: "place == 0 ? 'V' : place <= 3 ? 'R' : place <= 6 ? 'A' : 'O'"
    earlierClaim: "place <= 6 ? 'E' + claimNumber : ''"
    pharmacy: family % 300
    drug: random(0, 999, claimKey + 5)
    strength: pick(['10MG', '20MG', '500MG', '40MG'], drug)
    refill: random(0, 5)
    days: pick([30, 30, 30, 90, 14])
    charge: random(2500, 48000)
    copay: pick([0, 500, 1000], employer)

versioning:
  status: claim.status
  approaches:
    7: { method: replace, match: [patient.id, drug.pharmacy, drug.fillDate, drug.prescription, drug.fillNumber], order: claim.id }
