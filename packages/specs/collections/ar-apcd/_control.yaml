# What all eight file types share: the physical format, the control rows, the file name and the pass rule.
include: [_types]
version: 7.0.2019

notes:
  - "File Formatting Requirements bans pipes in data, then allows them inside double quotes. A quoted value that holds a pipe is accepted. Apostrophes are ordinary data."
  - "Layout Column Definitions mentions a dollar sign, but no example row has one. Amounts are written without it. A length of 10,2 is ten digits, up to two of them after the point."
  - "File Formatting Requirements wants ID numbers without spaces or punctuation, but Appendix O has claim and prescription numbers with hyphens. The rule is applied to numeric fields, tax IDs, NPIs and drug codes, and not to IDs that Exhibit A types as free text."
  - "File Guidelines prints an empty value as | |. It means nothing at all between the pipes."
  - "Pass/Fail Criteria could mean that one bad value fails a file, which would leave thresholds no purpose. A bad value is an error that counts against its field's threshold. A file that meets a threshold exactly passes, and a bad value in a 0% field never fails it."
  - "A threshold printed as <1% sets no minimum. One printed as >1% is read as 1%."
  - "Columns follow the order of Exhibit A's tables, which is not always the order of their numbers (Frequently Asked Questions, 59)."
  - "File Formatting Requirements allows nothing but whole rows that end in CR LF. That rules out empty lines and an end-of-file mark after the trailer."
  - "A file with no data keeps its DH row (Coverage Period Requirements)."
  - "This version applies from 30 June 2019 (Revision History, 2), to earlier periods too."

format:
  kind: delimited
  delimiter: "|"
  quotes: around-delimiter
  encoding: ascii
  lineEnds: crlf
  forbid: [bom, open-last-line, blank-lines, eof-mark, padding, quotes]

order: headerHeadings header countHeadings counts detailHeadings <detail>* trailerHeadings trailer

pass:
  summary: >-
    A fault in the file's structure or control rows fails it. Each field must then be present and valid on at least its
    threshold's share of the rows that it applies to; one field short fails the file. So does a system default date, or a
    required field that holds nothing but Unknown, Other or Not applicable.
  fromGuide: true

types:
  fileKind: { name: Type of file, required: true }
  abbreviation:
    name: File type abbreviation
    required: true
    ruling: Control Count Records Layout gives a length of 3, but lists LU and SP. The listed values apply.
  distinctCount:
    type: integer
    max: 25
    emptyAs: 0
    ruling: The guide does not say whether an empty value counts as distinct. It is not counted. An empty count is read as 0, as in Appendix O. A wrong count fails the file, since each is 100% required.
  partNumber:
    type: integer
    max: 2
    least: 1
    leadingZeros: true
    required: true
    ruling: Exhibit A shows both 1 and 01. Either is accepted.

rows:
  headerHeadings: { name: Header headings (HH), match: HH, headingsOf: header }
  header:
    name: Header (HD)
    match: HD
    fields:
      - { id: HH, like: prefix }
      - { id: HD001, name: Submitter code, pattern: "[A-Za-z0-9]{5,6}", shape: 5 or 6 letters and digits, required: true, equals: submitter, means: file.submitter }
      - { id: HD002, like: planId, category: reported }
      - { id: HD003, like: fileKind }
      - { id: HD004, name: First day of the period, type: date, required: true, means: file.periodStart }
      - { id: HD005, name: Last day of the period, type: date, required: true, means: file.periodEnd }
      - { id: HD006, name: Record count, type: integer, max: 10, required: true, equals: count(), note: DD rows only. }
      - { id: HD007, name: Number of parts, like: partNumber, means: file.parts }
      - { id: HD008, name: Number of this part, like: partNumber, means: file.part }
      - { id: HD009, name: Guide version, codes: [7.0.2019], required: true }
      - { id: HD010, name: Test or production, codes: { PROD: Production, TEST: Test, SUPL: Extra file that the agency asked for }, required: true, means: file.mode }
  countHeadings: { name: Control count headings (CH), match: CH, headingsOf: counts }
  counts:
    name: Control counts (CD)
    match: CD
    fields:
      - { id: CH, like: prefix }
      - { id: CC001, name: Submitter code, max: 6, required: true, equals: HD001 }
      - { id: CC002, like: abbreviation }
      - { id: CC003, name: Length of the period, codes: { M: Month, Q: Quarter, Y: Year, O: Other }, required: true }
  detailHeadings: { name: Detail headings (DH), match: DH, headingsOf: detail }
  detail:
    match: DD
    fields:
      - { id: DH, like: prefix }
  trailerHeadings: { name: Trailer headings (TH), match: TH, headingsOf: trailer }
  trailer:
    name: Trailer (TD)
    match: TD
    fields:
      - { id: TH, like: prefix }
      - { id: TR001, name: Submitter code, max: 6, required: true, equals: HD001 }
      - { id: TR002, name: National plan ID, type: integer, max: 30, category: reported, note: The same as HD002. }
      - { id: TR003, name: Type of file, length: 2, required: true, equals: HD003 }
      - { id: TR004, name: First day of the period, type: date, required: true, equals: HD004 }
      - { id: TR005, name: Last day of the period, type: date, required: true, equals: HD005 }
      - { id: TR006, name: Date the file was made, type: date, required: true, means: file.created }
      - { id: TR007, name: Date the file was sent, type: date, required: true }

