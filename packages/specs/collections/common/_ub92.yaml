# Code lists of the UB-92 bill. Its admission sources and statuses differ from those of the UB-04 in _clinical.yaml.
include: [_clinical]

codeSets:
  ub92-revenue: { label: UB-92 revenue, pattern: "0?[0-9]{3}", shape: 3 digits, samples: [250, 270, 300, 320] }

codeLists:
  ub92AdmissionType: { 1: Emergency, 2: Urgent, 3: Elective, 4: Newborn, 9: Not known }
  ub92AdmissionSource:
    1: Sent by a physician; for a newborn, normal birth
    2: Sent by a clinic; for a newborn, premature
    3: Sent by an HMO; for a newborn, born sick
    4: Another hospital; for a newborn, born outside a sterile setting
    5: Skilled nursing facility
    6: Another kind of health facility
    7: Emergency department
    8: Court or police
    9: Not known
  ub92DischargeStatus:
    01: Home
    02: Another acute hospital
    03: Skilled nursing facility
    04: Intermediate care facility
    05: Another kind of institution
    06: Home, with home health care
    07: Left against advice
    08: Home, with intravenous care
    09: Admitted to this hospital
    20: Died
    30: Still a patient
    40: Died at home
    41: Died in a facility
    42: Died in an unknown place
  ub92Employment: { 1: Full time, 2: Part time, 3: Not employed, 4: Self-employed, 5: Retired, 6: Active military duty, 9: Not known }

shared:
  ub92-newborn-source:
    title: Newborn with another source of admission
    with: { priority: visit.admissionType, cameFrom: visit.admissionSource }
    field: cameFrom
    when: priority == '4' && valid(cameFrom)
    require: cameFrom in ['1', '2', '3', '4', '9']
    message: The admission type is 4 (newborn), but the source, {cameFrom}, is not one for a newborn.
    fix: Use 1 (normal birth), 2 (premature), 3 (sick), 4 (born outside a sterile setting) or 9 (not known). If this is no newborn, correct the admission type.
    example: { visit.admissionType: 4, visit.admissionSource: 7 }
