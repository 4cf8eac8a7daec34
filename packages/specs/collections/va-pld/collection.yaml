title: Virginia patient level data
agency: Virginia Health Information
kind: release
guide:
  title: Virginia Health Information Data Directory
  edition: Public use file layout of 9 October 2013, and readmission layout of 12 May 2015
  undefined:
    - A pass rule and file names. Any error fails a file.
    - The encoding, and how fields are filled. We take ASCII, with text on the left and numbers on the right.
    - The full lists of admission sources and discharge statuses. The national UB-04 codes pass.
    - ICD-10 codes. The layouts and the condition flags are defined for ICD-9-CM alone.
    - Stays of more than 999 days, and procedures before admission. The days around a procedure may be negative.
    - The form of the readmission file's quarter indicator, and what ends its records.
    - The DBF form of the files and the database of support tables, neither of which is read.
workflow:
  notes:
    - A file holds one calendar quarter, by discharge date. Its readmission file follows a quarter later.
    - Duplicates are left out, and so are records with an error in the hospital number, the admission, discharge or birth date, the status, or the principal diagnosis or procedure.
    - Other bad values are replaced by the field's code for unknown, or by blanks.
    - Tables of DRGs, places, hospitals and payers come with each order. The hospital table gives the records that each sent and the number released.
    - A buyer signs a license, states a purpose and pays in advance. Anything published from the data must carry the license's statement of its source.
    - A licensee must not try to identify a patient. Customers of a commercial licensee may see only aggregates.
registration:
  questions:
    - { id: organisationKind, label: What kind of organization are you?, type: choice, options: [Nonprofit business, Other business, University, Government, Other] }
    - { id: purpose, label: Why do you want the data?, type: text }
    - { id: licence, label: Which license do you want?, type: choice, options: [Individual, Site, Commercial, Government redistribution] }
    - { id: reportsForSale, label: Reports that you will sell from the data, type: text, required: false, hint: Give their expected number and format. }
    - { id: filesForSale, label: Files that you will sell from the data, type: text, required: false, hint: Give their expected number and format. }
  documents: [Application for and Agreement to License Patient Level Data, Order form]
