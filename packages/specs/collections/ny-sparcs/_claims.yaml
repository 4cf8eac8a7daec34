# The fields that both file types share. Each spec defines, under `let`, which claims they apply to:
# isFull (all but clinic visits), takesVitals, takesUnits, takesAttending, takesOperating and takesOtherPhysician.
include: [_format, common/_clinical]
version: "2011"
recordKey: CLM01
recordDate: THROUGH
pass:
  summary: Any error fails the file. The guide sets no error rate, and accepts or rejects each claim by itself.
  fromGuide: false
totals:
  Total charges in dollars: sum(CLM02) / 100
notes:
  - The patient is the person in loop 2010CA where loop 2000C is present, and otherwise the one in loop 2010BA.
  - The license qualifier is 0B, with a zero. Attending Provider Qualifier prints a letter O, but its examples do not.
  - Claim Filing Indicator Code for Other Subscriber says that loop 2320 is required for dependents. We read that as a stray note, and do not require it.

codeSets:
  ny-patient-status: { label: SPARCS patient status, pattern: "[0-9]{2}", shape: 2 digits, samples: ["01", "02", "03", "06"] }
  ny-reimbursement: { label: SPARCS expected reimbursement, pattern: "[0-9]{2}", shape: 2 digits, samples: ["01", "03", "04", "06"] }
  ny-payment-typology: { label: source of payment typology, pattern: "[0-9]{1,5}", shape: 1 to 5 digits, samples: [121, 22, 511, 81] }
  ny-race-ethnicity: { label: SPARCS race or ethnicity, pattern: '[RE][0-9]+(\.[0-9]+)*', shape: "R or E and digits, such as R5 or E1.01", samples: [R5, R3, E2] }
  ny-license: { label: New York professional license, pattern: "[0-9]{8}", shape: "8 digits, 2 for the kind of license and 6 for its number", samples: ["00999001", "60999002"] }
  ny-injury-exception: { label: SPARCS injury without a cause, pattern: "[89][0-9]{2,4}", shape: an ICD-9-CM code from 800 to 999, samples: [9952] }

codeLists:
  memberQualifier: { MI: Member number, II: National health identifier }
  singleDate: { D8: One date }
  anesthesia: { 00: None, 10: Local, 20: General, 30: Regional, 40: Other }
  filingIndicator:
    09: Self-pay
    11: Other non-federal program
    12: Preferred provider organization
    13: Point of service plan
    14: Exclusive provider organization
    15: Indemnity insurance
    16: Medicare HMO
    17: Dental maintenance organization
    AM: Car insurance
    BL: Blue Cross or Blue Shield
    CH: CHAMPUS
    CI: Commercial insurer
    DS: Disability
    FI: Federal employees' program
    HM: HMO
    LM: Liability insurance
    MA: Medicare Part A
    MB: Medicare Part B
    MC: Medicaid
    OF: Other federal program, or Medicare Part D
    TV: Title V
    VA: Veterans Affairs
    WC: Workers' compensation
    ZZ: Not known

types:
  dollars: { type: money, point: optional, sign: none }
  localNumber: { pattern: "0*[1-9A-Z][0-9A-Z]*", shape: "capital letters and digits only, and not all zeros" }
  clockTime:
    checks:
      - { id: hour, when: isFull, require: "value.matches(r'^([01][0-9]|2[0-3]|99)')", title: "{name} has no valid hour", message: "{name} is {value}, which does not start with an hour from 00 to 23.", fix: Send the time as HHMM on the 24-hour clock., example: "2500" }
      - { id: unknown-hour, category: warning, when: isFull, require: "!value.startsWith('99')", title: "{name} is not known", message: "{name} is {value}. The guide gives 99 as an hour for clinic visits only.", fix: Send the real time if it was recorded., example: "9999" }
  noteCode: { of: NTE02, justify: any }
  vitalSign:
    like: noteCode
    width: 3
    required: present(NTE02) && takesVitals && DIAG1.startsWith('410')
    rules: { missing: { why: "It is needed when the principal diagnosis is a heart attack (410). Send 888 if it is not in the chart, or 999 if it could not be taken." } }
    note: Three digits, with leading zeros. 888 means not in the chart, and 999 that it could not be taken.
    checks:
      - { id: format, when: takesVitals, require: "value.matches(r'^[0-9]{3}$')", title: "{name} is not 3 digits", message: "{name} is {value}, but must be 3 digits.", fix: "Add leading zeros, as in 072, and check the spacing of the note.", example: "72" }
  typology: { of: NTE02, width: 5, blank: "00000", codeSet: ny-payment-typology }
  laterTypology: { like: typology, ruling: "Source of Payment Typology II and III are optional, yet must be entered. Spaces or 00000, as in their examples, mean that there is no such payer." }

