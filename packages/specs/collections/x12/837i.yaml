include: [_837i, _plain]
fileType: 837i
title: X12 837 institutional claims
rows:
  line:
    fields:
      - { id: SV201, name: Revenue code, path: SV201 }
      - { id: SV202-2, as: procedure, name: Procedure code, path: SV202-2 }
      - { id: SV203, name: Line charge, path: SV203 }
      - { id: SV205, name: Units, path: SV205 }
sample:
  values:
    line:
      - { SV201: "0120", SV203: "{first}", SV205: "1" }
      - { SV201: "{code('revenue')}", SV203: "{second}", SV205: "{random(1, 9)}" }
