include: [_key, _columns, _split]
fileType: p19c
title: Statistics for cost allocation, lines 640 to 995 (P19C)
format: { length: 7970 }
recognise: "^.{40}[0 ]{4}1[9I].{7704}[0 ]{7}99[5E]"
change: { page: { codes: [19], sample: "000019" }, namePage: { codes: [P19C] } }
rows:
  report:
    fields:
      - repeat: [640, 645, 650, 665, 675, 690, 720, 725, 740, 745, 765, 775, 780, 785, 790, 800, 805, 810, 815, 820, 825, 830,
          835, 845, 850, 855, 860, 880, 890, 900, 910, 991, 992, 993, 994, 995]
        fields: statistics
