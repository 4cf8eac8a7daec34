include: [_key, _columns]
fileType: p006
title: Balance sheet of the restricted funds (P006)
format: { length: 1700 }
recognise: "^.{40}[0 ]{5}[6F].{1604}[0 ]{7}41[5E]"
change: { page: { codes: [6], sample: "000006" }, namePage: { codes: [P006] } }
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 30, 35, 40, 50, 55, 70, 75, 105, 110, 115, 120, 135, 145, 150, 165, 170, 205, 210, 215, 220, 225,
          235, 240, 250, 255, 270, 275, 405, 410, 415]
        fields: balanceSheet
