# Edits and national code lists that hospital collections share. Nothing here runs until a spec uses it:
#
#   include: [common/_clinical]
#   edits:
#     - { use: birth-not-after-admission, id: E21, category: E }
#     - { use: procedure-within-stay, id: E47, with: { daysBefore: 3 } }
#     - { use: diagnosis-no-gap, id: F4, each: others, example: { others: [{ code: "" }, { code: I10 }] } }
#
# Any key can be overridden, and `with` name by name. The defaults find fields by their `means`, and read the lists
# `diagnoses.code/poa`, `procedures.code/date` and `lines.revenue/charge`, which fields join with `in`.
# A field takes a code list as `codes: ubAdmissionType`, or adds to one as `codes: [$ubAdmissionType, 8]`.

include: [_age-sex]

shared:
  # Dates in order
  birth-not-after-admission:
    title: Born after admission
    with: { birth: patient.birthDate, admission: visit.admissionDate }
    field: birth
    require: birth <= admission
    message: The birth date, {birth}, is after the patient came in on {admission}.
    fix: Check both dates against the patient's record and correct the wrong one.
    example: { patient.birthDate: "{period.end + 1}" }
  admission-not-after-discharge:
    title: Admitted after discharge
    with: { admission: visit.admissionDate, discharge: visit.dischargeDate }
    field: admission
    require: admission <= discharge
    message: The admission date, {admission}, is after the discharge date, {discharge}.
    fix: Check both dates against the patient's record and correct the wrong one.
    example: { visit.admissionDate: "{period.end + 1}" }
  from-not-after-through:
    title: Statement ends before it starts
    with: { opens: visit.fromDate, closes: visit.throughDate }
    field: opens
    require: opens <= closes
    message: The statement starts on {opens}, after it ends on {closes}.
    fix: Check both dates against the bill and correct the wrong one.
    example: { visit.fromDate: "{period.end + 1}" }
  # For any other pair. Give `with: { earlier, later }`, a title and an example.
  dates-in-order:
    title: Dates out of order
    field: earlier
    require: earlier <= later
    message: This date, {earlier}, is after {later}, which should be the later of the two.
    fix: Check both dates and correct the wrong one.

  # Dates within the period or the stay
  discharge-within-period:
    title: Outside the reporting period
    with: { discharge: visit.dischargeDate }
    field: discharge
    require: between(discharge, period.start, period.end)
    message: The date {discharge} is outside the reporting period, {period.start} to {period.end}.
    fix: Correct the date, or move the record to the file for its own period.
    example: { visit.dischargeDate: "{period.end + 1}" }
  procedure-within-stay:
    title: Procedure outside the stay
    each: procedures
    with: { admission: visit.admissionDate, discharge: visit.dischargeDate, daysBefore: 0 }
    field: item.date
    when: orElse(admission <= discharge, true)
    require: item.date >= admission - daysBefore && item.date <= discharge
    message: The procedure date, {item.date}, does not fit the stay from {admission} to {discharge}.
    fix: Correct the date of the procedure, or the dates of the stay.
    example: { procedures: [{ code: 0DTJ4ZZ, date: "{period.end + 30}" }] }

  # Newborns: admission type 4
  newborn-origin:
    title: Newborn with another point of origin
    with: { priority: visit.admissionType, cameFrom: visit.admissionSource }
    field: cameFrom
    when: priority == '4' && valid(cameFrom)
    require: cameFrom in ['5', '6']
    message: The admission type is 4 (newborn), but the point of origin is {cameFrom}.
    fix: Use 5 for a baby born in this hospital or 6 for one born outside it. If this is no newborn, correct the admission type.
    example: { visit.admissionType: 4, visit.admissionSource: 1 }
  newborn-birth-date:
    title: Newborn admitted too long after birth
    with: { priority: visit.admissionType, birth: patient.birthDate, admission: visit.admissionDate, daysOld: 0 }
    field: birth
    when: priority == '4'
    require: admission - birth <= daysOld
    message: The admission type is 4 (newborn), but the patient was born on {birth} and admitted on {admission}.
    fix: Correct the dates, or use another admission type if this stay did not begin with the birth.
    example: { visit.admissionType: 4, patient.birthDate: "{period.start - 400}" }
  newborn-principal-diagnosis:
    title: Newborn without a birth diagnosis
    with: { priority: visit.admissionType, mainDiagnosis: diagnosis.principal }
    field: mainDiagnosis
    when: priority == '4' && valid(mainDiagnosis)
    require: mainDiagnosis.startsWith(['Z38', 'V3'])
    message: The admission type is 4 (newborn), but the principal diagnosis, {mainDiagnosis}, is not a live birth.
    fix: Put the live birth code (Z38 in ICD-10-CM) first, or correct the admission type.
    example: { visit.admissionType: 4, diagnosis.principal: J189 }

  # Present on admission (POA)
  poa-unless-exempt:
    title: POA flag missing
    each: diagnoses
    field: item.poa
    when: valid(item.code) && empty(item.poa)
    require: inSet(item.code, 'poa-exempt')
    message: Diagnosis {item.code} has no present-on-admission flag, and it is not exempt from one.
    fix: Enter Y, N, U or W.
    example: { $lists: { poa-exempt: [Z3800] }, diagnoses: [{ code: J189, poa: "" }] }
  poa-not-on-exempt:
    title: POA flag on an exempt diagnosis
    each: diagnoses
    field: item.poa
    when: item.poa in ['Y', 'N', 'U', 'W']
    require: "!inSet(item.code, 'poa-exempt')"
    message: Diagnosis {item.code} is exempt from present-on-admission reporting, but has the flag {item.poa}.
    fix: Report the diagnosis as exempt.
    example: { $lists: { poa-exempt: [Z794] }, diagnoses: [{ code: Z794, poa: Y }] }
  poa-needs-diagnosis:
    title: POA flag without a diagnosis
    each: diagnoses
    field: item.code
    when: present(item.poa)
    require: present(item.code)
    message: There is a present-on-admission flag, {item.poa}, but no diagnosis beside it.
    fix: Enter the diagnosis, or clear the flag.
    example: { diagnoses: [{ code: J189, poa: Y }, { code: "", poa: Y }] }

  # External causes, in ICD-10-CM. For ICD-9-CM, override `require` or `when`.
  cause-not-principal:
    title: External cause as the principal diagnosis
    with: { mainDiagnosis: diagnosis.principal }
    field: mainDiagnosis
    when: valid(mainDiagnosis)
    require: "!mainDiagnosis.startsWith(['V', 'W', 'X', 'Y'])"
    message: "{mainDiagnosis} says how an injury happened, so it cannot be the principal diagnosis."
    fix: Put the injury or condition here, and report this code as an external cause.
    example: { diagnosis.principal: W19XXXA }
  injury-needs-cause:
    title: Injury without an external cause
    with: { mainDiagnosis: diagnosis.principal, firstCause: diagnosis.cause }
    field: firstCause
    when: valid(mainDiagnosis) && mainDiagnosis.startsWith('S')
    require: present(firstCause)
    message: Diagnosis {mainDiagnosis} is an injury, but no external cause says how it happened.
    fix: Add the external cause code, which starts with V, W, X or Y.
    example: { diagnosis.principal: S72001A, diagnosis.cause: "" }

  # Gaps and repeats. With `each`, these serve any list that has a `code`.
  diagnosis-no-gap:
    title: Gap in the list of codes
    each: diagnoses
    field: item.code
    require: "!afterGap(item)"
    message: Code {item.code} comes after an empty place in its list.
    fix: Move the codes up so that no empty place is left between them.
    example: { diagnoses: [{ code: J189 }, { code: "" }, { code: I10 }] }
  diagnosis-no-repeat:
    title: Diagnosis repeated
    each: diagnoses
    field: item.code
    when: valid(item.code)
    require: "!repeated(item.code)"
    message: Code {item.code} is on this record more than once.
    fix: Remove the repeat, or replace it with the code that was meant.
    example: { diagnoses: [{ code: J189 }, { code: I10 }, { code: I10 }] }
  procedure-no-gap:
    title: Gap in the list of procedures
    each: procedures
    field: item.code
    require: "!afterGap(item)"
    message: Procedure {item.code} comes after an empty place in the list.
    fix: Move the procedures up, with their dates, so that no empty place is left before them.
    example: { procedures: [{ code: 0DTJ4ZZ }, { code: "" }, { code: 0FT44ZZ }] }

  # A code and what goes with it
  procedure-needs-date:
    title: Procedure without a date
    each: procedures
    field: item.date
    when: present(item.code)
    require: present(item.date)
    message: Procedure {item.code} has no date.
    fix: Enter the date on which it was done.
    example: { procedures: [{ code: 0DTJ4ZZ, date: "" }] }
  date-needs-procedure:
    title: Procedure date without a procedure
    each: procedures
    field: item.code
    when: present(item.date)
    require: present(item.code)
    message: There is a procedure date, but no procedure code beside it.
    fix: Enter the procedure code, or clear the date.
    example: { procedures: [{ code: "", date: "{period.start}" }] }
  revenue-needs-charge:
    title: Revenue code without a charge
    each: lines
    field: item.charge
    when: present(item.revenue)
    require: present(item.charge)
    message: Revenue code {item.revenue} has no charge.
    fix: Enter the charge, or remove the line.
    example: { lines: [{ revenue: 0250, charge: "" }] }
  charge-needs-revenue:
    title: Charge without a revenue code
    each: lines
    field: item.revenue
    when: item.charge != 0
    require: present(item.revenue)
    message: A charge of {dollars(item.charge)} has no revenue code.
    fix: Enter the revenue code, or remove the line.
    example: { lines: [{ revenue: "", charge: "{5000}" }] }

  # `tolerance` is in cents. To leave out a total line, override `lineSum`.
  charges-add-up:
    title: Charges do not add up
    with: { billed: charge.total, lineSum: "lines.sum(x, x.charge)", tolerance: 0 }
    field: billed
    require: abs(billed - lineSum) <= tolerance
    message: The total charge is {dollars(billed)}, but the separate charges add up to {dollars(lineSum)}.
    fix: Look for a charge that is missing, repeated or mistyped, or correct the total.
    example: { charge.total: "{98765400}" }

  # A field that holds only an NPI needs no edit: give it `codeSet: npi`. This is for one that has a rule of its own.
  npi-check-digit:
    title: NPI fails its check digit
    with: { identifier: provider.attending }
    field: identifier
    when: valid(identifier)
    require: fits(identifier, 'npi')
    message: "{identifier} is not a real National Provider Identifier: it must be 10 digits, and the last must fit the other nine."
    fix: Look the provider up in the NPI registry, and check for swapped or mistyped digits.
    example: { provider.attending: 1234567890 }

