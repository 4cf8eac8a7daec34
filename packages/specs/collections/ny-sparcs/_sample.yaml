# What the samples of both file types share. They are coded in ICD-9-CM or ICD-10, as their dates ask.
sample:
  period: 2012-03-01..2012-03-31
  submitter: "999"
  attributes: { facilityIds: "09999" }
  let:
    left: period.start + random(0, min(period.end, today) - period.start)
    came: left - nights
    icd10: left >= '2015-10-01'
    town: random(0, 5)
    plan: random(0, 3)
    main: random(60000, 900000)
    tests: random(4000, 200000)
  values:
    SBR02: "18"
    SBR09: "{pick(['BL', 'CI', 'HM', 'MC'], plan)}"
    TYPOLOGY1: "{pick(['612', '521', '511', '22'], plan)}"
    REIMBURSEMENT1: "{pick(['06', '08', '11', '04'], plan)}"
    TYPOLOGY2: "00000"
    TYPOLOGY3: "00000"
    MEMBER_QUAL: MI
    PAYER_QUAL: PI
    PAYER: "{99001 + plan}"
    N402: NY
    N403: "{pick(['12208', '12180', '12308', '12534', '12020', '14201'], town)}"
    N405: CO
    N406: "{pick(['01', '38', '42', '10', '41', '14'], town)}"
    DMG01: D8
    DMG02: "{came - random(7000, 23000)}"
    DMG03: "{pick(['F', 'M'])}"
    UPI: "{pick(['SAONAL', 'EXEYRO', 'MORDJO', 'FIERCA', 'PLLDTA', 'DEKIQU'])}{random(1000, 9999)}"
    DISCHARGE_FORMAT: TM
    DISCHARGE_TIME: "{random(14, 21)}{random(10, 59)}"
    STATEMENT_FORMAT: RD8
    FROM: "{came}"
    THROUGH: "{left}"
    ADMISSION_FORMAT: DT
    ADMIT: "{came}"
    ADMIT_TIME: "0{random(5, 9)}{random(10, 59)}"
    CL103: "{pick(['01', '01', '01', '06', '03', '02'])}"
    DIAG1_QUAL: "{icd10 ? 'ABK' : 'BK'}"
    DIAG_QUAL: "{icd10 ? 'ABF' : 'BF'}"
    CAUSE_QUAL: "{icd10 ? 'ABN' : 'BN'}"
    ATTENDING: "00999{random(100, 999)}"
    OTHER_SBR09: CI
    OTHER_PAYER_QUAL: PI
    OTHER_PAYER: "99010"
    SV204: UN
    SV205: "1"
    race:
      - { DMG05-3: "{pick(['R5', 'R5', 'R5', 'R3', 'R2.01', 'R9'])}" }
      - { DMG05-3: "{pick(['E2', 'E2', 'E2', 'E1.01'])}" }
    diagnosis:
      - { DIAG: "{icd10 ? pick(['I10', 'E785', 'E039', 'K219']) : pick(['4019', '2724', '2449', '53081'])}" }
      - { DIAG: "{icd10 ? pick(['E119', 'J449', 'D649', 'F419']) : pick(['25000', '496', '2859', '30000'])}" }
