# The formats of Exhibit A's legend, and kinds of value that several file types share.
codeLists:
  yesNoUnknown: { 1: Yes, 2: No, 3: Unknown, 4: Other, 5: Not applicable }
  provinces: [AB, BC, MB, NB, NL, NS, NT, NU, ON, PE, QC, SK, YT]
  countriesBelow100: [4, 8, 10, 12, 16, 20, 24, 28, 31, 32, 36, 40, 44, 48, 50, 51, 52, 56, 60, 64, 68, 70, 72, 74, 76, 84, 86, 90, 92, 96]

types:
  date:
    format: YYYY-MM-DD
    checks:
      - id: default-date
        title: System default date
        category: fatal
        require: value > '1900-01-01'
        message: "{name} is {value}, which is a system default and not a real date. One such date fails the file."
        fix: Send the real date, or leave the field empty if you do not have it.
        source: Exhibit A, File Guidelines
        ruling: The guide lists no default dates. Data Categories for Submission treats birth dates of 1900-01-01 and earlier as such, and we do the same for every date.
        example: "{date(1900, 1, 1)}"
      - id: before-1910
        title: Date before 1910
        category: warning
        require: value >= '1910-01-01' || value <= '1900-01-01'
        message: "{name} is {value}. The agency reviews dates before 1910."
        fix: Check the year.
        source: Exhibit A, File Guidelines
        example: "{date(1909, 6, 1)}"
  integer: { leadingZeros: false }
  money: { point: required, scale: 2, precision: 10, sign: minus }

  # For required fields only: a file that holds nothing but these values fails.
  indicator: { codes: yesNoUnknown, unknown: [3, 4, 5] }
  named: { unknown: [UNKNOWN, Unknown, UNK, OTHER, Other, N/A, NA, NOT APPLICABLE, Not Applicable] }
  gender: { codes: { M: Male, F: Female, U: Unknown }, unknown: U }

  state: { length: 2, codeSet: state, codes: provinces, shape: "the two capital letters of a US state or territory, or of a Canadian province" }
  zip:
    type: digits
    length: 5
    codeSet: zip
    shape: a ZIP code of exactly 5 digits
    rules: { list: { category: warning } }
    ruling: The built-in ZIP list is not the Postal Service's own and has no dates, so a well-formed code that it lacks is a warning.
  country:
    type: digits
    max: 3
    codeSet: country-numeric
    codes: countriesBelow100
    shape: "an ISO numeric country code, such as 840 for the United States"
    ruling: Exhibit A calls this an unsigned integer, yet asks for three digits. Both 040 and 40 are accepted.
    sample: 840
  npi: { length: 10, codeSet: npi }
  taxId: { max: 15, pattern: "[A-Za-z0-9]+", shape: "letters and digits only, with no hyphen or space" }
  suffix:
    max: 10
    note: A generation such as JR or III, not a credential such as MD. Empty for an organization.
    checks:
      - id: credential
        title: A credential given as a suffix
        category: warning
        require: "!(value.upper() in ['MD', 'M.D.', 'DO', 'D.O.', 'DDS', 'DMD', 'DPM', 'PHD', 'RN', 'NP', 'APRN', 'PA', 'LCSW'])"
        message: "{name} is {value}, which is a credential."
        fix: Give only a suffix such as JR or III, or leave it empty.
        ruling: Exhibit A bars credentials here but lists no valid suffixes, so this is a warning.
        example: MD
  keptThreshold:
    ruling: Exhibit A describes this field as empty on some rows, yet prints a threshold for all rows. The printed figure applies; ask for an exception if you cannot meet it.

  prefix: { name: Row type, type: unread }
  rowId: { name: Row ID, type: integer, max: 15, threshold: 100, as: rowId, note: A number that no other row of the file has., sample: "{number}" }
  rowSubmitter:
    name: Submitter code
    max: 6
    threshold: 100
    sample: "{submitter}"
    checks:
      - id: equals
        title: Row is from another submitter
        category: threshold
        # A wrong header has its own finding, which every row would otherwise repeat.
        when: valid(HD001) && orElse(HD001 == submitter, true)
        require: value == HD001
        message: "{name} is {value} on this row, but {HD001} in the header."
        fix: Correct the code, or move the row to its own submitter's file.
        source: File Formatting Requirements
        example: OTHER
  planId:
    name: National plan ID
    type: integer
    max: 30
    note: Leave empty. CMS has not put these IDs into use.
    checks:
      - id: not-in-use
        title: National plan ID given
        category: warning
        require: empty(value)
        message: "{name} is filled in, but these IDs are not in use."
        fix: Leave the field empty.
        ruling: Exhibit A asks for no value here, but its own examples have one, so this is a warning.
        example: 432
  systemId: { name: System ID, type: integer, max: 1, threshold: 100, note: "0 at first. Add 1 each time the row's source system is replaced.", sample: 0 }
