include: [_members]
fileType: enrollment
title: Member enrollment
noun: [enrollment record, enrollment records]
recognise: '^HD\|[^|]*\|[^|]*\|ME\|'

change:
  HD003: { codes: { ME: Member enrollment } }
  CC002: { codes: [ELG] }
  abbreviation: { codes: [ELG] }

notes:
  - "Header, Control Count, and Trailer Records wants enrollment dates inside the period, but Enrollment Data asks for the original date even when it is earlier. Enrollment dates are not tied to the period."

codeLists:
  ethnicities:
    1: White
    2: Black or African American
    3: American Indian or Alaska Native
    4: Asian (other, before October 2010)
    5: Hispanic with no race given (unknown, before October 2010)
    6: Pacific Islander (Hispanic, before October 2010)
    7: Hispanic with a race given (Asian, before October 2010)
    8: Several races (Asian, before October 2010)
    9: Unknown (Hispanic, before October 2010)
    3A: Alaskan
    3I: American Indian
    8C: Cambodian
    8H: Hmong
    8L: Laotian
    8V: Vietnamese
    9C: Cuban
    9H: Haitian

codeSets:
  sic: { label: SIC industry, pattern: "[0-9]{4}", shape: 4 digits, samples: [2431, 5411, 8062, 8211] }
  naics: { label: NAICS industry, pattern: "[0-9]{2,6}", shape: 2 to 6 digits, samples: [321911, 445110, 622110, 611110] }

types:
  race: { length: 6, codeSet: race, codes: { 9999-9: Unknown }, threshold: 0 }
  ethnicity:
    max: 6
    codes: [03..35, $ethnicities]
    threshold: 0
    shape: "a code from Appendix I: a state code from 03 to 35, a federal code from 1 to 9, or one used before October 2010"
    note: The state codes join ethnicity and race. 03 to 12 and 33 are not Hispanic, 13 to 22 and 34 are Hispanic, and 23 to 32 and 35 are of unknown ethnicity.
    ruling: Appendix I has state, federal and pre-2010 lists. A code from any of them is accepted.
  language:
    codes: [601..999]
    threshold: 0
    shape: "a Census Bureau language code from 601 to 999, such as 625 for Spanish"
    ruling: Appendix G gives only ranges, which together cover 601 to 999. It has no code for English, so leave the field empty for it.
  county:
    max: 25
    codeSet: county
    codes: [001..149]
    shape: "a 5-digit FIPS county code, such as 05119"
    note: Work it out from the address if you do not hold it.
    ruling: Exhibit A does not say whether the state's two digits come first. An Arkansas county is accepted without them.
    sample: "{homeCounty}"

