# The record that inpatient and emergency files share. Ids are the element numbers of Section C.
version: "2019.07"
effective: { from: 2019-07-01, by: period }
format:
  kind: fixed
  length: 1604
  characters: "[A-Z0-9 -]"
  forbid: [bom, blank-lines, eof-mark]
order: <discharge>*
structure: { row.width: { id: D1, category: D } }
recordKey: C05
recordDate: discharged
totals: { Total charges in dollars: sum(total) / 100 }
notes:
  - The Required columns of Section D are read as "applies to". The conditions in Section C decide when a field may be blank.
  - Rules of Sections B to D that have no audit number carry ids of ours, and have the same 1.5% allowance as the audits.
  - An invalid discharge or admission date is reported once, as D4 or D5. Section G would repeat it under D14 and under every code that is judged by that date.
  - Audits F31 to F36 do not exist, and H1, H3 and N1 are reserved. Thresholds C1 to C16 are not the elements C01 to C16.

pass:
  summary: >-
    One error in a fatal audit (D) fails the file. Any other audit fails it when more than 1.5% of the records that the
    audit applies to have the error. A file over a threshold (C) is held for review.
  fromGuide: true
  fields: unnumbered
  edits: unnumbered
  categories:
    C: { effect: hold, severity: warning, label: Threshold }
    D: { effect: fail, label: Fatal }
    E: { effect: allowance, percent: 1.5, label: Patient details }
    F: { effect: allowance, percent: 1.5, label: Diagnoses }
    G: { effect: allowance, percent: 1.5, label: Present on admission }
    H: { effect: allowance, percent: 1.5, label: External causes }
    J: { effect: allowance, percent: 1.5, label: Newborns }
    K: { effect: allowance, percent: 1.5, label: Providers }
    L: { effect: allowance, percent: 1.5, label: Revenue }
    M: { effect: allowance, percent: 1.5, label: Miscellaneous }
    N: { effect: allowance, percent: 1.5, label: Procedures }
    unnumbered: { effect: allowance, percent: 1.5, label: Rule without an audit number }

fileName:
  pattern: "{nameFacility}_{nameType}_{nameYear}{nameHalf}{nameMode}.txt"
  fields:
    - { id: nameFacility, name: Facility id, pattern: "[A-Z0-9]{1,10}", shape: up to 10 capitals and digits, required: true, equals: submitter, means: file.submitter, category: fatal }
    - { id: nameType, name: Data type, required: true, category: fatal }
    - { id: nameYear, name: Year, type: integer, length: 4, required: true, equals: year(period.end), means: file.year, category: fatal }
    - { id: nameHalf, name: Half of the year, codes: { 01: January to June, 02: July to December }, required: true, equals: "month(period.end) <= 6 ? '01' : '02'", means: file.half, category: fatal }
    - { id: nameMode, name: Test mark, codes: { _TEST: A test file }, means: file.mode, category: fatal }

codeSets:
  az-facility: { label: Arizona facility id, pattern: "[A-Z0-9]{1,10}", shape: up to 10 capitals and digits, samples: MED1234 }
  az-city-zip: { label: Arizona ZIP code and city, pattern: "[0-9]{5} [A-Z0-9 -]+", shape: "5 digits, a space and the city", samples: 85007 PHOENIX }
  az-license: { label: Arizona provider license, pattern: "[1-7]-[0-9]{1,8}", shape: "the board's code, a hyphen and the license number", samples: 1-99001 }
  az-cmg: { label: rehabilitation case mix group, pattern: "[A-Z][0-9]{4}", shape: a letter and 4 digits, samples: A0101 }

codeLists:
  boards: { 1: Medical (MD), 2: Dental, 3: Podiatry, 4: Osteopathic (DO), 5: Nursing, 6: Naturopathic, 7: Physician assistant, 9: Another board }
  dischargeStatus: [01..07, 20, 21, 41, 43, 50, 51, 61..63, 65, 66, 69, 70, 81..91, 93..95]

