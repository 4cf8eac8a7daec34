fileType: "1997"
version: "1997"
title: Deaths in 1997
noun: [death, deaths]
provisional: The guide's section defines no field. Positions and codes were gathered from public descriptions of the 1997 file, and some code lists from those of other years.
format: { kind: fixed, length: 440, encoding: [ebcdic, ascii], lineEnds: [none, crlf, lf] }
order: <death>*
pass: { summary: Any error fails the file. A complete data set must also match its published counts., fromGuide: false }
notes:
  - On tape, 60 records make a block of 26,400 bytes, and the last block may be short. Blocks leave no mark in a copy on disk.
  - Data File Characteristics prints a small z among the codes. We read it as the capital, which fills place fields for foreign residents.
  - Causes are in the World Health Organization's ICD-9, not ICD-9-CM. Codes 800 to 999 are external causes unless their injury flag is 1.
  - NCHS numbers its states and counties differently from FIPS. A county field includes its state.

totals:
  Deaths by occurrence: count()
  Deaths by residence: count(restatus != '4')
  Deaths of foreign residents: count(restatus == '4')
  Puerto Rico, by occurrence: count(fipssto == '72')
  Puerto Rico, by residence: count(fipsstr == '72' && restatus != '4')
  Virgin Islands, by occurrence: count(fipssto == '78')
  Virgin Islands, by residence: count(fipsstr == '78' && restatus != '4')
  Guam, by occurrence: count(fipssto == '66')
  Guam, by residence: count(fipsstr == '66' && restatus != '4')
  American Samoa, by occurrence: count(fipssto == '60')
  American Samoa, by residence: count(fipsstr == '60' && restatus != '4')

types:
  n1: { type: digits, width: 1, length: 1 }
  n2: { type: digits, width: 2, length: 2 }
  n3: { type: digits, width: 3, length: 3 }
  place: { pattern: "[0-9A-Z&]+", shape: "digits, capitals or &" }
  county: { like: place, width: 5, length: 5 }
  cause: { width: 4, pattern: "[0-9]{3,4}", shape: "an ICD-9 code of 3 or 4 digits, with no point and no letter" }
  injury: { width: 1, codes: { 1: Nature of an injury, 0: Any other condition } }
  count: { type: integer, width: 2, fill: zero, most: 20, required: true }

