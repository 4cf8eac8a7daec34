title: New Mexico workers' compensation inpatient bills
agency: New Mexico Workers' Compensation Administration
timeZone: America/Denver
kind: payer
guide:
  title: Inpatient Data Collection Guide
  edition: Effective June 2017
  undefined:
    - What ends a record, and the file's name and packaging.
    - When each conditional field must be filled. A blank passes.
    - Error codes for faults that Table E leaves out, such as a bad date or a missing insurer name. They carry ids of ours.
    - The full list of discharge status codes, which breaks off in Table B.
    - The width of the trailer's count, which Table C gives as both 3 and 5.
    - The element numbers of the acknowledgement in Table D.
    - The provider partner form (E9) and the process diagram, which were not available to us.
workflow:
  acceptance: record
  notes:
    - Report each paid bill for a stay of more than 24 hours, once it has a claim number. It is due within 90 days of payment, and on the 92nd day at the latest.
    - There are no reporting periods. Files may be sent daily, weekly or monthly, and each holds one insurer's bills.
    - Each bill is accepted or rejected alone. A fault in the header, the trailer or the sender rejects them all.
    - A stay is known by the worker's SSN and the admission date. It has one original bill (111, 121 or 851), which goes first.
    - Additions (115, 125 or 855) add charges to the original of the same kind. A replacement (117, 127 or 857) takes the place of all earlier charges, and only further replacements may follow it.
    - A test file, marked T in its header, is checked and then discarded.
acknowledgement:
  dateFormat: MMDDYYYY
  accepted: TA
  rejected: TR
  errorCodes: { width: 4, pattern: "[0-9]{1,2}", otherwise: "0", most: 99 }
  header:
    - { at: 1, text: HIP }
    - { at: 5, width: 9, field: senderFein }
    - { at: 16, width: 8, fact: date }
    - { at: 26, width: 8, field: sent }
    - { at: 36, width: 1, field: mode }
    - { at: 39, text: AK1 }
  record:
    - { at: 1, text: INP }
    - { at: 5, width: 9, fact: sequence }
    - { at: 16, width: 6, fact: time }
    - { at: 24, width: 9, field: insurerFein }
    - { at: 35, width: 25, field: claimNumber }
    - { at: 62, width: 2, fact: status }
    - { at: 66, width: 2, fact: errorCount }
    - { at: 70, fact: errorCodes }
  trailer:
    - { at: 1, text: TRP }
    - { at: 4, width: 9, fact: records }
  ruling: >-
    Table D numbers no elements, so each error is written as its Table E code, or as 0000 if it has none. An error of the
    header or trailer is listed on every bill. The gaps between fields are spaces, and the trailer's count fills bytes 4 to 12.
registration:
  submitterCode: { pattern: "[0-9]{9}", shape: "the sender's federal employer identification number (FEIN): 9 digits" }
  questions:
    - { id: address, label: Sender's address, type: text }
    - { id: insurers, label: Insurers that you report for, type: text, hint: Give the name and FEIN of each. }
    - { id: method, label: How will you report?, type: choice, options: [Upload text files, Enter bills on screen] }
    - { id: frequency, label: How often will you report?, type: choice, options: [Daily, Weekly, Monthly] }
  contactTopics: [Inpatient data]
  documents: [Inpatient Data Provider Partner form (E9)]
