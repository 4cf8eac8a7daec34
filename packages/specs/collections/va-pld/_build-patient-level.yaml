# How the patient level file is built from accepted stays.
release:
  notes:
    - The DRG is the one that the hospital submitted. MDC and APR-DRG are empty, because they need a licensed grouper.
    - The layout and its condition flags are defined for ICD-9-CM alone, so a stay that ended after September 2015 is left out.
    - The planning region and district are given as unknown, and the state and county as submitted, because the geography table is not loaded.
    - A well-formed physician id has the warning 1, because the CMS tables are not loaded.
    - Race and payer are matched by the words that the source's guide has for its codes. The charge groups need revenue codes.
  where: "!visit.billType.matches(r'^0?(13|83)')"
  essential: [MPN, Age, Ageday, QYA, QYD, LOS, Pstat, DX1, PX1, VHIKey]
  distinct: [visit.accountNumber, visit.admissionDate, visit.dischargeDate]
  otherwise: { Sex: U, Race: 9, Asrce: 9, Atype: 9, State: XX, Payer: 99, "DX{n}": "00000", "PX{n}": "0000" }
  let:
    none: number('')
    itemised: size(lines) > 0
    operated: procedures.first(x, position(x) == 1, x.date)
    leave: "lines.sum(x, inRanges(x.code, ['0180..0189']) ? orElse(x.units, 0) : 0)"
    quarter: text(floor((month(visit.dischargeDate) + 2) / 3)) + padStart(text(year(visit.dischargeDate) % 100), 2, '0')
    hispanic: patient.ethnicityLabel.matches(r'HISPANIC|LATINO') && !patient.ethnicityLabel.matches(r'(NOT|NON).(OF )?(SPANISH|HISPANIC)')
    RBchg: "lines.sum(x, inRanges(x.code, ['0100..0171']) ? orElse(x.charge, 0) : 0)"
    RCchg: "lines.sum(x, inRanges(x.code, ['0176..0199', '0220..0232', '0235..0239', '0500..0529', '0550..0569', '0650..0659', '0910..0919', '0970..0999']) ? orElse(x.charge, 0) : 0)"
    SCchg: "lines.sum(x, inRanges(x.code, ['0172..0175', '0200..0219', '0233..0234']) ? orElse(x.charge, 0) : 0)"
    Aneschg: "lines.sum(x, inRanges(x.code, ['0370..0379']) ? orElse(x.charge, 0) : 0)"
    Phrchg: "lines.sum(x, inRanges(x.code, ['0250..0269']) ? orElse(x.charge, 0) : 0)"
    Radchg: "lines.sum(x, inRanges(x.code, ['0320..0339', '0400..0409']) ? orElse(x.charge, 0) : 0)"
    MRICT: "lines.sum(x, inRanges(x.code, ['0350..0359', '0610..0619']) ? orElse(x.charge, 0) : 0)"
    NMchg: "lines.sum(x, inRanges(x.code, ['0340..0349']) ? orElse(x.charge, 0) : 0)"
    CLchg: "lines.sum(x, inRanges(x.code, ['0300..0319']) ? orElse(x.charge, 0) : 0)"
    LDchg: "lines.sum(x, inRanges(x.code, ['0720..0729']) ? orElse(x.charge, 0) : 0)"
    ORchg: "lines.sum(x, inRanges(x.code, ['0360..0369', '0490..0499', '0710..0719']) ? orElse(x.charge, 0) : 0)"
    Oncchg: "lines.sum(x, inRanges(x.code, ['0280..0289']) ? orElse(x.charge, 0) : 0)"
    MSSchg: "lines.sum(x, inRanges(x.code, ['0270..0279']) ? orElse(x.charge, 0) : 0)"
    grouped: RBchg + RCchg + SCchg + Aneschg + Phrchg + Radchg + MRICT + NMchg + CLchg + LDchg + ORchg + Oncchg + MSSchg
    allLines: "lines.sum(x, x.code == '0001' ? 0 : orElse(x.charge, 0))"
  derive:
    MPN: "present(facility.id) ? facility.id : file.submitter"
    ProvNPI: facility.npi
    Ageday: patient.ageDays
    Age: "patient.ageYears >= 1 ? patient.ageYears : none"
    Sex: "patient.sexLabel.startsWith('F') ? 'F' : patient.sexLabel.startsWith('M') ? 'M' : 'U'"
    Race: >-
      hispanic ? (patient.raceLabel.contains('BLACK') ? '6' : '5') :
      patient.raceLabel.matches(r'WHITE|CAUCASIAN') ? '0' :
      patient.raceLabel.matches(r'BLACK') ? '1' :
      patient.raceLabel.matches(r'ASIAN|PACIFIC') ? '3' :
      patient.raceLabel.matches(r'AMERICAN INDIAN|NATIVE AMERICAN|ALASKA') ? '4' :
      patient.raceLabel.matches(r'OTHER|MULTI') ? '2' :
      '9'
    QYA: text(floor((month(visit.admissionDate) + 2) / 3)) + padStart(text(year(visit.admissionDate) % 100), 2, '0')
    QYD: quarter
    Asrce: visit.admissionSource
    Atype: visit.admissionType
    Zip: patient.zip.substring(0, 5)
    LOS: min(max(visit.dischargeDate - visit.admissionDate - round(leave), 0), 999)
    Pstat: visit.dischargeStatus
    "DX{n}": "visit.dischargeDate < '2015-10-01' ? diagnoses.first(x, position(x) == {n}, x.code) : ''"
    "DX{n}_POA": diagnoses.first(x, position(x) == {n}, x.poa)
    "PX{n}": procedures.first(x, position(x) == {n}, x.code)
    PRLOS: operated - visit.admissionDate
    PSLOS: visit.dischargeDate - operated
    DRG: "present(visit.drg) ? padStart(text(number(visit.drg)), 3, '0') : ''"
    Tchg: min(round(orElse(lines.first(x, x.code == '0001', x.charge), charge.total) / 100), 9999999) * 100
    RBchg: "itemised ? min(round(RBchg / 100), 9999999) * 100 : none"
    RCchg: "itemised ? min(round(RCchg / 100), 9999999) * 100 : none"
    SCchg: "itemised ? min(round(SCchg / 100), 9999999) * 100 : none"
    Aneschg: "itemised ? min(round(Aneschg / 100), 9999999) * 100 : none"
    Phrchg: "itemised ? min(round(Phrchg / 100), 9999999) * 100 : none"
    Radchg: "itemised ? min(round(Radchg / 100), 9999999) * 100 : none"
    MRICT: "itemised ? min(round(MRICT / 100), 9999999) * 100 : none"
    NMchg: "itemised ? min(round(NMchg / 100), 9999999) * 100 : none"
    CLchg: "itemised ? min(round(CLchg / 100), 9999999) * 100 : none"
    LDchg: "itemised ? min(round(LDchg / 100), 9999999) * 100 : none"
    ORchg: "itemised ? min(round(ORchg / 100), 9999999) * 100 : none"
    Oncchg: "itemised ? min(round(Oncchg / 100), 9999999) * 100 : none"
    MSSchg: "itemised ? min(round(MSSchg / 100), 9999999) * 100 : none"
    Othchg: "itemised ? min(round((allLines - grouped) / 100), 9999999) * 100 : none"
    Payer: >-
      payer.primaryLabel.matches(r'MEDICARE') ? '01' :
      payer.primaryLabel.matches(r'MEDICAID') ? '02' :
      payer.primaryLabel.matches(r'BLUE|TRIGON|ANTHEM') ? '03' :
      payer.primaryLabel.matches(r'TRICARE|CHAMPUS') ? '04' :
      payer.primaryLabel.matches(r'SELF.?PAY') ? '05' :
      payer.primaryLabel.matches(r'AETNA|US HEALTHCARE') ? '06' :
      payer.primaryLabel.matches(r'UNITED HEALTH') ? '07' :
      payer.primaryLabel.matches(r'CIGNA') ? '08' :
      payer.primaryLabel.matches(r'CHARITY|INDIGENT') ? '10' :
      payer.primaryLabel.matches(r'WORKER') ? '11' :
      payer.primaryLabel.matches(r'PRUDENTIAL') ? '13' :
      payer.primaryLabel.matches(r'STATE FARM') ? '14' :
      payer.primaryLabel.matches(r'LOCAL GOV') ? '16' :
      payer.primaryLabel.matches(r'STATE GOV') ? '17' :
      payer.primaryLabel.matches(r'GOVERNMENT ASSIST') ? '19' :
      payer.primaryLabel.matches(r'JAIL|DETENTION') ? '20' :
      payer.primaryLabel.matches(r'BLACK LUNG') ? '21' :
      payer.primaryLabel.matches(r'ALLSTATE') ? '24' :
      payer.primaryLabel.matches(r'RESEARCH|DONOR') ? '25' :
      payer.primaryLabel.matches(r'FOREIGN') ? '26' :
      payer.primaryLabel.matches(r'HOSPICE') ? '27' :
      payer.primaryLabel.matches(r'JOHN HANCOCK') ? '28' :
      payer.primaryLabel.matches(r'GWU') ? '33' :
      payer.primaryLabel.matches(r'KAISER') ? '34' :
      payer.primaryLabel.matches(r'MAMSI') ? '35' :
      payer.primaryLabel.matches(r'NYLCARE') ? '36' :
      payer.primaryLabel.matches(r'QUALCHOICE') ? '37' :
      payer.primaryLabel.matches(r'SENTARA') ? '38' :
      payer.primaryLabel.matches(r'SOUTHERN HEALTH') ? '39' :
      payer.primaryLabel.matches(r'HMO|PPO') ? '29' :
      payer.primaryLabel.matches(r'COMMERCIAL') ? '09' :
      payer.primaryLabel.matches(r'OTHER (GOVERNMENT|FEDERAL)') ? '18' :
      '99'
    Cnty: "size(patient.county) == 5 ? patient.county.substring(2) : size(patient.county) == 3 ? patient.county : ''"
    HPR: "'9'"
    HPD: "'99'"
    Comp: "diagnoses.exists(x, position(x) <= 18 && inRanges(x.code, ['9950', '9952', '9954', '996..999'])) ? '1' : ''"
    CCA: "diagnoses.exists(x, position(x) <= 18 && inRanges(x.code, ['141..1609', '162..1729', '174..20891'])) ? '1' : ''"
    CCV: "diagnoses.exists(x, position(x) <= 18 && inRanges(x.code, ['412..4149', '426..4291'])) ? '1' : ''"
    CLV: "diagnoses.exists(x, position(x) <= 18 && inRanges(x.code, ['571..5728'])) ? '1' : ''"
    CRN: "diagnoses.exists(x, position(x) <= 18 && inRanges(x.code, ['582..5839', '585..5870', '40301', '40311', '40391', '40402', '40403', '40412', '40413', '40492', '40493'])) ? '1' : ''"
    CDI: "diagnoses.exists(x, position(x) <= 18 && inRanges(x.code, ['25001', '2501..25093'])) ? '1' : ''"
    COP: "diagnoses.exists(x, position(x) <= 18 && inRanges(x.code, ['491..49392', '496..4960'])) ? '1' : ''"
    CCE: "diagnoses.exists(x, position(x) <= 18 && inRanges(x.code, ['290..2909', '294..2999'])) ? '1' : ''"
    State: patient.state
    "Ecode{n}": causes.first(x, position(x) == {n}, x.code)
    "Ecode{n}_POA": causes.first(x, position(x) == {n}, x.poa)
    InfBWT: patient.birthWeight
    VHIKey: "'0' + quarter + padStart(text(visit.serial), 6, '0')"
    APHY: provider.attending
    OPHY: provider.operating
    OthPHY1: provider.other
    APHYWRN: "provider.attending.matches(r'^([0-9]{10}|[A-Z][0-9]{5})$') ? '1' : ''"
    OPHYWRN: "provider.operating.matches(r'^([0-9]{10}|[A-Z][0-9]{5})$') ? '1' : ''"
    OthPHY1WRN: "provider.other.matches(r'^([0-9]{10}|[A-Z][0-9]{5})$') ? '1' : ''"
    RAT: "patient.linkable == 'Y' && patient.sexLabel.startsWith(['F', 'M']) ? '1' : ''"
