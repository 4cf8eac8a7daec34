# The audits of Section G that apply to both files and are not a property of one field.
include: [common/_clinical, _layout]

let:
  noCharges: (empty(total) || total == 0) && lines.sum(x, x.charge) == 0
  leftUntreated: status == '07' && noCharges
  hasEdCharges: present(C31_045x) && C31_045x > 0
  hasTraumaCharges: present(C31_068x) && C31_068x > 0
  hasPharmacyCharges: present(C31_025x) && C31_025x > 0 || present(C31_063x) && C31_063x > 0
  injured: diagnoses.exists(x, valid(x.code) && x.code.startsWith(['S', 'T']))
  firstTreatment: >-
    diagnoses.exists(x, x.code.startsWith(['S', 'T']) && x.code.substring(6, 7) in ['A', 'B', 'C'])
    || causes.exists(x, x.code.substring(6, 7) in ['A', 'B', 'C'])
  hasPlace: causes.exists(x, x.code.startsWith('Y92'))
  # The last digit of the P05 or P07 code that fits the weight.
  weightBand: "weight < 500 ? 1 : weight < 2000 ? floor(weight / 250) : weight < 2500 ? 8 : 9"

shared:
  future-date:
    category: D
    field: given
    require: given <= today
    message: The date {given} is later than today, {today}.
    fix: Check the date, and its year above all.
  cause-as-diagnosis:
    id: D10
    category: D
    title: External cause in a diagnosis field
    field: given
    require: "!given.startsWith(['V', 'W', 'X', 'Y'])"
    message: "{given} is an external cause code, but it is in a diagnosis field."
    fix: Move it to the external cause fields, and close up the diagnoses that follow it.
  same-patient:
    id: D15
    category: D
    field: detail
    when: valid(mrn)
    per: mrn
    same: detail
    message: The {called} is {detail}, but an earlier record with medical record number {mrn} has another.
    fix: If these are two people, correct the record number. If not, make the records agree, or explain the difference to the department.
    ruling: The advice under D15 in Section G mentions the SSN, but its definition does not, so the SSN is not compared.

