include: [_837p, _plain]
fileType: 837p
title: X12 837 professional claims
rows:
  line:
    fields:
      - { id: SV101-2, as: procedure, name: Procedure code, path: SV101-2 }
      - { id: SV102, name: Line charge, path: SV102 }
      - { id: SV104, name: Units, path: SV104 }
sample:
  values:
    line:
      - { SV101-2: "{code('cpt')}", SV102: "{first}", SV104: "1" }
      - { SV101-2: "{code('hcpcs')}", SV102: "{second}", SV104: "{random(1, 9)}" }
