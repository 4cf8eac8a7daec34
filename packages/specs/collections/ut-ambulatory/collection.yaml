title: Utah ambulatory surgeries
agency: Utah Department of Health, Office of Health Care Statistics
timeZone: America/Denver
kind: hospital
guide:
  title: Utah Ambulatory Surgical Submittal Manual
  edition: Version III, November 2009
  undefined:
    - What fails a file. The manual has items to correct and items to verify. We make these errors and warnings, and any error fails the file.
    - The file's name.
    - The lists of facilities, payers and medical licenses, and of the diagnoses that Medicare does not expect as principal.
    - What makes a Social Security number valid. We ask for 9 digits.
    - How procedures are written under coding method 3 (DSM-III-R).
    - The terms of an exemption, extension or waiver. The contents list a page for them, which was not available to us.
package:
  ruling: Section 4 takes a plain or zipped file, on disk or by secure upload. We take PGP too.
calendar:
  - every: quarter
    due: { dates: [05-15, 08-15, 11-15, 02-15] }
workflow:
  correction: on-screen
  correctionDays: [35]
  reviewDays: 35
  explanations: true
  forms: [{ name: Transmittal form }]
  notes:
    - Report surgeries in hospital outpatient departments and in surgery centers, freestanding or not, under rule R428-11.
    - Send one record for each surgical case, however many procedures or bills it has. The discharge date decides the quarter.
    - A case is reported if any of its procedures, principal or not, is a listed surgery done in an operating or procedure room. Include the other procedures done with it.
    - Leave out unscheduled emergency surgery, such as that billed under revenue codes 450 to 459.
    - The transmittal form gives the number of records, the number of patients, the record length and any block size. For a zipped file, add the program and its version.
    - Correct or verify each item on the list of edits within 35 days of receiving it.
    - The chief executive and the contact then get a profile of the quarter, and have 35 days to correct it. This cannot be extended, and silence allows the data to be released.
    - The agency works out age, county and other items before release, and leaves out cases with discharge status 30.
    - A company with several sites gives each its own sub-ID.
registration:
  questions:
    - { id: needsControlNumber, label: "Do you need the patient control number to find a record?", type: yes-no, hint: "If so, every record must have one." }
    - id: principalExceptions
      label: Unusual principal diagnoses that are right for your facility
      type: text
      required: false
      pattern: "[0-9EV]{3,5}( [0-9EV]{3,5})*"
      hint: ICD-9-CM codes without their points, with a space between them. You will not be asked to verify these.
  contactTopics: [Data reporting, Chief executive]
