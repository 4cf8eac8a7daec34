include: [_key, _columns, _split]
fileType: p20d
title: Cost allocation short form (P20D)
format: { length: 8310 }
recognise: "^.{40}[0 ]{4}2[0{].{8194}[0 ]{7}99[9I]"
change: { page: { codes: [20], sample: "000020" }, namePage: { codes: [P20D] } }
notes:
  - Cost Allocation Short Form gives 310 bytes and 60 lines, but Section D and the position table give 8,310 and 118, which we follow.
  - The guide does not limit the columns of lines 995 to 999, so all six may hold data.
  - The page is optional, but every hospital has a record.
rows:
  report:
    fields:
      - repeat: [1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130,
          135, 140, 145, 160, 165, 170, 175, 185, 190, 195, 200, 205, 210, 220, 225, 230, 245, 250]
        fields: shortForm
      - repeat: [255]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: whole }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: whole }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: whole }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: whole }
      - repeat: [260, 265, 270, 275, 280, 290, 295, 300, 305, 310, 315, 320, 335]
        fields: shortForm
      - repeat: [505, 510, 515, 520, 525, 530, 535, 540, 545, 550, 555, 560, 565, 570, 575, 580, 583, 585, 595, 600, 615, 625,
          635, 640, 645, 650, 665, 675, 690, 720, 725, 740, 745, 765, 775, 780, 785, 790, 800, 805, 810, 815, 820, 825,
          830, 835, 845, 850, 855, 860, 880, 890, 900, 905, 990]
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: unused }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: unused }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: unused }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: unused }
      - repeat: 5
        first: 995
        fields:
          - { id: "L{n}", name: "Number of line {n}", like: lineNumber, codes: ["{n}"], sample: "{{n}}" }
          - { id: "L{n}C1", name: "Line {n}, column 1", like: whole }
          - { id: "L{n}C2", name: "Line {n}, column 2", like: whole }
          - { id: "L{n}C3", name: "Line {n}, column 3", like: whole }
          - { id: "L{n}C4", name: "Line {n}, column 4", like: whole }
          - { id: "L{n}C5", name: "Line {n}, column 5", like: whole }
          - { id: "L{n}C6", name: "Line {n}, column 6", like: whole }
