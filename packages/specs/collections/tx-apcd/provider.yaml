include: [_common]
fileType: provider
title: Providers
recognise: "^HD(\\|[^|]*){3}\\|PV\\|"
noun: [provider, providers]
recordKey: CDLPV004
recordDate: CDLHD007
notes:
  - The ids and lengths of the columns are known, but not their names. The names from CDLPV003 to CDLPVXXX are guesses from the lengths and from the other files.

types:
  fileType: { codes: { PV: Providers } }
  likelyId: { like: idNumber, rules: { format: { category: warning } }, ruling: "Section 1.8.1 bans punctuation in id numbers. This column is only guessed to be one, so it is a warning." }

rows:
  detail:
    name: Provider
    fields:
      - { id: CDLPV001, like: submitterCode }
      - { id: CDLPV002, like: payorCode }
      - { id: CDLPV003, name: Plan ID, max: 30 }
      - { id: CDLPV004, name: Provider ID, like: likelyId, max: 30, means: provider.id, sample: "P{99 + number}" }
      - { id: CDLPV005, name: Tax ID, like: likelyId, max: 10, sample: "{random(990000001, 990099999)}" }
      - { id: CDLPV006, name: Entity type qualifier, max: 1, sample: "1" }
      - { id: CDLPV007, name: NPI, like: likelyId, max: 10, means: provider.npi, sample: "{npi()}" }
      - { id: CDLPV008, name: DEA number, like: likelyId, max: 12 }
      - { id: CDLPV009, name: State license number, max: 15 }
      - { id: CDLPV010, name: First name, max: 35, sample: [ROBIN, CASEY, QUINN, AVERY] }
      - { id: CDLPV011, name: Middle name, max: 25 }
      - { id: CDLPV012, name: Last name or organization name, max: 60, sample: [MOCKFORD, EXAMPLEY, SAMPLETON] }
      - { id: CDLPV013, name: Suffix, max: 10 }
      - { id: CDLPV014, name: Street address, max: 55, sample: "{random(1, 999)} EXAMPLE PLAZA" }
      - { id: CDLPV015, name: City, max: 30, sample: [SAMPLEVILLE, MOCKTON] }
      - { id: CDLPV016, name: State, max: 2, sample: TX }
      - { id: CDLPV017, name: ZIP code, like: likelyId, max: 9, sample: ["75201", "77030", "78701"] }
      - { id: CDLPV018, name: County code, max: 5 }
      - { id: CDLPV019, name: Country code, max: 2, sample: US }
      - { id: CDLPV020, name: Phone, like: likelyId, max: 10, sample: "51255501{random(10, 99)}" }
      - { id: CDLPV021, name: Specialty, max: 10, sample: [207Q00000X, 207R00000X, 363L00000X] }
      - { id: CDLPV022, name: Atypical taxonomy code, max: 10 }
      - { id: CDLPV023, name: Medicare ID, max: 30 }
      - { id: CDLPV024, name: Medicaid ID, max: 30 }
      - { id: CDLPV025, name: Specialty 2, max: 10 }
      - { id: CDLPV026, name: Specialty 3, max: 10 }
      - { id: CDLPV027, name: Specialty 4, max: 10 }
      - { id: CDLPV028, name: Specialty 5, max: 10 }
      - { id: CDLPVXXX, name: Unassigned, max: 1 }
      - { id: CDLPV899, name: Record type, like: fileType, required: true }
