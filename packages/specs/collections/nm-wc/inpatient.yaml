include: [common/_clinical]
fileType: inpatient
version: "2017.06"
title: Inpatient hospital bills
noun: [bill, bills]
format: { kind: fixed, length: 901, forbid: [bom] }
order: header <bill>* trailer
recordKey: claimNumber
recordDate: orElse(discharged, admitted)
totals: { Charged in dollars: sum(grossCharges) / 100, Paid in dollars: sum(amountPaid) / 100 }
pass:
  summary: Any error fails the file. Bills without an error are still accepted, unless the header, trailer or sender is at fault.
  fromGuide: true
notes:
  - Numbered rules are the error codes of Table E. A fault that has no code there carries an id of ours.
  - Electronic Layout says to left-justify every field and fill none, while Table A fills amounts with zeros. An amount that is used is filled with zeros.

codeSets:
  nm-sender: { label: registered sender's FEIN, pattern: "[0-9]{9}", shape: 9 digits, samples: 009990001 }
  nm-insurer: { label: known insurer's FEIN, pattern: "[0-9]{9}", shape: 9 digits, samples: 009990002 }

types:
  date: { width: 8, format: MMDDYYYY }
  money: { width: 10, fill: zero, rules: { point: 43 }, note: "Dollars and cents without a point, filled on the left with zeros." }
  fein: { type: digits, width: 9, length: 9, required: true }
  diagnosis: { width: 7, codeSet: icd10cm }
  procedure: { width: 7, codeSet: icd10pcs }

rows:
  header:
    name: Header
    match: HIP
    length: 46
    fields:
      - { id: headerId, name: Header id, type: unread, width: 3 }
      - { id: senderName, name: Sender's name, width: 25, required: true, sample: EXAMPLE BILL REVIEW }
      - { id: senderFein, name: Sender's FEIN, like: fein, codeSet: nm-sender, equals: submitter, rule: 46, means: file.submitter }
      - { id: sent, name: Date sent, type: date, required: true, means: file.created }
      - { id: mode, name: Test or production, width: 1, required: true, codes: { P: Production, T: Test }, means: file.mode }
  bill:
    name: Bill
    fields:
      - { id: admitted, name: Admission date, type: date, required: true, rules: { missing: 1 }, means: visit.admissionDate }
      - { id: discharged, name: Discharge date, type: date, means: visit.dischargeDate }
      - { id: principalDiagnosis, name: Principal diagnosis, like: diagnosis, required: true, rules: { missing: 3 }, in: diagnoses.code, means: diagnosis.principal }
      - repeat: 8
        first: 2
        fields:
          - { id: "diagnosis{n}", name: "Diagnosis {n}", like: diagnosis, in: diagnoses.code, means: diagnosis.other }
      - { id: drg, name: Diagnosis related group (DRG), width: 3, codeSet: ms-drg, required: true, rules: { missing: 4 }, means: visit.drg }
      - repeat: 23
        fields:
          - { id: "revenue{n}", name: "Revenue code {n}", width: 4, codeSet: revenue, in: lines.revenue, means: line.revenueCode }
          - { id: "rate{n}", name: "Rate or HCPCS code {n}", width: 10, in: lines.rate, note: "For revenue codes 0100 to 0219, the daily room rate." }
          - { id: "charge{n}", name: "Charge {n}", type: money, in: lines.charge, means: line.charge }
      - { id: grossCharges, name: Total charges, type: money, required: true, rules: { missing: 7 }, means: charge.total }
      - { id: amountPaid, name: Total paid, type: money, required: true, rules: { missing: 8 }, means: amount.paid }
      - { id: principalProcedure, name: Principal procedure, like: procedure, required: true, rules: { missing: 9 }, means: procedure.principal, ruling: "Table A calls procedure codes ICD-10-CM, which has none, so ICD-10-PCS is used. One is mandatory even for a stay without surgery." }
      - { id: procedureDate, name: Date of the principal procedure, type: date, required: true, rules: { missing: 11 }, means: procedure.principalDate }
      - repeat: 5
        first: 2
        fields:
          - { id: "procedure{n}", name: "Procedure {n}", like: procedure, means: procedure.other }
      - { id: claimNumber, name: Claim number, width: 25, required: true, rules: { missing: 12 }, means: claim.id, note: The number that the claim administrator gave the claim. }
      - { id: born, name: Worker's birth date, type: date, required: true, rules: { missing: 14 }, means: patient.birthDate }
      - { id: ssn, name: Worker's SSN, type: digits, width: 9, length: 9, required: true, rules: { missing: 15 }, means: patient.ssn, hideValue: true }
      - { id: employerFein, name: Employer's FEIN, like: fein, rules: { missing: 16 } }
      - { id: insurerFein, name: Insurer's FEIN, like: fein, codeSet: nm-insurer, rules: { missing: 18, invalid: 17 }, means: payer.primary }
      - { id: insurerName, name: Insurer's name, width: 30, required: true, means: payer.name }
      - id: billType
        name: Type of bill
        width: 3
        required: true
        codes:
          111: Original
          115: Addition to a 111
          117: Replacement of a 111
          121: Original for special services
          125: Addition to a 121
          127: Replacement of a 121
          851: Original from a critical access hospital
          855: Addition to an 851
          857: Replacement of an 851
        rules: { missing: 19 }
        means: visit.billType
      - { id: status, name: Discharge status, width: 2, codes: [01..09, 20, 21, 30, 40..43, 50, 51, 61..66, 69, 70], rule: 29, means: visit.dischargeStatus, ruling: "Table A allows the UB-04 codes from 01 to 76, and the list in Table B breaks off. The UB-04 codes in that range pass, with Table B's 08." }
      - { id: admissionType, name: Type of admission, width: 1, required: true, codes: ubAdmissionType, rules: { missing: 33, invalid: 32 }, means: visit.admissionType, ruling: Code 4 is in Table B but not in Table A. It passes. }
      - id: admissionSource
        name: Source of admission
        width: 1
        required: true
        codes: { 1: Doctor's referral, 2: Clinic's referral, 3: HMO's referral, 4: Another hospital, 5: Skilled nursing facility, 6: Another health facility, 7: Emergency room, 8: Police or court, 9: Not known, A: Critical access hospital }
        rules: { missing: 35, invalid: 34 }
        means: visit.admissionSource
      - { id: paid, name: Date paid, type: date, required: true, rules: { missing: 37 }, means: claim.paidDate }
      - { id: medicalRecord, name: Medical record number, width: 20, means: patient.recordNumber }
      - { id: hospitalFein, name: Hospital's FEIN, like: fein, rules: { missing: 38 }, means: facility.id }
      - { id: occurred, name: Date of the injury or illness, type: date, required: true, rules: { missing: 41 } }
      - id: occurrenceCode
        name: Occurrence code
        width: 2
        codes: { 01: Accident with medical cover, 02: Accident with no-fault cover, 03: Accident with a liable party, 04: Accident at work, 05: Accident with no cover, 06: Victim of a crime, 11: Start of an illness }
        required: original
        condition: on an original bill (111, 121 or 851)
        rules: { missing: 30, invalid: 31 }
        ruling: Table A gives the codes for bill type 111. They are applied to every type.
      - { id: hospitalNpi, name: Hospital's NPI, width: 15, codeSet: npi, required: true, rules: { missing: 42 }, means: facility.npi }
      - { id: externalCause, name: External cause of injury, like: diagnosis, width: 8, means: diagnosis.cause }
      - { id: lastName, name: Worker's last name, width: 30, required: true, rules: { missing: 44 }, means: patient.lastName }
  trailer:
    name: Trailer
    match: TRP
    length: { least: 6, most: 8 }
    fields:
      - { id: trailerId, name: Trailer id, type: unread, width: 3 }
      - { id: billCount, name: Number of bills, type: integer, width: 5, justify: any, required: true, equals: count(), rule: 47, ruling: "Table C gives both 3 and 5 digits, so 3 to 5 are read. The header and trailer are not counted." }

change:
  revenue1: { required: true, rules: { missing: 5 } }
  charge1: { required: true, rules: { missing: 6 } }

let:
  original: billType in ['111', '121', '851']
  knownStay: valid(ssn) && valid(admitted)

shared:
  second-original:
    title: Stay already has an original bill
    field: billType
    when: knownStay && original
    per: [ssn, admitted]
    require: "!seen(accepted() && billType == kind)"
    message: This file already has an original bill, of type {kind}, for this worker's admission on {admitted}.
    fix: Send extra charges as an addition and corrections as a replacement, or remove the repeat.
    ruling: Technical Filing Requirements refuses a second original of any kind. It is reported under the code for the bill that came first.
  addition-refused:
    title: Addition that the stay cannot take
    field: billType
    when: knownStay && billType == family + '5'
    per: [ssn, admitted]
    require: "!seen(accepted() && (billType == family + '7' || original && billType != family + '1'))"
    message: Bill type {billType} adds to an original of type {family}1, but this file shows that the stay was replaced or has another kind of original.
    fix: After a replacement, send a new replacement with all the charges. Otherwise use the addition that matches the original.
    ruling: Table E joins "no original" and "already replaced" with "and", which cannot happen. Technical Filing Requirements forbids each alone.
  replacement-refused:
    title: Replacement of another kind of bill
    field: billType
    when: knownStay && billType == family + '7'
    per: [ssn, admitted]
    require: "!seen(accepted() && original && billType != family + '1')"
    message: Bill type {billType} replaces an original of type {family}1, but this stay's original is of another kind.
    fix: "Use the replacement that matches the original: 117 for 111, 127 for 121, or 857 for 851."
  original-after-follow-up:
    title: Original bill after its follow-up
    field: billType
    when: knownStay && original
    per: [ssn, admitted]
    require: seen(accepted() && original) || !seen(accepted() && billType.startsWith(family))
    message: This original bill comes after an addition or replacement for the same stay, which needs an original of type {family}1 before it.
    fix: Move it above the stay's other bills. If the original was accepted earlier, remove it.
    source: Electronic Layout
    ruling: A follow-up stands only if its original is on record, so an original after it is reported as a repeat of that one.
  original-on-record:
    title: Original bill already on record
    field: billType
    when: knownStay
    fix: Send extra charges as an addition, and corrections as a replacement.
    needs: the bills accepted from earlier files
    message: An original bill for this worker and admission date was accepted earlier.
  original-not-on-record:
    title: Follow-up bill that earlier bills do not allow
    field: billType
    when: knownStay
    fix: Send the original first. After a replacement, send a new replacement with all the charges.
    needs: the bills accepted from earlier files
    message: The stay has no original of this kind on record, or this is an addition after a replacement.

edits:
  - { use: admission-not-after-discharge, id: 2, example: { discharged: "{today - 400}" } }
  - { use: dates-in-order, id: 10, title: Procedure before admission, with: { earlier: admitted, later: procedureDate }, field: procedureDate, message: "The principal procedure, on {later}, is before the admission on {earlier}.", example: { procedureDate: "{today - 400}" } }
  - { use: birth-not-after-admission, id: 13, example: { born: "{today}" } }
  - { use: dates-in-order, id: 36, title: Paid before the procedure, with: { earlier: procedureDate, later: paid }, message: "The principal procedure, on {earlier}, is after the bill was paid on {later}.", example: { procedureDate: "{today}" } }
  - { use: dates-in-order, id: 39, title: Injured after admission, with: { earlier: occurred, later: admitted }, message: "The injury or illness, on {earlier}, is after the admission on {later}.", example: { occurred: "{today}" } }
  - { use: dates-in-order, id: 40, title: Injured before birth, with: { earlier: born, later: occurred }, message: "The birth date, {earlier}, is after the injury or illness on {later}.", example: { occurred: "{today - 40000}" } }
  - { use: dates-in-order, id: 45, title: Injured after discharge, with: { earlier: occurred, later: discharged }, message: "The injury or illness, on {earlier}, is after the discharge on {later}.", example: { occurred: "{today}" } }
  - id: 43
    title: Decimal point in a rate
    each: lines
    field: item.rate
    require: "!item.rate.contains('.')"
    message: The rate {item.rate} has a decimal point.
    fix: Write dollars and cents without the point.
    example: { rate1: "1250.00" }

  - { use: second-original, id: 20, with: { kind: "'111'" }, example: { $before: { ssn: 666010001, admitted: &long "{today - 200}", occurred: *long, billType: 111 }, ssn: 666010001, admitted: *long, billType: 111 } }
  - { use: second-original, id: 21, with: { kind: "'121'" }, example: { $before: { ssn: 666010001, admitted: *long, occurred: *long, billType: 121 }, ssn: 666010001, admitted: *long, billType: 121 } }
  - { use: second-original, id: 22, with: { kind: "'851'" }, example: { $before: { ssn: 666010001, admitted: *long, occurred: *long, billType: 851 }, ssn: 666010001, admitted: *long, billType: 851 } }
  - { use: addition-refused, id: 23, with: { family: "'11'" }, example: { $before: { ssn: 666010001, admitted: *long, occurred: *long, billType: 117 }, ssn: 666010001, admitted: *long, billType: 115 } }
  - { use: replacement-refused, id: 24, with: { family: "'11'" }, example: { $before: { ssn: 666010001, admitted: *long, occurred: *long, billType: 121 }, ssn: 666010001, admitted: *long, billType: 117 } }
  - { use: addition-refused, id: 25, with: { family: "'12'" }, example: { $before: { ssn: 666010001, admitted: *long, occurred: *long, billType: 127 }, ssn: 666010001, admitted: *long, billType: 125 } }
  - { use: replacement-refused, id: 26, with: { family: "'12'" }, example: { $before: { ssn: 666010001, admitted: *long, occurred: *long, billType: 111 }, ssn: 666010001, admitted: *long, billType: 127 } }
  - { use: addition-refused, id: 27, with: { family: "'85'" }, example: { $before: { ssn: 666010001, admitted: *long, occurred: *long, billType: 857 }, ssn: 666010001, admitted: *long, billType: 855 } }
  - { use: replacement-refused, id: 28, with: { family: "'85'" }, example: { $before: { ssn: 666010001, admitted: *long, occurred: *long, billType: 111 }, ssn: 666010001, admitted: *long, billType: 857 } }
  - { use: original-after-follow-up, id: 20, with: { family: "'11'" }, example: { $before: { ssn: 666010001, admitted: *long, occurred: *long, billType: 115 }, ssn: 666010001, admitted: *long, billType: 111 } }
  - { use: original-after-follow-up, id: 21, with: { family: "'12'" }, example: { $before: { ssn: 666010001, admitted: *long, occurred: *long, billType: 125 }, ssn: 666010001, admitted: *long, billType: 121 } }
  - { use: original-after-follow-up, id: 22, with: { family: "'85'" }, example: { $before: { ssn: 666010001, admitted: *long, occurred: *long, billType: 855 }, ssn: 666010001, admitted: *long, billType: 851 } }
  - { use: original-on-record, id: 20, history: { kind: sequence, key: [ssn, admitted], state: billType, is: [111, 121, 851], notAfter: 111 }, example: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 111, $other: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 111 } } }
  - { use: original-on-record, id: 21, history: { kind: sequence, key: [ssn, admitted], state: billType, is: [111, 121, 851], notAfter: 121 }, example: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 111, $other: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 121 } } }
  - { use: original-on-record, id: 22, history: { kind: sequence, key: [ssn, admitted], state: billType, is: [111, 121, 851], notAfter: 851 }, example: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 111, $other: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 851 } } }
  - { use: original-not-on-record, id: 23, history: { kind: sequence, key: [ssn, admitted], state: billType, is: 115, after: 111, notAfter: 117 }, example: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 115, $other: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 121 } } }
  - { use: original-not-on-record, id: 24, history: { kind: sequence, key: [ssn, admitted], state: billType, is: 117, after: 111 }, example: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 117, $other: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 121 } } }
  - { use: original-not-on-record, id: 25, history: { kind: sequence, key: [ssn, admitted], state: billType, is: 125, after: 121, notAfter: 127 }, example: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 125, $other: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 111 } } }
  - { use: original-not-on-record, id: 26, history: { kind: sequence, key: [ssn, admitted], state: billType, is: 127, after: 121 }, example: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 127, $other: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 111 } } }
  - { use: original-not-on-record, id: 27, history: { kind: sequence, key: [ssn, admitted], state: billType, is: 855, after: 851, notAfter: 857 }, example: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 855, $other: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 111 } } }
  - { use: original-not-on-record, id: 28, history: { kind: sequence, key: [ssn, admitted], state: billType, is: 857, after: 851 }, example: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 857, $other: { ssn: 666010001, admitted: "{date(2015, 1, 5)}", occurred: "{date(2015, 1, 5)}", billType: 111 } } }
  - id: originals-first
    category: warning
    title: Original bills not first
    field: billType
    when: original
    per: []
    require: "!seen(valid(billType) && !original) || previous(original ? 1 : 0) == 1"
    message: This original bill comes after an addition or replacement.
    fix: Put all bills of type 111, 121 and 851 at the top of the file.
    source: Electronic Layout
    example: { $before: { billType: 115 } }

  - id: one-insurer
    title: More than one insurer
    field: insurerFein
    when: valid(insurerFein)
    per: []
    same: insurerFein
    message: The insurer's FEIN is {insurerFein}, which differs from that of the first bill.
    fix: Send a separate file for each insurer.
    source: Electronic Layout
    example: { insurerFein: 009990009 }
  - id: room-charge
    title: Critical access bill without a room charge
    field: revenue1
    when: billType in ['851', '855', '857'] && lines.all(x, valid(x.revenue) || empty(x.revenue) && position(x) > 1) && present(revenue1) && present(charge1)
    require: lines.exists(x, between(x.revenue, '0100', '0219') && present(x.charge) && x.charge > 0)
    message: Bill type {billType} counts as an inpatient bill only if it has a room charge, and this one has none.
    fix: Add the room charge, under a revenue code from 0100 to 0219. If there was none, do not report the bill.
    source: Technical Filing Requirements
    example: { billType: 851, revenue1: 0250 }
  - id: occurrence-code-blank
    category: warning
    title: Occurrence code missing on a follow-up bill
    field: occurrenceCode
    when: valid(billType) && !original
    require: present(occurrenceCode)
    message: The occurrence code is blank.
    fix: Repeat the code that is on the original bill.
    ruling: Table B makes the code mandatory, but error 30 covers only original bills. On others a blank is a warning.
    example: { billType: 115, occurrenceCode: "" }
  - id: late
    category: warning
    title: Bill reported late
    field: paid
    require: today - paid <= 92
    message: The bill was paid on {paid}, which is {today - paid} days ago. The limit is 92.
    fix: Check the date, and report bills within 90 days of paying them.
    ruling: When to File gives both 90 and 92 days, and Table E has no code for lateness. Day 92 is in time, and reporting before day 10 is not flagged.
    example: { paid: "{today - 93}" }
  - id: stay-too-short
    category: warning
    title: Stay of less than a day
    field: discharged
    require: discharged != admitted
    message: The worker was admitted and discharged on {admitted}, so the stay was not over 24 hours.
    fix: Check both dates. Shorter stays are not reported.
    source: Data Reporting Requirements
    example: { admitted: *long, discharged: *long }
  - use: charges-add-up
    id: charges-add-up
    category: warning
    with: { lineSum: "lines.sum(x, x.revenue == '0001' || empty(x.charge) ? 0 : x.charge)" }
    when: present(charge1)
    ruling: Table A defines the total as that of the bill, but Table E has no code for a difference, so it is a warning.
  - { use: revenue-needs-charge, id: revenue-without-charge, category: warning, when: present(item.revenue) && position(item) > 1, example: { charge2: "" } }
  - use: charge-needs-revenue
    id: charge-without-revenue
    category: warning
    when: present(item.charge) && position(item) > 1
    fix: Enter the revenue code. If the line is unused, leave it blank, with no zeros.
    example: { revenue2: "" }
  - id: not-a-cause
    category: warning
    title: Not an external cause
    field: externalCause
    when: valid(externalCause)
    require: externalCause.startsWith(['V', 'W', 'X', 'Y'])
    message: "{externalCause} does not say how an injury happened. Those codes start with V, W, X or Y."
    fix: Move it to the diagnoses, and give the cause of the injury here.
    example: { externalCause: I10 }

