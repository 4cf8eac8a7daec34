notes:
  - >-
    Some codes are for one sex or age. ICD-10 codes whose chapter or title settles it, such as diseases of the male genital
    organs, are always checked. The rest are checked once the lists of the Medicare Code Editor are loaded.

shared:
  numbered:
    title: Records of one type are not numbered 01, 02, 03
    field: sequence
    when: valid(sequence)
    require: number(sequence) == position(item)
    message: The sequence number is {sequence}, but this is the discharge's record number {position(item)} of its type.
    fix: Number each discharge's records of one type from 01, without gaps.
    source: Sequence Number
  numbered-by-payer:
    title: The sequence number matches no payer record
    field: sequence
    when: valid(sequence) && size(r30) > 0
    require: between(number(sequence), position(item), max(position(item), size(r30))) && !isRepeat
    message: The sequence number, {sequence}, is repeated, out of order or that of no type 30 record.
    fix: Give it the number of the type 30 record to which it belongs.
    source: Sequence Number

edits:
  - { use: numbered, id: sequence, each: r30, with: { sequence: item.sequence30 }, example: { sequence30: "02" } }
  - { use: numbered, id: sequence, each: r50, with: { sequence: item.sequence50 }, example: { sequence50: "02" } }
  - { use: numbered, id: sequence, each: r60, with: { sequence: item.sequence60 }, example: { sequence60: "02" } }
  - { use: numbered-by-payer, id: payer-sequence, each: r31, with: { sequence: item.sequence31, isRepeat: repeated(item.sequence31) }, example: { sequence31: "05" } }
  - { use: numbered-by-payer, id: payer-sequence, each: r80, with: { sequence: item.sequence80, isRepeat: repeated(item.sequence80) }, example: { sequence80: "05" } }
  - id: repeated-control-number
    title: Patient control number repeated
    category: warning
    field: controlNumber
    unique: controlNumber
    message: Two discharges have the patient control number {controlNumber}.
    fix: Give each discharge its own number, or remove the repeat.
    source: Patient Control Number
    example: { $all: true, controlNumber: A1 }
  - { id: control-number-history, title: The patient control number was used in an earlier batch, category: warning, needs: this submitter's earlier batches, field: controlNumber, history: { kind: no-repeat, key: controlNumber }, message: An earlier batch has this patient control number., example: { controlNumber: A1, $other: { controlNumber: A1 } }, source: Patient Control Number }
  - id: control-number-is-record-number
    title: The control number is the medical record number
    category: warning
    field: controlNumber
    when: valid(controlNumber)
    require: controlNumber != recordNumber
    message: The patient control number is the same as the medical record number.
    fix: Give the number of this stay, such as its billing account number.
    source: Patient Control Number
    example: { controlNumber: M1, recordNumber: M1 }

  - { use: birth-not-after-admission, id: born-after-admission, source: Admission Date }
  - { use: age-plausible, id: implausible-age, category: warning, ruling: "The birth date's edit looks for an invalid age but sets no limit, so this is a warning." }
  - { use: admission-not-after-discharge, id: admitted-after-discharge, source: Admission Date }
  - { use: from-not-after-through, id: statement-reversed, category: warning, with: { closes: discharged }, ruling: "The dictionary does not order the statement's two dates, so this is a warning." }
  - { use: discharge-within-period, id: discharged-outside-period, category: warning, ruling: "The dictionary has no such edit, so this is a warning." }
  - { use: procedure-within-stay, id: procedure-outside-stay, source: Principal Procedure Date }
  - { use: procedure-needs-date, id: procedure-without-date, source: Principal Procedure Date }
  - { use: date-needs-procedure, id: date-without-procedure, category: warning }
  - id: surgery-without-surgeon
    title: Surgery without an operating physician
    category: warning
    field: operatingNpi
    when: >-
      valid(principalProcedure) && (method == '0' ? principalProcedure.startsWith('0')
      : method == '9' ? between(principalProcedure, '01', '86') : between(principalProcedure, '10', '69'))
    require: present(operatingNpi)
    message: Procedure {principalProcedure} is surgical, but there is no operating physician.
    fix: Give the NPI of the person who performed it.
    source: Operating Physician Identifier
    ruling: The field is marked required, but the dictionary does not say which procedures have an operating physician. We warn when the principal one is in the surgical part of its code set.
    example: { $from: surgical, operatingNpi: "" }

  - { use: newborn-origin, id: newborn-origin, source: Point of Origin for Admission or Visit }
  - { use: newborn-birth-date, id: newborn-birth-date, with: { daysOld: 28 }, source: Priority of Admission or Visit, ruling: The dictionary gives no test. We refuse a patient more than 28 days old. }
  - use: newborn-principal-diagnosis
    id: newborn-diagnosis
    when: priority == '4' && valid(mainDiagnosis) && orElse(admitted - born <= 28, true)
    require: "icd10 ? mainDiagnosis.startsWith(['Z38', 'Z05', 'P', 'Q']) : inRanges(mainDiagnosis, ['740..779', 'V29..V39'])"
    message: The admission type is 4 (newborn), but the principal diagnosis, {mainDiagnosis}, is neither a birth nor a condition of newborns.
    source: Priority of Admission or Visit
    ruling: The dictionary gives no test. We take a live birth, or a perinatal or congenital condition.
    example: { $from: newborn, principalDiagnosis: J189 }
  - id: weight-not-newborn
    title: A birth weight for a patient who is no newborn
    category: warning
    field: birthWeight
    when: priority != '4' && admitted - born > 28
    require: birthWeight == 0
    message: The birth weight is {birthWeight}, but the patient is not a newborn.
    fix: Write 0000, or correct the birth date.
    source: Birth Weight
    example: { birthWeight: 3400 }
  - id: apgar-not-newborn
    title: Apgar scores for a patient who is no newborn
    category: warning
    field: apgar
    when: valid(apgar) && priority != '4' && admitted - born > 28
    require: apgar == '0000'
    message: The Apgar scores are {apgar}, but the patient is not a newborn.
    fix: Write 0000, or correct the birth date.
    source: APGAR Score
    example: { apgar: "0809" }

  - use: female-diagnosis-sex
    id: female-diagnosis-sex
    when: patientSex == 'M' && icd10
    require: "!inRanges(item.code, ['C51..C58', 'D06', 'D25..D28', 'N70..N98', 'O', 'Q50..Q52', 'Z33..Z37', 'Z39..Z3A']) && !inSet(item.code, 'female-diagnosis')"
  - use: male-diagnosis-sex
    id: male-diagnosis-sex
    when: patientSex == 'F' && icd10
    require: "!inRanges(item.code, ['C60..C63', 'D29', 'N40..N53', 'Q53..Q55', 'R972', 'Z125']) && !inSet(item.code, 'male-diagnosis')"
  - use: female-procedure-sex
    id: female-procedure-sex
    when: patientSex == 'M' && valid(item.code)
    require: "method == '9' ? !between(item.code, '65', '75') : method == '0' ? !item.code.startsWith(['0U', '10']) && !inSet(item.code, 'female-procedure') : !between(item.code, '56', '59')"
    example: { procedures: [{ code: 10E0XZZ }], sex: M }
  - use: male-procedure-sex
    id: male-procedure-sex
    when: patientSex == 'F' && valid(item.code)
    require: "method == '9' ? !between(item.code, '60', '64') : method == '0' ? !item.code.startsWith('0V') && !inSet(item.code, 'male-procedure') : !between(item.code, '540', '558')"
    example: { procedures: [{ code: 0VT00ZZ }], sex: F }
  - { use: newborn-diagnosis-age, id: newborn-diagnosis-age, require: "!item.code.startsWith('Z38') && !inSet(item.code, 'newborn-diagnosis')" }
  - { use: pediatric-diagnosis-age, id: pediatric-diagnosis-age, require: "!item.code.startsWith('Z001') && !inSet(item.code, 'pediatric-diagnosis')" }
  - { use: maternity-diagnosis-age, id: maternity-diagnosis-age, require: "!item.code.startsWith(['O', 'Z37']) && !inSet(item.code, 'maternity-diagnosis')" }
  - { use: adult-diagnosis-age, id: adult-diagnosis-age, require: "!item.code.startsWith(['H25', 'N40']) && !inSet(item.code, 'adult-diagnosis')" }
  - { id: icd9-age-sex, title: "Diagnoses of discharges before October 2015 fit the patient's age and sex", needs: "the ICD-9-CM age and sex lists, for any discharge before October 2015", source: Principal Diagnosis Code }
  - use: cause-not-principal
    id: cause-as-principal
    category: warning
    require: "icd10 ? !between(mainDiagnosis, 'V', 'Y') : !mainDiagnosis.startsWith('E')"
    source: Principal Diagnosis Code
  - use: cause-not-principal
    id: cause-as-admitting
    title: External cause as the admitting diagnosis
    category: warning
    with: { mainDiagnosis: admittingDiagnosis }
    require: "icd10 ? !between(mainDiagnosis, 'V', 'Y') : !mainDiagnosis.startsWith('E')"
    message: "{mainDiagnosis} says how an injury happened, so it should not be the admitting diagnosis."
    source: Admitting Diagnosis Code
    example: { admittingDiagnosis: W19XXXA }
  - use: injury-needs-cause
    id: injury-without-cause
    when: "valid(mainDiagnosis) && (icd10 ? mainDiagnosis.startsWith('S') : between(mainDiagnosis, '800', '959')) && size(causes) == 0"
    source: External Cause of Injury Code
    ruling: The field is marked required, but not every stay has an injury. We require it when the principal diagnosis is one.
  - id: not-a-cause
    title: The code is not an external cause
    each: causes
    field: item.code
    when: valid(item.code)
    require: "icd10 ? between(item.code, 'T', 'Y') : item.code.startsWith('E')"
    message: "{item.code} does not say how an injury, poisoning or adverse effect came about."
    fix: Give the external cause here, and put this code among the other diagnoses.
    source: External Cause of Injury Code
    example: { cause1: J189 }
  - id: drg-not-listed
    title: No such Medicare DRG
    field: drg
    when: valid(drg) && drg != '9999' && paymentSource == '1'
    require: inSet(padStart(drg, 3, '0'), 'ms-drg')
    message: DRG {drg} is not in Medicare's list for the discharge date.
    fix: Correct it, or write 9999 if it is unknown.
    source: Diagnosis Related Group (DRG)
    ruling: The primary payer's contract chooses the grouper, so we can hold only Medicare's stays to a list.
    example: { $lists: { ms-drg: [470] }, drg: 15, paymentSource: 1 }
  - { id: drg-age-sex, title: The DRG fits the patient's age and sex, needs: a table of the ages and sexes that each DRG allows, source: Diagnosis Related Group (DRG) }
  - { id: other-diagnoses, title: "The other diagnoses are valid, and fit the patient's age and sex", needs: their positions in 20 CAR § 54-107(j), source: Other Diagnosis Code }
  - { id: present-on-admission, title: "Each present-on-admission flag is Y, N, U, W or 1", needs: their positions in 20 CAR § 54-107(j), source: Present on Admission (POA) }
  - { id: other-procedures, title: "The other procedures and their dates are valid, fit the patient's sex and follow a principal procedure", needs: their positions in 20 CAR § 54-107(j), source: Other Procedure Code }

  - id: no-revenue
    title: The discharge has no revenue entry
    when: linesRead
    require: lines.exists(x, valid(x.revenue) && x.revenue != '0001')
    message: This discharge has no accommodation or ancillary service.
    fix: Add a type 50 or type 60 record with at least one revenue code other than 0001.
    source: Revenue Code
    example: { r50: [], r60: [] }
  - use: revenue-needs-charge
    id: revenue-without-charge
    when: valid(item.revenue)
    require: present(item.charge) && item.charge > 0
    message: Revenue code {item.revenue} has no charge above zero.
    source: Total Charges by Revenue Code
  - { use: charge-needs-revenue, id: charge-without-revenue, source: Revenue Code }
  - id: units-missing
    title: Units of service missing
    each: services
    field: item.units
    when: valid(item.revenue) && (empty(item.units) || item.units == 0)
    require: "!inSet(item.revenue, 'revenue-with-units')"
    message: Revenue code {item.revenue} needs units of service, but has none.
    fix: Enter the number of units.
    source: Units of Service (Service Units)
    example: { $lists: { revenue-with-units: ["0250"] }, units1: "" }
  - id: summary-differs
    title: The 0001 entry differs from the total charges
    each: lines
    field: item.charge
    when: item.revenue == '0001' && item.charge > 0 && totalCharges > 0
    require: item.charge == totalCharges
    message: The 0001 entry is {item.charge}, but the total charges in the type 27 record are {totalCharges}.
    fix: Correct whichever is wrong.
    source: Revenue Code
    example: { totalCharges: "{100}" }
  - use: charges-add-up
    id: total-differs
    category: warning
    with: { lineSum: "lines.sum(x, x.revenue == '0001' ? 0 : x.charge)" }
    when: billed > 0 && lineSum > 0 && lines.all(x, x.revenue != '0001' || x.charge == billed)
    ruling: No edit says that the entries add up to the total, so this is a warning.
    example: { r60: [] }