types:
  # A character that the manual does not allow is fatal in every field.
  text: { rules: { characters: { id: D24, category: D } } }
  digits: { rules: { characters: { id: D24, category: D } } }
  date: { width: 8, rules: { characters: { id: D24, category: D } } }
  time: { width: 2, format: hh, rules: { characters: { id: D24, category: D } } }
  integer: { fill: space, rules: { characters: { id: D24, category: D } } }
  money: { scale: 0, fill: space, rules: { characters: { id: D24, category: D } } }
  placeholder: { type: empty, name: Placeholder, note: Kept for future use. Leave it blank., rule: D30, category: D }
  freeText:
    checks:
      - id: test-word
        rule: D26
        category: D
        title: Test record
        require: "!value.contains('TEST') || !value.matches(r'\\bTEST\\b')"
        message: "{name} holds the word TEST, so this looks like a made-up record."
        fix: Remove test records. If the patient is real, explain that to the department.
        ruling: Section G, D26 is read as TEST standing alone, not inside a longer word.
        example: MOCKFORD TEST
  # TEST alone fits the pattern so that it is reported as the fatal D26.
  fullName:
    like: freeText
    pattern: "[^ ]+ .+|TEST"
    shape: "a last name, a space and a first name, then any middle initial"
  charge:
    type: money
    width: 7
    sign: minus
    least: 0
    category: L
    rules: { format: L4, range: L5, padding: { id: charge-padding, category: unnumbered } }
  diagnosis: { width: 7, codeSet: icd10cm, category: F }
  cause: { width: 7, codeSet: icd10cm, pattern: "[V-Y].*", shape: "an external cause code, which starts with V, W, X or Y", category: H }
  procedure: { width: 7, category: N }
  providerNpi: { width: 11, pattern: "[0-9]{10}", shape: 10 digits }
  license: { type: digits, width: 8, justify: right, category: K, note: "The digits of the Arizona license, without any letters. For an advanced practice nurse, give the RN number." }
  operating: { required: hasOperating, condition: when any detail of the operating provider is given, rules: { missing: { id: K6, category: K, among: hasOperating } } }
  otherProvider: { required: hasOther, condition: when any detail of the other provider is given, rules: { missing: { id: K7, category: K, among: hasOther } } }
  # Each file type completes these three.
  poa: { width: 1, category: G }
  grouper: { category: M }
  reason: { category: F, note: Why the patient said they came. For emergency visits only. }

