include: [common/_clinical]
fileType: discharges
version: "4.1"
title: Inpatient discharges
noun: [discharge, discharges]
effective: { from: 2019-01-01, by: period }
format:
  kind: fixed
  length: 1231
  lineEnds: crlf
  forbid: [bom, blank-lines, eof-mark, open-last-line]
order: <discharge>*
recordKey: abstractNumber
recordDate: discharged
totals: { Total charges in dollars: sum(charges) / 100 }
pass: { summary: Any error fails the file. Warnings do not., fromGuide: true }
notes:
  - Standard Record Format accepts no departure from the format and gives no tolerance, so any error fails the file.
  - The guide calls only the facility number required. A field is taken as required unless the guide gives it a blank default, since unknown values have codes of their own.
  - The guide has no rules on the order of dates, on age or sex against a diagnosis, or on repeats. Those checks are ours, and are warnings.

fileName:
  pattern: "{stem}.txt"
  fields:
    - { id: stem, name: Any name, required: true, sample: discharges }

codeSets:
  ca-facility: { label: California facility number, pattern: "[0-9]{6}", shape: 6 digits, samples: 999001 }
  ca-plan: { label: California health plan, pattern: "[0-9]{4}", shape: 4 digits, samples: [9901, 9902] }

types:
  diagnosis: { width: 7, codeSet: icd10cm }
  poa: { width: 1, codes: poaFlags, note: Leave it blank for a code that is exempt from POA reporting. }
  procedure: { width: 7, codeSet: icd10pcs }
  race:
    width: 2
    codes: { R1: American Indian or Alaska Native, R2: Asian, R3: Black or African American, R4: Native Hawaiian or other Pacific Islander, R5: White, R9: Another race, 99: Unknown }
    means: patient.race
  stayDate: { type: date, width: 12, justify: left, required: true, note: "Eight digits and then four spaces, with no time of day." }