codeLists:
  ubAdmissionType: { 1: Emergency, 2: Urgent, 3: Elective, 4: Newborn, 5: Trauma, 9: Not known }
  ubPointOfOrigin:
    1: Not from a health facility
    2: Clinic or doctor's office
    4: Another hospital
    5: Nursing or assisted living facility; for a newborn, born here
    6: Another kind of health facility; for a newborn, born elsewhere
    8: Court or police
    9: Not known
    D: Another unit of this hospital
    E: Surgery center
    F: Hospice
    G: { label: Disaster care site, from: 2020-07-01 }
  ubNewbornOrigin: { 5: Born in this hospital, 6: Born elsewhere }
  ubDischargeStatus:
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
    30: Still a patient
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
    69: Disaster care site
    70: Another kind of facility
    81: Home; readmission planned
    82: Another acute hospital; readmission planned
    83: Skilled nursing facility; readmission planned
    84: Custodial or supportive care; readmission planned
    85: Cancer center or children's hospital; readmission planned
    86: Home, with home health care; readmission planned
    87: Court or police; readmission planned
    88: Federal facility; readmission planned
    89: Swing bed; readmission planned
    90: Inpatient rehabilitation; readmission planned
    91: Long-term care hospital; readmission planned
    92: Medicaid-only nursing facility; readmission planned
    93: Psychiatric hospital or unit; readmission planned
    94: Critical access hospital; readmission planned
    95: Another kind of facility; readmission planned
  poaFlags: { Y: Present on admission, N: Not present on admission, U: Record does not say, W: Clinician cannot tell }
  poaFlagsOrExempt: { Y: Present on admission, N: Not present on admission, U: Record does not say, W: Clinician cannot tell, 1: Exempt }
