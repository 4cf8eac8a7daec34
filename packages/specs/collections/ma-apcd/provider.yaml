include: [_list]
fileType: provider
title: List of providers
noun: [provider, providers]
recognise: "(^|\\*)PV002(\\*|$)"
recordKey: PV002
rows:
  detail:
    name: Provider
    fields:
      - { id: PV002, name: Provider number, max: 30, required: true, means: provider.id, note: As in DC018., sample: "PV{1000 + number}" }
      - { id: PV039, name: Provider's NPI, codeSet: npi, means: provider.npi, note: As in DC020., sample: "{npi(number)}" }
