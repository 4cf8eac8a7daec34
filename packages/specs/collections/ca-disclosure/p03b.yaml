include: [_key, _columns, _split]
fileType: p03b
title: Related hospital information, page 3.4 (P03B)
format: { length: 3585 }
recognise: "^.{40}[0 ]{5}[3C].{3454}[0 ]{7}26[5E]"
change: { page: { codes: [3], sample: "000003" }, namePage: { codes: [P03B] } }
types:
  retiredText:
    forbidden: yearEnd >= '1988-06-30'
    rules: { forbidden: { category: warning } }
    ruling: Related Hospital Information drops lines 202 to 212 from the 14th year on. Data there only warns.
  retired: { like: [optionalNumber, retiredText] }
rows:
  report:
    fields:
      - repeat: 10
        first: 100
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", width: 30 }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", width: 60 }
      - repeat: [202]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, dues paid", like: retired }
      - repeat: 10
        first: 203
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: retiredText, width: 50 }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: retired }
      - repeat: [223]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, legal fees", like: whole }
      - repeat: [230]
        fields: question
      - repeat: [231]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, management firm's name", width: 75 }
      - repeat: [232]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, management firm's address", width: 75 }
      - repeat: [233]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, management firm's city", width: 75 }
      - repeat: [234]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, management firm's state", width: 75 }
      - repeat: [235]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, management firm's ZIP code", width: 75 }
      - repeat: [236]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, amount paid to the management firm", like: whole }
      - repeat: [240]
        fields: question
      - repeat: 10
        first: 241
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, service of the management firm", width: 75 }
      - repeat: [261]
        fields: question
      - repeat: 4
        first: 262
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, why the firm's costs are not reported by function", width: 75 }
