include: [_claims]
fileType: dental
title: Dental claims
recognise: '^HD\|[^|]*\|[^|]*\|DC\|'
recordDate: DC035

change:
  HD003: { codes: { DC: Dental claims } }
  CC002: { codes: [DNT] }
  abbreviation: { codes: [DNT] }
  DC005B: { unset: [checks] } # A two-digit year cannot be before 1910.

codeLists:
  quadrants:
    00: Whole mouth
    01: Upper arch
    02: Lower arch
    10: Upper right
    20: Upper left
    30: Lower left
    40: Lower right
    LA: Lower front
    UR: Upper right
    UL: Upper left
    LR: Lower right
    LL: Lower left
    TR: Top right
    TL: Top left
    BR: Bottom right
    BL: Bottom left
  surfaces: { B: Buccal, D: Distal, F: Facial, I: Incisal, L: Lingual, M: Mesial, O: Occlusal }

types:
  dentalModifier:
    like: modifier
    ruling: CDT has no modifiers of its own, so HCPCS modifiers are accepted. Few dental services need one, but the printed threshold applies; ask for an exception if you cannot meet it.
  mouthList:
    max: 128
    separator: ","
    threshold: 90
    ruling: Many services involve no single tooth, but Exhibit A prints a threshold for all rows. Ask for an exception if you cannot meet it.

rows:
  counts:
    fields:
      - { id: CC004, name: Distinct member IDs, like: distinctCount, equals: distinct(DC056) }
      - { id: CC005, name: Distinct subscriber IDs, like: distinctCount, equals: distinct(DC057) }
      - { id: CC011, name: Distinct claim numbers, like: distinctCount, equals: distinct(DC004) }
      - { id: CC012, name: Distinct pairs of claim and line number, like: distinctCount, equals: "distinct(DC004, DC005)" }
      - { id: CC013, name: Distinct service provider NPIs, like: distinctCount, equals: distinct(DC020) }
      - { id: CC014, name: Distinct service provider tax IDs, like: distinctCount, equals: distinct(DC019) }
  detail:
    fields:
      - { id: DC999, like: rowId }
      - { id: DC001, like: rowSubmitter }
      - { id: DC002, like: planId, threshold: 0 }
      - { id: DC003, like: product, threshold: 98 }
      - { id: DC004, like: claimNumber, threshold: 100 }
      - { id: DC005, like: lineNumber, threshold: 100 }
      - { id: DC005A, like: versionNumber }
      - { id: DC005B, like: versionDate }
      - { id: DC006, like: groupNumber, threshold: 98 }
      - { id: DC008, like: contractNumber, threshold: 100 }
      - { id: DC009, like: personCode, threshold: 99 }
      - { id: DC011, like: relationship, threshold: 100 }
      - { id: DC012, like: memberGender, threshold: 100 }
      - { id: DC013, like: memberBirthDate, threshold: 100 }
      - { id: DC016, like: memberZip, threshold: 98 }
      - { id: DC017, like: paidDate, threshold: 100 }
      - { id: DC018, name: Service provider number, max: 30, threshold: 98, means: provider.id, note: Your own number for the provider. }
      - { id: DC019, name: Service provider tax ID, like: taxId, threshold: 50 }
      - { id: DC020, name: Service provider NPI, like: npi, threshold: 98, means: provider.npi }
      - { id: DC021, like: providerKind, threshold: 100 }
      - { id: DC022, name: Service provider first name, like: keptThreshold, max: 25, threshold: 98, note: Empty for an organization. }
      - { id: DC023, name: Service provider middle name, max: 25, threshold: 2, note: Empty for an organization. }
      - { id: DC024, name: Service provider last name or organization, like: named, max: 100, threshold: 98 }
      - { id: DC025, name: Service provider suffix, like: suffix, threshold: 10 }
      - { id: DC026, name: Service provider taxonomy, max: 10, codeSet: taxonomy, threshold: 0 }
      - { id: DC027, name: Service provider city, max: 30, threshold: 98 }
      - { id: DC028, name: Service provider state or province, like: state, threshold: 98 }
      - { id: DC029, name: Service provider ZIP code, like: zip, threshold: 98 }
      - { id: DC030, like: placeOfService, threshold: 98 }
      - { id: DC032, name: Procedure code, like: procedure, threshold: 100 }
      - { id: DC033, name: Procedure modifier 1, like: dentalModifier, threshold: 98 }
      - { id: DC034, name: Procedure modifier 2, like: dentalModifier, threshold: 50 }
      - { id: DC035, name: First day of service, type: date, threshold: 100, means: visit.fromDate }
      - { id: DC036, name: Last day of service, type: date, threshold: 100, means: visit.throughDate }
      - { id: DC037, like: charge, threshold: 98 }
      - { id: DC038, like: paid, threshold: 100 }
      - { id: DC039, like: copay, threshold: 98 }
      - { id: DC040, like: coinsurance, threshold: 98 }
      - { id: DC041, like: deductible, threshold: 98 }
      - { id: DC042, name: Product ID, max: 30, threshold: 100, note: Your own code for the product. }
      - { id: DC044, name: Billing provider tax ID, like: taxId, threshold: 50 }
      - { id: DC046, like: allowed }
      - id: DC047
        name: Teeth
        like: mouthList
        codes: [01..32, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T]
        shape: the permanent teeth 01 to 32 and the primary teeth A to T
        note: "Put a comma between teeth, as in 01,02,23,A."
      - { id: DC048, name: Areas of the mouth, like: mouthList, codes: quadrants, note: "Put a comma between areas, as in 10,40,UL." }
      - { id: DC049, name: Tooth surfaces, like: mouthList, codes: surfaces, note: "Put a comma between surfaces, as in B,D,F." }
      - { id: DC056, like: memberId }
      - { id: DC057, like: subscriberId }
      - { id: DC059, like: claimStatus }
      - { id: DC064, like: denialReason, max: 5 }
      - { id: DC015, like: memberState, threshold: 98 }
      - { id: DC065, like: processedDate }
      - { id: DC130, like: procedureCodeType }
      - { id: DC990, like: subscriberBirthDate, threshold: 100 }
      - { id: DC991, like: subscriberGender, threshold: 100 }
      - { id: DC992, like: subscriberState, threshold: 98 }
      - { id: DC700, like: voidDate }
      - { id: DC701, like: sourceSystem }
      - { id: DC702, like: adjustmentDate }
      - { id: DC703, like: adjudicationDate }
      - { id: DC704, like: originalOfLaterVersion }
      - { id: DC706, like: versioning }
      - { id: DC707, like: previousClaim }
      - { id: DC058, like: subscriberZip, threshold: 98 }
      - { id: DC056A, like: memberAlias }
      - { id: DC057A, like: subscriberAlias }
      - { id: DC993, like: systemId }

