include: [_monthly]
fileType: provider
title: Providers
noun: [provider location, provider locations]
recognise: "^MP\\|"
recordKey: MP001
recordDate: providerMonth
let:
  providerMonth: date(number(MP001B), number(MP001C), 1)
  organization: MP003 in ['F', 'G', 'I']

types:
  fileType: { codes: { MP: Providers } }

rows:
  detail:
    name: Provider location
    fields:
      - { id: MP001A, like: headersPayerCode }
      - { id: MP001B, name: Year reported, like: year }
      - { id: MP001C, name: Month reported, like: month }
      - { id: MP001, name: Provider's id, note: "The payer's own id, as in MC024 and PC047a.", like: idNumber, max: 30, required: true, means: provider.id, sample: "P{99 + number}" }
      - { id: MP002, name: Tax id, like: taxId, max: 9, required: true, sample: "{random(990000001, 990099999)}" }
      - { id: MP003, name: Kind of provider, codes: entities, required: true }
      - { id: MP004, name: First name, like: words, max: 25, required: MP003 == 'P', forbidden: organization, rules: { missing: { why: "The provider is a practitioner (MP003 is P)." }, forbidden: { why: "The provider is an organization (MP003)." } }, ruling: "A-4.1 marks it required, but has it empty for an organization. We require it of a practitioner." }
      - { id: MP005, name: Middle name or initial, like: words, max: 25 }
      - { id: MP006, name: Last name or organization name, like: words, max: 60, required: true }
      - { id: MP007, name: Suffix, like: suffix, forbidden: organization, rules: { forbidden: { why: "The provider is an organization (MP003)." } } }
      - { id: MP008, name: Specialty, max: 50, codeSet: taxonomy, required: true }
      - { id: MP009, name: Street address, like: words, note: Where care is given., max: 50, required: true, sample: "{random(1, 999)} EXAMPLE PLAZA" }
      - { id: MP010, name: City, like: words, max: 30, required: true, sample: [SAMPLEVILLE, MOCKTON] }
      - { id: MP011, name: State, like: state, required: true }
      - { id: MP012, name: ZIP code, like: officeZip, max: 11, sample: ["80202", "80302", "80903", "81003"] }
      - { id: MP013, name: DEA number, like: dea, max: 12, ruling: "A-4.1 marks it required, but asks for it only from prescribers who have one. It is optional." }
      - { id: MP014, name: NPI, like: npi, required: true, means: provider.npi, sample: "{npi(number)}" }
      - { id: MP015, name: State license number, like: licence, max: 30, required: true, sample: "COXX{random(10000, 99999)}" }
      - { id: MP016, name: "Suite, floor or unit", like: words, max: 50 }
      - { id: MP017, name: Office phone, type: digits, max: 10, sample: "30355501{random(10, 99)}" }
      - { id: MP899, name: Record type, like: fileType, required: true }

shared:
  left-out:
    message: Every provider named in the period's enrollment and claims files needs a row here.
    fix: Add the missing providers, under the same ids.
    source: 1.1.4 Provider Data

edits:
  - id: provider-repeated
    title: A provider twice at one address
    field: MP001
    unique: [MP001, MP001B, MP001C, "MP009 + '|' + MP016", MP010, MP011, MP012]
    message: Provider {MP001} already has a row for this address and month.
    fix: Send one row for each provider at each address.
    ruling: A-4.1 Provider File wants each id once, while section 1.1.4 and A-4 want a row for each location. Only the same id at the same address, in the same month, is an error.
    example: { $all: true, MP001: P1, MP009: 1 EXAMPLE PLAZA, MP010: MOCKTON, MP012: "80202" }
  - id: id-shared
    title: One id for two providers
    category: warning
    field: MP001
    when: valid(MP014)
    per: MP001
    same: MP014
    message: Provider id {MP001} also stands on a row with another NPI.
    fix: Give each provider an id of its own.
    ruling: A-4.1 Provider File wants one id for each provider. An organization can hold several NPIs, so this is a warning.
    example: { $all: true, MP001: P1 }
  - id: outside-period
    title: A month outside the file's period
    category: warning
    field: MP001C
    when: valid(MP001B) && valid(MP001C)
    require: between(providerMonth, HD004, HD005)
    message: The row is for {MP001B}-{MP001C}, which is outside the months in the header.
    fix: Correct the year and month, or move the row to that month's file.
    ruling: No rule in A-4 ties a row to the header's months, so this is a warning.
    example: { MP001B: "{year(period.start) - 1}" }
  - use: left-out
    id: provider-left-out
    title: A provider from the medical claims is missing
    needs: this payer's medical claims file for the period
    history: { kind: covers, key: MP001, in: medical, as: MC024 }
    example: { $other: { MC024: P0 } }
  - use: left-out
    id: prescriber-left-out
    title: A prescriber from the pharmacy claims is missing
    needs: this payer's pharmacy claims file for the period
    history: { kind: covers, key: MP001, in: pharmacy, as: PC047a }
    example: { $other: { PC047a: P0 } }
  - use: left-out
    id: primary-care-left-out
    title: A primary care provider from the enrollment file is missing
    needs: this payer's enrollment file for the period
    history: { kind: covers, key: MP014, in: enrollment, as: ME124 }
    example: { $other: { ME124: 1234567893 } }

sample:
  values: { MP001B: "{year(period.end)}", MP001C: "{padStart(text(month(period.end)), 2, '0')}" }
  records:
    practitioner:
      weight: 5
      values: { MP003: P, MP004: "{pick(['ROBIN', 'CASEY', 'QUINN', 'AVERY'])}", MP006: "{pick(['MOCKFORD', 'EXAMPLEY', 'SAMPLETON'])}", MP008: "{pick(['207Q00000X', '207R00000X', '363L00000X'])}", MP013: "ZZ{random(1000000, 9999999)}" }
    group: { values: { MP003: G, MP006: SAMPLE FAMILY CLINIC, MP008: 261QP2300X, MP016: "SUITE {random(100, 400)}" } }
    facility: { values: { MP003: F, MP006: EXAMPLE VALLEY HOSPITAL, MP008: 282N00000X } }
