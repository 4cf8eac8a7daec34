include: [_audits, _providers, _charges, _thresholds, _sample]
fileType: emergency
title: Emergency department visits
noun: [visit, visits]
recognise: "^.{1603}3"

types:
  poa: { forbidden: true, rules: { forbidden: G63 }, note: Not reported for emergency visits. }
  grouper: { forbidden: true, rule: D25, category: D, note: Not reported for emergency visits. }
  reason: { codeSet: icd10cm }
  procedure: { codeSet: cpt, note: "A CPT code, without a modifier." }

change:
  nameType: { codes: { ED: Emergency department } }
  C25: { codes: [$dischargeStatus, 09] }
  C33: { forbidden: true }
  C36_1: { required: true, rules: { missing: F2 }, in: reasons.code }
  C36_2: { in: reasons.code }
  C36_3: { in: reasons.code }
  C37: { forbidden: true, unset: [codeSet] }
  C44_12:
    name: Visit level (evaluation and management code)
    note: 99281 to 99285 or 99291. A Type B emergency department uses G0380 to G0384.
    codes: [99281..99285, 99291, G0380, G0381, G0382, G0383, G0384]
    required: true
    rules: { invalid: N27, missing: N27 }
    in: procedures.code
    unset: [codeSet]
    ruling: Page C-44.1 fixes this code in procedure 12, so it is left out of N2, K4 and K5. A wrong code is reported as N27, not also as N26.
  C45_12: { name: Date of the visit level }
  C60: { forbidden: true }
  C61: { codes: { S: "Admitted, and billed separately", M: "Moved to observation or other outpatient care, and not admitted" } }
  C58: { codes: { 3: Emergency department } }

let:
  needsOperating: performed.exists(x, valid(x.code) && between(x.code, '10000', '69999') && !x.code.endsWith('F'))
  pharmacyLimit: 47
  mixedVisit: qualifier == 'M'
  hasObservationCharges: present(C31_076x) && C31_076x > 0

