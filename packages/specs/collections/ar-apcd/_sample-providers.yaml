# Invented providers. Each sample says which `provider` a record is about; keyed draws give the same details in every file.
sample:
  let:
    providerId: "'PR' + text(100000 + provider)"
    providerNpi: npi(provider)
    providerTaxId: "'00' + text(1000000 + floor(provider / 5))"
    providerDea: "'ZZ' + text(1000000 + provider)"
    providerFirst: pick(['ALEX', 'ROBIN', 'JORDAN', 'CASEY', 'MORGAN', 'TAYLOR', 'JAMIE', 'QUINN', 'RILEY', 'AVERY'], random(0, 999, provider * 8))
    providerMiddle: pick(['A', 'J', 'LEE', 'M', 'RAY'], random(0, 999, provider * 8 + 1))
    providerLast: pick(['SAMPLETON', 'EXAMPLEY', 'MOCKFORD', 'FICTIONER', 'MADEUPSON', 'PLACEHOLD', 'NOTREALL', 'DEMOWSKI'], random(0, 999, provider * 8 + 2))
    providerSpecialty: pick(['207Q00000X', '207R00000X', '208600000X', '208000000X', '207RC0000X', '363L00000X'], random(0, 999, provider * 8 + 3))
    practiceNpi: npi(500000 + floor(provider / 5))
    office: random(0, 999, floor(provider / 5))
    officeStreet: text(100 + floor(provider / 5)) + pick([' SAMPLE ST', ' EXAMPLE AVE', ' MOCK CLINIC RD'], office)
    officeCity: pick(['LITTLE ROCK', 'FAYETTEVILLE', 'JONESBORO', 'FORT SMITH', 'CONWAY', 'PINE BLUFF', 'EL DORADO', 'ROGERS'], office)
    officeZip: pick(['72205', '72701', '72401', '72901', '72032', '71601', '71730', '72756'], office)
