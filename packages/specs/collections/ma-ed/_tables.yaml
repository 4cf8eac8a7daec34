# The guide's code tables.
codeLists:
  hospitals:
    1: Anna Jaques Hospital
    2: Athol Memorial Hospital
    4: Baystate Medical Center
    5: Baystate Franklin Medical Center
    7: Berkshire Medical Center, Berkshire
    8: Fairview Hospital
    10: Beth Israel Deaconess Medical Center, East
    16: Boston Medical Center, Menino Pavilion
    22: Brigham and Women's Hospital
    25: Signature Healthcare Brockton Hospital
    27: Cambridge Health Alliance, Cambridge
    39: Cape Cod Hospital
    40: Falmouth Hospital
    41: Steward Norwood Hospital
    42: Steward Carney Hospital
    46: Boston Children's Hospital
    49: MetroWest Medical Center, Framingham
    50: Cooley Dickinson Hospital
    53: Beth Israel Deaconess Hospital, Needham
    57: Emerson Hospital
    59: Brigham and Women's Faulkner Hospital
    62: Steward Good Samaritan Medical Center, Brockton
    68: Harrington Memorial Hospital
    71: Health Alliance Hospitals
    73: Heywood Hospital
    75: Steward Holy Family Hospital
    77: Holyoke Medical Center
    79: Beth Israel Deaconess Hospital, Plymouth
    81: Lahey Hospital & Medical Center, Burlington
    83: Lawrence General Hospital
    85: Lowell General Hospital
    88: Martha's Vineyard Hospital
    89: Massachusetts Eye and Ear Infirmary
    91: Massachusetts General Hospital
    97: Milford Regional Medical Center
    98: Beth Israel Deaconess Hospital, Milton
    99: Morton Hospital
    100: Mount Auburn Hospital
    101: Nantucket Cottage Hospital
    104: Tufts-New England Medical Center
    105: Newton-Wellesley Hospital
    106: Baystate Noble Hospital
    109: Lahey Health, Addison Gilbert Hospital
    110: Lahey Health, Beverly Hospital
    114: Steward Saint Anne's Hospital
    115: Lowell General Hospital, Saints
    116: North Shore Medical Center, Salem
    119: Mercy Medical Center, Springfield
    122: South Shore Hospital
    123: Southcoast Hospitals Group, Charlton Memorial
    124: Southcoast Hospitals Group, St. Luke's
    126: Steward St. Elizabeth's Medical Center
    127: Saint Vincent Hospital
    129: Sturdy Memorial Hospital
    130: UMass Memorial Medical Center, Memorial
    131: UMass Memorial Medical Center, University
    132: Health Alliance, Clinton Hospital
    133: Marlborough Hospital
    138: Lahey Health, Winchester Hospital
    139: Baystate Wing Memorial Hospital
    141: MelroseWakefield Hospital
    142: Cambridge Health Alliance, Everett Hospital
    145: Southcoast Hospitals Group, Tobey Hospital
    4448: Lahey Medical Center, Peabody
    11466: Holy Family Hospital at Merrimack Valley
    11467: Nashoba Valley Medical Center
    21965: North Adams Regional Hospital
  noAnswer: { DONTKNOW: The patient does not know, ASKU: The patient chose not to say, UNK: Unknown, UTC: The patient was unable to answer }
  sex: { M: Male, F: Female }
  race:
    { 1002-5: American Indian or Alaska Native, 2028-9: Asian, 2054-5: Black or African American,
      2076-8: Native Hawaiian or other Pacific Islander, 2106-3: White, OTH: Other }
  hispanic: { 2135-2: Hispanic, 2186-5: Not Hispanic }
  ethnicity:
    { AMER: American, BRAZ: Brazilian, CANADA: Canadian, CAPE-V: Cape Verdean, CARIB: Caribbean Islander,
      E-EUR: Eastern European, PORT: Portuguese, RUSSN: Russian, OTH: Other }
  visitType: { 1: Emergency, 2: Urgent, 3: Not urgent, 4: Newborn, 5: Not known, 6: Trauma }
  visitSource:
    0: Not known
    1: Referred by a physician
    2: Referred by this hospital's clinic
    3: Referred by a health plan
    4: Transfer from an acute hospital
    5: Transfer from a skilled nursing facility
    6: Transfer from an intermediate care facility
    7: Transfer from another hospital's emergency room
    8: Court or police
    9: Other
    E: Decision of the ambulance service
    F: Transfer from a hospice
    L: Referred by another hospital's clinic
    M: Walk-in or self-referred
    T: Transfer from ambulatory surgery elsewhere
    Y: Transfer from this hospital's ambulatory surgery
    A: For newborns only
    B: For newborns only
    C: For newborns only
    D: For newborns only
    Z: For newborns only
  departure:
    1: Went home
    3: Transferred to another facility
    4: Left against advice
    6: Eloped
    8: Referred to this hospital's clinic
    9: Dead on arrival
    0: Died during the visit
    P: Met own physician, not seen by staff
  caregiver: { 1: Resident, 2: Intern, 3: Nurse practitioner, 5: Physician assistant }
  unlicensed:
    { DENSG: Dental surgeon, PODTR: Podiatrist, MIDWIF: Midwife, NURSEP: Nurse practitioner, PHYAST: Physician assistant,
      OTHER: Physician without a permanent license }
  transport: { 1: Ambulance, 2: Helicopter, 3: Police, 4: Walk-in or own transport, 5: Other, 9: Unknown }
  homeless: { Y: Known to be homeless, N: Not known to be homeless }
  onArrival: { Y: Present on arrival, N: Not present on arrival, U: Unknown, W: Clinician cannot tell, 1: Exempt }
  resuscitation: { 1: Do-not-resuscitate order, 2: Comfort measures only, 3: Neither }

# Lists that the agency can load. Until it does, only a value's shape is checked.
codeSets:
  ma-payer-type: { label: Massachusetts payer type, pattern: "[0-9A-Z]", shape: one digit or capital letter, samples: [1, 2, 4, 9, H, T, N] }
  ma-payment-source: { label: Massachusetts source of payment, pattern: "[0-9A-Z]{1,3}", shape: up to 3 digits or capital letters, samples: [159] }
  ma-transfer-facility: { label: Massachusetts transferring facility, pattern: "[0-9]{1,7}", shape: up to 7 digits, samples: [4, 22, 91] }
  ma-medical-license: { label: Massachusetts medical license, pattern: "[0-9]{1,25}", shape: digits, samples: [990001, 990002, 990003] }
