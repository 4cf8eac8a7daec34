include: [_drugs]
fileType: pbm
title: Pharmacy benefits manager claims
recognise: '^HD\|[^|]*\|[^|]*\|PB\|'

change:
  HD003: { codes: { PB: Pharmacy benefits manager claims } }
  CC002: { codes: [PBM] }
  abbreviation: { codes: [PBM] }
  PB005B: { unset: [checks] } # A two-digit year cannot be before 1910.

notes:
  - This file is optional. Its member and subscriber IDs must be those of the insurer whose claims it holds.
  - Exhibit C does not mention PB706. It is read as PC706 is.

rows:
  counts:
    fields:
      - { id: CC004, name: Distinct member IDs, like: distinctCount, equals: distinct(PB107) }
      - { id: CC005, name: Distinct subscriber IDs, like: distinctCount, equals: distinct(PB108) }
      - { id: CC011, name: Distinct claim numbers, like: distinctCount, equals: distinct(PB004) }
      - { id: CC012, name: Distinct pairs of claim and line number, like: distinctCount, equals: "distinct(PB004, PB005)" }
      - { id: CC013, name: Distinct pharmacy NPIs, like: distinctCount, equals: distinct(PB021) }
      - { id: CC014, name: Distinct pharmacy tax IDs, like: distinctCount, equals: distinct(PB019) }
      - { id: CC016, name: Distinct drug codes, like: distinctCount, equals: distinct(PB026) }
      - { id: CC017, name: Distinct prescription numbers, like: distinctCount, equals: distinct(PB058) }
  detail:
    fields:
      - { id: PB999, like: rowId }
      - { id: PB001, like: rowSubmitter }
      - { id: PB002, like: planId, threshold: 0 }
      - { id: PB003, like: product, threshold: 99 }
      - { id: PB004, like: claimNumber, threshold: 100 }
      - { id: PB005, like: lineNumber, threshold: 0 }
      - { id: PB005A, like: versionNumber }
      - { id: PB005B, like: versionDate }
      - { id: PB006, like: groupNumber, threshold: 99 }
      - { id: PB008, like: contractNumber, threshold: 50 }
      - { id: PB009, like: personCode, threshold: 99 }
      - { id: PB011, like: relationship, threshold: 99 }
      - { id: PB012, like: memberGender, threshold: 99 }
      - { id: PB013, like: memberBirthDate, threshold: 99 }
      - { id: PB015, like: memberState, threshold: 99 }
      - { id: PB016, like: memberZip, threshold: 99 }
      - { id: PB017, like: paidDate, threshold: 99 }
      - { id: PB018, like: pharmacyNumber }
      - { id: PB019, like: pharmacyTaxId }
      - { id: PB020, like: pharmacyName }
      - { id: PB021, like: pharmacyNpi }
      - { id: PB022, like: pharmacyCity }
      - { id: PB023, like: pharmacyState }
      - { id: PB024, like: pharmacyZip }
      - { id: PB024A, like: pharmacyCountry }
      - { id: PB026, like: drugCode }
      - { id: PB027, like: drugName }
      - { id: PB028, like: fillNumber }
      - { id: PB029, like: generic }
      - { id: PB030, like: dispenseAsWritten }
      - { id: PB031, like: compound }
      - { id: PB032, like: fillDate }
      - { id: PB033, like: quantity }
      - { id: PB034, like: daysSupply }
      - { id: PB035, like: charge, threshold: 99 }
      - { id: PB036, like: paid, threshold: 99 }
      - { id: PB037, like: ingredientCost }
      - { id: PB039, like: dispensingFee }
      - { id: PB040, like: copay, threshold: 99 }
      - { id: PB041, like: coinsurance, threshold: 99 }
      - { id: PB042, like: deductible, threshold: 99 }
      - { id: PB043, like: prescriberId }
      - { id: PB044, like: prescriberFirstName }
      - { id: PB045, like: prescriberMiddleName }
      - { id: PB046, like: prescriberLastName }
      - { id: PB047, like: prescriberDea }
      - { id: PB048, like: prescriberNpi }
      - { id: PB049, like: prescriberPlanNumber }
      - { id: PB050, like: prescriberLicense }
      - { id: PB051, like: prescriberStreet }
      - { id: PB052, like: prescriberStreet2 }
      - { id: PB053, like: prescriberCity }
      - { id: PB054, like: prescriberState }
      - { id: PB055, like: prescriberZip }
      - { id: PB057, like: mailOrder }
      - { id: PB058, like: prescription }
      - { id: PB059, like: primaryCareNpi }
      - { id: PB060, like: drugSource }
      - { id: PB062, like: billingTaxId }
      - { id: PB064, like: writtenDate }
      - { id: PB069, like: outOfPocket, threshold: 98 }
      - { id: PB070, like: rebate }
      - { id: PB073, like: formulary }
      - { id: PB074, like: route }
      - { id: PB075, like: unit }
      - { id: PB107, like: memberId }
      - { id: PB108, like: subscriberId }
      - { id: PB110, like: claimStatus }
      - { id: PB124, like: denialReason, length: 5 }
      - { id: PB953, like: subscriberState, threshold: 100 }
      - { id: PB954, like: subscriberZip, threshold: 100 }
      - { id: PB955, like: subscriberBirthDate, threshold: 50 }
      - { id: PB956, like: subscriberGender, threshold: 50 }
      - { id: PB963, like: partialFill }
      - { id: PB964, like: drugStrength }
      - { id: PB965, like: uscCode }
      - { id: PB966, like: processedDate }
      - { id: PB700, like: voidDate }
      - { id: PB701, like: sourceSystem }
      - { id: PB702, like: adjustmentDate }
      - { id: PB703, like: adjudicationDate }
      - { id: PB704, like: originalOfLaterVersion }
      - { id: PB706, like: versioning }
      - { id: PB707, like: previousClaim }
      - { id: PB107A, like: memberAlias }
      - { id: PB108A, like: subscriberAlias }
      - { id: PB993, like: systemId }
      - { id: PB708, like: genericProduct }
      - { id: PB068, like: allowed }
      - { id: PB709, name: Average wholesale cost of a unit, type: money, threshold: 100, sample: "{sign * round(charge / days)}" }
      - { id: PB710, name: Maximum allowable cost, type: money, threshold: 100, sample: "{sign * allowed}" }
      - { id: PB071, name: State sales tax, type: money, threshold: 100, sample: 0.00 }
      - { id: PB038, name: Postage claimed, type: money, threshold: 100, sample: 0.00 }
      - { id: PB711, name: Member self-pay, type: money, threshold: 100, note: What the member paid beyond copay and coinsurance., sample: 0.00 }
      - { id: PB066, like: otherInsurancePaid }
      - { id: PB067, like: medicarePaid }
      - { id: PB112, like: medicare }
      - { id: PB113, name: Pregnant when prescribed, like: indicator, threshold: 100, sample: 2 }
      - { id: PB712, name: Paid to the pharmacy, type: money, threshold: 100, sample: "{sign * (allowed - 50)}" }
      - { id: PB713, name: Paid to the pharmacy for ingredients, type: money, threshold: 100, sample: "{sign * (allowed - 150)}" }
      - { id: PB714, name: Paid to the pharmacy for dispensing, type: money, threshold: 100, sample: "{sign * 100}" }
      - { id: PB715, like: cashPrice }
      - { id: PB065, like: secondaryDue }
      - { id: PB716, like: specialtyDrug }

sample:
  values:
    PB005A: "{status == 'O' ? 0 : 1}"
    PB700: "{voidedOn}"
    PB702: "{adjustedOn}"
    PB703: "{adjudicatedOn}"
    PB704: "{earlierClaim}"
    PB707: "{earlierClaim}"
