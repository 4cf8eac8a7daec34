include: [common/_ub92, _edits, _sample]
fileType: "1450"
version: "1"
title: Inpatient discharges
noun: [discharge, discharges]
provisional: Only the guide's data dictionary was available to us. The length and order of records, and a few positions, are our reading of it.
format: { kind: fixed }
order: r10 <r20 r27 r30+ r31* r50* r60* r70a r70b r70c? r80+>* r95
recordKey: controlNumber
recordDate: orElse(discharged, admitted)
totals: { Total charges in dollars: sum(totalCharges) / 100 }
notes:
  - A line shorter than the full length is read as if padded with spaces. Bytes that the dictionary does not define are not checked.
  - Where the dictionary's length and positions for a field disagree, we follow the positions.
  - The other record types in the table under "Record Type" may stand anywhere, and are not read.
  - A file is in the Y2K form if its first line has 361 bytes, or its first type 20 record has a CCYYMMDD admission date. A two-digit year takes the century nearest the reporting period.
  - Diagnoses are ICD-10-CM for discharges from 1 October 2015, and ICD-9-CM before.
pass:
  summary: Any error fails the file.
  fromGuide: false
let:
  icd10: orElse(discharged, admitted) >= '2015-10-01'
  linesRead: lines.all(x, valid(x.revenue) || empty(x.revenue) && x.charge == 0)

