title: Massachusetts emergency department visits
agency: Center for Health Information and Analysis
timeZone: America/New_York
kind: hospital
guide:
  title: Outpatient Emergency Department Visit Data File Submission Guide
  edition: FY 2025, effective October 1, 2024
  undefined:
    - The character encoding. We take ASCII, UTF-8 or Latin-1.
    - Whether empty fields at the end of a record may be left off. We ask for them all.
    - The payer types, sources of payment and transferring facilities, whose lists the agency publishes apart from the guide.
    - Error type W, and the error type of several fields. We treat these as warnings.
    - What makes a Social Security number valid. We refuse the ranges that are never issued.
    - The format that the agency's FileSecure program writes.
    - Extensions, certification and the size of any penalty.
package:
  ruling: >-
    "Data Transmission Media Specifications" has the file compressed and encrypted by the agency's own program, whose format
    it does not describe. We take a plain, zipped or PGP file instead.
calendar:
  - every: quarter
    yearStartsIn: 10
    due:
      - { name: preliminary, needs: file, dates: [01-31, 04-30, 07-31, 10-31] }
      - { name: final, dates: [03-16, 06-14, 09-13, 12-14] }
    ruling: '"Submittal Schedule" gives both a number of days and dates. Where they differ, we follow the dates.'
workflow:
  notes:
    - Send one file for each hospital and quarter. A visit belongs to the quarter of its discharge date.
    - Report every registered visit, satellite facilities and triage-only visits included, unless it became an observation stay or an admission at your hospital.
    - The fiscal year starts on 1 October, so October to December 2024 is quarter 1 of 2025.
    - Arrange test files with your liaison at the agency, and end their names with _TEST.
    - A rejected file goes back to you, to be corrected and sent again.
    - Passing the edits does not mean that the agency accepts the data as accurate.
    - Penalties for not complying are set by 957 CMR 8.00.
registration:
  submitterCode: { pattern: "[1-9][0-9]{0,6}", shape: "the hospital's organization ID, of up to 7 digits with no leading zero" }
