include: [_key, _columns, _split]
fileType: p05a
title: Balance sheet of the unrestricted fund (P05A)
format: { length: 2400 }
recognise: "^.{40}[0 ]{5}[5E].{2304}[0 ]{7}42[0{]"
change: { page: { codes: [5], sample: "000005" }, namePage: { codes: [P05A] } }
rows:
  report:
    fields:
      - repeat: [5, 10, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135,
          155, 160, 165, 190, 195, 200, 205, 215, 220, 225, 230, 240, 245, 250, 255, 260, 270, 275, 405, 410, 415, 420]
        fields: balanceSheet
