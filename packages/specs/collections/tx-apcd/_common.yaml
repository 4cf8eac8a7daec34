# What all five files share. Each spec adds the fields of `detail`, and its own code as the type `fileType`.
version: "1.09"
provisional: The official layout, the Texas edition of the APCD Common Data Layout, was not available. Columns and lengths come from third-party test scripts of mid-2022. Code lists, required elements and thresholds are not checked.
format: { kind: delimited, delimiter: "|", quotes: none, encoding: utf-8, lineEnds: crlf, forbid: [quotes, padding, blank-lines, open-last-line] }
order: header names <detail>* trailer
pass:
  summary: A fault in the encoding, the structure, the record count or the file's name fails the file. A bad value in a record is reported, and does not fail it.
  fromGuide: false
  fields: reported
  edits: reported
notes:
  - The errata show deleted and new wording together. We follow section 1.2, Summary of Changes, so provider files are PV, a version has no v, text is UTF-8 and months are CCYYMM.
  - Section 1.8.1, Data Files, bans leading and trailing zeros in numbers. That cannot hold for 100 or for codes, so we refuse only leading zeros in counts and amounts.
  - Section 1.8.1 bans spaces in numbers and says nothing of them around text, where they are a warning.
  - Section 1.8.1 gives each record one CR LF. We ask for it after the trailer too, and for nothing after that.
  - Section 1.8.1 leaves the form of amounts to the layout. The scripts write whole numbers, which we read as cents.
  - Section 1.8.1 bans only quotation marks around a value, so an apostrophe in a name is sound. Lengths count characters, and a byte order mark is allowed.

types:
  text: { rules: { padding: { category: warning } } }
  integer: { leadingZeros: false }
  money: { leadingZeros: false, sign: minus }
  idNumber: { pattern: "[0-9A-Za-z]+", shape: "letters and digits, without spaces or punctuation" }
  likelyDate:
    type: date
    max: 8
    rules: { format: { category: warning } }
    ruling: Only the length is known. A value that is no date as CCYYMMDD is a warning.
  submitterCode: { name: Submitter code, max: 8, equals: CDLHD002 }
  payorCode: { name: Payor code, max: 8, equals: CDLHD003 }
  control: { category: fatal, required: true }
  controlMonth: { like: control, type: date, format: YYYYMM }
  mode: { name: Test or production, like: control, codes: { T: Test, P: Production }, means: file.mode }

fileName:
  pattern: "{mode}_{submitterCode}_{payorCode}_{firstMonth}_{lastMonth}_{type}_{version}.txt"
  fields:
    - { id: mode, like: mode, equals: CDLHD008 }
    - { id: submitterCode, like: [submitterCode, control], means: file.submitter }
    - { id: payorCode, like: [payorCode, control] }
    - { id: firstMonth, name: First month, like: controlMonth, equals: CDLHD006, means: file.periodStart }
    - { id: lastMonth, name: Last month, like: controlMonth, equals: CDLHD007, means: file.periodEnd, ruling: "Section 1.7 makes files monthly, but the example in 1.8.1 spans three months. A range is allowed." }
    - { id: type, name: File type, like: [fileType, control] }
    - { id: version, name: Version, note: "01 for the first sending, then one more each time.", like: control, pattern: "0[1-9]|[1-9][0-9]", shape: "two digits from 01 to 99, without a v", means: file.version, sample: "01" }

rows:
  header:
    name: Header
    match: HD
    fields:
      - { id: CDLHD001, name: Record type, like: control, codes: { HD: Header } }
      - { id: CDLHD002, like: [submitterCode, control], equals: submitter, means: file.submitter }
      - { id: CDLHD003, name: Payor code, max: 8, category: fatal, sample: "{submitter}" }
      - { id: CDLHD004, name: Submitter's name, sample: EXAMPLE PRAIRIE HEALTH PLAN }
      - { id: CDLHD005, name: File type, like: [fileType, control] }
      - { id: CDLHD006, name: First month, like: controlMonth, equals: period.start, means: file.periodStart }
      - { id: CDLHD007, name: Last month, like: controlMonth, equals: period.end, means: file.periodEnd }
      - { id: CDLHD008, like: mode }
      - { id: CDLHD009, name: Comments }
  names: { name: Column names, headingsOf: detail }
  detail: {}
  trailer:
    name: Trailer
    match: TR
    fields:
      - { id: CDLTR001, name: Record type, like: control, codes: { TR: Trailer } }
      - { id: CDLTR002, like: [submitterCode, control] }
      - { id: CDLTR003, like: payorCode, category: fatal }
      - { id: CDLTR004, name: Submitter's name, sample: EXAMPLE PRAIRIE HEALTH PLAN }
      - { id: CDLTR005, name: File type, like: [fileType, control] }
      - { id: CDLTR006, name: Extraction date, type: date, means: file.created, sample: "{today}" }
      - { id: CDLTR007, name: Control total, type: money, ruling: "Section 1.8.1 asks for control totals, and this is probably the sum paid. No source says so, so it is optional and is not compared." }
      - { id: CDLTR008, name: Record count, like: control, type: integer, equals: count(), ruling: "Section 1.8.1 leaves out the header and trailer, and is silent on the column names. We count data rows only." }

edits:
  - id: period-order
    title: The period ends before it begins
    category: fatal
    field: CDLHD007
    require: CDLHD006 <= CDLHD007
    message: The header's last month, {text(CDLHD007)}, is before its first month, {text(CDLHD006)}.
    fix: Correct whichever month is wrong.
    example: { CDLHD007: "{addMonths(period.start, -1)}" }
  - id: name-used-before
    title: The file's name was used before
    category: fatal
    needs: the names of this submitter's earlier files
    message: A file of this name was already received.
    fix: Give the file the next version number.
    source: 1.8.1 Data Files
  - id: layout-rules
    title: Required elements, code lists and thresholds
    needs: the Texas edition of the APCD Common Data Layout
    message: A value breaks a rule of the Common Data Layout.
    source: 1.7 Data File Formats and Requirements

sample:
  period: 2023-03-01..2023-03-31
  submitter: "9990001"
  let:
    contract: 10000000 + number
    paid: period.start + random(0, period.end - period.start)
