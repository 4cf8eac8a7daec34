# How the readmission file is built from the stays of the patient level file.
release:
  notes:
    - Stays are linked by keyed hashes of the SSN and the birth date, and by sex. A stay without them is not linked.
    - Build this file once the next quarter has been accepted, or readmissions in that quarter will be missing.
    - The keys are those of a patient level file built from the same accepted data. Build both again if that data changes.
    - The APR-DRG needs a licensed grouper, and this layout cannot leave it empty. It is given as 95600, which means ungroupable.
  link: { of: patient-level, by: [patient.ssn, patient.birthDate, patient.sex], withinDays: 90 }
  essential: VHIKEY
  derive:
    VHIKEY: stay.VHIKey
    RT1_FLAG: "!known(daysAfter) ? '' : daysAfter == 0 ? 'T1' : 'R1'"
    RT2_FLAG: "!known(daysBefore) ? '' : daysBefore == 0 ? 'T2' : 'R2'"
    VHIKEY_BEFORE: before.VHIKey
    DAYS_BEFORE: daysBefore
    DX1_BEFORE: before.DX1
    PX1_BEFORE: before.PX1
    MPN_BEFORE: before.MPN
    APRDRG_BEFORE: "known(daysBefore) ? '95600' : ''"
    VHIKEY_AFTER: after.VHIKey
    DAYS_AFTER: daysAfter
    DX1_AFTER: after.DX1
    PX1_AFTER: after.PX1
    MPN_AFTER: after.MPN
    APRDRG_AFTER: "known(daysAfter) ? '95600' : ''"
    QTR_IND: stay.QYD.substring(0, 1) + 'Q' + stay.QYD.substring(1)
