# Age and sex. The code lists are those of the Medicare Code Editor; without them these edits are listed as not run.
# Part of _clinical.yaml, which says how to use them.
shared:
  age-plausible:
    title: Patient implausibly old
    with: { birth: patient.birthDate, admission: visit.admissionDate, oldest: 124 }
    field: birth
    require: years(birth, admission) <= oldest
    message: The birth date, {birth}, makes the patient {years(birth, admission)} years old.
    fix: Check the year of birth, and its century above all.
    example: { patient.birthDate: "{period.start - 47000}" }
  newborn-diagnosis-age:
    title: Newborn diagnosis for an older patient
    each: diagnoses
    with: { birth: patient.birthDate, admission: visit.admissionDate }
    field: item.code
    when: years(birth, admission) > 0
    require: "!inSet(item.code, 'newborn-diagnosis')"
    message: Diagnosis {item.code} is for newborns, but the patient is {years(birth, admission)} years old.
    fix: Correct the diagnosis or the birth date. A baby's codes do not belong on the mother's record.
    example: { $lists: { newborn-diagnosis: [Z3800] }, diagnoses: [{ code: Z3800 }], patient.birthDate: "{period.start - 11000}" }
  pediatric-diagnosis-age:
    title: Child's diagnosis for an adult
    each: diagnoses
    with: { birth: patient.birthDate, admission: visit.admissionDate }
    field: item.code
    when: years(birth, admission) > 17
    require: "!inSet(item.code, 'pediatric-diagnosis')"
    message: Diagnosis {item.code} is for ages up to 17, but the patient is {years(birth, admission)}.
    fix: Correct the diagnosis or the birth date.
    example: { $lists: { pediatric-diagnosis: [Z00129] }, diagnoses: [{ code: Z00129 }], patient.birthDate: "{period.start - 11000}" }
  maternity-diagnosis-age:
    title: Maternity diagnosis at an unlikely age
    each: diagnoses
    with: { birth: patient.birthDate, admission: visit.admissionDate }
    field: item.code
    when: birth <= admission && !between(years(birth, admission), 9, 64)
    require: "!inSet(item.code, 'maternity-diagnosis')"
    message: Diagnosis {item.code} is for mothers aged 9 to 64, but the patient is {years(birth, admission)}.
    fix: Correct the diagnosis or the birth date. A mother's codes do not belong on the baby's record.
    example: { $lists: { maternity-diagnosis: [O80] }, diagnoses: [{ code: O80 }], patient.birthDate: "{period.start - 29000}" }
  adult-diagnosis-age:
    title: Adult diagnosis for a child
    each: diagnoses
    with: { birth: patient.birthDate, admission: visit.admissionDate }
    field: item.code
    when: birth <= admission && years(birth, admission) < 15
    require: "!inSet(item.code, 'adult-diagnosis')"
    message: Diagnosis {item.code} is for ages 15 and over, but the patient is {years(birth, admission)}.
    fix: Correct the diagnosis or the birth date.
    example: { $lists: { adult-diagnosis: [I2510] }, diagnoses: [{ code: I2510 }], patient.birthDate: "{period.start - 1500}" }
  female-diagnosis-sex:
    title: Female diagnosis for a male patient
    each: diagnoses
    with: { patientSex: patient.sex }
    field: item.code
    when: patientSex == 'M'
    require: "!inSet(item.code, 'female-diagnosis')"
    message: Diagnosis {item.code} is for female patients, but the patient is recorded as male.
    fix: Check the diagnosis and the patient's sex, and correct the wrong one.
    example: { $lists: { female-diagnosis: [N800] }, diagnoses: [{ code: N800 }], patient.sex: M }
  male-diagnosis-sex:
    title: Male diagnosis for a female patient
    each: diagnoses
    with: { patientSex: patient.sex }
    field: item.code
    when: patientSex == 'F'
    require: "!inSet(item.code, 'male-diagnosis')"
    message: Diagnosis {item.code} is for male patients, but the patient is recorded as female.
    fix: Check the diagnosis and the patient's sex, and correct the wrong one.
    example: { $lists: { male-diagnosis: [N400] }, diagnoses: [{ code: N400 }], patient.sex: F }
  female-procedure-sex:
    title: Female procedure for a male patient
    each: procedures
    with: { patientSex: patient.sex }
    field: item.code
    when: patientSex == 'M'
    require: "!inSet(item.code, 'female-procedure')"
    message: Procedure {item.code} is for female patients, but the patient is recorded as male.
    fix: Check the procedure and the patient's sex, and correct the wrong one.
    example: { $lists: { female-procedure: [10E0XZZ] }, procedures: [{ code: 10E0XZZ }], patient.sex: M }
  male-procedure-sex:
    title: Male procedure for a female patient
    each: procedures
    with: { patientSex: patient.sex }
    field: item.code
    when: patientSex == 'F'
    require: "!inSet(item.code, 'male-procedure')"
    message: Procedure {item.code} is for male patients, but the patient is recorded as female.
    fix: Check the procedure and the patient's sex, and correct the wrong one.
    example: { $lists: { male-procedure: [0VT00ZZ] }, procedures: [{ code: 0VT00ZZ }], patient.sex: F }
