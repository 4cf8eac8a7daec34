title: Pennsylvania inpatient and outpatient claims
agency: Pennsylvania Health Care Cost Containment Council
timeZone: America/New_York
kind: hospital
guide:
  title: Hospital and Ambulatory Service Facility Reporting Manual
  edition: With revisions to 21 June 2003
  undefined:
    - What fails a file. We fail it for any error.
    - Which fields are required. We require the dates, sex, principal diagnosis, facility, type of bill and control number.
    - The encoding, what ends a record, the file's name and its packaging. We take ASCII, with any line end or none.
    - Appendices A (facilities), C (revenue codes), D (payers), E (types of bill) and F (relationships) were not available to us. Those fields are checked for shape, and against a list where the Council has loaded one.
    - Appendix G, on claims of several pages, was not available to us.
    - The values of fields 21a and 21b, and the discharge statuses left to the state.
    - How corrections are matched to the claims that they correct.
    - Deadlines, registration, testing, extensions and penalties.
calendar:
  - every: quarter
    due: { daysAfter: 90 }
    fromGuide: false
    ruling: '"Header Record Manual" has a file cover a quarter, but gives no deadline. Ninety days is our default.'
workflow:
  notes:
    - Send inpatient and outpatient claims in separate files, one quarter to a file.
    - Mark the header O for an original, R for the same data sent again, or C for corrections.
    - If your unit has no facility number, write to the Council, which will assign one.
    - The Council assigns a payer's number, from its name, and the DRG, where you do not know them.
    - The Council gives at least 180 days' notice before it changes the method behind fields 21a and 21b.
registration:
  submitterCode: { pattern: "[0-9A-Za-z]{1,25}", shape: "the data source's identifier, which for a hospital is its Medicaid number" }
