include: [_key, _columns, _split]
fileType: p21a
title: Payroll of revenue centers, lines 5 to 135 (P21A)
format: { length: 7870 }
recognise: "^.{40}[0 ]{4}2[1A].{7484}[0 ]{7}13[5E]"
change: { page: { codes: [21], sample: "000021" }, namePage: { codes: [P21A] } }
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 83, 85, 95, 100, 115, 125, 135]
        fields: payroll
