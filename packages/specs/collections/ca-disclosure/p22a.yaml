include: [_key, _columns, _split]
fileType: p22a
title: Payroll of other centers, lines 5 to 200 (P22A)
format: { length: 9570 }
recognise: "^.{40}[0 ]{4}2[2B].{9184}[0 ]{7}20[0{]"
change: { page: { codes: [22], sample: "000022" }, namePage: { codes: [P22A] } }
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 25, 30, 40, 45, 50, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 145, 155, 160, 165, 170,
          175, 195, 200]
        fields: payroll
