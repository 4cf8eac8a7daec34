# What all 33 files share. Each sets its length, and its page in the key and in the name.
# Its `recognise` looks for the page number and its last line's number, since files can share a page.
version: "1992-12-01"
noun: [report, reports]
format: { kind: fixed, encoding: ebcdic, lineEnds: none }
order: <report>*
recordKey: facility
recordDate: yearEnd
pass: { summary: Any error fails the file. Data in a cell that the form does not use only warns., fromGuide: false }
notes:
  - A number may be in either style of Section C. COBOL fills with zeros and holds the sign in the last byte, and FORTRAN fills with spaces and puts a minus first. What was not reported is zeros or spaces.
  - Section C shows a negative number ending in I, but its bytes end in R. We follow the bytes, so I is plus 9 and R is minus 9.

types:
  whole: { type: integer, width: 10, sign: zoned, shape: &sign any sign in the last byte or as a leading minus, sample: "{random(0, 900000)}" }
  hundredths: { type: decimal, width: 10, sign: zoned, point: implied, scale: 2, shape: *sign, sample: "{random(500, 9000) / 100}" }
  optionalNumber: { type: integer, width: 10, sign: zoned, blank: ["0000000000", "000000000{", "0"] }
  lineNumber: { like: optionalNumber }
  unused: { like: optionalNumber, forbidden: true, rules: { forbidden: { category: warning } } }
  applies: { type: integer, width: 10, sign: zoned, codes: { 1: Applies, 0: Does not apply }, sample: "{random(0, 1)}" }
  yesNo: { like: optionalNumber, codes: { 1: "Yes", 2: "No" }, sample: "{random(1, 2)}" }
  date: { width: 8, least: 1900-01-01, most: 1999-12-31 }

fileName:
  pattern: "CH.H{cycle}.{namePage}.{style}A"
  fields:
    - { id: cycle, name: Cycle, required: true, codes: [R11, 11R, 12..18], sample: 16, ruling: "Section D writes the revised 11th year as 11R and Section E as R11. Both pass." }
    - { id: namePage, name: Page, required: true }
    - { id: style, name: Style of numbers, required: true, codes: { C: COBOL, F: FORTRAN }, sample: C }

rows:
  report:
    name: Hospital's record
    fields:
      - { id: facility, name: Facility number, width: 10, required: true, means: facility.id }
      - { id: yearEnd, name: End of the fiscal year, type: date, required: true }
      - { id: keyFiller1, name: First unused part of the key, type: empty, width: 2 }
      - { id: yearBegin, name: Start of the fiscal year, type: date, required: true }
      - { id: peerGroup, name: Peer group, type: integer, width: 2, sign: zoned, blank: ["00", "0{", "0"], forbidden: "yearEnd < '1987-06-30'", rules: { forbidden: { category: warning } }, note: Assigned by the agency from the 13th year on. }
      - { id: elapsedDays, name: Days in the fiscal year, like: optionalNumber, ruling: "Record Key gives nine digits in ten positions. We read all ten." }
      - { id: page, name: Page number, type: integer, width: 6, sign: zoned, required: true, ruling: "Section E prints it as plain digits. Either style of number passes too." }
      - { id: keyFiller2, name: Second unused part of the key, type: empty, width: 4 }

edits:
  - id: year-order
    title: Fiscal year ends before it starts
    field: yearBegin
    require: yearBegin <= yearEnd
    message: The fiscal year starts on {yearBegin}, after it ends on {yearEnd}.
    fix: Correct whichever date is wrong. In the key, the end comes first.
    example: { yearBegin: "{period.end + 1}" }
  - id: outside-cycle
    title: Fiscal year ends outside the cycle
    field: yearEnd
    require: between(yearEnd, period.start, period.end)
    message: The fiscal year ends on {yearEnd}, outside the cycle from {period.start} to {period.end}.
    fix: Correct the date, or choose the cycle that the tape is for.
    example: { yearEnd: "{period.end + 1}" }
  - id: other-format
    title: Year that this format does not cover
    category: warning
    field: yearEnd
    require: between(yearEnd, '1986-01-01', '1992-12-30')
    message: The fiscal year ends on {yearEnd}, but this format is for years that end from 1986 to 30 December 1992.
    fix: Check the date. Tapes for other years have other layouts.
    source: Section A
    example: { yearEnd: 19930630 }
  - id: elapsed-days
    title: Days do not match the fiscal year
    category: warning
    field: elapsedDays
    when: yearBegin <= yearEnd
    require: elapsedDays == yearEnd - yearBegin + 1
    message: The key gives {elapsedDays} days, but {yearBegin} to {yearEnd} is {yearEnd - yearBegin + 1}, counting both ends.
    fix: Check the days and both dates.
    example: { elapsedDays: "{12}" }
  - id: report-repeated
    title: Hospital and year appear twice
    field: facility
    when: valid(facility) && valid(yearEnd)
    unique: [facility, yearEnd]
    message: Facility {facility} has more than one record for the year that ends on {yearEnd}.
    fix: Keep one record for each hospital and report period.
    example: { $all: true, facility: 106900001, yearEnd: "{period.end}" }

sample:
  period: 1990-06-30..1991-06-29
  let:
    ends: min(endOfMonth(period.start + random(0, period.end - period.start)), period.end)
    begins: addMonths(ends + 1, -12)
  values: { facility: "{106900000 + number}", yearEnd: "{ends}", yearBegin: "{begins}", elapsedDays: "{ends - begins + 1}" }
