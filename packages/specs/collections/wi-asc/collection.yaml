title: Wisconsin ambulatory surgery centers
agency: Wisconsin Hospital Association Information Center
timeZone: America/Chicago
kind: hospital
guide:
  title: WHAIC Ambulatory Surgery Center Technical Document & Tips to Create a File
  edition: undated, with a sample from the fourth quarter of 2024
  undefined:
    - The guide has no edit codes, so the rule ids are ours.
    - Its appendices (facilities, payers, filing indicators, marital status, languages) are in another manual. Until an agency loads these lists, only the shape of a code is checked.
    - It does not say how a UCID is made. This spec checks the file after names have been turned into UCIDs.
    - The surgical range has exceptions that it does not list, and some T codes need an external cause, but it does not say which.
    - It does not say which edit the 90-day rule lifts.
    - It gives the race sub-categories no place in the file.
    - Its sample file is not valid X12, and sends a bill type that its own table refuses.
package: { maxMegabytes: 100 }
calendar:
  - every: quarter
    due:
      - { name: data, needs: file, daysAfter: 45 }
      - { name: edits fixed, daysAfter: 59 }
      - { name: affirmation, needs: acceptance, daysAfter: 90 }
    ruling: Timelines for Data Submission gives the 45 days. The other two dates, and the 17 days of an extension, are counted from the guide's calendar for the third quarter of 2023.
workflow:
  correction: on-screen
  resendIfFailed: true
  certification: true
  certifyWithoutErrors: true
  lateSteps: [Non-compliance letter to the Department of Administration, Penalties and forfeitures]
  extension: { maxDays: 17 }
  retention: { files: all, hours: 72 }
  notes:
    - Report every surgery, including self-pay, charity and workers' compensation cases, in the quarter of its principal procedure.
    - Monthly files are encouraged.
    - A file with a format failure is rejected whole. Other errors are fixed on screen before the batch is marked complete.
    - A batch that is marked complete is read-only until it is reopened.
    - Replacement, corrected and void claims are not accepted.
    - With exclude_duplicates anywhere in its name, a file is not rejected for repeated control numbers. The earlier record stands.
    - The address serves only to find the census block group. The state keeps the ZIP code.
    - Test and production files go to separate sites, so ISA15 is not used.
    - The quarter ends with validation reports, which the center reviews and affirms.
    - A center answers for its vendor's files.
    - A center that sends 837I or 837R files follows the hospital manual instead.
registration:
  submitterCode: { pattern: "[24][0-9]{2}", shape: "the 3-digit facility id, in the 200s or 400s" }
  questions:
    - { id: usesVendor, label: "Does a vendor prepare and send your files?", type: yes-no }
  contactTopics: [Primary contact, Secondary contact]
  documents: ["Trading partner agreement, signed and notarized by the center and its vendor, if it uses one"]
