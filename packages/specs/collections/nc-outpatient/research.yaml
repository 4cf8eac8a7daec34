include: [_build-research]
fileType: research
version: "2017"
title: Standard research file
noun: [visit, visits]
format: { kind: delimited, delimiter: ",", quotes: csv, columns: by-name, encoding: utf-8 }
order: headings <visit>*
recordDate: orElse(date(number(fyear), 9, 30), orElse(period.end, today))
pass: { summary: "Any error fails the file. One of diag1, fac and ptzip must be absent, or empty in every row.", fromGuide: false }
structure: { row.extra-column: { category: warning } }
notes:
  - The length 8 that the Alphabetic List of Variables gives every number is its storage in SAS, and does not limit its digits.
  - The charge groups leave out some revenue codes, so they need not add up to the total.
  - The built-in ZIP list is not the Postal Service's own and has no dates, so a well-formed code that it lacks is a warning.

codeLists:
  payer:
    09: Self-pay
    10: Central certification
    11: Other non-federal program
    12: Preferred provider organization
    13: Point of service plan
    14: Exclusive provider organization
    15: Indemnity insurance
    16: Medicare risk HMO
    AM: Car insurance
    BL: Blue Cross and Blue Shield
    CH: CHAMPUS
    CI: Commercial insurance
    DS: Disability
    HM: HMO
    LI: Liability
    LM: Liability, medical
    MA: Medicare Part A
    MB: Medicare Part B
    MC: Medicaid
    OF: Other federal program
    TV: Title V
    VA: Veterans' plan
    WC: Workers' compensation
    ZZ: Unknown

types:
  diagnosis: { max: 7, shape: "an ICD-10-CM or ICD-9-CM code without its point, in the system that its dxrefmeth column names" }
  money: { point: optional }
  flag: { type: integer, codes: { 1: "Yes", 0: "No" }, ruling: "The Alphabetic List of Variables gives only 1. Both 0 and an empty value mean no." }
  payer: { codes: payer, ruling: "The historical letters and digits in the Alphabetic List of Variables, N and S among them, are no longer codes." }

