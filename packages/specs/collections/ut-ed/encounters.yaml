include: [common/_ub92, common/_icd9-age-sex, ut-ambulatory/_lists]
fileType: encounters
version: "2002"
title: Emergency department encounters
noun: [encounter, encounters]
format: { kind: fixed, length: 1128, encoding: [ascii, ebcdic], lineEnds: [crlf, lf, cr, none] }
order: <header services+ trailer>*
recordKey: controlNumber
recordDate: orElse(billedThrough, admitted)
totals: { Patients: distinct(recordNumber), Total charges in dollars: "sum(lines.sum(x, x.revenue == '001' && valid(x.charge) ? x.charge : 0)) / 100" }
notes:
  - '"Patient''s Revenue Record" speaks both of 2 and of 15 services to a record, and places only two, 69 bytes apart. We read 15 at that spacing. A record need not be full before the next begins.'
  - '"Data Transfer Formats" puts race and charges in the trailing record, but their positions are in the other two. We follow the positions.'
  - Fillers are never read. A two-digit year takes the century that puts it nearest the reporting period.
pass:
  summary: Any error fails the file. A warning marks an item to review.
  fromGuide: false
let:
  icd9Procedures: method in ['', '9']
  newborn: admissionType == '4'
  totalEntries: lines.count(x, x.revenue == '001')
  # Entries with a fault of their own prove nothing about the total.
  entriesRead: size(services) > 0 && size(lines) > 0 && lines.all(x, valid(x.revenue))
  hasService: lines.exists(x, x.revenue != '001')