rows:
  death:
    name: Death record
    fields:
      - { id: rectype, name: Record type, at: 19, width: 1, required: true, codes: { 1: Resident of the county, 2: Not a resident } }
      - { id: restatus, name: Resident status, width: 1, required: true, codes: { 1: Same county, 2: Another county of the state, 3: Another state, 4: Foreign resident } }
      - { id: countyoc, name: State and county of occurrence (NCHS), like: county, required: true }
      - { id: stateoc, name: State of occurrence (NCHS), of: countyoc, at: 1, width: 2 }
      - { id: region, name: Region of occurrence, like: n1 }
      - { id: divstoc, name: Division and state subcode of occurrence, like: n2 }
      - { id: exstatoc, name: Expanded state of occurrence, like: place, width: 2 }
      - { id: countyrs, name: State and county of residence (NCHS), like: county, required: true }
      - { id: staters, name: State of residence (NCHS), of: countyrs, at: 1, width: 2 }
      - { id: cityrs, name: City of residence (NCHS), like: place, width: 3 }
      - { id: popsize, name: Size of the city of residence, like: place, width: 1 }
      - { id: metro, name: Metropolitan county of residence, like: place, width: 1 }
      - { id: regnres, name: Region of residence, like: n1 }
      - { id: divstres, name: Division and state subcode of residence, like: n2 }
      - { id: exstares, name: Expanded state of residence, like: place, width: 2 }
      - { id: pmsares, name: Metropolitan area of residence (NCHS), like: place, width: 3 }
      - { id: popsizoc, name: Size of the county of occurrence, like: n1 }
      - { id: popsizrs, name: Size of the county of residence, like: place, width: 1 }
      - { id: popmsa, name: Size of the metropolitan area, like: place, width: 1 }
      - { id: educ, name: Years of education, width: 2, codes: [00..17, 99], shape: "00 to 17, or 99 if not stated" }
      - { id: educr, name: Education recode, like: n1 }
      - { id: monthdth, name: Month of death, width: 2, required: true, codes: [01..12], shape: 01 to 12 }
      - { id: sex, name: Sex, at: 59, width: 1, required: true, codes: { 1: Male, 2: Female }, means: patient.sex }
      - { id: race, name: Race, like: n2, means: patient.race }
      - { id: racer3, name: Race recode 3, width: 1, codes: { 1: White, 2: Other, 3: Black } }
      - { id: racer2, name: Race recode 2, like: n1 }
      - id: age
        name: Age
        width: 3
        required: true
        pattern: "[0-6][0-9]{2}|999"
        shape: a unit (0 years, 1 years over 100, 2 months, 3 weeks, 4 days, 5 hours, 6 minutes) and a count of 2 digits, or 999 if not stated
        note: So 203 is three months, and 104 is 104 years.
      - { id: ager52, name: Age recode 52, width: 2, codes: [01..52], shape: 01 to 52 }
      - { id: ager27, name: Age recode 27, width: 2, codes: [01..27], shape: 01 to 27 }
      - { id: ager12, name: Age recode 12, width: 2, codes: [01..12], shape: 01 to 12 }
      - { id: ager22, name: Infant age recode 22, width: 2, codes: [01..22], shape: 01 to 22 }
      - { id: placdth, name: Place of death, like: n1, sample: [1, 1, 2, 5, 6] }
      - { id: marstat, name: Marital status, at: 77, width: 1, means: patient.maritalStatus, codes: { 1: Never married, 2: Married, 3: Widowed, 4: Divorced, 8: Not on the certificate, 9: Not stated }, sample: [1, 2, 2, 3, 4] }
      - { id: statbth, name: State of birth, like: n2 }
      - { id: hispanic, name: Hispanic origin, like: n2, means: patient.ethnicity }
      - { id: hspanicr, name: Hispanic origin and race recode, like: n1 }
      - { id: weekday, name: Day of the week of death, width: 1, codes: [1..7, 9], shape: "1 to 7, or 9 if unknown", sample: "{random(1, 7)}" }
      - { id: industry, name: Industry, at: 85, like: n3 }
      - { id: occup, name: Usual occupation, like: n3 }
      - { id: ucr52, name: 52-cause recode, like: n3 }
      - { id: fipscity, name: City of residence (FIPS), at: 97, like: place, width: 5 }
      - { id: year, as: dataYear, name: Data year, at: 115, width: 4, required: true, codes: [1997] }
      - { id: fipsctyo, name: State and county of occurrence (FIPS), like: place, width: 5 }
      - { id: fipssto, name: State of occurrence (FIPS), of: fipsctyo, at: 1, width: 2 }
      - { id: fipsctyr, name: State and county of residence (FIPS), like: place, width: 5, means: patient.county }
      - { id: fipsstr, name: State of residence (FIPS), of: fipsctyr, at: 1, width: 2 }
      - { id: fipspmsa, name: Metropolitan area of residence (FIPS), like: place, width: 4 }
      - { id: fipscmsa, name: Consolidated metropolitan area of residence (FIPS), at: 134, like: place, width: 2 }
      - { id: injwork, name: Injury at work, like: n1 }
      - { id: raceimp, name: Race imputation flag, like: n1 }
      - { id: ageflag, name: Age substitution flag, like: n1 }
      - { id: accident, name: Place of accident, at: 141, like: n1, note: For causes E850-E869 and E880-E928. }
      - { id: ucod, name: Underlying cause, like: cause, required: true }
      - { id: ucr282, name: 282-cause recode, type: digits, width: 5, length: 5 }
      - { id: ucr72, name: 72-cause recode, like: n3 }
      - { id: ucr61, name: 61-cause infant recode, like: n3 }
      - { id: ucr34, name: 34-cause recode, like: n3 }
      - { id: eanum, name: Number of entity-axis conditions, like: count, note: The entity axis holds the conditions as they stand on the certificate. }
      - repeat: 20
        fields:
          - { id: "econdp_{n}", name: "Certificate line of entity-axis condition {n}", width: 1, codes: [1..6], shape: "1 to 5 for a line of Part I, or 6 for Part II", in: entityAxis.line }
          - { id: "econds_{n}", name: "Place on its line of entity-axis condition {n}", width: 1, codes: [1..8], shape: 1 to 8, in: entityAxis.place }
          - { id: "enicon_{n}", name: "Entity-axis condition {n}", like: cause, in: entityAxis.code }
          - { id: "enifla_{n}", name: "Injury flag of entity-axis condition {n}", like: injury, in: entityAxis.injury }
      - { id: ranum, name: Number of record-axis conditions, at: 338, like: count, note: The record axis holds the conditions after repeats and contradictions are resolved. }
      - repeat: 20
        fields:
          - { id: "record_{n}", name: "Record-axis condition {n}", at: 341, like: cause, in: recordAxis.code }
          - { id: "rnifla_{n}", name: "Injury flag of record-axis condition {n}", like: injury, in: recordAxis.injury }

