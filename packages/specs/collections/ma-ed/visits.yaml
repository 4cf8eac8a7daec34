include: [common/_clinical, _tables]
fileType: visits
version: "2025"
title: Emergency department visits
noun: [visit, visits]
format: { kind: delimited, delimiter: "*", encoding: [ascii, utf-8, latin-1], lineEnds: [crlf, cr], forbid: [open-last-line, padding] }
order: r10 <r20 r25 r50+ r55+ r60+>+ r94+ r95
recordKey: billingNumber
recordDate: orElse(dischargeDate, registrationDate)
totals: { Dollars charged: sum(charges) / 100 }
notes:
  - '"Data File Format" ends every record, the last one too, with a carriage return. A line feed may follow it.'
  - '"Data Quality Standards" rejects a file for 50 rejected "records" in a row. We count visits, since only they are rejected.'
  - An A error in record type 94 belongs to no visit and is not among the grounds in "Data Quality Standards". It is reported and does not fail the file.
  - A repeated field with no error type takes that of the first of its kind. Any other field with none, or with type W, gives only warnings.
pass:
  summary: >-
    A visit is rejected for one A error or two B errors. The file fails if 1% or more of its visits are rejected, or 50 in a row,
    if record type 10 or 95 has an A error, or if a record type is missing or out of order.
  categories:
    A: { effect: reject, weight: 2, label: One rejects the visit }
    B: { effect: reject, weight: 1, label: Two reject the visit }
  reject: { weight: 2, percent: 1, inARow: 50 }
  fields: A
  edits: A
let:
  unseen: departureStatus in ['6', 'P']
  leftEarly: departureStatus in ['4', '6', 'P']
  medicaid: primaryPayerType in ['4', 'H'] || secondaryPayerType in ['4', 'H']
  domestic: country == 'US'
  foreign: valid(country) && country != 'US'

