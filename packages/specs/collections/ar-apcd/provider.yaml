include: [_control, _row-id, _sample-providers]
fileType: provider
title: Providers
noun: [provider record, provider records]
recognise: '^HD\|[^|]*\|[^|]*\|PV\|'

change:
  HD003: { codes: { PV: Providers } }
  CC002: { codes: [PRV] }
  abbreviation: { codes: [PRV] }

notes:
  - Each provider file replaces all earlier ones and reaches back to 1 January 2013, so its period may span years and overlap others (Provider Data).

let:
  holdsHistory: true
drop: [period-length, period-kind, period-continuity]

codeLists:
  providerTypes:
    01: Academic institution
    02: Adult foster care
    03: Ambulance service
    04: Hospital clinic
    05: Walk-in or urgent care clinic
    06: Other clinic
    07: Community health center
    08: Community health center for urgent care
    09: Government agency
    10: Health care corporation
    11: Home health agency
    12: Acute hospital
    13: Chronic care hospital
    14: Rehabilitation hospital
    15: Psychiatric hospital
    16: DPH hospital
    17: State hospital
    18: Veterans hospital
    19: DMH hospital
    20: Sub-acute hospital
    21: Hospital satellite emergency facility
    22: Hospital emergency center
    23: Nursing home
    24: Freestanding surgery center
    25: Hospital surgery center
    26: Corporation outside health care
    27: School health center
    28: Rest home
    29: Hospital satellite facility
    30: Hospital health center
    31: Other facility
    40: Physician
    50: Physician group
    60: Nurse
    70: Clinician
    80: Technician
    90: Pharmacy or mail order
    99: Other person or group

codeSets:
  cms-specialty: { label: CMS provider specialty, pattern: "[0-9A-Z][0-9]", shape: "2 digits, or a letter and a digit", samples: [01, 08, 11, 37] }

types:
  personName: { when: empty(PV057), condition: no organization name is given }
  person: { when: PV003 == '1', condition: the provider is a person }
  specialty: { max: 10, codeSet: [cms-specialty, taxonomy], note: A two-character CMS specialty or a taxonomy code. }

rows:
  counts:
    fields:
      - { id: CC013, name: Distinct NPIs, like: distinctCount, equals: distinct(PV023) }
      - { id: CC014, name: Distinct tax IDs, like: distinctCount, equals: distinct(PV002) }
      - { id: CC015, name: Distinct provider IDs, like: distinctCount, equals: distinct(PV001) }
      - { id: CC018, name: Distinct office states, like: distinctCount, equals: distinct(PV011) }
      - { id: CC019, name: Distinct office ZIP codes, like: distinctCount, equals: distinct(PV012) }
  detail:
    name: Provider record (DD)
    fields:
      - { id: PV999, like: rowId }
      - { id: PV114, like: rowSubmitter }
      - { id: PV001, name: Provider ID, max: 30, threshold: 100, means: provider.id, note: "Your own number for the provider, as on claims. Send a row for each address and NPI." }
      - { id: PV002, name: Tax ID, like: taxId, threshold: 98, when: "PV003 in ['0', '2', '3', '4', '5', '6', '7']", condition: the provider is not a person }
      - id: PV003
        name: Kind of provider
        codes: { 0: Other, 1: Person, 2: Facility, 3: Professional group, 4: Retail site, 5: Online site, 6: Financial parent, 7: Transport }
        unknown: 0
        threshold: 98
      - { id: PV004, name: First name, like: personName, max: 25, threshold: 100 }
      - { id: PV005, name: Middle name, like: personName, max: 25, threshold: 5 }
      - { id: PV006, name: Last name, like: [personName, named], max: 60, threshold: 100 }
      - { id: PV007, name: Suffix, like: [personName, suffix], threshold: 10 }
      - { id: PV008, name: Office street address, max: 100, threshold: 100 }
      - { id: PV009, name: Office street address line 2, max: 100, threshold: 25 }
      - { id: PV010, name: Office city, max: 30, threshold: 100 }
      - { id: PV011, name: Office state or province, like: state, threshold: 100 }
      - { id: PV012, name: Office ZIP code, like: zip, threshold: 100 }
      - { id: PV013, name: Mailing street address, max: 100, threshold: 100 }
      - { id: PV014, name: Mailing street address line 2, max: 100, threshold: 50 }
      - { id: PV015, name: Mailing city, max: 35, threshold: 25 }
      - { id: PV016, name: Mailing state or province, like: state, threshold: 100 }
      - { id: PV017, name: Mailing country, like: country, threshold: 100 }
      - { id: PV018, name: Mailing ZIP code, like: zip, threshold: 100 }
      - { id: PV019, name: Main specialty, like: specialty, threshold: 100 }
      - { id: PV020, name: Second specialty, like: specialty, threshold: 2 }
      - { id: PV021, name: Third specialty, like: specialty, threshold: 2 }
      - { id: PV022, name: DEA number, max: 12, threshold: 100, ruling: "Only prescribers have one, but Exhibit A prints a threshold for all rows. Ask for an exception if you cannot meet it." }
      - { id: PV023, name: NPI, like: npi, threshold: 98, means: provider.npi }
      - { id: PV024, name: Arkansas license number, max: 20, threshold: 0 }
      - { id: PV025, name: Degree, max: 10, threshold: 0, note: "Such as MD, DO or LCSW." }
      - { id: PV026, name: Taxonomy code, max: 10, codeSet: taxonomy, threshold: 0 }
      - { id: PV027, name: Unique physician number (UPIN), like: person, max: 20, threshold: 98 }
      - { id: PV028, name: Unused column, type: empty, category: reported, ruling: "Exhibit A gives this column no type or threshold. A value here is an error, but does not fail the file." }
      - { id: PV031, name: Provider type, codes: providerTypes, unknown: 99, threshold: 100 }
      - { id: PV032, name: Gender, like: person, codes: { M: Male, F: Female, O: Other, U: Unknown }, unknown: [O, U], threshold: 100 }
      - { id: PV033, name: Year and month of birth, type: date, format: YYYYMM, threshold: 50, identifies: true }
      - { id: PV034, name: Provider country, like: country, threshold: 100 }
      - { id: PV037, name: Medicare ID, max: 30, threshold: 0, note: "Not the UPIN, which goes in PV027." }
      - { id: PV038, name: First day under contract, type: date, threshold: 98 }
      - { id: PV039, name: Last day under contract, like: keptThreshold, type: date, threshold: 98, note: Empty while the provider is active. }
      - { id: PV045, name: Offers online visits, codes: yesNoUnknown, threshold: 0, when: "PV003 in ['1', '2', '3', '4']", condition: "the provider is a person, facility, group or retail site" }
      - { id: PV047, name: Medical home ID, max: 15, threshold: 0 }
      - { id: PV048, name: Primary care provider, like: indicator, threshold: 100, ruling: "Exhibit A asks for this only of persons, yet prints a threshold for all rows. The printed figure applies; an organization can be given 5." }
      - { id: PV056, name: Date of the last change, type: date, threshold: 50 }
      - { id: PV057, name: Organization name, like: [keptThreshold, named], max: 100, threshold: 100, note: Empty for a person who belongs to no organization. }
      - { id: PV100, name: Medical school, max: 100, threshold: 0 }
      - { id: PV101, name: Date medical school was completed, type: date, threshold: 0 }
      - { id: PV102, name: Residency, max: 100, threshold: 0 }
      - { id: PV103, name: Date the residency was completed, type: date, threshold: 0 }
      - { id: PV104, name: Fellowship, max: 100, threshold: 0 }
      - { id: PV105, name: Date the fellowship was completed, type: date, threshold: 0 }
      - repeat: 2
        fields:
          - { id: "PV{n*4+102}", name: "Board certification {n}", max: 100, threshold: 0 }
          - { id: "PV{n*4+103}", name: "Start of board certification {n}", type: date, threshold: 0 }
          - { id: "PV{n*4+104}", name: "End of board certification {n}", type: date, threshold: 0, note: Empty while it is in force. }
          - { id: "PV{n*4+105}", name: "Renewal date of board certification {n}", type: date, threshold: 0 }
      - { id: PV993, like: systemId }

