include: [_claims]
fileType: medical
title: Medical claims
recognise: '^HD\*[^*]*\*[^*]*\*MC\*'
recordDate: MC059
notes:
  - >-
    "Medical Claims" names classes of line without defining them. We call a line institutional if it has a type of bill (MC036),
    and otherwise professional or non-facility. Inpatient is type 11, 12, 18, 21, 22, 28, 41, 65, 66 or 86; inpatient hospital
    is 11 or 12; outpatient hospital is 13 or 14. A class with no lines meets its thresholds.
  - >-
    The small thresholds of "Medical Claims" bind like any other. A file of professional claims alone cannot reach 30% for
    revenue codes, and needs a variance.
let:
  institutional: present(MC036)
  professional: empty(MC036)
  inpatient: MC036 in ['11', '12', '18', '21', '22', '28', '41', '65', '66', '86']
  inpatientHospital: MC036 in ['11', '12']
  outpatientHospital: MC036 in ['13', '14']
  isOriginal: MC005A == 0 && MC038 != '22'
  codedOn: orElse(MC069, orElse(MC060, MC059))

codeLists:
  fileType: { MC: Medical claims }
  product: { MA: "Medicare Part A, fee for service", MB: "Medicare Part B, fee for service" }

codeSets:
  hipps: { label: HIPPS, pattern: "[0-9A-Z]{5}", shape: 5 letters and digits, samples: [RUB10, 1AFK1] }

types:
  inpatient: { when: inpatient, condition: on institutional inpatient lines }
  inpatientHospital: { when: inpatientHospital, condition: on inpatient hospital lines }
  outpatientHospital: { when: outpatientHospital, condition: on outpatient hospital lines }
  professional: { when: professional, condition: on professional lines }
  nubc: { ruling: '"Medical Claims" points to the UB-04 manual. We take the codes that it assigns or once assigned.' }
  personOnly:
    like: [name, professional, seldom]
    forbidden: MC027 == '2'
    rules: { forbidden: { message: "The provider is an organization (MC027 is 2), so this part of a person's name must be empty." } }
  diagnosis:
    max: 7
    codeSet: [{ set: icd10cm, when: icdVersion != '9' }, { set: icd9cm, when: icdVersion != '0' }]
    codeDate: codedOn
    note: No decimal point. MC041 says whether it is ICD-9 or ICD-10.
    rules: { format: { message: "This is not a diagnosis code of the ICD version that MC041 names (0 for ICD-10, 9 for ICD-9). Check both, and leave out the decimal point." } }
  otherDiagnosis: { like: [diagnosis, seldom], means: diagnosis.other }
  modifier: { like: seldom, pattern: "[0-9A-Za-z]{2}", shape: 2 letters or digits, threshold: 0.5, means: line.modifier }

