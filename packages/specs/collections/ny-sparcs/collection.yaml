title: New York SPARCS stays and visits
agency: New York State Department of Health
timeZone: America/New_York
kind: hospital
guide:
  title: SPARCS X12-837 Input Data Specifications, Versions 4050R and 5010R
  edition: 2011, with race and ethnicity revised in January 2014
  undefined:
    - We lack the appendices. Patient status, expected reimbursement, payment typology, race, ethnicity, revenue codes and license numbers are checked for shape until the agency loads their lists.
    - The tables of ZIP codes by county, payer numbers, Medicaid rate codes and ICD edit flags are in those appendices too. Their edits are listed as not run.
    - The tables of dates and hours are missing. A date must be on the calendar, and an hour from 00 to 23.
    - The codes for heart attacks, newborns, injuries and places of injury are given in ICD-9-CM only, so their edits do not apply to ICD-10-CM codes.
    - The pages for the payer's entity type and name, and for Other Diagnosis Code, are listed but absent.
    - Nothing defines positions 12 to 14 of the inpatient note, or 5 to 7 of the outpatient note. They are ignored.
    - No edit codes, error rate, file name or packaging is given, and nothing ties a file to one reporting month.
calendar:
  - every: month
    due:
      - { name: first, daysAfter: 60, share: 95 }
      - { name: final, daysAfter: 180, share: 100 }
workflow:
  acceptance: record
  lateSteps:
    - Statement of deficiencies
    - Fine or Medicaid rate penalty
  notes:
    - Send inpatient and outpatient claims in separate files, with one facility to a file.
    - Report each service under the place where it was given, even if several facilities have one owner.
    - ISA15 marks a file as a test (T) or as production (P). Both are checked and reported on, but only production claims are kept.
    - Claims are accepted or rejected one by one. A file without its facility identifier is rejected whole.
    - To correct an accepted claim, send it again whole with transaction type 7. To withdraw it, use type 8.
    - Set BHT02 to 18 when you resend a transmission that was cut off. Set ISA14 to 1 to ask for a TA1 acknowledgment.
    - Names are not collected. Mask them before sending.
    - A monthly compliance report and a yearly reconciliation count each facility's inpatient, surgery, emergency and clinic claims.
registration:
  submitterCode: { pattern: "[0-9]{3}", shape: the 3-digit SPARCS collector code }
  questions:
    - id: facilityIds
      label: SPARCS identifiers of the facilities that you send for
      type: text
      pattern: "[0-9]{5}([ ,]+[0-9]{5})*"
      hint: Five digits each, separated by commas.
