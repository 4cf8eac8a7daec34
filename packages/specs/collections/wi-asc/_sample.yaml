format:
  x12:
    loops:
      ISA: { sample: "ISA*00**00**ZZ*SENDER*ZZ*WHAIC837*200101*1200*^*00501**0*P" }
      GS: { sample: GS*HC*SENDER*WHAIC837*20200101*1200**X*005010X222A1 }
      1000B: { sample: NM1*40*2*WHAIC*****46*WHAIC837 }
      2010BA: { sample: [NM1*IL*1*NULL*****MI, DMG*D8] }
      2010CA: { sample: [NM1*QC*1*NULL*****MI, DMG*D8] }
      2330A: { sample: NM1*IL*1*NULL*****MI*IGNORED }
sample:
  period: 2025-04-01..2025-06-30
  submitter: "499"
  let:
    day: period.start + random(0, min(period.end, today) - period.start)
    fee: random(90000, 900000)
    supplies: random(0, 60000)
    part: text(random(10000000, 99999999))
    identity: "'A0' + part + 'B1' + part + 'C2' + part + 'D3' + part + 'E4' + part + 'F5' + part + 'ABCD'"
  control: { ISA06: "{submitter}", GS02: "{submitter}", 1000A.NM108: "46", 1000A.NM109: "{submitter}" }
  values:
    2010AA.NM108: XX
    2010AA.NM109: "1234567893"
    SBR03: "P{random(10000000, 99999999)}"
    SBR09: CI
    2010BA.NM109: "{identity}"
    NM109: "{identity}"
    N401: "{pick(['SAMPLEVILLE', 'EXAMPLE CITY', 'MOCKTON'])}"
    N402: WI
    N403: "{pick(['53703', '53711', '53562', '53590', '53202', '54301', '54601', '54701'])}"
    DMG03: "{pick(['F', 'M'])}"
    DMG04: "{pick(['M', 'I'])}"
    DMG05-1: "{pick(['5', '5', '5', '3', '2', '1'])}"
    DMG05-2: "{day <= '2026-12-31' ? pick(['2', '2', '2', '1']) : ''}"
    DMG10: ZZ
    DMG11: "{pick(['ENG', 'ENG', 'ENG', 'SPA'])}"
    2010BB.NM103: SAMPLE HEALTH PLAN
    2010BB.NM109: A21-09
    CLM02: "{fee + supplies}"
    CLM05-1: "83"
    CLM05-3: "1"
    HI01-1: ABK
    2310B.NM108: XX
    2310B.NM109: "{npi()}"
    SV101-1: HC
    SV103: UN
    SV104: "1"
    DTP02: D8
    DTP03: "{day}"
  records:
    endoscopy:
      weight: 4
      values:
        HI01-2: "{pick(['Z1211', 'K219', 'R109'])}"
        2310A.NM108: XX
        2310A.NM109: "{npi()}"
        diagnosis: [{ HI0X-1: ABF, HI0X-2: "{pick(['I10', 'E119', 'E785', 'D125'])}" }]
        line:
          - { SV101-2: "{pick(['45378', '45380', '45385', '43239'])}", SV102: "{fee}" }
          - { SV101-2: J2405, SV102: "{supplies}", SV104: "{text(random(1, 4))}" }
    medicare:
      weight: 3
      values:
        SBR09: MB
        DMG02: "{day - random(24000, 32000)}"
        2010BB.NM103: MEDICARE
        2010BB.NM109: MPC-09
        2330B.NM108: PI
        2330B.NM109: A22-09
        HI01-2: H2511
        line:
          - { SV101-2: "66984", SV101-3: RT, SV102: "{fee}" }
          - { SV101-2: V2632, SV102: "{supplies}" }
    dependant:
      values:
        2000C.HL03: "23"
        2010CA.NM103: "NULL"
        NM109: "{identity.substring(0, 60)}DCBA"
        DMG02: "{day - random(4500, 6500)}"
        CLM02: "{fee}"
        HI01-2: S83241A
        diagnosis: [{ HI0X-1: ABF, HI0X-2: W19XXXA }]
        line: [{ SV101-2: "29881", SV101-3: RT, SV102: "{fee}" }]
    selfPay:
      values:
        SBR03: "NULL"
        SBR09: "09"
        2010BB.NM103: SELF PAY
        2010BB.NM109: OTH-61
        CLM02: "{fee}"
        HI01-2: K8020
        line: [{ SV101-2: "47562", SV102: "{fee}" }]
