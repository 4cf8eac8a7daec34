include: [_key, _columns, _split]
fileType: p18a
title: Trial balance of other centers, lines 5 to 200 (P18A)
format: { length: 6210 }
recognise: "^.{40}[0 ]{4}1[8H].{5944}[0 ]{7}20[0{]"
change: { page: { codes: [18], sample: "000018" }, namePage: { codes: [P18A] } }
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 25, 30, 40, 45, 50, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 145, 155, 160, 165, 170,
          175, 195, 200]
        fields: trialBalance
