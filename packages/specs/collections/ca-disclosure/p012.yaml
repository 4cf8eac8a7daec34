include: [_key, _columns]
fileType: p012
title: Patient revenue (P012)
format: { length: 14210 }
recognise: "^.{40}[0 ]{4}1[2B].{13924}[0 ]{7}43[4D]"
change: { page: { codes: [12], sample: "000012" }, namePage: { codes: [P012] } }
notes:
  - The agency computes some of this page's columns.
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 83, 85, 95, 100, 115, 125, 135, 140, 145, 150,
          165, 175, 190, 220, 225, 240, 245, 265, 275, 280, 285, 290, 300, 305, 310, 315, 320, 325, 330, 335, 345, 350,
          355, 360, 380, 390, 400, 405, 410, 431, 432, 433, 434]
        fields: wideTable
