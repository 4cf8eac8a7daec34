include: [x12/_837p, common/_clinical, _edits, _sample]
fileType: 837p
version: "2024"
title: Ambulatory surgeries
noun: [claim, claims]
format:
  encoding: [ascii, utf-8, latin-1]
  x12:
    versions: [005010X222A1]
    strict: false
    essential: [BHT, SBR, SV1]
    optional: [1000B, 2330A, 2330B]
structure:
  x12.hl-child: { category: warning }
order: envelope+ <claim diagnosis* condition* otherSubscriber* line*>*
recordKey: CLM01
recordDate: surgeryDate
pass:
  summary: >-
    A format failure rejects the file: a name or Social Security number in it, more than 10% without an address, more than
    25% without race or ethnicity, unsound structure, the wrong facility, more than 100 MB, or a repeated control number.
    With any other error the file loads, and the record must be fixed before the batch is marked complete.
  fromGuide: true
  fields: reported
  edits: reported
totals:
  Total charges in dollars: sum(CLM02) / 100
notes:
  - The patient is the person in loop 2010CA where loop 2000C is present, and otherwise the one in loop 2010BA. A subscriber's details never stand in for a dependant's.
  - Segments and elements that the crosswalk does not list are ignored.
  - The receiver is given as WHAIC837, WHAIC and WHAIC 837 in different places, so it is not checked.
  - The crosswalk marks SV105 as required, but its sample leaves it empty and the state assigns the value. It may be empty or filled.

codeSets:
  wi-payer: { label: Wisconsin pay id, pattern: "[A-Z0-9]{3}", shape: 3 letters or digits, samples: [A21, A22, MPC, T19, OTH] }
  wi-filing-indicator: { label: Wisconsin claim filing indicator, pattern: "[A-Z0-9]{1,2}", shape: 1 or 2 letters or digits, samples: ["12", CI, MB] }
  wi-marital-status: { label: Wisconsin marital status, pattern: "[A-Z0-9]", shape: one letter or digit, samples: [M, I] }
  wi-language: { label: Wisconsin language, pattern: "[A-Za-z]{2,3}", shape: 2 or 3 letters, samples: [ENG, SPA] }

codeLists:
  race:
    1: American Indian or Alaska Native
    2: Asian
    3: Black or African American
    4: Native Hawaiian or Pacific Islander
    5: White
    6: { label: Middle Eastern or North African, from: 2024-10-01 }
    7: Declined
    8: { label: Hispanic or Latino, from: 2024-10-01 }
    9: Unavailable
    101: { label: Aztec, from: 2024-10-01 }
    102: { label: Cherokee, from: 2024-10-01 }
    103: { label: Eskimo, from: 2024-10-01 }
    104: { label: Iroquois, from: 2024-10-01 }
    105: { label: Maya, from: 2024-10-01 }
    106: { label: Navajo, from: 2024-10-01 }
    201: { label: Chinese, from: 2024-10-01 }
    202: { label: Filipino, from: 2024-10-01 }
    203: { label: Hmong, from: 2024-10-01 }
    204: { label: Japanese, from: 2024-10-01 }
    205: { label: Korean, from: 2024-10-01 }
    206: { label: Laotian or Vietnamese, from: 2024-10-01 }
    301: { label: African, from: 2024-10-01 }
    302: { label: Jamaican, from: 2024-10-01 }
    303: { label: Ethiopian, from: 2024-10-01 }
    304: { label: Haitian, from: 2024-10-01 }
    305: { label: Nigerian, from: 2024-10-01 }
    306: { label: Somali, from: 2024-10-01 }
    401: { label: Chamorro, from: 2024-10-01 }
    402: { label: Guamanian, from: 2024-10-01 }
    403: { label: Fijian, from: 2024-10-01 }
    404: { label: Marshallese, from: 2024-10-01 }
    405: { label: Tongan, from: 2024-10-01 }
    406: { label: Samoan, from: 2024-10-01 }
    501: { label: English, from: 2024-10-01 }
    502: { label: German, from: 2024-10-01 }
    503: { label: Irish, from: 2024-10-01 }
    504: { label: Italian, from: 2024-10-01 }
    505: { label: Polish, from: 2024-10-01 }
    506: { label: Scottish, from: 2024-10-01 }
    601: { label: Egyptian, from: 2024-10-01 }
    602: { label: Iraqi, from: 2024-10-01 }
    603: { label: Lebanese, from: 2024-10-01 }
    604: { label: Pakistani, from: 2024-10-01 }
    605: { label: Syrian, from: 2024-10-01 }
    606: { label: Moroccan, from: 2024-10-01 }
    801: { label: Cuban, from: 2024-10-01 }
    802: { label: Dominican, from: 2024-10-01 }
    803: { label: Guatemalan, from: 2024-10-01 }
    804: { label: Mexican, from: 2024-10-01 }
    805: { label: Puerto Rican, from: 2024-10-01 }
    806: { label: Salvadoran, from: 2024-10-01 }

