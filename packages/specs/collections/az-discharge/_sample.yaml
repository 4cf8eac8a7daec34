sample:
  period: 2019-07-01..2019-12-31
  submitter: MED1234
  attributes: { licenseType: Short-term acute care, hasEmergencyDepartment: true, typeB: false, traumaCenter: false }
  let:
    # A date in the future is fatal, so a period that is still open is filled only up to today.
    left: period.start + random(0, max(0, min(period.end, today) - period.start))
    home: pick(['85007PHOENIX', '85701TUCSON', '85201MESA', '86001FLAGSTAFF', '85364YUMA', '85281TEMPE'])
    pharmacy: random(40, 2500) * 100
    lab: random(60, 1800) * 100
    service: random(900, 9000) * 100
  values:
    C02: "{submitter}"
    C03: 1234567893
    C07: "{random(4000, 8999)}"
    C09: "{home.substring(5, size(home))}"
    C10: AZ
    C11: "{home.substring(0, 5)}"
    C14: "{left - random(7000, 30000)}"
    C15: "{pick(['F', 'M'])}"
    C16_race: "{pick(['5', '5', '5', '1', '2', '3', '6', '15', '35'])}"
    C16_ethnicity: "{pick(['1', '2', '2'])}"
    C17: "{pick(['I', 'M', 'M', 'S', 'D', 'W'])}"
    C19: "{came}"
    C20: "{random(0, 11) * 100}"
    C21: "{pick(['1', '1', '2'])}"
    C22: "{pick(['1', '1', '2', '4'])}"
    C23: "{left}"
    C24: "{random(12, 23) * 100}"
    C25: "{pick(['01', '01', '01', '02', '03', '06'])}"
    C28: "{left + random(1, 9)}"
    C30: "{pick(['00', '01', '02', '03', '05', '07', '11'])}"
    C31_025x: "{pharmacy}"
    C31_030x: "{lab}"
    C46: "{pick(['EXAMPLEY JORDAN', 'MOCKFORD ROBIN A', 'SAMPLETON CASEY'])}"
    C47: "{npi()}"
    C48: "990{random(10, 49)}"
    C49: "{pick(['1', '1', '4'])}"
  records:
    medical: { weight: 4 }
    surgical:
      weight: 2
      values: { C43: "{came}", C50: FICTIONER AVERY, C51: "{npi()}", C52: 99050, C53: 1 }
    newborn:
      weight: 1
      values: { C07: 1111, C14: "{came}", C17: C, C21: 4, C22: 5, C25: 01, C26: "{random(2600, 4200)}", C30: "{pick(['01', '02', '03'])}", C38a: Z3800 }