# Each claim has two lines.
sample:
  let:
    claim: floor((number - 1) / 2)
    line: (number - 1) % 2 + 1
    status: "place <= 1 ? 'V' : place <= 3 ? 'R' : place <= 7 ? 'A' : 'O'"
    earlierClaim: "place <= 7 ? 'E' + claimNumber : ''"
    tooth: random(1, 32)
    charge: random(6000, 36000)
    copay: "line == 1 ? pick([0, 1000, 2000], employer) : 0"
  values:
    DC005A: "{status == 'O' ? 0 : 1}"
    DC018: "{providerId}"
    DC019: "{providerTaxId}"
    DC020: "{providerNpi}"
    DC022: "{providerFirst}"
    DC023: "{providerMiddle}"
    DC024: "{providerLast}"
    DC025: "{place <= 1 ? 'JR' : ''}"
    DC027: "{officeCity}"
    DC028: AR
    DC029: "{officeZip}"
    DC030: 11
    DC032: "{code('cdt')}"
    DC033: SC
    DC034: "{line == 1 ? 'KX' : ''}"
    DC035: "{servedOn}"
    DC036: "{servedOn}"
    DC042: "PLAN{100 + employer % 28}"
    DC044: "{providerTaxId}"
    DC047: "{padStart(text(tooth), 2, '0')}"
    DC048: "{floor((tooth + 7) / 8)}0"
    DC049: "{pick(['O', 'M,O', 'D,O', 'M,O,D', 'B', 'L'])}"
    DC130: 4
    DC700: "{voidedOn}"
    DC702: "{adjustedOn}"
    DC703: "{adjudicatedOn}"
    DC704: "{earlierClaim}"
    DC707: "{earlierClaim}"
