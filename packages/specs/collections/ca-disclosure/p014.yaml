include: [_key]
fileType: p014
title: Other operating revenue (P014)
format: { length: 2750 }
recognise: "^.{40}[0 ]{4}1[4D].{2654}[0 ]{7}26[5E]"
change: { page: { codes: [14], sample: "000014" }, namePage: { codes: [P014] } }
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 20, 23, 30, 35, 40, 45, 50, 51, 52, 53, 55, 60, 65, 70, 73, 75, 80, 85, 90, 91, 92, 93, 95, 100,
          105, 110, 115, 125, 130, 150, 155, 160, 165, 170, 172, 173, 175, 180, 185, 190, 195, 210, 215, 220, 230, 235,
          240, 250, 255, 260, 265]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, amount", like: whole }
          - { id: "L{n}Text", name: "Line {n}, description", width: 30 }
