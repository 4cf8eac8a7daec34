include: [_claims, _medical-codes]
fileType: medical
title: Medical and dental claims
recognise: "^MC\\|"
recordKey: MC004
recordDate: "inpatient ? orElse(MC069, MC060) : MC060"
totals: { Dollars charged: sum(MC062) / 100, Dollars paid: sum(MC063) / 100 }
notes:
  - A-2.1 Medical Claims File does not define its classes of claim. A claim with a type of bill is institutional and one with a place of service is professional; with both or neither, a revenue code makes it institutional. A dental claim (MC209 is Y) may have neither.
  - An institutional claim is inpatient if its type of bill starts with 11, 12, 18, 21, 22, 28, 41, 65, 66 or 86, and otherwise outpatient.
let:
  institutional: "present(MC036) ? (empty(MC037) || present(MC054)) : (empty(MC037) && present(MC054))"
  professional: "!institutional && (present(MC037) || MC209 != 'Y')"
  inpatient: institutional && valid(MC036) && MC036.startsWith(['11', '12', '18', '21', '22', '28', '41', '65', '66', '86'])
  outpatient: institutional && valid(MC036) && !inpatient
  notInpatient: "!institutional || outpatient"
  wrongIcdFlag: >-
    MC060 >= '2015-10-01'
    ? MC898 == '0' && fits(MC041, 'icd10cm') && !fits(MC041, 'icd9cm')
    : MC898 == '1' && fits(MC041, 'icd9cm') && !fits(MC041, 'icd10cm')
  icd9: MC898 == '0' && !orElse(wrongIcdFlag, false)
  icd10: MC898 == '1' && !orElse(wrongIcdFlag, false)
  dental: MC209 == 'Y'
  restoration: dental && inRanges(MC055, ['D2000..D2999'])
  organization: MC027 == '2'
  groupPractice: MC032.startsWith(['193', '261Q'])

types:
  fileType: { codes: { MC: Medical claims } }
  forInpatients: { required: inpatient, rules: { missing: { why: "An inpatient claim needs it." } } }
  personsName: { forbidden: organization, rules: { missing: { why: "The provider is a person (MC027 is 1)." }, forbidden: { why: "The provider is an organization (MC027 is 2)." } } }
  icd: { max: 7, pattern: "[0-9A-Z]+", shape: "in the version that MC898 names, and without the point" }
  diagnosis: { like: icd, codeSet: [{ set: icd9cm, when: icd9 }, { set: icd10cm, when: icd10 }] }
  icdProcedure: { like: icd, codeSet: [{ set: icd9pcs, when: icd9 }, { set: icd10pcs, when: icd10 }] }
  poa: { codes: { 1: Exempt, N: No, U: Not documented, W: Clinically undetermined, Y: Yes }, forbidden: notInpatient, rules: { missing: { why: "An inpatient claim needs it for each diagnosis." }, forbidden: { why: "Only an inpatient claim has it." } } }
  otherPoa: { like: poa, in: others.poa, means: diagnosis.otherPoa, ruling: A-2.1 marks it required for inpatients. We require it only beside its own diagnosis. }
  modifier:
    max: 2
    codeSet: [cpt-modifier, hcpcs-modifier]
    rules: { list: { category: warning }, forbidden: { why: An inpatient claim has no modifiers. } }
    forbidden: inpatient
    means: line.modifier
    ruling: A-2.1 marks it required, but asks for it only where a modifier applies. It is optional.
  toothDetail:
    required: dental
    rules: { missing: { category: warning, why: "A dental line needs it where it applies." } }
    ruling: A-2.1 requires it on dental claims, but it does not apply to every service. An empty one is a warning.

