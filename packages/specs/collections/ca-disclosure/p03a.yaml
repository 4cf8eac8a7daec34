include: [_key, _columns, _split]
fileType: p03a
title: Related hospital information, pages 3.1 to 3.3 (P03A)
format: { length: 9450 }
recognise: "^.{40}[0 ]{5}[3C].{9324}[0 ]{8}9[9I]"
change: { page: { codes: [3], sample: "000003" }, namePage: { codes: [P03A] } }
rows:
  report:
    fields:
      - repeat: [1, 2]
        fields: question
      - repeat: 10
        first: 3
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", width: 1 }
          - { id: "L{n}C2", name: "Line {n}, column 2", width: 30 }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: whole }
          - { id: "L{n}C4", name: "Line {n}, column 4", width: 50 }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: whole }
          - { id: "L{n}C6", name: "Line {n}, column 6", width: 30 }
          - { id: "L{n}C7", name: "Line {n}, column 7", width: 60 }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: whole }
          - { id: "L{n}C9", name: "Line {n}, column 9", like: whole }
          - { id: "L{n}C10", name: "Line {n}, column 10", like: whole }
          - { id: "L{n}C11", name: "Line {n}, column 11", like: whole }
      - repeat: 4
        first: 13
        fields: comment
      - repeat: 5
        first: 32
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", width: 20 }
          - { id: "L{n}C2", name: "Line {n}, column 2", width: 20 }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: whole }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: whole }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: whole }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: whole }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: whole }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: whole }
      - repeat: [37]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, yes or no", like: yesNo }
          - { id: "L{n}C2", name: "Line {n}, total amount", like: whole }
      - repeat: 7
        first: 38
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: unused }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: applies }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: applies }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: applies }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: applies }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: applies }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: applies }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: applies }
          - { id: "L{n}C9", name: "Line {n}, column 9", like: applies }
          - { id: "L{n}C10", name: "Line {n}, column 10", like: applies }
      - repeat: 4
        first: 45
        fields: comment
      - repeat: 30
        first: 49
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", width: 30 }
          - { id: "L{n}C2", name: "Line {n}, column 2", width: 30 }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: applies }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: whole }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: applies }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: whole }
      - repeat: [79]
        fields: question
      - repeat: 20
        first: 80
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", width: 50 }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: whole }