types:
  money: { scale: 0, sign: none, max: 10, note: "Whole dollars, with no point or sign." }
  recordType: { name: Record type, type: unread }
  hospital: { codes: hospitals, note: The ID that the agency assigned. It has no leading zeros. }
  ssn:
    pattern: "(?!000|666|9)[0-9]{3}(?!00)[0-9]{2}(?!0000)[0-9]{4}"
    shape: the 9 digits of a number that could have been issued
    note: 000000001 if it is unknown.
    also: "000000001"
    identifies: true
  sameRecordNumber: { name: Medical record number, max: 25, required: true, equals: recordNumber, identifies: true, note: The same as in the visit's type 20 record. }
  sequence: { name: Sequence, type: digits, length: 2, required: true, note: "01 on the visit's first record of this type, then 02 and so on.", sample: "01" }
  source:
    codes: visitSource
    category: B
    ruling: '"Data Code Tables" has an untitled table of newborn codes A to D and Z. We take them as sources of visit.'
  paymentSource: { max: 3, codes: { 159: None }, codeSet: ma-payment-source, required: true }
  payerType: { max: 1, codeSet: ma-payer-type, required: true }
  license: { max: 25, codes: unlicensed, codeSet: ma-medical-license, note: "The state medical license number, or one of the words listed." }
  npi: { codeSet: npi, required: true, category: B, sample: "{npi()}" }
  diagnosis: { max: 7, codeSet: icd10cm }
  onArrival: { codes: onArrival, category: B }
  procedure:
    max: 7
    codeSet: [{ set: icd10pcs, when: procedureCodeType != '4' }, { set: cpt, when: procedureCodeType != '0' }]
    in: procedures.code
    note: In the coding system that field 27 of the type 20 record names.
    rules: { format: { message: "This is not a procedure code of the system that field 27 of the type 20 record names (0 for ICD-10-PCS, 4 for CPT). Check both, and leave out any decimal point." } }
  afterGap: { rules: { forbidden: { message: This code comes after an empty place in its record. Move the codes up so that there is no gap. } } }
  service: { max: 5, codes: { DRUGS: Drugs with no HCPCS code, SPPLY: Supplies with no HCPCS code }, codeSet: [cpt, hcpcs, cdt], category: B, in: lines.code, means: line.procedure }
  serviceCharge: { type: money, category: warning, in: lines.charge, means: line.charge }
  endFlag: { codes: { Y: The last one } }
  temporary: { required: foreign, condition: when the patient lives outside the US, category: warning }
  race: { codes: [$race, $noAnswer], category: B }
  ethnicity:
    codes: [$ethnicity, $noAnswer]
    codeSet: [ethnicity, race]
    category: B
    ruling: '"Patient Ethnicity" allows the whole CDC code set, which holds races as well as ethnicities.'
  afterRace: { forbidden: empty(race1), rules: { forbidden: { message: "Race 1 is empty, so this must be too. Fill in race 1 first." } } }
  afterEthnicity: { forbidden: empty(ethnicity1), rules: { forbidden: { message: "Ethnicity 1 is empty, so this must be too. Fill in ethnicity 1 first." } } }
  siteBeds: { type: integer, max: 4, category: reported }
  siteVisits: { type: integer, max: 7, category: reported }

fileName:
  pattern: "ED_{nameHospital}_{nameYear}_{nameQuarter}{nameMode}.txt"
  fields:
    - { id: nameHospital, name: Organization ID, pattern: "[1-9][0-9]{0,6}", shape: up to 7 digits with no leading zero, required: true, equals: hospital, category: fatal, means: file.submitter }
    - { id: nameYear, name: Fiscal year, type: integer, length: 4, required: true, equals: "year(addMonths(periodStart, 3))", rules: { equals: { message: "The file's name says {value}, but the type 10 record is for fiscal year {expected}. A fiscal year starts on 1 October of the year before." } }, category: fatal, means: file.year }
    - { id: nameQuarter, name: Fiscal quarter, type: integer, length: 1, least: 1, most: 4, required: true, equals: "(month(addMonths(periodStart, 3)) + 2) / 3", rules: { equals: { message: "The file's name says quarter {value}, but the type 10 record is for fiscal quarter {expected}. Quarter 1 is October to December." } }, category: fatal, means: file.quarter, note: 1 is October to December. }
    - { id: nameMode, name: Test mark, codes: { _TEST: A test file }, category: fatal, means: file.mode }

rows:
  r10:
    name: Provider
    match: 10
    fields:
      - { id: type10, like: recordType }
      - { id: hospital, like: hospital, name: Hospital's organization ID, required: true, equals: submitter, category: fatal, means: file.submitter }
      - { id: hospitalName, name: Hospital's name, max: 100, required: true, category: fatal, sample: SAMPLE VALLEY HOSPITAL }
      - { id: hospitalStreet, name: Hospital's street address, max: 100, category: warning, sample: 1 EXAMPLE WAY }
      - { id: hospitalCity, name: Hospital's city, max: 15, category: warning, sample: SAMPLEVILLE }
      - { id: hospitalState, name: Hospital's state, max: 2, category: warning, sample: MA }
      - { id: hospitalZip, name: Hospital's ZIP code, type: digits, max: 9, category: warning, sample: "01854" }
      - { id: periodStart, name: First day of the quarter, type: date, pattern: "[0-9]{4}(01|04|07|10)01", shape: the first day of a quarter, rules: { format: { message: "The period must start on 1 January, April, July or October. Write that day as YYYYMMDD." } }, required: true, equals: period.start, category: fatal, means: file.periodStart }
      - { id: periodEnd, name: Last day of the quarter, type: date, pattern: "[0-9]{4}(0331|0630|0930|1231)", shape: the last day of a quarter, rules: { format: { message: "The period must end on the last day of March, June, September or December. Write that day as YYYYMMDD." }, equals: { message: "The period runs from {periodStart} to {value}, which is not one quarter. Correct whichever date is wrong." } }, required: true, equals: "addMonths(periodStart, 3) - 1", category: fatal, means: file.periodEnd }
      - id: processingDate
        name: Date the file was made
        type: date
        required: true
        category: fatal
        means: file.created
        sample: "{min(today, period.end + 20)}"
        checks:
          - { id: future, title: The file is dated in the future, require: value <= today, message: "The file is dated {value}, but was received on {today}.", fix: Give the day on which the file was made., example: "{today + 1}" }
      - { id: fileReference, name: Your own number for the file, max: 7, category: warning }
  r20:
    name: Visit
    match: 20
    fields:
      - { id: type20, like: recordType }
      - { id: site, like: hospital, name: Site's organization ID, means: facility.id, note: Needed when the file covers more than one site., sample: "{submitter}" }
      # Besides "unknown", samples use two numbers that the Social Security Administration has voided.
      - { id: ssn, like: ssn, name: Patient's Social Security number, required: true, means: patient.ssn, sample: ["000000001", "078051120", "219099999"] }
      - { id: recordNumber, name: Medical record number, max: 25, required: true, means: patient.recordNumber }
      - { id: billingNumber, name: Billing number, max: 25, required: true, means: visit.accountNumber }
      - id: motherSsn
        like: ssn
        name: Mother's Social Security number
        required: between(registrationDate, birthDate, addMonths(birthDate, 12))
        condition: for an infant, up to the first birthday
        category: B
        ruling: '"Record Type 20" says one year old or less. We read that as up to and including the first birthday, on the day of registration.'
      - id: medicaidId
        name: MassHealth ID
        pattern: "[1-9][0-9]{11}"
        shape: 12 digits, the first not 0
        required: medicaid
        condition: when a payer type is 4 (Medicaid) or H (Health Safety Net)
        forbidden: "!medicaid && valid(primaryPayerType) && valid(secondaryPayerType)"
        identifies: true
        rules: { forbidden: { message: "There is a MassHealth ID, but neither payer type is 4 (Medicaid) or H (Health Safety Net). Remove it, or correct the payer type." } }
      - { id: birthDate, name: Birth date, type: date, required: true, means: patient.birthDate }
      - { id: sex, name: Sex at birth, codes: [$sex, $noAnswer], required: true, means: patient.sex, sample: [F, M] }
      - { id: registrationDate, name: Registration date, type: date, required: true, means: visit.admissionDate, sample: "{day}" }
      - { id: registrationTime, name: Registration time, type: time, required: true, means: visit.admissionHour, sample: "{hour * 100 + random(0, 59)}" }
      - { id: dischargeDate, name: Discharge date, type: date, required: "!unseen", condition: unless the departure status is 6 or P, means: visit.dischargeDate }
      - id: dischargeTime
        name: Discharge time
        type: time
        required: "!unseen"
        condition: unless the departure status is 6 or P
        category: B
        means: visit.dischargeHour
        checks:
          - { id: order, title: Discharged no later than registered, when: dischargeDate == registrationDate, require: value > registrationTime, message: "The patient left at {value}, which is not after registering at {registrationTime} on the same day.", fix: "Correct the times, or the discharge date if the visit ran past midnight.", example: "0000" }
      - { id: visitType, name: Type of visit, codes: visitType, required: empty(severityIndex), condition: when there is no severity index, category: B, means: visit.admissionType }
      - { id: visitSource, like: source, name: Source of visit, required: true, means: visit.admissionSource, sample: [M, M, M, 1] }
      - { id: secondSource, like: source, name: Second source of visit }
      - { id: departureStatus, name: Departure status, codes: departure, required: true, means: visit.dischargeStatus, sample: 1 }
      - { id: primarySource, like: paymentSource, name: Primary source of payment, sample: [142, 147] }
      - { id: secondarySource, like: paymentSource, name: Secondary source of payment, note: 159 if there is none., sample: 159 }
      - id: charges
        name: Total charges
        type: money
        required: "!leftEarly"
        condition: unless the departure status is 4, 6 or P
        means: charge.total
        checks:
          - { id: too-low, title: Charges of a dollar or less, when: "!leftEarly", require: value > 100, message: "The total charge is {dollars(value)}. It must be over $1 unless the departure status is 4, 6 or P.", fix: "Give all the visit's charges, rounded to whole dollars.", example: 1 }
      - { id: otherPhysician, like: license, name: Other physician's license, category: warning }
      - { id: edPhysician, like: license, name: Emergency physician's license, required: "!unseen && otherCaregiver != '3'", condition: unless the other caregiver is 3 (nurse practitioner) or the departure status is 6 or P, category: B }
      - { id: otherCaregiver, name: Other caregiver, codes: caregiver, category: B }
      - { id: principalDiagnosis, like: diagnosis, name: Principal diagnosis, required: "!unseen", condition: unless the departure status is 6 or P, means: diagnosis.principal }
      - { id: icdIndicator, name: ICD version, codes: { 0: ICD-10-CM }, required: present(principalDiagnosis), condition: when there is a principal diagnosis, means: diagnosis.version }
      - { id: severityIndex, name: Emergency severity index, codes: [1..5], category: B, note: Needed when there is no type of visit. }
      - { id: procedureCodeType, name: Procedure coding system, codes: { 4: CPT, 0: ICD-10-PCS }, required: size(procedures) > 0, condition: when the visit has a procedure }
      - { id: transport, name: Mode of transport, codes: transport, required: true, sample: 4 }
      - id: emsReport
        name: Ambulance care report number
        max: 50
        forbidden: transport in ['3', '4']
        category: warning
        identifies: true
        rules: { forbidden: { message: "There is an ambulance report number, but the patient did not arrive by ambulance. Check how the patient arrived." } }
      - { id: homeless, name: Homeless indicator, codes: [$homeless, $noAnswer], category: B, sample: N }
      - { id: principalOnArrival, like: onArrival, name: Present-on-arrival flag of the principal diagnosis, means: diagnosis.principalPoa }
      - id: causeOnArrival
        like: onArrival
        name: Present-on-arrival flag of the external cause
        forbidden: empty(principalCause) && !principalDiagnosis.startsWith('S')
        means: diagnosis.causePoa
        rules: { forbidden: { message: "There is a flag for the external cause, but no external cause. Add the cause, or clear the flag." } }
      - id: transferFrom
        name: Transferring facility's organization ID
        max: 7
        codes: { 9999999: Outside Massachusetts }
        codeSet: ma-transfer-facility
        required: visitSource in ['4', '5', '6', '7'] || secondSource in ['4', '5', '6', '7']
        condition: when a source of visit is 4, 5, 6 or 7
        category: B
        checks:
          - { id: own, title: A transfer from the hospital itself, require: value != hospital && value != site, message: "The transferring facility, {value}, is this hospital or the site of the visit.", fix: "Give the facility that the patient came from, or 9999999 if it is outside Massachusetts.", example: "{submitter}" }
      - id: principalCause
        like: diagnosis
        name: Principal external cause
        means: diagnosis.cause
        note: Needed when the principal diagnosis starts with S.
        checks:
          - { id: not-a-cause, title: The principal cause is not an external cause, require: "inRanges(value, ['V00..Y89'])", message: "The principal external cause is {value}, which is not between V00 and Y89.", fix: "Give the code that says how it happened. Put place and activity codes, Y90 to Y99, among the associated diagnoses.", example: Y92010 }
      - { id: resuscitation, name: Do-not-resuscitate status, codes: resuscitation, category: B }
      - { id: primaryPayerType, like: payerType, name: Primary payer type, means: payer.primary, sample: [6, 7] }
      - { id: secondaryPayerType, like: payerType, name: Secondary payer type, means: payer.secondary, note: N if there is none., sample: N }
      - { id: otherNpi, like: npi, name: Other clinician's NPI, means: provider.other, ruling: '"Record Type 20" always requires it, though the other physician''s license is optional. We keep to that.' }
      - { id: edNpi, like: npi, name: Emergency clinician's NPI, means: provider.attending }
  r25:
    name: Address
    match: 25
    fields:
      - { id: type25, like: recordType }
      - { id: recordNumber25, like: sameRecordNumber }
      - { id: street, name: Street address, max: 100, required: domestic && homeless != 'Y', condition: when the patient lives in the US and is not homeless, category: B, means: patient.street }
      - { id: city, name: City or town, max: 25, required: domestic, condition: when the patient lives in the US, category: B, means: patient.city, note: "For a homeless patient, the last one known." }
      - { id: state, name: State, codeSet: state, required: domestic, condition: when the patient lives in the US, category: B, means: patient.state }
      - id: zip
        name: ZIP code
        type: digits
        length: 5
        required: true
        category: B
        means: patient.zip
        note: 00000 if it is unknown or the patient lives outside the US.
        sample: ["01824", "01826", "01851", "01852", "01876"]
        checks:
          - { id: foreign, title: A ZIP code for a patient who lives abroad, when: foreign, require: value == '00000', message: "The patient lives in {country}, but the ZIP code is not 00000.", fix: "Write 00000 here, and put the US address in the temporary fields.", example: { country: IE } }
      - { id: zipExtension, name: ZIP code extension, type: digits, length: 4, category: B, identifies: true }
      - { id: country, name: Country of residence, codeSet: country-alpha2, required: true, category: B, means: patient.country, sample: US }
      - { id: temporaryStreet, like: temporary, name: Temporary US street address, max: 100, category: B, identifies: true }
      - { id: temporaryCity, like: temporary, name: Temporary US city or town, max: 25, identifies: true }
      - { id: temporaryState, like: temporary, name: Temporary US state, codeSet: state }
      - { id: temporaryZip, like: temporary, name: Temporary US ZIP code, max: 9, codeSet: zip, also: ["00000", "000000000"], ruling: '"Record Type 25" asks a foreign resident for both a real ZIP code and zeros. We take either.' }
      - { id: race1, like: race, name: Race 1, required: true, means: patient.race, sample: [2106-3, 2106-3, 2054-5, 2028-9, ASKU] }
      - { id: race2, like: [race, afterRace], name: Race 2 }
      - { id: otherRace, like: afterRace, name: Other race, max: 15, required: race1 == 'OTH', condition: when race 1 is OTH, category: B }
      - { id: hispanic, name: Hispanic indicator, codes: [$hispanic, $noAnswer], required: true, category: B, means: patient.ethnicity, sample: [2186-5, 2186-5, 2186-5, 2135-2] }
      - { id: ethnicity1, like: ethnicity, name: Ethnicity 1, required: true, sample: [AMER, AMER, BRAZ, CAPE-V, PORT, UNK] }
      - { id: ethnicity2, like: [ethnicity, afterEthnicity], name: Ethnicity 2 }
      - { id: otherEthnicity, like: afterEthnicity, name: Other ethnicity, max: 20, category: B }
      - { id: memberId, name: Health plan member ID, max: 40, required: "valid(primaryPayerType) && !(primaryPayerType in ['1', '2', '4', '9', 'H', 'T'])", condition: "unless the primary payer type is 1, 2, 4, 9, H or T", means: patient.id, note: Give the subscriber's ID if the member's is unknown. }
  r50:
    name: Diagnosis
    match: 50
    fields:
      - { id: type50, like: recordType }
      - { id: sequence50, like: sequence }
      - { id: recordNumber50, like: sameRecordNumber }
      - id: diagnosis1
        like: diagnosis
        name: Associated diagnosis 1
        # Where a principal diagnosis is required, its own finding says that it is missing.
        forbidden: unseen && empty(principalDiagnosis)
        in: diagnoses.code
        means: diagnosis.other
        rules: { forbidden: { message: There is an associated diagnosis but no principal one. Put the main diagnosis in the type 20 record. } }
      - repeat: 14
        first: 2
        fields:
          - { id: "diagnosis{n}", like: [diagnosis, afterGap], name: "Associated diagnosis {n}", forbidden: "empty(diagnosis{n-1})", in: diagnoses.code, means: diagnosis.other }
      - repeat: 15
        fields:
          - { id: "onArrival{n}", like: onArrival, name: "Present-on-arrival flag {n}", in: diagnoses.poa, means: diagnosis.otherPoa }
      - { id: lastName, name: Patient's last name, max: 35, means: patient.lastName, note: On the visit's first type 50 record only. }
      - { id: firstName, name: Patient's first name, max: 25, means: patient.firstName, note: On the visit's first type 50 record only. }
  r55:
    name: Procedure
    match: 55
    fields:
      - { id: type55, like: recordType, note: "A visit with no procedure still has this record, with its codes empty." }
      - { id: sequence55, like: sequence }
      - { id: recordNumber55, like: sameRecordNumber }
      - { id: procedure1, like: procedure, name: Procedure 1, means: procedure.principal }
      - repeat: 14
        first: 2
        fields:
          - { id: "procedure{n}", like: [procedure, afterGap], name: "Procedure {n}", forbidden: "empty(procedure{n-1})", means: procedure.other }
  r60:
    name: Service
    match: 60
    fields:
      - { id: type60, like: recordType, note: "A visit with no service line still has this record, with or without a Y in field 5." }
      - { id: recordNumber60, like: sameRecordNumber }
      - { id: service1, like: service, name: Service 1 }
      - { id: serviceCharge1, like: serviceCharge, name: Charge for service 1, required: present(service1), condition: when there is a service }
      - { id: lastService1, like: endFlag, name: End flag of service 1, in: lines.last }
      - repeat: 13
        first: 2
        fields:
          - { id: "service{n}", like: [service, afterGap], name: "Service {n}", forbidden: "empty(service{n-1})" }
          - { id: "serviceCharge{n}", like: serviceCharge, name: "Charge for service {n}", required: "present(service{n})", condition: when there is a service }
          - { id: "lastService{n}", like: endFlag, name: "End flag of service {n}", in: lines.last }
  r94:
    name: Site summary
    match: 94
    fields:
      - { id: type94, like: recordType }
      - repeat: 4
        fields:
          - { id: "site{n}", like: hospital, name: "Organization ID of site {n}", required: "present(treatmentBeds{n}) || present(registered{n})", condition: in every site summary, category: reported, in: sites.id }
          - { id: "treatmentBeds{n}", like: siteBeds, name: "Treatment beds at site {n}", required: "present(site{n})", condition: in every site summary, in: sites.treatmentBeds, note: Permanent beds and bays on the quarter's last day. }
          - { id: "observationBeds{n}", like: siteBeds, name: "Observation beds at site {n}", required: "present(site{n})", condition: in every site summary, in: sites.observationBeds, note: Those in the emergency department's own observation unit. }
          - { id: "allBeds{n}", like: siteBeds, name: "Total beds at site {n}", required: "present(site{n})", condition: in every site summary, in: sites.allBeds }
          - { id: "admitted{n}", like: siteVisits, name: "Visits admitted at site {n}", required: "present(site{n})", condition: in every site summary, in: sites.admitted }
          - { id: "observed{n}", like: siteVisits, name: "Visits kept for observation at site {n}", required: "present(site{n})", condition: in every site summary, in: sites.observed, note: Leave out those that were then admitted. }
          - { id: "otherVisits{n}", like: siteVisits, name: "Other visits at site {n}", required: "present(site{n})", condition: in every site summary, in: sites.others }
          - { id: "registered{n}", like: siteVisits, name: "Total visits at site {n}", required: "present(site{n})", condition: in every site summary, in: sites.registered }
          - { id: "lastSite{n}", like: endFlag, name: "End flag of site {n}", category: reported, in: sites.last }
  r95:
    name: Batch control
    match: 95
    fields:
      - { id: type95, like: recordType }
      - { id: visitCount, name: Number of visits, type: integer, max: 6, required: true, equals: count(), category: fatal }
      - { id: batchCharges, name: Total charges of all visits, type: money, max: 12, required: true, equals: sum(charges), category: fatal, ruling: '"Record Type 95" defines it as the sum of the visits'' charges, so we check that it is.' }

change:
  site1: { required: true }

edits:
  - { use: birth-not-after-admission, id: born-after-registration, title: Born after registration, source: Record Type 20 }
  - use: admission-not-after-discharge
    id: registered-after-discharge
    title: Registered after discharge
    message: The registration date, {admission}, is after the discharge date, {discharge}.
    source: Record Type 20
  - use: discharge-within-period
    id: discharged-outside-quarter
    # A date in the quarter chosen at upload is not blamed for a wrong type 10 record.
    require: between(discharge, periodStart, addMonths(periodStart, 3) - 1) || orElse(between(discharge, period.start, period.end), false)
    message: The discharge date, {discharge}, is outside the file's quarter, which starts on {periodStart}.
    source: Data File Format
    ruling: The record's own table has no such edit, so we give it the discharge date's type, A. Registration may be before the quarter.
  - { use: cause-not-principal, id: cause-as-principal, source: Record Type 20 }
  - { use: injury-needs-cause, id: injury-without-cause, source: Record Type 20 }
  - id: medicaid-first
    title: Medicaid is listed before another payer
    field: primaryPayerType
    when: primaryPayerType == '4' && valid(secondaryPayerType)
    require: secondaryPayerType in ['N', 'H', '9']
    message: Medicaid (4) is the primary payer, ahead of payer type {secondaryPayerType}. It may come first only before N (none), H (Health Safety Net) or 9 (free care).
    fix: Swap the two payer types, and the two sources of payment with them.
    source: Record Type 20
    ruling: The guide states this of the sources of payment too, but does not list them, so we judge by payer type.
    example: { primaryPayerType: 4, secondaryPayerType: 7, secondarySource: 147, medicaidId: 100000000001 }
  - id: no-secondary-payer
    title: The secondary payer is both absent and named
    category: warning
    field: secondarySource
    when: valid(secondarySource) && valid(secondaryPayerType)
    require: (secondarySource == '159') == (secondaryPayerType == 'N')
    message: The secondary source of payment is {secondarySource} and the secondary payer type is {secondaryPayerType}. Only one of them says that there is no such payer.
    fix: With no secondary payer, write source 159 and type N. Otherwise give both of that payer's codes.
    source: Record Type 20
    ruling: The guide gives each field its code for no payer, but has no edit that compares the two. So this is a warning.
    example: { secondarySource: 147 }
  - id: principal-not-exempt
    title: The principal diagnosis is wrongly flagged as exempt
    category: B
    field: principalOnArrival
    when: principalOnArrival == '1' && valid(principalDiagnosis)
    require: inSet(principalDiagnosis, 'poa-exempt')
    message: The flag is 1 (exempt), but {principalDiagnosis} is not on the national list of exempt codes.
    fix: Enter Y, N, U or W, or leave the flag empty.
    source: Condition Present on Visit Flag
    example: { $lists: { poa-exempt: [Z794] }, principalOnArrival: 1 }
  - id: cause-not-exempt
    title: The external cause is wrongly flagged as exempt
    category: B
    field: causeOnArrival
    when: causeOnArrival == '1' && valid(principalCause)
    require: inSet(principalCause, 'poa-exempt')
    message: The flag is 1 (exempt), but {principalCause} is not on the national list of exempt codes.
    fix: Enter Y, N, U or W, or leave the flag empty.
    source: Condition Present on Visit Flag
    example: { $lists: { poa-exempt: [Z794] }, principalCause: W108XXA, causeOnArrival: 1 }
  - id: diagnosis-not-exempt
    title: An associated diagnosis is wrongly flagged as exempt
    category: B
    each: diagnoses
    field: item.poa
    when: item.poa == '1' && valid(item.code)
    require: inSet(item.code, 'poa-exempt')
    message: The flag is 1 (exempt), but {item.code} is not on the national list of exempt codes.
    fix: Enter Y, N, U or W, or leave the flag empty.
    source: Condition Present on Visit Flag
    example: { $lists: { poa-exempt: [Z794] }, diagnoses: [{ code: I10, poa: 1 }] }
  - { use: poa-needs-diagnosis, id: flag-without-diagnosis, category: B, field: item.poa, when: valid(item.poa), source: Record Type 50 }
  - id: diagnosis-sequence
    title: Type 50 records are not numbered 01, 02, 03
    each: r50
    field: item.sequence50
    when: valid(item.sequence50)
    require: number(item.sequence50) == position(item)
    message: The sequence is {item.sequence50}, but this is the visit's type 50 record number {position(item)}.
    fix: Number each visit's type 50 records from 01, without gaps.
    source: Record Type 50
    example: { sequence50: "02" }
  - id: procedure-sequence
    title: Type 55 records are not numbered 01, 02, 03
    each: r55
    field: item.sequence55
    when: valid(item.sequence55)
    require: number(item.sequence55) == position(item)
    message: The sequence is {item.sequence55}, but this is the visit's type 55 record number {position(item)}.
    fix: Number each visit's type 55 records from 01, without gaps.
    source: Record Type 55
    example: { sequence55: "02" }
  - id: last-name-first-record
    title: The last name is missing or repeated
    each: r50
    field: item.lastName
    require: present(item.lastName) == (position(item) == 1)
    message: "The patient's last name is {present(item.lastName) ? 'repeated on a later type 50 record' : 'missing'}."
    fix: Give the name on the visit's first type 50 record, and leave it empty on any others.
    source: Record Type 50
    ruling: The guide both requires the names and bars them after sequence 01. We require them on the first record only.
    example: { lastName: "" }
  - id: first-name-first-record
    title: The first name is missing or repeated
    each: r50
    field: item.firstName
    require: present(item.firstName) == (position(item) == 1)
    message: "The patient's first name is {present(item.firstName) ? 'repeated on a later type 50 record' : 'missing'}."
    fix: Give the name on the visit's first type 50 record, and leave it empty on any others.
    source: Record Type 50
    example: { firstName: "" }
  - id: no-service
    title: The visit has no service line
    category: B
    field: service1
    when: "!leftEarly"
    require: lines.exists(x, present(x.code))
    message: The visit has no service line. Only departure status 4, 6 or P excuses that.
    fix: List each service by its CPT or HCPCS code, or as DRUGS or SPPLY.
    source: Record Type 60
    example: { lines: [{ code: "", charge: "", last: Y }] }
  - id: service-end-missing
    title: No end flag after the last service
    each: lines
    field: item.last
    when: isLast(item) && present(item.code)
    require: present(item.last)
    message: "{item.code} is the visit's last service, but no Y follows its charge."
    fix: Write Y in the end flag of the visit's last service.
    source: Record Type 60
    example: { lines: [{ code: 99283, charge: 900, last: "" }] }
  - id: service-end-misplaced
    title: An end flag that is not on the last service
    each: lines
    field: item.last
    when: item.last == 'Y'
    require: isLast(item) && (present(item.code) || present(item.charge) || position(item) == 1)
    message: This end flag is Y, but it does not belong to the visit's last service.
    fix: Keep one Y for the whole visit, straight after the charge of its last service.
    source: Record Type 60
    example: { lines: [{ code: 99283, charge: 900, last: Y }, { code: 85025, charge: 60, last: Y }] }
  - id: site-needed
    title: A visit names no site in a file of several
    field: site
    whenFile: "distinct(valid(site) ? site : '') > 1 || sites.count(x, valid(x.id) && !repeated(x.id)) > 1"
    require: present(site)
    message: The file covers more than one site, but this visit does not name its own.
    fix: Give the organization ID of the site where the patient was seen.
    source: Record Type 20
    example: { $before: { site: 115 }, site: "" }
  - id: site-without-summary
    title: A site has no summary
    category: reported
    field: site1
    when: size(sites) > 0 && sites.all(x, valid(x.id))
    require: "sites.sum(x, repeated(x.id) ? 0 : countOf(site, x.id)) == count(valid(site))"
    message: Some visits are at a site that no type 94 record summarizes.
    fix: Add a summary for every site that the type 20 records name.
    source: Record Type 94
    example: { site: 115 }
  - id: site-end-missing
    title: No end flag after the last site summary
    category: reported
    each: sites
    field: item.last
    when: isLast(item)
    require: present(item.last)
    message: The last site summary does not end in Y.
    fix: Write Y in the last field of the last site summary.
    source: Record Type 94
    example: { lastSite1: "" }

sample:
  period: 2024-10-01..2024-12-31
  submitter: 85
  let:
    day: period.start + random(0, period.end - period.start)
    hour: random(0, 18)
    fee: random(400, 2400) * 100
    extra: random(30, 600) * 100
  control:
    { site1: "{submitter}", treatmentBeds1: 24, observationBeds1: 4, allBeds1: 28, admitted1: 610, observed1: 190, otherVisits1: 4200, registered1: 5000, lastSite1: Y }
  values:
    dischargeDate: "{day}"
    dischargeTime: "{(hour + random(1, 5)) * 100 + random(0, 59)}"
    visitType: "{random(1, 3)}"
    severityIndex: "{random(2, 5)}"
    charges: "{fee + extra}"
    edPhysician: "{random(990001, 990040)}"
    principalDiagnosis: "{pick(['R079', 'R109', 'N390', 'J069', 'R55', 'R42', 'J45909', 'B349'])}"
    icdIndicator: 0
    principalOnArrival: Y
    street: "{random(1, 999)} SAMPLE ST"
    city: "{pick(['SAMPLEVILLE', 'EXAMPLE CITY', 'MOCKTON'])}"
    state: MA
    memberId: "X{random(100000000, 999999999)}"
    lastName: "{pick(['SAMPLETON', 'EXAMPLEY', 'MOCKFORD', 'FICTIONER', 'MADEUPSON', 'DEMOWSKI'])}"
    firstName: "{pick(['ALEX', 'ROBIN', 'JORDAN', 'CASEY', 'MORGAN', 'QUINN'])}"
    lines: [{ code: "{pick(['99282', '99283', '99284'])}", charge: "{fee}" }, { code: "{pick(['80053', '85025', '93005', 'DRUGS'])}", charge: "{extra}", last: Y }]
  records:
    illness:
      weight: 5
      values:
        diagnoses: [{ code: "{pick(['I10', 'E119', 'E785', 'F419'])}", poa: Y }]
    injury:
      weight: 2
      values:
        principalDiagnosis: "{pick(['S61411A', 'S51811A'])}"
        principalCause: W260XXA
        causeOnArrival: Y
        procedureCodeType: 4
        diagnoses: [{ code: Y92010 }]
        procedures: [{ code: 12002 }]
        lines: [{ code: 99283, charge: "{fee}" }, { code: 12002, charge: "{extra}", last: Y }]
    medicaid:
      weight: 2
      values: { primaryPayerType: 4, primarySource: 103, medicaidId: "1000{random(10000000, 99999999)}", memberId: "" }
    ambulance:
      values: { visitType: 1, visitSource: E, transport: 1, emsReport: "PCR{number}" }