types:
  facility: { type: digits, length: 3, category: fatal }
  noLastName:
    codes: ["NULL"]
    hideValue: true
    identifies: true
    rules:
      invalid: { id: name-in-file, category: fatal, message: "The last name is not NULL, and a name rejects the whole file. Send NULL in its place." }
  noName:
    type: empty
    hideValue: true
    identifies: true
    category: fatal
    rules:
      all: { id: name-in-file, message: "Part of a name is in the file, and a name rejects the whole file. Leave NM104 to NM107 empty." }
  noSsn:
    type: empty
    hideValue: true
    identifies: true
    category: fatal
    rules:
      all: { id: ssn-in-file, message: "A Social Security number is in the file, which rejects the whole file. Remove this REF*SY segment." }
    ruling: Format failures forbids a Social Security number, but the crosswalk gives it no place. We take REF*SY in a person's loop to be one.
  npiQualifier: { codes: { XX: NPI } }
  npi:
    type: digits
    length: 10
    checks:
      - id: check-digit
        category: warning
        title: "{name} fails its check digit"
        require: fits(value, 'npi')
        message: "{name} is {value}, whose last digit does not fit the other nine."
        fix: Look it up in the NPI registry, and check for swapped or mistyped digits.
        example: "1234567890"
    ruling: The crosswalk asks for an NPI but states no test of its check digit, so a wrong one is a warning.
  payer:
    pattern: "[A-Z0-9]{3}-?[0-9]{2}"
    shape: "3 letters or digits, an optional dash and 2 digits, such as A21-09"
    note: The state's pay id and pay type. Self-pay is OTH-61.
    checks:
      - id: list
        title: Unknown pay id
        require: inSet(value.substring(0, 3), 'wi-payer')
        message: "{name} is {value}, whose first three characters are not on the state's list."
        fix: Map the payer to one of the state's pay ids.
        example: { $from: medicare, $lists: { wi-payer: [OTH] } }
  charge: { type: money, point: optional, sign: minus, least: 0 }
  modifier: { pattern: "[A-Z0-9]{2}", shape: 2 capital letters or digits }

let:
  isDependant: present(patientLevel)
  isSelfPay: payer in ['OTH-61', 'OTH61'] || SBR09 == '09'
  # The dearest surgical line, and on a tie the earliest. A cent outweighs any difference in days.
  principalLine: >-
    line.top(x, between(number(x.procedure), 15999, 69979),
    orElse(x.SV102, 0) * 100000 - orElse(x.DTP03 - date(1970, 1, 1), 99999), position(x))
  principalDate: line.first(x, position(x) == principalLine, x.DTP03)
  surgeryDate: orElse(principalDate, line.first(x, valid(x.DTP03), x.DTP03))

