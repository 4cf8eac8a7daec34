format:
  x12:
    loops:
      ISA: { sample: "ISA*00**00**ZZ*510999*ZZ*WVHCA*200101*1200*^*00501**0*P" }
      GS: { sample: GS*HC*510999*WVHCA*20200101*1200**X*005010X223A2 }
sample:
  period: 2024-01-01..2024-12-31
  submitter: "510999"
  attributes: { providerNumbers: "510999", facilityNpis: "1234567893", hasNicu: false }
  let:
    left: period.start + random(0, min(period.end, today) - period.start)
    nights: random(1, 8)
    came: left - nights
    room: nights * random(900, 2400) * 100
    drugs: random(4000, 300000)
    tests: random(9000, 400000)
    extra: random(60000, 1500000)
  values:
    PROV: "510999"
    NPI: "1234567893"
    STATE: WV
    ZIP: "{pick(['25301', '25302', '25701', '26101', '26505', '25401', '24740', '26003', '25801', '26301'])}"
    DOB: "{came - random(7000, 23000)}"
    SEX: "{pick(['F', 'M'])}"
    RACE: "{pick(['1', '1', '1', '1', '2', '3', '4', '7', 'M', 'U'])}"
    NPAYOR1: H2100
    TCHG: "{room + drugs + tests + extra}"
    BTYPE: "11"
    BFREQ: "1"
    SDATE: "{came}"
    ADMIT: "{came}"
    EDATE: "{left}"
    TYPEAD: "1"
    SRCE: "1"
    PSTAT: "{pick(['01', '01', '01', '06', '03', '02'])}"
    POA1: Y
    NPI_ATT: "{npi()}"
    NPI_OTH1: "{npi()}"
    NPI_OTH2: "{npi()}"
    diagnosis:
      - { DIAG: "{pick(['I10', 'E785', 'E039', 'K219', 'G4733'])}", POA: Y }
      - { DIAG: "{pick(['E119', 'J449', 'F419', 'D649', 'N179', 'E860'])}", POA: "{pick(['Y', 'Y', 'N'])}" }
    line:
      - { REVCODE: "0120", CHARGE: "{room}", UNITS: "{text(nights)}" }
      - { REVCODE: "0250", CHARGE: "{drugs}", UNITS: "{text(random(1, 30))}" }
      - { REVCODE: "0300", CHARGE: "{tests}", UNITS: "{text(random(1, 12))}" }
      - { REVCODE: "0450", CHARGE: "{extra}", UNITS: "1" }
  records:
    emergency:
      weight: 3
      fill: [LNAME, FNAME, ADDRESS, CITY, SSN]
      values:
        DIAG1: "{pick(['J189', 'A419', 'I639', 'N390', 'I509', 'L03115', 'K8020'])}"
        ADMITDX: "{pick(['R079', 'R109', 'R55', 'R0602'])}"
        condition: [{ CCODE: P7 }]
    surgical:
      weight: 3
      fill: [LNAME, FNAME, ADDRESS, CITY, SSN]
      values:
        DOB: "{came - random(24000, 32000)}"
        NPAYOR1: H1100
        NPAYOR2: H2100
        TYPEAD: "3"
        SRCE: "2"
        DIAG1: M1711
        ADMITDX: M1711
        PROC1: 0SRC0J9
        PROC1DATE: "{came}"
        NPI_OP: "{npi()}"
        procedure: [{ PROC: "{pick(['30233N1', '02HV33Z'])}", PROCDATE: "{came + 1}" }]
        line:
          - { REVCODE: "0120", CHARGE: "{room}", UNITS: "{text(nights)}" }
          - { REVCODE: "0250", CHARGE: "{drugs}", UNITS: "{text(random(1, 30))}" }
          - { REVCODE: "0370", CHARGE: "{tests}", UNITS: "1" }
          - { REVCODE: "0360", CHARGE: "{extra}", UNITS: "1" }
    injury:
      fill: [LNAME, FNAME, ADDRESS, CITY, SSN]
      values:
        RELATION: "01"
        DIAG1: "{pick(['S72001A', 'S2231XA', 'S82201A'])}"
        ADMITDX: R079
        ACCSTATE: WV
        cause: [{ ECODE: V4352XA }]
        condition: [{ CCODE: P7 }]
    newborn:
      fill: [LNAME, FNAME, ADDRESS, CITY]
      values:
        RELATION: "19"
        DOB: "{came}"
        TYPEAD: "4"
        SRCE: "5"
        PSTAT: "01"
        DIAG1: Z3800
        POA1: ""
        ADMITDX: Z3800
        TCHG: "{room + tests}"
        diagnosis: []
        line:
          - { REVCODE: "0171", CHARGE: "{room}", UNITS: "{text(nights)}" }
          - { REVCODE: "0300", CHARGE: "{tests}", UNITS: "{text(random(1, 5))}" }
    # Every copy of this record is the same, for the example of E9. Samples leave it out.
    twin:
      weight: 0
      let: { left: period.start, nights: "1", came: period.start - 1 }
      values:
        PATNO: A1
        MRN: M1
        DOB: "19800101"
        ZIP: "25301"
        SEX: F
        RACE: "1"
        PSTAT: "01"
        TCHG: "{100000}"
        DIAG1: J189
        ADMITDX: J189
        NPI_ATT: "1234567893"
        NPI_OTH1: ""
        NPI_OTH2: ""
        diagnosis: []
        line: [{ REVCODE: "0120", CHARGE: "{100000}", UNITS: "1" }]
