include: [_member]
fileType: enrollment
title: Member eligibility
noun: [member month, member months]
recognise: "^ME\\|"
recordKey: ME010
recordDate: memberMonth
notes:
  - A-1.1 Medical Eligibility File does not define employer-based coverage. We take it as market category GS1 to GS4, GLG1 to GLG4 or GSA, and ask nothing of OTH.
let:
  memberMonth: date(number(ME004), number(ME005), 1)
  employerBased: ME030 in ['GS1', 'GS2', 'GS3', 'GS4', 'GLG1', 'GLG2', 'GLG3', 'GLG4', 'GSA']
  noEmployer: ME030 in ['IND', 'FCH', 'GCV'] || (medicaid && ME030 == 'OTH')
  smallOrIndividual: ME030 in ['IND', 'FCH', 'GCV', 'GS1', 'GS2', 'GS3', 'GS4', 'GLG1']

codeLists:
  races: { R1: American Indian or Alaska Native, R2: Asian, R3: Black or African American, R4: Native Hawaiian or other Pacific Islander, R5: White, R9: Another race, UNKNOW: Unknown }
  ethnicities:
    2182-4: Cuban
    2184-0: Dominican
    2148-5: Mexican, Mexican American or Chicano
    2180-8: Puerto Rican
    2161-8: Salvadoran
    2155-0: Other Central American
    2165-9: Other South American
    2060-2: African
    2058-6: African American
    AMERCN: American
    2028-9: Asian
    2029-7: Asian Indian
    BRAZIL: Brazilian
    2033-9: Cambodian
    CVERDN: Cape Verdean
    CARIBI: Caribbean islander
    2034-7: Chinese
    2169-1: Colombian
    2108-9: European
    2036-2: Filipino
    2157-6: Guatemalan
    2071-9: Haitian
    2158-4: Honduran
    2039-6: Japanese
    2040-4: Korean
    2041-2: Laotian
    2118-8: Middle Eastern
    PORTUG: Portuguese
    RUSSIA: Russian
    EASTEU: Eastern European
    2047-9: Vietnamese
    OTHER: Another ethnicity
    UNKNOW: Unknown
  coverageLevels:
    CHD: Children only
    DEP: Dependents only
    ECH: Employee and children
    EPN: Employee and a number of dependents
    EP1: Employee and 1 dependent
    EP2: Employee and 2 dependents
    EP3: Employee and 3 dependents
    EP4: Employee and 4 dependents
    EP5: Employee and 5 dependents
    EP6: Employee and 6 dependents
    EP7: Employee and 7 dependents
    EP8: Employee and 8 dependents
    EP9: Employee and 9 dependents
    ELF: Employee and life partner
    EMP: Employee only
    ESP: Employee and spouse
    FAM: Family
    IND: Individual
    SPC: Spouse and children
    SPO: Spouse only
  coverageTypes:
    ASW: Self-funded, with stop-loss cover
    ASO: Self-funded, without stop-loss cover
    STN: Short-term, not renewable
    UND: Fully insured
    MEW: Association, trust or multiple-employer arrangement
    OTH: Other, with CIVHC's approval
  markets:
    IND: Individual
    FCH: Individual, on a franchise basis
    GCV: Individual, converted from a group
    GS1: 1 employee
    GS2: 2 to 9 employees
    GS3: 10 to 25 employees
    GS4: 26 to 50 employees
    GLG1: 51 to 100 employees
    GLG2: 101 to 250 employees
    GLG3: 251 to 500 employees
    GLG4: Over 500 employees
    GSA: Small employers in an association trust
    OTH: Other, with CIVHC's approval

types:
  fileType: { codes: { ME: Member eligibility } }
  covered: { codes: { Y: Yes, N: No, 3: Unknown }, required: true, sample: [Y, Y, Y, N] }
  employer: { required: employerBased, forbidden: noEmployer, rules: { missing: { why: "The market category is an employer's." }, forbidden: { why: "The market category has no employer." } } }
  otherNeedsApproval:
    required: true
    checks:
      - { id: approval, title: OTH needs approval, category: warning, require: value != 'OTH', message: "{name} is OTH, which needs CIVHC's approval first.", fix: "Use a code that fits, or ask CIVHC for approval.", example: OTH }

