include: [_key]
fileType: p007
title: Changes in equity (P007)
format: { length: 4230 }
recognise: "^.{40}[0 ]{5}[7G].{4074}[0 ]{8}4[2B]"
change: { page: { codes: [7], sample: "000007" }, namePage: { codes: [P007] } }
rows:
  report:
    fields:
      - repeat: [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 28, 29, 30, 31, 32, 33,
          34, 35, 36, 37, 38, 39, 40, 42]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: unused }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: unused }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: unused }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: whole }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: whole }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: whole }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: whole }
          - { id: "L{n}Text", name: "Line {n}, description", width: 30 }
