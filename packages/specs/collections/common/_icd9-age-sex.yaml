# Age and sex against ICD-9-CM codes. Including this part adds the edits. The spec defines `icd9Procedures` under `let`:
# whether the record's procedures are in ICD-9-CM.
include: [_clinical]

notes:
  - >-
    ICD-9-CM marks some codes for one sex or age. Those whose chapter or title settles it, such as diseases of the male
    genital organs, are always checked. The rest are checked once the agency has loaded their lists.

codeSets:
  icd9-female-diagnosis: { <<: &diagnosis { pattern: "[0-9]{3,5}|V[0-9]{2,4}|E[0-9]{3,4}", shape: "3 to 5 digits, or V or E and digits" }, label: ICD-9-CM diagnosis for women only, samples: [6262] }
  icd9-male-diagnosis: { <<: *diagnosis, label: ICD-9-CM diagnosis for men only, samples: [185] }
  icd9-newborn-diagnosis: { <<: *diagnosis, label: ICD-9-CM newborn diagnosis, samples: [V3000] }
  icd9-pediatric-diagnosis: { <<: *diagnosis, label: ICD-9-CM paediatric diagnosis, samples: [V202] }
  icd9-maternity-diagnosis: { <<: *diagnosis, label: ICD-9-CM maternity diagnosis, samples: [650] }
  icd9-adult-diagnosis: { <<: *diagnosis, label: ICD-9-CM adult diagnosis, samples: [36616] }
  icd9-female-procedure: { label: ICD-9-CM procedure for women only, pattern: "[0-9]{3,4}", shape: 3 or 4 digits, samples: [6909] }
  icd9-male-procedure: { label: ICD-9-CM procedure for men only, pattern: "[0-9]{3,4}", shape: 3 or 4 digits, samples: [6029] }

edits:
  - use: female-diagnosis-sex
    id: female-diagnosis-sex
    require: >-
      !inRanges(item.code, ['174', '179..184', '218..221', '2331..2333', '2360..2363', '256', '614..679', '7520..7524', '7950..7951', '8784..8787', 'V22..V24', 'V27..V28', 'V723', 'V762'])
      && !inSet(item.code, 'icd9-female-diagnosis')
    example: { diagnoses: [{ code: 6262 }], patient.sex: M }
  - use: male-diagnosis-sex
    id: male-diagnosis-sex
    require: >-
      !inRanges(item.code, ['175', '185..187', '222', '2334..2336', '2364..2366', '2570..2572', '600..608', '7525..7526', '79093', '8780..8783', 'V7644..V7645'])
      && !inSet(item.code, 'icd9-male-diagnosis')
    example: { diagnoses: [{ code: 185 }], patient.sex: F }
  - use: female-procedure-sex
    id: female-procedure-sex
    with: &plain { plainCode: "item.code.contains('.') ? item.code.substring(0, 2) + item.code.substring(3) : item.code" }
    when: patientSex == 'M' && icd9Procedures && valid(item.code)
    require: "!between(item.code, '65', '75') && !inSet(plainCode, 'icd9-female-procedure')"
    example: { procedures: [{ code: 6909 }], patient.sex: M }
  - use: male-procedure-sex
    id: male-procedure-sex
    with: *plain
    when: patientSex == 'F' && icd9Procedures && valid(item.code)
    require: "!between(item.code, '60', '64') && !inSet(plainCode, 'icd9-male-procedure')"
    example: { procedures: [{ code: 6029 }], patient.sex: F }
  - use: newborn-diagnosis-age
    id: newborn-diagnosis-age
    require: "!inRanges(item.code, ['762..769', '772..775', 'V29..V39']) && !inSet(item.code, 'icd9-newborn-diagnosis')"
    example: { diagnoses: [{ code: V3000 }], patient.birthDate: "{period.start - 11000}" }
  - use: pediatric-diagnosis-age
    id: pediatric-diagnosis-age
    require: "!item.code.startsWith(['9955', 'V20']) && !inSet(item.code, 'icd9-pediatric-diagnosis')"
    example: { diagnoses: [{ code: V202 }], patient.birthDate: "{period.start - 11000}" }
  - use: maternity-diagnosis-age
    id: maternity-diagnosis-age
    when: birth <= admission && !between(years(birth, admission), 12, 55) && patient.sex != 'M'
    require: "!inRanges(item.code, ['630..676', 'V22..V24', 'V27']) && !inSet(item.code, 'icd9-maternity-diagnosis')"
    message: Diagnosis {item.code} is for mothers aged 12 to 55, but the patient is {years(birth, admission)}.
    example: { diagnoses: [{ code: 650 }], patient.sex: F, patient.birthDate: "{period.start - 29000}" }
  - use: adult-diagnosis-age
    id: adult-diagnosis-age
    require: "!inRanges(item.code, ['2900..2904', '3661', '600']) && !inSet(item.code, 'icd9-adult-diagnosis')"
    example: { diagnoses: [{ code: 36616 }], patient.birthDate: "{period.start - 1500}" }
