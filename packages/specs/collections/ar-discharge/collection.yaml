title: Arkansas hospital inpatient discharges
agency: Arkansas Department of Health
timeZone: America/Chicago
kind: hospital
guide:
  title: "Submittal guide, Appendix A: Data Dictionary"
  undefined:
    - Only Appendix A was available to us. The record formats of 20 CAR § 54-107 and the revenue codes of Appendix B were not.
    - The length and order of records, what ends them, the encoding, the file's name and its packaging. We take ASCII lines of up to 321 bytes, or 361 in the Y2K form.
    - The positions of the 29 other diagnoses, the present-on-admission flags, and the other procedures and their dates. Those bytes are not read.
    - Where the parts of a patient's name and of the addresses begin.
    - What fails a file. We fail it for any error, and make a warning of what the guide says "should" be so.
    - Discharge statuses below 41, the list of major diagnostic categories, and many of the marks that say whether a field is required, which are illegible in our copy.
    - The reporting period and its deadlines.
calendar:
  - every: quarter
    due: { daysAfter: 45 }
    fromGuide: false
    ruling: Appendix A gives no schedule. A quarter, due 45 days after it ends, is our default.
workflow:
  notes:
    - Run the edits yourself before you send the file.
    - The department acknowledges files and asks for corrections at the address and telephone number in the type 10 record. It refers to a discharge by its patient control number.
    - The hospital's name, data ID and NPI are checked against the department's records. Give the name as it is licensed.
    - A file uses one form of date throughout, either the 1450 form (MMDDYY) or the 1450Y2K form (CCYYMMDD).
registration:
  submitterCode: { pattern: "[A-Za-z]{4}", shape: "the hospital's data ID, of 4 letters" }
  contactTopics: [Corrections and acknowledgements]