rows:
  headings: { name: Row of headings, headingsOf: visit }
  visit:
    name: Visit
    fields:
      - { id: admitdx, name: Reason for the visit, max: 7, shape: an ICD-10-CM or ICD-9-CM code without its point, codeSet: [icd10cm, icd9cm], means: diagnosis.reason }
      - { id: agem, name: Age in months, type: integer, least: 1, most: 35, note: For patients from 31 days to 2 years old., ruling: "In the Alphabetic List of Variables a two-year-old could have either age, so either or both pass." }
      - { id: agey, name: Age in years, type: integer, least: 2, means: patient.age }
      - { id: asource, name: Kind of admission source, codes: { A: Not a newborn, N: Newborn, X: Unknown or not sent } }
      - id: billtype
        name: Bill type
        means: visit.billType
        ruling: The Alphabetic List of Variables includes inpatient bill types, so they pass in this outpatient file.
        codes:
          111: Inpatient
          117: Inpatient, replacement
          121: Inpatient under Part B
          127: Inpatient under Part B, replacement
          131: Outpatient
          137: Outpatient, replacement
          831: Surgery center
          837: Surgery center, replacement
          851: Critical access hospital
          857: Critical access hospital, replacement
      - { id: birthwt, name: Birth weight in grams, type: integer, means: patient.birthWeight }
      - repeat: 20
        fields: [{ id: "cpxcd{n}", name: "Procedure {n}", max: 5, codeSet: [cpt, hcpcs], in: procedures.code }]
      - repeat: 20
        fields: [{ id: "cpxday{n}", name: "Days from the visit to procedure {n}", type: integer, sign: minus, least: -2, in: procedures.day }]
      - repeat: 20
        fields: [{ id: "cpxmeth{n}", name: "Submission method of procedure {n}", type: decimal, in: procedures.method }]
      - { id: dayscov, name: Days covered, type: integer, least: 1, note: A visit that ends on the day it began counts as 1., ruling: "The Alphabetic List of Variables subtracts the dates the wrong way round. It is the discharge date less the visit's date." }
      - { id: diag1, name: Diagnosis 1, like: diagnosis, optionalColumn: true, codeSet: [{ set: icd10cm, when: "dxrefmeth1 != '9'" }, { set: icd9cm, when: "dxrefmeth1 != '0'" }], means: diagnosis.principal, note: It may be suppressed. }
      - repeat: 24
        first: 2
        fields:
          - { id: "diag{n}", name: "Diagnosis {n}", like: diagnosis, codeSet: [{ set: icd10cm, when: "dxrefmeth{n} != '9'" }, { set: icd9cm, when: "dxrefmeth{n} != '0'" }], means: diagnosis.other }
      - repeat: 25
        fields: [{ id: "dxrefmeth{n}", name: "Code system of diagnosis {n}", codes: { 0: ICD-10-CM, 9: ICD-9-CM }, means: diagnosis.version }]
      - { id: erflag, name: Emergency department flag, like: flag, note: "1 if the bill has a revenue code 045x, whether or not the patient was admitted." }
      - { id: ethnicity, name: Ethnicity, codes: { 1: Not Hispanic, 2: Hispanic }, means: patient.ethnicity, sample: [1, 1, 1, 2] }
      - { id: fac, name: Facility id, max: 11, optionalColumn: true, means: facility.id, note: The data vendor's number for the hospital. It may be suppressed., sample: [9900101, 9900102, 9900103] }
      - { id: fyear, name: Fiscal year, type: digits, length: 4 }
      - { id: orflag, name: Operating room flag, like: flag, note: 1 if the bill has a revenue code 036x. }
      - { id: payer1, name: Primary payer, like: payer, means: payer.primary, sample: [BL, MB, MC, CI, HM, 09, 12] }
      - { id: payer2, name: Second payer, like: payer, means: payer.secondary }
      - { id: payer3, name: Third payer, like: payer, means: payer.tertiary }
      - repeat: 3
        fields: [{ id: "paysub{n}", name: "Subclass of payer {n}", max: 4 }]
      - { id: ptcnty, name: Patient's county, type: digits, length: 3, means: patient.county, note: "The FIPS code, without the state.", sample: ["063", "183", "119", "081"] }
      - { id: ptstate, name: Patient's state, codeSet: state, means: patient.state, sample: NC }
      - { id: ptzip, name: Patient's ZIP code, length: 5, codeSet: zip, rules: { list: { category: warning } }, shape: a ZIP code of 5 digits, optionalColumn: true, means: patient.zip, note: It may be suppressed. }
      - { id: race, name: Race, means: patient.race, codes: { 1: American Indian, 2: Asian, 3: Black, 4: Native Hawaiian or Pacific Islander, 5: White, 6: Other, 9: Declined or not known }, sample: [5, 5, 5, 3, 3, 2, 1, 9] }
      - { id: rehabflag, name: Rehabilitation flag, like: flag, max: 1, note: "1 if the bill has revenue code 118, 128, 138, 148 or 158." }
      - { id: revchg1, name: Routine charges, type: money, note: "Revenue codes 101, 110-179, 190-199, 670-679 and 1001-1002." }
      - { id: revchg2, name: Intensive and coronary care charges, type: money, note: Revenue codes 200-219. }
      - { id: revchg3, name: Surgery charges, type: money, note: Revenue codes 360-379 and 710-729. }
      - { id: revchg4, name: Laboratory and blood charges, type: money, note: "Revenue codes 300-319, 390-399 and 740-759." }
      - { id: revchg5, name: Pharmacy charges, type: money, note: Revenue codes 250-269 and 630-639. }
      - { id: revchg6, name: Radiology charges, type: money, note: "Revenue codes 280-289, 320-359 and 400-409." }
      - { id: revchg7, name: Respiratory charges, type: money, note: Revenue codes 410-419 and 460-469. }
      - { id: revchg9, name: Supply charges, type: money, note: Revenue codes 270-279 and 620-629. }
      - id: revchg10
        name: Other charges
        type: money
        note: Revenue codes 70-77, 100, 180-189, 220-249, 290-299, 380-389, 450-459, 480-619, 640-669, 681-709, 730-739, 760-771, 780, 790-861, 880-929, 931-932, 940-949, 951-952 and 960-999.
      - { id: sex, name: Sex, codes: { F: Female, M: Male, U: Unknown }, means: patient.sex, sample: [F, M] }
      - id: source
        name: Point of origin
        means: visit.admissionSource
        ruling: The Alphabetic List of Variables ties no origin to asource X, so with X any of them passes.
        codes:
          1: Not a health facility
          2: Clinic or doctor's office
          4: Another hospital
          5: Nursing or assisted living facility; for a newborn, born in this hospital
          6: Another health facility; for a newborn, born elsewhere
          8: Court or police
          9: Not known
          D: Another unit of this hospital
          E: Surgery center
          F: Hospice
      - { id: status, name: Discharge status, max: 6, means: visit.dischargeStatus, sample: "01" }
      - { id: totchg, name: Total charges, type: money, means: charge.total, note: "As the facility sent it, not the sum of the groups." }
      - { id: type, as: admitType, name: Admission type, means: visit.admissionType, codes: { 1: Emergency, 2: Urgent, 3: Elective, 4: Newborn, 5: Trauma, 9: Not known } }
      - { id: revchg8, name: Charge group 8, type: money, optionalColumn: true, ruling: "The Alphabetic List of Variables goes from revchg7 to revchg9, so this column may be present or absent." }

edits:
  - id: suppression
    title: Nothing is suppressed
    require: count(present(diag1)) == 0 || count(present(fac)) == 0 || count(present(ptzip)) == 0
    message: The file holds values in all three of diag1, fac and ptzip. One of them must be suppressed.
    fix: Remove one of the three columns, or empty it in every row.
    ruling: The Alphabetic List of Variables asks for this of a whole file, so it must be the same column in every row.
    example: { ptzip: 27701 }
  - id: newborn-origin
    title: Newborn with another point of origin
    field: source
    when: asource == 'N' && valid(source)
    require: source in ['5', '6']
    message: The patient is a newborn (asource N), but the point of origin is {source}.
    fix: Use 5 for a baby born in this hospital or 6 for one born elsewhere. If this is no newborn, correct asource.
    example: { asource: N, source: 1 }
  - id: one-age
    title: Ages in months and years disagree
    field: agem
    when: valid(agem) && valid(agey)
    require: agey == 2 && agem >= 24
    message: The age is given both as {agem} months and as {agey} years.
    fix: Give months up to the age of 2, and years after that. Empty the other column.
    example: { agem: 14, agey: 40 }
  - id: county-in-state
    title: County is not in North Carolina
    field: ptcnty
    when: ptstate == 'NC' && valid(ptcnty)
    require: inSet('37' + ptcnty, 'county')
    message: The patient lives in North Carolina, which has no county {ptcnty}.
    fix: Correct the county or the state.
    example: { ptcnty: 998, $lists: { county: [37063] } }
  - id: newborn-type
    title: Newborn in one column only
    category: warning
    field: asource
    when: asource in ['A', 'N'] && valid(admitType) && admitType != '9'
    require: (asource == 'N' && admitType == '4') || (asource == 'A' && admitType != '4')
    message: The kind of source is {asource}, but the admission type is {admitType}.
    fix: Check both. A newborn has asource N and type 4.
    example: { asource: A, type: 4 }
  - id: fiscal-year
    title: Fiscal year outside the period
    category: warning
    field: fyear
    when: valid(fyear)
    require: between(number(fyear), year(period.start), year(addMonths(period.end, 3)))
    message: Fiscal year {fyear} does not fit the period from {period.start} to {period.end}.
    fix: Check the year, and the period that you chose.
    example: { fyear: 1990 }
  - id: procedure-not-cpt
    title: Procedure is not a CPT code
    category: warning
    each: procedures
    field: item.code
    when: valid(item.code)
    require: fits(item.code, 'cpt')
    message: Procedure {item.code} is a HCPCS level II code, but the column is meant for CPT codes.
    fix: Check that the procedure lookup includes it.
    ruling: The Alphabetic List of Variables names CPT-4 alone. Outpatient bills carry level II codes in the same place, so they only warn.
    example: { cpxcd1: G0121 }
  - id: procedure-missing
    title: Procedure details without a procedure
    category: warning
    each: procedures
    field: item.code
    when: valid(item.day)
    require: present(item.code)
    message: A day, {item.day}, is given for a procedure that has no code.
    fix: Enter the procedure, or clear its day.
    example: { cpxday9: 0 }
  - { id: lookups, title: "Facilities, statuses and payer subclasses are in their lookups", needs: the lookups that come with the file }

sample:
  period: 2016-10-01..2017-09-30
  let: { surgery: "random(900, 9000) * 100", lab: "random(40, 900) * 100", drugs: "random(20, 1500) * 100", other: "random(300, 2500) * 100", reason: "code('icd10cm')" }
  values:
    admitdx: "{reason}"
    agey: "{random(18, 90)}"
    asource: A
    billtype: "{pick(['131', '131', '131', '137', '851'])}"
    cpxday1: 0
    dayscov: 1
    diag1: "{reason}"
    dxrefmeth1: 0
    fyear: "{year(addMonths(period.end, 3))}"
    revchg4: "{lab}"
    revchg5: "{drugs}"
    source: "{pick(['1', '2'])}"
  records:
    surgery:
      weight: 3
      values: { cpxcd1: "{pick(['45378', '43239', '29881', '66984'])}", orflag: 1, type: 3, revchg3: "{surgery}", totchg: "{surgery + lab + drugs}" }
    emergency:
      weight: 2
      values: { cpxcd1: "{pick(['99283', '99284'])}", cpxcd2: 80053, cpxday2: 0, diag2: Z794, dxrefmeth2: 0, erflag: 1, type: 1, revchg10: "{other}", totchg: "{other + lab + drugs}" }
    infant:
      values: { agey: "", agem: "{random(2, 23)}", admitdx: H6691, diag1: H6691, cpxcd1: 99283, erflag: 1, type: 1, payer1: MC, revchg10: "{other}", totchg: "{other + lab + drugs}" }