rows:
  detail:
    name: Member month
    fields:
      - { id: ME001, like: headersPayerCode }
      - { id: ME002, like: payerName, max: 30 }
      - { id: ME003, like: product }
      - { id: ME004, name: Year of eligibility, like: year, means: coverage.year }
      - { id: ME005, name: Month of eligibility, like: month, means: coverage.month }
      - { id: ME006, like: groupNumber }
      - { id: ME007, name: Coverage level, codes: coverageLevels, required: true, ruling: "B.1.I Benefit Coverage Level lists EPN, where N is a number of dependents. We accept both EPN and EP1 to EP9." }
      - { id: ME008, like: subscriberSsn }
      - { id: ME009, like: contractNumber }
      - { id: ME010, like: memberNumber }
      - { id: ME011, like: memberCode }
      - { id: ME012, like: relationship }
      - { id: ME013, like: gender }
      - { id: ME014, like: birthDate }
      - { id: ME015, like: memberCity }
      - { id: ME016, like: memberState }
      - { id: ME017, like: memberZip }
      - { id: ME018, name: Medical coverage, like: covered, sample: Y }
      - { id: ME019, name: Prescription drug coverage, like: covered }
      - { id: ME020, name: Dental coverage, like: covered }
      - { id: ME123, name: Behavioral health coverage, like: covered }
      - { id: ME021, name: Race 1, codes: races, required: true, means: patient.race, sample: [R1, R2, R3, R4, R5, R5, R5, UNKNOW] }
      - { id: ME022, name: Race 2, codes: races }
      - { id: ME023, name: Other race, max: 15, required: ME021 == 'R9' || ME022 == 'R9', rules: { missing: { category: warning, why: A race is given as R9. }, characters: { category: warning } }, ruling: "A-1.1 marks it optional, and asks for it beside R9. It cites MC021 and MC022, which we read as ME021 and ME022." }
      - { id: ME024, name: Hispanic or Latino, codes: yesNoUnknown, required: true }
      - { id: ME025, name: Ethnicity 1, codes: ethnicities, means: patient.ethnicity, sample: [2148-5, 2108-9, 2058-6, AMERCN, UNKNOW], ruling: "A-1.1 marks it 0, which we read as O for optional." }
      - { id: ME026, name: Ethnicity 2, codes: ethnicities }
      - { id: ME027, name: Other ethnicity, max: 20, required: ME025 == 'OTHER' || ME026 == 'OTHER', rules: { missing: { category: warning, why: An ethnicity is given as OTHER. }, characters: { category: warning } }, ruling: "A-1.1 marks it optional, and asks for it beside OTHER. It cites MC025 and MC026, which we read as ME025 and ME026." }
      - { id: ME028, name: Primary insurance, codes: { Y: Primary, N: Secondary or tertiary }, required: true, sample: [Y, Y, Y, N] }
      - { id: ME029, name: Coverage type, note: Who bears the risk., like: otherNeedsApproval, codes: coverageTypes, sample: UND }
      - { id: ME030, name: Market category, like: otherNeedsApproval, codes: markets, sample: IND }
      - { id: ME032, name: Employer's tax id, like: [taxId, employer], max: 9 }
      - id: ME032A
        name: Employer's ZIP code
        like: employer
        pattern: "[0-9]{5}([0-9]{4})?"
        shape: 5 or 9 digits, without a hyphen
        codeSet: zip
        rules: { list: { category: warning } }
        checks:
          - { id: zeros, title: ZIP code filled out with zeros, require: "size(value) == 5 || !value.endsWith('0000')", message: "{name} {value} is filled out with zeros.", fix: Give the first 5 digits alone., example: "802020000" }
      - { id: ME043, like: memberStreet }
      - { id: ME044, name: Employer group's name, note: Never a person's name., like: [words, employer], max: 128 }
      - { id: ME101, like: subscriberLast }
      - { id: ME102, like: subscriberFirst }
      - { id: ME103, like: subscriberInitial }
      - { id: ME104, like: memberLast }
      - { id: ME105, like: memberFirst }
      - { id: ME897, name: First day of coverage, type: date, required: true, means: coverage.start, sample: "{addMonths(period.start, -random(0, 36))}" }
      - { id: ME897A, name: Last day of coverage, type: date, means: coverage.end, ruling: "A-1.1 marks it required, but has it left empty while the contract is open. It is optional." }
      - { id: ME045, name: Bought through the exchange, codes: { Y: Through the exchange, N: Outside the exchange, U: Does not apply }, required: true, sample: U }
      - { id: ME106, name: Unused column, type: empty }
      - { id: ME107, name: Risk basis, codes: { S: Self-insured, F: Fully insured }, required: true, sample: F }
      - { id: ME108, name: High-deductible or HSA plan, codes: yesNo, required: true }
      - { id: ME120, name: Actuarial value, note: From the federal calculator. 0 for a grandfathered plan., type: decimal, sign: none, leadingZeros: false, max: 6, required: smallOrIndividual, rules: { missing: { why: "An individual or small-group plan needs it." } } }
      - { id: ME121, name: Metal level, codes: { 1: Platinum, 2: Gold, 3: Silver, 4: Bronze, 0: Does not apply }, required: smallOrIndividual, rules: { missing: { why: "An individual or small-group plan needs it." } } }
      - { id: ME122, name: Grandfathered plan, note: N if unknown., codes: yesNo, sample: N, ruling: "A-1.1 marks it optional, though its text requires it for small-group and individual plans. We follow the mark." }
      - { id: ME124, name: Primary care provider's NPI, note: "NA if the plan needs no such provider, or Unknown.", like: npi, also: [NA, Unknown], required: true, sample: ["{npi(random(1, 20))}", "{npi(random(1, 20))}", NA, Unknown] }
      - { id: ME125, like: mbi }
      - { id: ME126, like: naic }
      - { id: ME127, name: Plan under ERISA, codes: yesNo, required: true, sample: N }
      - { id: ME130, like: aidCategory }
      - { id: ME131, name: Member of a purchasing alliance, note: N unless CIVHC says otherwise., codes: yesNo, required: true, sample: N }
      - { id: ME132, name: Purchasing alliance, codes: { PHA: Peak Health Alliance, LFT: Local First }, required: ME131 == 'Y', rules: { missing: { category: warning, why: "The member is in an alliance (ME131 is Y)." } }, ruling: "A-1.1 marks it optional, so an alliance's member without it is a warning." }
      - { id: ME899, name: Record type, like: fileType, required: true }

shared:
  grandfathered:
    id: grandfathered-default
    title: A grandfathered plan without its default value
    category: warning
    when: ME122 == 'Y'
    source: A-1.1 Medical Eligibility File

edits:
  - { use: memberUnchanged }
  - id: member-repeated
    title: A member twice in one month
    field: ME010
    unique: [ME010, ME004, ME005]
    message: This member already has a row for {ME004}-{ME005}.
    fix: Send one row for each member and month.
    source: A-1 Eligibility for Medical Claims Data
    example: { $all: true, ME010: C1 }
  - id: outside-period
    title: A month outside the file's period
    category: warning
    field: ME005
    when: valid(ME004) && valid(ME005)
    require: between(memberMonth, HD004, HD005)
    message: The row is for {ME004}-{ME005}, which is outside the months in the header.
    fix: Correct the year and month, or move the row to that month's file.
    ruling: No rule in A-1 ties a row to the header's months, so this is a warning.
    example: { ME004: "{year(period.start) - 1}" }
  - id: coverage-order
    title: Coverage ends before it begins
    category: warning
    field: ME897A
    require: ME897 <= ME897A
    message: Coverage ends on {ME897A}, before it begins on {ME897}.
    fix: Correct whichever date is wrong. Leave the last day empty while the contract is open.
    example: { ME897: "{period.start}", ME897A: "{period.start - 1}" }
  - { use: grandfathered, field: ME045, require: "!(ME045 in ['Y', 'N'])", message: "The plan is grandfathered, but its exchange code is {ME045}.", fix: Use U., example: { ME122: Y, ME045: Y } }
  - { use: grandfathered, field: ME107, require: ME107 != 'S', message: "The plan is grandfathered, but its risk basis is S.", fix: The guide's default is F., example: { ME122: Y, ME107: S } }
  - { use: grandfathered, field: ME108, require: ME108 != 'Y', message: "The plan is grandfathered, but is marked as high-deductible.", fix: The guide's default is N., example: { ME122: Y, ME108: Y } }
  - { use: grandfathered, field: ME120, require: ME120 == 0, message: "The plan is grandfathered, but its actuarial value is {ME120}.", fix: The guide's default is 0., example: { ME122: Y, ME120: "0.7" } }
  - { use: grandfathered, field: ME121, require: "!(ME121 in ['1', '2', '3', '4'])", message: "The plan is grandfathered, but its metal level is {ME121}.", fix: The guide's default is 0., example: { ME122: Y, ME121: "3" } }

sample:
  values: { ME004: "{year(period.end)}", ME005: "{padStart(text(month(period.end)), 2, '0')}" }
  records:
    largeEmployer:
      weight: 4
      values: { ME003: "{pick(['12', '13', 'HM'])}", ME007: "{pick(['FAM', 'ESP', 'ECH'])}", ME029: ASW, ME030: "GLG{random(2, 4)}", ME032: "{random(990000001, 990000040)}", ME032A: "80202", ME044: EXAMPLE FREIGHT LINES, ME107: S, ME127: Y }
    smallEmployer:
      weight: 2
      values: { ME003: "12", ME007: EMP, ME012: "20", ME030: "GS{random(2, 4)}", ME032: "{random(990000041, 990000099)}", ME032A: "80903", ME044: SAMPLE SURVEYING, ME045: N, ME120: "0.8012", ME121: "2", ME127: Y }
    individual:
      weight: 2
      values: { ME003: HM, ME007: IND, ME012: "20", ME045: Y, ME120: "0.7018", ME121: "3" }
    medicare:
      values: { ME003: "16", ME007: IND, ME012: "20", ME014: "{period.start - random(24000, 32000)}", ME120: "0", ME121: "0", ME125: "1EX{random(0, 9)}AM{random(0, 9)}PE{random(10, 99)}" }
    medicaid:
      values: { ME003: MM, ME007: IND, ME012: "20", ME120: "0", ME121: "0", ME130: "{code('co-aid-category')}" }
