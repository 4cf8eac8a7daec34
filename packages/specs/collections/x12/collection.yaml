title: X12 837 claims, envelope and loops only
kind: standard
guide:
  title: ASC X12N Health Care Claim, Institutional (005010X223) and Professional (005010X222)
  edition: "5010"
  undefined:
    - These specs belong to no agency, so they have no file name, calendar or edits.
    - The implementation guides are licensed and were not at hand. The loop grammar follows their commonly known structure, and is generous with REF and DTP qualifiers.
