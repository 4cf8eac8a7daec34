include: [_audits, _providers, _charges, _thresholds, _poa, _sample]
fileType: inpatient
title: Inpatient discharges
noun: [discharge, discharges]
recognise: "^.{1603}1"

types:
  poa: { codes: poaFlagsOrExempt }
  reason: { forbidden: true }
  procedure: { codeSet: icd10pcs }

change:
  nameType: { codes: { IP: Inpatient } }
  C31_010x: { in: [lines.charge, room.charge] }
  C31_011x: { in: [lines.charge, room.charge] }
  C31_012x: { in: [lines.charge, room.charge] }
  C31_013x: { in: [lines.charge, room.charge] }
  C31_014x: { in: [lines.charge, room.charge] }
  C31_015x: { in: [lines.charge, room.charge] }
  C31_016x: { in: [lines.charge, room.charge] }
  C31_020x: { in: [lines.charge, room.charge] }
  C31_021x: { in: [lines.charge, room.charge] }
  C33: { codeSet: az-cmg, rule: M10, category: M, note: "Rehabilitation hospitals report it, and other hospitals when it is on the bill." }
  C34: { length: 3, codeSet: ms-drg, codes: { 998: Principal diagnosis not usable, 999: Ungroupable }, required: payerType != '06', condition: unless the payer is 06 (AHCCCS), rule: M9, means: visit.drg, note: "A space and then three digits, with any leading zero." }
  C59: { required: present(msDrg), condition: with an MS-DRG, rule: M11 }
  C62: { pattern: "[0-9]{3}[1-4]|95[56]0", shape: "3 digits and a severity from 1 to 4, with no hyphen", rule: M13, note: Takes the place of the MS-DRG when the payer is 06 (AHCCCS). }
  C63: { required: present(aprDrg), condition: with an APR-DRG, rule: M11 }
  C37: { required: true }
  C60: { codes: { P7: Treated in this hospital's emergency department first }, note: Report it whether the two were billed together or apart. }
  C61: { codes: [S, 0..9], note: "S if the emergency visit was billed separately, or the digit of the satellite emergency department that treated the patient." }
  C58: { codes: { 1: Inpatient } }

let:
  needsOperating: present(mainProcedure)
  pharmacyLimit: 5
  hasNurseryCharges: nursery.exists(x, x.charge > 0)
  # The federal fiscal year starts 92 days before the calendar year, and version 37 is that of fiscal year 2020.
  currentMsVersion: year(discharged + 92) - 1983

edits:
  - { use: cause-as-diagnosis, with: { given: C37 }, example: { C37: W19XXXA } }
  - id: D20
    category: D
    title: Split bill without its emergency record
    needs: the emergency file for the same period
    field: C61
    when: splitBill && visit.admissionDate >= period.start
    history: { kind: exists, key: [C04, C14, C19], in: emergency, as: [C04, C14, C23], periods: same }
    example: { C61: S, C04: M0, C19: "{period.start}" }
    message: The record is marked S, but no emergency record has its medical record number and birth date and ends on its admission date.
    fix: Add or correct the emergency record, or remove the S. Stays that began in the previous half-year are excused.
  - id: D22
    category: D
    title: Emergency admission, but no emergency department
    field: edFlag
    when: edFlag == 'P7'
    require: attributes.hasEmergencyDepartment
    message: The record has flag P7, but the hospital is registered as having no emergency department.
    fix: Leave the flag blank. If the hospital has opened one, update its registration.
    example: { $attributes: { hasEmergencyDepartment: false }, C60: P7 }
  - id: D23
    category: D
    title: Emergency charges, but no emergency department
    field: C31_045x
    when: hasEdCharges
    require: attributes.hasEmergencyDepartment
    message: There are emergency charges (045x), but the hospital is registered as having no emergency department.
    fix: Move the charges to the right category. If the hospital has opened one, update its registration.
    example: { $attributes: { hasEmergencyDepartment: false }, C31_045x: 900 }
  - id: split-bill-flag
    title: Split bill without the emergency flag
    field: edFlag
    when: splitBill
    require: present(edFlag)
    message: The record is the inpatient half of a split bill, but lacks flag P7.
    fix: Enter P7, or remove qualifier S if the patient did not come through the emergency department.
    source: Section B, page B-1.4
    example: { C61: S, C60: "" }
  - id: J3
    category: J
    title: Infant DRG for an older patient
    field: born
    when: valid(msDrg) && between(msDrg, '789', '795') || valid(aprDrg) && between(aprDrg, '580', '640')
    require: age < 1
    message: The DRG is one for newborns, but the patient is {age}.
    fix: Correct the birth or admission date, or regroup the record.
    ruling: Section G does not list the infant DRGs. They are taken as MS-DRG 789 to 795 and APR-DRG 580 to 640.
    example: { C34: 795 }
  - id: L2
    category: L
    title: Emergency admission without emergency charges
    field: C31_045x
    when: edFlag == 'P7' && !splitBill && !leftUntreated
    require: hasEdCharges
    message: The patient came through the emergency department (P7), but there are no emergency charges (045x).
    fix: Add the charges, or enter qualifier S if they were billed separately. Remove P7 if the patient was not treated there.
    example: { C60: P7, C31_045x: "" }
  - id: L8
    category: L
    title: Emergency charges without the emergency flag
    field: edFlag
    when: hasEdCharges
    require: present(edFlag)
    message: There are emergency charges (045x) of {dollars(C31_045x)}, but the record lacks flag P7.
    fix: Enter P7 if the patient was treated in the emergency department. Otherwise remove the charges and adjust the total.
    example: { C60: "", C31_045x: 900 }
  - id: L10
    category: L
    title: No room and board
    field: C31_012x
    when: "!leftUntreated"
    require: hasNurseryCharges || room.exists(x, x.charge > 0)
    message: This inpatient stay has no room and board charges.
    fix: Report them under the category that fits, from 010x to 017x, or 020x or 021x for intensive and coronary care.
    ruling: Section G does not list the room and board categories. They are taken as 010x to 017x, 020x and 021x.
    example: { C31_012x: "" }
  - id: L11
    category: L
    title: Emergency charges on a split bill
    field: C31_045x
    when: splitBill
    require: "!hasEdCharges"
    message: The emergency visit was billed separately (S), but its charges (045x) are on the inpatient record.
    fix: Move the charges to the emergency record and adjust both totals, or remove the S if there was one bill.
    example: { C61: S, C60: P7, C31_045x: 900 }
  - id: L12
    category: L
    title: Mother's and baby's charges together
    field: C31_072x
    when: C31_072x > 0 && hasNurseryCharges
    require: sex == 'M' && procedures.exists(x, x.code.startsWith(['0VTT', '0VBT']))
    message: The record has both labour and delivery charges (072x) and nursery charges (017x).
    fix: Report mother and baby on separate records. If the 072x charge is for a boy's circumcision, add that procedure and its date.
    example: { $from: newborn, C31_072x: 900 }
  - { id: M3, category: M, title: MS-DRG ungroupable, field: msDrg, when: msVersion >= 31, require: msDrg != '999', message: "The MS-DRG is 999, so the record could not be grouped.", fix: &regroup "Correct what is wrong or missing in the record, then regroup it.", example: { C34: 999 } }
  - { id: M3, category: M, title: APR-DRG ungroupable, field: aprDrg, when: aprVersion >= 31, require: aprDrg != '9560', message: "The APR-DRG is 9560, so the record could not be grouped.", fix: *regroup, example: { $from: medicaid, C62: 9560 } }
  - { id: M4, category: M, title: Principal diagnosis refused by the MS-DRG grouper, field: msDrg, when: msVersion >= 31, require: msDrg != '998', message: "The MS-DRG is 998, so {principal} cannot be a principal diagnosis at discharge.", fix: &recode "Correct the principal diagnosis, then regroup the record.", example: { C34: 998 } }
  - { id: M4, category: M, title: Principal diagnosis refused by the APR-DRG grouper, field: aprDrg, when: aprVersion >= 31, require: aprDrg != '9550', message: "The APR-DRG is 9550, so {principal} cannot be a principal diagnosis at discharge.", fix: *recode, example: { $from: medicaid, C62: 9550 } }
  - id: M11
    category: M
    title: Wrong MS-DRG version for the date
    field: msVersion
    require: msVersion == currentMsVersion
    message: The MS-DRG version is {msVersion}, but a discharge on {discharged} takes version {currentMsVersion}.
    fix: Group the record with that version. It changes on 1 October, so a July to December file has two.
    ruling: Page C-59.1 lists versions only to September 2020. Later ones go up by one with each federal fiscal year.
    example: { C59: 35 }
  - id: M11
    category: M
    title: Wrong APR-DRG version for the date
    field: aprVersion
    require: aprVersion == 34 || aprVersion > 34 && discharged > '2020-09-30'
    message: APR-DRG version {aprVersion} is not the one for a discharge on {discharged}.
    fix: Use version 34, or the later one that AHCCCS has set for that date.
    ruling: Page C-63.1 gives version 34 until AHCCCS changes it. After September 2020, where the manual's dates end, a later version passes too.
    example: { $from: medicaid, C63: 33 }
  - id: M13
    category: M
    title: APR-DRG not in the list
    field: aprDrg
    when: valid(aprDrg) && !aprDrg.endsWith('0')
    require: inSet(aprDrg.substring(0, 3), 'apr-drg')
    message: There is no APR-DRG {aprDrg.substring(0, 3)} for this discharge date.
    fix: Regroup the record with the version that AHCCCS has set.
    example: { $from: medicaid, $lists: { apr-drg: [139] }, C62: 0001 }
  - id: M13
    category: M
    title: AHCCCS stay without any DRG
    field: aprDrg
    when: payerType == '06'
    require: present(aprDrg) || present(msDrg)
    message: The payer is 06 (AHCCCS), but the record has no DRG.
    fix: Give the APR-DRG and its version. A psychiatric, rehabilitation or long term hospital may give the MS-DRG.
    example: { $from: medicaid, C62: "", C63: "" }
  - id: apr-drg-required
    title: AHCCCS stay without an APR-DRG
    field: aprDrg
    when: payerType == '06' && empty(aprDrg) && present(msDrg)
    require: attributes.licenseType in ['Psychiatric', 'Rehabilitation', 'Long term']
    message: The payer is 06 (AHCCCS), but the record has an MS-DRG and no APR-DRG.
    fix: Give the APR-DRG and its version. Only psychiatric, rehabilitation and long term hospitals are excused.
    source: Section C, page C-62.1
    example: { C30: 06 }
  - id: apr-drg-payer
    category: warning
    title: APR-DRG for another payer
    field: aprDrg
    when: valid(payerType) && present(aprDrg) && present(msDrg)
    require: payerType == '06'
    message: There is an APR-DRG, but the payer is {payerType}, not 06 (AHCCCS).
    fix: Clear the APR-DRG and its version, or correct the payer type.
    source: Section C, page C-62.1
    example: { C62: 1392, C63: 34 }
  - id: C8
    use: too-common
    title: POA flag often unknown
    with: { found: "share(diagnoses.exists(x, x.poa == 'U') || causes.exists(x, x.poa == 'U'))", limit: 0.5 }
    message: "{round(found * 100) / 100}% of records have a present-on-admission flag of U. The limit is {limit}%."
    fix: Use Y or N where the record allows, or W where the physician could not tell. U means that the record is incomplete.
    ruling: Section E does not say what is counted. It is inpatient records with at least one U.
    example: { C38b: U }

sample:
  let: { came: "left - random(1, 6)", extra: "random(800, 20000) * 100" }
  values:
    C29: "{pharmacy + lab + service + extra}"
    C31_012x: "{service}"
    C37: "{pick(['R0602', 'R509', 'R531'])}"
    C38b: Y
    C59: "{year(left + 92) - 1983}"
  records:
    medical:
      let: { illness: "pick(['194J189', '872A419', '690N390', '683N179', '603L03115'])" }
      values:
        C31_045x: "{extra}"
        C34: "{illness.substring(0, 3)}"
        C38a: "{illness.substring(3, size(illness))}"
        C39a_2: "{pick(['I10', 'E119', 'E785', 'K219'])}"
        C39b_2: Y
        C60: P7
    surgical:
      values:
        C31_036x: "{extra}"
        C34: 482
        C37: M25552
        C38a: S72142A
        causes: [{ code: W010XXA, poa: Y }, { code: Y92010, poa: 1 }]
        C42: 0QS706Z
    newborn:
      values: { C31_012x: "", C32_0171: "{service}", C31_027x: "{extra}", C34: 795, C37: Z3800, C38b: 1 }
    medicaid:
      weight: 2
      values: { C30: 06, C31_041x: "{extra}", C38a: J189, C59: "", C62: "139{random(1, 4)}", C63: 34 }
