include: [_claims, _sample-medical]
fileType: medical
title: Medical claims
recognise: '^HD\|[^|]*\|[^|]*\|MC\|'
# An inpatient stay is coded by the lists in force at discharge.
recordDate: orElse(MC069, MC059)

change:
  HD003: { codes: { MC: Medical claims } }
  CC002: { codes: [CLM] }
  abbreviation: { codes: [CLM] }
  MC005B: { unset: [checks] } # A two-digit year cannot be before 1910.

notes:
  - "Medical Claims Data Table Layout writes the inpatient condition as: MC036 begins with 11, 12 and MC094 = 002. We read it as a bill type that starts with 11 or 12, on a facility claim."

let:
  isInpatient: MC094 == '002' && MC036.startsWith(['11', '12'])

codeLists:
  # Appendix F: a letter for the origin, then one for the destination.
  ambulanceTrips: [
    DD, DE, DG, DH, DI, DJ, DN, DP, DR, DS, DX, ED, EE, EG, EH, EI, EJ, EN, EP, ER, ES, EX,
    GD, GE, GG, GH, GI, GJ, GN, GP, GR, GS, GX, HD, HE, HG, HH, HI, HJ, HN, HP, HR, HS, HX,
    ID, IE, IG, IH, II, IJ, IN, IP, IR, IS, IX, JD, JE, JG, JH, JI, JJ, JN, JP, JR, JS, JX,
    ND, NE, NG, NH, NI, NJ, NN, NP, NR, NS, NX, PD, PE, PG, PH, PI, PJ, PN, PP, PR, PS, PX,
    RD, RE, RG, RH, RI, RJ, RN, RP, RR, RS, RX, SD, SE, SG, SH, SI, SJ, SN, SP, SR, SS, SX ]

types:
  inpatient: { when: isInpatient, condition: the claim is a facility claim whose bill type starts with 11 or 12 }
  diagnosis:
    max: 7
    codeSet: [{ set: icd10cm, when: MC915A == '0' }, { set: icd9cm, when: MC915A == '9' }]
    shape: "a diagnosis code without its point: ICD-10 if MC915A is 0, and ICD-9 if it is 9"
  otherDiagnosis: { like: diagnosis, means: diagnosis.other }
  icdProcedure:
    like: inpatient
    max: 7
    codeSet: [{ set: icd10pcs, when: MC915A == '0' }, { set: icd9pcs, when: MC915A == '9' }]
    shape: "a procedure code without its point: ICD-10-PCS if MC915A is 0, and ICD-9 if it is 9"
    note: Repeat it on each line of the claim.
  otherProcedure: { like: icdProcedure, means: procedure.other }
  procedureDate: { type: date, threshold: 100, means: procedure.otherDate }
  poa:
    codes: { Y: Present on admission, N: Not present on admission, U: Not documented, W: Clinically undetermined, 1: Exempt, 3: Unknown }
    unknown: 3
    means: diagnosis.otherPoa
  medicalModifier: { like: modifier, codes: ambulanceTrips, shape: "a two-character CPT or HCPCS modifier, or an ambulance origin and destination such as RH" }
  pointer: { max: 4, note: "The diagnosis's rank for this line on a CMS 1500 form, such as 1 or A." }
  specialty: { max: 10, note: "A CMS specialty or taxonomy code, or a code of your own that your lookup file explains." }

