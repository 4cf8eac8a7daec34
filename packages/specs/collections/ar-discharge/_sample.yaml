sample:
  period: 2024-01-01..2024-03-31
  submitter: SMPL
  let:
    left: period.start + random(0, period.end - period.start)
    nights: random(1, 6)
    came: left - nights
    icd10: left >= '2015-10-01'
    room: random(900, 2400) * 100
    drugs: random(8000, 400000)
    tests: random(20000, 700000)
    total: nights * room + drugs + tests
    family: pick(['SAMPLETON', 'EXAMPLEY', 'MOCKFORD', 'FICTIONER', 'MADEUPSON', 'DEMOWSKI'])
    given: pick(['ALEX', 'ROBIN', 'JORDAN', 'CASEY', 'MORGAN', 'QUINN'])
    home: text(random(1, 999)) + ' SAMPLE ST'
  values:
    lastName: "{family}"
    firstName: "{given}"
    street: "{home}"
    city: "{pick(['SAMPLEVILLE', 'EXAMPLE CITY', 'MOCKTON'])}"
    state: AR
    admitted: "{came}"
    admissionHour: "{random(10, 23)}"
    billedFrom: "{came}"
    discharged: "{left}"
    dischargeHour: "{random(10, 18)}"
    totalCharges: "{total}"
    paymentSource: "{pick(['2', '5', '5', '6'])}"
    insuredId: "X{random(100000000, 999999999)}"
    insuredName: "{family} {given}"
    relationship: 18
    principalDiagnosis: "{diagnosis}"
    admittingDiagnosis: "{diagnosis}"
    method: "{icd10 ? '0' : '9'}"
    attendingName: PLACEHOLD       AVERY   J
    r31: [{ insuredAddress: "{home}" }]
    r50: [{ roomRevenue1: "0120", rate1: "{room}", roomCharge1: "{nights * room}" }]
    r60: [{ revenue1: "0250", units1: "{random(1, 9)}", charge1: "{drugs}", revenue2: "0300", units2: "{random(1, 6)}", charge2: "{tests}", revenue3: "0001", charge3: "{total}" }]
  records:
    medical:
      weight: 4
      let: { diagnosis: "icd10 ? pick(['J189', 'A419', 'N390', 'I509', 'N179']) : pick(['486', '0389', '5990', '4280', '5849'])" }
      values: { condition1: P7 }
    surgical:
      weight: 2
      let: { diagnosis: "icd10 ? 'K3580' : '5409'" }
      fill: [operatingNpi]
      values: { principalProcedure: "{icd10 ? '0DTJ4ZZ' : '4701'}", procedureDate: "{came}" }
    fall:
      let: { diagnosis: "icd10 ? 'S32591A' : '8082'" }
      values:
        born: "{period.start - random(24000, 33000)}"
        cause1: "{icd10 ? 'W19XXXA' : 'E8889'}"
        r30: [{ paymentSource: 1 }, { paymentSource: 6 }]
    newborn:
      let: { diagnosis: "icd10 ? 'Z3800' : 'V3000'" }
      values: { born: "{came}", maritalStatus: S, priority: 4, origin: 5, status: "01", birthWeight: "{random(2600, 4200)}", apgar: "0809", drg: 795, mdc: 15, insuredName: "{family} RILEY", relationship: 19 }
