title: California inpatient discharges
agency: Office of Statewide Health Planning and Development
timeZone: America/Los_Angeles
kind: hospital
guide:
  title: "Format and File Specifications for Online Transmission: Inpatient Data"
  edition: Version 4.1, revised July 2019
  undefined:
    - Edit codes, and any tolerance for errors.
    - The length of a reporting period, its deadline, and which date puts a record in it.
    - Testing, corrections, extensions and penalties.
    - Which fields are required, apart from the facility number.
    - The lists of facility numbers, plan codes and language codes, which are in the California Inpatient Data Reporting Manual or kept by the agency.
    - The plan code for a patient with no coverage, and what fills a plan code of fewer than four digits.
package:
  forms: [plain]
  ruling: Additional Requirements asks for a .txt file, and the Summary of Changes withdraws zipped files.
calendar:
  - every: half-year
    due: { monthsAfter: 3 }
    fromGuide: false
    ruling: The guide sets no schedule. Half-years, due three months after they end, are a default for the agency to change.
workflow:
  correction: on-screen
  certification: true
  notes:
    - The guide does not describe corrections. Correcting on screen and certifying are defaults for the agency to change.
    - A file holds one facility and one reporting period.
registration:
  submitterCode: { pattern: "[0-9]{6}", shape: "the facility identification number: 6 digits" }
