include: [_key]
fileType: p035
title: Interests in vendors and contractors (P035)
format: { length: 4208 }
recognise: "^.{40}[0 ]{4}3[5E].{3931}[0 ]{8}1[8H]"
change: { page: { codes: [35], sample: "000035" }, namePage: { codes: [P035] } }
rows:
  report:
    fields:
      - repeat: 18
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", width: 30 }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: applies }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: applies }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: applies }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: applies }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: applies }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: applies }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: applies }
          - { id: "L{n}C9", name: "Line {n}, column 9", like: applies }
          - { id: "L{n}C10", name: "Line {n}, column 10", like: applies }
          - { id: "L{n}C11", name: "Line {n}, column 11", like: applies }
          - { id: "L{n}C12", name: "Line {n}, column 12", width: 30 }
          - { id: "L{n}C13", name: "Line {n}, column 13", width: 30 }
          - { id: "L{n}C14", name: "Line {n}, column 14", width: 20 }
          - { id: "L{n}C15", name: "Line {n}, column 15", width: 2 }
          - { id: "L{n}C16", name: "Line {n}, column 16", width: 9 }
