include: [_key]
fileType: p002
title: Services inventory (P002)
format: { length: 2730 }
recognise: "^.{40}[0 ]{5}[2B].{2644}[0 ]{7}33[5E]"
change: { page: { codes: [2], sample: "000002" }, namePage: { codes: [P002] } }
notes:
  - The position table of Services Inventory calls the first line 1, but its record format runs from 5 to 335 in 67 steps. It is line 5.
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130,
          135, 140, 145, 150, 155, 160, 165, 170, 175, 180, 185, 190, 195, 200, 205, 210, 215, 220, 225, 230, 235, 240,
          245, 250, 255, 260, 265, 270, 275, 280, 285, 290, 295, 300, 305, 310, 315, 320, 325, 330, 335]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: whole }