rows:
  envelope:
    name: Envelope and submitter
    path: ST
    fields:
      - { id: ISA06, name: Facility id of the interchange, path: ISA06, like: facility, required: true, means: file.submitter }
      - { id: GS02, name: Facility id of the group, path: GS02, like: facility, ruling: "The crosswalk makes GS02 optional, yet it must match ISA06. It is checked when present." }
      - { id: 1000A.NM102, as: submitterType, name: Submitter's entity type, path: 1000A/NM102, required: true, codes: { 2: Organization }, category: fatal }
      - { id: 1000A.NM108, as: submitterQualifier, name: Submitter's id qualifier, path: 1000A/NM108, required: present(sender), codes: { 46: Submitter id }, category: fatal }
      - { id: 1000A.NM109, as: sender, name: Facility id of the submitter, path: 1000A/NM109, like: facility, required: true }
  claim:
    name: Claim
    path: "2300"
    fields:
      - { id: 2010AA.NM108, as: facilityQualifier, name: Facility's id qualifier, path: 2010AA/NM108, like: npiQualifier, required: present(facilityNpi) }
      - { id: 2010AA.NM109, as: facilityNpi, name: Facility's billing NPI, path: 2010AA/NM109, required: true, like: npi, means: facility.npi, sample: "1234567893" }
      - { id: SBR03, name: Policy number, path: 2000B/SBR03, blank: ["NULL"], required: "!isSelfPay", condition: Needed unless the patient is self-pay, identifies: true, note: "The policy, member, group or certificate number. For self-pay, send NULL or nothing.", ruling: "The payer appendix is missing, so self-pay is known by the payer OTH-61 or the filing indicator 09.", rules: { missing: { message: "The policy number is NULL or empty, which is allowed only for self-pay. Enter the number from the insurance card." } } }
      - { id: SBR09, name: Claim filing indicator, path: 2000B/SBR09, codeSet: wi-filing-indicator }
      - { id: 2010BA.NM103, as: subscriberName, name: Subscriber's last name, path: 2010BA/NM103, like: noLastName, required: true }
      - repeat: [4, 5, 6, 7]
        fields: [{ id: "2010BA.NM10{n}", as: "subscriberName{n}", name: "Rest of the subscriber's name (NM10{n})", path: "2010BA/NM10{n}", like: noName }]
      - { id: 2010BA.NM109, as: subscriberUcid, name: Subscriber's UCID, path: 2010BA/NM109, required: isDependant, hideValue: true, means: subscriber.id, note: Needed for the subscriber even when the patient is a dependant. }
      - { id: 2010BA.REF02, as: subscriberSsn, name: Subscriber's Social Security number, path: 2010BA/REF(SY)02, like: noSsn }
      - { id: 2000C.HL03, as: patientLevel, name: Patient level, path: 2000C/HL03, note: Send loop 2000C only when the patient is not the subscriber. }
      - { id: 2010CA.NM103, as: patientName, name: Patient's last name, path: 2010CA/NM103, like: noLastName, required: isDependant }
      - repeat: [4, 5, 6, 7]
        fields: [{ id: "2010CA.NM10{n}", as: "patientName{n}", name: "Rest of the patient's name (NM10{n})", path: "2010CA/NM10{n}", like: noName }]
      - { id: 2010CA.REF02, as: patientSsn, name: Patient's Social Security number, path: 2010CA/REF(SY)02, like: noSsn }
      - { id: NM109, as: ucid, name: Patient's UCID, path: person/NM109, required: true, pattern: "[0-9A-Za-z]{64}(-[0-9A-Za-z]+)?", shape: "64 letters and digits, with an optional suffix after a dash", hideValue: true, means: patient.id, note: The encrypted identity that stands in for the name., ruling: "The crosswalk gives 64 characters, but its example adds a suffix such as -S530J. Both are accepted." }
      - { id: N301, name: Street address, path: person/N301, required: true, means: patient.street }
      - { id: N401, name: City, path: person/N401, required: present(N301) || present(N402) || present(N403), means: patient.city }
      - { id: N402, name: State, path: person/N402, required: present(N401), codeSet: state, rules: { invalid: { category: warning } }, means: patient.state }
      - { id: N403, name: ZIP code, path: person/N403, required: true, codeSet: zip, rules: { code: { category: warning } }, means: patient.zip }
      - { id: DMG02, name: Birth date, path: person/DMG02, type: date, required: true, means: patient.birthDate }
      - { id: DMG03, name: Sex, path: person/DMG03, required: true, codes: { F: Female, M: Male, U: Unknown, O: Other }, means: patient.sex, note: U and O need condition code 45. }
      - { id: DMG04, name: Marital status, path: person/DMG04, codeSet: wi-marital-status, means: patient.maritalStatus }
      - id: DMG05-1
        as: race
        name: Race
        path: person/DMG05-1
        required: true
        codes: race
        means: patient.race
        note: "DMG05 holds race, ethnicity and a second race, as in 5:2:3, with the file's own component separator."
        ruling: Race Collection gives the sub-categories no place, so one is accepted wherever a race code goes.
      - id: DMG05-2
        as: ethnicity
        name: Ethnicity
        path: person/DMG05-2
        required: present(race) && surgeryDate < '2024-10-01'
        condition: Needed for surgery before October 2024
        codes:
          1: { label: Hispanic or Latino, to: 2026-12-31 }
          2: { label: Not Hispanic or Latino, to: 2026-12-31 }
          7: { label: Declined, to: 2026-12-31 }
          9: { label: Unavailable, to: 2026-12-31 }
        means: patient.ethnicity
        ruling: Race Collection makes the single question compulsory from the third quarter of 2026, yet keeps ethnicity valid until the end of that year. Both forms are accepted from October 2024 until then.
      - { id: DMG05-3, as: secondRace, name: Second race, path: person/DMG05-3, codes: race }
      - { id: DMG05^2, as: repeatedRace, name: Race in a second repeat, path: person/DMG05^2-1, codes: race, note: "DMG05 may repeat. The state keeps the first two races." }
      - { id: DMG10, name: Language qualifier, path: person/DMG10, required: present(DMG11), codes: { ZZ: The state's list } }
      - { id: DMG11, name: Language, path: person/DMG11, codeSet: wi-language, means: patient.language }
      - { id: 2010BB.NM103, as: payerName, name: Primary payer's name, path: 2010BB/NM103, means: payer.name }
      - { id: 2010BB.NM109, as: payer, name: Primary payer, path: 2010BB/NM109, like: payer, required: true, means: payer.primary }
      - { id: 2010BB.REF02, as: clearingId, name: Payer's clearing-house id, path: 2010BB/REF(NF)02 }
      - { id: CLM01, name: Patient control number, path: CLM01, required: true, pattern: "[^<>]*", shape: text without < or >, means: visit.accountNumber, sample: "A{year(period.end) * 100 + month(period.end)}N{100000 + number}" }
      - { id: CLM02, name: Total charge, path: CLM02, like: charge, required: true, means: charge.total, note: The sum of the lines' charges. Leave out professional fees. }
      - id: CLM05-1
        as: facilityType
        name: Bill type, first digits
        path: CLM05-1
        required: true
        codes: { "83": Surgery center, "083": Surgery center, "99": Other, "099": Other }
        means: visit.billType
        ruling: The samples send 11:B:1, but the crosswalk asks for 83:B:1 or 99:B:9. We follow the crosswalk.
      - { id: CLM05-3, as: frequency, name: "Bill type, last digit", path: CLM05-3, required: present(facilityType), pattern: "[0-9A-Z]", shape: one digit or letter }
      - { id: REF02, as: recordNumber, name: Medical record number, path: REF(EA)02, required: true, means: patient.recordNumber }
      - { id: HI01-1, as: principalQualifier, name: Principal diagnosis qualifier, path: HI(ABK|BK|ABF|BF)01-1, note: Always ABK. }
      - { id: HI01-2, as: principal, name: Principal diagnosis, path: HI(ABK|BK|ABF|BF)01-2, required: true, codeSet: icd10cm, means: diagnosis.principal, in: diagnoses.code }
      - { id: 2310A.NM108, as: referringQualifier, name: Referring provider's id qualifier, path: 2310A(DN)/NM108, like: npiQualifier, required: present(referring) }
      - { id: 2310A.NM109, as: referring, name: Referring provider's NPI, path: 2310A(DN)/NM109, like: npi, means: provider.other }
      - { id: 2310B.NM108, as: renderingQualifier, name: Rendering provider's id qualifier, path: 2310B/NM108, like: npiQualifier, required: present(rendering) }
      - { id: 2310B.NM109, as: rendering, name: Rendering provider's NPI, path: 2310B/NM109, required: true, like: npi, means: provider.operating, note: The operating provider. }
      - { id: 2320.SBR01, as: otherSequence, name: Secondary payer's sequence code, path: 2320(S)/SBR01, note: Send loop 2320 only when there is a secondary payer. }
      - { id: 2330B.NM108, as: secondPayerQualifier, name: Secondary payer's id qualifier, path: 2320(S)/2330B/NM108, required: present(secondPayer), codes: { PI: Payer id } }
      - { id: 2330B.NM109, as: secondPayer, name: Secondary payer, path: 2320(S)/2330B/NM109, like: payer, required: present(otherSequence), means: payer.secondary }
  diagnosis:
    name: Other diagnosis
    path: HI*(ABF|BF)
    fields:
      - { id: HI0X-1, as: otherQualifier, name: Other diagnosis qualifier, path: HI*-1, note: Always ABF. }
      - { id: HI0X-2, as: otherDiagnosis, name: Other diagnosis, path: HI*-2, required: true, codeSet: icd10cm, means: diagnosis.other, in: diagnoses.code, note: External causes go here too. }
  condition:
    name: Condition code
    path: HI*(BG)
    fields:
      - { id: BG.HI0X-2, as: conditionCode, name: Condition code, path: HI*-2 }
  otherSubscriber:
    name: Other subscriber
    path: 2330A
    fields:
      - { id: 2330A.NM103, as: otherName, name: Other subscriber's last name, path: NM103, like: noLastName, ruling: "The crosswalk does not list this loop, but it refuses subscribers' names and its sample sends NULL here. The UCID here is not checked." }
      - repeat: [4, 5, 6, 7]
        fields: [{ id: "2330A.NM10{n}", as: "otherName{n}", name: "Rest of the other subscriber's name (NM10{n})", path: "NM10{n}", like: noName }]
      - { id: 2330A.REF02, as: otherSsn, name: Other subscriber's Social Security number, path: REF(SY)02, like: noSsn }
  line:
    name: Service line
    path: "2400"
    fields:
      - { id: SV101-1, as: procedureQualifier, name: Procedure code qualifier, path: SV101-1, required: present(procedure), codes: { HC: CPT or HCPCS } }
      - { id: SV101-2, as: procedure, name: CPT or HCPCS code, path: SV101-2, required: true, codeSet: [cpt, hcpcs, cdt], codeDate: DTP03, means: line.procedure }
      - { id: SV101-3, as: modifier1, name: Modifier 1, path: SV101-3, like: modifier, means: line.modifier }
      - { id: SV101-4, as: modifier2, name: Modifier 2, path: SV101-4, like: modifier }
      - { id: SV101-5, as: modifier3, name: Modifier 3, path: SV101-5, like: modifier }
      - { id: SV101-6, as: modifier4, name: Modifier 4, path: SV101-6, like: modifier }
      - { id: SV102, name: Line charge, path: SV102, like: charge, required: true, means: line.charge, note: Zero is valid. }
      - { id: SV103, name: Unit, path: SV103, required: true, codes: { UN: Units } }
      - { id: SV104, name: Number of units, path: SV104, type: decimal, point: optional, scale: 6, sign: minus, least: 1, required: true, means: line.units }
      - { id: DTP02, name: Service date format, path: DTP(472)02, required: present(DTP03), codes: { D8: One date } }
      - { id: DTP03, name: Service date, path: DTP(472)03, type: date, required: true, means: line.date }
