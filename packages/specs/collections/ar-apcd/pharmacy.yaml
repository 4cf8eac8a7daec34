include: [_drugs]
fileType: pharmacy
title: Pharmacy claims
recognise: '^HD\|[^|]*\|[^|]*\|PC\|'

change:
  HD003: { codes: { PC: Pharmacy claims } }
  CC002: { codes: [PHM] }
  abbreviation: { codes: [PHM] }
  PC005B: { unset: [checks] } # A two-digit year cannot be before 1910.

rows:
  counts:
    fields:
      - { id: CC004, name: Distinct member IDs, like: distinctCount, equals: distinct(PC107) }
      - { id: CC005, name: Distinct subscriber IDs, like: distinctCount, equals: distinct(PC108) }
      - { id: CC011, name: Distinct claim numbers, like: distinctCount, equals: distinct(PC004) }
      - { id: CC012, name: Distinct pairs of claim and line number, like: distinctCount, equals: "distinct(PC004, PC005)" }
      - { id: CC013, name: Distinct pharmacy NPIs, like: distinctCount, equals: distinct(PC021) }
      - { id: CC014, name: Distinct pharmacy tax IDs, like: distinctCount, equals: distinct(PC019) }
      - { id: CC016, name: Distinct drug codes, like: distinctCount, equals: distinct(PC026) }
      - { id: CC017, name: Distinct prescription numbers, like: distinctCount, equals: distinct(PC058) }
  detail:
    fields:
      - { id: PC999, like: rowId }
      - { id: PC001, like: rowSubmitter }
      - { id: PC002, like: planId, threshold: 0 }
      - { id: PC003, like: product, threshold: 99 }
      - { id: PC004, like: claimNumber, threshold: 100 }
      - { id: PC005, like: lineNumber, threshold: 0 }
      - { id: PC005A, like: versionNumber }
      - { id: PC005B, like: versionDate }
      - { id: PC006, like: groupNumber, threshold: 99 }
      - { id: PC008, like: contractNumber, threshold: 50 }
      - { id: PC009, like: personCode, threshold: 99 }
      - { id: PC011, like: relationship, threshold: 99 }
      - { id: PC012, like: memberGender, threshold: 99 }
      - { id: PC013, like: memberBirthDate, threshold: 99 }
      - { id: PC015, like: memberState, threshold: 99 }
      - { id: PC016, like: memberZip, threshold: 99 }
      - { id: PC017, like: paidDate, threshold: 99 }
      - { id: PC018, like: pharmacyNumber }
      - { id: PC019, like: pharmacyTaxId }
      - { id: PC020, like: pharmacyName }
      - { id: PC021, like: pharmacyNpi }
      - { id: PC022, like: pharmacyCity }
      - { id: PC023, like: pharmacyState }
      - { id: PC024, like: pharmacyZip }
      - { id: PC024A, like: pharmacyCountry }
      - { id: PC026, like: drugCode }
      - { id: PC027, like: drugName }
      - { id: PC028, like: fillNumber }
      - { id: PC029, like: generic }
      - { id: PC030, like: dispenseAsWritten }
      - { id: PC031, like: compound }
      - { id: PC032, like: fillDate }
      - { id: PC033, like: quantity }
      - { id: PC034, like: daysSupply }
      - { id: PC035, like: charge, threshold: 99 }
      - { id: PC036, like: paid, threshold: 99 }
      - { id: PC037, like: ingredientCost }
      - { id: PC039, like: dispensingFee }
      - { id: PC040, like: copay, threshold: 99 }
      - { id: PC041, like: coinsurance, threshold: 99 }
      - { id: PC042, like: deductible, threshold: 99 }
      - { id: PC043, like: prescriberId }
      - { id: PC044, like: prescriberFirstName }
      - { id: PC045, like: prescriberMiddleName }
      - { id: PC046, like: prescriberLastName }
      - { id: PC047, like: prescriberDea }
      - { id: PC048, like: prescriberNpi }
      - { id: PC049, like: prescriberPlanNumber }
      - { id: PC050, like: prescriberLicense }
      - { id: PC051, like: prescriberStreet }
      - { id: PC052, like: prescriberStreet2 }
      - { id: PC053, like: prescriberCity }
      - { id: PC054, like: prescriberState }
      - { id: PC055, like: prescriberZip }
      - { id: PC057, like: mailOrder }
      - { id: PC058, like: prescription }
      - { id: PC059, like: primaryCareNpi }
      - { id: PC060, like: drugSource }
      - { id: PC062, like: billingTaxId }
      - { id: PC064, like: writtenDate }
      - { id: PC069, like: outOfPocket, threshold: 98 }
      - { id: PC070, like: rebate }
      - { id: PC073, like: formulary }
      - { id: PC074, like: route }
      - { id: PC075, like: unit }
      - { id: PC107, like: memberId }
      - { id: PC108, like: subscriberId }
      - { id: PC110, like: claimStatus }
      - { id: PC124, like: denialReason, length: 5 }
      - { id: PC953, like: subscriberState, threshold: 100 }
      - { id: PC954, like: subscriberZip, threshold: 100 }
      - { id: PC955, like: subscriberBirthDate, threshold: 50 }
      - { id: PC956, like: subscriberGender, threshold: 50 }
      - { id: PC963, like: partialFill }
      - { id: PC964, like: drugStrength }
      - { id: PC965, like: uscCode }
      - { id: PC966, like: processedDate }
      - { id: PC700, like: voidDate }
      - { id: PC701, like: sourceSystem }
      - { id: PC702, like: adjustmentDate }
      - { id: PC703, like: adjudicationDate }
      - { id: PC704, like: originalOfLaterVersion }
      - { id: PC706, like: versioning }
      - { id: PC707, like: previousClaim }
      - { id: PC107A, like: memberAlias }
      - { id: PC108A, like: subscriberAlias }
      - { id: PC993, like: systemId }
      - { id: PC708, like: genericProduct }
      - { id: PC068, like: allowed }
      - { id: PC066, like: otherInsurancePaid }
      - { id: PC067, like: medicarePaid }
      - { id: PC112, like: medicare }
      - { id: PC715, like: cashPrice }
      - { id: PC065, like: secondaryDue }
      - { id: PC716, like: specialtyDrug }

sample:
  values:
    PC005A: "{status == 'O' ? 0 : 1}"
    PC700: "{voidedOn}"
    PC702: "{adjustedOn}"
    PC703: "{adjudicatedOn}"
    PC704: "{earlierClaim}"
    PC707: "{earlierClaim}"
