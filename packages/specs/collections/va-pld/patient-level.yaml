include: [common/_clinical, _common, _build-patient-level]
fileType: patient-level
version: "2013-10-09"
title: Patient level data
format: { kind: fixed, length: 479, lineEnds: crlf }
recognise: "^.{479}$"
order: <stay>*
recordKey: VHIKey
recordDate: quarterEnd
notes:
  - The charge groups need not add up to the total, because of rounding and the cap of 9999999. Nor need the days before and after the procedure add up to the stay, because of leave.
  - The PLD Dictionary of Data Elements writes the flags' ranges with and without points. A range takes in every code that starts with its last one. V and E codes set no flag.
  - The built-in ZIP list is not the Postal Service's own and has no dates, so a well-formed code that it lacks is a warning.

let:
  quarterStart: date(2000 + number(QYD.substring(1)), number(QYD.substring(0, 1)) * 3 - 2, 1)
  quarterEnd: addMonths(quarterStart, 3) - 1
  admissionYear: number(QYA.substring(1))
  admissionQuarter: "date((admissionYear > 60 ? 1900 : 2000) + admissionYear, number(QYA.substring(0, 1)) * 3 - 2, 1)"
  diagnosesAreSound: valid(DX1) && diagnoses.all(x, !invalid(x.code))
  complication: diagnoses.first(x, inRanges(x.code, ['9950', '9952', '9954', '996..999']) && valid(x.code), x.code)
  cancer: diagnoses.first(x, inRanges(x.code, ['141..1609', '162..1729', '174..20891']) && valid(x.code), x.code)
  heart: diagnoses.first(x, inRanges(x.code, ['412..4149', '426..4291']) && valid(x.code), x.code)
  liver: diagnoses.first(x, inRanges(x.code, ['571..5728']) && valid(x.code), x.code)
  kidney: diagnoses.first(x, inRanges(x.code, ['582..5839', '585..5870', '40301', '40311', '40391', '40402', '40403', '40412', '40413', '40492', '40493']) && valid(x.code), x.code)
  diabetes: diagnoses.first(x, inRanges(x.code, ['25001', '2501..25093']) && valid(x.code), x.code)
  lung: diagnoses.first(x, inRanges(x.code, ['491..49392', '496..4960']) && valid(x.code), x.code)
  brain: diagnoses.first(x, inRanges(x.code, ['290..2909', '294..2999']) && valid(x.code), x.code)

codeLists:
  payer:
    1: Medicare
    2: Medicaid
    3: Trigon, Blue Cross or Blue Shield
    4: Tricare or CHAMPUS
    5: Self-pay
    6: Aetna or US Healthcare
    7: United Healthcare
    8: Cigna
    9: Other commercial
    10: Charity
    11: Workers' compensation
    13: Prudential
    14: State Farm
    16: Local government
    17: State government
    18: Other government
    19: Government assistance
    20: Jail or detention
    21: Black Lung
    24: Allstate
    25: Research or donor
    26: Foreign
    27: Hospice
    28: John Hancock
    29: Other HMO or PPO
    31: Another state's Medicaid
    32: Another state's Blue Cross or Blue Shield
    33: GWU Health Plan
    34: Kaiser Permanente
    35: MAMSI
    36: Nylcare
    37: QualChoice
    38: Sentara
    39: Southern Health
    99: Unknown

types:
  money: { width: 7, scale: 0 }
  days: { type: integer, width: 3 }
  quarter: { width: 3, required: true, pattern: "[1-4][0-9]{2}", shape: "the quarter and then the year's last two digits, such as 314" }
  shortCode: { type: integer, width: 2, justify: any, required: true, ruling: "The PLD Record Layout prints these codes without a leading zero, so one digit passes on either side or after a zero." }
  poa: { width: 1, codes: { Y: "Yes", N: "No", U: Not documented, W: Cannot be determined, 1: Exempt diagnosis } }
  flag: { width: 1, codes: { 1: Present }, shape: "1, or a blank" }
  physician: { width: 10, ruling: "The PLD Dictionary of Data Elements lets a malformed id be released, with a blank warning." }
  idWarning: { width: 1, codes: { 0: In the CMS table, 1: Well formed but not in the table } }

