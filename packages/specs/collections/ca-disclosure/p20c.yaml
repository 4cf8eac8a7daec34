include: [_key, _columns, _split]
fileType: p20c
title: Cost allocation, lines 640 to 990 (P20C)
format: { length: 7970 }
recognise: "^.{40}[0 ]{4}2[0{].{7684}[0 ]{7}99[0{]"
change: { page: { codes: [20], sample: "000020" }, namePage: { codes: [P20C] } }
rows:
  report:
    fields:
      - repeat: [640, 645, 650, 665, 675, 690, 720, 725, 740, 745, 765, 775, 780, 785, 790, 800, 805, 810, 815, 820, 825, 830,
          835, 845, 850, 855, 860, 880, 890, 900, 905, 910, 990]
        fields: wideTable