rows:
  detail:
    name: Claim line
    fields:
      - { id: MC001, like: headersPayerCode }
      - { id: MC002, like: payerName, max: 30 }
      - { id: MC003, like: product }
      - { id: MC004, like: claimNumber }
      - { id: MC004A, name: Original claim number, note: "On an original claim, the same as MC004.", like: idNumber, max: 35, required: true, means: claim.originalId, identifies: true }
      - { id: MC005, like: lineCounter }
      - { id: MC005A, note: "0 for the original, then one more for each change. A plan that cannot count versions may give the year.", like: claimVersion, max: 4 }
      - { id: MC006, like: groupNumber }
      - { id: MC007, like: subscriberSsn }
      - { id: MC008, like: contractNumber }
      - { id: MC009, like: memberNumber }
      - { id: MC010, like: memberCode }
      - { id: MC011, like: relationship }
      - { id: MC012, like: gender }
      - { id: MC013, like: birthDate }
      - { id: MC014, like: memberCity }
      - { id: MC107, like: memberStreet }
      - { id: MC015, like: memberState }
      - { id: MC016, like: memberZip }
      - { id: MC017, name: Paid date, note: Or the day on which payment was approved., type: date, required: true, means: claim.paidDate }
      - { id: MC018, name: Admission date, type: date, like: forInpatients, means: visit.admissionDate }
      - { id: MC019, name: Admission time, type: time, like: forInpatients, means: visit.admissionHour }
      - { id: MC020, name: Admission type, codes: { 1: Emergency, 2: Urgent, 3: Elective, 4: Newborn, 5: Trauma, 9: Not known }, like: forInpatients, means: visit.admissionType }
      - id: MC021
        name: Admission source
        note: For a newborn (admission type 4), 1 to 4 describe the birth.
        codes: admissionSources
        like: forInpatients
        means: visit.admissionSource
        ruling: A-2.1 requires it of all institutional claims in its text, and of inpatients in its mark. We follow the mark.
        checks:
          - id: table
            title: Admission source outside the guide's table
            category: warning
            require: "MC020 == '4' ? !(value in ['5', '6', '9']) : inRanges(value, ['1..9'])"
            message: Admission source {value} is in national use, but the guide does not list it for this type of admission.
            fix: Use 1 to 9, or 1 to 4 for a newborn, if one of them fits.
            ruling: B.1.N Admission Source Codes lacks some national codes. They are warnings.
            example: D
          - id: newborn
            title: Admission source does not fit a newborn
            when: MC020 == '4'
            require: value in ['1', '2', '3', '4', '5', '6', '9']
            message: Admission source {value} cannot describe a birth, and the admission type is 4 (newborn).
            fix: Use 1, 2, 3 or 4, or correct the admission type.
            source: B.1.N Admission Source Codes
            example: { MC020: "4", MC021: "7" }
      - { id: MC022, name: Discharge time, type: time, like: forInpatients, means: visit.dischargeHour }
      - id: MC023
        name: Discharge status
        codes: dischargeStatuses
        required: true
        means: visit.dischargeStatus
        ruling: A-2.1 marks it required on every row, and gives professional claims the default 00.
        checks:
          - { id: inpatient, title: Unknown discharge status for an inpatient, category: warning, when: inpatient, require: value != '00', message: "Discharge status 00 is meant for professional claims, and this is an inpatient claim.", fix: Give the status from the hospital's bill., example: { $from: inpatient, MC023: "00" } }
      - { id: MC024, name: Service provider's id, note: "The payer's own id: the facility on an institutional claim, the clinician on a professional one.", like: idNumber, max: 30, required: true, means: provider.id }
      - { id: MC025, name: Service provider's tax id, like: taxId, max: 9, required: true }
      - { id: MC026, name: Service provider's NPI, like: npi, required: true, means: provider.npi }
      - { id: MC027, name: Service provider's kind, codes: { 1: Person or group practice, 2: Facility or other organization }, required: true }
      - { id: MC028, name: Service provider's first name, like: [words, personsName], max: 25, required: MC027 == '1' && !groupPractice, ruling: "A-2.1 marks it required, has it empty for an organization, and codes a group practice as a person. We require it of a person whose specialty is not that of a group or clinic." }
      - { id: MC029, name: Service provider's middle name, like: [words, personsName], max: 25 }
      - { id: MC030, name: Service provider's last name or organization name, like: words, max: 60, required: true }
      - { id: MC031, name: Service provider's suffix, like: [suffix, personsName] }
      - { id: MC032, name: Service provider's specialty, note: "A CMS specialty or taxonomy code, or one of the payer's own whose list CIVHC has.", max: 10, required: true }
      - { id: MC108, name: Service provider's street address, like: words, max: 50, required: true, sample: "{random(1, 999)} EXAMPLE PLAZA" }
      - { id: MC033, name: Service provider's city, like: words, max: 30, required: true, sample: [SAMPLEVILLE, MOCKTON] }
      - { id: MC034, name: Service provider's state or province, like: state, required: true }
      - { id: MC035, name: Service provider's ZIP code, like: postalCode, required: true }
      - id: MC036
        name: Type of bill
        note: "Kind of facility (1 to 8), class of bill (1 to 8; after 7, one of 1, 2, 3, 5, 6, 9; after 8, one of 1, 2, 3, 4, 9), then frequency (1 to 5, 7, 8 or 9)."
        pattern: "([1-6][1-8]|7[1-9]|8[1-79])[0-57-9A-KMO-QX-Z]"
        shape: a type of bill of 3 characters, such as 111 or 131, with no zero in front
        required: institutional
        forbidden: professional
        rules: { missing: { why: "A claim with a revenue code is institutional, and needs it." }, forbidden: { why: "A claim with a place of service and no revenue code is professional." } }
        means: visit.billType
        checks:
          - id: table
            title: Type of bill outside the guide's table
            category: warning
            require: value.matches(r'^([1-6].|7[123569]|8[12349])[1-9]$')
            message: Type of bill {value} is in national use, but is not in the guide's table.
            fix: Check it against the bill, and keep it if it is right.
            ruling: B.1.D Type of Bill lacks some national codes, such as 85x, 77x and frequency 0. They are warnings.
            example: { $from: outpatient, MC036: "851" }
      - { id: MC037, name: Place of service, note: 99 where no other code fits., codes: places, required: professional, forbidden: institutional, means: visit.placeOfService, rules: { missing: { why: "A claim without a type of bill is professional, and needs it." }, forbidden: { why: "A claim with a type of bill and a revenue code is institutional." } } }
      - { id: MC038, like: claimStatus }
      - { id: MC038A, like: cobAmount }
      - { id: MC038B, name: Line denied, codes: { 1: Denied, 2: Not denied }, required: true, sample: "2" }
      - { id: MC038C, like: lineType }
      - { id: MC039, name: Admitting diagnosis, like: [diagnosis, forInpatients], means: diagnosis.admitting }
      - { id: MC898, name: ICD version, codes: { 0: ICD-9, 1: ICD-10 }, required: true, means: diagnosis.version, sample: "1" }
      - id: MC040
        name: External cause
        like: diagnosis
        means: diagnosis.cause
        checks:
          - { id: cause, title: Not a code for an injury's cause, category: warning, when: icd9 || icd10, require: "icd9 ? value.startsWith('E') : inRanges(value, ['S..T', 'V..Y'])", message: "External cause {value} does not describe an injury, poisoning or adverse effect.", fix: Move it to the other diagnoses., example: I10 }
      - { id: MC041, name: Principal diagnosis, like: diagnosis, required: true, means: diagnosis.principal }
      - repeat: 12
        fields:
          - { id: "MC0{n+41}", name: "Other diagnosis {n}", like: diagnosis, in: others.code, means: diagnosis.other }
      - { id: MC054, name: Revenue code, codeSet: revenue, required: institutional, forbidden: "!institutional", means: line.revenueCode, rules: { missing: { why: "An institutional claim needs it." }, forbidden: { why: "Only an institutional claim has one." } } }
      - { id: MC055, name: CPT or HCPCS procedure, note: A dental claim gives its CDT code here., max: 10, codeSet: [cpt, hcpcs, cdt], required: outpatient || professional, forbidden: inpatient, means: line.procedure, rules: { missing: { why: "An outpatient or professional claim needs it." }, forbidden: { why: "An inpatient claim gives its procedures in MC058." } } }
      - { id: MC056, name: Procedure modifier 1, like: modifier }
      - { id: MC057, name: Procedure modifier 2, like: modifier }
      - { id: MC058, name: Principal ICD procedure, like: icdProcedure, forbidden: notInpatient, means: procedure.principal, rules: { forbidden: { why: "Only an inpatient claim has one." } }, ruling: "A-2.1 marks it required for inpatients, yet its default is blank. It is optional for them." }
      - { id: MC059, name: First day of service, type: date, required: true, means: visit.fromDate }
      - { id: MC060, name: Last day of service, type: date, required: true, means: visit.throughDate }
      - id: MC061
        name: Quantity
        like: quantity
        max: 12
        checks:
          - id: observation
            title: Observation line with a quantity other than 1
            when: MC054 == '0762'
            require: abs(value) == 1
            message: The quantity is {value} on an observation line (revenue code 0762).
            fix: Use 1, however long the stay.
            ruling: A-2.1 names no revenue codes. We take 0762 as the observation bed.
            example: { $from: outpatient, MC054: "0762", MC061: "8" }
          - id: room
            title: Room and board line with a quantity
            category: warning
            when: valid(MC054) && inRanges(MC054, ['010..021'])
            require: value == 0
            message: The quantity is {value} on a room and board line (revenue code {MC054}).
            fix: Use 0, however long the stay.
            ruling: A-2.1 names no revenue codes. We take 0100 to 0219 as room and board.
            example: { $from: inpatient, MC061: "2" }
      - id: MC061A
        name: Unit of measure
        codes: units
        required: true
        ruling: A-2.1 allows 2 characters, but B.1.O Unit of Measure lists MEQ. It is accepted.
        checks:
          - { id: drug, title: A drug without a drug's unit, category: warning, when: valid(MC075), require: "value in ['EA', 'IU', 'GM', 'ML', 'MG', 'MEQ', 'MM', 'UG', 'UU', 'OT']", message: "The line has a drug code, but {value} is not a unit for drugs.", fix: "Use EA, IU, GM, ML, MG, MEQ, MM, UG, UU or OT.", example: { MC075: "99999010130", MC061A: DA } }
      - { id: MC062, name: Charge, type: money, max: 11, means: line.charge }
      - id: MC063
        name: Paid amount
        note: Includes any amount withheld.
        type: money
        means: amount.paid
        checks:
          - { id: capitated, title: A payment on a capitated line, when: MC206 == 'Y', require: value == 0, message: "The paid amount is {dollars(value)}, but the service is capitated (MC206 is Y).", fix: "Use 0, and give the fee-for-service equivalent in MC064.", example: { MC206: Y, MC063: "5000" } }
      - { id: MC064, name: Prepaid amount, note: What a capitated service would have cost as fee for service., type: money, sample: "0" }
      - { id: MC065, name: Copay, type: money, means: amount.copay }
      - { id: MC066, name: Coinsurance, note: "An amount, not a percentage.", type: money, means: amount.coinsurance }
      - { id: MC067, name: Deductible, type: money, means: amount.deductible, sample: "0" }
      - { id: MC213, name: Payment arrangement, codes: arrangements, required: true, sample: "02" }
      - { id: MC068, name: Patient's account number, like: idNumber, max: 20, means: visit.accountNumber }
      - { id: MC069, name: Discharge date, type: date, like: forInpatients, means: visit.dischargeDate }
      - { id: MC070, name: Service provider's country, like: country }
      - { id: MC071, name: DRG, max: 10, pattern: "[0-9]{1,4}|A[0-9]{1,4}-[0-9A-Z]{1,2}", shape: "a CMS DRG such as 470, or A, another system's DRG, a hyphen and its level, such as A194-02", means: visit.drg }
      - { id: MC072, name: DRG grouper version, max: 2 }
      - { id: MC073, name: Ambulatory payment classification (APC), max: 4 }
      - { id: MC074, name: APC grouper version, max: 2 }
      - { id: MC075, note: "Only for a drug or device paid on this claim, so it may be empty. A J code goes in MC055.", like: ndc }
      - { id: MC076, name: Billing provider's id, like: idNumber, max: 30, required: true, means: provider.billingId }
      - { id: MC077, name: Billing provider's NPI, like: npi, required: true, means: provider.billingNpi }
      - { id: MC078, name: Billing provider's last name or organization name, like: words, max: 60, required: true }
      - { id: MC101, like: subscriberLast }
      - { id: MC102, like: subscriberFirst }
      - { id: MC103, like: subscriberInitial }
      - { id: MC104, like: memberLast }
      - { id: MC105, like: memberFirst }
      - { id: MC106, like: memberInitial }
      - { id: MC201A, name: "Present on admission, principal diagnosis", like: poa, required: inpatient, means: diagnosis.principalPoa }
      - { id: MC201B, name: "Present on admission, other diagnosis 1", like: otherPoa, required: inpatient && present(MC042) }
      - { id: MC201C, name: "Present on admission, other diagnosis 2", like: otherPoa, required: inpatient && present(MC043) }
      - { id: MC201D, name: "Present on admission, other diagnosis 3", like: otherPoa, required: inpatient && present(MC044) }
      - { id: MC201E, name: "Present on admission, other diagnosis 4", like: otherPoa, required: inpatient && present(MC045) }
      - { id: MC201F, name: "Present on admission, other diagnosis 5", like: otherPoa, required: inpatient && present(MC046) }
      - { id: MC201G, name: "Present on admission, other diagnosis 6", like: otherPoa, required: inpatient && present(MC047) }
      - { id: MC201H, name: "Present on admission, other diagnosis 7", like: otherPoa, required: inpatient && present(MC048) }
      - { id: MC201I, name: "Present on admission, other diagnosis 8", like: otherPoa, required: inpatient && present(MC049) }
      - { id: MC201J, name: "Present on admission, other diagnosis 9", like: otherPoa, required: inpatient && present(MC050) }
      - { id: MC201K, name: "Present on admission, other diagnosis 10", like: otherPoa, required: inpatient && present(MC051) }
      - { id: MC201L, name: "Present on admission, other diagnosis 11", like: otherPoa, required: inpatient && present(MC052) }
      - { id: MC201M, name: "Present on admission, other diagnosis 12", like: otherPoa, required: inpatient && present(MC053) }
      - { id: MC202, name: Tooth number or letter, max: 20, required: restoration, rules: { missing: { why: "A restoration needs it." } }, ruling: "A-2.1 requires it on dental claims, but not every service has a tooth. An empty one is an error for a restoration (D2000 to D2999), and otherwise a warning." }
      - { id: MC203, name: Dental quadrant, like: toothDetail, max: 2 }
      - { id: MC204, name: Tooth surface, like: toothDetail, max: 7 }
      - { id: MC205, name: Date of the principal ICD procedure, type: date, required: present(MC058) && !notInpatient, means: procedure.principalDate, rules: { missing: { why: "The procedure in MC058 needs its date." } }, ruling: "A-2.1 marks it required on every row, but it dates MC058. We require it with MC058." }
      - repeat: [A, B, C, D, E]
        fields:
          - { id: "MC058{n}", name: "Other ICD procedure {n}", like: icdProcedure, in: procedures.code, means: procedure.other, ruling: "A-2.1 marks it required for inpatients, yet its default is blank. It is optional." }
          - { id: "MC205{n}", name: "Date of other ICD procedure {n}", type: date, required: "present(MC058{n})", in: procedures.date, means: procedure.otherDate, rules: { missing: { why: "The procedure in MC058{n} needs its date." } } }
      - { id: MC206, name: Capitated service, codes: yesNoUnknown, required: true, sample: N }
      - { id: MC207, name: Provider in network, codes: yesNoUnknown, required: true, sample: [Y, Y, Y, N] }
      - { id: MC208, name: Self-funded claim, codes: yesNo, required: true }
      - { id: MC209, name: Dental claim, codes: yesNo, required: true, sample: N }
      - { id: MC210, like: mbi }
      - { id: MC211, like: naic }
      - { id: MC212, like: aidCategory }
      - { id: MC899, name: Record type, like: fileType, required: true, ruling: "A-2.1 gives it no mark. It is required, as in the other files." }

change:
  MC205D: { ruling: "A-2.1 describes it as the date of MC058E, which we read as MC058D." }

edits:
  - { use: memberUnchanged }
  - { use: lineOne, field: MC005, source: A-2.1 Medical Claims File, example: { MC005: "2" } }
  - { use: lineGap, field: MC005, example: { $before: { MC004: X1 }, MC004: X1, MC005: "3" } }
  - { use: lineTwice, field: MC005, unique: [MC004, MC005, MC005A, MC038, MC038C], example: { $all: true, MC004: X1, MC038: "01" } }
  - { use: oneMember, field: MC004, example: { $all: true, MC004: X1 } }
  - { use: paidInPeriod, field: MC017, example: { MC017: "{period.end + 1}" } }
  - { use: enrolled, field: MC009 }
  - { use: listedProvider, field: MC024 }
  - id: icd-version
    title: The ICD version does not fit the codes
    field: MC898
    require: "!wrongIcdFlag"
    message: The ICD version is {MC898}, but the principal diagnosis {MC041} and the date of service belong to the other version.
    fix: Use 0 for ICD-9 and 1 for ICD-10.
    source: A-2.1 Medical Claims File
    example: { MC898: "0", MC041: I10, MC060: "20200131" }
  - id: denied-claim
    title: Every line of a claim is denied
    category: warning
    field: MC038B
    per: MC004
    some: MC038B != '1' && MC038C != 'D'
    message: Every line of this claim is denied.
    fix: Leave out a claim on which nothing was paid.
    ruling: A-2 Medical Claims Data leaves out denied claims, yet has codes for a denied line. Denied lines of a paid claim are allowed.
    example: { MC038B: "1" }
  - id: original-claim-number
    title: An original claim points at another claim
    category: warning
    field: MC004A
    when: MC038C == 'O' && valid(MC004) && valid(MC004A)
    require: MC004A == MC004
    message: The line is an original (MC038C is O), but its original claim number differs from its claim number.
    fix: Repeat the claim number in MC004A, or correct the line type.
    source: A-2.1 Medical Claims File
    example: { MC004A: X1 }
  - id: original-version
    title: An original line with a later version
    category: warning
    field: MC005A
    when: MC038C == 'O'
    require: MC005A == 0 || MC005A >= 1900
    message: The line is an original (MC038C is O), but its version is {MC005A}.
    fix: Use 0 for an original, or correct the line type.
    source: A-2.1 Medical Claims File
    example: { MC005A: "1" }
  - id: tooth-missing
    title: A dental line without a tooth
    category: warning
    field: MC202
    when: dental && !restoration
    require: present(MC202)
    message: This dental line has no tooth number.
    fix: Give the tooth if the service was for one.
    example: { $from: dental, MC055: D1110, MC202: "" }
  - id: date-without-procedure
    title: A procedure date without its procedure
    category: warning
    each: procedures
    field: item.date
    require: present(item.code)
    message: There is a procedure date, {item.date}, but no procedure beside it.
    fix: Add the procedure, or leave the date empty.
    source: A-2.1 Medical Claims File
    example: { MC205A: "{period.start}" }
  - id: service-order
    title: The service ends before it begins
    category: warning
    field: MC060
    require: MC059 <= MC060
    message: The service ends on {MC060}, before it begins on {MC059}.
    fix: Correct whichever date is wrong.
    example: { MC059: "{period.start}", MC060: "{period.start - 1}" }
  - id: stay-order
    title: Discharged before admission
    category: warning
    field: MC069
    require: MC018 <= MC069
    message: The discharge on {MC069} is before the admission on {MC018}.
    fix: Correct whichever date is wrong.
    example: { $from: inpatient, MC018: "{period.start}", MC069: "{period.start - 1}" }
  - id: born-after-service
    title: Born after the service
    category: warning
    field: MC013
    require: MC013 <= MC060
    message: The member's birth date is after the service on {MC060}.
    fix: Correct whichever date is wrong.
    example: { MC013: "{period.end + 1}" }

sample:
  let:
    paid: period.start + random(0, period.end - period.start)
    served: paid - random(12, 45)
    charge: random(80, 400) * 100
    provider: random(100, 160)
    providerNpi: npi()
  values:
    MC003: "{pick(['12', '13', 'HM'])}"
    MC004: "{7000000 + number}"
    MC004A: "{7000000 + number}"
    MC017: "{paid}"
    MC023: "00"
    MC024: P{provider}
    MC025: "{990000000 + provider}"
    MC026: "{providerNpi}"
    MC027: "2"
    MC030: EXAMPLE VALLEY HOSPITAL
    MC032: 282N00000X
    MC041: "{code('icd10cm')}"
    MC059: "{served}"
    MC060: "{served}"
    MC061: "1"
    MC061A: UN
    MC062: "{charge}"
    MC063: "{round(charge * 0.48)}"
    MC065: "0"
    MC066: "{round(charge * 0.12)}"
    MC076: P{provider}
    MC077: "{providerNpi}"
    MC078: EXAMPLE VALLEY HEALTH
  records:
    professional:
      weight: 5
      values: { MC027: "1", MC028: "{pick(['ROBIN', 'CASEY', 'QUINN'])}", MC030: "{pick(['MOCKFORD', 'EXAMPLEY'])}", MC032: 207Q00000X, MC037: "11", MC055: "{pick(['99213', '99214', '99203'])}", MC065: "2500", MC066: "0" }
    outpatient:
      weight: 2
      values: { MC023: "01", MC036: "131", MC042: "{code('icd10cm')}", MC054: "{code('revenue')}", MC055: "{code('cpt')}" }
    inpatient:
      let: { cost: charge * 60 }
      values:
        MC018: "{served}"
        MC019: "{random(10, 23)}{random(10, 59)}"
        MC020: "{random(1, 3)}"
        MC021: "{random(1, 2)}"
        MC022: "{random(10, 17)}00"
        MC023: "{pick(['01', '01', '03', '06'])}"
        MC036: "111"
        MC039: "{code('icd10cm')}"
        MC042: "{code('icd10cm')}"
        MC054: "0120"
        MC058: "{code('icd10pcs')}"
        MC060: "{served + 3}"
        MC061: "0"
        MC061A: DA
        MC062: "{cost}"
        MC063: "{round(cost * 0.54)}"
        MC066: "{round(cost * 0.06)}"
        MC069: "{served + 3}"
        MC071: "{code('ms-drg')}"
        MC201A: Y
        MC201B: "{pick(['Y', 'N'])}"
        MC205: "{served + 1}"
        MC213: "04"
    dental:
      values: { MC003: DN, MC027: "1", MC028: AVERY, MC030: SAMPLETON, MC032: 1223G0001X, MC037: "11", MC041: K029, MC055: D2392, MC202: "{random(2, 5)}", MC203: "10", MC204: MO, MC209: Y }
