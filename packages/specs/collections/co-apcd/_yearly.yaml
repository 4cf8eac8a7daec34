# What the three yearly files share.
include: [_common]
format: { workbook: true }
notes:
  - A-5, A-6 and A-7 ask for Excel, while section 4.0, File Format, makes every file pipe-delimited text. We accept the text, or a workbook whose first sheet has the same rows.
  - A-5 asks for amounts with two written decimals, and for "O" where there is none. We read that as zero, accept a bare 0, and use the same form in all three yearly files.
types:
  money: { point: optional, sign: minus, pattern: "0|-?[0-9]*\\.[0-9]{2}", shape: "both written, as in 200.00, unless it is 0", required: true }
fileName:
  pattern: "{mode}_{payer}_{month}{type}v{version}.{extension}"
  fields:
    - { id: extension, name: Extension, codes: { txt: Text, xlsx: Workbook }, required: true, sample: txt }
change:
  HD003: { unset: [max] }
  TR003: { unset: [max] }
shared:
  restated:
    id: year-restated
    title: A year differs from an earlier file
    category: warning
    needs: this payer's earlier yearly files
    message: The figures for a year differ from those sent for it before.
    fix: Correct them, or send CIVHC an explanation.
sample:
  period: 2017-01-01..2019-12-31
  submitter: "0999"
  let: { reportYear: "year(period.start) + number % (year(period.end) - year(period.start) + 1)" }