edits:
  - { use: cause-as-diagnosis, each: reasons, field: item.code, with: { given: item.code }, example: { C36_1: W19XXXA } }
  - id: D19
    category: D
    title: Admitted, but not marked as a split bill
    field: qualifier
    when: status in ['09', '61'] && !invalid(qualifier)
    require: splitBill
    message: Discharge status {status} means that the patient was admitted, but the visit qualifier is not S.
    fix: Enter S if the stay was billed separately. If there was one bill, report the visit in the inpatient file alone. Otherwise correct the status.
    example: { C25: 09 }
  - id: D19
    category: D
    title: Split bill without an admission
    field: status
    when: splitBill && valid(status)
    require: status in ['09', '61']
    message: The visit is marked as a split bill (S), but its discharge status is {status}.
    fix: Use 09 for an admission or 61 for a swing bed. If the patient was not admitted, remove the S.
    example: { C61: S, C25: 01 }
  - id: D21
    category: D
    title: Split bill without its inpatient record
    needs: the inpatient file for the same period
    field: C61
    when: splitBill
    history: { kind: exists, key: [C04, C14, C23], in: inpatient, as: [C04, C14, C19], periods: same }
    example: { C61: S, C04: M0 }
    message: The record is marked S, but no inpatient record has its medical record number and birth date and begins on its discharge date.
    fix: Add or correct the inpatient record, or remove the S. If the stay ended in the next half-year, explain that to the department.
  - id: D31
    category: D
    title: More than a day in the emergency department
    field: discharged
    when: "!mixedVisit"
    require: discharged - admitted < 2
    message: The visit ran from {admitted} to {discharged}, but is not marked as a mixed visit.
    fix: Check the dates. If the patient had observation or other outpatient care, enter qualifier M. If not, explain the long visit to the department.
    ruling: Section G says more than one full day. That is read as dates two or more days apart.
    example: { C19: "{period.start}", C23: "{period.start + 2}" }
  - id: D33
    category: D
    title: Left before arriving
    field: hourOut
    when: admitted == discharged
    require: hourIn <= hourOut
    message: The patient arrived in hour {text(hourIn)} and left in hour {text(hourOut)} of the same day.
    fix: Correct the hours, or the discharge date if the visit ran past midnight.
    example: { C20: 15, C24: 09 }
  - { use: diagnosis-no-repeat, id: F44, category: F, title: Reason for visit repeated, each: reasons, example: { reasons: [{ code: R079 }, { code: R079 }] } }
  - id: L2
    category: L
    title: No emergency charges
    field: C31_045x
    when: "!leftUntreated"
    require: hasEdCharges
    message: This emergency visit has no emergency charges (045x).
    fix: Add the charges and adjust the total. If the care was free, explain that to the department.
    example: { C31_045x: "" }
  - id: N27
    category: N
    title: Type B visit level from another kind of department
    field: C44_12
    when: valid(C44_12) && C44_12.startsWith('G')
    require: attributes.typeB
    message: Visit level {C44_12} is for Type B emergency departments, and this one is not registered as Type B.
    fix: Use 99281 to 99285 or 99291, or update the registration.
    example: { $attributes: { typeB: false }, C44_12: G0382 }
  - id: visit-level-misplaced
    title: Visit level among the procedures
    each: performed
    field: item.code
    require: "!inRanges(item.code, ['99281..99285', '99291'])"
    message: "{item.code} is the visit's level, not a procedure."
    fix: Report it in procedure 12 only.
    source: Section C, pages C-42.1 and C-44.1
    example: { C42: 99283 }
  - id: procedure-order
    category: warning
    title: Procedures out of order
    each: performed
    field: item.code
    with:
      surgery: between(item.code, '10000', '69999')
      medicine: between(item.code, '90000', '99199')
      radiology: item.code.startsWith('7')
      laboratory: item.code.startsWith('8')
    when: valid(item.code) && position(item) > 1
    require: >-
      !performed.exists(x, position(x) < position(item) && (
      surgery && between(x.code, '90000', '99199')
      || (surgery || medicine) && x.code.startsWith('7')
      || (surgery || medicine || radiology) && x.code.startsWith('8')
      || (surgery || medicine || radiology || laboratory) && between(x.code, '00000', '01999')))
    message: Procedure {item.code} comes after a code that should follow it.
    fix: List surgery first, then medicine, radiology, laboratory and anaesthesia.
    source: Section C, pages C-42.1 and C-44.1
    example: { performed: [{ code: 80053 }, { code: 12002 }] }
  - id: C14
    category: C
    title: No mixed visits
    when: count() > 0
    require: count(mixedVisit) > 0
    message: No visit in the file has qualifier M, although most emergency departments move some patients to observation.
    fix: Report those visits and mark them M. If you offer no observation, say so to the department in a letter on hospital letterhead.
    example: { $all: true, C61: "" }
  - id: C13
    use: too-common
    title: Reason for visit nearly always the diagnosis
    with: { found: "share(C36_1 == principal)", limit: 97 }
    message: "{round(found * 100) / 100}% of records have a first reason for visit that is the same as the principal diagnosis. The limit is {limit}%."
    fix: Report the complaint that the patient came with. Check that the report does not copy the diagnosis into this field.
    ruling: Section E sets 97% and Section G says 100%. The table in Section E is followed.
    example: { $all: true, C36_1: R079, C38a: R079 }
  - id: C15
    use: too-common
    title: Mixed visits without observation or surgery
    with: { found: "share(!hasObservationCharges && !(hasOperating && present(mainProcedure)), mixedVisit)", limit: 1.5 }
    message: "{round(found * 100) / 100}% of mixed visits have neither observation charges (076x) nor a procedure with its operating provider. The limit is {limit}%."
    fix: Add what is missing, or remove qualifier M. If observation was given free, explain that to the department.
    ruling: Section E does not say which records are counted. It is those with qualifier M.
    example: { C61: M }
  - id: C16
    use: too-common
    title: Observation charges outside mixed visits
    with: { found: "share(hasObservationCharges && !mixedVisit)", limit: 1.5 }
    message: "{round(found * 100) / 100}% of records have observation charges (076x) but are not marked as mixed visits. The limit is {limit}%."
    fix: Give qualifier M to a visit that moved to observation or a treatment room and ended without admission.
    ruling: Section E does not say which records are counted. It is all of them.
    example: { C31_076x: 900 }

sample:
  let: { came: left }
  values:
    C29: "{pharmacy + lab + service}"
    C31_045x: "{service}"
    C36_1: "{pick(['R509', 'R079', 'R109', 'R42'])}"
    C38a: "{pick(['J069', 'N390', 'K529', 'R55', 'J45901', 'B349'])}"
    C44_12: "{pick(['99282', '99283', '99284', '99285'])}"
    C45_12: "{came}"
  records:
    medical:
      values: { C39a_2: "{pick(['I10', 'E119', 'E860'])}", C42: "{pick(['80053', '85025', '93005'])}", C43: "{came}" }
    surgical:
      values: { C36_1: M79641, C38a: S61411A, causes: [{ code: W1830XA }, { code: Y92010 }], C42: 12002 }
    newborn:
      values: { C25: 02, C36_1: Z3800 }
    mixed:
      weight: 2
      values: { C19: "{left - 1}", C29: "{pharmacy + lab + service + 120000}", C31_076x: "{120000}", C61: M }
