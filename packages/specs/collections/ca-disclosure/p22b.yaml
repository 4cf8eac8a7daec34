include: [_key, _columns, _split]
fileType: p22b
title: Payroll of other centers, lines 205 to 425 (P22B)
format: { length: 8890 }
recognise: "^.{40}[0 ]{4}2[2B].{8504}[0 ]{7}42[5E]"
change: { page: { codes: [22], sample: "000022" }, namePage: { codes: [P22B] } }
rows:
  report:
    fields:
      - repeat: [205, 215, 220, 225, 235, 240, 245, 250, 255, 260, 265, 270, 275, 280, 285, 295, 305, 310, 315, 320, 340, 345,
          355, 380, 415, 425]
        fields: payroll