rows:
  counts:
    fields:
      - { id: CC004, name: Distinct member IDs, like: distinctCount, equals: distinct(MC137) }
      - { id: CC005, name: Distinct subscriber IDs, like: distinctCount, equals: distinct(MC141) }
      - { id: CC011, name: Distinct claim numbers, like: distinctCount, equals: distinct(MC004) }
      - { id: CC012, name: Distinct pairs of claim and line number, like: distinctCount, equals: "distinct(MC004, MC005)" }
      - { id: CC013, name: Distinct service provider NPIs, like: distinctCount, equals: distinct(MC026) }
      - { id: CC014, name: Distinct service provider tax IDs, like: distinctCount, equals: distinct(MC025) }
      - { id: CC015, name: Distinct service provider numbers, like: distinctCount, equals: distinct(MC024) }
  detail:
    fields:
      - { id: MC999, like: rowId }
      - { id: MC001, like: rowSubmitter }
      - { id: MC002, like: planId, threshold: 0 }
      - { id: MC003, like: product, threshold: 99 }
      - { id: MC004, like: claimNumber, threshold: 99 }
      - { id: MC005, like: lineNumber, threshold: 99 }
      - { id: MC005A, like: versionNumber }
      - { id: MC005B, like: versionDate }
      - { id: MC006, like: groupNumber, threshold: 100 }
      - { id: MC008, like: contractNumber, threshold: 100 }
      - { id: MC009, like: personCode, threshold: 99 }
      - { id: MC011, like: relationship, threshold: 100 }
      - { id: MC012, like: memberGender, threshold: 100 }
      - { id: MC013, like: memberBirthDate, threshold: 100 }
      - { id: MC015, like: memberState, threshold: 100 }
      - { id: MC016, like: memberZip, threshold: 100 }
      - { id: MC017, like: paidDate, threshold: 100 }
      - { id: MC018, name: Admission date, type: date, like: inpatient, threshold: 100, means: visit.admissionDate }
      - { id: MC019, name: Admission time, type: time, like: inpatient, threshold: 100, means: visit.admissionHour, note: Use 00 for the minutes if only the hour is known. }
      - { id: MC020, name: Admission type, codes: { 1: Emergency, 2: Urgent, 3: Elective, 4: Newborn, 5: Trauma, 9: Unknown }, unknown: 9, like: inpatient, threshold: 100, means: visit.admissionType }
      - { id: MC022, name: Discharge time, type: time, like: inpatient, threshold: 100, means: visit.dischargeHour, note: Use 00 for the minutes if only the hour is known. }
      - { id: MC023, name: Discharge status, type: digits, length: 2, unknown: 00, like: inpatient, threshold: 100, means: visit.dischargeStatus, note: Appendix C lists every number from 00 (unknown) to 99. }
      - { id: MC024, name: Service provider number, max: 30, threshold: 99, means: provider.id, note: "Your own number for the facility, or for the clinician on a professional claim." }
      - { id: MC025, name: Service provider tax ID, like: taxId, threshold: 0 }
      - { id: MC026, name: Service provider NPI, like: npi, threshold: 100, means: provider.npi, note: Whoever gave the service. Their organization goes in MC134. }
      - { id: MC027, like: providerKind, threshold: 90 }
      - { id: MC028, name: Service provider first name, max: 25, threshold: 50 }
      - { id: MC029, name: Service provider middle name, max: 25, threshold: 5 }
      - { id: MC030, name: Service provider last name or organization, like: named, max: 100, threshold: 100 }
      - { id: MC031, name: Service provider suffix, like: suffix, threshold: 5 }
      - { id: MC032, name: Service provider specialty, like: specialty, threshold: 90 }
      - { id: MC033, name: Service provider city, max: 30, threshold: 90 }
      - { id: MC034, name: Service provider state or province, like: state, threshold: 90 }
      - { id: MC035, name: Service provider ZIP code, like: zip, threshold: 90 }
      - id: MC036
        name: Bill type
        length: 3
        pattern: "[1-9][1-9][0-57-9]|1[14]6|(13|43|6[56]|7[36-9]|8[34])[0-9A-Z]"
        shape: a three-character bill type from Appendix D, such as 111 or 131
        threshold: 100
        when: MC094 == '002'
        condition: the claim is a facility claim
        means: visit.billType
        ruling: Appendix D lists codes, some with X for any last character, then allows any code built from its tables of digits. All of these are accepted.
      - { id: MC037, like: placeOfService, threshold: 100 }
      - id: MC038
        name: Coordination of benefits status
        codes: { 01: Primary, 02: Secondary, 03: Tertiary, 19: Primary and forwarded, 20: Secondary and forwarded, 21: Tertiary and forwarded }
        threshold: 100
      - { id: MC038A, name: Coordination of benefits claim, codes: { 1: Yes, 2: No }, threshold: 100 }
      - { id: MC039, name: Admitting diagnosis, like: [diagnosis, inpatient], threshold: 100, means: diagnosis.admitting }
      - id: MC040
        name: External cause of injury
        like: diagnosis
        threshold: 0
        means: diagnosis.cause
        checks:
          - id: external-cause
            title: Not an external cause code
            category: threshold
            when: valid(MC915A)
            require: "MC915A == '9' ? value.startsWith('E') : value.startsWith(['V', 'W', 'X', 'Y'])"
            message: "{name} is {value}, which is not an external cause code."
            fix: Use an ICD-10 code that starts with V, W, X or Y, or an ICD-9 E code. Other diagnoses go in MC041 to MC053.
            example: I10
      - { id: MC041, name: Principal diagnosis, like: diagnosis, threshold: 100, means: diagnosis.principal }
      - { id: MC042, name: Other diagnosis 1, like: otherDiagnosis, threshold: 50 }
      - { id: MC043, name: Other diagnosis 2, like: otherDiagnosis, threshold: 20 }
      - { id: MC044, name: Other diagnosis 3, like: otherDiagnosis, threshold: 5 }
      - repeat: 9
        first: 4
        fields:
          - { id: "MC0{n+41}", name: "Other diagnosis {n}", like: otherDiagnosis, threshold: 0 }
      - { id: MC054, name: Revenue code, length: 4, codeSet: revenue, threshold: 100, when: MC094 == '002', condition: the claim is a facility claim, means: line.revenueCode, note: Keep its leading zeros. }
      - { id: MC055, name: Procedure code, like: procedure, threshold: 80 }
      - { id: MC056, name: Procedure modifier 1, like: medicalModifier, threshold: 10 }
      - { id: MC057, name: Procedure modifier 2, like: medicalModifier, threshold: 2 }
      - { id: MC057B, name: Procedure modifier 3, like: medicalModifier, threshold: 0 }
      - { id: MC057C, name: Procedure modifier 4, like: medicalModifier, threshold: 0 }
      - { id: MC058, name: Principal ICD procedure, like: icdProcedure, threshold: 55, means: procedure.principal }
      - { id: MC058A, name: Other ICD procedure 1, like: otherProcedure, threshold: 30 }
      - { id: MC058B, name: Other ICD procedure 2, like: otherProcedure, threshold: 15 }
      - { id: MC058C, name: Other ICD procedure 3, like: otherProcedure, threshold: 10 }
      - { id: MC058D, name: Other ICD procedure 4, like: otherProcedure, threshold: 5 }
      - { id: MC058E, name: Other ICD procedure 5, like: otherProcedure, threshold: 0 }
      - { id: MC058EA, name: Other ICD procedure 6, like: otherProcedure, threshold: 0 }
      - { id: MC058F, name: Other ICD procedure 7, like: otherProcedure, threshold: 0 }
      - { id: MC058G, name: Other ICD procedure 8, like: otherProcedure, threshold: 0 }
      - { id: MC058H, name: Other ICD procedure 9, like: otherProcedure, threshold: 0 }
      - { id: MC058J, name: Other ICD procedure 10, like: otherProcedure, threshold: 0 }
      - { id: MC058K, name: Other ICD procedure 11, like: otherProcedure, threshold: 0 }
      - { id: MC058L, name: Other ICD procedure 12, like: otherProcedure, threshold: 0 }
      - { id: MC059, name: First day of service, type: date, threshold: 100, means: visit.fromDate }
      - { id: MC060, name: Last day of service, type: date, threshold: 100, means: visit.throughDate, note: It may be in the future. }
      - { id: MC061, name: Quantity, type: integer, max: 4, sign: minus, threshold: 100, means: line.units, ruling: "Exhibit A gives int here, not unsigned int, so a negative quantity is accepted." }
      - { id: MC062, like: charge, threshold: 99 }
      - { id: MC063, like: paid, threshold: 99 }
      - { id: MC063A, name: Level of payment, codes: { H: "Whole claim, on its first line", L: Each line }, threshold: 100 }
      - { id: MC063C, name: Amount withheld, type: money, threshold: 99, note: 0.00 if none. }
      - { id: MC064, name: Fee-for-service value of a capitated service, type: money, threshold: 100, when: MC206 == 'Y', condition: the service is capitated }
      - { id: MC065, like: copay, threshold: 99 }
      - { id: MC066, like: coinsurance, threshold: 99 }
      - { id: MC067, like: deductible, threshold: 99 }
      - { id: MC068, name: Patient account number, max: 20, threshold: 100, means: visit.accountNumber }
      - { id: MC069, name: Discharge date, type: date, like: inpatient, threshold: 100, means: visit.dischargeDate }
      - { id: MC070, name: Service provider country, like: country, threshold: 100 }
      - { id: MC071, name: DRG, length: 3, like: inpatient, threshold: 20, means: visit.drg, note: "The DRG paid, or else the one billed. Not for Medicaid." }
      - { id: MC072, name: DRG grouper version, length: 2, threshold: 100, when: present(MC071), condition: a DRG is given }
      - { id: MC073, name: Ambulatory payment classification, length: 4, threshold: 0 }
      - { id: MC074, name: APC grouper version, length: 2, threshold: 0 }
      - { id: MC075, name: Drug code, max: 11, codeSet: ndc, threshold: 0, means: drug.code, note: An NDC without hyphens. J codes go in MC055. }
      - { id: MC076, name: Billing provider number, max: 30, threshold: 10, means: provider.billingId }
      - { id: MC077, name: Billing provider NPI, like: npi, threshold: 100, means: provider.billingNpi }
      - { id: MC078, name: Billing provider last name or organization, like: named, max: 100, threshold: 100 }
      - { id: MC079, name: Diagnosis pointer 1, like: pointer, threshold: 25 }
      - { id: MC080, name: Diagnosis pointer 2, like: pointer, threshold: 10 }
      - { id: MC081, name: Diagnosis pointer 3, like: pointer, threshold: 0 }
      - { id: MC082, name: Diagnosis pointer 4, like: pointer, threshold: 0 }
      - { id: MC088, name: Billing provider tax ID, like: taxId, threshold: 50 }
      - { id: MC090, name: LOINC code, max: 7, threshold: 0 }
      - { id: MC092, name: Covered days, type: integer, max: 4, like: inpatient, threshold: 100, note: "For the whole claim if it is paid by DRG or episode, otherwise for the line." }
      - { id: MC093, name: Days not covered, type: integer, max: 4, threshold: 0 }
      - { id: MC094, name: Type of claim, codes: { 001: Professional, 002: Facility, 003: Encounter }, threshold: 100 }
      - { id: MC095, like: secondaryDue }
      - { id: MC098, like: allowed }
      - { id: MC099, name: Amount not covered, type: money, threshold: 100 }
      - { id: MC108, name: Service provider street address, max: 100, threshold: 100 }
      - { id: MC110, like: processedDate }
      - { id: MC112, name: Referring provider NPI, like: npi, threshold: 0 }
      - id: MC113
        name: Payment arrangement
        codes: { 01: Capitation, 02: Fee for service, 03: Share of charges, 04: DRG, 05: Pay for performance, 06: Global payment, 07: Other, 08: Bundled payment, 09: Per episode }
        unknown: 07
        threshold: 100
      - { id: MC119, name: Given by the primary care provider, codes: yesNoUnknown, threshold: 0 }
      - { id: MC120, name: APR-DRG severity, codes: { 1: Minor, 2: Moderate, 3: Major, 4: Extreme }, threshold: 0 }
      - { id: MC121, like: outOfPocket, threshold: 99 }
      - { id: MC122, name: Global payment, codes: { 1: Yes, 0: Not applicable }, unknown: 0, threshold: 100, when: MC094 == '003', condition: the claim is an encounter }
      - { id: MC124, like: denialReason, length: 5 }
      - { id: MC126, name: Related to an accident, codes: yesNoUnknown, threshold: 0 }
      - { id: MC131, name: Paid at the network rate, codes: { 1: In network, 2: Out of network }, threshold: 100 }
      - { id: MC134, name: Service organization NPI, like: npi, threshold: 100, note: The organization that the service provider belongs to. }
      - { id: MC136, name: Discharge diagnosis, like: diagnosis, threshold: 0 }
      - { id: MC137, like: memberId }
      - { id: MC138, like: claimStatus }
      - { id: MC139, like: originalClaim }
      - { id: MC141, like: subscriberId }
      - { id: MC154, name: POA flag of the principal diagnosis, like: poa, threshold: 50, when: isInpatient && present(MC041), condition: an inpatient facility claim has a principal diagnosis, means: diagnosis.principalPoa }
      - repeat: 2
        fields:
          - { id: "MC{n+154}", name: "POA flag of other diagnosis {n}", like: poa, threshold: 10, when: "isInpatient && present(MC0{n+41})", condition: "an inpatient facility claim has other diagnosis {n}" }
      - repeat: 10
        first: 3
        fields:
          - { id: "MC{n+154}", name: "POA flag of other diagnosis {n}", like: poa, threshold: 1, when: "isInpatient && present(MC0{n+41})", condition: "an inpatient facility claim has other diagnosis {n}" }
      - { id: MC203, name: Billing provider first name, like: keptThreshold, max: 25, threshold: 100, note: Empty for an organization. }
      - { id: MC204, name: Billing provider middle name, max: 25, threshold: 25, note: Empty for an organization. }
      - { id: MC205, name: Date of the principal ICD procedure, like: procedureDate, when: present(MC058), condition: MC058 is given, means: procedure.principalDate }
      - repeat: [A, B, C, D, E]
        fields:
          - { id: "MC205{n}", name: "Date of procedure MC058{n}", like: procedureDate, when: "present(MC058{n})", condition: "MC058{n} is given" }
      # The procedures have an EA and no I, so these four letters are out of step.
      - { id: MC205F, name: Date of procedure MC058EA, like: procedureDate, when: present(MC058EA), condition: MC058EA is given }
      - { id: MC205G, name: Date of procedure MC058F, like: procedureDate, when: present(MC058F), condition: MC058F is given }
      - { id: MC205H, name: Date of procedure MC058G, like: procedureDate, when: present(MC058G), condition: MC058G is given }
      - { id: MC205I, name: Date of procedure MC058H, like: procedureDate, when: present(MC058H), condition: MC058H is given }
      - repeat: [J, K, L]
        fields:
          - { id: "MC205{n}", name: "Date of procedure MC058{n}", like: procedureDate, when: "present(MC058{n})", condition: "MC058{n} is given" }
      - { id: MC206, name: Capitated service, codes: { Y: Yes, N: No, U: Unknown }, unknown: U, threshold: 100 }
      - { id: MC207, name: Billing provider street address, max: 100, threshold: 100 }
      - { id: MC208, name: Billing provider city, max: 30, threshold: 90 }
      - { id: MC209, name: Billing provider state or province, like: state, threshold: 90 }
      - { id: MC210, name: Billing provider ZIP code, like: zip, threshold: 90 }
      - { id: MC211, name: Billing provider country, like: country, threshold: 100 }
      - { id: MC212, name: Billing provider specialty, like: specialty, threshold: 100 }
      - { id: MC213, name: Billing provider suffix, like: suffix, threshold: 5 }
      - { id: MC214, name: Capitation period, codes: { Y: Yearly, M: Monthly }, threshold: 100, when: MC064 > 0, condition: MC064 is above zero }
      - { id: MC915A, name: ICD version, codes: { 0: ICD-10, 9: ICD-9 }, threshold: 100, means: diagnosis.version, note: It applies to every diagnosis and ICD procedure on the line. }
      - { id: MC986, like: subscriberState, threshold: 100 }
      - { id: MC987, like: subscriberZip, threshold: 100 }
      - { id: MC990, like: subscriberBirthDate, threshold: 100 }
      - { id: MC992, like: hiosId, threshold: 99, ruling: "Only some plans have a HIOS ID, but Exhibit A prints a threshold for all rows. Ask for an exception if yours do not." }
      - { id: MC991, like: subscriberGender, threshold: 100 }
      - { id: MC700, like: voidDate }
      - { id: MC701, like: sourceSystem }
      - { id: MC702, like: adjustmentDate }
      - { id: MC703, like: adjudicationDate }
      - { id: MC130, like: procedureCodeType, when: present(MC055), condition: a procedure code is given }
      - { id: MC083, name: Diagnosis pointer 5, like: pointer, threshold: 0 }
      - { id: MC084, name: Diagnosis pointer 6, like: pointer, threshold: 0 }
      - { id: MC706, like: versioning }
      - { id: MC707, like: previousClaim }
      - { id: MC117A, like: memberAlias }
      - { id: MC141A, like: subscriberAlias }
      - { id: MC993, like: systemId }

