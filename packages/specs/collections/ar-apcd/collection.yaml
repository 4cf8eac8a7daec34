title: Arkansas All-Payer Claims Database
agency: Arkansas Center for Health Improvement, for the Arkansas Insurance Department
timeZone: America/Chicago
kind: payer

guide:
  title: Arkansas Healthcare Transparency Initiative, Arkansas APCD Data Submission Guide
  edition: 7.0.2019, with the technical change of 15 August 2020
  undefined:
    - The full schedule. It is in Appendix A of Arkansas Insurance Department Rule 100.
    - The method for hashing ME998. The agency gives it to each submitter during onboarding.
    - Which dates are system defaults. Only 1900-01-01 and earlier are named.
    - Whether an empty value counts towards a distinct count.
    - The columns of the supplemental payment file after SP001, and its control counts after CC003.
    - The numbers and rules of custom versioning approaches.
    - The agency's reference tables and the custom codes that it has admitted to them.
    - A language code for English.
    - The limits behind the data integrity audit's range and context issues.
    - Penalties for late or missing files.

package:
  forms: [signed-zip]
  maxMegabytes: 300
  keys: { minBits: 2048, allowDsa: true }
  encryptedReport: true
  ruling: >-
    Submission Process and Exhibit B: the encrypted file may end in .gpg or .pgp. The zip always holds that file and its
    detached signature, whatever file count the name gives. The 300 MB limit is for the web portal.

calendar:
  - every: quarter
    fileTypes: [enrollment, medical, pharmacy, dental, provider]
    due: { monthsAfter: 3 }
    ruling: >-
      Submission Schedule: a quarter is due by the end of the next. One example there has April to June due on 31 March
      of the same year; we read it as October to December, due on the next 31 March.
  - every: quarter
    fileTypes: [supplemental]
    when: attributes.entityType == 'Arkansas Medicaid'
    due: { monthsAfter: 3 }
    fromGuide: false

workflow:
  testFirst: true
  correction: resend
  acceptance: file
  exemption: {}
  retention: { files: failed, hours: 720 }
  reregisterBy: 03-31
  notes:
    - Insurers, third-party administrators and pharmacy benefits managers report once they cover 2,000 people, counted across their NAIC group. Self-funded ERISA plans may report if they wish.
    - Register each NAIC company code, and register again every year. Registration comes before any file, exception or exemption. Sign-in details follow within two working days.
    - A newcomer registers between 1 January and 31 March, tests by 30 June, sends three years of history by 30 September, and sends January to September by 31 December.
    - History and catch-up files hold final paid claims only. Quarterly files also hold adjustments. Denied claims are not wanted.
    - Exchange public keys before testing. Each side has an RSA key for encryption and a DSA key for signing, both of 2,048 bits or more.
    - Testing starts with a readiness file of up to 100 rows, then a full month of each file type. Every test file must pass before production opens.
    - Name a versioning approach for each type of claim before testing. Leave the versioning fields that it does not use empty, and ask for an exception for each.
    - Periods follow one another with no gap or overlap. For a period with no data, send the seven control rows alone. Provider files are excused from this.
    - Split a package of more than 300 MB into numbered parts, or ask for approval to use SFTP. The delivery is complete when every part is in.
    - A file that still fails after exceptions is deleted. The guide sets no time for this, so it is kept for 30 days while an exception can be decided. Correct it and send it again whole. Tell the agency if you resend before its report arrives.
    - A file that has passed can still fail later, when its member and subscriber IDs are compared with earlier files.
    - An exception covers a field or a whole file type that you cannot supply. Ask online; it counts once approved in writing, and lapses with this version of the guide.
    - An exemption covers a deadline or the duty to report. It goes to the Arkansas Insurance Department, and outlasts versions of the guide.
    - Enrollment files hold only the members who joined, changed or left. Each provider file replaces all earlier ones and lists every provider since 1 January 2013.
    - Send one lookup file with your first medical claims, and again when it changes, if MC032 or MC212 holds specialty codes of your own.
    - Pharmacy benefits manager files are optional, and need an enrollment file too. Only Arkansas Medicaid sends supplemental payments.
    - If you replace all your data each quarter, you may leave off old years, but only whole calendar years and only in the June submission.
    - After loading, the agency may send back doubtful claims in a data integrity audit file. Return every line of the claims that you can correct before the next quarterly due date.
    - The agency may add your custom codes to its reference tables on request.
    - Material changes to the guide are published by December and apply from the next March.

registration:
  submitterCode:
    pattern: "[A-Za-z0-9]{5,6}"
    shape: 5 or 6 letters and digits. An insurer uses its NAIC company code, with a letter added for each source system if it has several
  questions:
    - id: entityType
      label: What kind of organization are you?
      type: choice
      options: [Insurer, Third-party administrator, Pharmacy benefits manager, Arkansas Medicaid, Other government plan, Self-funded employer, Other]
    - { id: naicGroup, label: NAIC group code, type: text, required: false, hint: The limit of 2000 covered people is counted across the group. }
    - { id: coveredLives, label: Arkansas residents covered in the last calendar year, type: number }
    - { id: linesOfBusiness, label: Lines of business, type: choices, options: [Medical, Pharmacy, Dental], required: false, hint: A file type that you cannot supply still needs an exception. }
    - { id: medicalVersioning, label: Versioning approach for medical claims, type: number, required: false, hint: "1 to 8 from Exhibit C, or the number that the agency gave you. It goes in MC706." }
    - { id: pharmacyVersioning, label: Versioning approach for pharmacy claims, type: number, required: false, hint: It goes in PC706 or PB706. }
    - { id: dentalVersioning, label: Versioning approach for dental claims, type: number, required: false, hint: It goes in DC706. }
  documents:
    - Data dictionary that maps your fields to the guide's
    - Description of how the extracts are made
    - Overview of how you process claims
