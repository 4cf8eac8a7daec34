include: [common/_ub92]
version: "2003"
noun: [claim, claims]
format: { kind: fixed, length: 2300, lineEnds: [crlf, lf, cr, none] }
order: header <page+>* trailer
groupBy: "23"
recordKey: controlNumber
recordDate: discharged
totals: { Total charges in dollars: sum(claimTotal) / 100 }
notes:
  - Appendix G was not available to us. We take adjacent records with one patient control number as the pages of one claim, with the totals in line 23 of the last.
  - The manual numbers the fields of the header, the claim and the trailer separately. We put H before the header's numbers and T before the trailer's.
  - '"Tape Format" leaves zeros in a missing number and blanks in missing text. Either counts as empty.'
pass:
  summary: Any error fails the file.
  fromGuide: false
let:
  medicare: payers.exists(x, x.code in ['10', '15'])
  payersRead: payers.all(x, !invalid(x.code))
  claimTotal: "page.first(x, isLast(x) && x.revenuew in ['001', '0001'], empty(x.chargew) ? 0 : x.chargew)"
  # Lines with a fault of their own prove nothing about the totals.
  linesRead: lines.all(x, !invalid(x.revenue)) && lines.count(x, x.revenue in ['001', '0001']) == 1

codeSets:
  pa-facility: { label: Pennsylvania facility, pattern: "[0-9A-Za-z-]+", shape: "the Medicaid number, or one that the Council assigned", samples: ["09990010"] }
  pa-payer: { label: Pennsylvania payer, pattern: "[0-9A-Za-z-]+", shape: "the NAIC number, or one that the Council assigned", samples: [99901, 99902] }

codeLists:
  otherStatus: { 00: Outpatient, 10..19: Discharged; left to the state, 21..29: Died; left to the state, 31..39: Still a patient; left to the state }
  payerType:
    00: Patient pays
    05: Patient pays, HMO or PPO
    10: Medicare
    15: Medicare HMO or PPO
    20: Medicaid
    25: Medicaid HMO or PPO
    30: Blue Cross
    35: Blue Cross HMO or PPO
    36: Blue Cross, union fund
    39: Blue Cross, association
    40: Commercial
    45: Commercial HMO or PPO
    46: Commercial, union fund
    47: Commercial, workers' compensation
    48: Commercial, auto
    49: Commercial, association
    50: Employer pays
    55: Employer pays, HMO or PPO
    56: Employer pays, union fund
    57: Employer pays, workers' compensation
    59: Employer pays, association
    80: Other government, such as CHAMPUS, Black Lung or the Postal Service
    87: State Workers Insurance Fund
    88: Cat Fund
    90: Other or unknown

types:
  day: { type: date, format: MMDDYYYY, width: 8, blank: "00000000" }
  headerDay: { type: date, format: MMDDYY, width: 6, required: true }
  hour: { width: 2, codes: [00..23, 99], note: 99 if it is unknown. }
  zip: { width: 9, pattern: "[0-9]{5}([0-9]{4})?", shape: "5 or 9 digits, with no hyphen", ruling: '"Tape Format" draws ZIP codes with ten characters, but their positions give nine.' }
  diagnosis: { width: 6, codeSet: icd9cm }
  procedure:
    width: 7
    codeSet: [{ set: icd9pcs, when: method == '9' }, { set: cpt, when: "method in ['4', '5']" }, { set: hcpcs, when: method == '5' }]
    pattern: "[0-9A-Z]+"
    shape: whichever field 25 names, with no point
    rules: { format: { message: "This code does not fit the claim's procedure coding method (field 25). Under 9, write an ICD-9-CM code with no point. Under 4 write a CPT code, and under 5 a HCPCS code. Correct the code or the method." } }
    in: procedures.code
  procedureDay: { type: date, format: MMDD, width: 4, blank: "0000", in: procedures.date }
  physician:
    width: 23
    pattern: "(?!PA)[A-Z]{2}[0-9]{6}[A-Z].*"
    shape: a state license number such as MD123456L, without PA before it, then the last name in 12 characters and two initials if they are known
  amount:
    type: money
    width: 10
    sign: leading
    pattern: "[+-]?[0-9]{9}"
    shape: "a plus, minus or blank, then 9 digits with zeros on the left"
    blank: ["000000000", "0000000000", "+000000000"]
  payerCode: { width: 2, codes: payerType, in: payers.code, ruling: '"Payor Type and Identification" explains each digit, but lists the valid pairs. Only those pass.' }
  payerName: { width: 23, in: payers.name, note: "After code 00, write self if the patient pays, or else the guarantor's name. After 90, write unknown." }
  estimate: { like: amount, ruling: '"Estimated Amount Due" asks for zeros and "Tape Format" for blanks. We take either.' }