edits:
  - id: provider-repeated
    title: Provider listed twice at one address
    category: warning
    field: PV001
    unique: [PV001, PV023, PV008, PV009, PV012]
    message: An earlier row has the same provider ID, NPI and office address.
    fix: Send one row for each provider, address and NPI.
    source: Provider Data
    ruling: The guide asks for one such row but states no edit, so this is a warning.
    example:
      $before: { PV001: P1, PV023: 1234567893, PV008: 1 SAMPLE ST, PV009: SUITE 1, PV012: 72201 }
      PV001: P1
      PV023: 1234567893
      PV008: 1 SAMPLE ST
      PV009: SUITE 1
      PV012: 72201

sample:
  let:
    provider: number - 1
    leftOn: period.start + random(0, period.end - period.start)
  values:
    PV001: "{providerId}"
    PV002: "{providerTaxId}"
    PV003: 1
    PV004: "{providerFirst}"
    PV005: "{providerMiddle}"
    PV006: "{providerLast}"
    PV008: "{officeStreet}"
    PV009: "SUITE {100 + provider % 5}"
    PV010: "{officeCity}"
    PV011: AR
    PV012: "{officeZip}"
    PV013: "{officeStreet}"
    PV014: ATTN BILLING
    PV015: "{officeCity}"
    PV016: AR
    PV018: "{officeZip}"
    PV019: "{providerSpecialty}"
    PV020: "{provider % 10 == 0 ? '11' : ''}"
    PV021: "{provider % 20 == 0 ? '38' : ''}"
    PV022: "{providerDea}"
    PV023: "{providerNpi}"
    PV026: "{providerSpecialty}"
    PV027: "Z{10000 + provider}"
    PV031: "{providerSpecialty == '363L00000X' ? '60' : '40'}"
    PV032: "{pick(['F', 'M'], random(0, 999, provider * 8 + 6))}"
    PV033: "{date(1950, 1, 1) + random(0, 12000, provider * 8 + 7)}"
    PV038: "{period.start - random(30, 2500)}"
    PV039: "{leftOn}"
    PV048: "{providerSpecialty in ['207Q00000X', '207R00000X', '208000000X'] ? '1' : '2'}"
    PV056: "{leftOn}"
    PV057: "SAMPLE MEDICAL GROUP {1 + floor(provider / 5)}"
