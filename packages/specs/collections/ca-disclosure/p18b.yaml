include: [_key, _columns, _split]
fileType: p18b
title: Trial balance of other centers, lines 205 to 430 (P18B)
format: { length: 7970 }
recognise: "^.{40}[0 ]{4}1[8H].{7704}[0 ]{7}43[0{]"
change: { page: { codes: [18], sample: "000018" }, namePage: { codes: [P18B] } }
rows:
  report:
    fields:
      - repeat: [205, 215, 220, 225, 235, 240, 245, 250, 255, 260, 265, 270, 275, 280, 285, 295, 305, 310, 315, 320, 340, 345,
          355, 360, 365, 380, 385, 390, 395, 400, 405, 410, 415, 420, 425, 430]
        fields: trialBalance
