# The lookup tables of Exhibit B that only medical claims use.
codeLists:
  admissionSources:
    1: Referred by a physician, or a normal delivery
    2: Referred by a clinic, or a premature delivery
    3: Referred by a managed care plan, or a sick baby
    4: From a hospital, or born outside the hospital
    5: From a skilled nursing facility
    6: From another health care facility
    7: From the emergency room
    8: From a court or the police
    9: Not known
    A: National code, not in the guide's table
    B: National code, not in the guide's table
    C: National code, not in the guide's table
    D: National code, not in the guide's table
    E: National code, not in the guide's table
    F: National code, not in the guide's table
    G: National code, not in the guide's table
  dischargeStatuses:
    00: Unknown, the default for professional claims
    01: Home
    02: Another general hospital
    03: Skilled nursing facility
    04: Nursing facility
    05: Another kind of institution
    06: Home, with home health care
    07: Left against advice
    08: Home, with IV care
    09: Admitted to this hospital
    20: Died
    21: Court or police
    30: Still a patient
    40: Died at home
    41: Died in a facility
    42: Died, place unknown
    43: Federal hospital
    50: Hospice at home
    51: Hospice in a facility
    61: Swing bed
    62: Rehabilitation facility
    63: Long-term care hospital
    64: Medicaid-only nursing facility
    65: Psychiatric hospital or unit
    66: Critical access hospital
    69: { label: Disaster care site, from: 2013-10-01 }
    70: Institution not listed here
    81: { label: "Home, readmission planned", from: 2013-10-01 }
    82: { label: "General hospital, readmission planned", from: 2013-10-01 }
    83: { label: "Skilled nursing facility, readmission planned", from: 2013-10-01 }
    84: { label: "Custodial care, readmission planned", from: 2013-10-01 }
    85: { label: "Cancer center or children's hospital, readmission planned", from: 2013-10-01 }
    86: { label: "Home health care, readmission planned", from: 2013-10-01 }
    87: { label: "Court or police, readmission planned", from: 2013-10-01 }
    88: { label: "Federal facility, readmission planned", from: 2013-10-01 }
    89: { label: "Swing bed, readmission planned", from: 2013-10-01 }
    90: { label: "Rehabilitation facility, readmission planned", from: 2013-10-01 }
    91: { label: "Long-term care hospital, readmission planned", from: 2013-10-01 }
    92: { label: "Medicaid-only nursing facility, readmission planned", from: 2013-10-01 }
    93: { label: "Psychiatric hospital or unit, readmission planned", from: 2013-10-01 }
    94: { label: "Critical access hospital, readmission planned", from: 2013-10-01 }
    95: { label: "Institution not listed here, readmission planned", from: 2013-10-01 }
  places:
    01: Pharmacy
    02: Telehealth
    03: School
    04: Homeless shelter
    05: Indian Health Service, free-standing
    06: Indian Health Service, provider-based
    07: Tribal 638, free-standing
    08: Tribal 638, provider-based
    09: Prison
    11: Office
    12: Home
    13: Assisted living
    14: Group home
    15: Mobile unit
    16: Temporary lodging
    17: Retail clinic
    18: Workplace
    19: Hospital outpatient, off campus
    20: Urgent care
    21: Hospital inpatient
    22: Hospital outpatient, on campus
    23: Emergency room
    24: Ambulatory surgery center
    25: Birthing center
    26: Military facility
    31: Skilled nursing facility
    32: Nursing facility
    33: Custodial care
    34: Hospice
    41: Land ambulance
    42: Air or water ambulance
    49: Independent clinic
    50: Federally qualified health center
    51: Psychiatric inpatient
    52: Psychiatric partial hospitalization
    53: Community mental health center
    54: Intermediate care for intellectual disability
    55: Residential substance use treatment
    56: Residential psychiatric treatment
    57: Non-residential substance use treatment
    60: Mass immunization center
    61: Inpatient rehabilitation
    62: Outpatient rehabilitation
    65: Dialysis facility
    71: Public health clinic
    72: Rural health clinic
    81: Independent laboratory
    99: Other
  units:
    DA: Days
    MJ: Minutes
    HR: Hours
    FM: Quarter hours
    PT: Pints
    RM: Months of rental
    SN: Sessions
    VT: Visits
    PR: Procedures
    IT: Items
    UN: Units
    OT: Other
    EA: Each (drugs)
    IU: International units (drugs)
    GM: Grams (drugs)
    ML: Milliliters (drugs)
    MG: Milligrams (drugs)
    MEQ: Milliequivalents (drugs)
    MM: Millimeters (drugs)
    UG: Micrograms (drugs)
    UU: Units (drugs)
  arrangements: { 01: Capitation, 02: Fee for service, 03: Share of charges, 04: DRG, 05: Pay for performance, 06: Global payment, 07: Other, 08: Bundled payment }
