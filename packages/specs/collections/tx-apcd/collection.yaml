title: Texas All-Payor Claims Database
agency: Center for Health Care Data
timeZone: America/Chicago
kind: payer
guide:
  title: Texas APCD Data Submission Guide Errata
  edition: For version 1.09 of 10 June 2022, corrected to 22 January 2023
  undefined:
    - Every layout, code list, required status and threshold is left to the Texas edition of the APCD Common Data Layout (CDL), which the errata do not reproduce.
    - Nothing is known of the dental layout, nor the ids of 29 enrollment columns, nor the names of the provider columns.
    - Control totals are asked for, but not described.
    - No pass rule, due date or packaging is given.
package:
  uniqueNames: true
  ruling: Section 1.8.1, Data Files, refuses a name that was received before. It describes no packaging, so zip and PGP are optional.
calendar:
  - every: month
    due: { monthsAfter: 2 }
    fromGuide: false
    ruling: Section 1.7, Data File Formats and Requirements, makes the files monthly and gives no due date. The end of the second month after is our default.
workflow:
  notes:
    - Registration assigns the submitter code and the payor code, which may be the same.
    - Claims belong to the month in which they were adjudicated, and members to each month in which they were enrolled.
    - A file that is sent again takes the next version number in its name.
    - A submitter may ask for an exception to an element's threshold.
registration:
  submitterCode: { pattern: "[0-9A-Za-z]{1,8}", shape: up to 8 digits or letters }
  questions:
    - { id: payorCodes, label: Payor codes that you send files for, type: text, required: false, hint: Leave this empty if you have none yet. }
