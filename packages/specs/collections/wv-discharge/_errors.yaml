# The record-level errors of the Edit Check Definitions that no single field states.
edits:
  - id: E0
    use: discharge-within-period
    title: Discharged outside the reporting year
    require: between(year(EDATE), year(period.start), year(period.end))
    message: The discharge date, {EDATE}, is not in the reporting year, {text(year(period.end))}.
    fix: Correct the date, or send the record with its own year's data.
    ruling: The condition of E0 reads "before or after 1 January". We take it to mean outside the reporting year.
    example: { SDATE: "{period.start - 370}", ADMIT: "{period.start - 370}", EDATE: "{period.start - 367}" }
  - id: E9
    title: Whole record repeated
    field: PATNO
    unique: [digest(claim), digest(diagnosis), digest(cause), digest(procedure), digest(condition), digest(line)]
    message: This record is the same as an earlier one in every element.
    fix: Remove one of the two.
    example: { $all: true, $from: twin }
  - id: E10
    title: Record id repeated
    field: PATNO
    unique: [PATNO, PROV, EDATE, BTYPE, BFREQ]
    message: An earlier record has the same provider number, patient control number, discharge date and bill type.
    fix: Remove the repeat, or give each stay its own control number.
    ruling: Patient Control Number wants each number used once. E10's key also holds the date and bill type, so interim bills may share one.
    example: { $all: true, PATNO: A1, SDATE: "{period.start}", ADMIT: "{period.start}", EDATE: "{period.start}", BFREQ: 1 }

  # Dates
  - { id: E15, use: from-not-after-through, with: { closes: EDATE } }
  - id: E15
    title: Statement starts too long ago
    field: SDATE
    require: year(SDATE) > 1992
    message: The statement starts on {SDATE}, in or before 1992.
    fix: Correct the year.
    example: { SDATE: "19921231" }
  - id: E15
    title: Statement starts in the future
    field: SDATE
    when: orElse(SDATE <= EDATE, true)
    require: SDATE <= today
    message: The statement starts on {SDATE}, after the batch was received.
    fix: Correct the statement dates.
    example: { SDATE: "{today + 1}", EDATE: "{today + 2}" }
  - { id: E17, use: birth-not-after-admission }
  - id: E17
    use: age-plausible
    require: birth >= addMonths(admission, -1440)
    message: The birth date, {birth}, is more than 120 years before the admission on {admission}.
  - id: E21
    title: Admitted in the future
    field: ADMIT
    require: ADMIT <= today
    message: The admission date, {ADMIT}, is after the batch was received.
    fix: Correct the admission date.
    example: { ADMIT: "{today + 1}" }
  - id: E41
    title: Discharged in the future
    field: EDATE
    require: EDATE <= today
    message: The discharge date, {EDATE}, is after the batch was received.
    fix: Correct the date, or send the record once the stay has ended.
    example: { EDATE: "{today + 1}" }
  - id: E47
    title: Statement starts four or more days before admission
    field: SDATE
    require: ADMIT - SDATE < 4
    message: The statement starts on {SDATE}, {ADMIT - SDATE} days before the admission on {ADMIT}.
    fix: Correct whichever date is wrong. A statement may start 3 days before admission at most.
    ruling: E47's title says four days and its formula more than four, while Statement Coverage Dates says more than three. Four or more is an error.
    example: { SDATE: "{period.start}", ADMIT: "{period.start + 4}", EDATE: "{period.start + 6}" }
  - { id: E67, use: admission-not-after-discharge }

  # Newborns
  - id: E25
    use: newborn-origin
    ruling: Point of Origin ties admission type 4 to origins 5 and 6. With any other type, those two are ordinary transfers and valid.
  - id: E167
    title: Newborn not born in the reporting year
    field: DOB
    when: TYPEAD == '4'
    require: between(DOB, date(year(period.start) - 1, 12, 1), date(year(period.end), 12, 31))
    message: The admission type is 4 (newborn), but the birth date, {DOB}, is neither in the reporting year nor in the December before it.
    fix: Correct the birth date or the admission type.
    example: { TYPEAD: 4, SRCE: 5 }

  # The hospital
  - id: E36
    title: Provider number of another hospital
    field: PROV
    when: valid(PROV)
    require: attributes.providerNumbers.contains(PROV)
    message: The Medicare provider number {PROV} is not one that this hospital has registered.
    fix: Correct the number, or add it to the hospital's registration.
    example: { PROV: "510998" }
  - id: E43
    title: Provider number does not fit the bill type
    field: BTYPE
    with: { unitKind: "PROV.substring(2, 3)" }
    when: valid(PROV) && valid(BTYPE)
    require: >-
      unitKind in ['0', '1', '2', '3', '4', 'S', 'T'] ? BTYPE in ['11', '12']
      : unitKind in ['U', 'Z'] ? BTYPE == '18'
      : unitKind != '5' || BTYPE == '21'
    message: Bill type {billType} cannot be sent under the provider number {PROV}.
    fix: Correct one of them. A third character of 0 to 4, S or T goes with 11x or 12x; U or Z goes with 18x; 5 goes with 21x.
    example: { BTYPE: 18 }

  # Charges
  - id: E30
    use: charges-add-up
    title: Total more than 5% from its lines
    with:
      lineSum: "line.sum(x, empty(x.CHARGE) || x.REVCODE == '0001' ? 0 : x.CHARGE)"
      tolerance: lineSum / 20
    when: line.exists(x, present(x.CHARGE))
    ruling: Total Claim Charges shows only +5%, and E30 both ways; we follow E30, as a share of the lines' sum. An empty charge adds nothing, and a total line (0001) is left out.
  - id: E31
    title: No revenue charges
    field: TCHG
    require: line.exists(x, present(x.REVCODE) || present(x.CHARGE) || present(x.UNITS))
    message: The record has no revenue lines.
    fix: Add a line, with its revenue code, units and charge, for each service.
    example: { line: [] }
  - id: E32
    title: Negative line charge
    each: line
    field: item.CHARGE
    require: item.CHARGE >= 0
    message: This line's charge is {dollars(item.CHARGE)}, below zero.
    fix: Net any credit against its own charge, and send the result.
    example: { line: [{ REVCODE: "0120", CHARGE: "{-100}", UNITS: 1 }] }
  - id: E32
    title: Line charge above the total
    each: line
    field: item.CHARGE
    when: item.CHARGE > TCHG
    require: item.REVCODE == '0001'
    message: This line's charge, {dollars(item.CHARGE)}, is more than the record's total, {dollars(TCHG)}.
    fix: Correct the charge or the total.
    example: { TCHG: "{100}" }
  - id: E40
    title: More than one total
    each: line
    field: item.REVCODE
    when: item.REVCODE == '0001'
    require: "!repeated(item.REVCODE)"
    message: The record has more than one total line (revenue code 0001).
    fix: Remove the extra total line.
    ruling: E40 presumes a total line, which the 837I does not use. The total is CLM02; one line 0001 is allowed, and two are E40.
    example: { line: [{ REVCODE: "0001", CHARGE: "{100}" }, { REVCODE: "0001", CHARGE: "{100}" }] }
  - id: E158
    title: More than 999 ancillary lines
    field: PATNO
    with: { ancillary: "line.count(x, x.REVCODE != '0001' && !inRanges(x.REVCODE, ['010..021']))" }
    when: size(line) > 999
    require: ancillary <= 999
    message: The record has {ancillary} ancillary lines, and 999 is the most allowed.
    fix: Delete the record from the batch.
    ruling: Revenue Codes allows 999 lines in all, but E158 and E160 allow 999 of each kind, and we follow them. Room lines are revenue codes 010x to 021x.
    example: { line: [{ $times: 1000, REVCODE: "0250", CHARGE: "{100}", UNITS: 1 }] }
  - id: E160
    title: More than 999 room lines
    field: PATNO
    with: { rooms: "line.count(x, inRanges(x.REVCODE, ['010..021']))" }
    when: size(line) > 999
    require: rooms <= 999
    message: The record has {rooms} room lines, and 999 is the most allowed.
    fix: Delete the record from the batch.
    example: { line: [{ $times: 1000, REVCODE: "0120", CHARGE: "{100}", UNITS: 1 }] }
  - id: E163
    title: P7 without an emergency room line
    each: condition
    field: item.CCODE
    when: item.CCODE == 'P7' && isAcute
    require: hasEmergencyLine
    message: Condition code P7 says that the patient came from the emergency room, but no line has a revenue code 045x.
    fix: Add the emergency room charge, or remove P7.
    ruling: Admit from Emergency Room Condition Code applies this to every hospital. We follow E163, which limits it to provider numbers that start with 510.
    example: { condition: [{ CCODE: P7 }], line: [{ REVCODE: "0120", CHARGE: "{100000}", UNITS: 1 }] }

  # Procedures
  - { id: E60, use: procedure-needs-date, title: Principal procedure without a date, each: mainProcedure, example: { PROC1: 0DTJ4ZZ, PROC1DATE: "" } }
  - { id: E61, use: date-needs-procedure, title: Principal procedure date without a procedure, each: mainProcedure, example: { PROC1: "", PROC1DATE: "{period.start}" } }
  - id: E62
    use: procedure-within-stay
    title: Principal procedure outside the statement period
    each: mainProcedure
    with: { admission: SDATE }
    example: { PROC1: 0DTJ4ZZ, PROC1DATE: "{period.end + 30}" }
  - { id: E63, use: procedure-needs-date, example: { procedure: [{ PROC: 0DTJ4ZZ, PROCDATE: "" }] } }
  - { id: E64, use: date-needs-procedure, example: { procedure: [{ PROC: "", PROCDATE: "{period.start}" }] } }
  - id: E65
    use: procedure-within-stay
    title: Procedure outside the statement period
    with: { admission: SDATE }
    example: { procedure: [{ PROC: 0DTJ4ZZ, PROCDATE: "{period.end + 30}" }] }

  # Diagnoses
  - id: E66
    use: diagnosis-no-repeat
    ruling: E66 covers the principal and secondary diagnoses. The admitting diagnosis may repeat one of them.
    example: { DIAG1: J189, diagnosis: [{ DIAG: J189, POA: Y }] }
  - { id: E156, use: poa-needs-diagnosis, example: { diagnosis: [{ DIAG: "", POA: Y }] } }
  - id: E166
    use: poa-unless-exempt
    with:
      mayBeExempt: >-
        inRanges(item.code, ['O..Q', 'S..Z', 'B90..B94', 'E64', 'E68', 'G09', 'G14', 'G65', 'I252', 'I69'])
        || (item.code.startsWith('M') && size(item.code) == 7 && !item.code.endsWith('A'))
    when: >-
      empty(item.poa) && valid(item.code) && valid(PROV)
      && !PROV.startsWith(['511', '512', '513', '514', '515', '51S', '51T', '51U', '51Z'])
    require: orElse(inSet(item.code, 'poa-exempt'), mayBeExempt)
    ruling: >-
      E166 needs the CMS list of exempt diagnoses. Where none is loaded for the discharge date, it fires only outside
      chapters O to Q and S to Z and the codes for late effects and aftercare. Present on Admission (POA) Code(s) prints 515 twice
      among the exempt provider numbers; E166 shows that one is 51S.
    example: { DIAG1: J189, POA1: "" }