rows:
  discharge:
    name: Discharge
    fields:
      - { id: typeOfCare, name: Type of care, width: 1, required: true, codes: { 1: Acute, 3: Skilled nursing or intermediate, 4: Psychiatric, 5: Chemical dependency recovery, 6: Physical rehabilitation } }
      - { id: facility, name: Facility number, width: 6, required: true, codeSet: ca-facility, means: facility.id }
      - { id: born, name: Birth date, type: date, width: 8, required: true, means: patient.birthDate }
      - { id: sex, name: Sex, width: 1, required: true, codes: { M: Male, F: Female, U: Unknown }, means: patient.sex }
      - { id: ethnicity, name: Ethnicity, width: 2, required: true, codes: { E1: Hispanic or Latino, E2: Not Hispanic or Latino, 99: Unknown }, means: patient.ethnicity }
      - { id: race1, name: Race 1, like: race, required: true }
      - repeat: 4
        first: 2
        fields:
          - { id: "race{n}", name: "Race {n}", like: race, in: moreRaces.code }
      - id: zip
        name: ZIP code
        note: Use XXXXX if it is not known, YYYYY for a patient who lives abroad, and ZZZZZ for a homeless patient.
        width: 5
        required: true
        pattern: "[0-9]{5}|XXXXX|YYYYY|ZZZZZ"
        shape: 5 digits, or XXXXX, YYYYY or ZZZZZ
        means: patient.zip
        checks:
          - { id: unlisted, category: warning, title: ZIP code not in use, when: "!value.startsWith(['X', 'Y', 'Z'])", require: "inSet(value, 'zip')", message: "{value} is not in the list of ZIP codes.", fix: Check it against the patient's address., example: { $lists: { zip: [90012] }, zip: 00001 } }
      - { id: admitted, name: Admission date, like: stayDate, means: visit.admissionDate }
      - id: origin
        name: Point of origin
        width: 1
        required: true
        codes: { 1: Not from a health facility, 2: Clinic or doctor's office, 4: Another hospital, 5: "Nursing or assisted living facility; for a newborn, born here", 6: "Another kind of health facility; for a newborn, born elsewhere", 8: Court or police, 9: Not known, D: Another unit of this hospital, E: Surgery center, F: Hospice }
        means: visit.admissionSource
      - { id: route, name: Route of admission, width: 1, required: true, codes: { 1: This hospital's emergency department, 2: Another emergency department, 3: Not through an emergency department } }
      - { id: admissionType, name: Type of admission, width: 1, required: true, codes: ubAdmissionType, means: visit.admissionType }
      - { id: discharged, name: Discharge date, like: stayDate, means: visit.dischargeDate }
      - { id: principalDiagnosis, name: Principal diagnosis, like: diagnosis, required: true, in: diagnoses.code, means: diagnosis.principal }
      - { id: principalPoa, name: POA flag of the principal diagnosis, like: poa, in: diagnoses.poa, means: diagnosis.principalPoa }
      - repeat: 24
        fields:
          - { id: "diagnosis{n}", name: "Other diagnosis {n}", like: diagnosis, in: [diagnoses.code, others.code], means: diagnosis.other }
          - { id: "poa{n}", name: "POA flag of other diagnosis {n}", like: poa, in: diagnoses.poa, means: diagnosis.otherPoa }
      - { id: principalProcedure, name: Principal procedure, like: procedure, in: procedures.code, means: procedure.principal }
      - { id: principalProcedureDate, name: Date of the principal procedure, type: date, width: 8, in: procedures.date, means: procedure.principalDate }
      - repeat: 24
        fields:
          - { id: "procedure{n}", name: "Other procedure {n}", like: procedure, in: [procedures.code, otherProcedures.code], means: procedure.other }
          - { id: "procedureDate{n}", name: "Date of other procedure {n}", type: date, width: 8, in: procedures.date, means: procedure.otherDate }
      - repeat: 12
        fields:
          - { id: "cause{n}", name: "External cause {n}", like: diagnosis, in: causes.code, means: diagnosis.cause }
          - { id: "causePoa{n}", name: "POA flag of external cause {n}", like: poa, in: causes.poa, means: diagnosis.causePoa }
      - { id: ssn, name: Social Security number, type: digits, width: 9, length: 9, required: true, means: patient.ssn, hideValue: true, note: Use 000000001 if it is not in the medical record. }
      - { id: disposition, name: Disposition, width: 2, required: true, codes: [01..07, 20, 21, 43, 50, 51, 61..66, 69, 70, 81..95, 00], means: visit.dischargeStatus, note: "The national discharge status codes, and 00 for any other." }
      - { id: charges, name: Total charges, type: money, scale: 0, width: 8, fill: zero, required: true, means: charge.total, note: Whole dollars. Use 99999999 for an amount too large to fit. }
      - { id: abstractNumber, name: Abstract record number, width: 12, means: patient.recordNumber, note: "The medical record number, or any number by which the facility knows the patient." }
      - { id: dnr, name: Do-not-resuscitate order, width: 2, required: true, codes: { Y: "Yes", N: "No" }, note: The letter and then a space. }
      - id: payerCategory
        name: Payer category
        width: 2
        required: true
        codes: { 01: Medicare, 02: Medi-Cal, 03: Private coverage, 04: Workers' compensation, 05: County indigent program, 06: Other government, 07: Other indigent, 08: Self pay, 09: Other payer }
        means: payer.primary
      - { id: coverageType, name: Type of coverage, width: 1, required: true, codes: { 0: "None (payer categories 07 to 09)", 1: Managed care under Knox-Keene or a Medi-Cal county system, 2: Other managed care, 3: Traditional coverage } }
      - { id: planCode, name: Plan code, width: 4, required: true, codeSet: ca-plan, also: "0000", ruling: "Plan Code Number asks for right-justification and names no fill. Zeros are required, as in its default of 0000." }
      - { id: language, name: Preferred language, width: 24, required: true, means: patient.language, note: "A three-letter code from the reporting manual or ISO 639-2, or else the language's name." }
      - { id: unused, name: Not in use, type: empty, width: 436 }

edits:
  - id: facility-is-submitter
    title: Another facility's record
    field: facility
    when: valid(facility) && !seen(facility == submitter)
    per: []
    require: facility == submitter
    message: The facility number is {facility}, but this file is being sent for {submitter}.
    fix: Correct the number, or send the record in that facility's own file.
    source: Standard Record Format
    example: { $all: true, facility: 999002 }
  - id: one-facility
    title: More than one facility
    field: facility
    # Records before the first of the sender's own are left to the edit above.
    with: { own: "orElse(facility == submitter, true)" }
    when: valid(facility) && (own || seen(own))
    per: []
    same: facility
    message: The facility number is {facility}, which differs from that of an earlier record.
    fix: Send a separate file for each facility.
    source: Standard Record Format
    example: { facility: 999002 }
  - { use: discharge-within-period, id: one-period, source: Standard Record Format, ruling: "The guide does not say which date counts. Its title page goes by discharge, so the admission may be earlier." }
  - { use: newborn-origin, id: newborn-origin, source: Source of Admission }
  - { use: diagnosis-no-gap, id: race-gap, title: Gap in the races, each: moreRaces, source: Race, example: { race3: R2 } }
  - { use: diagnosis-no-gap, id: diagnosis-gap, title: Gap in the other diagnoses, each: others, source: Other Diagnoses, example: { others: [{ code: "" }, { code: I10 }] } }
  - { use: procedure-no-gap, id: procedure-gap, each: otherProcedures, source: Other Procedures, example: { procedure2: 0FT44ZZ } }
  - { use: diagnosis-no-gap, id: cause-gap, title: Gap in the external causes, each: causes, when: present(item.code), source: External Causes of Morbidity, example: { cause2: W19XXXA } }
  - id: cause-as-diagnosis
    title: External cause among the other diagnoses
    each: others
    field: item.code
    when: valid(item.code)
    require: "!item.code.startsWith(['V', 'W', 'X', 'Y'])"
    message: "{item.code} is an external cause code, but it is among the other diagnoses."
    fix: Move it to the external cause fields, and close up the diagnoses that follow it.
    source: Other Diagnoses
    example: { diagnosis1: W19XXXA }
  - { use: poa-unless-exempt, id: poa-missing, source: Present on Admission for Other Diagnoses }
  - { use: poa-unless-exempt, id: poa-missing, each: causes, source: Present on Admission for External Causes of Morbidity, example: { $lists: { poa-exempt: [Z3800] }, cause1: W19XXXA } }
  - id: coverage-required
    title: Type of coverage missing
    field: coverageType
    when: payerCategory in ['01', '02', '03', '04', '05', '06']
    require: coverageType != '0'
    message: Payer category {payerCategory} needs a type of coverage, but it is 0.
    fix: Enter 1, 2 or 3, or correct the payer category.
    source: Type of Coverage
    example: { coverageType: 0 }
  - id: coverage-not-allowed
    title: Type of coverage for a payer that has none
    field: coverageType
    when: payerCategory in ['07', '08', '09'] && valid(coverageType)
    require: coverageType == '0'
    message: Payer category {payerCategory} has no type of coverage, but it is {coverageType}.
    fix: Enter 0, or correct the payer category.
    ruling: Type of Coverage calls zero the default for these payers. It is read as the only value allowed.
    example: { payerCategory: 08 }
  - id: plan-required
    title: Plan code missing
    field: planCode
    when: coverageType == '1' && !(payerCategory in ['07', '08', '09'])
    require: planCode != '0000'
    message: Type of coverage 1 needs a plan code, but it is 0000.
    fix: Enter the plan's code from the California Inpatient Data Reporting Manual, or correct the type of coverage.
    source: Plan Code Number
    example: { coverageType: 1 }
  - id: plan-not-allowed
    title: Plan code for coverage that has none
    field: planCode
    when: valid(planCode) && (coverageType in ['2', '3'] || coverageType == '0' && payerCategory in ['07', '08', '09'])
    require: planCode == '0000'
    message: Type of coverage {coverageType} has no plan code, but it is {planCode}.
    fix: Enter 0000, or correct the type of coverage.
    ruling: Plan Code Number calls 0000 the default for coverage 2 and 3. It is read as the only value allowed, and for coverage 0 too.
    example: { planCode: 9901 }

  - { use: cause-not-principal, id: cause-as-principal, category: warning, ruling: "The guide bars external causes from the other diagnoses only, so this is a warning." }
  - id: not-a-cause
    category: warning
    title: Not an external cause
    each: causes
    field: item.code
    when: valid(item.code)
    require: item.code.startsWith(['V', 'W', 'X', 'Y'])
    message: "{item.code} is in an external cause field, but those codes start with V, W, X or Y."
    fix: Move it to the other diagnoses, or correct it.
    example: { cause1: I10, causePoa1: Y }
  - { use: poa-not-on-exempt, id: poa-on-exempt, category: warning, fix: Leave the flag blank. }
  - { use: poa-needs-diagnosis, id: poa-without-code, category: warning, when: present(item.poa) && position(item) > 1 }
  - { use: poa-needs-diagnosis, id: poa-without-code, category: warning, each: causes, example: { causePoa1: Y } }
  - { use: birth-not-after-admission, id: born-after-admission, category: warning }
  - { use: admission-not-after-discharge, id: admitted-after-discharge, category: warning }
  - { use: age-plausible, id: implausible-age, category: warning }
  - { use: newborn-birth-date, id: newborn-age, category: warning, with: { daysOld: 1 } }
  - { use: procedure-within-stay, id: procedure-outside-stay, category: warning, with: { daysBefore: 3 } }
  - { use: procedure-needs-date, id: procedure-without-date, category: warning }
  - { use: date-needs-procedure, id: date-without-procedure, category: warning }
  - id: principal-procedure-missing
    category: warning
    title: Other procedures without a principal one
    field: principalProcedure
    when: present(procedure1) && empty(principalProcedureDate)
    require: present(principalProcedure)
    message: There are other procedures, but no principal procedure.
    fix: Move the most important procedure and its date to the principal fields.
    example: { procedure1: 0FT44ZZ }
  - { use: diagnosis-no-repeat, id: diagnosis-repeated, category: warning }
  - { use: newborn-diagnosis-age, id: diagnosis-and-age, category: warning }
  - { use: pediatric-diagnosis-age, id: diagnosis-and-age, category: warning }
  - { use: maternity-diagnosis-age, id: diagnosis-and-age, category: warning }
  - { use: adult-diagnosis-age, id: diagnosis-and-age, category: warning }
  - { use: female-diagnosis-sex, id: diagnosis-and-sex, category: warning }
  - { use: male-diagnosis-sex, id: diagnosis-and-sex, category: warning }
  - { use: female-procedure-sex, id: procedure-and-sex, category: warning }
  - { use: male-procedure-sex, id: procedure-and-sex, category: warning }

sample:
  period: 2019-01-01..2019-06-30
  submitter: 999001
  let:
    left: period.start + random(0, period.end - period.start)
    came: left - random(1, 8)
  values:
    typeOfCare: 1
    facility: "{submitter}"
    born: "{came - random(7000, 30000)}"
    sex: "{pick(['F', 'M'])}"
    zip: "{pick(['90012', '92101', '93721', '94102', '95814', '96001', 'XXXXX'])}"
    admitted: "{came}"
    origin: "{pick(['1', '1', '2', '4', '5'])}"
    admissionType: "{pick(['1', '1', '2', '3'])}"
    discharged: "{left}"
    principalPoa: Y
    disposition: "{pick(['01', '01', '01', '02', '03', '06', '62'])}"
    charges: "{random(4000, 190000) * 100}"
    abstractNumber: "M{100000 + number}"
    payerCategory: "{pick(['01', '02', '03'])}"
    coverageType: "{pick(['2', '3'])}"
    planCode: "0000"
    language: "{pick(['ENG', 'ENG', 'ENG', 'SPA', 'VIE', 'MIXTECO'])}"
  records:
    medical:
      weight: 4
      values:
        principalDiagnosis: "{pick(['J189', 'A419', 'N390', 'I639', 'N179', 'L03115'])}"
        diagnosis1: "{pick(['I10', 'E119', 'E785', 'K219'])}"
        poa1: Y
    surgical:
      weight: 2
      values: { principalDiagnosis: K3580, principalProcedure: 0DTJ4ZZ, principalProcedureDate: "{came}", coverageType: 1, planCode: "{code('ca-plan')}" }
    injured:
      values:
        principalDiagnosis: S72142A
        principalProcedure: 0QS706Z
        principalProcedureDate: "{came + 1}"
        causes: [{ code: W010XXA, poa: Y }, { code: Y92010 }]
        payerCategory: 08
        coverageType: 0
    newborn:
      values: { born: "{came}", origin: 5, route: 3, admissionType: 4, principalDiagnosis: Z3800, principalPoa: "", ssn: "000000001", disposition: 01, payerCategory: 02 }
