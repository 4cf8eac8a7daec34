include: [_yearly]
fileType: apm-control
title: Control totals for alternative payment models
noun: [row of totals, rows of totals]
recognise: "^CT\\|"
recordKey: CT003
recordDate: HD005

types:
  fileType: { codes: { CT: Control totals } }
  memberMonths: { type: integer, required: true, note: "For the past calendar year. Count each member once, for policies in the NAIC or SERFF filings on which you are the primary payer." }

rows:
  detail:
    name: Totals
    fields:
      - { id: CT001, like: headersPayerCode }
      - { id: CT002, like: payerName }
      - id: CT003
        name: Name of the APM file
        required: true
        checks:
          - { id: name, title: Not the name of an APM file, category: warning, require: "value.matches(r'^(TEST|PROD)_[^_]+_[0-9]{6}AMv[0-9]{2}(\\.txt|\\.xlsx)?$')", message: "{value} is not how an APM file is named.", fix: "Give the name under which that file was sent, such as PROD_0000_201912AMv01.txt.", example: payments.txt }
      - { id: CT004, name: Data rows in the APM file, type: integer, required: true, sample: "{random(20, 900)}" }
      - { id: CT005, name: All member months, like: memberMonths, sample: "{random(400000, 900000)}" }
      - { id: CT006, name: Member months in alternative arrangements, like: memberMonths, sample: "{random(50000, 300000)}" }
      - { id: CT007, name: Primary care claims payments, note: The sum of AM010., type: money, sample: "{random(100000000, 200000000)}" }
      - { id: CT008, name: Primary care non-claims payments, note: The sum of AM011., type: money, sample: "{random(10000000, 20000000)}" }
      - { id: CT009, name: All claims payments, note: The sum of AM012., type: money, sample: "{random(500000000, 900000000)}" }
      - { id: CT010, name: All non-claims payments, note: The sum of AM013., type: money, sample: "{random(40000000, 70000000)}" }
      - { id: CT011, name: Record type, like: fileType, required: true }

shared:
  againstApm: { needs: the APM file that these totals describe, fix: Work the totals out again from the APM file as it was sent., source: A 6.1 APM File Control Record }
  partOfWhole: { id: part-over-total, title: A part exceeds its total, category: warning, fix: Include the part in the total. }

edits:
  - { use: againstApm, id: apm-name, title: No such APM file, field: CT003, message: No APM file of this name was received., fix: "Send that file, or correct the name.", history: { kind: file-named, in: apm, name: CT003 }, example: { CT003: PROD_0000_201001AMv09.txt } }
  - { use: againstApm, id: apm-rows, title: The row count differs from the APM file, field: CT004, message: The APM file has another number of data rows., history: { kind: total, in: apm, name: CT003, equals: CT004 }, example: { CT004: 4 } }
  - { use: againstApm, id: apm-primary-claims, title: Primary care claims differ from the APM file, field: CT007, message: This is not the sum of AM010., history: { kind: total, in: apm, name: CT003, equals: CT007, sum: AM010 }, example: { CT007: "0.01" } }
  - { use: againstApm, id: apm-primary-non-claims, title: Primary care non-claims payments differ from the APM file, field: CT008, message: This is not the sum of AM011., history: { kind: total, in: apm, name: CT003, equals: CT008, sum: AM011 }, example: { CT008: "0.01" } }
  - { use: againstApm, id: apm-claims, title: Claims payments differ from the APM file, field: CT009, message: This is not the sum of AM012., history: { kind: total, in: apm, name: CT003, equals: CT009, sum: AM012 }, example: { CT009: "0.01" } }
  - { use: againstApm, id: apm-non-claims, title: Non-claims payments differ from the APM file, field: CT010, message: This is not the sum of AM013., history: { kind: total, in: apm, name: CT003, equals: CT010, sum: AM013 }, example: { CT010: "0.01" } }
  - { use: partOfWhole, field: CT006, require: CT006 <= CT005, message: "Member months in alternative arrangements, {CT006}, are more than all member months, {CT005}.", example: { CT005: "10" } }
  - { use: partOfWhole, field: CT007, when: CT009 >= 0, require: CT007 <= CT009, message: "Primary care claims payments, {dollars(CT007)}, are more than all claims payments, {dollars(CT009)}.", example: { CT009: "1.00" } }
  - { use: partOfWhole, field: CT008, when: CT010 >= 0, require: CT008 <= CT010, message: "Primary care non-claims payments, {dollars(CT008)}, are more than all non-claims payments, {dollars(CT010)}.", example: { CT010: "1.00" } }

sample:
  values: { CT003: "PROD_{submitter}_{year(period.end)}{padStart(text(month(period.end)), 2, '0')}AMv01.txt" }
