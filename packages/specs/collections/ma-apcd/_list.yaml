# A list of the ids to which dental claims must link. It stands in for a file type whose own guide we do not have.
version: "5.0"
provisional: This file type has a guide of its own, which was not available. In its place, send the ids to which the dental guide links, under a row of their element ids. Other columns may stay, and are neither checked nor loaded.
format: { kind: delimited, delimiter: "*", columns: by-name }
order: names <detail>*
pass: { summary: Any error fails the file., fromGuide: false }
rows:
  names: { name: Element ids, headingsOf: detail }
  detail: { open: true }
sample: { period: 2024-03-01..2024-03-31, submitter: 99001 }
