include: [_key, _split]
fileType: p05b
title: Long-term debt (P05B)
format: { length: 4530 }
recognise: "^.{40}[0 ]{5}[5E].{4414}[0 ]{8}6[5E]"
change: { page: { codes: [5], sample: "000005" }, namePage: { codes: [P05B] } }
rows:
  report:
    fields:
      - repeat: 64
        first: 2
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: whole }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: whole }
          - { id: "L{n}C7", name: "Line {n}, column 7", like: whole }
          - { id: "L{n}C8", name: "Line {n}, column 8", like: whole }
          - { id: "L{n}C9", name: "Line {n}, column 9", like: hundredths }
          - { id: "L{n}C10", name: "Line {n}, column 10", like: whole }
