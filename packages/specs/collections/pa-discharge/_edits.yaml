edits:
  - id: not-a-quarter
    title: The header's dates are not a quarter
    category: warning
    field: quarterEnd
    require: day(quarterStart) == 1 && month(quarterStart) in [1, 4, 7, 10] && quarterEnd == addMonths(quarterStart, 3) - 1
    message: The header runs from {quarterStart} to {quarterEnd}, which is not one calendar quarter.
    fix: Give the quarter's first and last days.
    source: Header Record Manual
    example: { quarterEnd: "{period.end - 1}" }
  - { use: birth-not-after-admission, id: born-after-admission, ruling: "The manual does not order the dates of birth, admission and discharge. We make a reversed pair an error." }
  - { use: admission-not-after-discharge, id: admitted-after-discharge }
  - use: discharge-within-period
    id: discharged-outside-quarter
    when: quarterStart <= quarterEnd && orElse(quarterStart == period.start && quarterEnd == period.end, true)
    require: between(discharge, quarterStart, quarterEnd)
    message: The discharge date, {discharge}, is outside the file's quarter, {quarterStart} to {quarterEnd}.
    source: Header Record Manual
    ruling: The manual does not say which date decides the quarter. Its trailer counts discharges, so we use the discharge date.
  - use: procedure-within-stay
    id: procedure-outside-stay
    with:
      inFirstYear: date(year(admitted), month(item.date), day(item.date))
      inNextYear: date(year(admitted) + 1, month(item.date), day(item.date))
    when: valid(item.date) && present(item.code) && admitted <= discharged
    require: orElse(between(inFirstYear, admitted, discharged), false) || orElse(between(inNextYear, admitted, discharged), false)
    source: Fields 8 and 9
    ruling: A procedure's date has no year. It passes if some year puts it within the stay.
    example: { procedures: [{ code: 4701, date: "{period.end + 30}" }] }
  - { use: procedure-needs-date, id: procedure-without-date, source: Fields 8 and 9, example: { procedures: [{ code: 4701, date: "0000" }] } }
  - { use: date-needs-procedure, id: date-without-procedure, category: warning }
  - id: no-principal-procedure
    title: Secondary procedures without a principal one
    category: warning
    field: principalProcedure
    when: procedures.exists(x, present(x.code))
    require: present(principalProcedure)
    message: The claim has secondary procedures but no principal one.
    fix: Move the main procedure here, with its date.
    source: Fields 8 and 9
    example: { procedures: [{ code: "" }, { code: 4701, date: "{period.start}" }] }
  - id: operating-without-procedure
    title: An operating physician but no procedure
    category: warning
    field: operating
    when: valid(operating)
    require: procedures.exists(x, present(x.code))
    message: The claim names an operating physician but has no procedure.
    fix: Add the procedure, or leave the physician blank.
    source: Field 12
    ruling: The manual does not call this an edit, so it is a warning.
    example: { procedures: [], operating: MD990001L }
  - use: injury-needs-cause
    id: injury-without-cause
    category: warning
    when: valid(mainDiagnosis) && between(mainDiagnosis, '800', '995')
    fix: Add the external cause code, which starts with E.
    source: Field 37
    example: { principalDiagnosis: 82021, cause: "" }
  - { use: ub92-newborn-source, id: newborn-source, source: Field 27 }

  - id: total-missing
    title: The claim has no totals
    each: page
    field: item.revenuew
    when: isLast(item) && !invalid(item.revenuew)
    require: item.revenuew in ['001', '0001']
    message: Line 23 of the claim's last record does not have revenue code 001.
    fix: Put 001 and the totals in line 23. If the claim goes on, the next record must have the same patient control number.
    source: Field 13a2 to 13w2
    example: { revenuew: "" }
  - id: total-misplaced
    title: Totals before the claim's last line
    each: lines
    field: item.revenue
    when: item.revenue in ['001', '0001'] && known(claimTotal)
    require: position(item) == 23 * size(page)
    message: Revenue code 001 comes before the end of the claim.
    fix: Keep 001 for line 23 of the claim's last record. If these are two claims, give each its own patient control number.
    source: Field 13a2 to 13w2
    example: { revenuea: "001" }
  - use: charges-add-up
    id: total-differs
    each: page
    field: item.chargew
    with: { billed: "empty(item.chargew) ? 0 : item.chargew", lineSum: "lines.sum(x, x.charge) - billed" }
    when: isLast(item) && item.revenuew in ['001', '0001'] && linesRead
    source: Field 13a4 to 13w4
  - use: charges-add-up
    id: non-covered-total-differs
    title: Non-covered charges do not add up
    each: page
    field: item.uncoveredw
    with: { billed: "empty(item.uncoveredw) ? 0 : item.uncoveredw", lineSum: "lines.sum(x, x.uncovered) - billed" }
    when: isLast(item) && item.revenuew in ['001', '0001'] && linesRead
    message: The non-covered total is {dollars(billed)}, but the separate non-covered charges add up to {dollars(lineSum)}.
    source: Field 13a5 to 13w5
    example: { uncoveredw: "{100}" }
  - id: units-in-total
    title: Units in the line of totals
    each: page
    field: item.unitsw
    when: item.revenuew in ['001', '0001']
    require: "!valid(item.unitsw)"
    message: Line 23 holds the totals, but has units of {item.unitsw}.
    fix: Fill its units with zeros or blanks.
    source: Field 13a3 to 13w3
    ruling: The field's description asks for zeros and "Tape Format" for blanks. We take either.
    example: { unitsw: "{5}" }
  - { use: charge-needs-revenue, id: charge-without-revenue, category: warning, when: item.charge != 0 && position(item) != 23 * size(page) }

  - id: self-pay-group
    title: A self-pay claim without the word self
    category: warning
    field: groupa
    when: payerCode == '00' && payerName.upper() == 'SELF'
    require: groupa.upper() == 'SELF'
    message: The patient pays this claim, but the group number is not the word self.
    fix: Write self here.
    source: Field 19
    example: { payerCode: "00", payerName: self }
  - id: self-pay-member
    title: A self-pay claim without the word self
    category: warning
    field: membera
    when: payerCode == '00' && payerName.upper() == 'SELF'
    require: membera.upper() == 'SELF'
    message: The patient pays this claim, but the insured's number is not the word self.
    fix: Write self here.
    source: Field 29
    example: { payerCode: "00", payerName: self }
  - id: hospice-status
    title: A hospice status without Medicare
    field: status
    when: status in ['40', '41', '42'] && payersRead
    require: medicare
    message: Discharge status {status} is only for Medicare hospice claims, and no payer is Medicare.
    fix: Use 20 for a patient who died, or correct the payer.
    source: Field 20
    example: { status: 41, payerCode: 40 }
  - id: hospice-bill
    title: A hospice status on another kind of bill
    category: warning
    field: status
    when: status in ['40', '41', '42'] && medicare && valid(billType)
    require: billType.startsWith(['81', '82'])
    message: Discharge status {status} is only for hospice care, but bill type {billType} is not a hospice's.
    fix: Use 20 for a patient who died outside hospice care.
    source: Field 20
    ruling: Appendix E, on types of bill, was not available to us, so this is a warning.
    example: { status: 41, payerCode: 10 }
  - id: state-status
    title: A discharge status that was never defined
    category: warning
    field: status
    when: valid(status)
    require: "!inRanges(status, ['10..19', '21..29', '31..39'])"
    message: Discharge status {status} is in a range kept for the state, and the manual gives it no meaning.
    fix: Use one of the defined statuses, unless the Council has given you this one.
    source: Field 20
    example: { status: 10 }
