include: [_key]
fileType: p010
title: Summary of revenues and costs (P010)
format: { length: 10670 }
recognise: "^.{40}[0 ]{4}1[0{].{10444}[0 ]{7}43[0{]"
change: { page: { codes: [10], sample: "000010" }, namePage: { codes: [P010] } }
notes:
  - The agency computes this page. Hospitals do not report it.
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 83, 85, 95, 100, 115, 125, 135, 140, 145, 150,
          165, 175, 190, 220, 225, 240, 245, 265, 275, 280, 285, 290, 300, 305, 310, 315, 320, 325, 330, 335, 345, 350,
          355, 360, 380, 390, 400, 405, 410, 415, 420, 425, 430]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: whole }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: whole }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: whole }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: whole }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: whole }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: whole }
          - { id: "L{n}C9", name: "Line {n}, column 9", like: whole }
          - { id: "L{n}C10", name: "Line {n}, column 10", like: whole }
          - { id: "L{n}C11", name: "Line {n}, column 11", like: whole }
          - { id: "L{n}C12", name: "Line {n}, column 12", like: whole }
          - { id: "L{n}C13", name: "Line {n}, column 13", like: whole }
          - { id: "L{n}C14", name: "Line {n}, column 14", like: whole }
          - { id: "L{n}C15", name: "Line {n}, column 15", like: whole }
          - { id: "L{n}C16", name: "Line {n}, column 16", like: whole }
          - { id: "L{n}C17", name: "Line {n}, column 17", like: whole }
