include: [_key]
fileType: p015
title: Physician and student pay in revenue centers (P015)
format: { length: 7610 }
recognise: "^.{40}[0 ]{4}1[5E].{7424}[0 ]{7}40[5E]"
change: { page: { codes: [15], sample: "000015" }, namePage: { codes: [P015] } }
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 83, 85, 95, 100, 115, 125, 135, 140, 145, 150,
          165, 175, 190, 220, 225, 240, 245, 265, 275, 280, 285, 290, 300, 305, 310, 315, 320, 325, 330, 335, 345, 350,
          355, 360, 380, 390, 400, 405]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: whole }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: whole }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: whole }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: unused }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: whole }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: whole }
          - { id: "L{n}C9", name: "Line {n}, column 9", like: whole }
          - { id: "L{n}C10", name: "Line {n}, column 10", like: whole }
          - { id: "L{n}C11", name: "Line {n}, column 11", like: unused }
          - { id: "L{n}C12", name: "Line {n}, column 12", like: unused }
          - { id: "L{n}C13", name: "Line {n}, column 13", like: whole }