codeSets:
  ar-hospital-name: { label: Arkansas hospital, pattern: ".+", shape: the hospital's name as it is licensed, samples: [SAMPLE VALLEY HOSPITAL] }
  ar-hospital-npi: { label: Arkansas hospital NPI, pattern: "[0-9]{10}", shape: 10 digits, samples: [1234567893] }
  revenue-with-units: { label: revenue code that needs units, pattern: "[0-9]{4}", shape: 4 digits, samples: ["0300"] }

codeLists:
  origin:
    1: Not from a health facility
    2: Clinic
    4: Another hospital
    5: Nursing facility; for a newborn, born here
    6: Another kind of health facility; for a newborn, born elsewhere
    8: Court or police
    9: Not known
    D: Another unit of this hospital
    E: Surgery center
    F: Hospice
  status:
    01: Home
    02: Another acute hospital
    03: Skilled nursing facility
    04: Custodial or supportive care
    05: Cancer center or children's hospital
    06: Home, with home health care
    07: Left against advice
    09: Admitted to this hospital
    20: Died
    21: Court or police
    40: Hospice patient, died at home
    41: Hospice patient, died in a facility
    42: Hospice patient, died in an unknown place
    43: Federal facility
    50: Hospice at home
    51: Hospice in a facility
    61: Swing bed
    62: Inpatient rehabilitation
    63: Long-term care hospital
    64: Medicaid-only nursing facility
    65: Psychiatric hospital or unit
    66: Critical access hospital
    70: Another kind of facility
  paymentSource: { 1: Medicare, 2: Medicaid, 3: Other government, 4: Corrections, 5: Private insurance, 6: Blue Cross or Blue Shield, 7: Managed care of no stated kind, 8: Self-pay or no payment, 9: Other }
  relationship:
    01: Spouse
    04: Grandparent
    05: Grandchild
    07: Niece or nephew
    10: Foster child
    15: Ward of the court
    17: Stepchild
    18: The insured
    19: Child whom the insured supports
    20: Employee
    21: Not known
    22: Disabled dependant
    23: Sponsored dependant
    24: Child of a dependent minor
    29: Significant other
    32: Mother
    33: Father
    36: Emancipated minor
    39: Organ donor
    40: Deceased donor
    41: Injured claimant
    43: Child whom the insured does not support
    53: Life partner
    G8: Other

types:
  day: { type: date, format: MMDDYY, width: 6 }
  recordType: { name: Record type, width: 2, type: unread }
  sequence: { name: Sequence number, type: digits, width: 2, length: 2, required: true, note: "01 on the discharge's first record of this type, then 02 and so on.", sample: "{row}" }
  onlySequence: { name: Sequence number, width: 2, codes: ["01"], required: true }
  sameControlNumber: { name: Patient control number, width: 20, justify: any, required: true, equals: controlNumber, identifies: true }
  taxNumber: { name: Federal tax number, type: digits, width: 10, min: 9, justify: any, required: true, note: 9 digits after a leading zero., sample: "0001234567" }
  taxSubId: { name: Federal tax sub-ID, width: 4, justify: any, note: Needed when several facilities share the tax number. }
  freeText: { justify: any, identifies: true }
  hour: { width: 2, codes: [00..23] }
  revenue: { width: 4, codes: { "0001": The discharge's total }, codeSet: revenue, blank: "0000", in: lines.revenue, means: line.revenueCode }
  charge: { type: money, width: 10, sign: none, in: lines.charge, means: line.charge, blank: "0000000000" }
  diagnosis: { width: 8, codeSet: [{ set: icd10cm, when: icd10 }, { set: icd9cm, when: "!icd10" }], pattern: "[0-9A-Z]+", shape: "ICD-10-CM from 1 October 2015, with no point", in: diagnoses.code }
  npi: { width: 10, codeSet: npi }
  physicianName: { width: 25, justify: any, note: "The last name in 16 characters, the first in 8, then the initial." }

rows:
  r10:
    name: Provider record
    match: 10
    length: &line { least: 2, most: 321 }
    fields:
      - { id: type10, like: recordType }
      - { id: taxNumber, like: taxNumber, at: 8 }
      - { id: taxSubId, like: taxSubId }
      - id: hospitalNpi
        like: npi
        name: Hospital's NPI
        width: 13
        required: true
        means: facility.npi
        checks:
          - { id: not-registered, title: The NPI is not a known hospital's, require: "inSet(value, 'ar-hospital-npi')", message: "The department has no hospital with the NPI {value}.", fix: Give the NPI under which the hospital bills., example: { $lists: { ar-hospital-npi: [1234567893] } } }
      - { id: phone, name: Hospital's telephone number, at: 87, width: 10, pattern: "(?!0{10})[0-9]{10}", shape: "10 digits with the area code, not all zeros", required: true, sample: 5015550100 }
      - { id: hospitalName, name: Hospital's name, width: 25, codeSet: ar-hospital-name, required: true }
      - { id: dataId, name: Hospital's data ID, width: 4, pattern: "[A-Za-z]{4}", shape: 4 letters, required: true, equals: submitter, means: file.submitter }
      - { id: hospitalStreet, name: Hospital's street address, width: 25, justify: any, required: true, ruling: '"Provider Address" gives 50 bytes and four parts. We split them 25, 14, 2 and 9.', sample: 1 EXAMPLE WAY }
      - { id: hospitalCity, name: Hospital's city, width: 14, justify: any, required: true, sample: SAMPLEVILLE }
      - { id: hospitalState, name: Hospital's state, width: 2, codeSet: state, required: true, sample: AR }
      - { id: hospitalZip, name: Hospital's ZIP code, width: 9, pattern: "[0-9]{5}([0-9]{4})?", shape: 5 or 9 digits, required: true, sample: 72205 }
  r20:
    name: Patient record
    match: 20
    length: *line
    fields:
      - { id: type20, like: recordType }
      - { id: sequence20, like: onlySequence }
      - { id: controlNumber, name: Patient control number, width: 20, justify: any, required: true, means: visit.accountNumber }
      - { id: lastName, name: Patient's last name, width: 25, justify: any, required: true, means: patient.lastName, ruling: '"Patient''s Name" gives 51 bytes and three parts. We split them 25, 25 and 1.' }
      - { id: firstName, name: Patient's first name, width: 25, justify: any, required: true, means: patient.firstName }
      - { id: initial, name: Patient's middle initial, width: 1, means: patient.middleName }
      - { id: sex, name: Sex, width: 1, codes: { M: Male, F: Female, U: Not known }, required: true, means: patient.sex, sample: [F, M] }
      - id: born
        name: Birth date
        type: date
        format: MMDDYYYY
        width: 8
        least: 1800-01-01
        most: 2100-12-31
        also: "00000000"
        required: true
        means: patient.birthDate
        checks:
          - { id: unknown-date, title: The birth date is unknown, category: warning, require: text(value) != '00000000', message: "The birth date is all zeros, so the patient's age was not checked.", fix: Give the date if you can find it., ruling: "The dictionary asks for zeros when the date is unknown, but its edit wants a real date. So zeros are a warning.", example: "00000000" }
          - { id: today, title: The birth date is today's date, when: "orElse(value <= admitted, true)", require: value != today, message: "The birth date, {value}, is the day on which the file was received.", fix: Give the real birth date., example: { born: "{today}", admitted: "{today}" } }
      - { id: maritalStatus, name: Marital status, width: 1, codes: { S: Single, M: Married, X: Legally separated, D: Divorced, W: Widowed, U: Not known }, means: patient.maritalStatus, ruling: 'Our copy of "Patient''s Marital Status" shows K and V, which we take as misprints of X and W.', sample: [S, M, M, D] }
      - { id: priority, name: Priority of admission, width: 1, codes: ubAdmissionType, required: true, means: visit.admissionType, ruling: '"Priority of Admission or Visit" says 1 to 4 or 9, but lists 5 and has it in its edit. We take 5.', sample: [1, 1, 2, 3] }
      - { id: origin, name: Point of origin, width: 1, codes: origin, required: true, means: visit.admissionSource, sample: [1, 1, 1, 2, 4] }
      - { id: street, name: Patient's street address, width: 50, rules: { padding: { category: warning } }, means: patient.street, note: Two lines of 25., ruling: '"Patient Address" gives 86 bytes and five parts. We split them 25, 25, 25, 2 and 9.' }
      - { id: city, name: Patient's city, width: 25, justify: any, required: present(street), condition: when there is a street address, category: warning, means: patient.city }
      - { id: state, name: Patient's state, width: 2, codeSet: state, required: present(street), condition: when there is a street address, rules: { missing: { category: warning } }, means: patient.state }
      - id: zip
        name: Patient's ZIP code
        width: 9
        codeSet: zip
        required: true
        means: patient.zip
        sample: [72205, 72032, 72701, 72401, 71901]
        checks:
          - { id: without-street, title: Neither a street nor a 9-digit ZIP code, when: empty(street), require: size(value) == 9, message: "There is no street address, and the ZIP code has only 5 digits.", fix: "Give the street address, or all 9 digits of the ZIP code.", example: { street: "" } }
      - { id: admitted, like: day, name: Admission date, required: true, means: visit.admissionDate }
      - { id: admissionHour, like: hour, name: Admission hour, means: visit.admissionHour, ruling: '"Admission Hour" is marked required, but its edit allows a blank. We follow the edit.' }
      - { id: billedFrom, like: day, name: First day of the statement, required: true, means: visit.fromDate }
      - { id: discharged, like: day, name: Last day of the statement, required: true, means: visit.dischargeDate, note: The discharge date. }
      - { id: status, name: Discharge status, width: 2, codes: status, required: true, means: visit.dischargeStatus, ruling: "The codes below 41 are illegible in our copy, so we take the national ones. The dictionary refuses 30 to 39, and reserves 67 to 69 and 71 to 99.", sample: ["01", "01", "01", "03", "06"] }
      - { id: dischargeHour, like: hour, name: Discharge hour, required: "valid(billType) && billType.endsWith(['1', '4']) && !billType.startsWith('21')", condition: "when the type of bill ends in 1 or 4, unless it starts with 21", means: visit.dischargeHour }
      - { id: recordNumber, name: Medical record number, width: 17, justify: any, required: true, means: patient.recordNumber }
  r27:
    name: Stay record
    match: 27
    length: *line
    fields:
      - { id: type27, like: recordType }
      - { id: sequence27, like: onlySequence }
      - { id: controlNumber27, like: sameControlNumber }
      - { id: billType, name: Type of bill, type: digits, width: 3, length: 3, required: true, means: visit.billType, sample: 111 }
      - { id: ssn, name: Social Security number, width: 10, pattern: "0[0-9]{9}", shape: "a zero and then the 9 digits, with no hyphens, or ten zeros if the patient has none", required: true, means: patient.ssn, note: "For a newborn, the mother's.", sample: "0{random(666010001, 666999999)}" }
      - { id: race, name: Race, width: 1, codes: { 1: American Indian or Alaska Native, 2: Asian or Pacific Islander, 3: Black, 4: White, 5: Other, 6: Patient did not say }, means: patient.race, note: Blank if the patient was not asked., sample: [4, 4, 4, 3, 3, 2, 1, 5] }
      - { id: ethnicity, name: Ethnicity, width: 1, codes: { 1: Hispanic, 2: Not Hispanic, 6: Patient did not say }, means: patient.ethnicity, note: Blank if the patient was not asked., sample: [2, 2, 2, 1] }
      - { id: birthWeight, name: Birth weight, type: integer, width: 4, fill: zero, required: true, means: patient.birthWeight, note: In grams. Zeros unless the patient is a newborn., sample: "0000" }
      - id: totalCharges
        name: Total charges
        type: money
        width: 10
        sign: none
        required: true
        means: charge.total
        checks:
          - { id: zero, title: The total charge is zero, require: value > 0, message: The total charge is zero., fix: Give the total of the stay's charges., example: "{0}" }
      - id: apgar
        name: Apgar scores
        at: 60
        type: digits
        width: 4
        length: 4
        note: "At one minute and at five, in two digits each, such as 0809. Zeros unless the patient is a newborn."
        sample: "0000"
        checks:
          - { id: above-ten, title: An Apgar score above 10, category: warning, require: "value.matches(r'^(0[0-9]|10){2}$')", message: "The Apgar scores are {value}, but neither can be above 10.", fix: "Write each in two digits, such as 0809.", example: "0089" }
      - { id: drg, name: DRG, width: 4, justify: right, pattern: "[0-9]{1,3}|9999", shape: "up to 3 digits with spaces on the left, or 9999 if it is unknown", means: visit.drg, sample: 9999 }
      - { id: mdc, name: Major diagnostic category, width: 2, codes: [00..25], ruling: 'The table under "Major Diagnostic Categories (MDC)" is illegible in our copy. We take 00 to 25.' }
      - repeat: 4
        fields:
          - id: "condition{n}"
            name: "Public health condition {n}"
            width: 2
            pattern: "P[0-9A-Z]"
            shape: P1 (do-not-resuscitate order) or P7 (admitted from this hospital's emergency room)
            checks:
              - { id: reserved, title: "{name} is a reserved code", category: warning, require: "value in ['P1', 'P7']", message: "{name} is {value}, which is reserved and has no meaning yet.", fix: "Use P1 or P7, or leave it blank.", example: P2 }
  r30:
    name: Payer record
    match: 30
    length: *line
    fields:
      - { id: type30, like: recordType }
      - { id: sequence30, like: sequence }
      - { id: controlNumber30, like: sameControlNumber }
      - { id: paymentSource, name: Source of payment, width: 1, codes: paymentSource, required: true, means: payer.primary }
      - { id: planId, name: Health plan ID, at: 30, width: 10, justify: any }
      - { id: insuredId, name: Insured's ID, width: 19, justify: any, required: valid(paymentSource) && paymentSource != '8', condition: unless the source of payment is 8, means: subscriber.id, ruling: '"Insured''s Unique ID" is marked required, but a patient with no payer has none.' }
      - { id: groupNumber, name: Insurance group number, at: 80, width: 17, justify: any }
      - { id: insuredName, name: Insured's name, at: 111, width: 30, justify: any, means: subscriber.name, note: "Last name, first name, then middle initial." }
      - { id: relationship, name: Patient's relationship to the insured, at: 144, width: 2, codes: relationship, blank: "00", required: present(insuredName), condition: when the insured is named, means: patient.relationship }
      - { id: employment, name: Employment status, width: 1, codes: ub92Employment }
  r31:
    name: Insured's address record
    match: 31
    length: *line
    fields:
      - { id: type31, like: recordType }
      - { id: sequence31, like: sequence, note: That of the type 30 record to which it belongs. }
      - { id: controlNumber31, like: sameControlNumber }
      - { id: insuredAddress, like: freeText, name: Insured's address, width: 62, means: subscriber.street }
      - { id: employer, like: freeText, name: Employer's name, width: 24 }
      - { id: employerAddress, like: freeText, name: Employer's address, width: 35 }
      - { id: employerZip, like: freeText, name: Employer's ZIP code, width: 9, ruling: '"Employer Location" includes these 9 bytes. We read them apart.' }
  r50:
    name: Accommodations record
    match: 50
    length: *line
    fields:
      - { id: type50, like: recordType }
      - { id: sequence50, like: sequence }
      - { id: controlNumber50, like: sameControlNumber }
      - repeat: 4
        step: 42
        fields:
          - { id: "roomRevenue{n}", like: revenue, name: "Revenue code of accommodation {n}" }
          - id: "rate{n}"
            name: "Daily rate of accommodation {n}"
            type: money
            width: 9
            sign: none
            fill: zero
            required: "valid(roomRevenue{n}) && roomRevenue{n} != '0001'"
            condition: when there is a revenue code other than 0001
            rules: { missing: { category: warning } }
            ruling: '"Accommodation Rate" is marked required, but its edit applies only if it is present. So a blank is a warning.'
            checks:
              - { id: zero, title: "{name} is zero", when: "valid(roomRevenue{n}) && roomRevenue{n} != '0001'", require: value > 0, message: "{name} is zero.", fix: Give the charge for one day., example: { "roomRevenue{n}": "0120", "rate{n}": "{0}" } }
          - { id: "roomCharge{n}", like: charge, name: "Charge for accommodation {n}", at: 42 }
  r60:
    name: Ancillary services record
    match: 60
    length: *line
    fields:
      - { id: type60, like: recordType }
      - { id: sequence60, like: sequence }
      - { id: controlNumber60, like: sameControlNumber }
      - repeat: 3
        step: 56
        fields:
          - { id: "revenue{n}", like: revenue, name: "Revenue code of service {n}", in: [lines.revenue, services.revenue] }
          - { id: "hcpcs{n}", name: "HCPCS code of service {n}", width: 5, codeSet: [cpt, hcpcs, cdt], also: "00000", category: warning, means: line.procedure, ruling: '"HCPCS / Procedure Code" has no edit, so a fault is only a warning. Each code takes 5 bytes.' }
          - { id: "units{n}", name: "Units of service {n}", type: integer, at: 38, width: 7, in: services.units, means: line.units }
          - { id: "charge{n}", like: charge, name: "Charge for service {n}" }
  r70a:
    name: Principal diagnosis (sequence 01) record
    match: [70, { at: 3, is: "01" }]
    length: *line
    fields:
      - { id: type70a, like: recordType }
      - { id: sequence70a, name: Sequence number, width: 2, type: unread }
      - { id: controlNumber70a, like: sameControlNumber }
      - { id: principalDiagnosis, like: diagnosis, name: Principal diagnosis, width: 7, required: true, means: diagnosis.principal }
  r70b:
    name: Admitting diagnosis (sequence 02) record
    match: [70, { at: 3, is: "02" }]
    length: *line
    fields:
      - { id: type70b, like: recordType }
      - { id: sequence70b, name: Sequence number, width: 2, type: unread }
      - { id: controlNumber70b, like: sameControlNumber }
      - { id: admittingDiagnosis, like: diagnosis, name: Admitting diagnosis, required: true, means: diagnosis.admitting }
      - repeat: 10
        fields:
          - { id: "cause{n}", like: diagnosis, name: "External cause {n}", in: [diagnoses.code, causes.code], means: diagnosis.cause }
  r70c:
    name: Procedure (sequence 03) record
    match: 70
    length: *line
    fields:
      - { id: type70c, like: recordType }
      - { id: sequence70c, name: Sequence number, width: 2, codes: ["03"], required: true, rules: { invalid: { message: "A type 70 record must have the sequence number 01, 02 or 03. Correct it." } } }
      - { id: controlNumber70c, like: sameControlNumber }
      - id: principalProcedure
        name: Principal procedure
        width: 8
        codeSet: [{ set: icd10pcs, when: method == '0' }, { set: icd9pcs, when: method == '9' }, { set: cpt, when: "method in ['4', '5']" }, { set: hcpcs, when: method == '5' }]
        pattern: "[0-9A-Z]+"
        shape: whichever the coding method names, with no point
        rules: { format: { message: "This code does not fit the record's procedure coding method. Write it with no point: ICD-10-PCS under 0, ICD-9-CM under 9, CPT under 4 or HCPCS under 5. Correct the code or the method." } }
        in: procedures.code
        means: procedure.principal
      - { id: procedureDate, like: day, name: Date of the principal procedure, blank: "000000", in: procedures.date, means: procedure.principalDate }
      - { id: method, name: Procedure coding method, at: 321, width: 1, codes: { 0: ICD-10, 4: CPT, 5: HCPCS, 9: ICD-9-CM }, required: present(principalProcedure), condition: when there is a procedure }
  r80:
    name: Physician record
    match: 80
    length: *line
    fields:
      - { id: type80, like: recordType }
      - { id: sequence80, like: sequence, note: That of the type 30 record to which it belongs. }
      - { id: controlNumber80, like: sameControlNumber }
      - { id: qualifier, name: Kind of physician number, width: 2, codes: { NI: National Provider Identifier }, required: true, ruling: "Its position is illegible in our copy. We take the two bytes before the attending provider's NPI." }
      - { id: attendingNpi, like: npi, name: Attending provider's NPI, required: true, means: provider.attending }
      - { id: operatingNpi, like: npi, name: Operating physician's NPI, at: 43, means: provider.operating, ruling: '"Operating Physician Identifier" has no position in our copy. The record''s NPIs are 16 bytes apart, which gives 43.' }
      - { id: otherNpi1, like: npi, name: First other physician's NPI, at: 59, means: provider.other, ruling: '"Other Physician Identifier" is marked required, but not every stay has one. It may be blank.' }
      - { id: otherNpi2, like: npi, name: Second other physician's NPI, at: 75, means: provider.other }
      - { id: attendingName, like: physicianName, name: Attending provider's name, at: 91 }
      - { id: operatingName, like: physicianName, name: Operating physician's name }
      - { id: otherName1, like: physicianName, name: First other physician's name }
      - { id: otherName2, like: physicianName, name: Second other physician's name }
  r95:
    name: Batch control record
    match: 95
    length: *line
    fields:
      - { id: type95, like: recordType }
      - id: batchTaxNumber
        like: taxNumber
        checks:
          - { id: differs, title: The two tax numbers differ, category: warning, when: valid(taxNumber), require: number(value) == number(taxNumber), message: "The tax number is {value} here but {taxNumber} in the provider record.", fix: Correct whichever is wrong., example: "0007654321" }
      - { id: batchTaxSubId, like: taxSubId }
      - { id: claimCount, name: Number of claims, type: integer, at: 25, width: 6, required: true, equals: count() }
  other:
    name: Other record
    length: *line
    match:
      is: [01, 02, 03, 04, 05, 06, 07, 08, 09, 11, 12, 13, 14, 15, 16, 17, 18, 19, 21, 22, 23, 24, 25, 26, 28, 29, 32, 33, 34, 35,
        36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 51, 52, 53, 54, 55, 56, 57, 58, 59, 61, 62, 63, 64, 65, 66, 67, 68,
        69, 71, 72, 73, 74, 75, 76, 77, 78, 79, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 96, 97, 98, 99]

change:
  rate4: { unset: [required, condition, checks], ruling: '"Accommodation Rate" places three rates, for four accommodations. The fourth is optional.' }

variants:
  y2k:
    title: 1450Y2K, with every date as CCYYMMDD
    detect: '(?<![\s\S])(.{361}$|((?!20).+[\r\n]+)*20.{171}(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01]))'
    types:
      day: { format: YYYYMMDD, width: 8 }
    change:
      born: { format: YYYYMMDD }
      discharged: { ruling: '"Statement Covers Period Thru" gives 188 to 193, inside the date before it. We read 192 to 199, the only gap before the status.' }
      procedureDate: { blank: "00000000" }
      method: { at: 361 }
    rows:
      r10: &longer { length: { least: 2, most: 361 } }
      r20: *longer
      r27: *longer
      r30: *longer
      r31: *longer
      r50: *longer
      r60: *longer
      r70a: *longer
      r70b: *longer
      r70c: *longer
      r80: *longer
      r95: *longer
      other: *longer
