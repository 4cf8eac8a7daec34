include: [_key, _columns, _split]
fileType: p19a
title: Statistics for cost allocation, lines 5 to 320 (P19A)
format: { length: 8730 }
recognise: "^.{40}[0 ]{4}1[9I].{8464}[0 ]{7}32[0{]"
change: { page: { codes: [19], sample: "000019" }, namePage: { codes: [P19A] } }
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 20, 25, 30, 35, 40, 45, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135,
          140, 145]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: unused }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: unused }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: whole }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: hundredths }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: whole }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: whole }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: whole }
      - repeat: [160, 165, 170, 175, 185, 190, 195, 200, 205, 210, 220, 225, 230, 245, 250, 255, 260, 265, 270, 275, 280, 290,
          295, 300, 305, 310, 315, 320]
        fields: statistics