rows:
  discharge:
    name: Discharge
    fields:
      - { id: C02, as: facility, name: Facility id (AZFACID), width: 10, required: true, codeSet: az-facility, rule: D28, category: D, means: facility.id }
      - { id: C03, as: hospitalNpi, name: Hospital NPI, like: providerNpi, width: 15, required: true, rules: { missing: { id: D16, category: D } }, means: facility.npi, note: "If the hospital has several, give that of the main licensed hospital." }
      - { id: C04, as: mrn, name: Medical record number, like: freeText, width: 24, required: true, rules: { missing: { id: D29, category: D } }, means: patient.recordNumber }
      - { id: C05, as: account, name: Patient control number, like: freeText, width: 24, required: true, rules: { missing: { id: D29, category: D } }, means: visit.accountNumber, note: The account or encounter number of this one visit. }
      - { id: C01_1, like: placeholder, width: 20 }
      - { id: C06, name: Patient name, like: fullName, width: 29, also: UNKNOWN, required: true, rules: { missing: { id: E6, category: E } }, means: patient.name, note: "No titles, apostrophes or spaces inside a last name. Write UNKNOWN if the name could not be had." }
      - id: C07
        as: ssn
        name: Last 4 digits of the SSN
        note: Use 1111 for a newborn, 2222 for a foreign national who will never have one, 3333 if it could not be had, and 9999 if the patient refused.
        width: 10
        pattern: "(?!0000)[0-9]{4}"
        shape: 4 digits other than 0000
        required: true
        rule: E8
        category: E
        means: patient.ssn
        hideValue: true
      - { id: C08, as: street, name: Street address, like: freeText, width: 40, required: true, means: patient.street, note: Write HOMELESS or UNKNOWN where there is none. }
      - { id: C09, as: city, name: City, like: freeText, width: 30, required: needsUsAddress, condition: &usAddress "unless the patient lives abroad, is marked homeless or has the address UNKNOWN", rules: { missing: { id: E7, category: E } }, means: patient.city, note: "For a military address use APO, FPO or DPO.", ruling: "Pages C-09.1 to C-11.1 leave city, state and ZIP code blank for an unknown address, so E7 and E10 excuse it too." }
      - { id: C10, name: State, width: 2, codeSet: state, codes: { AA: Armed Forces Americas, AE: Armed Forces Europe, AP: Armed Forces Pacific }, required: needsUsAddress, forbidden: livesAbroad, condition: *usAddress, rules: { missing: { id: E10, category: E }, forbidden: &abroad { message: "A patient with a country code has no state or ZIP code. Clear them, or clear the country." } }, means: patient.state }
      - { id: C11, as: zip, name: ZIP code, width: 9, pattern: "[0-9]{5}([0-9]{4})?", shape: "5 or 9 digits, with no hyphen", codeSet: zip, required: needsUsAddress, forbidden: livesAbroad, condition: *usAddress, rules: { missing: { id: E7, category: E }, forbidden: *abroad }, means: patient.zip }
      - id: C12
        as: country
        name: Country
        note: Only for a patient who lives outside the United States.
        width: 2
        codeSet: country-alpha2
        rule: M8
        category: M
        means: patient.country
        checks:
          - { id: not-us, rule: M8, category: M, title: Country given for a US resident, require: value != 'US', message: "The country is US, but this field is only for patients who live abroad.", fix: "Leave the country blank, and give the city, state and ZIP code.", ruling: Appendix I-1 lists US for the accident state alone., example: US }
      - { id: C13, as: homeless, name: Homeless indicator, width: 2, codes: { 17: Homeless } }
      - { id: C14, as: born, name: Birth date, type: date, required: true, category: D, also: "00000000", rule: D3, means: patient.birthDate, note: Write 00000000 if it is not known. }
      - { id: C15, as: sex, name: Sex, width: 1, codes: { M: Male, F: Female, U: Unknown }, required: true, rule: E4, category: E, means: patient.sex }
      - id: C16_race
        as: race
        name: Race
        note: 1 American Indian or Alaska Native, 2 Asian, 3 Black or African American, 5 White, 6 Native Hawaiian or other Pacific Islander, 9 Refused.
        width: 3
        pattern: "[123569]{1,3}"
        shape: up to three of the codes 1, 2, 3, 5, 6 and 9, side by side
        required: true
        rule: E1
        category: E
        means: patient.race
        checks:
          - { id: repeated, rule: E2, category: E, title: Race code repeated, require: "size(value) == 1 || !value.matches(r'(.).?\\1')", message: "Race is {value}, which has the same code twice.", fix: "Remove the repeat, or replace it with the code that was meant.", example: 55 }
      - { id: C16_ethnicity, as: ethnicity, name: Ethnicity, width: 1, codes: { 1: Hispanic or Latino, 2: Not Hispanic or Latino, 9: Refused }, required: true, rule: E12, category: E, means: patient.ethnicity }
      - { id: C17, as: marital, name: Marital status, width: 1, codes: { I: Single, M: Married, S: Separated, D: Divorced, W: Widowed, K: Unknown, C: Too young to marry }, required: true, rule: E3, category: E, means: patient.maritalStatus }
      - { id: C01_2, like: placeholder, width: 20 }
      - { id: C18, name: Date symptoms began, type: date, note: Only if the bill has occurrence code 11. }
      - { id: C19, as: admitted, name: Admission date, type: date, required: true, category: D, rule: D4, means: visit.admissionDate }
      - { id: C20, as: hourIn, name: Admission hour, type: time, required: true, rule: M1, category: M, means: visit.admissionHour }
      - { id: C21, as: visitType, name: Priority of visit, width: 1, codes: ubAdmissionType, required: true, rule: M6, category: M, means: visit.admissionType, note: Use 4 only for a baby born here or first seen here after a birth outside any facility. }
      - { id: C22, as: origin, name: Source of admission, width: 1, codes: ubPointOfOrigin, required: true, rule: M7, category: M, means: visit.admissionSource, ruling: "Page C-22.1 expects hospitals to follow national changes, so G passes from July 2020." }
      - { id: C23, as: discharged, name: Discharge date, type: date, required: true, category: D, rule: D5, means: visit.dischargeDate }
      - { id: C24, as: hourOut, name: Discharge hour, type: time, required: true, rule: M2, category: M, means: visit.dischargeHour }
      - { id: C25, as: status, name: Discharge status, width: 2, codes: dischargeStatus, required: true, rule: D2, category: D, means: visit.dischargeStatus, note: "64 and 92 are not used in Arizona, and 09 is only for the emergency half of a split bill.", ruling: "The list on page C-25.1 ends at 81, while page C-25.3 accepts 84 and refuses 92. So 82 to 91 and 93 to 95 pass." }
      - id: C26
        as: weight
        name: Birth weight in grams
        type: integer
        width: 4
        required: newborn
        forbidden: valid(visitType) && !newborn
        condition: for a newborn (priority of visit 4), and for no one else
        category: J
        rules: { missing: &weighed { id: J4, among: newborn }, format: *weighed, padding: { category: unnumbered }, forbidden: { id: J8, message: "There is a birth weight, but the priority is not 4 (newborn). Correct the priority, or clear the weight." } }
        means: patient.birthWeight
        ruling: Section D marks this as not for emergency records, but page C-26.1 requires it for a birth there. J4 and J8 apply to both files.
      - { id: C27, name: Do-not-resuscitate order, width: 2, codes: { P1: The hospital has a valid order on record } }
      - { id: C01_3, like: placeholder, width: 20 }
      - { id: C28, name: Bill creation date, type: date, required: true }
      - { id: C29, as: total, name: Total charges, like: charge, width: 8, means: charge.total, note: Whole dollars. Drop the cents without rounding. }
      - id: C30
        as: payerType
        name: Payer type
        width: 2
        codes: { 00: Self pay, 01: Commercial indemnity, 02: HMO, 03: PPO, 05: Medicare, 06: AHCCCS Medicaid, 07: TRICARE, 08: Children's Rehab Services, 09: Workers' compensation, 10: Indian Health Services, 11: Medicare Advantage, 12: Charity, 13: Foreign insurer, 14: Other }
        required: true
        rule: M5
        category: M
        means: payer.primary
      - repeat: [010, 011, 012, 013, 014, 015, 016, 018, 019, 020, 021, 022, 023, 024, 025, 026, 027, 028, 029, 030, 031, 032, 033, 034, 035, 036, 037, 038, 039, 040, 041, 042, 043, 044, 045, 046, 047, 048, 050, 053, 061, 062, 063, 068, 070, 071, 072, 073, 074, 075, 076, 077, 078, 079, 080, 081, 088, 090, 091, 092, 094, 095, 096, 097, 098, 099, 210]
        fields:
          - { id: "C31_{n}x", name: "Charges for revenue codes {n}x", like: charge, in: lines.charge }
      - { id: C31_other, name: Charges for all other revenue codes, like: charge, in: lines.charge, note: "Every code that has no field of its own, apart from the nursery codes." }
      - repeat: [0170, 0171, 0172, 0173, 0174, 0179]
        fields:
          - { id: "C32_{n}", name: "Nursery charges for revenue code {n}", like: charge, in: [lines.charge, nursery.charge] }
      - { id: C33, name: Rehabilitation case mix group (CMG), width: 5 }
      - { id: C34, as: msDrg, name: MS-DRG, like: grouper, type: digits, width: 4, justify: right }
      - { id: C59, as: msVersion, name: MS-DRG version, like: grouper, type: integer, width: 2 }
      - { id: C62, as: aprDrg, name: APR-DRG, like: grouper, width: 4 }
      - { id: C63, as: aprVersion, name: APR-DRG version, like: grouper, type: integer, width: 2 }
      - { id: C01_4, like: placeholder, width: 32 }
      - { id: C35, name: ICD version, width: 1, codes: { 0: ICD-10 }, required: true, rule: D27, category: D, means: diagnosis.version }
      - repeat: 3
        fields:
          - { id: "C36_{n}", name: "Reason for visit {n}", like: reason, width: 8, rules: { invalid: "F{n+36}", forbidden: "F{n+40}" }, means: diagnosis.reason }
      - { id: C37, name: Admitting diagnosis, like: diagnosis, width: 8, rules: { invalid: F1, missing: F3, forbidden: F40 }, means: diagnosis.admitting }
      - { id: C38a, as: principal, name: Principal diagnosis, like: diagnosis, required: true, rules: { invalid: F6, missing: { id: D11, category: D } }, in: diagnoses.code, means: diagnosis.principal }
      - { id: C38b, name: POA flag of the principal diagnosis, like: poa, rules: { invalid: G1 }, in: diagnoses.poa, means: diagnosis.principalPoa }
      - repeat: 24
        first: 2
        fields:
          - { id: "C39a_{n}", name: "Diagnosis {n}", like: diagnosis, rule: "F{n+5}", in: [diagnoses.code, others.code], means: diagnosis.other }
          - { id: "C39b_{n}", name: "POA flag of diagnosis {n}", like: poa, rules: { invalid: "G{n}" }, in: diagnoses.poa, means: diagnosis.otherPoa }
      - repeat: 6
        fields:
          - { id: "C40a_{n}", name: "External cause or place {n}", like: cause, rules: { invalid: { id: "H{n+3}", among: hasCause } }, in: causes.code, means: diagnosis.cause }
          - { id: "C40b_{n}", name: "POA flag of external cause {n}", like: poa, rules: { invalid: { id: "G{n+50}", among: hasCause } }, in: causes.poa, means: diagnosis.causePoa }
      - { id: C41, as: accidentState, name: Accident state, width: 2, codeSet: state, codes: { US: United States }, note: Where a road accident happened. Report it whenever the bill does., ruling: Appendix I-1 allows US here. }
      - { id: C01_5, like: placeholder, width: 20 }
      - { id: C42, as: mainProcedure, name: Principal procedure, like: procedure, rules: { invalid: { id: N15, among: hasProcedure } }, in: [procedures.code, performed.code], means: procedure.principal }
      - { id: C43, name: Date of the principal procedure, type: date, in: procedures.date, means: procedure.principalDate }
      - repeat: 11
        first: 2
        fields:
          - { id: "C44_{n}", name: "Procedure {n}", like: procedure, rules: { invalid: { id: "N{n+14}", among: hasProcedure } }, in: [procedures.code, performed.code], means: procedure.other }
          - { id: "C45_{n}", name: "Date of procedure {n}", type: date, in: procedures.date, means: procedure.otherDate }
      - { id: C01_6, like: placeholder, width: 20 }
      - { id: C46, name: Attending provider's name, like: fullName, width: 28, required: true, rules: { missing: { id: K1, category: K } }, note: "One licensed clinician, without titles. In an emergency visit, the first physician to give care." }
      - { id: C47, name: Attending provider's NPI, like: providerNpi, required: true, rules: { missing: { id: K14, category: K } }, in: providers.npi, means: provider.attending }
      - { id: C48, name: Attending provider's license number, like: license, required: true, rules: { missing: K2, invalid: K11 }, in: providers.license }
      - { id: C49, name: Attending provider's licensing board, width: 1, codes: boards, required: true, category: K, rules: { missing: K3, invalid: K8 }, in: providers.board, ruling: "Code 7 passes K8, as Section G lists it there, and is reported as K15." }
      - { id: C50, name: Operating provider's name, like: [fullName, operating], width: 28 }
      - { id: C51, name: Operating provider's NPI, like: [providerNpi, operating], in: providers.npi, means: provider.operating }
      - { id: C52, name: Operating provider's license number, like: [license, operating], rules: { invalid: { id: K12, among: hasOperating } }, in: providers.license }
      - { id: C53, name: Operating provider's licensing board, like: operating, width: 1, codes: boards, category: K, rules: { invalid: { id: K9, among: hasOperating } }, in: providers.board }
      - { id: C54, name: Other provider's name, like: [fullName, otherProvider], width: 28 }
      - { id: C55, name: Other provider's role and NPI, like: otherProvider, width: 13, pattern: "(ZZ|82|DN)[0-9]{10}", shape: "ZZ, 82 or DN and then 10 digits", in: providers.npi, means: provider.other, note: "ZZ is another operating physician, 82 a rendering provider and DN a referring one. If there are several, choose in that order." }
      - { id: C56, name: Other provider's license number, like: [license, otherProvider], rules: { invalid: { id: K13, among: hasOther } }, in: providers.license }
      - { id: C57, name: Other provider's licensing board, like: otherProvider, width: 1, codes: boards, category: K, rules: { invalid: { id: K10, among: hasOther } }, in: providers.board }
      - { id: C01_7, like: placeholder, width: 57 }
      - { id: C60, as: edFlag, name: Emergency admission flag, width: 2, rule: D18, category: D }
      - { id: C61, as: qualifier, name: Visit qualifier, width: 1, rule: D17, category: D }
      - { id: C58, name: Record type, width: 1, required: true, rule: D1, category: D }

let:
  age: years(born, admitted)
  newborn: visitType == '4'
  livesAbroad: valid(country) && country != 'US'
  needsUsAddress: (empty(country) || country == 'US') && homeless != '17' && street != 'UNKNOWN'
  hasCause: size(causes) > 0
  hasProcedure: size(procedures) > 0
  hasOperating: present(C50) || present(C51) || present(C52) || present(C53)
  hasOther: present(C54) || present(C55) || present(C56) || present(C57)
  splitBill: qualifier == 'S'
