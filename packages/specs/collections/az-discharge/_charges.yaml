# Audits L that apply to both files.
edits:
  - id: L1
    category: L
    title: No total charges
    field: total
    when: "!leftUntreated"
    require: present(total) && total > 0
    message: The total charges are zero or blank.
    fix: Enter the total. If the care really was free, tell the department which services were given.
    ruling: Page C-29.1 accepts a zero, but Section G audits it, so it counts against the allowance. With status 07 and no other charges it is D8.
    example: { C29: 0 }
  - use: charges-add-up
    id: L3
    category: L
    with: { tolerance: 5000 }
    fix: Look for a revenue category that is missing or mistyped, or correct the total. They may differ by $50 at most.
  - id: L4
    category: L
    title: Punctuation in a charge
    each: lines
    field: item.charge
    when: invalid(item.charge)
    require: "!text(item.charge).matches(r'[^A-Z0-9 -]')"
    message: The charge {text(item.charge)} is not a plain number.
    fix: Write whole dollars in digits, without a point, comma or dollar sign.
    ruling: Section G lists such a character under both L4 and the fatal D24, so both are reported.
    example: { C31_025x: "12.50" }
  - id: L6
    category: L
    title: Operating room charges without a procedure
    field: mainProcedure
    when: C31_036x > 0 && !diagnoses.exists(x, x.code.startsWith('Z53'))
    require: present(mainProcedure)
    message: There are operating room charges (036x) of {dollars(C31_036x)}, but no principal procedure.
    fix: Add the procedure, its date and the operating provider, or remove the charges. For a procedure that was called off, add the Z53 diagnosis.
    ruling: Section G lets the charges stand if a code shows that the procedure was not completed. That code is taken to be Z53.
    example: { C31_036x: 900, C42: "", C43: "" }
  - id: L7
    category: L
    title: Trauma charges without a trauma visit
    field: visitType
    when: hasTraumaCharges && valid(visitType)
    require: visitType == '5'
    message: There are trauma activation charges (068x), but the priority is {visitType}.
    fix: Use priority 5 if the trauma team was activated. Otherwise remove the charges.
    example: { C31_068x: 900 }
  - id: L9
    category: L
    title: Trauma charges, but not a trauma center
    field: C31_068x
    when: hasTraumaCharges
    require: attributes.traumaCenter
    message: There are trauma activation charges (068x), but the hospital is not registered as a designated trauma center.
    fix: Remove the charges and adjust the total. If the hospital has been designated, update its registration.
    example: { $attributes: { traumaCenter: false }, C31_068x: 900 }
  - id: zero-charge
    title: Zero in place of a blank
    each: lines
    field: item.charge
    require: item.charge != 0
    message: This revenue category holds a zero.
    fix: Leave a category blank when it has no charges.
    source: Section C, pages C-31.1 and C-32.1
    example: { C31_099x: 0 }
