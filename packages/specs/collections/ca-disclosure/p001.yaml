include: [_key]
fileType: p001
title: Hospital description (P001)
format: { length: 6520 }
recognise: "^.{40}[0 ]{5}[1A].{6364}[0 ]{8}8[1A]"
change: { page: { codes: [1], sample: "000001" }, namePage: { codes: [P001] } }
rows:
  report:
    fields:
      - repeat: 11
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: applies }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: applies }
      - repeat: 10
        first: 24
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: applies }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: applies }
          - { id: "L{n}Text1", name: "Line {n}, other government program", width: 30 }
          - { id: "L{n}Text2", name: "Line {n}, other prepaid program", width: 30 }
          - { id: "L{n}Text3", name: "Line {n}, other 24-hour cover", width: 30 }
      - repeat: 43
        first: 39
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: whole }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: whole }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: whole }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: whole }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: hundredths }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: hundredths }
          - { id: "L{n}C9", name: "Line {n}, column 9", like: hundredths }
          - { id: "L{n}C10", name: "Line {n}, column 10", like: hundredths }