edits:
  # D: fatal
  - { use: future-date, id: D3, title: Birth date in the future, with: { given: born }, example: { C14: "{today + 1}" } }
  - { use: future-date, id: D4, title: Admission date in the future, with: { given: admitted }, example: { C19: "{today + 1}" } }
  - { use: future-date, id: D5, title: Discharge date in the future, with: { given: discharged }, example: { C23: "{today + 1}" } }
  - use: age-plausible
    id: D6
    category: D
    title: Patient aged 105 or more
    with: { oldest: 104 }
    fix: Check the birth and admission dates. Write an unknown birth date as 00000000. If the age is true, explain that to the department.
    ruling: Section G titles D6 "over 105" but defines it as 105 or more. The definition is used.
  - id: D7
    category: D
    title: Duplicate record
    field: account
    when: valid(account) && valid(admitted)
    unique: [account, admitted]
    message: Another record has the same control number, {account}, and admission date, {admitted}.
    fix: Send one record for each visit, even if it had several bills. Combine the records or remove the extra one.
    example: { $all: true, C05: A1, C19: "{period.start}" }
  - id: D8
    category: D
    title: Left without care or charges
    field: status
    require: "!leftUntreated"
    message: The patient left against advice or before being seen (status 07), and the record has no charges.
    fix: If no care was given, leave the visit out of the file. Otherwise correct the status or add the charges.
    example: { C25: 07, C29: 0, lines: [{ charge: "" }] }
  - { use: discharge-within-period, id: D9, category: D }
  - { use: cause-as-diagnosis, each: diagnoses, field: item.code, with: { given: item.code }, example: { C39a_2: W19XXXA } }
  - use: birth-not-after-admission
    id: D12
    category: D
    require: born <= admitted && born <= discharged
    message: The birth date, {born}, is later than the admission on {admitted} or the discharge on {discharged}.
    fix: Check all three dates. A baby cannot be admitted before it is born, even if its mother was.
  - { use: admission-not-after-discharge, id: D13, category: D }
  - id: D14
    category: D
    title: Stay of a year or more
    field: admitted
    require: discharged - admitted < 365
    message: From {admitted} to {discharged} is {discharged - admitted} days.
    fix: Check both dates. If the stay really was this long, explain that to the department.
    ruling: Section G titles D14 "over one year" but defines it as 365 days or more. The definition is used.
    example: { C19: "{period.start - 365}" }
  - { use: same-patient, title: "One record number, two sexes", with: { detail: sex, called: "'sex'" }, example: { $before: { C04: M1, C15: F }, C04: M1, C15: M } }
  - { use: same-patient, title: "One record number, different races", with: { detail: race, called: "'race'" }, example: { $before: { C04: M1, C16_race: 1 }, C04: M1, C16_race: 2 } }
  - { use: same-patient, title: "One record number, two ethnicities", with: { detail: ethnicity, called: "'ethnicity'" }, example: { $before: { C04: M1, C16_ethnicity: 1 }, C04: M1, C16_ethnicity: 2 } }
  - { use: same-patient, title: "One record number, two birth dates", with: { detail: born, called: "'birth date'" }, example: { $before: { C04: M1, C14: 19700101 }, C04: M1, C14: 19710101 } }
  - id: D28
    category: D
    title: Another facility's id
    field: facility
    when: valid(facility)
    require: facility == submitter
    message: The facility id is {facility}, but this file is being sent for {submitter}.
    fix: Correct the id, or send the record in that facility's own file.
    example: { C02: OTHER99 }
  - use: procedure-within-stay
    id: D32
    category: D
    with: { daysBefore: 3 }
    fix: Give the date on which the procedure was done, not the date of its result or bill. It may be up to 3 days before admission, and not after discharge.

  # E: patient details
  - id: E5
    category: E
    title: City and ZIP code do not match
    field: city
    when: C10 == 'AZ' && valid(city) && valid(zip)
    require: inSet(zip.substring(0, 5) + ' ' + city, 'az-city-zip')
    message: The postal service does not list {city} for ZIP code {zip}.
    fix: Check both for typing mistakes, and use the postal service's own spelling of the city.
    example: { $lists: { az-city-zip: [85007 PHOENIX] }, C09: TUCSON, C11: 85007 }
  - id: E9
    category: E
    title: Adult marked too young to marry
    field: marital
    when: marital == 'C'
    require: age < 18
    message: Marital status C is for minors, but the patient is {age}.
    fix: Correct the marital status, or the birth date.
    example: { C17: C }
  - id: E11
    category: E
    title: Newborn's SSN code on an older patient
    field: ssn
    when: ssn == '1111'
    require: age < 1
    message: The SSN field has the code for a newborn, but the patient is {age}.
    fix: Give the last 4 digits of the SSN, or 3333 if they could not be had. If this is a newborn, correct the dates.
    example: { C07: 1111 }

  # F: diagnoses
  - { use: diagnosis-no-gap, id: F4, category: F, each: others, example: { others: [{ code: "" }, { code: I10 }] } }
  - id: F5
    category: F
    title: Principal diagnosis repeated
    each: others
    field: item.code
    require: item.code != principal
    message: The principal diagnosis, {principal}, is listed again among the other diagnoses.
    fix: Remove the repeat, and close up the diagnoses that follow it.
    example: { C38a: I10, C39a_2: I10 }

  # H: external causes
  - { use: diagnosis-no-gap, id: H2, category: H, among: hasCause, each: causes, field: item.code, when: present(item.code), example: { causes: [{ code: "" }, { code: W19XXXA }] } }
  - id: H10
    category: H
    title: Place of injury missing
    field: C40a_1
    among: firstTreatment
    require: hasPlace
    message: This is the first treatment of an injury or other outside harm, but no code says where it happened.
    fix: Add the place code, which starts with Y92, to the external cause fields. If the record does not state the place, tell the department and do not use Y929.
    ruling: Section G does not list the codes that trigger H10. Following page C-40a.1, they are S and T diagnoses and external causes whose seventh character is A, B or C.
    example: { C38a: S72001A, causes: [{ code: W19XXXA }] }
  - id: H11
    category: H
    title: External cause missing
    field: C40a_1
    among: injured
    require: >-
      causes.exists(x, present(x.code) && !inRanges(x.code, ['Y90..Y99']))
      || causes.exists(x, present(x.code)) && !diagnoses.exists(x, x.code.startsWith('S'))
    message: A diagnosis is an injury, poisoning or complication, but no external cause says how it happened.
    fix: Add the cause code, which starts with V, W, X or Y.
    ruling: Section G does not list the diagnoses that trigger H11. Every S and T code does, as page C-40a.1 asks for a cause on all treatments. A place or activity code (Y90 to Y99) alone will do for a T code, which can name its own cause, but not for an S code.
    example: { C38a: S72001D }
  - id: accident-state
    category: warning
    title: Road accident without a state
    field: accidentState
    when: empty(accidentState)
    require: "!causes.exists(x, inRanges(x.code, ['V40..V79']))"
    message: An external cause is a motor vehicle accident, but the accident state is blank.
    fix: If the bill gives the state where it happened, report it here.
    source: Section C, page C-41.1
    example: { causes: [{ code: V4352XA }] }

  # J: newborns
  - { use: newborn-origin, id: J1, category: J, among: newborn, when: present(origin) }
  - use: newborn-birth-date
    id: J2
    category: J
    among: newborn
    with: { daysOld: "origin == '6' ? 1 : 0" }
    ruling: J2 in Section G allows no days, but page C-19.1 allows one for a birth outside the hospital. So source 6 may be a day old.
  - id: J4
    category: J
    title: Birth weight implausible
    field: weight
    among: newborn
    require: between(weight, 100, 6350)
    message: The birth weight is {weight}, outside the range of 100 to 6350 grams.
    fix: Give the weight in grams. If the patient is no newborn, correct the priority and clear the weight.
    example: { $from: newborn, C26: 6351 }
  - id: J5
    category: J
    title: Admitted on the day of birth, but not as a newborn
    field: visitType
    with: { transferred: "origin in ['4', 'D', 'E', 'F'] || origin in ['5', '6'] && !principal.startsWith('Z38')" }
    when: born == admitted && valid(visitType) && !transferred
    require: newborn
    message: The patient was born on the day of admission, but the priority is {visitType} and the source is not a transfer.
    fix: Use priority 4 for a newborn, or a transfer source for a baby sent from another facility. Otherwise correct the dates.
    ruling: Page C-22.1 gives sources 5 and 6 two meanings. With a birth (Z38) as the principal diagnosis they are the place of birth, and no transfer.
    example: { C14: "{period.start}", C19: "{period.start}", C22: 1 }
  - id: J6
    category: J
    title: Diagnosis does not fit the birth weight
    each: diagnoses
    field: item.code
    among: newborn
    when: valid(item.code) && inRanges(item.code, ['P0501..P0509', 'P0511..P0518', 'P0701..P0703', 'P0714..P0718'])
    require: number(item.code.substring(4, 5)) == weightBand
    message: Diagnosis {item.code} is for a range of birth weights that does not include {weight} grams.
    fix: Check the weight and the last digit of the diagnosis, and correct the wrong one.
    example: { $from: newborn, C26: 3100, C39a_2: P0718 }
  - id: J7
    category: J
    title: Birth diagnosis does not fit the source
    field: origin
    among: newborn || principal.startsWith('Z38')
    when: valid(origin) && principal.startsWith(['Z380', 'Z381', 'Z383', 'Z384', 'Z386', 'Z387'])
    require: "origin == (principal.startsWith(['Z381', 'Z384', 'Z387']) ? '6' : '5')"
    message: "Diagnosis {principal} is for a baby born {principal.startsWith(['Z381', 'Z384', 'Z387']) ? 'outside the' : 'in this'} hospital, but the source of admission is {origin}."
    fix: Use source 5 for a birth here and 6 for a birth outside. For a transferred baby, correct the principal diagnosis.
    example: { $from: newborn, C38a: Z381, C22: 5 }

  # M: miscellaneous
  - id: M12
    category: M
    title: Trauma visit, but not a trauma center
    field: visitType
    when: visitType == '5'
    require: attributes.traumaCenter
    message: The priority is 5 (trauma), but the hospital is not registered as a designated trauma center.
    fix: Use another priority. If the hospital has been designated, update its registration.
    example: { $attributes: { traumaCenter: false }, C21: 5 }
  - id: M14
    category: M
    title: Released into custody, but not admitted from it
    field: origin
    when: status == '21' && valid(origin)
    require: origin == '8'
    message: The patient left in the custody of a court or the police (status 21), but the source of admission is {origin}.
    fix: Use source 8 for a patient who arrived in custody, or correct the discharge status.
    example: { C25: 21, C22: 1 }

  # N: procedures
  - { use: procedure-no-gap, id: N2, category: N, among: hasProcedure, each: performed, example: { performed: [{ code: "" }, { code: 0DTJ4ZZ }] } }
  - { use: procedure-needs-date, id: N3, ids: &paired [N3, N4, N5, N6, N7, N8, N9, N10, N11, N12, N13, N14], category: N, among: hasProcedure }
  - { use: date-needs-procedure, id: N3, ids: *paired, category: N, among: hasProcedure }