shared:
  specialty-explained:
    title: Specialty code is not explained
    category: warning
    needs: this submitter's lookup file
    message: A specialty must be a CMS specialty or taxonomy code, or be in your lookup file.
    fix: Send a lookup file that lists your own specialty codes.
    source: Lookup Files
    ruling: A code of one or two characters is taken to be a CMS specialty.

edits:
  - id: billing-provider-given
    title: No billing provider
    category: threshold
    field: MC076
    when: empty(MC077)
    require: present(MC076)
    message: The line has neither a billing provider number nor a billing provider NPI.
    fix: Give the NPI in MC077, or at least your own number for the provider in MC076.
    source: Medical Claims Data Table Layout
    ruling: Each of the two is required without the other. Their printed thresholds of 10% and 100% apply as well.
    example: { MC076: "", MC077: "" }
  - id: bill-type-professional
    title: Bill type on a professional claim
    category: warning
    field: MC036
    when: MC094 == '001'
    require: empty(MC036)
    message: The claim is professional, but has bill type {MC036}.
    fix: Leave MC036 empty, or put 002 in MC094 if this is a facility claim.
    source: Medical Claims Data Table Layout
    example: { MC094: 001, MC036: 131 }
  - id: capitation-amount-unused
    title: Capitation amount on a service that is not capitated
    category: warning
    field: MC064
    when: MC206 in ['N', 'U']
    require: empty(MC064)
    message: MC064 holds {MC064}, but the service is not marked as capitated.
    fix: Leave MC064 empty, without 0.00, unless MC206 is Y.
    source: Medical Claims Data Table Layout
    example: { MC206: N, MC064: 0.00 }
  - id: claim-level-payment
    title: Claim-level payment on a later line
    category: warning
    field: MC063
    when: MC063A == 'H' && MC005 > 1
    require: MC063 == 0
    message: The claim is paid as a whole, but line {MC005} has a paid amount of {MC063}.
    fix: Put the payment on the first line and 0.00 on the others, or use L in MC063A.
    source: Medical Claims Data Table Layout
    example: { MC063A: H, MC005: 2, MC063: 25.00 }
  - id: specialty-known
    use: specialty-explained
    field: MC032
    when: size(MC032) > 2 && !fits(MC032, 'taxonomy')
    history: { kind: exists, key: MC032, in: lookup, as: LU001, periods: ever }
    example: { MC032: OWN9 }
  - id: billing-specialty-known
    use: specialty-explained
    field: MC212
    when: size(MC212) > 2 && !fits(MC212, 'taxonomy')
    history: { kind: exists, key: MC212, in: lookup, as: LU001, periods: ever }
    example: { MC212: OWN9 }
