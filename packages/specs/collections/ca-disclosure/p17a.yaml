include: [_key, _columns, _split]
fileType: p17a
title: Trial balance of revenue centers, lines 5 to 135 (P17A)
format: { length: 5110 }
recognise: "^.{40}[0 ]{4}1[7G].{4844}[0 ]{7}13[5E]"
change: { page: { codes: [17], sample: "000017" }, namePage: { codes: [P17A] } }
rows:
  report:
    fields:
      - repeat: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 83, 85, 95, 100, 115, 125, 135]
        fields: trialBalance