rows:
  stay:
    name: Discharge record
    fields:
      - { id: MPN, name: Hospital number, like: hospital, required: true, means: facility.id }
      - { id: ProvNPI, name: Hospital's NPI, width: 10, codeSet: npi, means: facility.npi }
      - { id: Ageday, name: Age in days, like: days, most: 365, note: "At admission, for a patient under one year old." }
      - { id: Age, name: Age in years, type: integer, width: 3, least: 1, means: patient.age, note: "At admission, from the first birthday on." }
      - { id: Sex, name: Sex, width: 1, required: true, codes: { M: Male, F: Female, U: Unknown }, means: patient.sex, sample: [F, M] }
      - { id: Race, name: Race, width: 1, required: true, codes: { 0: White, 1: Black, 2: Other, 3: Asian, 4: American Indian, 5: Hispanic, 6: Black Hispanic, 9: Unknown }, means: patient.race, sample: [0, 0, 0, 1, 1, 3, 5, 9] }
      - { id: QYA, name: Quarter of admission, like: quarter }
      - { id: QYD, name: Quarter of discharge, like: quarter }
      - { id: Asrce, name: Point of origin, width: 1, required: true, codes: ubPointOfOrigin, means: visit.admissionSource, sample: [1, 1, 2, 4] }
      - { id: Atype, name: Admission type, width: 1, required: true, codes: ubAdmissionType, means: visit.admissionType, sample: [1, 1, 2, 3] }
      - { id: Zip, name: Patient's ZIP code, width: 9, length: 5, codeSet: zip, rules: { list: { category: warning } }, also: [XXXXX, YYYYY], shape: a ZIP code of 5 digits, means: patient.zip, note: XXXXX is unknown and YYYYY is foreign., ruling: "The field has nine bytes, but the PLD Dictionary of Data Elements releases five digits. More is an error." }
      - { id: LOS, name: Length of stay, like: days, required: true, note: "Days from admission to discharge, less days of leave (revenue codes 180-189). A same-day stay is 0." }
      - { id: Pstat, name: Discharge status, like: shortCode, codes: ubDischargeStatus, means: visit.dischargeStatus, sample: ["01", "01", "01", "03", "06"] }
      - { id: DX1, name: Principal diagnosis, width: 7, required: true, codeSet: icd9cm, means: diagnosis.principal, in: diagnoses.code }
      - { id: DX1_POA, name: POA flag of the principal diagnosis, like: poa, means: diagnosis.principalPoa, in: diagnoses.poa, note: Whether it was present on admission. Exempt hospitals leave every such flag blank. }
      - repeat: 17
        first: 2
        fields:
          - { id: "DX{n}", name: "Diagnosis {n}", width: 7, codeSet: icd9cm, also: "00000", means: diagnosis.other, in: diagnoses.code, note: 00000 stands for a code that was invalid. }
          - { id: "DX{n}_POA", name: "POA flag of diagnosis {n}", like: poa, means: diagnosis.otherPoa, in: diagnoses.poa }
      - { id: PX1, name: Principal procedure, width: 7, codeSet: icd9pcs, means: procedure.principal }
      - repeat: 5
        first: 2
        fields: [{ id: "PX{n}", name: "Procedure {n}", width: 7, codeSet: icd9pcs, also: "0000", means: procedure.other, note: 0000 stands for a code that was invalid. }]
      - { id: PRLOS, name: Days before the principal procedure, like: days, sign: minus, note: "Blank, not zero, when the procedure's date is unknown." }
      - { id: PSLOS, name: Days after the principal procedure, like: days, sign: minus }
      - { id: DRG, name: DRG, width: 3, pattern: "00[1-9]|0[1-9][0-9]|[1-9][0-9]{2}", shape: 001 to 999, codeSet: ms-drg, means: visit.drg }
      - { id: MDC, name: Major diagnostic category, width: 2, codes: [01..25, 98, 99], shape: "01 to 25, 98 (pre-MDC) or 99 (ungroupable)" }
      - { id: APRDRG, name: APR-DRG, like: aprDrg }
      - { id: Tchg, name: Total charges, type: money, means: charge.total, note: "Revenue code 0001, or blank without one. Every charge is in whole dollars, and is capped at 9999999." }
      - { id: RBchg, name: Room and board charges, type: money, note: Revenue codes 100-171. }
      - { id: RCchg, name: Routine care charges, type: money, note: "Revenue codes 176-199, 220-232, 235-239, 500-529, 550-569, 650-659, 910-919 and 970-999.", ruling: "The PLD Record Layout starts the last range at 990. We follow the PLD Dictionary of Data Elements." }
      - { id: SCchg, name: Special care charges, type: money, note: "Revenue codes 172-175, 200-219 and 233-234." }
      - { id: Aneschg, name: Anaesthesia charges, type: money, note: Revenue codes 370-379. }
      - { id: Phrchg, name: Pharmacy charges, type: money, note: Revenue codes 250-269. }
      - { id: Radchg, name: Radiology charges, type: money, note: Revenue codes 320-339 and 400-409. }
      - { id: MRICT, name: MRI and CT charges, type: money, note: Revenue codes 350-359 and 610-619. }
      - { id: NMchg, name: Nuclear medicine charges, type: money, note: Revenue codes 340-349. }
      - { id: CLchg, name: Laboratory charges, type: money, note: Revenue codes 300-319. }
      - { id: LDchg, name: Labour and delivery charges, type: money, note: Revenue codes 720-729. }
      - { id: ORchg, name: Operating room charges, type: money, note: "Revenue codes 360-369, 490-499 and 710-719." }
      - { id: Oncchg, name: Oncology charges, type: money, note: Revenue codes 280-289. }
      - { id: MSSchg, name: Supply charges, type: money, note: Revenue codes 270-279. }
      - { id: Othchg, name: Other charges, type: money, note: Every other revenue code but 0001. }
      - { id: Payer, name: Primary payer, like: shortCode, codes: payer, means: payer.primary, sample: ["02", "03", "05", "06", "07", "38"] }
      - { id: Cnty, name: Patient's county, width: 3, type: digits, length: 3, means: patient.county }
      - { id: HPR, name: Health planning region, width: 1, required: true, codes: [1..5, 9], shape: "1 to 5, or 9 for outside Virginia or unknown" }
      - { id: HPD, name: Health planning district, width: 2, required: true, codes: [01..23, 99], shape: "01 to 23, or 99 for outside Virginia or unknown" }
      - { id: Comp, name: Complication flag, like: flag, note: "Set by 995.0, 995.2x, 995.4 or 996-999." }
      - { id: CCA, name: Cancer flag, like: flag, note: "Set by 141-160.9, 162-172.9 or 174-208.91." }
      - { id: CCV, name: Chronic heart disease flag, like: flag, note: Set by 412-414.9 or 426-429.1. }
      - { id: CLV, name: Chronic liver disease flag, like: flag, note: Set by 571-572.8. }
      - { id: CRN, name: Chronic kidney disease flag, like: flag, note: "Set by 582-583.9, 585-587, 403.01, 403.11, 403.91, 404.02, 404.03, 404.12, 404.13, 404.92 or 404.93." }
      - { id: CDI, name: Chronic diabetes flag, like: flag, note: Set by 250.01 or 250.1-250.93. }
      - { id: COP, name: Chronic lung disease flag, like: flag, note: Set by 491-493.92 or 496. }
      - { id: CCE, name: Brain degeneration flag, like: flag, note: Set by 290-290.9 or 294-299.9. }
      - { id: Filler1, name: Filler 1, width: 9, type: unread }
      - { id: State, name: Patient's state, width: 2, required: true, codeSet: state, also: XX, means: patient.state, note: "The postal abbreviation, or XX without a valid ZIP code." }
      - repeat: 3
        fields:
          - { id: "Ecode{n}", name: "External cause {n}", width: 7, pattern: "E[0-9]{3,4}", shape: one that starts with E, codeSet: icd9cm, means: diagnosis.cause }
          - { id: "Ecode{n}_POA", name: "POA flag of external cause {n}", like: poa, means: diagnosis.causePoa }
      - { id: InfBWT, name: Birth weight in grams, type: integer, width: 4, least: 160, most: 7999, means: patient.birthWeight, note: A weight outside this range is released as blanks. }
      - { id: VHIKey, name: Record key, like: key, required: true }
      - { id: APHY, name: Attending physician, like: physician, means: provider.attending, in: physicians.id, note: "An NPI, or before April 2008 a UPIN." }
      - { id: OPHY, name: Operating physician, like: physician, means: provider.operating, in: physicians.id }
      - { id: OthPHY1, name: Other physician 1, like: physician, means: provider.other, in: physicians.id }
      - { id: OthPHY2, name: Other physician 2, like: physician, means: provider.other, in: physicians.id }
      - { id: Filler2, name: Filler 2, width: 8, type: unread }
      - { id: Filler3, name: Filler 3, width: 8, type: unread }
      - { id: APHYWRN, name: Warning on the attending physician's id, like: idWarning, in: physicians.warning }
      - { id: OPHYWRN, name: Warning on the operating physician's id, like: idWarning, in: physicians.warning }
      - { id: OthPHY1WRN, name: Warning on other physician 1's id, like: idWarning, in: physicians.warning }
      - { id: OthPHY2WRN, name: Warning on other physician 2's id, like: idWarning, in: physicians.warning }
      - { id: RAT, name: Readmission eligibility flag, like: flag, note: "1 if the SSN, sex, hospital and dates of birth, admission and discharge were all valid, so that stays can be linked." }

shared:
  flag-missing:
    field: flag
    when: present(cause)
    require: present(flag)
    message: Diagnosis {cause} sets this flag, but it is blank.
    fix: Set the flag to 1, or correct the diagnosis.
  flag-unfounded:
    field: flag
    when: valid(flag) && diagnosesAreSound
    require: present(cause)
    message: This flag is 1, but none of the diagnoses sets it.
    fix: Blank the flag, or add the diagnosis that was left out.

edits:
  - { use: flag-missing, id: Comp.unset, title: Complication flag is not set, with: { flag: Comp, cause: complication }, example: { DX4: 99859 } }
  - { use: flag-missing, id: CCA.unset, title: Cancer flag is not set, with: { flag: CCA, cause: cancer }, example: { DX4: 185 } }
  - { use: flag-missing, id: CCV.unset, title: Heart disease flag is not set, with: { flag: CCV, cause: heart }, example: { DX4: 412 } }
  - { use: flag-missing, id: CLV.unset, title: Liver disease flag is not set, with: { flag: CLV, cause: liver }, example: { DX4: 5728 } }
  - { use: flag-missing, id: CRN.unset, title: Kidney disease flag is not set, with: { flag: CRN, cause: kidney }, example: { DX4: 587 } }
  - { use: flag-missing, id: CDI.unset, title: Diabetes flag is not set, with: { flag: CDI, cause: diabetes }, example: { DX4: 25060 } }
  - { use: flag-missing, id: COP.unset, title: Lung disease flag is not set, with: { flag: COP, cause: lung }, example: { DX4: 496 } }
  - { use: flag-missing, id: CCE.unset, title: Brain degeneration flag is not set, with: { flag: CCE, cause: brain }, example: { DX4: 29590 } }
  - { use: flag-unfounded, id: Comp.unfounded, title: Complication flag without its diagnosis, with: { flag: Comp, cause: complication }, example: { Comp: 1, DX4: 99591 } }
  - { use: flag-unfounded, id: CCA.unfounded, title: Cancer flag without its diagnosis, with: { flag: CCA, cause: cancer }, example: { CCA: 1, DX4: 1610 } }
  - { use: flag-unfounded, id: CCV.unfounded, title: Heart disease flag without its diagnosis, with: { flag: CCV, cause: heart }, example: { CCV: 1, DX4: 4292 } }
  - { use: flag-unfounded, id: CLV.unfounded, title: Liver disease flag without its diagnosis, with: { flag: CLV, cause: liver }, example: { CLV: 1, DX4: 570 } }
  - { use: flag-unfounded, id: CRN.unfounded, title: Kidney disease flag without its diagnosis, with: { flag: CRN, cause: kidney }, example: { CRN: 1, DX4: 40390 } }
  - { use: flag-unfounded, id: CDI.unfounded, title: Diabetes flag without its diagnosis, with: { flag: CDI, cause: diabetes }, example: { CDI: 1, DX4: 25002 } }
  - { use: flag-unfounded, id: COP.unfounded, title: Lung disease flag without its diagnosis, with: { flag: COP, cause: lung }, example: { COP: 1, DX4: 4940 } }
  - { use: flag-unfounded, id: CCE.unfounded, title: Brain degeneration flag without its diagnosis, with: { flag: CCE, cause: brain }, example: { CCE: 1, DX4: 2930 } }
  - id: two-ages
    title: Age in both days and years
    field: Ageday
    require: "!(valid(Ageday) && valid(Age))"
    message: The age is given both as {Ageday} days and as {Age} years.
    fix: Give days before the first birthday, and years from then on. Blank the other field.
    example: { Ageday: "010" }
  - id: no-age
    title: No age
    field: Age
    require: present(Ageday) || present(Age)
    message: The age is blank in both days and years.
    fix: Give one of them. A record with no valid birth date is left out of the release.
    example: { Age: "" }
  - use: newborn-origin
    require: cameFrom in ['5', '6', '9']
    fix: Use 5 (born in this hospital), 6 (born elsewhere) or 9 (not known). If this is no newborn, correct the admission type.
  - id: admitted-after-discharge
    title: Admitted after discharge
    field: QYA
    when: valid(QYA) && valid(QYD)
    require: admissionQuarter <= quarterStart
    message: The quarter of admission, {QYA}, is after the quarter of discharge, {QYD}.
    fix: Correct whichever is wrong. The quarter comes first, then the year.
    example: { QYA: 460 }
  - id: outside-period
    title: Discharged outside the period
    category: warning
    field: QYD
    when: valid(QYD)
    require: quarterEnd >= period.start && quarterStart <= period.end
    message: The quarter of discharge, {QYD}, is outside the period from {period.start} to {period.end}.
    fix: Correct the quarter, or move the record to the file for its own quarter.
    ruling: The directory releases files by quarter of discharge but states no such edit, so this is a warning.
    example: { QYD: 460 }
  - id: key-quarter
    title: Key is for another quarter
    field: VHIKey
    when: valid(VHIKey) && valid(QYD)
    require: VHIKey.substring(1, 4) == QYD
    message: The key's second to fourth digits are {VHIKey.substring(1, 4)}, but the quarter of discharge is {QYD}.
    fix: Correct whichever is wrong.
    source: RATs Dictionary of Data Elements
    example: { VHIKey: "0460000009" }
  - id: key-repeated
    title: Key is used twice
    field: VHIKey
    when: valid(VHIKey)
    unique: VHIKey
    message: The key {VHIKey} is on more than one record.
    fix: Remove the duplicate, or give each discharge its own key.
    example: { $all: true, VHIKey: "0114000009" }
  - id: state-without-zip
    title: State without a ZIP code
    field: State
    when: (empty(Zip) || Zip == 'XXXXX') && valid(State)
    require: State == 'XX'
    message: The state is {State}, but the ZIP code from which it is derived is unknown.
    fix: Use XX, or restore the ZIP code.
    example: { Zip: "" }
  - id: planning-area
    title: Planning area for a patient from elsewhere
    field: HPR
    when: valid(State) && State != 'VA' && valid(HPR) && valid(HPD)
    require: HPR == '9' && HPD == '99'
    message: The state is {State}, but the planning region is {HPR} and the district is {HPD}.
    fix: Use region 9 and district 99 unless the patient is known to live in Virginia.
    example: { State: MD }
  - id: county-range
    title: County is not in Virginia
    field: Cnty
    when: State == 'VA' && valid(Cnty)
    require: between(Cnty, '001', '840')
    message: The patient lives in Virginia, which has no county or city {Cnty}.
    fix: Use the code, from 001 to 840, that the geography table gives for the ZIP code.
    example: { Cnty: 900 }
  - id: warning-without-id
    title: Physician warning without a well-formed id
    each: physicians
    field: item.warning
    when: valid(item.warning) && !invalid(item.id)
    require: item.id.matches(r'^([0-9]{10}|[A-Z][0-9]{5})$')
    message: The warning is {item.warning}, but the physician's id is blank, or is neither an NPI nor a UPIN.
    fix: Blank the warning, or correct the id.
    example: { OthPHY1WRN: 0 }
  - id: id-without-warning
    title: Physician id without its warning
    each: physicians
    field: item.warning
    when: valid(item.id) && empty(item.warning)
    require: "!fits(item.id, 'npi') && !item.id.matches(r'^[A-Z][0-9]{5}$')"
    message: The physician's id, {item.id}, is well formed, but its warning is blank.
    fix: Use 0 if the id is in the CMS table, and 1 if not.
    example: { APHYWRN: "" }
  - { use: poa-needs-diagnosis, id: poa-without-diagnosis, category: warning, when: valid(item.poa) && present(DX1), example: { DX9_POA: Y } }
  - id: days-without-procedure
    title: Procedure days without a procedure
    category: warning
    field: PX1
    when: valid(PRLOS) || valid(PSLOS)
    require: present(PX1)
    message: Days before or after the principal procedure are given, but there is no such procedure.
    fix: Blank the days. Some programs turn blanks into zeros.
    example: { PRLOS: "000" }
  - { id: poa-required, title: "POA flags are given by acute hospitals, and blank for exempt ones", needs: "the provider table, which says which hospitals are exempt" }
  - { id: hospital-known, title: The hospital is in the provider table, needs: the quarter's provider table }
  - { id: geography, title: The county and planning areas follow from the ZIP code, needs: the quarter's geography table }
  - { id: groupers, title: "The DRG, MDC and APR-DRG follow from the record", needs: the CMS and 3M groupers }
  - { id: physician-known, title: Ids with warning 0 are in the CMS table, needs: the CMS tables of NPIs and UPINs }

sample:
  let: { nights: "random(1, 7)", room: "nights * random(900, 1600) * 100", drugs: "random(200, 4000) * 100", lab: "random(150, 2500) * 100", theatre: "random(4000, 20000) * 100", home: "random(0, 2)" }
  values:
    MPN: "{hospital}"
    ProvNPI: "{npi(number % 3)}"
    Age: "{random(25, 92)}"
    QYA: "{quarter}"
    QYD: "{quarter}"
    Zip: "{pick(['23220', '22201', '23229'], home)}"
    Cnty: "{pick(['760', '013', '087'], home)}"
    HPR: "{pick(['4', '2', '4'], home)}"
    HPD: "{pick(['15', '08', '15'], home)}"
    State: VA
    LOS: "{nights}"
    DX1_POA: Y
    Tchg: "{room + drugs + lab}"
    RBchg: "{room}"
    Phrchg: "{drugs}"
    CLchg: "{lab}"
    VHIKey: "{key}"
    APHY: "{npi()}"
    APHYWRN: 1
    RAT: 1
  records:
    pneumonia:
      weight: 3
      values: { DX1: 486, DX2: "{pick(['4019', '2724', '25000', '2449'])}", DX2_POA: Y, DRG: 195, MDC: "04", APRDRG: "139{random(1, 3)}{random(1, 2)}" }
    heartFailure:
      weight: 2
      values: { Age: "{random(65, 95)}", Payer: "01", DX1: 42823, DX2: 5853, DX2_POA: Y, CCV: 1, CRN: 1, DRG: 292, MDC: "05", APRDRG: "194{random(2, 3)}2" }
    knee:
      weight: 2
      values: { Atype: 3, DX1: 71536, PX1: 8154, PRLOS: "{0}", PSLOS: "{nights}", DRG: 470, MDC: "08", APRDRG: 30211, ORchg: "{theatre}", Tchg: "{room + drugs + lab + theatre}", OPHY: "{npi()}", OPHYWRN: 1 }
    newborn:
      values: { Age: "", Ageday: "{0}", Atype: 4, Asrce: 5, Pstat: "01", DX1: V3000, DX1_POA: 1, DRG: 795, MDC: 15, APRDRG: 64011, InfBWT: "{random(2600, 4200)}", RAT: "" }
