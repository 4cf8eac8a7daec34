edits:
  # Batch-level warnings. A batch exactly at a limit raises nothing.
  - id: B1
    category: warning
    title: More than 10% without a valid ZIP code
    field: ZIP
    with: { lacking: "count(!valid(ZIP))" }
    require: lacking * 10 <= count()
    message: "{lacking} of {count()} records have a missing or invalid ZIP code, which is more than 10%."
    fix: Check how your system exports the patient's address.
    example: { ZIP: "" }
  - id: B2
    category: warning
    title: No secondary payer on any record
    field: NPAYOR2
    when: count() > 0
    require: count(present(NPAYOR2)) > 0
    message: No record has a secondary payer.
    fix: Check that your system exports other payers.
    example: { $all: true, NPAYOR2: "" }
  - id: B3
    category: warning
    title: More than 40% without a secondary diagnosis
    field: DIAG
    with: { lacking: "count(!diagnosis.exists(d, present(d.DIAG)))" }
    require: lacking * 10 <= count() * 4
    message: "{lacking} of {count()} records have no secondary diagnosis, which is more than 40%."
    fix: Check that your system exports every coded diagnosis.
    example: { $all: true, diagnosis: [] }
  - id: B5
    category: warning
    title: One admission type on every record
    field: TYPEAD
    when: count() > 1 && count(empty(TYPEAD)) == 0
    require: distinct(TYPEAD) > 1
    message: All {count()} records have the same admission type.
    fix: Check that your system is not filling in a default.
    ruling: A batch of one record shows no trend, so B5, B6 and B7 need two or more.
    example: { $all: true, TYPEAD: 1 }
  - id: B6
    category: warning
    title: One point of origin on every record
    field: SRCE
    when: count() > 1 && count(empty(SRCE)) == 0
    require: distinct(SRCE) > 1
    message: All {count()} records have the same point of origin.
    fix: Check that your system is not filling in a default.
    example: { $all: true, SRCE: 1 }
  - id: B7
    category: warning
    title: One discharge status on every record
    field: PSTAT
    when: count() > 1 && count(empty(PSTAT)) == 0
    require: distinct(PSTAT) > 1
    message: All {count()} records have the same discharge status.
    fix: Check that your system is not filling in a default.
    example: { $all: true, PSTAT: "01" }
  - id: B8
    category: warning
    title: No neonatal intensive care charges
    field: REVCODE
    when: attributes.hasNicu && count() > 0
    require: count(line.exists(x, x.REVCODE == '0174')) > 0
    message: The hospital has a neonatal intensive care unit, but no record has revenue code 0174.
    fix: Check that those stays are in the batch, and how their room charges are coded.
    example: { $attributes: { hasNicu: true } }
  - id: B9
    category: warning
    title: No Social Security number on any record
    field: SSN
    when: count() > 0
    require: count(present(SSN) && SSN != '999999999') > 0
    message: Every record's Social Security number is empty or 999999999.
    fix: Check that your system exports the number where it is known.
    example: { $all: true, SSN: "999999999" }
  - id: B161
    category: warning
    title: Unusual share of admissions from the emergency room
    field: CCODE
    with:
      stays: count(PROV.startsWith(['510', '511', '51S']))
      admitted: count(PROV.startsWith(['510', '511', '51S']) && fromEmergency)
    require: between(admitted * 10, stays * 3, stays * 7)
    message: "{admitted} of {stays} records have condition code P7 (admitted from the emergency room). From 30% to 70% is usual."
    fix: Check that P7 is sent for every such admission, and for no other.
    example: { $all: true, condition: [] }

  # Record-level warnings. W70, W72 and W73 are stated with their fields.
  - id: W57
    category: warning
    title: Continuing or last interim bill in January
    field: BFREQ
    when: BFREQ in ['3', '4'] && valid(BTYPE)
    require: month(EDATE) != 1
    message: Bill type {billType} continues an earlier bill and ends in January, so the stay may have begun last year.
    fix: Check the bill type, and that the whole stay is reported.
    example: { BFREQ: 4, EDATE: "{date(year(period.start), 1, 20)}" }
  - id: W58
    category: warning
    title: First or continuing interim bill in December
    field: BFREQ
    when: BFREQ in ['2', '3'] && valid(BTYPE)
    require: month(EDATE) != 12
    message: Bill type {billType} is an unfinished stay that ends in December, so the stay may run into next year.
    fix: Check the bill type, and that the whole stay is reported.
    ruling: W58 lists 112 twice and leaves out 113. We read the second as 113, like the 213, 183 and 123 beside it.
    example: { BFREQ: 2, EDATE: "{date(year(period.start), 12, 20)}" }
  - id: W67
    category: warning
    title: Unusual total charge
    field: TCHG
    with: { days: "max(EDATE - max(ADMIT, SDATE), 1)" }
    when: TCHG < 10000 || (ADMIT <= EDATE && SDATE <= EDATE && TCHG > days * 5000000)
    require: billType == '115'
    message: The total charge, {dollars(TCHG)}, is under $100 or over $50,000 a day.
    fix: Check the total and the dates. An amount without a decimal point is read as whole dollars.
    ruling: Bill type 115 is exempt from both limits of W67. Days run from admission, or from the start of a later statement, and a same-day stay is one day.
    example: { TCHG: "{9999}" }
  - id: W87
    category: warning
    title: Operating room charge without a procedure
    field: PROC1
    when: hasOperatingLine
    require: present(PROC1) || procedure.exists(p, present(p.PROC))
    message: A line has an operating room revenue code (036x), but the record has no procedure.
    fix: Add the procedure, or correct the revenue code.
    example: { $from: surgical, PROC1: "", PROC1DATE: "", procedure: [] }
  - id: W88
    use: injury-needs-cause
    category: warning
    with: { mainDiagnosis: "diagnoses.first(d, inRanges(d.code, ['S00..T88']), d.code)" }
    field: DIAG1
    when: diagnoses.exists(d, valid(d.code) && inRanges(d.code, ['S00..T88']))
    require: cause.exists(c, present(c.ECODE))
    ruling: The condition of W88 misprints the ICD-9 injury range as E codes. Only ICD-10-CM is accepted now, so the range is S00 to T88.
    example: { DIAG1: S72001A }
  - id: W89
    category: warning
    title: Car accident without a state
    field: ACCSTATE
    when: cause.exists(c, inRanges(c.ECODE, ['V40..V49']))
    require: present(ACCSTATE)
    message: An external cause is a car accident (V40 to V49), but the record does not say in which state it happened.
    fix: Add the state in a REF*LU segment.
    example: { $from: injury, ACCSTATE: "" }
  - id: W90
    category: warning
    title: Operating room charge without an operating physician
    field: NPI_OP
    when: hasOperatingLine
    require: present(NPI_OP)
    message: A line has an operating room revenue code (036x), but the record has no operating physician's NPI.
    fix: Add the operating physician in an NM1*72 segment.
    example: { $from: surgical, NPI_OP: "" }
  - id: W101
    category: warning
    title: Record already in the master database
    field: PATNO
    needs: this hospital's earlier batches
    history: { kind: no-repeat, key: [PATNO, PROV, EDATE, BTYPE] }
    example: { PATNO: A1, EDATE: "{date(2020, 2, 1)}", $other: { PATNO: A1, EDATE: "{date(2020, 2, 1)}" } }
    message: A record with the same provider number, patient control number, discharge date and bill type has already been submitted.
    fix: Remove the record unless you mean to send it again.
  - id: W164
    category: warning
    title: Emergency room charge without P7
    field: TYPEAD
    when: isAcute && hasEmergencyLine
    require: fromEmergency
    message: A line has an emergency room revenue code (045x), but the record has no condition code P7.
    fix: Add P7 if the patient was admitted straight from this hospital's emergency room.
    example: { condition: [] }
  - id: W165
    category: warning
    title: Aged 65 or over, and not Medicare
    field: NPAYOR1
    when: valid(NPAYOR1) && !NPAYOR1.startsWith('H11')
    require: years(DOB, ADMIT) < 65
    message: The patient is {years(DOB, ADMIT)}, but the primary payer, {NPAYOR1}, is not Medicare (H11xx).
    fix: Check the payer. If it is right, leave it.
    ruling: W165 does not say when the age is taken. We take it at admission.
    example: { NPAYOR1: H2100, DOB: "{period.start - 27000}" }

  # Checks and limits that only the Data Element Specifications state
  - { id: "1309", use: poa-not-on-exempt, category: warning, when: "position(item) == 1 && valid(item.poa) && present(item.code)", example: { $lists: { poa-exempt: [Z3800] }, DIAG1: Z3800, POA1: Y } }
  - { id: "1310", use: poa-not-on-exempt, category: warning, when: "position(item) > 1 && valid(item.poa) && present(item.code)", example: { $lists: { poa-exempt: [Z794] }, diagnosis: [{ DIAG: Z794, POA: Y }] } }
  - { id: "1505", use: cause-not-principal, category: warning }
  - { id: "2805", use: newborn-birth-date, category: warning }
  - id: "6303"
    category: warning
    title: Facility NPI not on file
    field: NPI
    when: valid(NPI)
    require: attributes.facilityNpis.contains(NPI)
    message: The NPI {NPI} is not one that this hospital has registered.
    fix: Correct the NPI, or add it to the hospital's registration.
    example: { NPI: "1999999984" }
  - id: too-many-diagnoses
    category: warning
    title: More than 24 secondary diagnoses
    field: DIAG
    require: size(diagnosis) <= 24
    message: The record has {size(diagnosis)} secondary diagnoses, and the state takes 24.
    fix: Send the 24 that matter most.
    source: Other Diagnosis Code(s)
    example: { diagnosis: [{ $times: 25, DIAG: I10, POA: Y }] }
  - id: too-many-procedures
    category: warning
    title: More than 12 other procedures
    field: PROC
    require: size(procedure) <= 12
    message: The record has {size(procedure)} other procedures, and the state takes 12.
    fix: Send the 12 that matter most.
    source: Other Procedure Code(s)
    example: { procedure: [{ $times: 13, PROC: 30233N1, PROCDATE: "{period.start}" }] }
