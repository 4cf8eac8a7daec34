include: [_key]
fileType: p000
title: General information (P000)
format: { length: 668 }
recognise: "^.{40}[0 ]{5}[0{].{590}19[0-9]{6}19[0-9]{6}"
change: { page: { codes: [0], sample: "000000" }, namePage: { codes: [P000] } }
types:
  optionalDate: { type: date, blank: "00000000" }
  street: { width: 30, sample: "{random(1, 999)} SAMPLE ST" }
  city: { width: 20, sample: [SAMPLEVILLE, EXAMPLE CITY, MOCKTON] }
  zip: { width: 9, sample: ["95814", "94609", "90012"] }
rows:
  report:
    fields:
      - { id: L1, name: Legal name, width: 75, sample: "SAMPLE HOSPITAL {number}, INC." }
      - { id: L2, name: State facility number, width: 9, sample: "{106900000 + number}" }
      - { id: L3, name: Medi-Cal provider number, width: 9, sample: "ZZZ{random(10000, 99999)}F" }
      - { id: L4, name: Trading name, width: 75, sample: "SAMPLE HOSPITAL {number}" }
      - { id: L5, name: Business phone, width: 10, note: "The area code, then the local number.", sample: "91655501{random(10, 99)}" }
      - { id: L6, name: Medi-Cal non-contract provider number, width: 9 }
      - { id: L7, name: Street address, like: street }
      - { id: L8, name: City, like: city }
      - { id: L9, name: ZIP code, like: zip }
      - { id: L10, name: Mailing address, like: street }
      - { id: L11, name: Mailing city, like: city }
      - { id: L12, name: Mailing ZIP code, like: zip }
      - { id: L13, name: Chief executive, width: 30, sample: [ALEX SAMPLETON, ROBIN EXAMPLEY] }
      - { id: L14, name: Chief executive's title, width: 20, sample: [ADMINISTRATOR, PRESIDENT] }
      - { id: L15, name: Preparer of the report, width: 30, sample: [CASEY MOCKFORD, QUINN PLACEHOLD] }
      - { id: L16, name: Preparer's phone, width: 15, note: "The area code, the local number, then up to 5 digits of extension.", sample: "91655501{random(10, 99)}" }
      - { id: L17, name: Preparer's mailing address, like: street }
      - { id: L18, name: Preparer's city, like: city }
      - { id: L19, name: Preparer's state, width: 2, sample: CA }
      - { id: L20, name: Preparer's ZIP code, like: zip }
      - { id: L21, name: Owner, width: 50, sample: EXAMPLE HEALTH TRUST }
      - { id: L22, name: Hospital's previous name, width: 75 }
      - { id: L23, name: Start of the report period, like: optionalDate, equals: yearBegin }
      - { id: L24, name: End of the report period, like: optionalDate, equals: yearEnd }
      - { id: L25, name: Start of the Medi-Cal contract, like: optionalDate }
      - { id: L26, name: End of the Medi-Cal contract, like: optionalDate }
edits:
  - id: contract-order
    title: Medi-Cal contract ends before it starts
    field: L25
    require: L25 <= L26
    message: The Medi-Cal contract starts on {L25}, after it ends on {L26}.
    fix: Correct whichever date is wrong.
    example: { L25: "{period.end}", L26: "{period.start}" }
