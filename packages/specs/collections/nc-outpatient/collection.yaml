title: North Carolina outpatient and ambulatory surgery research file
kind: release
guide:
  title: North Carolina Hospital Outpatient/Ambulatory Surgery Visit Data, Data Dictionary
  edition: FY 2017, standard research file
  undefined:
    - The file's form and name. It is read as CSV with a row of headings, in any order and case.
    - A pass rule, a schedule, and which values are required. Any error fails the file, and any value may be empty.
    - The months of the fiscal year. We take October to September, named for the year in which it ends.
    - The variable revchg8, which the list skips. It is accepted as an optional column.
    - The lookups of facilities, payer subclasses, discharge statuses and submission methods. Only type and length are checked.
    - How to give the age of a baby under 31 days old. Both age columns are left empty.
workflow:
  notes:
    - Whoever requests the file chooses one of diag1, fac and ptzip to be suppressed.
    - Variables beyond the standard file need the project manager's agreement.
    - The reason for the visit (admitdx) often repeats diag1, so suppressing diag1 alone may not hide the diagnosis.
    - The lookups of facilities, procedures, diagnoses, statuses and payer subclasses come as separate files.
