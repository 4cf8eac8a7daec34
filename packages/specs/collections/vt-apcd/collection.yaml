title: Vermont all-payer claims (VHCURES)
agency: Green Mountain Care Board
timeZone: America/New_York
kind: payer
guide:
  title: "Data Submission Guide: Vermont Health Care Uniform Reporting & Evaluation System (VHCURES)"
  edition: Version 2.1, February 2016
  undefined:
    - The character encoding and the line end. We take ASCII and any usual line end.
    - Which claim lines are institutional, professional or inpatient. We tell them apart by the type of bill (MC036).
    - The form of a valid Social Security number. We take any nine digits.
    - How a value is prepared for hashing. No salt, change of case or test value is given, so we hash it as written.
    - The quality edits that follow the thresholds. There are said to be over 500, and none is published.
    - The X12, NUBC and NCPDP code lists, which the guide names without printing.
    - The form of a variance request, and how long a variance lasts.
    - How long a submitter has to resend a failed file, and any extension or penalty.
package:
  forms: [zip]
  zipExtension: .ZIP
  hash: { algorithm: sha512, variant: hashed }
  ruling: >-
    "Setting Up for Secure Transfers" has nine identifiers hashed on the submitter's own machine, and the file then zipped
    and named. An empty identifier stays empty, or its threshold would mean nothing. An upload with a clear identifier is refused.
calendar:
  - { every: month, when: attributes.members >= 2000, due: { monthsAfter: 1 } }
  - { every: quarter, when: attributes.members >= 500 && attributes.members < 2000, due: { monthsAfter: 1 } }
  - { every: year, yearStartsIn: 4, when: attributes.members >= 200 && attributes.members < 500, due: { monthsAfter: 1 } }
workflow:
  explanations: true
  reregisterBy: 12-31
  notes:
    - A plan with fewer than 200 members registers but sends no files. A plan with 200 to 1,999 may file more often than it must.
    - Register again each year by 31 December, and whenever your contacts change.
    - Report members who live in Vermont, including claims that a subcontractor handles, unless it reports them itself.
    - A file may hold several months, but only whole ones. Each month passes or fails alone, and only a failed month is sent again.
    - Leave out claims that were denied in full. Send every line of a claim that was denied in part.
    - Say whether a file is a test or for production when you upload it. If you have nothing for a period, declare that instead.
    - Give a reason when you resend a period that the state has already extracted.
    - If a field cannot reach its threshold, ask for a variance. It expires, and must then be justified again.
    - When staff hold a file over doubtful results, resend it or explain them. A failure notice gives the date by which to resend.
    - Send a table of definitions for any specialty, procedure or diagnosis codes of your own.
    - Medicare supplement policies have not been reported since April 2015.
registration:
  submitterCode: { pattern: "VT[CGT][0-9A-Z]{3,5}", shape: "VTC, VTG or VTT, then 3 to 5 capital letters or digits" }
  questions:
    - { id: address, label: Company address, type: text, hint: List each one if there are several. }
    - { id: members, label: Number of covered members, type: number, hint: "This decides whether you file monthly, quarterly, yearly or not at all." }
    - { id: adjustments, label: How you report adjusted claims, type: text, hint: "For example, as new versions of a line, or as a reversal and a new claim." }
  contactTopics: [Eligibility, Medical claims, Pharmacy claims, Compliance]
