title: Colorado All-Payer Claims Database
agency: Center for Improving Value in Health Care (CIVHC)
timeZone: America/Denver
kind: payer
guide:
  title: Colorado All-Payer Claims Database Data Submission Guide
  edition: Version 11, 6 November 2019
  undefined:
    - The specialty crosswalk (SC) has a code for file names and no layout, so it has no spec.
    - No share is given for the three elements marked TH (AM018 to AM020).
    - Inpatient, outpatient, professional, Medicare, Medicaid and employer-based are used without a definition.
    - The Medicaid aid categories are not published. CIVHC supplies them on request.
    - No codes are given for tooth numbers, quadrants and surfaces.
    - No element uses table B.1.P, Record Status Code.
    - The wording of the column names is not given.
    - Further range edits are left to be agreed with payers.
    - Nothing is said of compression, encryption, extensions or penalties.
package:
  uniqueNames: true
  ruling: Section 4.2, File Naming Convention, refuses a name that was received before. No packaging is asked for, so zip and PGP are optional.
calendar:
  - every: month
    fileTypes: [enrollment, medical, pharmacy, provider]
    due: { monthsAfter: 2, day: 1 }
    ruling: Section 6.0, Dates for Data Submission, says 30 days after the month, and its table the first day of the second month after. We follow the table.
  - every: year
    covers: 3
    fileTypes: [apm, apm-control, drug-rebate]
    due: { dates: [09-30] }
    ruling: The timelines in A-5, A-6 and A-7 end two periods on 1 December and 1 January. Their text asks for whole calendar years, so we read 31 December.
workflow:
  testFirst: true
  forms:
    - { name: Monthly totals of covered Colorado residents for the historical years }
    - { name: List of the payer's own provider specialty codes }
  notes:
    - A new payer sends one test month, then whole past years, then the current year so far. CIVHC names the periods.
    - Files go by SFTP or web upload. The guide asks for the yearly files by SFTP, as Excel workbooks.
    - CIVHC assigns the payer code and the payer name.
    - A file that is sent again takes the next version number in its name.
    - CIVHC may grant a payer an override for an element that its systems cannot supply.
    - The code OTH for coverage type (ME029) or market category (ME030) needs CIVHC's approval first.
    - Where two yearly files give different figures for the same year, the payer explains why.
    - A health plan answers for its subcontractors' files, and sees that they use its member numbers.
    - Report Colorado residents and their covered dependents, and every student on a Colorado college's plan.
    - Send a claim for each month in which it was paid, adjusted or otherwise changed. A claim returned for correction can wait until it is paid.
    - Show an adjustment by the next version number, or by a new claim number with the original one in MC004A.
    - Stand-alone dental carriers give CIVHC a contact, and are then told how to begin.
registration:
  submitterCode: { pattern: "[0-9A-Z]{4}", shape: 4 digits or capital letters }
  questions:
    - { id: payerName, label: Payer name as assigned by CIVHC, type: text, required: false, hint: Leave this empty if you have none yet. }
    - { id: coveredLives, label: Colorado residents covered, type: number, hint: Give the average over 12 months. }
    - { id: dentalOnly, label: Are you a stand-alone dental carrier?, type: yes-no }
    - { id: subcontractors, label: Subcontractors who send files for you, type: text, required: false, hint: Such as a pharmacy benefit manager. }
  documents:
    - A data dictionary that maps your system's elements to the guide's
    - How your extracts are made, and what they leave out
    - How you counted covered lives, and the result
