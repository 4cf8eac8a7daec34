include: [_key]
fileType: p008
title: Income statement (P008)
format: { length: 3830 }
recognise: "^.{40}[0 ]{5}[8H].{3724}[0 ]{7}40[5E]"
change: { page: { codes: [8], sample: "000008" }, namePage: { codes: [P008] } }
notes:
  - The record format of Statement of Income says 61 lines, but the record's length and the position table give 63, each of 60 bytes.
  - Only lines 375 and 380, the extraordinary items, are expected to have a description.
rows:
  report:
    fields:
      - repeat: [5, 20, 25, 30, 35, 40, 45, 60, 70, 80, 83, 85, 87, 88, 90, 105, 110, 135, 140, 145, 160, 170, 175, 180, 185,
          190, 200, 205, 210, 215, 220, 225, 235, 240, 245, 250, 255, 256, 257, 258, 260, 271, 273, 274, 275, 285, 290,
          300, 305, 310, 315, 320, 325, 330, 340, 345, 350, 355, 360, 370, 375, 380, 405]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1 (this year)", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2 (the year before)", like: whole }
          - { id: "L{n}Text", name: "Line {n}, description", width: 30 }
