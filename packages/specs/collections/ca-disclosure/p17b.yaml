include: [_key, _columns, _split]
fileType: p17b
title: Trial balance of revenue centers, lines 140 to 405 (P17B)
format: { length: 6870 }
recognise: "^.{40}[0 ]{4}1[7G].{6604}[0 ]{7}40[5E]"
change: { page: { codes: [17], sample: "000017" }, namePage: { codes: [P17B] } }
rows:
  report:
    fields:
      - repeat: [140, 145, 150, 165, 175, 190, 220, 225, 240, 245, 265, 275, 280, 285, 290, 300, 305, 310, 315, 320, 325, 330,
          335, 345, 350, 355, 360, 380, 390, 400, 405]
        fields: trialBalance
