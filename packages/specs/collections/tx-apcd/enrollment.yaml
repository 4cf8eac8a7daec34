include: [_common]
fileType: enrollment
title: Member eligibility
recognise: "^HD(\\|[^|]*){3}\\|ME\\|"
noun: [member month, member months]
provisional: The official layout was not available, and 29 of the 108 column ids are unknown. The name, encoding, header, trailer and record count are checked, and that each row is as wide as the column names. Lengths come from third-party test scripts of mid-2022 and thresholds from a placeholder list, so they give only warnings.
recordKey: CDLME061
recordDate: date(CDLME005, CDLME006, 1)
pass: { fields: warning }
notes:
  - The ids of columns 79 to 107 are not known, so they are named here by their position.

types:
  fileType: { codes: { ME: Member eligibility } }

rows:
  detail:
    name: Member month
    open: true
    anyHeadings: true
    fields:
      - { id: CDLME001, like: submitterCode, threshold: 100, category: warning }
      - { id: CDLME002, like: payorCode }
      - { id: CDLME003, name: Plan ID, max: 30 }
      - { id: CDLME004, name: Member insurance/product category code, max: 2, threshold: 90, category: warning, means: coverage.product, sample: ["12", "13", HM] }
      - { id: CDLME005, name: Start year of submission, type: integer, max: 4, threshold: 100, category: warning, means: coverage.year, sample: "{year(period.end)}" }
      - { id: CDLME006, name: Start month of submission, type: integer, max: 2, threshold: 100, category: warning, leadingZeros: true, means: coverage.month, sample: "{month(period.end)}" }
      - { id: CDLME007, name: Insured group or policy number, like: idNumber, max: 50, threshold: 80, category: warning, sample: "G{random(1000, 1040)}" }
      - { id: CDLME008, name: Coverage level code, max: 3 }
      - { id: CDLME009, name: Medicaid aid category, max: 4, threshold: 50, category: warning, sample: X001 }
      - { id: CDLME010, name: Subscriber Social Security number, like: idNumber, max: 9, means: subscriber.ssn }
      - { id: CDLME011, name: Plan specific contract number, like: idNumber, max: 80, threshold: 60, category: warning, identifies: true, sample: "C{contract}" }
      - { id: CDLME012, name: Subscriber last name, max: 60, threshold: 100, category: warning, means: subscriber.lastName }
      - { id: CDLME013, name: Subscriber first name, max: 35, threshold: 100, category: warning, means: subscriber.firstName }
      - { id: CDLME014, name: Subscriber middle initial, max: 1, means: subscriber.middleName }
      - { id: CDLME015, name: Sequence number, max: 20, threshold: 100, category: warning, sample: "1" }
      - { id: CDLME016, name: Member Social Security number, like: idNumber, max: 9, means: patient.ssn }
      - { id: CDLME017, name: Individual relationship code, max: 2, threshold: 90, category: warning, means: patient.relationship, sample: ["18", "18", "01", "19"] }
      - { id: CDLME018, name: Member gender, max: 1, threshold: 90, category: warning, means: patient.sex, sample: [F, M] }
      - { id: CDLME019, name: Member date of birth, type: date, threshold: 90, category: warning, means: patient.birthDate }
      - { id: CDLME020, name: Member last name, max: 60, threshold: 100, category: warning, means: patient.lastName }
      - { id: CDLME021, name: Member first name, max: 35, threshold: 100, category: warning, means: patient.firstName }
      - { id: CDLME022, name: Member middle initial, max: 1, means: patient.middleName }
      - { id: CDLME023, name: Member street address, max: 55, threshold: 60, category: warning, means: patient.street }
      - { id: CDLME024, name: Member city name, max: 30, threshold: 60, category: warning, means: patient.city }
      - { id: CDLME025, name: Member state or province, max: 2, threshold: 80, category: warning, means: patient.state, sample: TX }
      - { id: CDLME026, name: Member ZIP code, like: idNumber, max: 9, threshold: 80, category: warning, means: patient.zip, sample: ["75201", "77030", "78205", "78701", "79901"] }
      - { id: CDLME027, name: Member FIPS county code, max: 5, means: patient.county }
      - { id: CDLME028, name: Member country code, max: 2, means: patient.country }
      - { id: CDLME029, name: Race 1, max: 2, means: patient.race }
      - { id: CDLME030, name: Race 2, max: 2 }
      - { id: CDLME031, name: Race 3, max: 2 }
      - { id: CDLME032, name: Hispanic indicator, max: 1 }
      - { id: CDLME033, name: Ethnicity 1, max: 6, means: patient.ethnicity }
      - { id: CDLME034, name: Ethnicity 2, max: 6 }
      - { id: CDLME035, name: Other ethnicity, max: 6 }
      - { id: CDLME036, name: Medical coverage under this plan, max: 1, threshold: 90, category: warning, sample: Y }
      - { id: CDLME037, name: Pharmacy coverage under this plan, max: 1, threshold: 90, category: warning, sample: [Y, Y, N] }
      - { id: CDLME038, name: Dental coverage under this plan, max: 1 }
      - { id: CDLME039, name: Behavioral health coverage under this plan, max: 1, threshold: 90, category: warning, sample: [Y, Y, N] }
      - { id: CDLME040, name: Primary insurance indicator, max: 1, threshold: 100, category: warning, sample: Y }
      - { id: CDLME041, name: Coverage type, max: 3, threshold: 50, category: warning, sample: [UND, ASO] }
      - { id: CDLME042, name: Plan state, max: 2 }
      - { id: CDLME043, name: Market category code, max: 4 }
      - { id: CDLME044, name: Special coverage, max: 6 }
      - { id: CDLME045, name: Group name, max: 60, threshold: 60, category: warning, sample: [EXAMPLE FREIGHT LINES, SAMPLE SURVEYING] }
      - { id: CDLME046, name: Member PCP ID, like: idNumber, max: 35 }
      - { id: CDLME047, name: NPI of member's PCP, like: idNumber, max: 10 }
      - { id: CDLME048, name: PCP assignment, max: 1 }
      - { id: CDLME049, name: Member PCP effective date, type: date }
      - { id: CDLME050, name: Plan effective date, type: date, threshold: 90, category: warning, means: coverage.start, sample: "{addMonths(period.start, -random(0, 36))}" }
      - { id: CDLME051, name: Plan term date, type: date, means: coverage.end }
      - { id: CDLME052, name: HIOS plan indicator, max: 1 }
      - { id: CDLME053, name: HIOS plan ID, max: 16 }
      - { id: CDLME054, name: Metal tier, max: 1 }
      - { id: CDLME055, name: Medical home indicator, max: 1 }
      - { id: CDLME056, name: Payor assigned ID for medical home, max: 30 }
      - { id: CDLME057, name: Enrolled through a public health insurance exchange, max: 1 }
      - { id: CDLME058, name: Employer tax ID, like: idNumber, max: 10 }
      - { id: CDLME059, name: Employment status, max: 1 }
      - { id: CDLME060, name: Employer ZIP code, like: idNumber, max: 9 }
      - { id: CDLME061, name: Carrier specific unique member ID, like: idNumber, max: 50, threshold: 95, category: warning, means: patient.id, sample: "C{contract}01" }
      - { id: CDLME062, name: Carrier specific unique subscriber ID, like: idNumber, max: 50, threshold: 95, category: warning, means: subscriber.id, sample: "C{contract}" }
      - { id: CDLME063, name: NAIC ID, like: idNumber, max: 5 }
      - { id: CDLME064, name: High deductible plan indicator, max: 1, threshold: 50, category: warning, sample: [N, N, Y] }
      - { id: CDLME065, name: Total monthly premium amount, type: money, max: 12 }
      - { id: CDLME066, name: Actuarial value, type: decimal, precision: 6, scale: 4 }
      - { id: CDLME067, name: Grandfathered plan indicator, max: 1 }
      - { id: CDLME068, name: Cost-sharing reduction indicator, max: 1 }
      - { id: CDLME069, name: Administrative service fees, type: money, max: 12 }
      - { id: CDLME070, name: Tiered network, max: 1 }
      - { id: CDLME071, name: Member income frequency code, max: 1 }
      - { id: CDLME072, name: Member income monetary amount, type: money, max: 12 }
      - { id: CDLME073, name: Member primary language, max: 3, means: patient.language }
      - { id: CDLME074, name: Subscriber Medicare beneficiary identifier, like: idNumber, max: 11, identifies: true }
      - { id: CDLME075, name: Member Medicare beneficiary identifier, like: idNumber, max: 11, identifies: true }
      - { id: CDLME076, name: ACO identifier, max: 30 }
      - { id: CDLME077, name: ACO name, max: 60 }
      - { id: CDLME078, name: Physician organization identifier, max: 30 }
      - { id: column79, name: Unassigned, max: 1 }
      - { id: column80, name: Original reason for entitlement (OREC), max: 1 }
      - { id: column81, name: Current reason for entitlement code (CREC), max: 1 }
      - { id: column82, name: End stage renal disease indicator (ESRD_IND), max: 1 }
      - { id: column83, name: Medicare status code (MS-CD), max: 1 }
      - { id: column84, name: Death date (DEATH_DT), type: date, identifies: true }
      - { id: column85, name: Pure rate (PURE_RATE), type: integer, max: 12 }
      - { id: column86, name: Managed care organization ID (MCO_ID), max: 2 }
      - { id: column87, name: Plan code (PLAN_CD), max: 2 }
      - { id: column88, name: Family size (FAM_SIZE), type: integer, max: 2 }
      - { id: column89, name: Education, max: 1 }
      - { id: column90, name: Case number (CASE_NBR), type: integer, max: 6, leadingZeros: true, identifies: true }
      - { id: column91, name: Supplementary medical insurance benefits start date (SMIB_FROM_DT), type: date }
      - { id: column92, name: Supplementary medical insurance benefits end date (SMIB_TO_DT), type: date }
      - { id: column93, name: TX_HOLD, max: 1 }
      - { id: column94, name: Managed care indicator (MC_FLAG), max: 1 }
      - { id: column95, name: Managed care stopped coverage reason code (MC_SC), max: 2 }
      - { id: column96, name: Category code (ME_CAT), max: 1 }
      - { id: column97, name: Medicaid eligibility code (ME_CODE), max: 1 }
      - { id: column98, name: Medicaid type program code (ME_TP), max: 2 }
      - { id: column99, name: Member spend down (ME_SD), max: 1 }
      - { id: column100, name: Risk group identifier (RISKGRP_ID), max: 3 }
      - { id: column101, name: Family income (FAM_INCOME), type: integer, max: 12 }
      - { id: column102, name: Status in group (SIG), max: 1 }
      - { id: column103, name: Supplementary medical insurance benefits (SMIB), max: 1 }
      - { id: column104, name: Base plan (BASE_PLAN), max: 2 }
      - { id: column105, name: Eligibility date (ELIG_DATE), type: date, format: YYYYMM }
      - { id: column106, name: Texas county identifier, type: integer, max: 5, leadingZeros: true }
      - { id: column107, name: Dental plan indicator, max: 1 }
      - { id: CDLME899, name: Record type, like: fileType, threshold: 100, category: warning }

edits:
  - id: member-repeated
    title: A member twice in one month
    category: warning
    field: CDLME061
    unique: [CDLME061, CDLME005, CDLME006]
    message: This member already has a row for month {CDLME006} of {CDLME005}.
    fix: Remove the copy, unless the member has two plans.
    ruling: Section 1.8.1, Data Files, asks for one row for each member and month. That would refuse a member with two plans, so a repeat is a warning.
    example: { $all: true, CDLME061: C1 }
  - id: outside-period
    title: A month outside the file's period
    category: warning
    field: CDLME006
    require: between(date(CDLME005, CDLME006, 1), CDLHD006, CDLHD007)
    message: The row is for month {CDLME006} of {CDLME005}, which is outside the months in the header.
    fix: Correct the year and month, or move the row to that month's file.
    source: 1.7 Data File Formats and Requirements
    example: { CDLME005: "{year(period.start) - 1}" }
  - id: columns
    title: Column names and their order
    needs: the official enrollment layout
    message: The column names are not those of the Common Data Layout.
    source: 1.8.1 Data Files
