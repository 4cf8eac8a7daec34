include: [x12/_837i, common/_clinical, _errors, _warnings, _sample]
fileType: 837i
version: "2020"
title: Inpatient discharges
noun: [discharge, discharges]
format:
  encoding: [ascii, utf-8, latin-1]
  x12:
    versions: [005010X223A2]
    strict: false
    essential: [BHT, SBR]
    optional: [2010AA, 2010BB, 2330A, 2330B, "2400"]
structure:
  x12.hl-child: { category: warning }
order: <claim diagnosis* cause* procedure* condition* line*>*
recordKey: PATNO
recordDate: EDATE
pass:
  summary: Any error (an E code) or a broken envelope fails the batch. Warnings (B and W codes) are to be reviewed, and never fail it.
  fromGuide: true
totals:
  Total charges in dollars: sum(TCHG) / 100
notes:
  - The two guides number the same checks differently and sometimes disagree. The Edit Check Definitions rule, because they state conditions. Checks found only in the Data Element Specifications keep their numbers and are warnings.
  - The patient is the person in loop 2010CA where loop 2000C is present, and otherwise the one in loop 2010BA.
  - A missing value raises only its "missing" edit, never the "invalid" edit beside it.
  - The Edit Check Definitions do not define BATDATE. We take the day on which the batch is received.
  - Segments and elements that the guides do not use are ignored.

codeSets:
  wv-payer:
    label: West Virginia payer
    pattern: "H[0-9]{4}"
    shape: H and 4 digits
    samples: [H1100, H2100]

types:
  dollars: { type: money, point: optional, sign: minus, max: 15, note: Without a decimal point the amount is whole dollars. }
  payer:
    pattern: "H(?!8888|9999)[0-9]{4}"
    shape: not H8888 or H9999
    codeSet: wv-payer
  physician:
    codeSet: npi
    rules: { invalid: { category: warning } }

let:
  billType: BTYPE + BFREQ
  hasBillType: valid(BTYPE) && valid(BFREQ)
  isAcute: valid(PROV) && PROV.startsWith('510')
  fromEmergency: condition.exists(c, c.CCODE == 'P7')
  hasEmergencyLine: line.exists(x, x.REVCODE.startsWith('045'))
  hasOperatingLine: line.exists(x, x.REVCODE.startsWith('036'))

