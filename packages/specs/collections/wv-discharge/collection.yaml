title: West Virginia hospital discharges
agency: West Virginia Health Care Authority
timeZone: America/New_York
kind: hospital
guide:
  title: West Virginia Hospital Data Submission System, Data Element Specifications Guide and Edit Check Definitions
  edition: January 2020 and August 2018
  undefined:
    - The file layout is in a companion guide that we lack. The envelope is plain X12 5010, and the place of each element is our reading.
    - The Medicare provider number, race and the two other physicians have no settled place in a 5010 837I.
    - The payer codes are in a separate document. Until an agency loads them, only their shape is checked.
    - The guides name the national billing code lists without printing them. Revenue codes are checked for shape until a list is loaded.
    - Edit 1003 refuses some discharge statuses for inpatients, but does not say which.
    - Outpatient records, which are complete below 5% with fatal errors, have no edits of their own in the Edit Check Definitions. This collection takes inpatient bills only.
    - No file name, packaging, deadline, penalty or registration is given.
calendar:
  - every: year
    due: { monthsAfter: 3 }
    fromGuide: false
    ruling: The guides speak of a reporting year and give no deadline. Three months after the year is our default.
workflow:
  correction: on-screen
  certification: true
  notes:
    - Every error must be corrected before a batch can be submitted to the master database.
    - Warnings must be reviewed. Where the data is right, they may be left.
    - A record with too many ancillary or room lines (E158, E160) must be deleted from the batch.
    - Send separate records for a mother and her newborn.
    - Hospitals that are exempt from present-on-admission reporting are encouraged to report it anyway.
    - The state keeps the patient's city, but does not show it on screen or in reports.
registration:
  questions:
    - id: providerNumbers
      label: Medicare provider numbers of the hospital and its units
      type: text
      pattern: "[0-9A-Z]{6}([ ,]+[0-9A-Z]{6})*"
      hint: Six characters each, separated by commas. Include psychiatric, rehabilitation and swing-bed units.
    - id: facilityNpis
      label: Billing NPIs of the hospital and its units
      type: text
      pattern: "[0-9]{10}([ ,]+[0-9]{10})*"
      hint: Ten digits each, separated by commas.
    - { id: hasNicu, label: "Does the hospital have a neonatal intensive care unit?", type: yes-no }