let:
  isDependent: present(PATIENT_HL)
  stay: "ADMIT <= THROUGH ? max(THROUGH - ADMIT, 1) : number('')"
  isInsured: SBR09 in ['12', '16', 'BL', 'CI', 'HM', 'MA', 'MB', 'MC']
  otherIsInsured: OTHER_SBR09 in ['12', '16', 'BL', 'CI', 'HM', 'MA', 'MB', 'MC']

rows:
  claim:
    name: Claim
    path: "2300"
    fields:
      - { id: CLAIM_FACILITY, name: Facility of the claim, path: 2010AA/REF(1J)02, equals: FACILITY, note: The facility identifier under which the claim stands. }
      - { id: SBR01, name: Payer's rank, path: 2000B/SBR01, required: true, codes: { P: Primary } }
      - { id: SBR02, name: Subscriber's relationship to the patient, path: 2000B/SBR02, required: "!isDependent", rules: { missing: { why: "Send 18 when the subscriber is the patient. For anyone else, add loop 2000C." } } }
      - { id: SBR09, name: Claim filing indicator, path: 2000B/SBR09, required: true, codes: filingIndicator, note: The kind of primary payer. }
      - { id: MEMBER_QUAL, name: Subscriber's id qualifier, path: 2010BA/NM108, codes: memberQualifier }
      - { id: PAYER_QUAL, name: Payer id qualifier, path: 2010BB/NM108, required: true, codes: { PI: Payer id, XV: CMS plan id }, ruling: "Payer Identification Code Qualifier is required even where the id is blank, as for self-pay." }
      - id: PAYER
        name: Payer id
        path: 2010BB/NM109
        max: 8
        required: isInsured
        rules: { missing: { why: "It is needed when the claim filing indicator is 12, 16, BL, CI, HM, MA, MB or MC." } }
        means: payer.primary
        ruling: Claim Filing Indicator Code puts HM in two rows of its table. We follow the row that requires an id, as Payer Identification Number does.
      - { id: PAYER_EXTRA, name: Payer's second id, path: 2010BB/REF(2U|NF)02, max: 8 }
      - { id: PATIENT_HL, name: Number of the patient level, path: 2000C/HL01, type: unread, note: Loop 2000C is sent only when the patient is not the subscriber. }
      - { id: PAT01, name: Patient's relationship to the subscriber, path: 2000C/PAT01, type: unread, means: patient.relationship }
      - { id: PATIENT_TYPE, name: Patient's entity type, path: person/NM102, required: true, codes: individual }
      - { id: LAST_NAME, name: Patient's last name, path: person/NM103, type: unread, means: patient.lastName, sample: MASKED, note: Not collected. Mask it. }
      - { id: FIRST_NAME, name: Patient's first name, path: person/NM104, type: unread, means: patient.firstName, sample: MASKED, note: Not collected. Mask it. }
      - { id: N301, name: Street address, path: person/N301, required: true, max: 18, means: patient.street, note: Send HOMELESS for a patient with no home. }
      - { id: N401, name: City, path: person/N401, required: true, max: 15, means: patient.city, note: Send HOMELESS for a patient with no home. }
      - { id: N402, name: State, path: person/N402, required: true, codeSet: state, codes: [AB, BC, MB, NB, NL, NS, NT, NU, "ON", PE, QC, SK, YT, 99, XX], shape: "a US state or territory, a Canadian province, 99 (homeless or unknown) or XX (another country)", means: patient.state }
      - { id: N403, name: ZIP code, path: person/N403, required: true, pattern: "[0-9]{5}([0-9]{4})?|XXXXX|YYYYY|([A-Z][0-9]){3}[0-9A-Z]{0,3}", shape: "5 or 9 digits, a Canadian postal code without a space, XXXXX (unknown) or YYYYY (another country)", means: patient.zip }
      - { id: N405, name: County qualifier, path: person/N405, required: present(N406), codes: { CO: County } }
      - { id: N406, name: County, path: person/N406, required: true, codes: [01..62, 88, 99], shape: "01 to 62, 88 (outside New York) or 99 (homeless)", means: patient.county }
      - { id: DMG01, name: Birth date format, path: person/DMG01, required: present(DMG02), codes: singleDate }
      - { id: DMG02, name: Birth date, path: person/DMG02, required: true, type: date, means: patient.birthDate }
      - { id: DMG03, name: Sex, path: person/DMG03, required: true, codes: { F: Female, M: Male, U: Unknown }, means: patient.sex }
      - { id: DMG05, name: Race and ethnicity, path: person/DMG05, required: isFull, rules: { missing: { why: "Only a clinic visit may leave them out. Send them as in :RET:R5^:RET:E2." } }, note: "Up to 10 codes, as in :RET:R5^:RET:E2." }
      - id: UPI
        name: Unique personal identifier
        path: person/REF(ABB)02
        required: true
        pattern: "[A-Z]{6}[0-9]{4}"
        shape: 6 capital letters, then 4 digits
        rules: { missing: { why: Send it in a REF*ABB segment. } }
        identifies: true
        hideValue: true
        note: The first two and last two letters of the last name, the first two of the first name, and the last four digits of the Social Security number (0000 if there is none). Repeat letters of a short name.
      - { id: CLM01, name: Patient control number, path: CLM01, like: localNumber, required: true, max: 20, means: visit.accountNumber }
      - { id: CLM02, name: Total charge, path: CLM02, like: dollars, point: required, most: 9999999.99, max: 12, required: true, means: charge.total, note: "Dollars and cents, with the decimal point." }
      - { id: CLM05-1, as: facilityType, name: Facility type, path: CLM05-1, required: true, means: visit.billType, ruling: "Identifying Data Types sorts claims by the second digit, which leaves 85 unplaced. We take 11 and 12 as inpatient, and the rest as outpatient." }
      - { id: CLM05-2, as: facilityQualifier, name: Facility type qualifier, path: CLM05-2, required: true, codes: { A: Uniform bill type } }
      - { id: CLM05-3, as: transactionType, means: visit.billFrequency, name: Claim transaction type, path: CLM05-3, required: true, codes: { 1: New claim, 7: Replaces an earlier claim, 8: Voids an earlier claim }, sample: "1" }
      - id: DISCHARGE_FORMAT
        name: Discharge time format
        path: DTP(096)02
        required: isFull && present(DISCHARGE_TIME)
        checks: [{ id: code, when: isFull, require: value == 'TM', title: Wrong discharge time format, message: "{name} is {value}, but must be TM.", fix: Send TM., example: DT }]
      - { id: DISCHARGE_TIME, name: Discharge hour, path: DTP(096)03, like: clockTime, required: isFull, rules: { missing: { why: Send it in a DTP*096 segment. Only a clinic visit may leave it out. } }, means: visit.dischargeHour, ruling: "Discharge Hour has a length of 2, but is sent as HHMM. Only the hour is checked." }
      - { id: STATEMENT_FORMAT, name: Statement dates format, path: DTP(434)02, required: present(STATEMENT), codes: { RD8: Range of dates } }
      - { id: STATEMENT, name: Statement period, path: DTP(434)03, required: true, pattern: "[0-9]{8}-[0-9]{8}", shape: "two dates, as CCYYMMDD-CCYYMMDD" }
      - { id: FROM, name: Statement from date, of: STATEMENT, split: "-", at: 1, type: date, means: visit.fromDate }
      - { id: THROUGH, name: Statement through date, of: STATEMENT, split: "-", at: 2, type: date, means: visit.dischargeDate, note: The day of discharge. Codes are judged by this date. }
      - { id: ADMISSION_FORMAT, name: Admission date format, path: DTP(435)02, required: present(ADMISSION), codes: { DT: Date and time } }
      - id: ADMISSION
        name: Admission date and time
        path: DTP(435)03
        required: true
        pattern: "[0-9]{8}.*"
        shape: a date and time, as CCYYMMDDHHMM
        note: For an outpatient, when care began. A clinic visit has 9999 as its time.
        checks: [{ id: time, when: isFull, require: size(value) == 12, title: Admission without a whole time, message: "{name} is {value}, but must have 12 digits.", fix: Send it as CCYYMMDDHHMM., example: { ADMIT_TIME: "08" } }]
      - { id: ADMIT, name: Admission date, of: ADMISSION, at: 1, width: 8, type: date, means: visit.admissionDate }
      - { id: ADMIT_TIME, name: Admission hour, of: ADMISSION, at: 9, like: clockTime, means: visit.admissionHour }
      - { id: CL103, name: Patient status, path: CL103, required: isFull, codeSet: [{ set: ny-patient-status, when: isFull }], rules: { missing: { why: Only a clinic visit may leave it out. } }, means: visit.dischargeStatus }
      - { id: MRN, name: Medical record number, path: REF(EA)02, like: localNumber, required: true, max: 17, means: patient.recordNumber }
      - { id: NTE02, name: SPARCS note, path: NTE(UPI)02, required: true, rules: { missing: { why: Send it in an NTE*UPI segment. } }, note: "Each value has a fixed place, so keep every space, even at the start.", ruling: The examples of the note have lost their spaces. We follow the tables of positions. }
      - { id: REIMBURSEMENT1, name: Expected principal reimbursement, like: noteCode, at: 1, width: 2, required: isFull && present(NTE02), codeSet: [{ set: ny-reimbursement, when: isFull }], rules: { missing: { why: It belongs in positions 1 and 2 of the note. } } }
      - { id: ANESTHESIA, name: Method of anesthesia, like: noteCode, width: 2, note: "00 none, 10 local, 20 general, 30 regional, 40 other. Of several, report the first of general, regional, other and local." }
      - { id: HEART_RATE, name: Heart rate on arrival, like: vitalSign }
      - { id: SYSTOLIC, name: Systolic blood pressure on arrival, like: vitalSign }
      - { id: DIASTOLIC, name: Diastolic blood pressure on arrival, like: vitalSign }
      - { id: TYPOLOGY1, name: Source of payment typology I, like: typology, required: present(NTE02), rules: { missing: { why: Check the spacing of the note. } }, note: "The payer of most of the bill. Start at the left, and fill with spaces." }
      - { id: TYPOLOGY2, name: Source of payment typology II, like: laterTypology }
      - { id: TYPOLOGY3, name: Source of payment typology III, like: laterTypology }
      - { id: DIAG1_QUAL, name: Principal diagnosis qualifier, path: HI*(ABK|BK)-1, in: qualifiers.code, note: "BK for ICD-9-CM, ABK for ICD-10-CM." }
      - id: DIAG1
        name: Principal diagnosis
        path: HI*(ABK|BK)-2
        required: true
        codeSet: [{ set: icd9cm, when: DIAG1_QUAL == 'BK' }, { set: icd10cm, when: DIAG1_QUAL == 'ABK' }]
        means: diagnosis.principal
        in: [diagnoses.code, findings.code]
        ruling: Principal Diagnosis Code allows 6 characters, too few for ICD-10-CM. We allow 7 in every diagnosis.
      - { id: ATTENDING, name: Attending provider's license, path: 2310A/REF(0B)02, required: takesAttending, codeSet: [{ set: ny-license, when: takesAttending }], rules: { missing: { why: Send it in a REF*0B segment after NM1*71. Only ambulatory surgery may leave it out. } }, means: provider.attending }
      - { id: OPERATING, name: Operating physician's license, path: 2310B/REF(0B)02, codeSet: [{ set: ny-license, when: takesOperating }], means: provider.operating }
      - id: OTHER_PHYSICIAN_TYPE
        name: Other physician's entity type
        path: 2310C/NM102
        checks: [{ id: code, when: takesOtherPhysician, require: value == '1', title: Other physician is not a person, message: "{name} is {value}, but must be 1 (a person).", fix: Send 1., example: "2" }]
      - { id: OTHER_PHYSICIAN, name: Other physician's license, path: 2310C/REF(0B)02, codeSet: [{ set: ny-license, when: takesOtherPhysician }], means: provider.other }
  race:
    name: Race or ethnicity
    path: person/DMG05^*
    fields:
      - { id: DMG05-2, as: raceQualifier, name: Race or ethnicity qualifier, path: DMG05-2, required: true, codes: { RET: Race or ethnicity }, ruling: "The examples under Patient Race disagree. We follow the words of Patient Race/Ethnicity Qualifier, so each code is written as in :RET:R5." }
      - { id: DMG05-3, as: raceCode, name: Race or ethnicity code, path: DMG05-3, required: true, max: 9, codeSet: ny-race-ethnicity, means: patient.race, note: "A race starts with R, and an ethnicity with E." }
  diagnosis:
    name: Other diagnosis
    path: HI*(ABF|BF)
    fields:
      - { id: DIAG_QUAL, name: Other diagnosis qualifier, path: HI*-1, in: qualifiers.code, note: "BF for ICD-9-CM, ABF for ICD-10-CM." }
      - { id: DIAG, name: Other diagnosis, path: HI*-2, required: true, codeSet: [{ set: icd9cm, when: DIAG_QUAL == 'BF' }, { set: icd10cm, when: DIAG_QUAL == 'ABF' }], means: diagnosis.other, in: [diagnoses.code, findings.code] }
  cause:
    name: External cause or place of injury
    path: HI*(ABN|BN)
    fields:
      - { id: CAUSE_QUAL, name: External cause qualifier, path: HI*-1, in: qualifiers.code, note: "BN for ICD-9-CM, ABN for ICD-10-CM." }
      - { id: CAUSE, name: External cause or place of injury, path: HI*-2, required: isFull, codeSet: [{ set: icd9cm, when: isFull && CAUSE_QUAL == 'BN' }, { set: icd10cm, when: isFull && CAUSE_QUAL == 'ABN' }], means: diagnosis.cause }
  occurrence:
    name: Occurrence
    path: HI*(BH)
    fields:
      - id: OCCURRENCE
        name: Occurrence code
        path: HI*-2
        codes: { 01: Accident with medical coverage, 02: No-fault accident, 03: Accident with a liable party, 04: Accident at work, 05: Accident without coverage, 06: Crime }
      - { id: OCCURRENCE_FORMAT, name: Occurrence date format, path: HI*-3, codes: singleDate }
      - { id: OCCURRENCE_DATE, name: Occurrence date, path: HI*-4, type: date }
  amount:
    name: Value code
    path: HI*(BE)
    fields:
      - { id: VALUE_CODE, name: Value code, path: HI*-2, required: present(VALUE_AMOUNT) }
      - id: VALUE_AMOUNT
        name: Value code amount
        path: HI*-5
        type: decimal
        point: optional
        scale: 2
        max: 9
        least: 0.01
        required: present(VALUE_CODE)
        checks: [{ id: zero-fill, category: warning, require: "!text(value).matches(r'^0[0-9]')", title: Amount filled with zeros, message: "{name} starts with a needless zero.", fix: Remove the leading zeros., example: "06.00" }]
  condition:
    name: Condition
    path: HI*(BG)
    fields:
      - { id: CONDITION, name: Condition code, path: HI*-2 }
  entry:
    name: Any entry of an HI segment
    path: HI*
    fields:
      - { id: HI_QUAL, name: Code list qualifier, path: HI*-1, codes: [BK, ABK, BJ, ABJ, PR, APR, BN, ABN, BF, ABF, BR, BBR, BQ, BBQ, BI, BH, BE, BG, DR, TC, CAH], note: "DR, TC and CAH belong to bills. They are allowed and ignored." }
      - { id: HI_FIRST, name: First qualifier of the segment, path: HI01-1, type: unread }
  otherPayer:
    name: Other payer
    path: "2320"
    fields:
      - { id: OTHER_SBR09, name: Other payer's claim filing indicator, path: SBR09, codes: filingIndicator }
      - { id: OTHER_PAYER_QUAL, name: Other payer's id qualifier, path: 2330B/NM108, codes: { PI: Payer id } }
      - id: OTHER_PAYER
        name: Other payer's id
        path: 2330B/NM109
        max: 8
        required: otherIsInsured
        rules: { missing: { why: "It is needed when this payer's claim filing indicator is 12, 16, BL, CI, HM, MA, MB or MC." } }
        means: payer.secondary
        ruling: Other Payer Identification Number says that it should be sent for these payers, and Claim Filing Indicator Code for Other Subscriber that it must. We require it.
      - { id: OTHER_PAYER_EXTRA, name: Other payer's second id, path: 2330B/REF(2U|NF)02, max: 8 }
  line:
    name: Service line
    path: "2400"
    fields:
      - { id: LX01, name: Service line number, path: LX01, required: true, type: integer, least: 1, most: 999, sample: "{row}" }
      - { id: SV201, name: Revenue code, path: SV201, required: true, codeSet: revenue, also: "0001", means: line.revenueCode }
      - { id: SV203, name: Line charge, path: SV203, like: dollars, max: 18, required: true, means: line.charge }
      - id: SV204
        name: Unit of measure
        path: SV204
        required: takesUnits
        rules: { missing: { why: Stays and clinic visits need DA (days) or UN (units). } }
        checks: [{ id: code, when: takesUnits, require: "value in ['DA', 'UN']", title: Wrong unit of measure, message: "{name} is {value}.", fix: Send DA for days or UN for units., example: { line: [{ SV201: "0510", SV204: MJ }] } }]
      - id: SV205
        name: Service units
        path: SV205
        required: takesUnits
        rules: { missing: { why: Stays and clinic visits need a count on every line. } }
        means: line.units
        checks: [{ id: range, when: takesUnits, require: "value.matches(r'^[0-9]{1,4}([.]0+)?$') && number(value) > 0", title: Service units out of range, message: "The count of service units is {value}, but must be a whole number from 1 to 9999.", fix: Enter the number of days or units., example: { line: [{ SV201: "0510", SV205: "0" }] } }]
      - { id: SV207, name: Non-covered charge, path: SV207, like: dollars, max: 10, required: true, sample: "0.00", rules: { missing: { why: Send 0.00 if the whole charge is covered. } } }
