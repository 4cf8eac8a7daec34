include: [_key]
fileType: p009
title: Changes in financial position (P009)
format: { length: 4560 }
recognise: "^.{40}[0 ]{5}[9I].{4404}[0 ]{8}4[2B]"
change: { page: { codes: [9], sample: "000009" }, namePage: { codes: [P009] } }
rows:
  report:
    fields:
      - repeat: 41
        first: 2
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: whole }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: whole }
          - { id: "L{n}Text1", name: "Line {n}, first description", width: 30 }
          - { id: "L{n}Text2", name: "Line {n}, second description", width: 30 }
