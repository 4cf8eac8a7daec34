# How the research file is built from accepted visits.
release:
  notes:
    - The reason for the visit (admitdx) often repeats diag1, so suppressing diag1 alone may not hide the diagnosis.
    - The payer subclasses, the submission methods and revchg8 are left empty, since the guide does not say how to derive them.
    - The facility is the id that was submitted, not the data vendor's number.
    - Race, ethnicity and payers are matched by the words that the source's guide has for its codes. A payer that matches nothing is ZZ.
    - The charge groups and the flags need revenue codes. Where the source has none, they are empty.
  suppress: { diag1: The first diagnosis, fac: The facility, ptzip: The patient's ZIP code }
  let:
    none: number('')
    began: visit.admissionDate
    icd9: visit.dischargeDate < '2015-10-01'
    itemised: size(lines) > 0
  derive:
    admitdx: "present(diagnosis.reason) ? diagnosis.reason : diagnosis.admitting"
    agem: "patient.ageMonths <= 24 && orElse(patient.ageDays, 31) >= 31 ? patient.ageMonths : none"
    agey: "orElse(patient.ageMonths, 25) > 24 ? patient.ageYears : none"
    asource: "visit.admissionType == '4' ? 'N' : visit.admissionType in ['', '9'] ? 'X' : 'A'"
    billtype: "size(visit.billType) == 4 ? visit.billType.substring(1) : visit.billType + visit.billFrequency"
    birthwt: patient.birthWeight
    "cpxcd{n}": services.first(x, position(x) == {n}, x.code)
    "cpxday{n}": services.first(x, position(x) == {n}, x.date - began)
    dayscov: max(visit.dischargeDate - began, 1)
    "diag{n}": diagnoses.first(x, position(x) == {n}, x.code)
    "dxrefmeth{n}": "size(diagnoses) < {n} ? '' : icd9 ? '9' : '0'"
    erflag: "!itemised ? none : lines.exists(x, inRanges(x.code, ['0450..0459'])) ? 1 : 0"
    ethnicity: >-
      patient.ethnicityLabel.matches(r'(NOT|NON).(OF )?(SPANISH|HISPANIC)') ? '1' :
      patient.ethnicityLabel.matches(r'HISPANIC|LATINO') ? '2' :
      ''
    fac: "present(facility.id) ? facility.id : file.submitter"
    fyear: year(addMonths(visit.dischargeDate, 3))
    orflag: "!itemised ? none : lines.exists(x, inRanges(x.code, ['0360..0369'])) ? 1 : 0"
    payer1: >-
      payer.primaryLabel.matches(r'MEDICARE.*(HMO|RISK|ADVANTAGE|MANAGED)') ? '16' :
      payer.primaryLabel.matches(r'MEDICARE.*PART A') ? 'MA' :
      payer.primaryLabel.matches(r'MEDICARE') ? 'MB' :
      payer.primaryLabel.matches(r'MEDICAID') ? 'MC' :
      payer.primaryLabel.matches(r'BLUE') ? 'BL' :
      payer.primaryLabel.matches(r'CHAMPUS|TRICARE') ? 'CH' :
      payer.primaryLabel.matches(r'WORKER') ? 'WC' :
      payer.primaryLabel.matches(r'VETERAN') ? 'VA' :
      payer.primaryLabel.matches(r'TITLE V') ? 'TV' :
      payer.primaryLabel.matches(r'SELF.?PAY') ? '09' :
      payer.primaryLabel.matches(r'HMO|HEALTH MAINT') ? 'HM' :
      payer.primaryLabel.matches(r'PPO|PREFERRED PROV') ? '12' :
      payer.primaryLabel.matches(r'COMMERCIAL') ? 'CI' :
      'ZZ'
    payer2: >-
      payer.secondaryLabel.matches(r'MEDICARE.*(HMO|RISK|ADVANTAGE|MANAGED)') ? '16' :
      payer.secondaryLabel.matches(r'MEDICARE.*PART A') ? 'MA' :
      payer.secondaryLabel.matches(r'MEDICARE') ? 'MB' :
      payer.secondaryLabel.matches(r'MEDICAID') ? 'MC' :
      payer.secondaryLabel.matches(r'BLUE') ? 'BL' :
      payer.secondaryLabel.matches(r'CHAMPUS|TRICARE') ? 'CH' :
      payer.secondaryLabel.matches(r'WORKER') ? 'WC' :
      payer.secondaryLabel.matches(r'VETERAN') ? 'VA' :
      payer.secondaryLabel.matches(r'TITLE V') ? 'TV' :
      payer.secondaryLabel.matches(r'SELF.?PAY') ? '09' :
      payer.secondaryLabel.matches(r'HMO|HEALTH MAINT') ? 'HM' :
      payer.secondaryLabel.matches(r'PPO|PREFERRED PROV') ? '12' :
      payer.secondaryLabel.matches(r'COMMERCIAL') ? 'CI' :
      empty(payer.secondaryLabel) ? '' : 'ZZ'
    payer3: >-
      payer.tertiaryLabel.matches(r'MEDICARE.*(HMO|RISK|ADVANTAGE|MANAGED)') ? '16' :
      payer.tertiaryLabel.matches(r'MEDICARE.*PART A') ? 'MA' :
      payer.tertiaryLabel.matches(r'MEDICARE') ? 'MB' :
      payer.tertiaryLabel.matches(r'MEDICAID') ? 'MC' :
      payer.tertiaryLabel.matches(r'BLUE') ? 'BL' :
      payer.tertiaryLabel.matches(r'CHAMPUS|TRICARE') ? 'CH' :
      payer.tertiaryLabel.matches(r'WORKER') ? 'WC' :
      payer.tertiaryLabel.matches(r'VETERAN') ? 'VA' :
      payer.tertiaryLabel.matches(r'TITLE V') ? 'TV' :
      payer.tertiaryLabel.matches(r'SELF.?PAY') ? '09' :
      payer.tertiaryLabel.matches(r'HMO|HEALTH MAINT') ? 'HM' :
      payer.tertiaryLabel.matches(r'PPO|PREFERRED PROV') ? '12' :
      payer.tertiaryLabel.matches(r'COMMERCIAL') ? 'CI' :
      empty(payer.tertiaryLabel) ? '' : 'ZZ'
    ptcnty: "size(patient.county) == 5 ? patient.county.substring(2) : size(patient.county) == 3 ? patient.county : ''"
    ptstate: patient.state
    ptzip: patient.zip.substring(0, 5)
    race: >-
      patient.raceLabel.matches(r'AMERICAN INDIAN|NATIVE AMERICAN|ALASKA') ? '1' :
      patient.raceLabel.matches(r'(^| )ASIAN') ? '2' :
      patient.raceLabel.matches(r'BLACK') ? '3' :
      patient.raceLabel.matches(r'HAWAIIAN|PACIFIC') ? '4' :
      patient.raceLabel.matches(r'WHITE|CAUCASIAN') ? '5' :
      patient.raceLabel.matches(r'OTHER|MULTI') ? '6' :
      '9'
    rehabflag: "!itemised ? none : lines.exists(x, inRanges(x.code, ['0118', '0128', '0138', '0148', '0158'])) ? 1 : 0"
    revchg1: "itemised ? lines.sum(x, inRanges(x.code, ['0101', '0110..0179', '0190..0199', '0670..0679', '1001..1002']) ? orElse(x.charge, 0) : 0) : none"
    revchg2: "itemised ? lines.sum(x, inRanges(x.code, ['0200..0219']) ? orElse(x.charge, 0) : 0) : none"
    revchg3: "itemised ? lines.sum(x, inRanges(x.code, ['0360..0379', '0710..0729']) ? orElse(x.charge, 0) : 0) : none"
    revchg4: "itemised ? lines.sum(x, inRanges(x.code, ['0300..0319', '0390..0399', '0740..0759']) ? orElse(x.charge, 0) : 0) : none"
    revchg5: "itemised ? lines.sum(x, inRanges(x.code, ['0250..0269', '0630..0639']) ? orElse(x.charge, 0) : 0) : none"
    revchg6: "itemised ? lines.sum(x, inRanges(x.code, ['0280..0289', '0320..0359', '0400..0409']) ? orElse(x.charge, 0) : 0) : none"
    revchg7: "itemised ? lines.sum(x, inRanges(x.code, ['0410..0419', '0460..0469']) ? orElse(x.charge, 0) : 0) : none"
    revchg9: "itemised ? lines.sum(x, inRanges(x.code, ['0270..0279', '0620..0629']) ? orElse(x.charge, 0) : 0) : none"
    revchg10: "itemised ? lines.sum(x, inRanges(x.code, ['0070..0077', '0100', '0180..0189', '0220..0249', '0290..0299', '0380..0389', '0450..0459', '0480..0619', '0640..0669', '0681..0709', '0730..0739', '0760..0771', '0780', '0790..0861', '0880..0929', '0931..0932', '0940..0949', '0951..0952', '0960..0999']) ? orElse(x.charge, 0) : 0) : none"
    sex: "patient.sexLabel.startsWith('F') ? 'F' : patient.sexLabel.startsWith('M') ? 'M' : 'U'"
    source: visit.admissionSource
    status: visit.dischargeStatus
    totchg: charge.total
    type: visit.admissionType
