include: [_key, _columns, _split]
fileType: p20b
title: Cost allocation, lines 350 to 635 (P20B)
format: { length: 9410 }
recognise: "^.{40}[0 ]{4}2[0{].{9124}[0 ]{7}63[5E]"
change: { page: { codes: [20], sample: "000020" }, namePage: { codes: [P20B] } }
rows:
  report:
    fields:
      - repeat: [350, 355, 360, 365, 375, 380, 385, 390, 395, 400, 415, 420, 425, 430, 435, 440, 505, 510, 515, 520, 525, 530,
          535, 540, 545, 550, 555, 560, 565, 570, 575, 580, 583, 585, 595, 600, 615, 625, 635]
        fields: wideTable
