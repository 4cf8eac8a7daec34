include: [_yearly]
fileType: drug-rebate
title: Prescription drug rebates
noun: [row of rebates, rows of rebates]
recognise: "^DR\\|"
recordKey: DR003 + ' ' + DR004
recordDate: date(number(DR004), 12, 31)
totals: { Pharmacy spending in dollars: sum(DR007) / 100, Rebates in dollars: sum(DR011) / 100 }

types:
  fileType: { codes: { DR: Drug rebates } }

rows:
  detail:
    name: Rebates for one insurance type and year
    fields:
      - { id: DR001, like: headersPayerCode }
      - { id: DR002, like: payerName }
      - { id: DR003, like: product, sample: ["12", "13", "15", "16", HM, MD, MM] }
      - { id: DR004, name: Calendar year, like: year, means: coverage.year }
      - { id: DR005, name: Members, note: Colorado residents for whom you are the primary payer., type: integer, required: true }
      - { id: DR006, name: Member months, note: Of the members counted in DR005., type: integer, required: true }
      - { id: DR007, name: All pharmacy spending, note: "Allowed amounts by the year of the fill, with members' cost sharing and before rebates.", type: money }
      - { id: DR008, name: Spending on specialty drugs, note: The contract with your benefit manager decides each drug's class., type: money }
      - { id: DR009, name: Spending on other brand drugs, type: money }
      - { id: DR010, name: Spending on other generic drugs, type: money }
      - { id: DR011, name: All rebates, note: "Every rebate, discount or other concession from manufacturers, by whatever route. Leave out fair service fees and 340B claims.", type: money }
      - { id: DR012, name: Rebates on specialty drugs, type: money }
      - { id: DR013, name: Rebates on other brand drugs, type: money }
      - { id: DR014, name: Rebates on other generic drugs, type: money }
      - { id: DR015, name: Spending per member month, note: DR007 divided by DR006., type: money }
      - { id: DR016, name: Rebates per member month, note: DR011 divided by DR006., type: money }
      - { id: DR017, name: Combined rebate identifier, like: words, note: For rows whose rebates are known only together., ruling: "A 7.1 gives it no mark, so it is optional." }
      - { id: DR018, name: Comments, like: words, ruling: "A 7.1 marks it 0, which we read as O for optional." }
      - { id: DR019, name: Record type, like: fileType, required: true }

shared:
  perMonth:
    when: DR006 > 0
    fix: Divide the total by the member months (DR006), and round to the cent.
    ruling: A 7.1 Annual Prescription Drug Rebate Data does not say how to round. We allow a cent either way.
  classes:
    category: warning
    fix: Count each drug in one class only, and include all three classes in the total.
    source: A 7.1 Annual Prescription Drug Rebate Data

edits:
  - use: restated
    field: DR004
    history: { kind: unchanged, key: [DR003, DR004], values: [DR005, DR006, DR007, DR011] }
    example: { DR003: HM, DR004: 2017, DR005: 10, $other: { DR003: HM, DR004: 2017, DR005: 20 } }
  - use: perMonth
    id: spending-per-month
    title: Spending per member month does not follow from the totals
    field: DR015
    require: abs(DR015 * DR006 - DR007) <= DR006
    message: Spending per member month is {dollars(DR015)}, but {dollars(DR007)} over {DR006} months is {dollars(round(DR007 / DR006))}.
    example: { DR015: "1.00" }
  - use: perMonth
    id: rebates-per-month
    title: Rebates per member month do not follow from the totals
    field: DR016
    require: abs(DR016 * DR006 - DR011) <= DR006
    message: Rebates per member month are {dollars(DR016)}, but {dollars(DR011)} over {DR006} months is {dollars(round(DR011 / DR006))}.
    example: { DR016: "1.00" }
  - use: classes
    id: spending-classes
    title: The classes of spending exceed the total
    field: DR007
    require: DR008 + DR009 + DR010 <= DR007
    message: The three classes of drug add up to {dollars(DR008 + DR009 + DR010)}, more than all spending, {dollars(DR007)}.
    example: { DR008: "99999999.00" }
  - use: classes
    id: rebate-classes
    title: The classes of rebate exceed the total
    field: DR011
    require: DR012 + DR013 + DR014 <= DR011
    message: The three classes of drug add up to {dollars(DR012 + DR013 + DR014)}, more than all rebates, {dollars(DR011)}.
    example: { DR012: "99999999.00" }
  - id: outside-period
    title: A year outside the file's period
    category: warning
    field: DR004
    when: valid(DR004)
    require: between(number(DR004), year(HD004), year(HD005))
    message: The row is for {DR004}, which is outside the months in the header.
    fix: Correct the year, or leave the row out.
    ruling: No rule in A-7 ties a row to the header's months, so this is a warning.
    example: { DR004: "{year(period.start) - 1}" }

sample:
  let:
    members: random(1000, 5000)
    memberMonths: members * 10 + random(0, 900)
    specialty: random(3500, 5000)
    brand: random(2500, 4000)
    generic: random(1200, 2000)
    rebate: random(400, 700)
  values:
    DR004: "{reportYear}"
    DR005: "{members}"
    DR006: "{memberMonths}"
    DR007: "{(specialty + brand + generic) * memberMonths}"
    DR008: "{specialty * memberMonths}"
    DR009: "{brand * memberMonths}"
    DR010: "{generic * memberMonths}"
    DR011: "{(rebate * 2 + 120) * memberMonths}"
    DR012: "{rebate * memberMonths}"
    DR013: "{(rebate + 100) * memberMonths}"
    DR014: "{20 * memberMonths}"
    DR015: "{specialty + brand + generic}"
    DR016: "{rebate * 2 + 120}"