rows:
  claim:
    name: Discharge
    path: "2300"
    fields:
      - { id: PROV, name: Medicare provider number, path: 2010AA/REF(1C)02, required: true, pattern: "[0-9]{2}[0-9A-Z]{4}", shape: "6 characters, such as 510001 or 51S001", rules: { missing: E35, invalid: E36 }, means: facility.id, note: The CMS certification number of the hospital or unit. Send it in a REF*1C segment of the billing provider. }
      - { id: NPI, name: Facility NPI, path: 2010AA/NM109, required: true, codeSet: npi, rules: { missing: E54, invalid: { id: "6302", category: warning } }, means: facility.npi }
      - { id: RELATION, name: Patient's relationship to the subscriber, path: 2000C/PAT01, means: patient.relationship, note: Sent only when the patient is not the subscriber. It is not checked. }
      - { id: LNAME, name: Patient's last name, path: person/NM103, means: patient.lastName }
      - { id: FNAME, name: Patient's first name, path: person/NM104, means: patient.firstName }
      - { id: SUFFIX, name: Patient's name suffix, path: person/NM107, identifies: true }
      - { id: ADDRESS, name: Street address, path: person/N301, means: patient.street }
      - { id: CITY, name: City, path: person/N401, means: patient.city }
      - { id: STATE, name: State, path: person/N402, codeSet: state, category: warning, means: patient.state }
      - { id: ZIP, name: ZIP code, path: person/N403, required: true, codeSet: zip, rules: { missing: E74, invalid: E75 }, means: patient.zip, ruling: "Patient Zip Code asks for five digits. ZIP+4 is accepted too, as the 837 allows it." }
      - { id: DMG02, name: Birth date, path: person/DMG02, required: true, min: 8, rules: { all: { id: E16, message: "The birth date is missing or incomplete. Send it as CCYYMMDD, such as 19800131." } }, identifies: true, note: The birth date as sent. Fewer than 8 characters is no complete date. }
      - { id: DOB, name: Birth date, of: DMG02, at: 1, type: date, rule: E17, means: patient.birthDate }
      - { id: SEX, name: Sex, path: person/DMG03, required: true, codes: { M: Male, F: Female, U: Unknown }, rules: { missing: E18, invalid: E19 }, means: patient.sex }
      - id: RACE
        name: Race and ethnicity
        path: person/DMG05
        required: true
        codes:
          1: White, not Hispanic
          2: White, Hispanic
          3: White, ethnicity unknown
          4: Black, not Hispanic
          5: Black, Hispanic
          6: Black, ethnicity unknown
          7: Asian
          8: Native Hawaiian or Pacific Islander
          9: American Indian or Alaska Native
          M: Several races, not Hispanic
          R: Several races, Hispanic
          S: Several races, ethnicity unknown
          Y: Other
          U: Unknown
        rules: { missing: E150, invalid: E151 }
        means: patient.race
        note: One character, as the patient reports it.
        ruling: Patient Race & Ethnicity Code gives S the same label as R. By the pattern of codes 1 to 6, we read S as several races with ethnicity unknown.
      - { id: SSN, name: Social Security number, path: person/REF(SY)02, type: digits, length: 9, category: warning, hideValue: true, means: patient.ssn, note: "No spaces or dashes. If it is unknown, send 999999999." }
      - { id: NPAYOR1, name: Primary payer, path: 2010BB/NM109, like: payer, required: true, rules: { missing: E33, invalid: E34 }, means: payer.primary, note: The state's own payer code. Codes that start with H11 are Medicare. }
      - { id: PATNO, name: Patient control number, path: CLM01, required: true, rules: { missing: E11 }, means: visit.accountNumber, ruling: "Patient Control Number says that a record without one is skipped, while E11 makes it an error. We follow E11, because a silent loss is worse." }
      - { id: TCHG, name: Total charge, path: CLM02, like: dollars, required: true, rules: { missing: E29, invalid: E30 }, means: charge.total }
      - id: BTYPE
        name: Bill type
        path: CLM05-1
        required: true
        codes: { 11: Hospital inpatient, 12: "Hospital inpatient, Part B only", 18: Swing bed, 21: Skilled nursing inpatient }
        rules: { missing: E12, invalid: E13 }
        means: visit.billType
        note: The first two digits. The third is the bill frequency.
        ruling: Bill Type Code asks for outpatients too and leaves out skilled nursing. This spec is for inpatients, and follows E13.
      - { id: BFREQ, means: visit.billFrequency, name: Bill frequency, path: CLM05-3, required: present(BTYPE), pattern: "[0-9A-Z]", shape: one digit or letter, rules: { missing: E12, invalid: E13 }, note: The third digit of the bill type. }
      - { id: DTP434, name: Statement period, path: DTP(434)03, required: true, pattern: "[^-]{8,}-[^-]{8,}", shape: "two complete dates, as CCYYMMDD-CCYYMMDD", rule: E14 }
      - { id: SDATE, name: Statement start date, of: DTP434, split: "-", at: 1, type: date, rule: E15, means: visit.fromDate }
      - { id: EDATE, name: Discharge date, of: DTP434, split: "-", at: 2, type: date, rule: E15, means: visit.dischargeDate, note: The end of the statement period. }
      - { id: DTP435, name: Admission date and time, path: DTP(435)03, required: true, min: 12, rules: { all: { id: E20, message: "The admission date is missing or incomplete. Send the date and time as CCYYMMDDHHMM, such as 202001311430." } }, note: "The admission as sent, CCYYMMDDHHMM.", ruling: "Admission Date & Time asks for the hour and minute, so a date without them is not complete." }
      - { id: ADMIT, name: Admission date, of: DTP435, at: 1, type: date, format: YYYYMMDDhhmm, rule: E21, means: visit.admissionDate }
      - { id: TYPEAD, name: Admission type, path: CL101, required: true, codes: ubAdmissionType, rules: { missing: E22, invalid: E23 }, means: visit.admissionType, note: Use 4 for a baby born in the hospital. }
      - { id: SRCE, name: Point of origin, path: CL102, required: true, codes: ubPointOfOrigin, rules: { missing: E24, invalid: E25 }, means: visit.admissionSource }
      - { id: PSTAT, name: Discharge status, path: CL103, required: true, codes: ubDischargeStatus, rules: { missing: E26, invalid: E27 }, means: visit.dischargeStatus }
      - { id: MRN, name: Medical record number, path: REF(EA)02, required: true, rules: { missing: E56 }, means: patient.recordNumber }
      - { id: ACCSTATE, name: Accident state, path: REF(LU)02, codeSet: state, category: warning, note: Where the car accident happened. }
      - { id: DIAG1, name: Principal diagnosis, path: HI*(ABK|BK)-2, required: true, codeSet: icd10cm, rules: { missing: E37, invalid: E38 }, means: diagnosis.principal, in: diagnoses.code }
      - { id: POA1, name: POA flag of the principal diagnosis, path: HI*(ABK|BK)-9, codes: poaFlags, rule: E155, means: diagnosis.principalPoa, in: diagnoses.poa, note: Leave it empty for an exempt diagnosis. The flag 1 is not accepted. }
      - { id: ADMITDX, name: Admitting diagnosis, path: HI*(ABJ|BJ)-2, required: true, codeSet: icd10cm, rules: { missing: E53, invalid: E157 }, means: diagnosis.admitting }
      - { id: PROC1, name: Principal procedure, path: HI*(BBR|BR)-2, codeSet: icd10pcs, rule: E39, means: procedure.principal, in: mainProcedure.code }
      - { id: PROC1DATE, name: Principal procedure date, path: HI*(BBR|BR)-4, type: date, rule: E62, means: procedure.principalDate, in: mainProcedure.date }
      - { id: NPI_ATT, name: Attending physician's NPI, path: 2310A/NM109, codeSet: npi, required: true, rules: { missing: E55, invalid: { category: warning } }, means: provider.attending }
      - { id: NPI_OP, name: Operating physician's NPI, path: 2310B/NM109, like: physician, means: provider.operating }
      - { id: NPI_OTH1, name: First other physician's NPI, path: 2310C/NM109, like: physician, required: true, rules: { missing: { id: W72, category: warning }, invalid: { category: warning } }, means: provider.other, note: Send it in an NM1*ZZ segment. }
      - { id: NPI_REND, name: Rendering provider's NPI, path: 2310D/NM109, like: physician }
      - { id: NPI_OTH2, name: Second other physician's NPI, path: 2310F/NM109, like: physician, required: true, rules: { missing: { id: W73, category: warning }, invalid: { category: warning } }, note: Send it in an NM1*DN segment. }
      - { id: NPAYOR2, name: Secondary payer, path: 2320(S)/2330B/NM109, like: payer, rule: E48, means: payer.secondary, note: Needed when another payer may pay part of the bill. }
      - { id: NPAYOR3, name: Third payer, path: 2320(T)/2330B/NM109, like: payer, rule: E48, means: payer.tertiary }
  diagnosis:
    name: Secondary diagnosis
    path: HI*(ABF|BF)
    fields:
      - { id: DIAG, name: Secondary diagnosis, path: HI*-2, codeSet: icd10cm, rule: E49, means: diagnosis.other, in: diagnoses.code }
      - { id: POA, name: POA flag of a secondary diagnosis, path: HI*-9, codes: poaFlags, rule: E155, means: diagnosis.otherPoa, in: diagnoses.poa }
  cause:
    name: External cause
    path: HI*(ABN|BN)
    fields:
      - { id: ECODE, name: External cause of injury, path: HI*-2, pattern: "[V-Y].*", shape: "an ICD-10-CM code that starts with V, W, X or Y", codeSet: icd10cm, rule: W70, category: warning, means: diagnosis.cause }
      - { id: EPOA, name: POA flag of an external cause, path: HI*-9, codes: poaFlags, rule: E159, means: diagnosis.causePoa }
  procedure:
    name: Other procedure
    path: HI*(BBQ|BQ)
    fields:
      - { id: PROC, name: Other procedure, path: HI*-2, codeSet: icd10pcs, rule: E51, means: procedure.other, in: procedures.code }
      - { id: PROCDATE, name: Other procedure date, path: HI*-4, type: date, rule: E65, means: procedure.otherDate, in: procedures.date }
  condition:
    name: Condition code
    path: HI*(BG)
    fields:
      - { id: CCODE, name: Condition code, path: HI*-2, codes: { P7: Admitted from this hospital's emergency room }, rule: E162, ruling: "E162 refuses every other condition code, even one that is valid on a bill." }
  line:
    name: Revenue line
    path: "2400"
    fields:
      - { id: REVCODE, name: Revenue code, path: SV201, required: present(UNITS) || present(CHARGE), codeSet: revenue, also: "0001", rules: { missing: E28, invalid: E44 }, means: line.revenueCode, note: "A total line, 0001, is optional." }
      - { id: HCPCS, name: HCPCS or CPT code, path: SV202-2, means: line.procedure, note: "Needed for outpatients only, and not checked." }
      - { id: CHARGE, name: Revenue charge, path: SV203, like: dollars, required: present(REVCODE) || present(UNITS), rules: { missing: E31, invalid: E32 }, means: line.charge }
      - id: UNITS
        name: Units of service
        path: SV205
        type: decimal
        point: optional
        scale: 6
        sign: minus
        least: 0
        required: (present(REVCODE) || present(CHARGE)) && REVCODE != '0001'
        rules: { missing: E45, invalid: E46 }
        means: line.units
        ruling: E46 refuses only units below zero, so zero is valid. A total line needs no units.
