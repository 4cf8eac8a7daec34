include: [_key]
fileType: p016
title: Physician and student pay in other centers (P016)
format: { length: 3460 }
recognise: "^.{40}[0 ]{4}1[6F].{3304}[0 ]{7}44[0{]"
change: { page: { codes: [16], sample: "000016" }, namePage: { codes: [P016] } }
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 25, 30, 40, 45, 50, 65, 70, 75, 80, 245, 250, 255, 260, 265, 270, 275, 280, 285, 295, 305, 310,
          315, 320, 340, 345, 355, 435, 440]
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
