include: [_control]
fileType: supplemental
title: Medicaid supplemental payments
noun: [payment, payments]
recognise: '^HD\|[^|]*\|[^|]*\|SP\|'

change:
  HD003: { codes: { SP: Supplemental payments } }
  CC002: { codes: [SP] }
  abbreviation: { codes: [SP] }

notes:
  - Only Arkansas Medicaid sends this file. Supplemental Payment Data defines SP001 and leaves the other columns and counts to be agreed. Further columns are accepted unchecked, if each row is as wide as its headings.

rows:
  counts: { open: true }
  detail:
    name: Payment (DD)
    open: true
    fields:
      - { id: SP001, like: rowSubmitter }

sample: { submitter: MCD991 }
