# What all seven files share. Each spec adds the fields of `detail`, and its own code as the type `fileType`.
version: "11"
format: { kind: delimited, delimiter: "|", quotes: none, encoding: [ascii, latin-1], lineEnds: crlf, forbid: [padding, quotes] }
order: (names header | header names) <detail>* trailer
structure: { row.headings: { category: warning } }
pass:
  summary: Any error fails the file. A required element needs a value unless CIVHC has granted the payer an override.
  fromGuide: false
notes:
  - Section 3.0, Data Quality Requirements, says that missing values and wrong totals may reject a file. We fail a file on any error. What the guide words as "should", or does not state, is a warning.
  - Section 4.0, File Format, puts the column names first, and section 1.1.1 also asks for a header. We expect the names and then the header, and accept the two swapped. Names other than the element ids are a warning.
  - Section 4.0 says that text is never put in quotation marks, and that any found count as data. Around a name or an address they are a warning.
  - Exhibit A prints no positions and its ids are out of order. Columns follow the order of its tables.
  - Section 5.0, Data Element Types, calls char a fixed length, but several listed values are shorter than their element. Every length is read as the most allowed.
  - Section 4.0, File Format, bans padding with zeros. We apply that to counts and to the monthly files' amounts, not to codes, tax ids or months.

codeLists:
  products:
    12: PPO
    13: Point of service
    15: Indemnity
    16: Medicare Advantage HMO (Part C)
    17: Dental maintenance organization
    DN: Dental
    HM: HMO
    MA: Medicare Part A
    MB: Medicare Part B
    MC: Medicaid
    MD: Medicare Part D
    MP: Medicare primary
    QM: Qualified Medicare beneficiary
    TV: Title V
    99: Other
    SP: Medigap
    CP: Medicaid CHIP
    MS: Medicaid fee for service
    MM: Medicaid managed care
    CS: Commercial supplement
  provinces: { AB: Alberta, BC: British Columbia, MB: Manitoba, NB: New Brunswick, NL: Newfoundland and Labrador, NS: Nova Scotia, NT: Northwest Territories, NU: Nunavut, ON: Ontario, PE: Prince Edward Island, QC: Quebec, SK: Saskatchewan, YT: Yukon }
  entities: { F: Facility, G: Provider group, I: Independent practice association, P: Practitioner }

types:
  integer: { leadingZeros: false }
  words: { rules: { characters: { category: warning } } }
  idNumber: { pattern: "[0-9A-Za-z]+", shape: "letters and digits, without spaces or punctuation" }
  payerCode: { name: Payer code, max: 4, required: true, means: file.submitter }
  headersPayerCode:
    like: payerCode
    sample: "{submitter}"
    checks:
      - id: header
        title: Payer code differs from the header's
        when: valid(HD002) && HD002 == orElse(submitter, HD002)
        require: value == HD002
        message: The payer code is {value} here, but {HD002} in the header.
        fix: Use the code that CIVHC assigned in both places.
        example: ZZZZ
  payerName:
    name: Payer name
    like: words
    required: true
    sample: EXAMPLE PEAKS HEALTH PLAN
    checks:
      - id: header
        title: Payer name differs from the header's
        when: valid(HD003)
        require: value.substring(0, 30).trim() == HD003.substring(0, 30).trim()
        message: The payer name is {value} here, but {HD003} in the header.
        fix: Use the name that CIVHC assigned in both places.
        ruling: Exhibit A allows 75 characters in a header and 30 in a monthly file's rows, so only the first 30 are compared.
        example: ANOTHER PLAN
  product: { name: Insurance type, codes: products, required: true, means: coverage.product }
  year: { type: digits, length: 4, required: true }
  state: { max: 2, codeSet: state, codes: provinces, sample: CO }
  npi: { codeSet: npi }
  taxId:
    type: digits
    checks:
      - { id: digits, title: Tax id is not 9 digits, category: warning, require: size(value) == 9, message: "{name} has {size(value)} digits, and a tax id has 9.", fix: Check whether a zero was lost from the front., example: "1234567" }
  dea:
    like: idNumber
    checks:
      - { id: shape, title: Unusual DEA number, category: warning, require: "value.matches(r'^[A-Z][A-Z9][0-9]{7}')", message: "{name} {value} does not begin with 2 letters and 7 digits.", fix: Check the number or leave it empty., example: "12345" }
  licence:
    note: The state's two letters, then the number.
    pattern: "(AK|AL|AR|AS|AZ|CA|CO|CT|DC|DE|FL|GA|GU|HI|IA|ID|IL|IN|KS|KY|LA|MA|MD|ME|MI|MN|MO|MP|MS|MT|NC|ND|NE|NH|NJ|NM|NV|NY|OH|OK|OR|PA|PR|RI|SC|SD|TN|TX|UT|VA|VI|VT|WA|WI|WV|WY)[0-9A-Za-z]+"
    shape: "the state's 2 letters, then the number without punctuation"
  officeZip:
    pattern: "[0-9]{5}[0-9-]*|[A-Z][0-9][A-Z] ?[0-9][A-Z][0-9]"
    shape: at least 5 digits, or a Canadian postal code
    required: true
    checks:
      - { id: dash, title: ZIP code with a dash, category: warning, require: "!value.contains('-')", message: "{name} {value} has a dash.", fix: Write the digits alone., example: 80202-1234 }