codeSets:
  ut-hospital-name: { label: Utah hospital, pattern: ".+", shape: the hospital's name, samples: [SAMPLE VALLEY HOSPITAL] }
  ub92-revenue-with-units: { label: revenue code that needs units, pattern: "[0-9]{3}", shape: 3 digits, samples: [120] }

codeLists:
  relationship:
    01: The insured
    02: Spouse
    03: Child whom the insured supports
    04: Child whom the insured does not support
    05: Stepchild
    06: Foster child
    07: Ward of the court
    08: Employee
    09: Not known
    10: Disabled dependant
    11: Organ donor
    12: Deceased donor
    13: Grandchild
    14: Niece or nephew
    15: Injured claimant
    16: Sponsored dependant
    17: Child of a dependent minor
    18: Parent
    19: Grandparent

types:
  date: { format: MMDDYY, width: 6, required: true }
  key: { name: Unique patient control number, at: 1, width: 9, type: digits, justify: right, blank: "000000000", required: true, identifies: true }
  recordType: { name: Record type, width: 1, type: unread }
  personName: { pattern: "[^,]*[^, ], [^, ].*", shape: "the last name, a comma and one space, then the first name and any initial, such as Snyder III, Harold E" }
  payer: { width: 25, codeSet: ut-payer }
  amount: { type: money, width: 8, sign: none, blank: "00000000", category: warning, ruling: '"Patient''s Trailing Record" has no edit on this amount, so a fault is only a warning.' }
  diagnosis: { width: 6, codeSet: icd9cm, in: diagnoses.code }
  procedure:
    width: 6
    point: optional
    codeSet: [{ set: icd9pcs, when: icd9Procedures }, { set: cpt, when: "method in ['4', '5']" }, { set: hcpcs, when: method == '5' }]
    shape: whichever the coding method names, and in ICD-9-CM with its point, such as 86.59
    pattern: "[0-9A-Z.]+"
    rules: { format: { message: "This code does not fit the record's procedure coding method. Under 9 or a blank, write an ICD-9-CM code with its point, such as 86.59. Under 4 write a CPT code, and under 5 a HCPCS code. Correct the code or the method." } }
    in: procedures.code
  otherProcedure: { like: procedure, means: procedure.other }

rows:
  header:
    name: Patient's header record
    match: { at: 10, is: 1 }
    fields:
      - { id: key, like: key, note: Ties the encounter's records together., sample: "{500000 + number}" }
      - { id: headerType, like: recordType }
      - { id: hospitalName, name: Hospital's name, width: 25, codeSet: ut-hospital-name, required: true, means: facility.id }
      - { id: ssn, name: Social Security number, at: 128, width: 13, type: digits, length: 9, also: [100, 200, 300], required: true, means: patient.ssn, note: "100 for a newborn who has none yet, 200 for anyone else with none, or 300 if the patient will not give it." }
      - { id: controlNumber, name: Patient control number, width: 17, justify: any, required: true, means: visit.accountNumber }
      - { id: billType, name: Type of bill, width: 3, codes: { 131: A whole emergency encounter }, required: true, means: visit.billType, ruling: '"Type of Bill" speaks of interim bills and makes the field conditional, but its edit allows only 131. We follow the edit.' }
      - { id: name, like: personName, name: Patient's name, at: 211, width: 31, required: true, means: patient.name }
      - { id: address, name: Patient's address, width: 46, pattern: "(.*[^0-9])?[0-9]{5}(-[0-9]{4})?", shape: "an address that ends in its ZIP code, or the ZIP code alone, written 84101 or 84101-1234", required: true, means: patient.street }
      - id: born
        name: Birth date
        type: date
        format: MMDDYYYY
        width: 8
        least: 1800-01-01
        also: "00000000"
        means: patient.birthDate
        note: 00000000 if it is unknown. Age is then not checked.
        ruling: '"Patient''s Date of Birth" ends the years at 2000, in a manual of 2002. We take any date up to the admission.'
      - { id: sex, name: Sex, width: 1, codes: { M: Male, F: Female, U: Not known }, required: true, means: patient.sex, sample: [F, M] }
      - { id: maritalStatus, name: Marital status, width: 1, codes: { S: Single, M: Married, X: Legally separated, D: Divorced, W: Widowed, U: Not known }, means: patient.maritalStatus, sample: [S, M, M, D] }
      - { id: admitted, name: Admission date, type: date, means: visit.admissionDate }
      - id: admissionHour
        name: Admission hour
        width: 2
        codes: [00..23, 99]
        required: true
        means: visit.admissionHour
        checks:
          - { id: unknown-hour, title: The admission hour is unknown, category: warning, require: value != '99', message: The admission hour is 99 (unknown)., fix: "Give the hour, from 00 to 23.", ruling: "The table under \"Admission Hour\" is garbled and lacks the 99 that \"Release Hour\" has, so 99 is a warning.", example: 99 }
      - { id: admissionType, name: Type of admission, width: 1, codes: ub92AdmissionType, required: true, means: visit.admissionType, sample: [1, 1, 2] }
      - { id: admissionSource, name: Source of admission, width: 1, codes: ub92AdmissionSource, required: true, means: visit.admissionSource, ruling: '"Source of Admission" has no list for admission type 9. We take 1 to 9.', sample: [7, 7, 1] }
      - { id: releaseHour, name: Release hour, width: 2, codes: [00..23, 99], required: true, means: visit.dischargeHour, note: 99 if it is unknown. }
      - id: status
        name: Patient's status
        at: 312
        width: 2
        codes: ub92DischargeStatus
        required: true
        means: visit.dischargeStatus
        sample: ["01", "01", "01", "01", "09", "02", "07"]
        checks:
          - { id: still-a-patient, title: Still a patient on a final bill, require: value != '30', message: "The status is 30 (still a patient), but bill type 131 is for an encounter that has ended.", fix: Give the status with which the patient left., ruling: "\"Patient's Status\" allows 30 only on an open bill, and \"Type of Bill\" allows no such bill.", example: 30 }
      - { id: billedFrom, name: First day of the statement, type: date, means: visit.fromDate }
      - { id: billedThrough, name: Last day of the statement, type: date, means: visit.throughDate, note: The day of release. }
      - { id: recordNumber, name: Medical record number, at: 336, width: 17, justify: any, required: true, means: patient.recordNumber }
      - { id: race, name: Race, at: 572, width: 1, codes: { 1: American Indian or Alaska Native, 2: Asian or Pacific Islander, 3: Black, 4: White, 5: Other, 6: Patient did not say }, blank: 0, means: patient.race, note: Blank if the patient was not asked., ruling: '"Data Transfer" fills unused numbers with zeros, so 0 counts as blank.', sample: [4, 4, 4, 1, 2, 3, 5, 6] }
      - { id: ethnicity, name: Ethnicity, at: 588, width: 1, type: unread, means: patient.ethnicity, ruling: '"Patient''s Ethnicity" gives no codes, so it is not checked.' }
  services:
    name: Patient's revenue record
    match: { at: 10, is: 2 }
    fields:
      - { id: servicesKey, like: key, equals: key }
      - { id: servicesType, like: recordType }
      - repeat: 15
        step: 69
        fields:
          - id: "revenue{n}"
            name: "Revenue code {n}"
            at: 42
            width: 3
            codes: { "001": The encounter's total }
            codeSet: ub92-revenue
            blank: ["000"]
            required: "{n} == 1 || present(charge{n}) || present(units{n})"
            condition: in each record's first entry, and wherever there are units or a charge
            in: lines.revenue
            means: line.revenueCode
            ruling: '"Revenue Codes" lists only 001, 450 and 451, but the edit points to all UB-92 codes. We take any.'
          - { id: "units{n}", name: "Units of service {n}", type: integer, width: 3, blank: ["000", "0"], in: lines.units, means: line.units }
          - { id: "charge{n}", name: "Charge {n}", type: money, width: 8, sign: none, blank: ["00000000", "0"], in: lines.charge, means: line.charge }
  trailer:
    name: Patient's trailing record
    match: { at: 10, is: 3 }
    fields:
      - { id: trailerKey, like: key, equals: key }
      - { id: trailerType, like: recordType }
      - { id: payer1, like: payer, name: Primary payer, required: true, means: payer.primary }
      - { id: due1, like: amount, name: Amount expected from the primary payer, at: 54 }
      - { id: paid1, like: amount, name: Amount already paid by the primary payer }
      - { id: payer2, like: payer, name: Secondary payer, at: 78, required: present(payer3), condition: when the patient has more than one payer, means: payer.secondary }
      - { id: due2, like: amount, name: Amount expected from the secondary payer, at: 121 }
      - { id: paid2, like: amount, name: Amount already paid by the secondary payer }
      - { id: payer3, like: payer, name: Third payer, at: 145, means: payer.tertiary }
      - { id: due3, like: amount, name: Amount expected from the third payer, at: 188 }
      - { id: paid3, like: amount, name: Amount already paid by the third payer }
      - { id: patientDue, like: amount, name: Amount expected from the patient, at: 212 }
      - { id: patientPaid, like: amount, name: Amount already paid by the patient }
      - repeat: 3
        step: 75
        fields:
          - { id: "insuredName{n}", like: personName, name: "Name of insured person {n}", at: 236, width: 24, means: subscriber.name }
          - id: "relationship{n}"
            name: "Patient's relationship to insured person {n}"
            at: 261
            width: 2
            codes: relationship
            blank: "00"
            required: "present(insuredName{n})"
            condition: when the insured person is named
            means: patient.relationship
            ruling: '"Patient''s Relationship to Insured" states this condition for the first two insured people. We apply it to the third too.'
          - { id: "insuredId{n}", name: "Member number of insured person {n}", width: 16, justify: any, means: subscriber.id }
          - { id: "insuredGroup{n}", name: "Group name of insured person {n}", width: 16, justify: any }
      - repeat: 2
        step: 74
        fields:
          - { id: "employment{n}", name: "Employment status {n}", at: 462, width: 1, codes: ub92Employment }
          - { id: "employer{n}", name: "Name of employer {n}", width: 24, justify: any, identifies: true }
          - { id: "employerAddress{n}", name: "Address of employer {n}", at: 498, width: 37, justify: any, identifies: true }
      - { id: principalDiagnosis, like: diagnosis, name: Principal diagnosis, at: 654, required: true, means: diagnosis.principal, note: "With every digit that the code has, and no point." }
      - repeat: 8
        fields:
          - { id: "diagnosis{n}", like: diagnosis, name: "Other diagnosis {n}", means: diagnosis.other }
      - id: cause
        like: diagnosis
        name: External cause of injury
        means: diagnosis.cause
        ruling: The manual heads this, the other diagnoses and the procedures "Required", but their edits are conditional. We follow the edits.
        checks:
          - { id: not-a-cause, title: The external cause is not an E-code, require: value.startsWith('E'), message: "The external cause is {value}, which is not an E-code.", fix: "Give the code that says how the injury happened, and put this one among the diagnoses.", example: 8830 }
      - { id: method, name: Procedure coding method, width: 1, codes: { 3: DSM-III-R, 4: CPT, 5: HCPCS, 9: ICD-9-CM }, note: A blank means 9. All procedures use the one method., sample: 9 }
      - { id: principalProcedure, like: procedure, name: Principal procedure, at: 725, required: size(procedures) > 0, condition: when there are other procedures, means: procedure.principal, rules: { missing: { message: There are other procedures but no principal one. Move the main procedure here. } } }
      - { id: procedure1, like: otherProcedure, name: Other procedure 1, at: 737 }
      - repeat: 4
        first: 2
        fields:
          - { id: "procedure{n}", like: otherProcedure, name: "Other procedure {n}", at: 749 }
      - { id: attending, name: Attending physician's license number, at: 785, width: 12, codeSet: ut-physician-license, required: true, means: provider.attending }

edits:
  - id: repeated-key
    title: Unique patient control number repeated
    field: key
    unique: key
    message: Two encounters have the unique patient control number {key}.
    fix: Give each encounter its own number, or remove the repeat.
    source: Unique Patient Control Number
    example: { $all: true, key: "000000001" }
  - id: repeated-control-number
    title: Patient control number repeated
    category: warning
    field: controlNumber
    unique: controlNumber
    message: Two encounters have the patient control number {controlNumber}.
    fix: Give each encounter its own number, and send one set of records however many bills it has.
    source: Patient's Control Number
    ruling: The number "should" be unique, so a repeat is a warning.
    example: { $all: true, controlNumber: A1 }
  - { id: control-number-history, title: The patient control number was used in an earlier quarter, category: warning, needs: this submitter's earlier batches, field: controlNumber, history: { kind: no-repeat, key: controlNumber }, message: An earlier batch has this patient control number., example: { controlNumber: A1, $other: { controlNumber: A1 } }, source: Patient's Control Number }
  - id: hospital-name-differs
    title: The hospital's name is not the same throughout
    field: hospitalName
    when: valid(hospitalName)
    per: []
    same: hospitalName
    message: The hospital's name is {hospitalName} here, which differs from the first encounter's.
    fix: Spell the name in the same way in every header record.
    source: Provider Identifier
    example: { hospitalName: SAMPLE VALLEY HOSP }
  - { id: label-counts, title: The label's counts of records and patients agree with the file, needs: the counts on the media label, source: Data Transfer }
  - { use: birth-not-after-admission, id: born-after-admission, source: Admission Date }
  - id: born-on-billing-date
    title: The birth date is a billing date or today's date
    field: born
    when: valid(admissionType) && !newborn && born <= admitted
    require: born != billedFrom && born != billedThrough && born != today
    message: The birth date, {born}, is one of the statement's dates or the day the file was received.
    fix: Give the real birth date, or 00000000 if it is unknown. For a newborn, use admission type 4.
    source: Patient's Date of Birth
    ruling: The edit names no exception, but admission type 4 is for newborns, so we leave those out.
    example: { born: "{period.start}", admitted: "{period.start}", billedFrom: "{period.start}" }
  - use: admission-not-after-discharge
    id: admitted-after-statement
    title: Admitted after the statement ends
    with: { discharge: billedThrough }
    message: The admission date, {admission}, is after the statement's last day, {discharge}.
    source: Admission Date
  - { use: from-not-after-through, id: statement-reversed, source: Statement Covers Period }
  - id: same-day-statement
    title: The statement starts and ends on one day
    category: warning
    field: billedFrom
    require: billedFrom != billedThrough
    message: The statement starts and ends on {billedFrom}. The manual expects its dates to be at least a day apart.
    fix: Leave them as they are if the visit ended on the day it began.
    source: Statement Covers Period
    ruling: Most emergency visits end on the same day, so this is a warning.
    example: { billedFrom: "{period.end}", billedThrough: "{period.end}" }
  - use: discharge-within-period
    id: outside-quarter
    with: { discharge: billedThrough }
    source: Data Submittal Schedule
    ruling: Table 2 equates the encounter's date with the statement's last day, so that day decides the quarter.
    example: { billedThrough: "{period.end + 1}" }
  - { use: ub92-newborn-source, id: newborn-source, source: Source of Admission, ruling: "The text gives newborns 1 to 4, and the list adds 9. We take 9." }
  - { use: newborn-birth-date, id: newborn-birth-date, category: warning, with: { daysOld: 28 }, source: Type of Admission, ruling: "The manual gives no test, so we warn of a patient more than 28 days old." }
  - use: newborn-principal-diagnosis
    id: newborn-diagnosis
    title: Newborn without a newborn's diagnosis
    category: warning
    require: diagnoses.exists(x, inRanges(x.code, ['740..779', 'V29..V39']))
    message: The admission type is 4 (newborn), but no diagnosis is a birth or a condition of newborns.
    fix: Add that diagnosis, or correct the admission type.
    source: Type of Admission
    ruling: The manual gives no test, so this is a warning.
    example: { admissionType: 4 }

  - use: revenue-needs-charge
    id: revenue-without-charge
    when: valid(item.revenue)
    require: present(item.charge) && item.charge > 0
    message: Revenue code {item.revenue} has no charge above zero.
    source: Total Charges by Revenue Code
    example: { charge1: "{0}" }
  - id: units-missing
    title: Units of service missing
    each: lines
    field: item.units
    when: valid(item.revenue) && (empty(item.units) || item.units == 0)
    require: "!inSet(item.revenue, 'ub92-revenue-with-units')"
    message: Revenue code {item.revenue} needs units of service, but has none.
    fix: Enter the number of units.
    source: Units of Service
    example: { $lists: { ub92-revenue-with-units: [450] }, units1: "000" }
  - id: total-missing
    title: The encounter has no total
    each: lines
    field: item.revenue
    when: isLast(item) && entriesRead
    require: totalEntries > 0
    message: The encounter's last revenue entry is {item.revenue}, and there is no entry 001.
    fix: End the entries with code 001 and the sum of the charges.
    source: Data Transfer Formats
    example: { lines: [{ revenue: 450, units: "001", charge: "{50000}" }] }
  - id: total-not-last
    title: The total is not the last entry
    each: lines
    field: item.revenue
    when: item.revenue == '001'
    require: "!lines.exists(x, position(x) > position(item) && present(x.revenue))"
    message: More revenue entries follow this entry 001.
    fix: Give 001 once, after all the encounter's services.
    source: Data Transfer Formats
    example: { lines: [{ revenue: "001", charge: "{50000}" }, { revenue: 450, charge: "{50000}" }] }
  - id: no-service
    title: The encounter has no service
    field: revenue1
    when: entriesRead
    require: hasService
    message: The encounter has a total, 001, but no service.
    fix: List at least one service before the total.
    source: Revenue Code
    example: { lines: [{ revenue: "001", charge: "{50000}" }] }
  - use: charges-add-up
    id: total-differs
    each: lines
    field: item.charge
    with: { billed: item.charge, lineSum: "lines.sum(x, x.charge) - item.charge" }
    when: item.revenue == '001' && totalEntries == 1 && entriesRead && hasService && lines.all(x, x.charge > 0)
    source: Data Transfer Formats
    ruling: The sum is stated in the text and not as an edit. We make it an error.
    example: { lines: [{ revenue: 450, charge: "{50000}" }, { revenue: "001", charge: "{50001}" }] }
  - id: no-emergency-service
    title: No emergency department charge
    category: warning
    field: revenue1
    when: entriesRead && hasService
    require: lines.exists(x, x.revenue.startsWith('45'))
    message: No revenue code from 450 to 459 shows that the patient was treated in the emergency department.
    fix: Add that charge, or leave the encounter out if it was not an emergency visit.
    source: Type of Bill
    ruling: Code 450 chooses what to send and is not an edit, so this is a warning.
    example: { revenue1: 250 }

  - { use: cause-not-principal, id: cause-as-principal, require: "!mainDiagnosis.startsWith('E')", source: Principal Diagnosis Code, example: { principalDiagnosis: E8859 } }
  - use: injury-needs-cause
    id: injury-without-cause
    category: warning
    when: valid(mainDiagnosis) && between(mainDiagnosis, '800', '995')
    fix: Add the external cause code, which starts with E.
    source: External Cause of Injury Code (E-code)
    ruling: The manual only encourages it, so this is a warning.
    example: { principalDiagnosis: 8830 }
  - id: procedure-point
    title: The procedure's point is missing or misplaced
    each: procedures
    field: item.code
    when: valid(item.code) && method in ['', '4', '5', '9']
    require: "icd9Procedures ? item.code.matches(r'^[0-9]{2}[.][0-9]{1,2}$') : !item.code.contains('.')"
    message: Procedure {item.code} is not written as its coding method asks.
    fix: An ICD-9-CM procedure has a point after its second digit, as in 86.59. A CPT or HCPCS code has none.
    source: Principal Procedure Code
    example: { principalProcedure: 8659 }

sample:
  period: 2002-04-01..2002-06-30
  let:
    day: period.start + random(0, period.end - period.start)
    fee: random(9000, 60000)
    extra: random(1500, 40000)
    patient: pick(['Sampleton', 'Exampley', 'Mockford', 'Fictioner', 'Madeupson']) + ', ' + pick(['Alex', 'Robin J', 'Casey', 'Morgan L', 'Quinn'])
  values:
    name: "{patient}"
    address: "{random(1, 999)} SAMPLE ST SAMPLEVILLE UT {pick(['84101', '84401', '84601', '84770'])}"
    admitted: "{day - 1}"
    admissionHour: "{random(19, 23)}"
    releaseHour: "0{random(0, 4)}"
    billedFrom: "{day - 1}"
    billedThrough: "{day}"
    due1: "{fee + extra}"
    insuredName1: "{patient}"
    relationship1: "01"
    insuredId1: "X{random(100000000, 999999999)}"
    lines:
      - { revenue: 450, units: "{1}", charge: "{fee}" }
      - { revenue: "{code('ub92-revenue')}", units: "{random(1, 4)}", charge: "{extra}" }
      - { revenue: "001", charge: "{fee + extra}" }
  records:
    illness:
      weight: 4
      values: { principalDiagnosis: "{pick(['78650', '78900', '5990', '4659', '7840', '486'])}", diagnosis1: "{pick(['4019', '25000', '2724'])}" }
    wound:
      weight: 2
      values: { principalDiagnosis: 8830, cause: E9203, principalProcedure: "86.59", employment1: 1, employer1: EXAMPLE TOOLWORKS }
    codedInCpt:
      values: { principalDiagnosis: 87342, cause: E8859, method: 4, principalProcedure: 12011 }
    manyTests:
      fill: [payer2]
      values:
        principalDiagnosis: 7802
        lines:
          - { revenue: 450, units: "{1}", charge: "{fee}" }
          - { $times: 15, revenue: "{pick(['250', '270', '300', '301', '305', '320', '730'])}", units: "{1}", charge: "{extra}" }
          - { revenue: "001", charge: "{fee + 15 * extra}" }