versioning:
  status: billType
  approaches:
    other: { method: replace, match: [ssn, admitted], adds: [115, 125, 855] }

sample:
  period: 2018-01-01..2018-03-31
  submitter: 009990001
  # Bills are due by the date of payment, so their dates count back from the day of sending.
  let:
    paidOn: today - random(10, 60)
    nights: random(2, 7)
    left: paidOn - random(35, 60)
    came: left - nights
    rate: random(1200, 2400) * 100
    pharmacy: random(20000, 900000)
    surgery: random(300000, 2500000)
    billed: rate * nights + pharmacy + surgery
  control: { sent: "{today}" }
  values:
    admitted: "{came}"
    discharged: "{left}"
    lines:
      - { revenue: 0120, rate: "{padStart(text(rate), 10, '0')}", charge: "{rate * nights}" }
      - { revenue: 0250, charge: "{pharmacy}" }
      - { revenue: 0360, charge: "{surgery}" }
    grossCharges: "{billed}"
    amountPaid: "{floor(billed * random(45, 70) / 100)}"
    procedureDate: "{came + random(0, 1)}"
    claimNumber: "WC-{100000 + number}"
    born: "{came - random(7000, 23000)}"
    ssn: "{666010001 + number}"
    employerFein: "00999{random(1000, 9999)}"
    insurerFein: 009990002
    insurerName: EXAMPLE MUTUAL INSURANCE
    billType: "{pick(['111', '111', '111', '121', '851'])}"
    status: "{pick(['01', '01', '03', '06', '62'])}"
    admissionType: "{pick(['1', '1', '2', '5'])}"
    admissionSource: "{pick(['1', '4', '7', '7'])}"
    paid: "{paidOn}"
    medicalRecord: "M{100000 + number}"
    hospitalFein: "00999010{random(1, 9)}"
    occurred: "{came - random(0, 2)}"
    occurrenceCode: 04
    hospitalNpi: "{npi()}"
  records:
    hip: { weight: 2, values: { principalDiagnosis: S72141A, diagnosis2: D62, drg: 481, principalProcedure: 0QS606Z, externalCause: W11XXXA } }
    shin: { weight: 2, values: { principalDiagnosis: S82251A, drg: 494, principalProcedure: 0QSG06Z, externalCause: W12XXXA } }
    knee: { values: { principalDiagnosis: M1731, diagnosis2: I10, drg: 470, principalProcedure: 0SRC0J9, admissionType: 3, admissionSource: 1, occurred: "{came - random(90, 400)}", occurrenceCode: 11 } }