fileName:
  pattern: "{mode}_{payer}_{month}{type}v{version}.txt"
  fields:
    - { id: mode, name: Test or production, codes: { TEST: Test, PROD: Production }, required: true, means: file.mode }
    - { id: payer, like: payerCode, equals: HD002 }
    - { id: month, name: Last month of the period, type: date, format: YYYYMM, required: true, equals: HD005, means: file.periodEnd }
    - { id: type, name: File type, like: fileType, length: 2, required: true }
    - { id: version, name: Version, note: "01 for the first sending, then one more each time.", type: digits, length: 2, pattern: "0[1-9]|[1-9][0-9]", shape: two digits from 01 to 99, required: true, means: file.version, sample: "01" }

rows:
  names: { name: Column names, headingsOf: detail }
  header:
    name: Header
    fields:
      - { id: HD001, name: Record type, note: "The file's own type, not HD.", like: fileType, required: true }
      - { id: HD002, like: payerCode, equals: submitter }
      - { id: HD003, name: Payer name, like: words, max: 75, required: true, means: payer.name, sample: EXAMPLE PEAKS HEALTH PLAN }
      - { id: HD004, name: First month, type: date, format: YYYYMM, required: true, equals: period.start, means: file.periodStart }
      - { id: HD005, name: Last month, type: date, format: YYYYMM, required: true, equals: period.end, means: file.periodEnd }
      - { id: HD006, name: Record count, note: "Leaves out the column names, the header and the trailer.", type: integer, max: 10, required: true, equals: count() }
  detail: {}
  trailer:
    name: Trailer
    fields:
      - { id: TR001, name: Record type, note: "The file's own type, not TR.", like: fileType, required: true }
      - { id: TR002, like: headersPayerCode }
      - { id: TR003, name: Payer name, like: words, max: 75, required: true, equals: HD003 }
      - { id: TR004, name: First month, type: date, format: YYYYMM, required: true, equals: HD004 }
      - { id: TR005, name: Last month, type: date, format: YYYYMM, required: true, equals: HD005 }
      - { id: TR006, name: Extraction date, type: date, required: true, means: file.created, sample: "{today}" }

edits:
  - id: period-order
    title: The period ends before it begins
    field: HD005
    require: HD004 <= HD005
    message: The header's last month, {text(HD005)}, is before its first month, {text(HD004)}.
    fix: Correct whichever month is wrong, in the trailer too.
    example: { HD005: "{addMonths(period.start, -1)}" }
  - id: name-used-before
    title: The file's name was used before
    needs: the names of this payer's earlier files
    message: A file of this name was already received.
    fix: Give the file the next version number.
    source: 4.2 File Naming Convention
