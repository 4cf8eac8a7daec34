include: [_yearly]
fileType: apm
title: Alternative payment models
noun: [payment arrangement, payment arrangements]
recognise: "^AM\\|"
recordKey: AM001
recordDate: AM008
totals:
  Primary care claims payments in dollars: sum(AM010) / 100
  Primary care non-claims payments in dollars: sum(AM011) / 100
  Claims payments in dollars: sum(AM012) / 100
  Non-claims payments in dollars: sum(AM013) / 100
notes:
  - "Primary care is known by the provider's taxonomy and the service. The taxonomy codes (B.1.K) are 261QF0400X, 261QP2300X, 261QR1300X, 207Q00000X, 207R00000X, 175F00000X, 208000000X, 2084P0800X, 2084P0804X, 207V00000X, 207VG0400X, 208D00000X, 363L00000X, 363LA2200X, 363LF0000X, 363LP0200X, 363LP0808X, 363LP2300X, 363LW0102X, 363LX0001X, 363A00000X, 363AM0700X, 207RG0300X, 175L00000X, 2083P0500X, 364S00000X and 163W00000X."
  - "The primary care procedures (B.1.L) are 59400, 59510, 59610, 59618, 90460-90461, 90471-90474, 99205, 99211-99215, 99241-99245, 99341-99345, 99347-99350, 99381-99387, 99391-99397, 99401-99404, 99411-99412, 99420, 99429, G0402, G0438-G0439 and T1015. The table prints G4039, which we read as G0439."
  - "The primary care diagnoses (B.1.L) are Z00, Z000, Z0000, Z0001, Z001, Z0011, Z00110, Z00111, Z0012, Z00121, Z00129, Z008, Z014, Z0141, Z01411 and Z01419."

codeLists:
  arrangements:
    PP: Pay for performance, or a penalty
    SH: Shared savings or risk
    GB: Global budget
    LB: Limited budget
    CU: Capitation, kind not known
    BU: Bundled or by episode
    ID: Integrated delivery system
    PC: Patient-centered medical home
    OT: Other, not fee for service
    FS: Fee for service

types:
  fileType: { codes: { AM: Alternative payment models } }
  measured: { threshold: 0, category: fatal, ruling: "A 5.1 marks it TH and gives no share. How often it is filled is measured, and an empty one never fails the file." }