fileName:
  pattern: "ARAPCD_{entityCode}_{mode}_{submissionDate}_{coverageMonth}_{fileNo}_{fileCount}_{abbreviation}.dat"
  fields:
    - { id: entityCode, name: Submitter code, pattern: "[A-Za-z0-9]{5,6}", shape: 5 or 6 letters and digits, required: true, equals: HD001, means: file.submitter }
    - { id: mode, name: Test or production, codes: [PROD, TEST, SUPL], required: true, means: file.mode }
    - { id: submissionDate, name: Date the file was made, type: date, format: YYYYMMDD, required: true, means: file.created }
    - { id: coverageMonth, name: Last month of the period, type: date, format: YYYYMM, required: true, means: file.periodEnd }
    - { id: fileNo, name: Part number, type: integer, length: 2, least: 1, leadingZeros: true, required: true, equals: HD008, means: file.part }
    - { id: fileCount, name: Number of parts, type: integer, length: 2, least: 1, leadingZeros: true, required: true, equals: HD007, means: file.parts }
    - { id: abbreviation, name: File type, required: true }

# These dates must agree with the header's, whose checks cover them.
change:
  TR004: { unset: [checks] }
  TR005: { unset: [checks] }
  coverageMonth: { unset: [checks] }

let:
  periodMonths: (year(HD005) - year(HD004)) * 12 + month(HD005) - month(HD004) + 1
  periodKind: "periodMonths == 1 ? 'M' : periodMonths == 3 && month(HD004) % 3 == 1 ? 'Q' : periodMonths == 12 && month(HD004) == 1 ? 'Y' : 'O'"
  # Whether the file may reach back before the period that it is sent for. Some file types widen this.
  holdsHistory: CC003 == 'O'

