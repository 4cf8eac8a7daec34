# What the two plain specs read. Only the envelope's values are checked; the rest is there for `read`.
version: "5010"
format: { encoding: [ascii, utf-8, latin-1] }
structure:
  x12.hl-child: { category: warning }
order: interchange+ group+ <claim line*>*
recordKey: CLM01
pass: { summary: Any fault in the envelope or the loop structure fails the file., fromGuide: false }
notes:
  - The values inside a claim are not checked. Use a collection's own spec for that.
  - A wrong HL04 is only a warning, because HL02 already says where each level belongs.
  - Loops that begin with the same segment id, and segments with the same id, may come in any order among themselves.
rows:
  interchange:
    name: Interchange header
    path: ISA
    fields:
      - { id: ISA09, name: Interchange date, path: ISA09, type: date, format: YYMMDD, required: true, sample: "{today}" }
      - { id: ISA10, name: Interchange time, path: ISA10, type: time, required: true, sample: "1200" }
      - { id: ISA13, name: Interchange control number, path: ISA13, type: digits, required: true, sample: "000000001" }
      - { id: ISA14, name: Acknowledgment wanted, path: ISA14, codes: { "0": "No", "1": "Yes" }, required: true, sample: "0" }
      - { id: ISA15, name: Test or production, path: ISA15, codes: { P: Production, T: Test, I: Information }, required: true, means: file.mode, sample: P }
  group:
    name: Group header
    path: GS
    fields:
      - { id: GS04, name: Group date, path: GS04, type: date, required: true, sample: "{today}" }
      - { id: GS06, name: Group control number, path: GS06, type: digits, max: 9, required: true, sample: "1" }
  claim:
    name: Claim
    path: "2300"
    fields:
      - { id: CLM01, name: Patient control number, path: CLM01, means: visit.accountNumber }
      - { id: CLM02, name: Total charge, path: CLM02 }
      - { id: CLM05-1, as: facilityType, name: Facility type or place of service, path: CLM05-1 }
      - { id: CLM05-3, as: frequency, name: Claim frequency, path: CLM05-3 }
      - { id: billingProvider, name: Billing provider's id, path: 2010AA/NM109 }
      - { id: payer, name: Payer's id, path: 2010BB/NM109 }
      - { id: lastName, name: Patient's last name, path: person/NM103, means: patient.lastName }
      - { id: firstName, name: Patient's first name, path: person/NM104, means: patient.firstName }
      - { id: birthDate, name: Patient's birth date, path: person/DMG02, identifies: true }
      - { id: sex, name: Patient's sex, path: person/DMG03 }
      - { id: principalDiagnosis, name: Principal diagnosis, path: HI(ABK|BK)01-2 }
  line: { name: Service line, path: "2400" }
sample:
  period: 2024-01-01..2024-03-31
  let: { first: "random(50, 900)", second: "random(20, 400)" }
  values:
    CLM01: "A{100000 + number}"
    CLM02: "{first + second}"
    CLM05-1: "11"
    CLM05-3: "1"
    billingProvider: "1234567893"
    payer: "{random(99990, 99999)}"
    lastName: "{pick(['SAMPLETON', 'EXAMPLEY', 'MOCKFORD', 'DEMOWSKI'])}"
    firstName: "{pick(['ALEX', 'ROBIN', 'JORDAN', 'CASEY'])}"
    birthDate: "{random(1940, 2009)}0{random(1, 9)}{random(10, 28)}"
    sex: "{pick(['F', 'M'])}"
    principalDiagnosis: "{code('icd10cm')}"