rows:
  detail:
    name: Payment arrangement
    fields:
      - { id: AM001, name: Billing provider's id, note: As in the medical claims file., like: idNumber, required: true, means: provider.billingId }
      - { id: AM002, name: Billing provider's national id (NPI), like: npi, required: true, means: provider.billingNpi }
      - { id: AM003, name: Billing provider's tax id, like: taxId, ruling: "A 5.1 gives it no mark, so it is optional." }
      - { id: AM004, name: Billing provider's last name or organization name, like: words, required: true, sample: [EXAMPLE VALLEY HEALTH, SAMPLE FAMILY CLINIC, MOCKTON PHYSICIANS] }
      - { id: AM005, name: Kind of provider, codes: entities, required: true, sample: [F, G, I], ruling: "A 5.1 marks it r, which we read as required." }
      - { id: AM006, name: Payment arrangement, note: Give each arrangement with a provider its own row., codes: arrangements, required: true }
      - { id: AM007, name: First day of the performance period, note: Give each period its own row., type: date, required: true }
      - { id: AM008, name: Last day of the performance period, type: date, required: true }
      - { id: AM009, name: Member months, type: integer, required: true, sample: "{random(500, 30000)}" }
      - { id: AM010, name: Primary care claims payments, note: Includes patients' cost sharing. Negative if the provider owes the payer., type: money }
      - { id: AM011, name: Primary care non-claims payments, note: Negative if the provider owes the payer., type: money }
      - { id: AM012, name: All claims payments, note: Includes patients' cost sharing. Negative if the provider owes the payer., type: money }
      - { id: AM013, name: All non-claims payments, note: Negative if the provider owes the payer., type: money }
      - { id: AM014, name: Office street address, like: words, required: true, sample: "{random(1, 999)} EXAMPLE PLAZA" }
      - { id: AM015, name: Office city, like: words, required: true, sample: [SAMPLEVILLE, MOCKTON] }
      - { id: AM016, name: Office state, like: state, required: true }
      - { id: AM017, name: Office ZIP code, like: officeZip, sample: ["80202", "80302", "80903", "81003"] }
      - { id: AM018, name: Billing provider's DEA number, like: [dea, measured], sample: "ZZ{random(1000000, 9999999)}" }
      - { id: AM019, name: Billing provider's NPI, like: [npi, measured] }
      - { id: AM020, name: Billing provider's state license number, like: [licence, measured], sample: "COXX{random(10000, 99999)}" }
      - { id: AM021, name: "Suite, floor or unit", like: words }
      - { id: AM022, name: Office phone, type: digits, sample: "30355501{random(10, 99)}" }
      - { id: AM023, name: Record type, like: fileType, required: true }

edits:
  - use: restated
    field: AM012
    history: { kind: unchanged, key: [AM001, AM006, AM007, AM008], values: [AM009, AM010, AM011, AM012, AM013] }
    example: { AM001: P1, AM006: FS, AM007: 2017-01-01, AM008: 2017-12-31, AM009: 10, $other: { AM001: P1, AM006: FS, AM007: 2017-01-01, AM008: 2017-12-31, AM009: 20 } }
  - id: primary-claims-over-total
    title: Primary care claims exceed all claims
    category: warning
    field: AM010
    when: AM012 >= 0
    require: AM010 <= AM012
    message: Primary care claims payments, {dollars(AM010)}, are more than all claims payments, {dollars(AM012)}.
    fix: Include primary care in the total (AM012).
    ruling: A 5.1 APM File caps AM010 by itself. By the name that it gives, it means AM012. A negative total is not compared.
    example: { AM010: "0.01", AM012: "0" }
  - id: primary-non-claims-over-total
    title: Primary care non-claims payments exceed all such payments
    category: warning
    field: AM011
    when: AM013 >= 0
    require: AM011 <= AM013
    message: Primary care non-claims payments, {dollars(AM011)}, are more than all non-claims payments, {dollars(AM013)}.
    fix: Include primary care in the total (AM013).
    ruling: A 5.1 APM File caps AM011 by itself. By the name that it gives, it means AM013. A negative total is not compared.
    example: { AM011: "200.01", AM013: "200.00" }
  - id: performance-order
    title: The performance period ends before it begins
    category: warning
    field: AM008
    require: AM007 <= AM008
    message: The performance period ends on {AM008}, before it begins on {AM007}.
    fix: Correct whichever date is wrong.
    example: { AM007: "{period.end}", AM008: "{period.start}" }
  - id: outside-period
    title: A performance period outside the file's period
    category: warning
    field: AM007
    when: AM007 <= AM008
    require: AM007 <= endOfMonth(HD005) && AM008 >= HD004
    message: The performance period, {AM007} to {AM008}, is outside the months in the header.
    fix: Correct the dates, or leave the row out.
    ruling: No rule in A-5 ties a row to the header's months, so this is a warning.
    example: { AM007: "{period.start - 365}", AM008: "{period.start - 1}" }
  - id: provider-not-billed
    title: The provider is not in the medical claims
    category: warning
    field: AM001
    needs: this payer's medical claims files
    history: { kind: exists, key: provider.billingId, in: medical }
    example: { AM001: P0 }
    message: The billing provider's id is on no medical claim (MC076).
    fix: Use the same id in both files.
    source: A 5.1 APM File

sample:
  let: { providerNpi: npi(), claims: "random(5000000, 90000000)", other: "random(100000, 6000000)" }
  values:
    AM001: P{99 + number}
    AM002: "{providerNpi}"
    AM003: "{random(990000001, 990099999)}"
    AM007: "{date(reportYear, 1, 1)}"
    AM008: "{date(reportYear, 12, 31)}"
    AM010: "{round(claims * 0.2)}"
    AM011: "{round(other * 0.4)}"
    AM012: "{claims}"
    AM013: "{other}"
    AM019: "{providerNpi}"
