include: [_key, _columns]
fileType: p004
title: Census and utilisation statistics (P004)
format: { length: 8730 }
recognise: "^.{40}[0 ]{5}[4D].{8544}[0 ]{7}54[0{]"
change: { page: { codes: [4], sample: "000004" }, namePage: { codes: [P004] } }
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 83, 85, 95, 100, 115, 125, 135]
        fields: census
      - repeat: 3
        first: 136
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: unused }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: unused }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: unused }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: unused }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: unused }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: unused }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: unused }
          - { id: "L{n}C9", name: "Line {n}, column 9", like: unused }
          - { id: "L{n}C10", name: "Line {n}, column 10", like: unused }
          - { id: "L{n}C11", name: "Line {n}, column 11", like: unused }
          - { id: "L{n}C12", name: "Line {n}, column 12", like: unused }
          - { id: "L{n}C13", name: "Line {n}, column 13", like: unused }
      - repeat: [139]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: unused }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: unused }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: unused }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: unused }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: unused }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: unused }
          - { id: "L{n}C9", name: "Line {n}, column 9", like: unused }
          - { id: "L{n}C10", name: "Line {n}, column 10", like: unused }
          - { id: "L{n}C11", name: "Line {n}, column 11", like: unused }
          - { id: "L{n}C12", name: "Line {n}, column 12", like: unused }
          - { id: "L{n}C13", name: "Line {n}, column 13", like: unused }
      - repeat: [140, 145, 150, 165, 175, 190, 220, 225, 240, 245, 265, 275, 280, 290, 300, 305, 310, 315, 320, 325, 330, 335,
          345, 350, 355, 360, 390]
        fields: census
      - repeat: [505, 510, 515, 520, 525, 530, 535, 540]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: whole }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: whole }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: whole }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: whole }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: whole }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: unused }
          - { id: "L{n}C9", name: "Line {n}, column 9", like: unused }
          - { id: "L{n}C10", name: "Line {n}, column 10", like: unused }
          - { id: "L{n}C11", name: "Line {n}, column 11", like: unused }
          - { id: "L{n}C12", name: "Line {n}, column 12", like: unused }
          - { id: "L{n}C13", name: "Line {n}, column 13", like: unused }
