include: [_key, _columns, _split]
fileType: p19b
title: Statistics for cost allocation, lines 505 to 625 (P19B)
format: { length: 4890 }
recognise: "^.{40}[0 ]{4}1[9I].{4624}[0 ]{7}62[5E]"
change: { page: { codes: [19], sample: "000019" }, namePage: { codes: [P19B] } }
rows:
  report:
    fields:
      - repeat: [505, 510, 515, 520, 525, 530, 535, 540, 545, 550, 555, 560, 565, 570, 575, 580, 583, 585, 595, 600, 615, 625]
        fields: statistics
