include: [common/_icd9-age-sex, _lists]
fileType: surgeries
version: "3"
title: Ambulatory surgeries
noun: [case, cases]
effective: { from: 2009-01-01 }
format: { kind: fixed, length: 338, lineEnds: crlf }
order: <case>*
recordKey: "present(controlNumber) ? controlNumber : recordNumber"
recordDate: orElse(discharged, operated)
totals: { Patients: distinct(recordNumber), Total charges in dollars: sum(charges) / 100 }
notes:
  - The Introduction covers surgeries from 1 January 2009, though the manual took effect on 15 November 2009. This version applies from the earlier date.
  - The Introduction leaves out unscheduled emergency surgery. Nothing in the record shows it, so it is not checked.
  - A two-digit year takes the century that puts it nearest the reporting period.
pass:
  summary: Any error fails the file. A warning marks an item to verify.
  fromGuide: false
let:
  icd9Procedures: "true"
  hasCpt: size(cpts) > 0
  hasIcd9: size(procedures) > 0

codeSets:
  ut-surgical-facility: { label: Utah surgical facility, pattern: ".+", shape: the federal tax number, samples: [00-1234567] }
  icd9-unusual-principal: { label: unusual principal diagnosis, pattern: "[0-9]{3,5}|V[0-9]{2,4}", shape: "3 to 5 digits, or V and digits", samples: [V1582] }

types:
  date: { format: MMDDYY, width: 6, required: true }
  diagnosis: { width: 5, codeSet: icd9cm, in: diagnoses.code }
  cpt:
    width: 9
    pattern: "([0-9]{4}[0-9AFMTU]|[A-Z][0-9]{4})((?!00)[0-9A-Z]{2}){0,2}"
    shape: a 5-character CPT or HCPCS code and up to two 2-character modifiers, with no dash, space or filler zeros
    in: cpts.code
  icd9Procedure: { width: 4, codeSet: icd9pcs, in: procedures.code }
  payer: { width: 25, codeSet: ut-payer }
  physician:
    width: 12
    codeSet: [npi, ut-physician-license]
    required: true
    sample: "{npi(random(1, 12))}"
    checks:
      - id: check-digit
        title: "{name} may be a mistyped NPI"
        category: warning
        when: value.matches(r'^1[0-9]{9}$')
        require: fits(value, 'npi')
        message: "{name} is {value}, which looks like an NPI but fails the check digit."
        fix: Look for swapped or mistyped digits. A Utah license number may stand.
        ruling: Elements 34 and 35 take an NPI or a license number, so a failed check digit is only a warning.
        example: 1234567890

