# The edits that both file types share.
edits:
  # The facility
  - id: one-facility
    title: More than one facility in the file
    field: CLAIM_FACILITY
    when: valid(FACILITY)
    per: []
    same: [CLAIM_FACILITY]
    message: This claim is for facility {CLAIM_FACILITY}, but the file began with a claim for another facility.
    fix: Send each facility's claims in a file of their own.
    example: { CLAIM_FACILITY: "09998" }
  - id: collector-facility
    title: Facility not registered to this collector
    each: provider
    field: item.FACILITY
    when: valid(item.FACILITY)
    require: attributes.facilityIds.contains(item.FACILITY)
    message: Facility {item.FACILITY} is not one that this collector sends for.
    fix: Correct the identifier, or have the facility added to your registration.
    example: { FACILITY: "09998" }
  - { use: npi-check-digit, category: warning, with: { identifier: NPI }, example: { NPI: "1234567890" } }

  # The patient
  - id: subscriber-is-self
    title: Wrong relationship for a subscriber's own claim
    field: SBR02
    when: "!isDependent && present(SBR02)"
    require: SBR02 == '18'
    message: The relationship is {SBR02}, but with no loop 2000C the subscriber is the patient.
    fix: Send 18. If the patient is someone else, add loop 2000C.
    example: { SBR02: "01" }
  - id: dependent-is-not-self
    category: warning
    title: Dependent marked as the subscriber
    field: SBR02
    when: isDependent
    require: SBR02 != '18'
    message: The relationship is 18 (self), but the claim stands in loop 2000C, which is for other patients.
    fix: Empty SBR02 or, if the subscriber is the patient, remove loop 2000C.
    example: { PAT01: "19" }
  - id: zip-state
    title: New York ZIP code with another state
    field: N402
    when: valid(N402) && zipInNewYork
    require: N402 == 'NY'
    message: ZIP code {N403} is in New York, but the state is {N402}.
    fix: Correct the state or the ZIP code.
    example: { N402: NJ }
  - id: county-outside
    title: Out-of-state county for a New York address
    field: N406
    when: N402 == 'NY' || zipInNewYork
    require: N406 != '88'
    message: County 88 means outside New York, but the address has state {N402} and ZIP code {N403}.
    fix: Enter the patient's New York county, 01 to 62, or correct the address.
    example: { N406: "88" }
  - id: county-inside
    title: New York county for another state
    field: N406
    when: valid(N402) && N402 != 'NY' && valid(N406) && !zipInNewYork
    require: N406 in ['88', '99']
    message: County {N406} is in New York, but the state is {N402}.
    fix: Send 88 for a patient who lives outside New York, or correct the state.
    example: { N402: NJ, N403: "07030" }
  - { id: zip-county, title: ZIP code outside the county, field: N403, needs: the table of ZIP codes by county in Appendix F }
  - id: race-missing
    title: No race
    field: DMG05
    when: hasRaceCodes
    require: race.exists(x, x.raceCode.startsWith('R'))
    message: The patient has an ethnicity but no race.
    fix: Add a race code, as in :RET:R5^:RET:E2.
    example: { race: [{ DMG05-3: E2 }] }
  - id: ethnicity-missing
    title: No ethnicity
    field: DMG05
    when: hasRaceCodes
    require: race.exists(x, x.raceCode.startsWith('E'))
    message: The patient has a race but no ethnicity.
    fix: Add an ethnicity code, as in :RET:R5^:RET:E2.
    example: { race: [{ DMG05-3: R5 }] }
  - id: race-count
    title: Too many race and ethnicity codes
    field: DMG05
    require: size(race) <= 10
    message: The patient has {size(race)} race and ethnicity codes, but 10 is the most.
    fix: Remove codes until 10 are left, keeping a race and an ethnicity.
    example: { race: [{ DMG05-3: R5, $times: 11 }] }

  # Dates
  - { use: birth-not-after-admission }
  - { use: admission-not-after-discharge }
  - { use: from-not-after-through, with: { closes: THROUGH } }
  - id: admission-in-future
    title: Admission date in the future
    field: ADMIT
    when: orElse(ADMIT <= THROUGH, true)
    require: ADMIT <= today
    message: The admission date, {ADMIT}, has not come yet.
    fix: Correct the date, and its year above all.
    example: { ADMIT: "{today + 1}", THROUGH: "{today + 2}" }
  - id: earlier-claim
    title: Replacement or void without an earlier claim
    field: CLM05-3
    needs: this facility's accepted claims
    history: { kind: sequence, key: [CLM01, MRN], state: CLM05-3, is: [7, 8], after: 1, endedBy: 8 }
    message: No claim that still stands has this patient control number and medical record number.
    fix: Use the numbers of the claim that you mean to change, or send this one as a new claim.
    ruling: The guide does not say what identifies the earlier claim. We match on these two numbers.
    example: { CLM01: A1, CLM05-3: "7" }

  # Payers
  - id: typology-payer
    title: Source of payment does not fit the payer
    field: TYPOLOGY1
    with: { lead: "SBR09 == 'MC' ? '2' : '1'" }
    when: valid(TYPOLOGY1) && SBR09 in ['16', 'MA', 'MB', 'MC']
    require: TYPOLOGY1.substring(0, 1) == lead
    message: The claim filing indicator is {SBR09}, so source of payment typology I must start with {lead}, but it is {TYPOLOGY1}.
    fix: Correct whichever is wrong. Medicare typologies start with 1, and Medicaid ones with 2.
    example: { SBR09: MA, TYPOLOGY1: "511" }
  - id: typology-detail
    title: Medicare or Medicaid typology too broad
    field: TYPOLOGY1
    require: "!(TYPOLOGY1 in ['1', '2'])"
    message: Source of payment typology I is {TYPOLOGY1}, but Medicare and Medicaid need at least 2 digits.
    fix: Enter the most exact code that is known.
    example: { TYPOLOGY1: "1" }
  - { id: payer-list, title: Unknown payer id, field: PAYER, needs: "the payer numbers in Appendices K, L and O" }

  # Diagnoses
  - id: icd10-too-early
    title: ICD-10 code before its start
    each: qualifiers
    field: item.code
    when: size(item.code) == 3
    require: THROUGH >= '2013-10-01'
    message: The qualifier {item.code} marks an ICD-10 code, but the claim ends on {THROUGH}, before 1 October 2013.
    fix: Code the claim in ICD-9-CM, with its qualifiers.
    example: { DIAG1_QUAL: ABK }
  - id: icd9-too-late
    title: ICD-9 code after its end
    each: qualifiers
    field: item.code
    when: size(item.code) == 2
    require: THROUGH < '2015-10-01'
    message: The qualifier {item.code} marks an ICD-9 code, but the claim ends on {THROUGH}, after ICD-10 took over on 1 October 2015.
    fix: Code the claim in ICD-10, with its qualifiers.
    ruling: Principal Diagnosis Code demands ICD-10 from 1 October 2013, but the national change was put off by two years. Between the two dates either is accepted.
    example: { THROUGH: "20151001" }
  - id: own-segment
    title: Code in the principal diagnosis segment
    each: entry
    field: item.HI_QUAL
    when: item.HI_QUAL in ['BJ', 'ABJ', 'PR', 'APR', 'BN', 'ABN']
    require: "!(item.HI_FIRST in ['BK', 'ABK'])"
    message: In version 5010R, a code with the qualifier {item.HI_QUAL} may not share the HI segment of the principal diagnosis.
    fix: Move it to an HI segment of its own.
    example: { entry: [{ HI_QUAL: BJ, HI_FIRST: BK }] }
  - use: cause-not-principal
    require: "DIAG1_QUAL == 'BK' ? !DIAG1.startsWith('E') : !DIAG1.startsWith(['V', 'W', 'X', 'Y'])"
    example: { DIAG1: E8859 }
  - id: diagnosis-count
    title: Too many other diagnoses
    each: diagnosis
    field: item.DIAG
    require: position(item) != 25
    message: The claim has {size(diagnosis)} other diagnoses, but 24 is the most.
    fix: Keep the 24 that matter most.
    example: { diagnosis: [{ DIAG: "4019", $times: 25 }] }
  - { use: female-diagnosis-sex }
  - { use: male-diagnosis-sex }
  - { use: newborn-diagnosis-age }
  - { use: pediatric-diagnosis-age }
  - { use: maternity-diagnosis-age }
  - { use: adult-diagnosis-age }
  - { id: icd9-age-sex, title: ICD-9-CM code at odds with age or sex, field: DIAG1, needs: the age and sex flags and exceptions in Appendix N }

  # External causes
  - use: injury-needs-cause
    each: findings
    field: item.code
    when: isFull && size(cause) == 0 && item.code == firstInjury
    require: size(cause) > 0
    message: Diagnosis {item.code} is an injury or poisoning, but no external cause says how it happened.
    fix: Add the E-code of the cause, with the qualifier BN.
    ruling: External Cause-of-Injury Code excepts the diagnoses in Appendix N. Until that list is loaded, every code from 800 to 999 needs a cause.
    example: { DIAG1: "82021" }
  - id: cause-kind
    title: Not an external cause
    each: cause
    field: item.CAUSE
    when: isFull && valid(item.CAUSE)
    require: "item.CAUSE_QUAL == 'BN' ? item.CAUSE.startsWith('E') : item.CAUSE.startsWith(['V', 'W', 'X', 'Y'])"
    message: "{item.CAUSE} is not an external cause code."
    fix: Use a code that starts with E in ICD-9-CM, or with V, W, X or Y in ICD-10-CM.
    example: { cause: [{ CAUSE: "4019" }] }
  - id: cause-adverse-effect
    title: Adverse effect as an external cause
    each: cause
    field: item.CAUSE
    when: isFull && valid(item.CAUSE) && item.CAUSE_QUAL == 'BN'
    require: "!inRanges(item.CAUSE, ['E930..E949'])"
    message: "{item.CAUSE} is the adverse effect of a drug (E930 to E949), which is not accepted as an external cause."
    fix: Remove it from the external causes. It may be sent as an other diagnosis.
    example: { cause: [{ CAUSE: E9300 }] }
  - id: place-without-cause
    title: Place of injury without a cause
    each: cause
    field: item.CAUSE
    when: isFull && position(item) == 1 && item.CAUSE_QUAL == 'BN'
    require: cause.exists(x, !x.CAUSE.startsWith('E849'))
    message: "{item.CAUSE} says where the injury happened, but no external cause says how."
    fix: Put the E-code of the cause before the place.
    ruling: External Cause-of-Injury Code calls E849 both invalid and required. It is invalid as the cause, and right as the place.
    example: { cause: [{ CAUSE: E8490 }] }
  - id: cause-needs-place
    title: Accident without a place of injury
    each: cause
    field: item.CAUSE
    when: isFull && valid(item.CAUSE) && item.CAUSE_QUAL == 'BN' && inRanges(item.CAUSE, ['E850..E869', 'E880..E928'])
    require: cause.exists(x, x.CAUSE.startsWith('E849'))
    message: External cause {item.CAUSE} needs a place of injury too.
    fix: Add a code from E8490 to E8499 after it.
    example: { cause: [{ CAUSE: E8859 }] }

  # Service lines
  - id: line-number
    title: Service lines out of sequence
    each: line
    field: item.LX01
    require: item.LX01 == position(item) || line.exists(x, position(x) < position(item) && x.LX01 != position(x))
    message: This service line is numbered {item.LX01}, but it is line {position(item)} of its claim.
    fix: Number each claim's lines 1, 2, 3 and so on.
    example: { LX01: "7" }
  - use: charges-add-up
    with: { lineSum: "line.sum(x, inRanges(x.SV201, ['0001..0099']) ? 0 : x.SV203)" }
    when: size(line) > 0 && line.all(x, valid(x.SV201))
    fix: Look for a charge that is missing, repeated or mistyped, or correct the total. Lines with revenue codes 0001 to 0099 stay out of it.
  - id: non-covered-charge
    title: Non-covered charge above the charge
    each: line
    field: item.SV207
    require: item.SV207 <= item.SV203
    message: The non-covered charge, {dollars(item.SV207)}, is more than the line's charge of {dollars(item.SV203)}.
    fix: Correct either amount. The line's charge includes what is not covered.
    example: { SV207: "999999.00" }
  - id: line-days
    title: More days than the stay
    each: line
    field: item.SV205
    with: { daysSoFar: "line.sum(x, x.SV204 == 'DA' && position(x) <= position(item) && !inRanges(x.SV201, ['0001..0099']) ? number(x.SV205) : 0)" }
    when: item.SV204 == 'DA' && takesUnits && !inRanges(item.SV201, ['0001..0099'])
    require: daysSoFar <= stay
    message: With this line the claim has {daysSoFar} days, but the length of stay is {stay}.
    fix: Correct the days or the dates. The day of discharge does not count, unless it is the day of admission.
    example: { line: [{ SV201: "0510", SV204: DA, SV205: "400" }] }

let:
  zipInNewYork: valid(N403) && inRanges(N403, ['10000..14999', '06390'])
  hasRaceCodes: isFull && size(race) > 0 && race.all(x, valid(x.raceCode))
  firstInjury: findings.first(x, valid(x.code) && inRanges(x.code, ['800..999']) && !orElse(inSet(x.code, 'ny-injury-exception'), false), x.code)

versioning:
  status: CLM05-3
  cancels: 8
  approaches:
    other: { method: replace, match: [CLM01, MRN] }