edits:
  - id: period-start
    title: Period does not start on the first of a month
    field: HD004
    require: day(HD004) == 1
    message: The period starts on {HD004}, which is not the first of a month.
    fix: Give the first day of the period in HD004 and TR004, not the date of the first transaction.
    source: Header Records Layout
    example: { HD004: "{period.start + 1}" }
  - id: period-end
    title: Period does not end on the last day of a month
    field: HD005
    require: HD005 == endOfMonth(HD005)
    message: The period ends on {HD005}, which is not the last day of a month.
    fix: Give the last day of the period in HD005 and TR005, not the date of the last transaction.
    source: Header Records Layout
    example: { HD005: "{period.end - 1}" }
  - id: period-order
    title: Period ends before it starts
    field: HD005
    require: HD004 <= HD005
    message: The period ends on {HD005}, before it starts on {HD004}.
    fix: Correct HD004 or HD005, and the same date in the trailer.
    source: Coverage Period Requirements
    example: { HD004: "{period.end + 1}" }
  - id: period-length
    title: Period is not a month, quarter or year
    field: HD005
    when: HD004 <= HD005 && !holdsHistory
    require: periodKind != 'O' || (periodMonths == 9 && month(HD004) == 1)
    message: The period from {HD004} to {HD005} is not one month, one calendar quarter or one calendar year.
    fix: Send a file for each month, quarter or year. For a full replacement or another span agreed with the agency, put O in CC003.
    source: Coverage Period Requirements
    ruling: The guide limits a file to one calendar year, yet asks for longer full replacements, provider files and audit returns, and for a January to September catch-up. These are accepted, as is any span marked O in CC003.
    example: { HD004: "{addMonths(period.start, -13)}", CC003: Q }
  - id: period-kind
    title: Length of the period does not match its dates
    category: warning
    field: CC003
    when: valid(CC003) && !holdsHistory && periodKind != 'O'
    require: CC003 == periodKind || HD007 > 1
    message: CC003 is {CC003}, but the period from {HD004} to {HD005} calls for {periodKind}.
    fix: Use M for a month, Q for a quarter and Y for a year.
    example: { CC003: Y }
  - id: period-chosen
    title: File is for another period
    field: HD005
    when: HD004 <= HD005
    require: between(HD005, period.start, period.end) && (HD004 >= period.start || holdsHistory)
    message: The header covers {HD004} to {HD005}, but the file was sent for {period.start} to {period.end}.
    fix: Choose the period that the file covers, or send the file for this period.
    source: Submission Grouping Options
    ruling: A quarter may arrive as three monthly files, so the header's period need only lie within the one chosen.
    example: { HD004: "{addMonths(period.start, 12)}", HD005: "{endOfMonth(addMonths(period.end, 12))}" }
  - id: part-number
    title: Part number above the number of parts
    field: HD008
    require: HD008 <= HD007
    message: The header calls this part {HD008} of {HD007}.
    fix: Put the number of parts in HD007 and this part's number in HD008. The file name has them the other way round.
    source: Header Records Layout
    example: { HD008: 2 }
  - id: trailer-plan-id
    title: Header and trailer give different plan IDs
    field: TR002
    require: text(TR002) == text(HD002)
    message: The national plan ID in the trailer differs from the one in the header.
    fix: Leave both HD002 and TR002 empty.
    source: Trailer Records Layout
    example: { TR002: 432 }
  - id: name-month
    title: File name gives another month than the header
    field: coverageMonth
    require: >-
      year(coverageMonth) == year(HD005) && (month(coverageMonth) == month(HD005)
      || (HD007 > 1 && month(coverageMonth) == floor((month(HD005) + 2) / 3) * 3))
    message: The file name has {text(coverageMonth)}, but the header's period ends on {HD005}.
    fix: Put the year and month of the period's last day in the name.
    source: File Naming Convention
    ruling: Submission Grouping Options names the monthly parts of a quarter after the quarter's last month in some examples, and after their own month in others. Either is accepted.
    example: { coverageMonth: "{addMonths(period.start, -1)}" }
  - id: name-mode
    title: File name and header disagree on test or production
    field: mode
    when: valid(mode) && valid(HD010)
    require: mode == HD010.substring(0, 4)
    message: The file name says {mode}, but the header says {HD010}.
    fix: Use the same word in the name and in HD010.
    source: Submission Process, step 6
    example: { mode: SUPL }
  - id: period-continuity
    title: Gap or overlap between periods
    category: warning
    needs: this submitter's earlier batches
    history: { kind: periods }
    example: { $otherPeriod: 2 }
    message: Each period must start on the day after the last one ended.
    fix: Send a file for the missing period, with only its control rows if it has no data.
    source: Coverage Period Requirements
  - id: parts-complete
    title: Part of the delivery is missing
    needs: the other parts of this delivery
    message: A delivery is complete only when every numbered part has arrived.
    fix: Send the remaining parts.
    source: File Naming Convention

sample:
  period: 2020-07-01..2020-09-30
  submitter: 58317
  let:
    monthsCovered: months(period.start, period.end + 1)
    startMonth: month(period.start)
  control:
    HD004: "{period.start}"
    HD005: "{period.end}"
    HD007: 1
    HD008: 1
    CC003: "{monthsCovered == 1 ? 'M' : monthsCovered == 3 && startMonth % 3 == 1 ? 'Q' : monthsCovered == 12 && startMonth == 1 ? 'Y' : 'O'}"
    TR006: "{today}"
    TR007: "{today}"