rows:
  case:
    name: Surgical case
    fields:
      - id: 1
        as: taxNumber
        name: Facility's federal tax number
        width: 10
        codeSet: ut-surgical-facility
        required: true
        means: facility.id
        checks:
          - { id: shape, title: The tax number has an unusual form, category: warning, require: "value.matches(r'^[0-9]{2}-[0-9]{7}$')", message: "The tax number is {value}.", fix: "Check it. The usual form is 12-1234567.", ruling: "Element 1 calls this form usual, so another is only a warning.", example: "001234567" }
      - { id: 1-sub, name: Facility's sub-ID, width: 3, note: Tells apart the sites that share a tax number. It may be text., sample: "001" }
      - { id: 2, as: controlNumber, name: Patient control number, width: 17, justify: right, required: attributes.needsControlNumber, condition: if your facility has said that it needs this number to find records, means: visit.accountNumber }
      - { id: 3, as: recordNumber, name: Medical record number, width: 17, justify: right, required: true, means: patient.recordNumber }
      - { id: 4, as: ssn, name: Social Security number, width: 9, type: digits, length: 9, also: [200, 300], required: true, means: patient.ssn, note: "200 if the patient has none, or 300 if the patient will not give it." }
      - id: 5
        as: zip
        name: ZIP code
        width: 5
        type: digits
        length: 5
        justify: right
        required: true
        rules: { missing: { category: warning, message: The ZIP code is empty. Fill it in unless it is truly unknown. } }
        means: patient.zip
        note: 00000 for a patient who lives outside the US.
        ruling: Element 5 both leaves an unknown ZIP code blank and wants one present. A blank is a warning.
        sample: [84101, 84401, 84601, 84770, 84041, 84321]
        checks:
          - { id: utah, title: No such ZIP code in Utah, when: "between(value, '84001', '84999')", require: "inSet(value, 'zip')", message: "ZIP code {value} is in Utah's range, but does not exist.", fix: Check the patient's address., example: { $lists: { zip: [84101] }, zip: 84999 } }
      - { id: 6, as: born, name: Birth date, type: date, format: MMDDYYYY, width: 8, means: patient.birthDate, note: "If only the age is known, estimate the year." }
      - { id: 7, as: sex, name: Sex, width: 1, codes: { M: Male, F: Female }, required: true, means: patient.sex }
      - { id: 8, as: admitted, name: Admission date, type: date, means: visit.admissionDate }
      - id: 9
        as: origin
        name: Point of origin
        width: 1
        required: true
        means: visit.admissionSource
        sample: [1, 1, 1, 2, 3]
        codes:
          1: Sent by a physician
          2: Sent by a clinic
          3: Sent by an HMO
          4: Another hospital
          5: Skilled nursing facility
          6: Another kind of health facility
          7: Emergency room
          8: Court or police
          9: Not known
          A: Critical access hospital
          B: Another home health agency
          C: Back to the same home health agency
          D: Inpatient of this facility
          E: Surgery center
          F: Hospice
      - id: 10
        as: status
        name: Discharge status
        width: 2
        justify: right
        required: true
        rules: { missing: { category: warning } }
        means: visit.dischargeStatus
        ruling: Element 10 both lists a blank as "not reported" and wants a code present. A blank is a warning. Unlike on the UB-04, 09 means unknown.
        sample: "01"
        codes:
          01: Home
          02: Another acute hospital
          03: Skilled nursing facility
          04: Intermediate care facility
          05: Cancer center or children's hospital; before April 2008, another kind of institution
          06: Home, with home health care
          07: Left against advice
          08: Home, with intravenous care
          09: Not known
          20: Died
          30: Still a patient
          40: Died at home
          41: Died in a facility
          42: Died in an unknown place
          43: Federal facility
          50: Hospice at home
          51: Hospice in a facility
          61: Swing bed
          62: Rehabilitation
          63: Long-term care hospital
          64: Medicaid-only nursing facility
          65: Psychiatric hospital or unit
          66: Critical access hospital
          70: Another kind of facility
          71: Outpatient care elsewhere
          72: Outpatient care here
        checks:
          - { id: still-a-patient, title: The case will be left out, category: warning, require: value != '30', message: "The discharge status is 30 (still a patient), so the agency will leave this case out of its database.", fix: "If the patient has left, give the final status.", example: 30 }
      - { id: 11, as: discharged, name: Discharge date, type: date, means: visit.dischargeDate, ruling: Element 11 lists no edits but says that it must be present. We require it. }
      - { id: 12, as: principalDiagnosis, like: diagnosis, name: Principal diagnosis, required: true, means: diagnosis.principal, note: "With every digit that the code has, and no point or filler zeros." }
      - repeat: 8
        fields:
          - { id: "{n+12}", like: diagnosis, name: "Other diagnosis {n}", means: diagnosis.other }
      - { id: 21, as: principalCpt, like: cpt, name: Principal CPT procedure, required: hasCpt, condition: when there are other CPT procedures, means: line.procedure, rules: { missing: { message: "There are other CPT procedures but no principal one. Move the main procedure here." } } }
      - repeat: 5
        fields:
          - { id: "{n+21}", like: cpt, name: "Other CPT procedure {n}" }
      - { id: 27, as: operated, name: Date of the principal procedure, type: date, means: procedure.principalDate, ruling: "Element 27 names the year first in its description, but its instructions and the record layout say MMDDYY, which we follow." }
      - id: 28
        as: method
        name: Procedure coding method
        width: 1
        codes: { 3: DSM-III-R, 4: CPT, 5: HCPCS, 9: ICD-9-CM alone }
        required: true
        rules: { missing: { category: warning, message: "The procedure coding method is empty, so it was read as 4 (CPT). Fill it in." } }
        note: Use 4 when the case has both CPT and ICD-9-CM procedures.
        ruling: Element 28 makes 4 the default, so a blank is read as 4, with a warning.
        sample: 4
      - { id: 29-from, as: billedFrom, name: First day of the statement, type: date, means: visit.fromDate }
      - { id: 29-through, as: billedThrough, name: Last day of the statement, type: date, means: visit.throughDate }
      - { id: 30, as: charges, name: Total charges, type: money, width: 9, sign: none, required: true, means: charge.total, ruling: "Element 30 lists no edits. We require it, padded on the left with zeros or spaces.", sample: "{random(120000, 1400000)}" }
      - { id: 31, like: payer, name: Primary payer, required: true, means: payer.primary }
      - { id: 32, as: secondPayer, like: payer, name: Secondary payer, means: payer.secondary }
      - { id: 33, like: payer, name: Third payer, means: payer.tertiary }
      - id: 34
        like: physician
        name: Attending physician's ID
        means: provider.attending
        rules: { missing: { category: warning, message: "The attending physician's ID is empty. Give the NPI or Utah license number, unless the person in charge was not a physician." } }
        ruling: Element 34 wants it present, but blank for a dentist, podiatrist or other non-physician. A blank is a warning.
      - { id: 35, like: physician, name: Operating physician's ID, also: "000000000000", means: provider.operating, note: Fill it with zeros if the person in charge was not a physician. }
      - { id: 36, name: Type of bill, width: 3, codes: { 131: Hospital outpatient, 831: Surgery center, 999: Other ambulatory surgery }, required: true, means: visit.billType, sample: [131, 831] }
      - { id: 37, as: principalIcd9, like: icd9Procedure, name: Principal ICD-9-CM procedure, required: hasIcd9, condition: when there are other ICD-9-CM procedures, means: procedure.principal, rules: { missing: { message: "There are other ICD-9-CM procedures but no principal one. Move the main procedure here." } } }
      - repeat: 5
        fields:
          - { id: "{n+37}", like: icd9Procedure, name: "Other ICD-9-CM procedure {n}", means: procedure.other }

edits:
  - use: birth-not-after-admission
    id: born-after-procedure
    title: Born after the procedure
    with: { admission: operated }
    when: orElse(between(operated, period.start, period.end) || born > admitted, true)
    message: The birth date, {birth}, is after the procedure on {admission}.
    source: Elements 6 and 27
  - use: birth-not-after-admission
    id: born-after-admission
    when: orElse(born <= operated, true)
    source: Element 8
    example: { born: "{period.start}", admitted: "{period.start - 1}" }
  - use: admission-not-after-discharge
    id: admitted-after-statement
    title: Admitted after the statement ends
    with: { discharge: billedThrough }
    message: The admission date, {admission}, is after the statement's last day, {discharge}.
    source: Element 8
  - use: discharge-within-period
    id: procedure-outside-quarter
    title: Procedure outside the quarter
    with: { discharge: operated }
    message: The procedure date, {discharge}, is outside the quarter, {period.start} to {period.end}.
    source: Element 27
    example: { operated: "{period.start - 1}" }
  - use: discharge-within-period
    id: discharge-outside-quarter
    category: warning
    when: orElse(between(operated, period.start, period.end), true)
    source: Data Submission
    ruling: Table 1 goes by the discharge date, but the only edit is on the procedure date. So this is a warning.
  - id: statement-ends-at-discharge
    title: The statement does not end on the discharge date
    field: billedThrough
    require: billedThrough == discharged
    message: The statement's last day is {billedThrough}, but the discharge date is {discharged}.
    fix: Correct whichever is wrong. They must be the same.
    source: Element 29
    ruling: The two may differ on an interim bill, but Element 36 allows no such bill.
    example: { billedThrough: "{period.end + 1}" }
  - { use: from-not-after-through, id: statement-reversed, category: warning, ruling: "Element 29 does not order the two dates, so this is a warning." }
  - id: no-procedure
    title: The case has no procedure
    field: principalCpt
    require: hasCpt || hasIcd9
    message: The case has neither a CPT nor an ICD-9-CM procedure.
    fix: Give the surgery's code, or remove the record.
    source: Introduction
    ruling: Elements 21 and 37 require neither code in itself, but a case without any is no surgery.
    example: { cpts: [], procedures: [] }
  - id: method-without-cpt
    title: The coding method is CPT or HCPCS, but there are no such codes
    field: method
    when: method in ['', '4', '5'] && hasIcd9
    require: hasCpt
    message: The case has only ICD-9-CM procedures, but its coding method is not 9.
    fix: Use method 9, or add the CPT codes.
    source: Element 28
    example: { cpts: [] }
  - id: method-with-cpt
    title: The coding method is ICD-9-CM, but there are CPT codes
    field: method
    when: method == '9'
    require: "!hasCpt"
    message: The coding method is 9, which is for ICD-9-CM codes alone, but the case has CPT codes.
    fix: Use method 4.
    source: Element 28
    example: { method: 9 }
  - id: method-psychiatric
    title: The coding method is DSM-III-R
    category: warning
    field: method
    require: method != '3'
    message: The coding method is 3 (DSM-III-R), which has no codes for surgery.
    fix: Use 4 for CPT, 5 for HCPCS or 9 for ICD-9-CM alone.
    ruling: Element 28 lists method 3 but gives such codes no place in the record, so this is a warning.
    example: { method: 3 }
  - id: hcpcs-under-cpt
    title: A HCPCS code under the CPT method
    each: cpts
    field: item.code
    when: method in ['', '4'] && valid(item.code) && between(item.code, 'A', 'Z')
    require: item.code.startsWith(['G0104', 'G0105', 'G0106', 'G0120', 'G0121'])
    message: "{item.code} is a HCPCS code, but the coding method is 4 (CPT)."
    fix: Give the CPT code, or use method 5.
    source: Elements 21 to 28
    ruling: Element 21 keeps the five colorectal screening codes, so they pass under method 4 as well as 5.
    example: { principalCpt: G0260 }
  - id: cpt-not-listed
    title: No such procedure code
    each: cpts
    field: item.code
    when: valid(item.code)
    require: "between(item.code, 'A', 'Z') ? inSet(item.code.substring(0, 5), 'hcpcs') : inSet(item.code.substring(0, 5), 'cpt')"
    message: Procedure {item.code} is not in the code list for the case's date.
    fix: Check the code, and that it was in use on that date.
    source: Elements 21 to 26
    example: { $lists: { cpt: [29881] }, principalCpt: 29000 }
  - id: male-cpt-sex
    title: Male procedure for a female patient
    each: cpts
    field: item.code
    when: sex == 'F' && valid(item.code)
    require: "!inRanges(item.code, ['54000..55899', '76870', '76872'])"
    message: Procedure {item.code} is for male patients, but the patient is recorded as female.
    fix: Check the procedure and the patient's sex, and correct the wrong one.
    source: Elements 21 to 26
    ruling: 76870 and 76872 are named as male but lie in a female range. The named codes win.
    example: { sex: F, principalCpt: 55250 }
  - id: female-cpt-sex
    title: Female procedure for a male patient
    each: cpts
    field: item.code
    when: sex == 'M' && valid(item.code)
    require: "!between(item.code, '56000', '59899')"
    message: Procedure {item.code} is for female patients, but the patient is recorded as male.
    fix: Check the procedure and the patient's sex, and correct the wrong one.
    source: Elements 21 to 26
    example: { sex: M, principalCpt: 58558 }
  - id: female-imaging-sex
    title: Imaging that may be for a female patient
    category: warning
    each: cpts
    field: item.code
    when: sex == 'M' && valid(item.code)
    require: "!between(item.code, '74710', '76949') || item.code.startsWith(['76870', '76872'])"
    message: The manual counts procedure {item.code} as female, but the patient is recorded as male.
    fix: Check the procedure and the patient's sex. Both may be right.
    source: Elements 21 to 26
    ruling: The range 74710 to 76949 holds much imaging that suits either sex, so this is a warning.
    example: { sex: M, cpts: [{ code: 29881 }, { code: 76856 }] }
  - id: not-reportable
    title: No reportable surgery
    category: warning
    field: principalCpt
    when: (hasCpt || hasIcd9) && cpts.all(x, valid(x.code)) && procedures.all(x, valid(x.code))
    require: >-
      procedures.exists(x, inRanges(x.code, ['01..16', '18..71', '76..85']))
      || cpts.exists(x, !x.code.startsWith(['36000', '36415', '36600']) && inRanges(x.code, ['19120..19220', '20000..29909',
      '30000..32999', '33010..37799', '38100..38999', '39501..39599', '40490..49999', '50010..53899', '54000..55899', '56405..58999',
      '60000..64999', '65091..68899', '69000..69979', '93501..93660', 'G0104..G0106', 'G0120..G0121']))
    message: None of this case's procedures is a surgery that the manual asks for.
    fix: Add the surgery if it was left off. Otherwise the case need not be sent. A blood draw alone does not count.
    source: Introduction
    ruling: The ranges choose what to send and are not edits. They also miss newer codes, such as 19301 and 29999. So this is a warning.
    example: { cpts: [{ code: 36415 }], procedures: [] }
  - use: cause-not-principal
    id: cause-as-principal
    category: warning
    require: "!mainDiagnosis.startsWith('E')"
    fix: Put the injury or condition here, and move this code to the other diagnoses.
    source: Element 12
    example: { principalDiagnosis: E8859 }
  - id: unusual-principal
    title: Unusual principal diagnosis
    category: warning
    field: principalDiagnosis
    when: valid(principalDiagnosis) && !(' ' + orElse(attributes.principalExceptions, '') + ' ').contains(' ' + principalDiagnosis + ' ')
    require: "!inSet(principalDiagnosis, 'icd9-unusual-principal')"
    message: Medicare's edits do not expect {principalDiagnosis} as a principal diagnosis.
    fix: Verify it. If it is often right for your facility, add it to the exceptions in your registration.
    source: Element 12
    example: { $lists: { icd9-unusual-principal: [V1582] }, principalDiagnosis: V1582 }
  - id: repeated-case
    title: The same case twice
    category: warning
    field: recordNumber
    unique: [recordNumber, operated, digest(cpts), digest(procedures)]
    message: This patient has another record with the same procedures on {operated}.
    fix: Send one record for each surgical case, not one for each bill.
    source: Data Submission
    ruling: The manual wants one record to a case but has no such edit, so this is a warning.
    example: { $all: true, recordNumber: M1, operated: "{period.start}", principalCpt: 29881 }
  - { id: transmittal-counts, title: The transmittal form's counts of records and patients agree with the file, needs: the counts on the transmittal form, source: Data Submission }

sample:
  period: 2010-01-01..2010-03-31
  attributes: { needsControlNumber: "true" }
  let: { day: "period.start + random(0, period.end - period.start)" }
  values: { controlNumber: "A{100000 + number}", admitted: "{day}", discharged: "{day}", operated: "{day}", billedFrom: "{day}", billedThrough: "{day}" }
  records:
    knee:
      weight: 2
      values: { diagnoses: [{ code: 8360 }], cpts: [{ code: "29881{pick(['LT', 'RT'])}" }], procedures: [{ code: 806 }] }
    colonoscopy:
      weight: 3
      values: { diagnoses: [{ code: 2113 }, { code: "{pick(['56210', '4550', '4019'])}" }], cpts: [{ code: 45385 }, { code: 4538059 }], procedures: [{ code: 4542 }, { code: 4525 }] }
    cataract:
      weight: 2
      fill: ["32"]
      values: { born: "{period.start - random(23000, 32000)}", diagnoses: [{ code: 36616 }], cpts: [{ code: "66984{pick(['LT', 'RT'])}" }] }
    gallbladder:
      values: { method: 9, diagnoses: [{ code: 57410 }, { code: 27800 }], procedures: [{ code: 5123 }] }
    hysteroscopy:
      values: { sex: F, born: "{period.start - random(11000, 18000)}", diagnoses: [{ code: 6262 }], cpts: [{ code: 58558 }] }
