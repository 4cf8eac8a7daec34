edits:
  # Format failures, which reject the file
  - id: wrong-facility
    category: fatal
    title: File is for another facility
    each: envelope
    field: item.ISA06
    when: valid(item.ISA06)
    require: item.ISA06 == submitter
    message: ISA06 names facility {item.ISA06}, but the file was uploaded for facility {submitter}.
    fix: Upload the file for its own facility, or correct the id.
    source: Interchange Control Header (ISA06)
    example: { ISA06: "498", GS02: "498", 1000A.NM109: "498" }
  - id: facility-ids-differ
    category: fatal
    title: Facility ids disagree
    each: envelope
    field: item.GS02
    when: valid(item.GS02) && valid(item.ISA06) && orElse(item.ISA06 == submitter, true)
    require: item.GS02 == item.ISA06
    message: GS02 names facility {item.GS02}, but ISA06 names {item.ISA06}.
    fix: Use your own facility id in ISA06, GS02 and loop 1000A. A file may hold only one facility.
    example: { GS02: "498" }
  - id: facility-ids-differ
    category: fatal
    title: Facility ids disagree
    each: envelope
    field: item.sender
    when: valid(item.sender) && valid(item.ISA06) && orElse(item.ISA06 == submitter, true)
    require: item.sender == item.ISA06
    message: Loop 1000A names facility {item.sender}, but ISA06 names {item.ISA06}.
    fix: Use your own facility id in ISA06, GS02 and loop 1000A. A file may hold only one facility.
    example: { 1000A.NM109: "498" }
  - id: file-too-large
    category: fatal
    title: File larger than 100 MB
    require: fileSize <= 100 * 1024 * 1024
    message: The file is larger than 100 MB.
    fix: Split the claims over several files, such as one for each month.
    source: Format failures
    example: { $fileSize: 104857601 }
  - id: duplicate-control-number
    category: fatal
    title: Patient control number repeated
    field: CLM01
    when: "!orElse(fileName.contains('exclude_duplicates'), false)"
    unique: CLM01
    message: An earlier claim in this file has the same patient control number.
    fix: Remove the repeat, or send the file again with exclude_duplicates in its name.
    source: Removing Duplicates from File Submission
    example: { $all: true, CLM01: A1 }
  - id: duplicate-excluded
    category: warning
    title: Repeated claim to be left out
    field: CLM01
    when: orElse(fileName.contains('exclude_duplicates'), false)
    unique: CLM01
    message: An earlier claim has the same patient control number. The file's name asks for repeats to be excluded, so the earlier claim stands.
    fix: If this is a different visit, give it its own control number and send it again.
    source: Removing Duplicates from File Submission
    example: { $all: true, $fileName: q2_exclude_duplicates.txt, CLM01: A1 }
  - id: control-number-already-sent
    category: fatal
    title: Patient control number sent before
    field: CLM01
    needs: this facility's earlier batches
    when: "!orElse(fileName.contains('exclude_duplicates'), false)"
    history: { kind: no-repeat, key: CLM01 }
    example: { CLM01: A1, $other: { CLM01: A1 } }
    message: An earlier upload has a claim with this patient control number.
    fix: Remove the claim, or send the file again with exclude_duplicates in its name.
    source: Removing Duplicates from File Submission
  - id: duplicate-dropped
    category: warning
    title: Repeated claim left out of the data
    field: CLM01
    needs: this facility's earlier batches
    when: orElse(fileName.contains('exclude_duplicates'), false)
    history: { kind: no-repeat, key: CLM01, drop: true }
    message: An earlier claim, in this file or an earlier upload, has this patient control number. That one stands, and this one is left out.
    fix: If this is a different visit, give it its own control number and send it again.
    source: Removing Duplicates from File Submission
    example: { $fileName: q2_exclude_duplicates.txt, CLM01: A1, $other: { CLM01: A1 } }
  - id: addresses-missing
    category: fatal
    title: More than 10% without an address
    field: N301
    with: { lacking: "count(empty(N301) || empty(N401))" }
    require: lacking * 10 <= count()
    message: "{lacking} of {count()} claims lack the patient's street address or city, and more than 10% rejects the file."
    fix: Add the addresses, and send the file again.
    source: Format failures
    ruling: An address is the street and the city. A claim that lacks either one counts.
    example: { N301: "" }
  - id: race-unknown
    category: fatal
    title: More than 25% without a race
    field: DMG05-1
    with: { lacking: "count(race in ['', '7', '9'])" }
    require: lacking * 4 <= count()
    message: Race is missing, declined or unavailable on {lacking} of {count()} claims, and more than 25% rejects the file.
    fix: Ask patients for it at registration, and check how your system maps the answers.
    source: Format failures
    ruling: Race Collection counts missing codes, and Format failures counts declined or unavailable ones. We count all three, for race and for ethnicity separately.
    example: { DMG05-1: "9" }
  - id: ethnicity-unknown
    category: fatal
    title: More than 25% without an ethnicity
    field: DMG05-2
    with:
      unanswered: count(ethnicity in ['7', '9'])
      leftOut: count(empty(ethnicity) && race in ['', '1', '2', '3', '4', '5', '7', '9'] && surgeryDate <= '2026-12-31')
      asksSeparately: count(present(ethnicity) || surgeryDate < '2024-10-01') > 0
      lacking: "unanswered + (asksSeparately ? leftOut : 0)"
    require: lacking * 4 <= count()
    message: Ethnicity is missing, declined or unavailable on {lacking} of {count()} claims, and more than 25% rejects the file.
    fix: Ask patients for it at registration, and check how your system maps the answers.
    source: Format failures
    ruling: The single question of Race Collection has no ethnicity. So from October 2024 an empty one does not count where no claim in the file has any, or where the race is one of the new codes.
    example: { DMG05-2: "9" }

  # Record edits. The file loads, and the record must be fixed.
  - { id: total-charge, use: charges-add-up, with: { lineSum: "line.sum(x, x.SV102)" }, when: "size(line) > 0 && line.all(x, present(x.SV102))" }
  - id: replacement-or-void
    title: Replacement or void claim
    field: CLM05-3
    require: "!(frequency in ['7', '8'])"
    message: The bill type ends in {frequency}, which marks a replacement or void claim. The state takes neither.
    fix: Send the original claim, as 83:B:1 or 99:B:9, or remove this one.
    source: Bill Types and Replacement Claims
    example: { CLM05-3: "7" }
  - id: unusual-bill-type
    category: warning
    title: Unusual bill type
    field: CLM05-3
    when: valid(facilityType) && valid(frequency) && !(frequency in ['7', '8'])
    require: "frequency == (facilityType.endsWith('83') ? '1' : '9')"
    message: The bill type is {facilityType}{frequency}, where the state expects 831 or 999.
    fix: Use 83:B:1 or 99:B:9.
    ruling: Freestanding Ambulatory Surgery Centers (FASC) allows a variant of the two bill types without naming any, so other endings are a warning.
    example: { CLM05-3: "2" }
  - id: self-pay-payer
    title: Self-pay without the payer OTH-61
    field: 2010BB.NM109
    when: SBR09 == '09' && valid(payer)
    require: payer in ['OTH-61', 'OTH61']
    message: The filing indicator 09 says self-pay, but the payer is {payer}.
    fix: Use the payer OTH-61, or correct the filing indicator.
    example: { SBR09: "09" }
  - id: subscriber-ucid
    title: Subscriber's UCID is not one
    field: 2010BA.NM109
    when: isDependant && valid(subscriberUcid)
    require: subscriberUcid.matches(r'^[0-9A-Za-z]{64}(-[0-9A-Za-z]+)?$')
    message: The subscriber's UCID is not 64 letters and digits.
    fix: Send the encrypted identity here, not a member number.
    example: { $from: dependant, 2010BA.NM109: S1000001 }
  - id: condition-45
    title: Sex U or O without condition code 45
    field: DMG03
    when: DMG03 in ['U', 'O']
    require: condition.exists(c, c.conditionCode == '45')
    message: The patient's sex is {DMG03}, which needs condition code 45.
    fix: Add condition code 45 (HI*BG:45), or correct the sex.
    example: { DMG03: U }
  - id: race-repeated
    title: Race repeated
    field: DMG05-3
    when: valid(secondRace)
    require: secondRace != race
    message: The second race, {secondRace}, repeats the first.
    fix: Leave the second race empty unless the patient named another.
    example: { DMG05-1: "5", DMG05-3: "5" }
  - id: race-repeated
    title: Race repeated
    field: DMG05^2
    when: valid(repeatedRace)
    require: repeatedRace != race && repeatedRace != secondRace
    message: The race {repeatedRace} is given twice.
    fix: Remove the repeat.
    example: { DMG05-1: "5", DMG05^2: "5" }
  - { id: born-after-surgery, use: birth-not-after-admission, category: warning, title: Born after the surgery, with: { admission: surgeryDate } }
  - id: diagnosis-qualifier
    title: Wrong diagnosis qualifier
    field: HI01-1
    require: principalQualifier in ['', 'ABK']
    message: The first diagnosis has the qualifier {principalQualifier}.
    fix: Send the principal diagnosis first, as an ICD-10-CM code with the qualifier ABK.
    example: { HI01-1: BK }
  - id: diagnosis-qualifier
    title: Wrong diagnosis qualifier
    each: diagnosis
    field: item.otherQualifier
    require: item.otherQualifier == 'ABF'
    message: This diagnosis has the qualifier {item.otherQualifier}, which is for ICD-9.
    fix: Send an ICD-10-CM code with the qualifier ABF.
    example: { diagnosis: [{ HI0X-1: BF, HI0X-2: I10 }] }
  - id: external-cause
    title: Injury without an external cause
    each: diagnoses
    field: item.code
    when: item.code.startsWith('S') && position(item) == diagnoses.first(d, valid(d.code) && d.code.startsWith('S'), position(d))
    require: diagnoses.exists(d, d.code.startsWith(['V', 'W', 'X', 'Y']))
    message: Diagnosis {item.code} is an injury, but no external cause says how it happened.
    fix: Add the external cause code, which starts with V, W, X or Y, among the other diagnoses.
    source: Discharge Data Collection Overview
    ruling: The guide also wants a cause for some T codes but does not name them, so only S codes are checked. The 837P has no qualifier for causes, so any code from V00 to Y99 counts.
    example: { HI01-2: S83241A }
  - id: modifier-repeated
    title: Modifier repeated
    each: line
    field: item.modifier2
    when: present(item.modifier2) || present(item.modifier3) || present(item.modifier4)
    require: >-
      (empty(item.modifier2) || item.modifier2 != item.modifier1)
      && (empty(item.modifier3) || (item.modifier3 != item.modifier1 && item.modifier3 != item.modifier2))
      && (empty(item.modifier4) || (item.modifier4 != item.modifier1 && item.modifier4 != item.modifier2 && item.modifier4 != item.modifier3))
    message: This line has the same modifier twice.
    fix: Remove the repeat.
    example: { line: [{ SV101-2: "66984", SV101-3: RT, SV101-4: RT, SV102: "{100000}" }] }
  - id: no-principal-procedure
    title: No surgical procedure
    field: SV101-2
    when: size(line) > 0 && line.all(x, valid(x.procedure))
    require: known(principalLine)
    message: No line has a surgical CPT code (15999 to 69979), so the claim has no principal procedure.
    fix: Add the line for the surgery, or remove the claim if there was none.
    source: Ambulatory (day/outpatient) Surgery Records (OPS)
    ruling: The guide's exceptions to the surgical range are not listed, so none is made.
    example: { line: [{ SV101-2: J1100, SV102: "{100000}" }] }
  - id: principal-outside-quarter
    title: Principal procedure outside the quarter
    each: line
    field: item.DTP03
    when: position(item) == principalLine
    require: between(item.DTP03, period.start, period.end)
    message: The principal procedure, {item.procedure}, is dated {item.DTP03}, outside the quarter from {period.start} to {period.end}.
    fix: Correct the date, or send the claim with the quarter of its surgery.
    source: Reporting by Procedure Date
    ruling: The principal procedure is the dearest line with a surgical code, and on a tie the earliest. The guide also asks for dates to be moved into the quarter; we leave dates as they are.
    example: { line: [{ SV101-2: "66984", SV102: "{100000}", DTP03: "{period.end + 1}" }] }
  - id: service-after-quarter
    title: Service too long after the quarter
    each: line
    field: item.DTP03
    with:
      namesSide: >-
        line.exists(x, x.modifier1 in ['LT', 'RT'] || x.modifier2 in ['LT', 'RT']
        || x.modifier3 in ['LT', 'RT'] || x.modifier4 in ['LT', 'RT'])
    when: item.DTP03 > period.end + 2 && between(principalDate, period.start, period.end)
    require: namesSide && item.DTP03 <= principalDate + 90
    message: This service is dated {item.DTP03}, more than 2 days after the quarter ended.
    fix: Correct the date, or report the service with its own quarter. With modifier LT or RT on the claim, up to 90 days after the principal procedure are allowed.
    source: Exception Rules for OPS
    ruling: The guide does not state the edit that its allowances lift. We raise one only for a date beyond both of them.
    example: { line: [{ SV101-2: "45380", SV102: "{100000}" }, { SV101-2: J1100, SV102: "{100}", DTP03: "{period.end + 3}" }] }
  - id: service-before-quarter
    category: warning
    title: Service before the quarter
    each: line
    field: item.DTP03
    when: item.DTP03 < period.start - 2
    require: "!between(principalDate, period.start, period.end)"
    message: This service is dated {item.DTP03}, before the quarter of its surgery.
    fix: Check the date.
    example: { line: [{ SV101-2: "45380", SV102: "{100000}" }, { SV101-2: J1100, SV102: "{100}", DTP03: "{period.start - 30}" }] }