rows:
  header:
    name: Header record
    match: { at: 2300, is: H }
    fields:
      - { id: H1, name: Data source identifier, width: 25, required: true, equals: submitter, means: file.submitter, note: A hospital's Medicaid number. }
      - { id: H2, name: Data source's name, width: 25, sample: SAMPLE VALLEY HOSPITAL }
      - { id: H2-address1, name: Data source's address line 1, width: 25, sample: 1 EXAMPLE WAY }
      - { id: H2-address2, name: Data source's address line 2, width: 25 }
      - { id: H2-city, name: Data source's city, width: 14, sample: SAMPLEVILLE }
      - { id: H2-state, name: Data source's state, width: 2, codeSet: state, category: warning, sample: PA }
      - { id: H2-zip, like: zip, name: Data source's ZIP code, category: warning, sample: 17101 }
      - { id: H3, as: quarterStart, like: headerDay, name: First day of the quarter, equals: period.start, means: file.periodStart }
      - { id: H4, as: quarterEnd, like: headerDay, name: Last day of the quarter, equals: period.end, means: file.periodEnd }
      - id: H5
        like: headerDay
        name: Date the file was made
        means: file.created
        sample: "{min(today, period.end + 20)}"
        checks:
          - { id: future, title: The file is dated in the future, category: warning, require: value <= today, message: "The file is dated {value}, but was received on {today}.", fix: Give the day on which the file was made., example: "{today + 1}" }
      - { id: H7, as: setting, name: Inpatient or outpatient, width: 1, required: true }
      - { id: H8, name: Your own number for the file, width: 25, justify: any, sample: RUN1 }
      - { id: H9, name: Submission type, at: 2299, width: 1, codes: { O: Original, R: Sent again, C: Corrections }, required: true, sample: O }
      - { id: H10, name: Record type, width: 1, type: unread }
  page:
    name: Claim record
    fields:
      - { id: 1, as: ssn, name: Social Security number, type: digits, width: 9, length: 9, justify: right, means: patient.ssn, note: Blank if it is unknown. }
      - { id: 2, as: born, like: day, name: Birth date, required: true, means: patient.birthDate }
      - { id: 3, as: sex, name: Sex, width: 1, codes: { M: Male, F: Female, U: Not known }, required: true, means: patient.sex }
      - { id: 4, as: zip, like: zip, name: Patient's ZIP code, means: patient.zip }
      - { id: 5, as: admitted, like: day, name: Admission date, required: true, means: visit.admissionDate }
      - { id: 6, as: discharged, like: day, name: Discharge date, required: true, means: visit.dischargeDate }
      - { id: 40, as: admissionHour, like: hour, name: Admission hour, means: visit.admissionHour }
      - { id: 41, as: dischargeHour, like: hour, name: Discharge hour, means: visit.dischargeHour }
      - { id: 7a, as: principalDiagnosis, like: diagnosis, name: Principal diagnosis, required: true, in: diagnoses.code, means: diagnosis.principal }
      - repeat: [b, c, d, e, f, g, h, i]
        fields:
          - { id: "7{n}", like: diagnosis, name: "Secondary diagnosis 7{n}", in: diagnoses.code, means: diagnosis.other }
      - { id: 36, as: admittingDiagnosis, like: diagnosis, name: Admitting diagnosis, means: diagnosis.admitting }
      - id: 37
        as: cause
        like: diagnosis
        name: External cause of injury
        means: diagnosis.cause
        checks:
          - { id: not-a-cause, title: The external cause is not an E-code, require: value.startsWith('E'), message: "The external cause is {value}, which is not an E-code.", fix: Give the code that says how the injury happened., example: 8830 }
          - { id: not-repeated, title: The external cause is not among the diagnoses, category: warning, when: value.startsWith('E'), require: "diagnoses.exists(x, x.code == value)", message: "External cause {value} is not among the diagnoses.", fix: Add it as a secondary diagnosis too., ruling: "Field 37 says that it also appears in fields 7a to 7i, but does not call that an edit. So this is a warning.", example: E8120 }
      - { id: 8a, as: principalProcedure, like: procedure, name: Principal procedure, means: procedure.principal, ruling: "Field 8a is said to have 5 characters, but its positions give 7. We read 7." }
      - { id: 8b, like: procedureDay, name: Date of the principal procedure, means: procedure.principalDate }
      - repeat: [a, b, c, d, e]
        fields:
          - { id: "9{n}1", like: procedure, name: "Secondary procedure 9{n}", means: procedure.other }
          - { id: "9{n}2", like: procedureDay, name: "Date of secondary procedure 9{n}", means: procedure.otherDate }
      - { id: 38, like: physician, name: Referring physician, means: provider.other }
      - { id: 11, as: attending, like: physician, name: Attending physician, required: true, rules: { missing: { category: warning } }, means: provider.attending, ruling: "Field 11 is not called required, so a blank is a warning." }
      - { id: 12, as: operating, like: physician, name: Operating physician, means: provider.operating, ruling: Field 12 describes someone other than the attending physician. We do not check that they differ. }
      - repeat: [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w]
        fields:
          - { id: "13{n}2", as: "revenue{n}", name: "Revenue code of line {n}", width: 4, codes: { "001": The claim's totals, "0001": The claim's totals }, codeSet: ub92-revenue, in: lines.revenue, means: line.revenueCode }
          - { id: "13{n}6", name: "Rate or HCPCS code of line {n}", width: 9, justify: any, pattern: "[0-9]{1,9}|[0-9A-Z]{5}([0-9A-Z]{2}){0,2}", shape: "blanks, a daily rate in cents with no point, or a HCPCS code", note: "Not yet collected: leave it blank. Zeros or a real value also pass." }
          - { id: "13{n}7", name: "Service date of line {n}", type: date, format: MMDDYYYY, width: 8, also: "00000000", means: line.date, note: "Not yet collected: leave it blank. Zeros or a real date also pass." }
          - { id: "13{n}3", as: "units{n}", name: "Units of line {n}", type: integer, width: 7, fill: zero, blank: "0000000", in: lines.units, means: line.units }
          - { id: "13{n}4", as: "charge{n}", like: amount, name: "Charge of line {n}", in: lines.charge, means: line.charge }
          - { id: "13{n}5", as: "uncovered{n}", like: amount, name: "Non-covered charge of line {n}", in: lines.uncovered }
      - { id: 14b1, as: payerCode, like: payerCode, name: Primary payer's type, required: empty(payerNumber) || present(payerName), condition: "when the payer is named, or field 17 is blank", means: payer.primary }
      - { id: 14b1-name, as: payerName, like: payerName, name: Primary payer's name, required: empty(payerNumber) && valid(payerCode), condition: when field 17 is blank, means: payer.name }
      - { id: 14b2, as: payerCode2, like: payerCode, name: Secondary payer's type, required: present(payerName2), condition: when the payer is named, means: payer.secondary }
      - { id: 14b2-name, as: payerName2, like: payerName, name: Secondary payer's name }
      - { id: 14b3, like: payerCode, name: Third payer's type, required: present(payerName3), condition: when the payer is named, means: payer.tertiary }
      - { id: 14b3-name, as: payerName3, like: payerName, name: Third payer's name }
      - { id: 14f1, like: amount, name: Amount already paid by the primary payer }
      - { id: 14f2, like: amount, name: Amount already paid by the secondary payer }
      - { id: 14f3, like: amount, name: Amount already paid by the third payer }
      - { id: 14f4, like: amount, name: Amount already paid by the patient }
      - { id: 14g1, like: estimate, name: Amount expected from the primary payer }
      - { id: 14g2, like: estimate, name: Amount expected from the secondary payer }
      - { id: 14g3, like: estimate, name: Amount expected from the third payer }
      - { id: 14g4, like: estimate, name: Amount expected from the patient }
      - { id: 17, as: payerNumber, name: Primary payer's NAIC number, width: 7, codeSet: pa-payer, note: Blank if it is unknown. Field 14b1 must then be filled in. }
      - { id: 18, like: zip, name: Facility's ZIP code, sample: 17101 }
      - repeat: [a, b, c]
        fields:
          - { id: "19{n}", as: "group{n}", name: "Group number with payer {n}", width: 17, note: Write self if the patient pays. }
      - { id: 20, as: status, name: Discharge status, width: 2, codes: [$ub92DischargeStatus, $otherStatus], required: true, means: visit.dischargeStatus }
      - { id: 21a, name: Provider quality, width: 1, type: unread, note: The manual gives no values. }
      - { id: 21b, name: Provider service effectiveness, width: 1, type: unread, note: The manual gives no values. }
      - id: 21c
        as: infection
        name: Infection caught in hospital
        width: 1
        codes: { 1: Urinary tract, 2: Surgical wound, 3: Respiratory tract, 4: Intravenous, 5: Several kinds, 6: Undetermined, 7: Other, 8: None, 9: Not known }
        ruling: Field 21c lists codes but is to be blank until further notice. We take either.
      - { id: 21d, name: Days since the last admission, type: integer, width: 2, blank: "00", ruling: Field 21d is for a readmission within 30 days but is to be zeros until further notice. We take either. }
      - { id: 22, as: billType, name: Type of bill, type: digits, width: 3, length: 3, blank: "000", required: true, means: visit.billType }
      - { id: 23, as: controlNumber, name: Patient control number, width: 20, justify: any, required: true, means: visit.accountNumber, note: The billing account number., ruling: 'Field 23 is right-justified in its description and left-justified in "Tape Format". We take either.' }
      - { id: 24, as: drg, name: DRG, width: 3, justify: right, codeSet: ms-drg, blank: "000", means: visit.drg, note: "From the Medicare grouper in force, with leading zeros. 000 if it is unknown." }
      - { id: 25, as: method, name: Procedure coding method, width: 1, codes: { 4: CPT, 5: HCPCS, 9: ICD-9-CM }, blank: 0, required: "procedures.exists(x, present(x.code))", condition: when the claim has a procedure }
      - { id: 26, as: admissionType, name: Type of admission, width: 1, codes: ub92AdmissionType, means: visit.admissionType, ruling: 'Only "Tape Format" lists 9, here and in field 27. We take it. Reserved codes are errors.' }
      - { id: 27, as: admissionSource, name: Source of admission, width: 1, codes: ub92AdmissionSource, means: visit.admissionSource }
      - repeat: [a, b, c]
        fields:
          - { id: "28{n}", as: "relationship{n}", name: "Patient's relationship to the insured with payer {n}", type: digits, width: 2, justify: right, blank: "00", means: patient.relationship }
      - repeat: [a, b, c]
        fields:
          - { id: "29{n}", as: "member{n}", name: "Insured's number with payer {n}", width: 19, means: subscriber.id, note: Write self if the patient pays. }
      - repeat: [a, b, c]
        fields:
          - { id: "32{n}", as: "employer{n}", name: "Employer for payer {n}", width: 24, identifies: true, note: Write unknown if it is unknown. }
      - repeat: [a, b, c]
        fields:
          - { id: "34{n}", as: "employment{n}", name: "Employment status for payer {n}", width: 1, codes: ub92Employment, blank: 0 }
      - { id: 35a, as: hispanic, name: Hispanic or Latino origin, width: 1, codes: { 1: Hispanic, 2: Not Hispanic }, means: patient.ethnicity }
      - { id: 35b, as: race, name: Race, width: 1, codes: { W: White, B: Black, A: Asian or Pacific Islander, I: Native American or Alaska Native, N: Other, U: Not known, O: Not known }, means: patient.race, ruling: 'Unknown is U in field 35b and O in "Tape Format". We take both.' }
      - { id: 10, name: Facility's identifier, width: 8, codeSet: pa-facility, required: true, means: facility.id }
      - { id: 39, name: Federal tax number, width: 10, pattern: "[0-9]{2}-[0-9]{7}", shape: "9 digits with a hyphen after the second, such as 12-3456789", sample: 00-1234567 }
      - { id: 21e, name: Reserved space, width: 532, type: empty, category: warning, hideValue: true }
  trailer:
    name: Trailer record
    match: { at: 2300, is: T }
    fields:
      - { id: T1, name: Number of claim records, type: integer, width: 10, required: true, equals: sum(size(page)), note: Counts every page but not the header or trailer., rules: { equals: { message: "The trailer counts {value} records, but there are {expected} between the header and the trailer. Correct the count, or look for lost or added records." } } }
      - { id: T2, name: Number of claims, type: integer, width: 10, required: true, equals: count(), note: A claim of several pages counts once., ruling: '"Trailer Record Manual" counts claims and "Tape Format" patients. We count claims.' }
      - id: T4
        name: Total dollars
        type: money
        width: 12
        fill: zero
        required: true
        equals: sum(claimTotal)
        rules: { equals: { message: "The trailer's total is {value}, but the claims' line 23 charges add up to {dollars(expected)}. Correct the total, or look for lost or added claims." } }
        ruling: '"Trailer Record Manual" starts the filler inside this field and does not say what is added. We read 12 digits, and add the claims'' line 23 charges.'
      - { id: T5, name: Record type, at: 2300, width: 1, type: unread }

change:
  13k2: { ruling: "The manual places this field at 730 to 732. It has 4 bytes and nothing else takes byte 729, so we read 729 to 732." }
  13f7: { ruling: '"Service Date" places this field on top of the rate. We follow "Tape Format".' }
  13g7: { ruling: '"Service Date" places this field on top of the rate. We follow "Tape Format".' }
  13w2: { note: "Line w is line 23. It holds 001 and the totals, unless the claim goes on to another page." }
  13w4: { means: charge.total }
