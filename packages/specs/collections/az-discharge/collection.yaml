title: Arizona hospital discharge data
agency: Arizona Department of Health Services
timeZone: America/Phoenix
kind: hospital
guide:
  title: Arizona Hospital Discharge Data Reporting Specifications Manual
  edition: For discharges from 1 July 2019
  undefined:
    - What ends a record. CR LF, LF and CR are all read.
    - Which records make up the data universes A1 to A8, and whether audits share an allowance. Each audit is measured alone, against the records it applies to.
    - The records against which thresholds C8, C11, C12, C15 and C16 are measured.
    - Page C-25.2, with the discharge status codes after 81, was not available to us.
    - Which diagnoses call for an external cause and a place (H10, H11), which DRGs are for infants (J3), and which revenue categories are pharmacy (C10) or room and board (L10).
    - MS-DRG versions after 30 September 2020, and APR-DRG versions after 34.
    - How the visit qualifier shows a split bill that began at a satellite emergency department. Either S or the satellite's digit passes.
    - The months that are open for testing. Sections A and H disagree, so only February and August are closed.
    - The lists of facility ids, cities by ZIP code, case mix groups and provider licenses, which are kept elsewhere.
package:
  forms: [plain]
  ruling: Section B asks for a text file whose name ends in .txt, and mentions no compression.
calendar:
  - every: half-year
    fileTypes: [inpatient]
    due: { dates: [02-15, 08-15] }
  - every: half-year
    fileTypes: [emergency]
    when: attributes.hasEmergencyDepartment
    due: { dates: [02-15, 08-15] }
workflow:
  closedTestMonths: [2, 8]
  correction: resend
  correctionDays: [21, 7]
  certification: true
  explanations: true
  forms:
    - { name: Contact form, fileName: "{submitter}_contact_{year}{half}.pdf" }
    - { name: Attestation of completeness and accuracy, fileName: "{submitter}_attest_{year}{half}.pdf" }
  lateSteps: [Warning letter, Referral to enforcement]
  notes:
    - The discharge date decides the half-year. Reporting opens on 1 July and 1 January, and closes at the end of business on the due date.
    - A submission is the inpatient file, the emergency file where there is an emergency department, and both forms. The forms are sent once a period.
    - The chief executive, or someone they name, signs the attestation. Whoever prepares the files fills in the contact form.
    - A satellite emergency department sends an emergency file of its own.
    - An emergency visit that ends in admission is one inpatient record if it is billed once. If it is billed separately it is a record in each file, both marked S.
    - Each person who sends files has their own sign-in. Tell the department at once if you cannot send, or may be late.
    - Testing is voluntary. A file without _TEST in its name is an official submission.
    - A failed file is replaced whole, within 21 days of the first notice and 7 days of the second. A third failure is referred to enforcement.
    - If a flagged record is true as it stands, explain it to the department and leave it unchanged. This holds for fatal audits too.
    - A civil penalty can reach $300 for each violation on each day. A hospital may ask for a hearing, and then for informal dispute resolution.
registration:
  submitterCode: { pattern: "[A-Z0-9]{1,10}", shape: "the Arizona facility id (AZFACID): up to 10 capitals and digits, such as MED1234" }
  questions:
    - id: licenseType
      label: Which type of hospital license do you hold?
      type: choice
      options: [Short-term acute care, Psychiatric, Rehabilitation, Long term, Other]
      hint: Give the license of the whole hospital, not of a unit. Psychiatric, rehabilitation and long term hospitals need not report APR-DRGs.
    - { id: hasEmergencyDepartment, label: Do you have an emergency department?, type: yes-no }
    - { id: typeB, label: Is it a Type B emergency department?, type: yes-no, hint: Only Type B departments may report visit levels G0380 to G0384. Answer no if you have none. }
    - { id: traumaCenter, label: Are you a designated trauma center?, type: yes-no }
    - { id: satellites, label: Satellite emergency departments, type: text, required: false, hint: Give the facility id and one-digit identifier of each. }
    - { id: vendor, label: Vendor that prepares your files, type: text, required: false }
  contactTopics: [Data reporting, Attestation]
