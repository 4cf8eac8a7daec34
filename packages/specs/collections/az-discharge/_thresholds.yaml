# The thresholds of Section E that apply to both files.
notes:
  - Section E calls a file over a threshold suspect, and Section G calls it an error. It gets a warning and is held for review. A file exactly at the limit gets none.

shared:
  too-common: { category: C, require: found <= limit }

edits:
  - id: C1
    use: too-common
    title: Priority often not known
    with: { found: "share(visitType == '9')", limit: 5 }
    message: "{round(found * 100) / 100}% of records have priority 9 (not known). The limit is {limit}%."
    fix: &remap Correct the records. If your own system has the right values, check how the report maps them.
    example: { C21: 9 }
  - id: C2
    use: too-common
    title: Source often not known
    with: { found: "share(origin == '9')", limit: 5 }
    message: "{round(found * 100) / 100}% of records have source of admission 9 (not known). The limit is {limit}%."
    fix: *remap
    example: { C22: 9 }
  - id: C3
    use: too-common
    title: Marital status often unknown
    with: { found: "share(marital == 'K')", limit: 5 }
    message: "{round(found * 100) / 100}% of records have marital status K (unknown). The limit is {limit}%."
    fix: *remap
    example: { C17: K }
  - id: C4
    use: too-common
    title: Sex often unknown
    with: { found: "share(sex == 'U')", limit: 0.5 }
    message: "{round(found * 100) / 100}% of records have sex U (unknown). The limit is {limit}%."
    fix: *remap
    example: { C15: U }
  - id: C5
    use: too-common
    title: Race often refused
    with: { found: "share(race.contains('9'))", limit: 5 }
    message: "{round(found * 100) / 100}% of records have race 9 (refused). The limit is {limit}%."
    fix: *remap
    example: { C16_race: 9 }
  - id: C6
    use: too-common
    title: Ethnicity often refused
    with: { found: "share(ethnicity == '9')", limit: 5 }
    message: "{round(found * 100) / 100}% of records have ethnicity 9 (refused). The limit is {limit}%."
    fix: *remap
    example: { C16_ethnicity: 9 }
  - id: C7
    use: too-common
    title: Birth date often unknown
    with: { found: "share(text(born) == '00000000')", limit: 0.5 }
    message: "{round(found * 100) / 100}% of records have a birth date of zeros. The limit is {limit}%."
    fix: Enter the birth dates. If they cannot be found, explain that to the department.
    example: { C14: "00000000" }
  - id: C9
    use: too-common
    title: Payer often given as other
    with: { found: "share(payerType == '14')", limit: 5 }
    message: "{round(found * 100) / 100}% of records have payer type 14 (other). The limit is {limit}%."
    fix: Find the payer type that fits each plan. Type 14 is for payers outside health care, such as a car insurer.
    example: { C30: 14 }
  - id: C10
    use: too-common
    title: Pharmacy charges often missing
    with: { found: "share(!hasPharmacyCharges)", limit: pharmacyLimit }
    message: "{round(found * 100) / 100}% of records have no pharmacy charges. The limit is {limit}%."
    fix: Add the missing charges and adjust the totals. If there really were none, explain that to the department.
    ruling: Section G does not say which categories are pharmacy. Either 025x or 063x counts.
    example: { $all: true, C31_025x: "" }
  - id: C11
    use: too-common
    title: Place of injury often given as other
    with: { found: "share(causes.exists(x, x.code == 'Y9289'), hasPlace)", limit: 5 }
    message: "{round(found * 100) / 100}% of the records with a place of injury use Y9289 (other place). The limit is {limit}%."
    fix: &place Code the actual place. If the record does not state it, give no place code and tell the department.
    ruling: &places Section E does not say which records are counted. It is those that have a Y92 code.
    example: { causes: [{ code: Y9289 }] }
  - id: C12
    use: too-common
    title: Place of injury often unspecified
    with: { found: "share(causes.exists(x, x.code == 'Y929'), hasPlace)", limit: 1.5 }
    message: "{round(found * 100) / 100}% of the records with a place of injury use Y929 (unspecified place). The limit is {limit}%."
    fix: *place
    ruling: *places
    example: { causes: [{ code: Y929 }] }
  - id: V1
    category: C
    title: Number of records changed by more than 15%
    needs: this hospital's file for the same half of last year
    history: { kind: volume, monthsBefore: 12, percent: 15 }
    example: { $records: 4, $otherPeriod: 2 }
    message: The number of records differs by more than 15% from the same half of last year.
    fix: Check that the file has all six months and only reportable visits. If the change is real, explain it to the department.
    ruling: V1 in Section G speaks of the previous half, but its example compares with the same half a year before. The example is followed.
