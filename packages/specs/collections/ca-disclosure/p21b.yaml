include: [_key, _columns, _split]
fileType: p21b
title: Payroll of revenue centers, lines 140 to 405 (P21B)
format: { length: 10590 }
recognise: "^.{40}[0 ]{4}2[1A].{10204}[0 ]{7}40[5E]"
change: { page: { codes: [21], sample: "000021" }, namePage: { codes: [P21B] } }
rows:
  report:
    fields:
      - repeat: [140, 145, 150, 165, 175, 190, 220, 225, 240, 245, 265, 275, 280, 285, 290, 300, 305, 310, 315, 320, 325, 330,
          335, 345, 350, 355, 360, 380, 390, 400, 405]
        fields: payroll