rows:
  detail:
    name: Claim line
    fields:
      - { id: MC001, like: rowSubmitter }
      - { id: MC002, like: planId, threshold: 0 }
      - { id: MC003, like: product, ruling: '"Medical Claims" lists SP (supplemental policy) only to withdraw it, so it is refused.' }
      - { id: MC004, like: claimNumber }
      - { id: MC005, like: lineNumber }
      - { id: MC005A, name: Line version, type: integer, max: 4, threshold: 99.5, means: claim.version, note: "0 at first, then one more with each change. Always 0 if you keep no versions.", sample: 0 }
      - { id: MC006, like: group, max: 30 }
      - { id: MC007, like: subscriberSsn }
      - { id: MC008, like: contract }
      - { id: MC009, like: suffix, type: digits }
      - { id: MC010, like: memberSsn }
      - { id: MC011, like: relationship }
      - { id: MC012, name: Member's gender, codes: gender, threshold: 100, means: patient.sex, sample: "{isFemale ? 'F' : 'M'}" }
      - { id: MC013, like: birthDate }
      - { id: MC014, like: city, name: Member's city, threshold: 99.5, means: patient.city }
      - { id: MC015, like: state, name: Member's state or province, threshold: 99.5, means: patient.state }
      - { id: MC016, like: memberPostalCode, max: 11 }
      - { id: MC017, like: paidDate }
      - { id: MC018, like: inpatient, name: Admission date, type: date, threshold: 95, means: visit.admissionDate }
      - { id: MC019, like: [inpatient, seldom], name: Admission time, type: time, threshold: 50, means: visit.admissionHour }
      - { id: MC020, like: [inpatient, nubc], name: Admission type, codes: [1..5, 9], threshold: 85, means: visit.admissionType }
      - { id: MC021, like: [inpatient, nubc], name: Admission source, codes: [1..9, A, B, C, D, E, F, G], threshold: 85, means: visit.admissionSource }
      - { id: MC022, like: [inpatient, seldom], name: Discharge time, type: time, threshold: 50, means: visit.dischargeHour }
      - { id: MC023, like: [inpatient, nubc], name: Discharge status, codes: [01..09, 20, 21, 30, 40..43, 50, 51, 61..66, 69..72, 81..95], threshold: 90, means: visit.dischargeStatus }
      - { id: MC024, name: Rendering provider's plan ID, max: 30, threshold: 90, means: provider.id, sample: "{provider}" }
      - { id: MC025, like: taxId, name: Rendering provider's tax ID, max: 9, threshold: 90 }
      - { id: MC026, like: npi, name: Rendering provider's NPI, threshold: 65, means: provider.npi }
      - { id: MC027, name: Kind of rendering provider, codes: { 1: Person, 2: Organization }, threshold: 90, sample: 2 }
      - { id: MC028, like: personOnly, name: Rendering provider's first name, max: 25, threshold: 40 }
      - { id: MC029, like: personOnly, name: Rendering provider's middle name, max: 25, threshold: 0.5 }
      - { id: MC030, like: name, name: Rendering provider's last or organization name, max: 60, threshold: 99.5, sample: "{facility}" }
      - id: MC031
        like: personOnly
        name: Rendering provider's suffix
        max: 10
        threshold: 0.5
        note: Such as JR, SR or III.
        checks:
          - id: credential
            title: A credential given as a suffix
            require: "!(value.upper() in ['MD', 'DO', 'DDS', 'DMD', 'DPM', 'DC', 'OD', 'PHD', 'PSYD', 'RN', 'NP', 'APRN', 'CRNA', 'PA', 'PT', 'MSW', 'LCSW', 'LICSW'])"
            message: The provider's suffix is {value}, which is a credential.
            fix: Give only a suffix such as JR or III, or leave it empty.
            example: { $from: office, MC031: MD }
      - { id: MC032, name: Rendering provider's specialty, max: 50, threshold: 99.5, note: "A taxonomy code, or a code of your own from the table that you supply.", sample: 282N00000X }
      - { id: MC033, like: city, name: City of service, threshold: 90, note: "If there is none, as for an ambulance, give the provider's own address here and in MC034 and MC035." }
      - { id: MC034, like: state, name: State or province of service, threshold: 90 }
      - { id: MC035, like: placePostalCode, name: ZIP or postal code of service, max: 11, threshold: 90 }
      - id: MC036
        name: Type of bill
        pattern: "[1-8][1-9]"
        shape: two digits, such as 11 or 13, with no leading zero or frequency digit
        threshold: 95
        when: institutional
        condition: on institutional lines
        means: visit.billType
        note: Empty on a professional claim.
      - id: MC037
        like: professional
        name: Place of service
        codeSet: place-of-service
        threshold: 95
        forbidden: institutional
        means: visit.placeOfService
        rules: { forbidden: { message: "The line has both a type of bill (MC036) and a place of service. Keep the first on an institutional claim, the second on a professional one." } }
      - { id: MC038, like: status }
      - { id: MC039, like: [diagnosis, inpatient], name: Admitting diagnosis, threshold: 90, means: diagnosis.admitting }
      - { id: MC040, like: [diagnosis, seldom], name: External cause of injury, threshold: 1, means: diagnosis.cause }
      - id: MC041
        name: Principal diagnosis and ICD version
        pattern: '[^|]*(\|[^|]*)?'
        shape: the diagnosis, one | and the version, such as I10|0
        category: fatal
        note: The diagnosis, a | and the version, such as I10|0.
        ruling: '"Medical Claims" gives the two parts their own thresholds, so each is measured alone.'
      - { id: MC041-code, as: principal, of: MC041, split: "|", reportWhole: true, at: 1, like: diagnosis, name: Principal diagnosis, threshold: 95, means: diagnosis.principal }
      - { id: MC041-version, as: icdVersion, of: MC041, split: "|", reportWhole: true, at: 2, name: ICD version after the |, codes: { 9: ICD-9, 0: ICD-10 }, threshold: 100, means: diagnosis.version, sample: 0 }
      - { id: MC042, like: otherDiagnosis, name: Other diagnosis 1, threshold: 10 }
      - { id: MC043, like: otherDiagnosis, name: Other diagnosis 2, threshold: 5 }
      - { id: MC044, like: otherDiagnosis, name: Other diagnosis 3, threshold: 0.5 }
      - repeat: 9
        first: 4
        fields:
          - { id: "MC0{n+41}", like: otherDiagnosis, name: "Other diagnosis {n}", threshold: 0 }
      - id: MC054
        like: seldom
        name: Revenue code
        codeSet: revenue
        threshold: 30
        forbidden: professional
        means: line.revenueCode
        rules: { forbidden: { message: "The line has a revenue code but no type of bill (MC036). Add the type of bill or, on a professional claim, remove the revenue code." } }
      - { id: MC055, name: Procedure code, codeSet: [cpt, hcpcs, cdt, { set: hipps, when: institutional }], threshold: 80, means: line.procedure }
      - { id: MC056, like: modifier, name: Procedure modifier 1 }
      - { id: MC057, like: modifier, name: Procedure modifier 2 }
      - id: MC058
        like: [inpatientHospital, seldom]
        name: Principal ICD procedure
        max: 7
        codeSet: [{ set: icd10pcs, when: icdVersion != '9' }, { set: icd9pcs, when: icdVersion != '0' }]
        codeDate: codedOn
        threshold: 10
        forbidden: professional
        means: procedure.principal
        note: For inpatient claims only, repeated on each line. No decimal point.
        rules:
          forbidden: { message: "The line has an ICD procedure but no type of bill (MC036). Remove the procedure from a professional claim." }
          format: { message: "This is not a procedure code of the ICD version that MC041 names (0 for ICD-10, 9 for ICD-9). Check both, and leave out the decimal point." }
        checks:
          - { id: outpatient, title: An ICD procedure on an outpatient claim, category: warning, when: valid(MC036), require: inpatient, message: "The line has an ICD procedure, but type of bill {MC036} is not inpatient.", fix: Report ICD procedures on inpatient claims only., example: 0DTJ4ZZ }
      - id: MC059
        name: First date of service
        type: date
        threshold: 99.5
        means: visit.fromDate
        sample: "{served}"
        checks:
          - { id: after-paid, title: Service starts after the paid date, require: value <= MC017, message: "Service starts on {value}, after the line was paid on {MC017}.", fix: Correct whichever date is wrong., example: "{period.end + 1}" }
      - id: MC060
        name: Last date of service
        type: date
        threshold: 99.5
        means: visit.throughDate
        sample: "{served}"
        checks:
          - { id: after-paid, title: Service ends after the paid date, require: value <= MC017, message: "Service ends on {value}, after the line was paid on {MC017}.", fix: Correct whichever date is wrong., example: "{period.end + 1}" }
          - id: before-first
            title: Service ends before it starts
            when: MC059 <= MC017
            require: value >= MC059
            message: Service ends on {value}, before it starts on {MC059}.
            fix: Correct whichever date is wrong.
            ruling: '"Medical Claims" literally bars a last date after the first, which would bar any stay. We read it as "before".'
            example: "{period.start - 100}"
      - { id: MC061, name: Quantity, type: integer, precision: 3, sign: minus, threshold: 99.5, means: line.units, note: Rounded to a whole number., sample: 1 }
      - { id: MC062, name: Charge, type: money, threshold: 99.5, means: line.charge, sample: "{charge}" }
      - { id: MC063, like: amount, name: Paid amount, means: amount.paid, note: "All that the plan pays, withholds included.", sample: "{floor(charge * 3 / 5)}" }
      - { id: MC064, like: amount, name: Prepaid amount, note: What a capitated service would have cost as fee for service. }
      - { id: MC065, like: amount, name: Copay, means: amount.copay, sample: [0, 1000, 2500] }
      - { id: MC066, like: amount, name: Coinsurance, means: amount.coinsurance, sample: [0, "{floor(charge / 10)}"] }
      - { id: MC067, like: amount, name: Deductible, means: amount.deductible }
      - { id: MC068, name: Medical record number, max: 20, threshold: 90, means: patient.recordNumber }
      - { id: MC069, like: inpatient, name: Discharge date, type: date, threshold: 95, means: visit.dischargeDate }
      - { id: MC070, like: country, name: Country of service, threshold: 95 }
      - { id: MC071, like: inpatientHospital, name: DRG, max: 7, threshold: 0, means: visit.drg }
      - { id: MC072, like: inpatientHospital, name: DRG version, max: 2, threshold: 0 }
      - { id: MC073, like: outpatientHospital, name: Ambulatory payment classification (APC), max: 4, threshold: 0 }
      - { id: MC074, like: outpatientHospital, name: APC version, max: 2, threshold: 0 }
      - { id: MC075, name: National Drug Code, codeSet: ndc, threshold: 0, means: drug.code }
      - { id: MC076, name: Billing provider's plan ID, max: 30, threshold: 90, means: provider.billingId, sample: "{provider}" }
      - { id: MC077, like: npi, name: Billing provider's NPI, threshold: 65, means: provider.billingNpi }
      - { id: MC078, like: name, name: Billing provider's last or organization name, max: 60, threshold: 99.5, sample: "{facility}" }
      - { id: MC101, like: lastName, name: Subscriber's last name, means: subscriber.lastName, in: names.subscriber }
      - { id: MC102, like: firstName, name: Subscriber's first name, means: subscriber.firstName, in: names.subscriber, sample: "{given}" }
      - { id: MC103, like: initial, name: Subscriber's middle initial, means: subscriber.middleName, in: names.subscriber }
      - { id: MC104, like: lastName, name: Member's last name, means: patient.lastName, in: names.member }
      - { id: MC105, like: firstName, name: Member's first name, means: patient.firstName, in: names.member, sample: "{isSubscriber ? given : dependant}" }
      - { id: MC106, like: initial, name: Member's middle initial, means: patient.middleName, in: names.member }
      - { id: MC899, like: rowType, codes: fileType }

edits:
  - id: member-not-enrolled
    title: The member is not in the eligibility file
    category: warning
    field: MC009
    needs: this submitter's eligibility file
    history: { kind: exists, key: [subscriber.ssn, subscriber.id, MC009], in: enrollment, as: [ME008, ME009, ME010] }
    message: No eligibility row has this subscriber's numbers and this member's suffix.
    fix: Identify a member in the same way in every file.
    source: File Layout & Specifications
    example: { MC009: 77 }
  - id: agrees-with-eligibility
    title: The member is described differently in the eligibility file
    field: MC009
    needs: this submitter's eligibility file
    history:
      kind: unchanged
      key: [subscriber.ssn, subscriber.id, MC009]
      in: enrollment
      as: [ME008, ME009, ME010]
      values: [patient.relationship, patient.sex, patient.birthDate, patient.lastName, patient.firstName]
    message: A member's relationship, gender, birth date and names must match the eligibility file.
    fix: Take these fields from one source for all three files.
    source: File Layout & Specifications
    example: { subscriber.ssn: "", subscriber.id: C1, MC009: 1, patient.sex: F, $other: { subscriber.ssn: "", subscriber.id: C1, ME010: 1, patient.sex: M } }
  - id: one-icd-version
    title: A claim mixes ICD versions
    category: warning
    field: icdVersion
    per: [MC004, MC005A]
    when: valid(icdVersion)
    same: icdVersion
    message: This line has ICD version {icdVersion}, and an earlier line of the claim has the other.
    fix: Code the whole claim in one version of ICD.
    source: Medical Claims
    example: { $before: { MC004: C1 }, MC004: C1, MC005: 2, MC041-version: 9 }
  - id: version-history
    title: A line's versions count up by one
    category: warning
    field: MC005A
    needs: this submitter's earlier batches
    history: { kind: counts-up, key: [MC004, MC005], number: MC005A }
    message: Each new version of a claim line has the next number after the last one sent.
    fix: Send the versions that are missing, or correct the number.
    example: { MC004: C1, MC005: 1, MC005A: 2, $other: { MC004: C1, MC005: 1, MC005A: 0 } }
    source: Medical Claims
  - id: own-specialty-codes
    title: Specialty codes are defined
    needs: this submitter's table of specialty codes
    message: A specialty that is not a taxonomy code must be in the table that the submitter supplies.
    source: Who Must Register?

sample:
  let:
    charge: random(9000, 90000)
    provider: "'P' + text(random(10000, 10400))"
    facility: pick(['SAMPLE VALLEY HOSPITAL', 'EXAMPLE MEDICAL CENTER', 'MOCKTON REGIONAL HOSPITAL'])
  values: { MC040: "", MC042: "", MC043: "", MC044: "", MC054: "", MC056: "", MC057: "" }
  # In this order, any number of records meets the thresholds that only some lines fill.
  records:
    emergency:
      values: { MC036: 13, MC040: W108XXA, MC041-code: "{pick(['S93401A', 'S8001XA', 'S60211A'])}", MC042: I10, MC043: E785, MC044: K219, MC054: "0450", MC055: "{pick(['99283', '99284'])}", MC056: 25, MC057: RT }
    office:
      let: { facility: "pick(['PLACEHOLD', 'NOTREALL', 'TESTWORTH'])" }
      values: { MC027: 1, MC028: "{pick(['DANA', 'LEE', 'SAM'])}", MC029: K, MC031: "{pick(['JR', 'SR', 'III'])}", MC032: 207Q00000X, MC037: 11, MC055: "{pick(['99203', '99213', '99214'])}" }
    laboratory:
      values: { MC036: 13, MC054: "0300", MC055: "{pick(['80053', '85025', '36415'])}" }
    therapy:
      let: { facility: "'EXAMPLE PHYSICAL THERAPY'" }
      values: { MC032: 261QP2000X, MC037: 11, MC041-code: "{pick(['M1711', 'M25561', 'M542'])}", MC055: 97110, MC056: GP, MC061: "{random(1, 4)}" }
    inpatient:
      let: { charge: "random(600000, 4000000)" }
      values:
        { MC018: "{served}", MC019: "0{random(1, 9)}15", MC020: 1, MC021: 1, MC022: "{random(10, 17)}30", MC023: "01", MC036: 11, MC039: R109, MC041-code: K3580,
          MC054: "0120", MC055: "", MC058: 0DTJ4ZZ, MC060: "{served + 2}", MC061: 2, MC069: "{served + 2}", MC071: 343, MC072: 33 }
