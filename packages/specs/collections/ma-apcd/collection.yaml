title: Massachusetts all-payer claims (dental)
agency: Center for Health Information and Analysis
timeZone: America/New_York
kind: payer
guide:
  title: The Massachusetts All-Payer Claims Database Dental Claim File Submission Guide
  edition: Version 5.0, February 2016
  undefined:
    - The character encoding and the line end. We take ASCII and any usual line end.
    - The file's name, and whether it is compressed or encrypted.
    - The day on which a month's file is due, and any extension or penalty.
    - Registration, test files, variances and acknowledgements.
    - Which procedures need a quadrant (DC048).
    - How the enrollment type (DC067) changes edits and thresholds.
    - The layouts of versions 2.1, 3.0 and 4.0. While such a version was valid, we read it with this layout.
    - The layouts of the seven other file types, which have guides of their own. For the three to which claims link, we take a list of their ids.
calendar:
  - every: month
    fileTypes: [dental]
    due: { monthsAfter: 1 }
    fromGuide: false
    ruling: '"The MA APCD Monthly Dental Claims File" asks for a file each month but names no day. We use the last day of the next month.'
workflow:
  notes:
    - A file holds one month, and the month chosen at upload must be the one in its header.
    - Claims are checked against your members, providers and products once you have sent those lists for the month.
    - Send every paid claim, even one paid at zero, with any denied lines. Leave out claims that were denied in full.
    - Corrections go in a later file, as a new version of the line (DC005A) with its line type (DC059). A claim voided after it was reported goes in the next file.
    - You need the agency's approval to link versions of a claim through the former claim number (DC060).
    - If you use denial reasons of your own, send their table separately.
    - A carrier and its administrator both submit, and each gives the other's organization ID in DC025.
    - Report Massachusetts residents, and members of Massachusetts employer groups or contracts wherever they live.
registration:
  submitterCode: { pattern: "[0-9]{1,6}", shape: "the organization ID that the agency assigned, of up to 6 digits" }
  questions:
    - id: delegated
      label: Do you share these claims with a benefit administrator, or administer them for a carrier?
      type: yes-no
      hint: If not, the threshold for the other party's organization ID (DC025) does not apply to you.
    - id: massHealth
      label: Do you submit as MassHealth?
      type: yes-no
      hint: Only MassHealth may use payment arrangement 09.
