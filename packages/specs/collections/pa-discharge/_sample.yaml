# Values come from `let`, so that the pages of a long claim agree.
sample:
  period: 2004-01-01..2004-03-31
  submitter: "09990010"
  let:
    left: period.start + random(0, period.end - period.start)
    came: left - nights
    birth: period.start - random(7000, 30000)
    socialSecurity: random(666010001, 666999999)
    gender: pick(['F', 'M'])
    home: pick(['17101', '17013', '17401', '165011204', '19104'])
    hourIn: padStart(text(random(5, 11)), 2, '0')
    hourOut: random(12, 18)
    doctor: pick(['MD990001LSAMPLETON   AJ', 'MD990002LEXAMPLEY    RL', 'OS990003LMOCKFORD    CM'])
    member: random(100000000, 999999999)
    origin: pick(['W', 'W', 'W', 'B', 'A', 'N'])
    fee: random(60000, 400000)
    extra: random(3000, 90000)
  values:
    ssn: "{socialSecurity}"
    born: "{birth}"
    sex: "{gender}"
    zip: "{home}"
    admitted: "{came}"
    discharged: "{left}"
    admissionHour: "{hourIn}"
    dischargeHour: "{hourOut}"
    attending: "{doctor}"
    payerCode: 40
    payerName: SAMPLE MUTUAL
    payerNumber: 99901
    groupa: G1001
    method: 9
    admissionType: 3
    admissionSource: 1
    relationshipa: "01"
    membera: "X{member}"
    employera: EXAMPLE TOOLWORKS
    employmenta: 1
    hispanic: 2
    race: "{origin}"
