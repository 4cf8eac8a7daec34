title: Utah emergency department encounters
agency: Utah Department of Health, Bureau of Emergency Medical Services
timeZone: America/Denver
kind: hospital
guide:
  title: Utah Hospital Emergency Department Patient Encounter Data Submittal Manual
  edition: April 2002
  undefined:
    - The 274-byte format, which is named but has no layout. Only 1128-byte records are read.
    - What ends a record. Any line end is read, and so are records that run together.
    - The file's name.
    - The bytes after 588 of a type 1 record and after 816 of a type 3 record. They are not read.
    - The codes for ethnicity, and the place of the other physician's identifier that Table 2 asks for.
    - The revenue codes that need units, and the lists of hospitals, payers and medical licenses.
    - How a newborn's birth date and diagnosis are tested, and how procedures are written under coding method 3 (DSM-III-R).
    - Acceptable rates of failed edits and of missing elements. The bureau may set them each year.
package:
  ruling: '"Data Transfer" describes tapes and disks sent by post. We take a plain, zipped or PGP file.'
calendar:
  - every: quarter
    due: { dates: [05-15, 08-15, 11-15, 02-15] }
    ruling: '"Data Submittal Schedule" says 45 days after the quarter, but three dates in Table 1 are 46. We follow the table.'
workflow:
  correction: on-screen
  correctionDays: [35]
  reviewDays: 35
  explanations: true
  forms: [{ name: Media label }]
  extension: { askDaysBefore: 14, maxDays: 30 }
  exemption: { askDaysBefore: 60, maxDays: 365 }
  notes:
    - Every licensed hospital reports each emergency department encounter, under rule R426-1-7(I). Send one set of records for each encounter, not for each bill.
    - An intermediary may send the file, but the hospital stays responsible for sending and correcting it.
    - The label gives your name, the date, the quarter's first and last days, the number of records, the number of different patients, a contact with a telephone number, and the order of several volumes.
    - A file is rejected whole if it breaks the format, if the label's counts are wrong, or if its data fails the edits.
    - Records that fail come back for correction or comment, within 35 days. Probable clinical errors are only flagged for review.
    - You get your yearly tabulations before they are published. After 35 days of silence they count as correct.
    - Ask for an extension at least ten working days before the deadline. Each further 30 days needs a new request.
    - An exemption or waiver lasts at most a year. Make one request for each data element. A hospital that charges no patient may ask to be exempt from all reporting.
    - A request states the relief, its dates, the facts, the reasons, the legal authority and an alternative. It may be granted with conditions.
    - The bureau deletes elements that it did not ask for, and replaces the names of hospitals and patients with codes.
registration:
  questions:
    - { id: contactJobTitle, label: Job title of the person responsible for reporting, type: text }
    - { id: intermediary, label: Intermediary that sends your files, type: text, required: false }
  contactTopics: [Data reporting, Corrections]
