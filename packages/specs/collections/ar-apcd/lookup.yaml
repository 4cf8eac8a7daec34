include: [_control]
fileType: lookup
title: Specialty code lookup
noun: [lookup value, lookup values]
recognise: '^HD\|[^|]*\|[^|]*\|LU\|'
recordKey: LU001

change:
  HD003: { codes: { LU: Lookup } }
  CC002: { codes: [LU] }
  abbreviation: { codes: [LU] }

notes:
  - This file is needed only if MC032 or MC212 holds specialty codes of your own. It is sent with the history and again when it changes, so its period may span years or follow a gap (Lookup Files).

let:
  holdsHistory: true
drop: [period-length, period-kind, period-continuity]

rows:
  counts:
    fields:
      - { id: CC020, name: Distinct lookup values, like: distinctCount, equals: distinct(LU001) }
  detail:
    name: Lookup value (DD)
    fields:
      - { id: LU001, name: Specialty code, max: 20, threshold: 100, sample: "S{100 + floor((number - 1) / 2)}" }
      - id: LU002
        name: What the code means
        max: 128
        threshold: 100
        sample: "{pick(['PEDIATRICS', 'CARDIOLOGY', 'DERMATOLOGY', 'FAMILY PRACTICE', 'GENERAL SURGERY', 'ONCOLOGY', 'RADIOLOGY'], floor((number - 1) / 2))}"
      - { id: LU003, name: Further detail, max: 128, threshold: 0 }
      - id: LU004
        name: Field that uses the code
        codes: { MC032: Service provider specialty, MC212: Billing provider specialty }
        threshold: 100
        sample: "{number % 2 == 1 ? 'MC032' : 'MC212'}"
      - { id: LU005, like: rowSubmitter }
