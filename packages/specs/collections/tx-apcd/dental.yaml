include: [_common]
fileType: dental
title: Dental claims
noun: [claim line, claim lines]
provisional: The dental layout was not available. Only the name, encoding, header, trailer and record count are checked, and that each row is as wide as the column names.
recognise: "^HD(\\|[^|]*){3}\\|DC\\|"

types:
  fileType: { codes: { DC: Dental claims } }

rows:
  detail:
    name: Claim line
    open: true
    anyHeadings: true
    fields:
      - { id: column1, name: First column, note: Probably the submitter code., type: unread, sample: "{submitter}" }
      - { id: column2, name: Second column, note: Probably the payor code., type: unread, sample: "{submitter}" }

edits:
  - id: columns
    title: Column names, lengths and formats
    needs: the dental layout
    message: A column does not fit the dental layout.
    source: 1.8.1 Data Files
