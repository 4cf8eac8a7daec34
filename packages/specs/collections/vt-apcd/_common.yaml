# What the three file types share: control rows, the file name, kinds of field and the hashed form.
version: "2.1"
format: { kind: delimited, delimiter: "*" }
order: header <detail>* trailer
notes:
  - >-
    "Setting Up for Secure Transfers" asks for a valid "data type". We read that as the file type in HD004 and TR004.
    A value of the wrong type in a record counts against its field's threshold.
  - >-
    "General File Specifications" judges each month alone. The file as a whole fails if any month does, and the report names the month.
pass:
  summary: >-
    One fault in the header, the trailer, a row's width or type, a Social Security number or a row's month rejects the file.
    After that, each field must reach its threshold in every month, with no margin or rounding.
  fields: reported

codeLists:
  provinces:
    { AB: Alberta, BC: British Columbia, MB: Manitoba, NB: New Brunswick, NL: Newfoundland and Labrador, NS: Nova Scotia,
      NT: Northwest Territories, NU: Nunavut, ON: Ontario, PE: Prince Edward Island, QC: Quebec, SK: Saskatchewan, YT: Yukon }
  gender: { F: Female, M: Male, U: Unknown }
  yesNo: { Y: "Yes", N: "No" }

types:
  month: { type: date, format: YYYYMM, required: true, category: fatal }
  planId: { name: National plan ID, type: empty, note: "Leave it empty: no such IDs have been issued." }
  submitterCode: { name: Submitter code, max: 8, pattern: "VT[CGT].+", shape: "a code that starts with VTC, VTG or VTT" }
  rowSubmitter:
    like: submitterCode
    threshold: 100
    sample: "{submitter}"
    checks:
      # A row that names the true sender is not blamed for a wrong header.
      - { id: equals, title: A row names another submitter, when: valid(HD002), require: "value == HD002 || orElse(value == submitter, false)", message: "{name} is {value}, but the header says {HD002}.", fix: Give the same one in every row., example: VTT999Z }
  rowType: { name: Record type, required: true, threshold: 100, category: fatal }
  group: { name: Group or policy number, threshold: 99.5, note: "The group's number, not the subscriber's. Write IND for an individual policy.", sample: "{group}" }
  suffix: { name: Member number within the contract, max: 20, threshold: 90, sample: "{isSubscriber ? 1 : random(2, 4, number)}" }
  relationship: { name: Relationship to the subscriber, threshold: 100, means: patient.relationship, sample: "{isSubscriber ? '18' : pick(['01', '19'], number)}" }
  birthDate: { name: Member's birth date, type: date, threshold: 99.5, means: patient.birthDate, sample: "{date(1950, 1, 1) + random(0, 18000, number)}" }
  city: { like: name, max: 30, sample: [SAMPLEVILLE, EXAMPLE FALLS, MOCKTON] }
  state: { length: 2, codes: provinces, codeSet: state, note: A US state or territory or a Canadian province., sample: VT }
  postalCode: { sample: ["05401{random(1000, 9999)}", "05602{random(1000, 9999)}", "05701{random(1000, 9999)}"] }
  memberPostalCode:
    like: postalCode
    name: Member's ZIP or postal code
    pattern: "[0-9]{5}|[0-9]{9}|[A-Za-z][0-9][A-Za-z][0-9][A-Za-z][0-9]"
    shape: 9 or 5 digits, or a Canadian postal code, with no dash or space
    threshold: 99.5
    means: patient.zip
    ruling: '"File Layout & Specifications" asks for ZIP+4. Five digits also pass.'
  # With a threshold of 50% or less, the shortfall is the fault, not any one empty value.
  seldom: { rules: { missing: { message: "Some rows may leave this empty, but too many do. Fill it in wherever it applies." } } }
  name:
    checks:
      - id: punctuation
        title: Punctuation in a name
        category: warning
        require: "!value.matches(r'[!-/:-@\\[-`{-~]')"
        message: "{name} has punctuation in it."
        fix: Take it out before the file is hashed. Spaces may stay.
        source: General File Specifications
        ruling: The rule is not among those that reject a file, so it is a warning. A space is not punctuation.
        example: "'"

  # The nine identifiers that are hashed. The hashed variant swaps what each is like.
  clearSsn:
    type: digits
    length: 9
    rules: { invalid: { category: fatal } }
    ruling: '"Setting Up for Secure Transfers" rejects a file for one badly formed number, whatever the threshold. We take nine digits or nothing.'
  subscriberSsn: { like: clearSsn, name: Subscriber's Social Security number, threshold: 0, hashed: true, means: subscriber.ssn, sample: "{ssn}" }
  memberSsn: { like: clearSsn, name: Member's Social Security number, threshold: 0, hashed: true, means: patient.ssn, sample: "{isSubscriber ? ssn : ''}" }
  contract: { name: Contract number, max: 80, threshold: 0, hashed: true, means: subscriber.id, sample: "{contract}" }
  lastName: { like: name, max: 60, threshold: 100, hashed: true, sample: "{family}" }
  firstName: { like: name, max: 35, threshold: 100, hashed: true }
  initial: { like: [name, seldom], max: 1, threshold: 50, hashed: true, sample: "{initial}" }

fileName:
  pattern: "{nameType}{nameSubmitter}_{nameMonth}{nameSequence}.TXT"
  fields:
    - { id: nameType, name: File type, codes: fileType, required: true, category: fatal }
    - { id: nameSubmitter, like: submitterCode, name: Submitter code, required: true, equals: HD002, category: fatal, means: file.submitter }
    - { id: nameMonth, like: month, name: Last month, equals: HD006, means: file.periodEnd }
    - id: nameSequence
      name: Sequence number
      type: digits
      min: 2
      max: 3
      required: true
      category: fatal
      sample: "01"
      ruling: >-
        The name is that of the hashed file; the extract may have any. We inferred its parts from the screens in
        "Upload Option 2: Manual Hashing & Uploading", which show sequence numbers of two and three digits.

rows:
  header:
    name: Header
    match: HD
    fields:
      - { id: HD001, name: Record type, codes: { HD: Header }, required: true, category: fatal }
      - { id: HD002, like: submitterCode, required: true, equals: submitter, category: fatal, means: file.submitter }
      - { id: HD003, like: planId }
      - { id: HD004, name: File type, codes: fileType, required: true, category: fatal }
      - { id: HD005, like: month, name: First month, equals: period.start, means: file.periodStart }
      - { id: HD006, like: month, name: Last month, equals: "date(year(period.end), month(period.end), 1)", rules: { equals: { message: "The header's last month is {value}, but the period chosen ends on {period.end}. Correct whichever is wrong." } }, means: file.periodEnd }
      - { id: HD007, name: Record count, type: integer, max: 10, required: true, equals: count(), category: fatal, note: The header and trailer are not counted. }
      - { id: HD008, name: Comments, max: 80, category: fatal, sample: INVENTED SAMPLE DATA }
  detail: {}
  trailer:
    name: Trailer
    match: TR
    fields:
      - { id: TR001, name: Record type, codes: { TR: Trailer }, required: true, category: fatal }
      - { id: TR002, like: submitterCode, required: true, equals: HD002, category: fatal }
      - { id: TR003, like: planId }
      - { id: TR004, name: File type, codes: fileType, required: true, category: fatal }
      - { id: TR005, like: month, name: First month, equals: HD005 }
      - { id: TR006, like: month, name: Last month, equals: HD006 }
      - { id: TR007, name: Date the file was made, type: date, category: fatal, means: file.created, sample: "{period.end + 10}" }

edits:
  - id: period-order
    title: The period ends before it starts
    field: HD006
    require: HD005 <= HD006
    message: The header's last month, {HD006}, is before its first month, {HD005}.
    fix: Put the earliest month in HD005 and the latest in HD006.
    source: General File Specifications
    example: { HD006: "{addMonths(period.start, -1)}" }
  - id: subscriber-id
    title: No subscriber identifier
    field: subscriber.id
    require: present(subscriber.ssn) || present(subscriber.id)
    message: The subscriber has neither a Social Security number nor a contract number.
    fix: Give at least one of the two.
    source: File Layout & Specifications
    ruling: Both fields have a threshold of 0%, yet each is demanded when the other is empty. We hold every row to that.
    example: { subscriber.ssn: "", subscriber.id: "" }
  - id: quality-edits
    title: The state's quality edits
    needs: the state's quality edits, which are not published
    message: A file that meets its thresholds is then screened for unlikely patterns in its data.
    source: Setting Up for Secure Transfers

variants:
  hashed:
    title: With identifiers hashed
    detect: '\*[0-9A-Fa-f]{128}\*'
    types:
      digest:
        pattern: "[0-9A-Fa-f]{128}"
        shape: a SHA-512 digest of 128 hexadecimal digits
        hideValue: true
        rules:
          invalid:
            category: fatal
            message: This identifier is not hashed, so the file may not be sent. Hash the original extract and send the result.
      subscriberSsn: { like: digest }
      memberSsn: { like: digest }
      contract: { like: digest, max: 128 }
      lastName: { like: digest, max: 128 }
      firstName: { like: digest, max: 128 }
      initial: { like: [digest, seldom], max: 128 }
    sample:
      let:
        ssn: padEnd(text(number), 128, 'a')
        contract: padEnd(text(number), 128, 'b')
        family: padEnd(text(random(1, 999, number)), 128, 'c')
        given: padEnd(text(random(1, 999, number)), 128, 'd')
        dependant: padEnd(text(random(1, 999, number)), 128, 'e')
        initial: padEnd(text(random(1, 26, number)), 128, 'f')

sample:
  period: 2024-03-01..2024-03-31
  submitter: VTC900A
  let:
    # Five records at a time go to each month, so that every month meets its thresholds alone.
    firstDay: addMonths(period.start, floor((number - 1) / 5) % (months(period.start, period.end) + 1))
    # A member's details follow from the record's number, so that the three files agree.
    isFemale: random(0, 1, number + 7) == 0
    isSubscriber: random(1, 5, number) <= 3
    group: pick(['G10010', 'G20020', 'G30030'], number)
    ssn: text(random(666010001, 666999999, number))
    contract: "'V' + text(100000000 + number)"
    family: pick(['SAMPLETON', 'EXAMPLEY', 'MOCKFORD', 'FICTIONER', 'MADEUPSON', 'DEMOWSKI'], number)
    given: pick(['ALEX', 'ROBIN', 'JORDAN', 'CASEY', 'MORGAN'], number)
    dependant: pick(['TAYLOR', 'JAMIE', 'QUINN', 'RILEY', 'AVERY'], number)
    initial: pick(['A', 'J', 'L', 'M', 'R'], number)
