include: [_list]
fileType: product
title: List of products
noun: [product, products]
recognise: "(^|\\*)PR001(\\*|$)"
recordKey: PR001
rows:
  detail:
    name: Product
    fields:
      - { id: PR001, name: Product ID, max: 30, required: true, note: As in DC042., sample: "DENTAL{number}00" }