rows:
  counts:
    fields:
      - { id: CC004, name: Distinct member IDs, like: distinctCount, equals: distinct(ME107) }
      - { id: CC005, name: Distinct subscriber IDs, like: distinctCount, equals: distinct(ME117) }
      - { id: CC006, name: Distinct member states, like: distinctCount, equals: distinct(ME016) }
      - { id: CC007, name: Distinct member ZIP codes, like: distinctCount, equals: distinct(ME017) }
      - { id: CC008, name: Distinct subscriber states, like: distinctCount, equals: distinct(ME109) }
      - { id: CC009, name: Distinct subscriber ZIP codes, like: distinctCount, equals: distinct(ME110) }
      - { id: CC010, name: Distinct APCD unique IDs, like: distinctCount, equals: distinct(ME998) }
  detail:
    name: Enrollment record (DD)
    fields:
      - { id: ME999, like: rowId }
      - { id: ME001, like: rowSubmitter }
      - { id: ME002, like: planId, threshold: 0 }
      - { id: ME003, like: product, threshold: 99 }
      - { id: ME006, like: groupNumber, threshold: 99 }
      - id: ME007
        name: Who is covered
        codes:
          CHD: Children only
          DEP: Dependents only
          ECH: Employee and children
          ELF: Employee and life partner
          EMP: Employee only
          EPN: Employee and dependents
          ESP: Employee and spouse
          FAM: Family
          IND: Individual
          SPC: Spouse and children
          SPO: Spouse only
          OTH: Other
        unknown: OTH
        threshold: 99
      - { id: ME009, like: contractNumber, threshold: 99 }
      - { id: ME010, like: personCode, threshold: 100 }
      - { id: ME012, like: relationship, threshold: 100 }
      - { id: ME013, like: memberGender, threshold: 100 }
      - { id: ME014, like: memberBirthDate, threshold: 100 }
      - { id: ME016, like: memberState, threshold: 100 }
      - { id: ME017, like: memberZip, threshold: 99 }
      - { id: ME018, name: Has medical coverage, like: indicator, threshold: 100 }
      - { id: ME019, name: Has pharmacy coverage, like: indicator, threshold: 100 }
      - { id: ME020, name: Has dental coverage, like: indicator, threshold: 100 }
      - { id: ME021, name: Member race 1, like: race, means: patient.race }
      - { id: ME022, name: Member race 2, like: race }
      - { id: ME025, name: Member ethnicity 1, like: ethnicity, means: patient.ethnicity }
      - { id: ME026, name: Member ethnicity 2, like: ethnicity }
      - { id: ME028, name: Primary insurance, codes: { Y: Primary, N: Secondary or tertiary, U: Unknown }, threshold: 0 }
      - id: ME030
        name: Market
        codes: { IND: Individual, LRG: Large group, SMG: Small group, FGP: Federal government plan, GPL: State government plan }
        threshold: 100
        ruling: Appendix L also defines SMM, SLF, TPA and HMO, but Exhibit A does not list them as values.
      - { id: ME032, name: Group name, like: named, max: 128, threshold: 99, note: INDIV for an individual plan. }
      - { id: ME033, name: Member language, like: language, means: patient.language }
      - { id: ME034, name: Medical home tax ID, like: taxId, threshold: 0 }
      - { id: ME035, name: Medical home NPI, like: npi, threshold: 0 }
      - { id: ME036, name: Medical home name, max: 60, threshold: 0, note: "For a person: last name, first name and middle initial, with no punctuation." }
      - { id: ME040, name: Product ID, max: 30, threshold: 99, note: Your own code for the product. }
      - { id: ME045, name: Bought through the exchange, codes: { Y: Yes, N: No, U: Not applicable }, unknown: U, threshold: 100 }
      - { id: ME046, name: Primary care provider NPI, like: npi, threshold: 60, means: provider.npi }
      - { id: ME047, name: First day with that provider, type: date, threshold: 0 }
      - { id: ME048, name: Last day with that provider, type: date, threshold: 0 }
      - { id: ME049, name: Yearly deductible, type: money, threshold: 90 }
      - { id: ME050, name: Deductible used, type: money, threshold: 0 }
      - { id: ME056, name: Date of the last change, type: date, threshold: 50, note: "When a field of this file last changed, or the day the member left." }
      - { id: ME057, name: Date of death, type: date, threshold: 0, identifies: true }
      - { id: ME059, name: Has a disability, codes: yesNoUnknown, threshold: 0 }
      - { id: ME060, name: Subscriber employment status, codes: { A: Active, I: Involuntary leave, P: Pending, R: Retired, S: Student, Z: Unemployed, U: Unknown }, unknown: U, threshold: 100 }
      - id: ME062
        name: Subscriber marital status
        codes: { S: Single, D: Divorced, M: Married, P: Domestic partner, N: Never married, W: Widowed, X: Legally separated, U: Unknown }
        threshold: 0
        ruling: Revision History (47) withdrew the code C.
      - { id: ME063, name: Benefit status, codes: { A: Active, C: COBRA, R: Retired, U: Unknown }, unknown: U, threshold: 100 }
      - { id: ME065, name: Retirement date, type: date, threshold: 100, when: ME063 == 'R', condition: the benefit status is R }
      - { id: ME072, name: People covered by the contract, type: integer, max: 2, least: 1, threshold: 100 }
      - { id: ME077, name: SIC industry code, length: 4, codeSet: sic, threshold: 0 }
      - { id: ME078, name: Employer ZIP code, like: zip, threshold: 50 }
      - { id: ME082, name: Employer name, like: named, max: 60, threshold: 99, ruling: "Some members have no employer, but Exhibit A prints a threshold for all rows. Ask for an exception if you cannot meet it." }
      - { id: ME083, name: Employer tax ID, like: taxId, threshold: 50 }
      - { id: ME107, like: memberId }
      - { id: ME109, like: subscriberState, threshold: 99 }
      - { id: ME110, like: subscriberZip, threshold: 99 }
      - { id: ME112, name: Pharmacy deductible, type: money, threshold: 0 }
      - { id: ME113, name: Medical deductible, type: money, threshold: 0 }
      - { id: ME117, like: subscriberId }
      - id: ME120
        name: Actuarial value
        type: decimal
        point: optional
        scale: 4
        precision: 6
        sign: minus
        threshold: 100
        note: A fraction, such as 0.7012.
        ruling: Exhibit A calls this a percentage, but its length of 6,4 suits a fraction. Any number that fits is accepted.
      - { id: ME121, name: Metal level, codes: { 1: Platinum, 2: Gold, 3: Silver, 4: Bronze, 0: Not applicable }, unknown: 0, threshold: 100 }
      - { id: ME122, name: Grandfathered plan, codes: { Y: Yes, N: No, O: Other }, unknown: O, threshold: 100 }
      - { id: ME123, name: Subscriber's monthly premium, type: money, threshold: 100 }
      - { id: ME124, name: Last year's attributed primary care provider, max: 30, threshold: 0, note: "The NPI, or else your own provider ID." }
      - { id: ME132, name: Total monthly premium, type: money, threshold: 0, note: The employer's and the subscriber's shares together. }
      - { id: ME150A, like: subscriberBirthDate, threshold: 90 }
      - { id: ME151A, like: subscriberGender, threshold: 100 }
      - { id: ME153A, name: Subscriber county, like: county, threshold: 50, means: subscriber.county }
      - { id: ME154A, name: Subscriber race 1, like: race }
      - { id: ME155A, name: Subscriber race 2, like: race }
      - { id: ME156A, name: Subscriber ethnicity 1, like: ethnicity }
      - { id: ME157A, name: Subscriber language, like: language }
      - { id: ME161A, name: Consumer-directed plan with an HSA or HRA, like: indicator, threshold: 95 }
      - { id: ME162A, name: Enrollment date, type: date, threshold: 100, means: coverage.start, note: "When the member first joined this plan, even if before the period." }
      - id: ME163A
        name: Disenrollment date
        type: date
        threshold: 75
        means: coverage.end
        note: 9999-12-31 while the member is enrolled.
        ruling: Enrollment Data still says that this may be empty for an active member, but Revision History (17) withdrew that. An empty value counts against the threshold. 9999-12-31 is not a default date.
      - { id: ME164A, name: Health plan name, like: named, max: 100, threshold: 100 }
      - { id: ME166A, name: Subscriber ethnicity 2, like: ethnicity }
      - { id: ME170A, name: NAICS industry code, max: 6, codeSet: naics, threshold: 0 }
      - { id: ME173A, name: Member county, like: county, threshold: 75, means: patient.county }
      - { id: ME992, like: hiosId, threshold: 10 }
      - id: ME998
        name: APCD unique ID
        length: 44
        pattern: "(?=.*[A-Z])(?=.*[a-z])[^\"',|]{43}="
        shape: a hash of 44 characters that has capital and small letters, ends in = and has no quote, comma or pipe
        threshold: 100
        identifies: true
        hideValue: true
        note: Hash the last name in capitals, without title or suffix, joined directly to the birth date as YYYY-MM-DD. Keep apostrophes, hyphens and spaces inside the name. The agency supplies the method.
        ruling: Exhibit A allows 100 characters, but Frequently Asked Questions (48) asks for exactly 44. A true hash can lack digits, so none is demanded.
      - { id: ME107A, like: memberAlias }
      - { id: ME117A, like: subscriberAlias }
      - { id: ME993, like: systemId }

edits:
  - id: coverage-continuity
    title: Gap or overlap in a member's coverage
    category: warning
    field: coverage.start
    needs: this submitter's earlier batches
    history: { kind: spans, key: [patient.id, coverage.product], from: coverage.start, to: coverage.end }
    message: This enrollment does not start on the day after the member's last one in this product ended.
    fix: Check both dates. If the member left, send the earlier enrollment again with its disenrollment date.
    ruling: A member may leave and come back, so this is a warning.
    example: { patient.id: M1, ME003: PR, ME162A: 2018-03-01, $other: { patient.id: M1, ME003: PR, ME162A: 2017-01-01, ME163A: 2017-12-31 } }
  - id: disenrolled-after-enrolled
    title: Disenrolled on or before the enrollment date
    category: threshold
    field: ME163A
    require: ME163A > ME162A
    message: The disenrollment date {ME163A} is not after the enrollment date {ME162A}.
    fix: Correct whichever date is wrong. Use 9999-12-31 if the member is still enrolled.
    source: Member Detail Data Table Layout
    ruling: The guide does not say that one such row fails the file, so it counts against the threshold of ME163A.
    example: { ME162A: "{period.start}", ME163A: "{period.start}" }
  - id: grandfathered-market
    title: Grandfathered plan outside the individual and small group markets
    category: warning
    field: ME122
    when: ME122 == 'Y' && valid(ME030)
    require: ME030 in ['IND', 'SMG']
    message: The plan is marked as grandfathered, but its market is {ME030}.
    fix: Use Y only where ME030 is IND or SMG.
    source: Member Detail Data Table Layout
    ruling: The guide describes this limit but states no edit, so it is a warning.
    example: { ME122: Y, ME030: LRG }
  - id: individual-group-name
    title: Individual plan with a group name
    category: warning
    field: ME032
    when: ME030 == 'IND' && valid(ME032)
    require: ME032 == 'INDIV'
    message: The plan is an individual one, but its group name is not INDIV.
    fix: Put INDIV in ME032, or correct the market in ME030.
    source: Member Detail Data Table Layout
    example: { ME030: IND, ME032: SAMPLE MILLS }

sample:
  let:
    member: number - 1
    joined: date(2012, 1, 1) + random(0, period.start - date(2012, 1, 1), family * 8 + 6)
    leaves: family % 12 == 11
    changedOn: period.start + random(1, period.end - period.start, family * 8 + 7)
    employerName: pick(['SAMPLE', 'EXAMPLE', 'MOCKTON', 'FICTION', 'DEMO'], random(0, 999, employer * 8)) + pick([' MILLS', ' FARMS', ' FREIGHT', ' SCHOOLS', ' FOODS', ' TIMBER'], random(0, 999, employer * 8 + 1))
    metal: 1 + employer % 4
    yearlyDeductible: metal * 75000
    premium: 70000 - metal * 9000 + employer * 25
  values:
    ME007: FAM
    ME018: 1
    ME019: 1
    ME020: "{employer % 3 == 2 ? '2' : '1'}"
    ME021: "{pick(['2106-3', '2106-3', '2054-5', '2028-9', ''], random(0, 999, family * 8))}"
    ME025: "{pick(['07', '07', '05', '04', ''], random(0, 999, family * 8))}"
    ME028: Y
    ME030: "{employer % 3 == 0 ? 'SMG' : 'LRG'}"
    ME032: "{employerName}"
    ME040: "PLAN{100 + employer % 28}"
    ME045: "{employer % 3 == 0 ? 'N' : 'Y'}"
    ME046: "{npi(random(0, min(family, 4999), member * 8 + 1))}"
    ME049: "{yearlyDeductible}"
    ME050: "{random(0, yearlyDeductible)}"
    ME056: "{changedOn}"
    ME060: A
    ME062: M
    ME063: "{family % 25 == 24 ? 'C' : 'A'}"
    ME072: 3
    ME078: "{pick(['72201', '72701', '72401', '72901', '72712'], random(0, 999, employer * 8 + 2))}"
    ME082: "{employerName} INC"
    ME083: "00{2000000 + employer}"
    ME120: "0.{10 - metal}{100 + employer % 90}"
    ME121: "{metal}"
    ME122: N
    ME123: "{premium}"
    ME132: "{premium * 3}"
    ME161A: "{metal == 4 ? '1' : '2'}"
    ME162A: "{joined}"
    ME163A: "{leaves ? changedOn : date(9999, 12, 31)}"
    ME164A: SAMPLE HEALTH PLAN
    ME998: "InventedHashOfLastNameAndBirthDay{1000000000 + member}="