shared:
  axis-count:
    field: stated
    require: stated == filled
    message: The count is {stated}, but the number of conditions that follow is {filled}.
    fix: Correct the count, or restore the conditions that were lost.
  axis-gap:
    field: item.code
    require: "!afterGap(item)"
    message: An empty slot comes before condition {item.code}.
    fix: Move the conditions up, so that the blank slots come last.
  axis-code:
    field: item.code
    require: present(item.code)
    message: This slot is partly filled, but has no condition.
    fix: Enter the condition, or blank the whole slot.
  control-count:
    when: attributes.completeDataSet == dataSet
    with: { dataSet: "'Territories'" }
    require: found == published
    message: The file has {found} such deaths, but the published count is {published}.
    fix: Check that every reel was copied, and only once. If this is a part of the data set, do not declare it complete.
    source: Data File Characteristics
    example: { $attributes: { completeDataSet: Territories } }

edits:
  - id: record-type
    title: Record type and resident status disagree
    field: rectype
    when: valid(rectype) && valid(restatus)
    require: (rectype == '1' && restatus == '1') || (rectype == '2' && restatus != '1')
    message: The record type is {rectype}, but the resident status is {restatus}.
    fix: Use type 1 with status 1, and type 2 with any other.
    example: { rectype: 2 }
  - id: infant-recode
    title: Infant age recode for someone older
    field: ager22
    when: valid(ager22) && valid(age)
    require: "!inRanges(age, ['001..199'])"
    message: The infant age recode is {ager22}, but the age, {age}, is a year or more.
    fix: Blank the recode, or correct the age.
    example: { ager22: "05" }
  - { use: axis-count, id: entity-count, title: Entity-axis count is wrong, with: { stated: eanum, filled: size(entityAxis) }, example: { eanum: "05" } }
  - { use: axis-count, id: record-count, title: Record-axis count is wrong, with: { stated: ranum, filled: size(recordAxis) }, example: { ranum: "05" } }
  - { use: axis-gap, id: entity-gap, title: Gap in the entity axis, each: entityAxis, example: { enicon_9: 4019 } }
  - { use: axis-gap, id: record-gap, title: Gap in the record axis, each: recordAxis, example: { record_9: 4019 } }
  - { use: axis-code, id: entity-condition, title: Entity-axis slot without a condition, each: entityAxis, example: { enicon_1: "" } }
  - { use: axis-code, id: record-condition, title: Record-axis slot without a condition, each: recordAxis, example: { record_1: "" } }
  - id: entity-details
    title: Entity-axis condition without its details
    category: warning
    each: entityAxis
    field: item.code
    when: valid(item.code)
    require: present(item.line) && present(item.place) && present(item.injury)
    message: Condition {item.code} lacks its certificate line, its place on the line or its injury flag.
    fix: Fill all seven bytes of the slot.
    example: { econdp_1: "" }
  - { use: control-count, id: us-occurrence, title: United States deaths by occurrence, with: { dataSet: "'United States'", found: count(), published: 2317586 }, example: &us { $attributes: { completeDataSet: United States } } }
  - { use: control-count, id: us-residence, title: United States deaths by residence, with: { dataSet: "'United States'", found: "count(restatus != '4')", published: 2314245 }, example: *us }
  - { use: control-count, id: us-foreign, title: United States deaths of foreign residents, with: { dataSet: "'United States'", found: "count(restatus == '4')", published: 3341 }, example: *us }
  - { use: control-count, id: territories-records, title: Deaths in the territories, with: { found: count(), published: 30848 } }
  - { use: control-count, id: pr-occurrence, title: Puerto Rico deaths by occurrence, with: { found: "count(fipssto == '72')", published: 29120 } }
  - { use: control-count, id: pr-residence, title: Puerto Rico deaths by residence, with: { found: "count(fipsstr == '72' && restatus != '4')", published: 28963 } }
  - { use: control-count, id: vi-occurrence, title: Virgin Islands deaths by occurrence, with: { found: "count(fipssto == '78')", published: 608 } }
  - { use: control-count, id: vi-residence, title: Virgin Islands deaths by residence, with: { found: "count(fipsstr == '78' && restatus != '4')", published: 620 } }
  - { use: control-count, id: gu-occurrence, title: Guam deaths by occurrence, with: { found: "count(fipssto == '66')", published: 863 } }
  - { use: control-count, id: gu-residence, title: Guam deaths by residence, with: { found: "count(fipsstr == '66' && restatus != '4')", published: 615 } }
  - { use: control-count, id: as-occurrence, title: American Samoa deaths by occurrence, with: { found: "count(fipssto == '60')", published: 257 } }
  - use: control-count
    id: as-residence
    title: American Samoa deaths by residence
    with: { found: "count(fipsstr == '60' && restatus != '4')", published: 257 }
    ruling: In Data File Characteristics this count has strayed among the notes. We read it as 257.
  - { id: cause-tables, title: "Causes are in ICD-9, and their recodes follow from them", needs: the World Health Organization's ICD-9 and the NCHS recode tables }
  - { id: place-tables, title: Places are in their tables, needs: the NCHS and FIPS place tables of 1997 }
  - { id: work-tables, title: Industries and occupations are in their tables, needs: the industry and occupation tables }

sample:
  period: 1997-01-01..1997-12-31
  attributes: { completeDataSet: None }
  let:
    home: random(0, 2)
    county: pick(['14016', '36018', '24027'], home)
    fips: pick(['17031', '39035', '27053'], home)
    cause: pick(['410', '1629', '436', '486', '496', '4280', '1539'])
    other: pick(['4019', '2500', '4140', '4273'])
  values:
    rectype: 1
    restatus: 1
    countyoc: "{county}"
    countyrs: "{county}"
    fipsctyo: "{fips}"
    fipsctyr: "{fips}"
    educ: "{pick(['08', '12', '12', '14', '16', '99'])}"
    race: "01"
    racer3: 1
    age: "0{random(45, 99)}"
    ucod: "{cause}"
    eanum: "02"
    ranum: "02"
    entityAxis: [{ line: 1, place: 1, code: "{cause}", injury: 0 }, { line: 6, place: 1, code: "{other}", injury: 0 }]
    recordAxis: [{ code: "{cause}", injury: 0 }, { code: "{other}", injury: 0 }]
  records:
    resident: { weight: 6 }
    visitor: { weight: 2, values: { rectype: 2, restatus: 3, countyrs: "15049", fipsctyr: "18097", race: "02", racer3: 3 } }
    infant: { let: { cause: "'7980'", other: "'4659'" }, values: { age: "203", ager22: 14, educ: "00", marstat: 1 } }
