include: [_claims]
fileType: medical
title: Medical claims
recognise: "^HD(\\|[^|]*){3}\\|MC\\|"
recordKey: CDLMC005
recordDate: CDLMC120
totals: { Dollars charged: sum(CDLMC123) / 100, Dollars paid: sum(CDLMC125) / 100 }

types:
  fileType: { codes: { MC: Medical claims } }

rows:
  detail:
    name: Claim line
    fields:
      - { id: CDLMC001, like: submitterCode }
      - { id: CDLMC002, like: payorCode }
      - { id: CDLMC003, name: Plan ID, max: 30 }
      - { id: CDLMC004, name: Member insurance/product category code, max: 2, means: coverage.product, sample: ["12", "13", HM] }
      - { id: CDLMC005, name: Payor claim control number, like: idNumber, max: 35, means: claim.id, sample: "{7000000 + number}" }
      - { id: CDLMC006, name: Line counter, type: integer, max: 4, means: claim.line, sample: "1" }
      - { id: CDLMC007, name: Version number, type: integer, max: 4, means: claim.version, sample: "0" }
      - { id: CDLMC008, name: Cross reference claims ID, like: idNumber, max: 35, means: claim.originalId, identifies: true }
      - { id: CDLMC009, name: Insured group or policy number, like: idNumber, max: 50, sample: "G{random(1000, 1040)}" }
      - { id: CDLMC010, name: Medicaid aid category, max: 4 }
      - { id: CDLMC011, name: Subscriber Social Security number, like: idNumber, max: 9, means: subscriber.ssn }
      - { id: CDLMC012, name: Plan specific contract number, like: idNumber, max: 80, identifies: true, sample: "C{contract}" }
      - { id: CDLMC013, name: Subscriber last name, max: 60, means: subscriber.lastName }
      - { id: CDLMC014, name: Subscriber first name, max: 35, means: subscriber.firstName }
      - { id: CDLMC015, name: Sequence number, max: 20, sample: "1" }
      - { id: CDLMC016, name: Member Social Security number, like: idNumber, max: 9, means: patient.ssn }
      - { id: CDLMC017, name: Individual relationship code, max: 2, means: patient.relationship, sample: ["18", "18", "01", "19"] }
      - { id: CDLMC018, name: Member gender, max: 1, means: patient.sex, sample: [F, M] }
      - { id: CDLMC019, name: Member date of birth, like: likelyDate, means: patient.birthDate }
      - { id: CDLMC020, name: Member last name, max: 60, means: patient.lastName }
      - { id: CDLMC021, name: Member first name, max: 35, means: patient.firstName }
      - { id: CDLMC022, name: Member ZIP code, like: idNumber, max: 9, means: patient.zip, sample: ["75201", "77030", "78205", "78701", "79901"] }
      - { id: CDLMC023, name: Patient control number, like: idNumber, max: 20, means: visit.accountNumber }
      - { id: CDLMC024, name: Paid date, like: likelyDate, means: claim.paidDate, sample: "{paid}" }
      - { id: CDLMC025, name: Admission date, like: likelyDate, means: visit.admissionDate }
      - { id: CDLMC026, name: Admission hour, max: 4, means: visit.admissionHour }
      - { id: CDLMC027, name: Admission type, max: 1, means: visit.admissionType }
      - { id: CDLMC028, name: Point of origin, max: 1, means: visit.admissionSource }
      - { id: CDLMC029, name: Discharge date, like: likelyDate, means: visit.dischargeDate }
      - { id: CDLMC030, name: Discharge hour, max: 4, means: visit.dischargeHour }
      - { id: CDLMC031, name: Discharge status, max: 2, means: visit.dischargeStatus }
      - { id: CDLMC032, name: "Type of bill, institutional", max: 3, means: visit.billType }
      - { id: CDLMC033, name: "Place of service, professional", max: 2, means: visit.placeOfService }
      - { id: CDLMC034, name: Admitting diagnosis, max: 7, means: diagnosis.admitting }
      - { id: CDLMC035, name: First external cause code, max: 7, means: diagnosis.cause }
      - { id: CDLMC036, name: ICD version indicator, max: 1, means: diagnosis.version, sample: "0" }
      - { id: CDLMC037, name: Principal diagnosis, max: 7, means: diagnosis.principal, sample: "{code('icd10cm')}" }
      - repeat: 24
        fields:
          - { id: "CDLMC0{n+37}", name: "Other diagnosis {n}", max: 7, means: diagnosis.other }
      - { id: CDLMC062, name: Present on admission code 1, max: 1, means: diagnosis.principalPoa }
      - repeat: 24
        first: 2
        fields:
          - { id: "CDLMC0{n+61}", name: "Present on admission code {n}", max: 1, means: diagnosis.otherPoa }
      - { id: CDLMC087, name: Revenue code, max: 4, means: line.revenueCode }
      - { id: CDLMC088, name: Procedure code, max: 5, means: line.procedure, sample: "{code('cpt')}" }
      - repeat: 4
        fields:
          - { id: "CDLMC0{n+88}", name: "Procedure modifier {n}", max: 2, means: line.modifier }
      - { id: CDLMC093, name: ICD principal procedure code, max: 7, means: procedure.principal }
      - repeat: 6
        fields:
          - { id: "CDLMC0{n+93}", name: "ICD other procedure code {n}", max: 7, means: procedure.other }
      - repeat: 19
        first: 7
        fields:
          - { id: "CDLMC{n+93}", name: "ICD other procedure code {n}", max: 7, means: procedure.other }
      - { id: CDLMC119, name: "Date of service, from", like: likelyDate, means: visit.fromDate, sample: "{served}" }
      - { id: CDLMC120, name: "Date of service, through", like: likelyDate, means: visit.throughDate, sample: "{served}" }
      - { id: CDLMC121, name: Service units/quantity, max: 12, means: line.units, sample: "1" }
      - { id: CDLMC122, name: Unit of measure, max: 2 }
      - { id: CDLMC123, name: Charge amount, type: money, max: 12, means: line.charge, sample: "{allowed * 2}" }
      - { id: CDLMC124, name: Withhold amount, type: money, max: 12 }
      - { id: CDLMC125, name: Plan paid amount, type: money, max: 12, means: amount.paid, sample: "{allowed - 1000}" }
      - { id: CDLMC126, name: Copay amount, type: money, max: 12, means: amount.copay, sample: "1000" }
      - { id: CDLMC127, name: Coinsurance amount, type: money, max: 12, means: amount.coinsurance, sample: "0" }
      - { id: CDLMC128, name: Deductible amount, type: money, max: 12, means: amount.deductible, sample: "0" }
      - { id: CDLMC129, name: Other insurance paid amount, type: money, max: 12 }
      - { id: CDLMC130, name: COB/TPL amount, type: money, max: 12 }
      - { id: CDLMC131, name: Allowed amount, type: money, max: 12, means: amount.allowed, sample: "{allowed}" }
      - { id: CDLMC132, name: Payment arrangement type indicator, max: 2 }
      - { id: CDLMC133, name: Drug code, like: idNumber, max: 11, means: drug.code }
      - { id: CDLMC134, name: Rendering provider ID, like: idNumber, max: 35, means: provider.id, sample: "P{random(100, 160)}" }
      - { id: CDLMC135, name: Rendering provider NPI, like: idNumber, max: 10, means: provider.npi, sample: "{npi()}" }
      - { id: CDLMC136, name: Rendering provider entity type qualifier, max: 1 }
      - { id: CDLMC137, name: In plan network indicator, max: 1 }
      - { id: CDLMC138, name: Rendering provider first name, max: 35 }
      - { id: CDLMC139, name: Rendering provider middle name, max: 25 }
      - { id: CDLMC140, name: Rendering provider last name or organization name, max: 60 }
      - { id: CDLMC141, name: Rendering provider suffix, max: 10 }
      - { id: CDLMC142, name: Rendering provider specialty, max: 10 }
      - { id: CDLMC143, name: Rendering provider city name, max: 30 }
      - { id: CDLMC144, name: Rendering provider state or province, max: 2 }
      - { id: CDLMC145, name: Rendering provider ZIP code, like: idNumber, max: 9 }
      - { id: CDLMC146, name: Rendering provider group practice NPI, like: idNumber, max: 10 }
      - { id: CDLMC147, name: Billing provider ID, like: idNumber, max: 30, means: provider.billingId, sample: "P{random(100, 160)}" }
      - { id: CDLMC148, name: Billing provider NPI, like: idNumber, max: 10, means: provider.billingNpi, sample: "{npi()}" }
      - { id: CDLMC149, name: Billing provider last name or organization name, max: 60, sample: [EXAMPLE VALLEY HEALTH, SAMPLE FAMILY CLINIC] }
      - { id: CDLMC150, name: Billing provider tax ID, like: idNumber, max: 10 }
      - { id: CDLMC151, name: Referring provider ID, like: idNumber, max: 30 }
      - { id: CDLMC152, name: Referring provider NPI, like: idNumber, max: 10 }
      - { id: CDLMC153, name: Attending provider ID, like: idNumber, max: 30 }
      - { id: CDLMC154, name: Attending provider NPI, like: idNumber, max: 10, means: provider.attending }
      - { id: CDLMC155, name: Carrier associated with claim, max: 8 }
      - { id: CDLMC156, name: Type of claim, max: 1 }
      - { id: CDLMC157, name: Claim status, max: 2, means: claim.status, sample: "01" }
      - { id: CDLMC158, name: Denied claim line indicator, max: 1 }
      - { id: CDLMC159, name: Claim adjustment reason code, max: 3 }
      - { id: CDLMC160, name: Claim line type, max: 1, sample: O }
      - { id: CDLMC161, name: Carrier specific unique member ID, like: idNumber, max: 50, means: patient.id, sample: "C{contract}01" }
      - { id: CDLMC162, name: Carrier specific unique subscriber ID, like: idNumber, max: 50, means: subscriber.id, sample: "C{contract}" }
      - { id: CDLMC163, name: Rendering provider street address, max: 55 }
      - { id: CDLMCXXX, name: Unassigned, max: 1 }
      - { id: CDLMC899, name: Record type, like: fileType, required: true }

edits:
  - { use: paidInPeriod, field: CDLMC024, example: { CDLMC024: "{period.end + 1}" } }

sample:
  let: { served: "paid - random(10, 40)", allowed: "random(4000, 30000)" }
  records:
    professional: { weight: 3, fill: [CDLMC013, CDLMC014, CDLMC019, CDLMC020, CDLMC021], values: { CDLMC033: "11" } }
    outpatient: { fill: [CDLMC013, CDLMC014, CDLMC019, CDLMC020, CDLMC021, CDLMC023], values: { CDLMC031: "01", CDLMC032: "131", CDLMC087: "{code('revenue')}" } }
