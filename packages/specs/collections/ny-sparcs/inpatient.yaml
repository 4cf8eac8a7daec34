include: [_claims, _edits, _sample]
fileType: inpatient
# Three claims of this kind. With fewer, each claim's facility type is reported instead.
recognise: '(?:\bCLM\W[^~\n]{0,60}?\W1[12]:A:[^]*?){3}'
title: Inpatient stays
order: interchange+ group+ heading+ provider+ <claim race* diagnosis* cause* procedure* span* occurrence* amount* condition* entry* otherPayer* line*>*

let:
  isFull: "true"
  takesVitals: "true"
  takesUnits: "true"
  takesAttending: "true"
  takesOperating: "true"
  takesOtherPhysician: "true"
  isBirth: DIAG1_QUAL == 'BK' && DIAG1.matches(r'^V3[0-7](00|01|1)$')
  daysOld: ADMIT - DMG02

codeSets:
  icd9-poa-exempt: { label: ICD-9-CM diagnosis exempt from POA reporting, pattern: "[0-9]{3,5}|V[0-9]{2,4}|E[0-9]{3,4}", shape: "3 to 5 digits, or V or E and digits", samples: [V270, V3000] }

codeLists:
  valueCodes4050: { 14: Paid by no-fault insurance, 15: Paid by workers' compensation, 21: Medicaid catastrophic, 22: Medicaid surplus, 23: Medicaid monthly income, 37: Units of blood, 54: Birth weight in grams }

change:
  CLM05-1: { codes: { 11: Hospital inpatient, 12: "Hospital inpatient, Medicare Part B only" }, sample: "11", note: Outpatient claims go in a file of their own. }
  ANESTHESIA: { at: 7, codes: anesthesia, required: present(NTE02), rules: { missing: { why: It belongs in positions 7 and 8 of the note. Send 00 for none. } } }
  HEART_RATE: { at: 15 }
  SYSTOLIC: { at: 18 }
  DIASTOLIC: { at: 21 }
  TYPOLOGY1: { at: 24 }
  TYPOLOGY2: { at: 29 }
  TYPOLOGY3: { at: 34 }
  OPERATING:
    required: present(PROC1)
    rules: { missing: { why: A claim with a principal procedure needs it. Send it in a REF*0B segment after NM1*72. } }
    ruling: Operating Physician State License Number is marked as required, but may be sent only with a procedure. We require it exactly then.
  VALUE_CODE:
    codes: { $valueCodes4050: "", 80: Covered days, 81: Non-covered days }
  CONDITION:
    codes:
      17: Homeless
      25: Lives outside the United States
      A2: Program for physically handicapped children
      A3: Special federal funding
      A4: Family planning
      A5: Disability
      P7: { label: Admitted from this hospital's emergency room, from: 2010-07-01 }

rows:
  claim:
    fields:
      - id: POLICY
        name: Policy number
        path: 2010CA/REF(IG)02 or 2010BA/NM109
        max: 19
        required: isInsured || (valid(TYPOLOGY1) && TYPOLOGY1.startsWith(['1', '2']))
        rules: { missing: { why: "It is needed for Medicare and Medicaid, and when the claim filing indicator is 12, BL, CI or HM." } }
        means: subscriber.id
        ruling: Insured's Policy Number is marked as required, but its edits name the payers that need it. We follow the table under Claim Filing Indicator Code, for dependents too.
      - { id: CL101, name: Type of admission, path: CL101, required: true, codes: ubAdmissionType, means: visit.admissionType }
      - id: CL102
        name: Point of origin
        path: CL102
        required: true
        codes:
          1: Not from a health facility
          2: Clinic or doctor's office
          3: { label: Sent by an HMO, to: 2007-09-30 }
          4: Another hospital
          5: Nursing facility; for a newborn, born here
          6: Another kind of health facility; for a newborn, born elsewhere
          7: { label: Emergency room, to: 2011-08-01 }
          8: Court or police
          9: Not known
          A: { label: Rural primary care hospital, to: 2007-09-30 }
          D: Another unit of this hospital
          E: { label: Surgery center, from: 2007-10-01 }
          F: { label: Hospice, from: 2007-10-01 }
        means: visit.admissionSource
        note: For an admission from this hospital's emergency room, say where the patient came from before, and add condition code P7.
        ruling: Point of Origin gives several end dates for code 7. We follow its edit, which refuses it from 2 August 2011. The newborn codes 5 and 6 stay in force.
      - { id: MOTHER_MRN, name: Mother's medical record number, path: REF(MRN)02, like: localNumber, max: 17, required: isBirth, identifies: true, rules: { missing: { why: "A birth needs it, in a REF*MRN segment. If the mother was not admitted, send all nines." } } }
      - { id: REIMBURSEMENT2, name: Second expected reimbursement, like: noteCode, at: 3, width: 2, codeSet: ny-reimbursement, ruling: "Expected Reimbursement Other 1 is marked as required, but may be spaces where it does not apply." }
      - { id: REIMBURSEMENT3, name: Third expected reimbursement, like: noteCode, at: 5, width: 2, codeSet: ny-reimbursement }
      - id: EXEMPT_UNIT
        name: Exempt unit
        of: NTE02
        at: 9
        width: 3
        codes:
          ALR: Alcohol rehabilitation
          ALC: Alternate level of care
          CEP: Psychiatric emergency observation
          DGR: Drug rehabilitation
          EPI: Epilepsy
          EXH: Whole hospital is exempt
          MRH: Medical rehabilitation
          NDB: Not billed by DRG
          PSY: Psychiatric
          XYZ: HIV or AIDS
          TBI: Traumatic brain injury
          TB: Traumatic brain injury
          VTD: Ventilator dependent
        note: Spaces, unless the patient left a unit that is not paid by DRG.
        ruling: Exempt Unit Indicator is marked as required, but applies only to such units. We read its two misprinted codes as EPI and TBI, and accept TB too.
      - { id: ADMITTING_QUAL, name: Admitting diagnosis qualifier, path: HI*(ABJ|BJ)-1, in: qualifiers.code, note: "BJ for ICD-9-CM, ABJ for ICD-10-CM." }
      - { id: ADMITTING, name: Admitting diagnosis, path: HI*(ABJ|BJ)-2, required: true, codeSet: [{ set: icd9cm, when: ADMITTING_QUAL == 'BJ' }, { set: icd10cm, when: ADMITTING_QUAL == 'ABJ' }], means: diagnosis.admitting, in: diagnoses.code }
      - { id: PROC1_QUAL, name: Principal procedure qualifier, path: HI*(BBR|BR)-1, in: qualifiers.code, note: "BR for ICD-9-CM, BBR for ICD-10-PCS." }
      - { id: PROC1, name: Principal procedure, path: HI*(BBR|BR)-2, required: present(PROC1_DATE), codeSet: [{ set: icd9pcs, when: PROC1_QUAL == 'BR' }, { set: icd10pcs, when: PROC1_QUAL == 'BBR' }], means: procedure.principal, in: procedures.code, ruling: "Principal Procedure Code is marked as required, but must be blank where there was none." }
      - { id: PROC1_FORMAT, name: Principal procedure date format, path: HI*(BBR|BR)-3, required: present(PROC1_DATE), codes: singleDate }
      - { id: PROC1_DATE, name: Principal procedure date, path: HI*(BBR|BR)-4, required: present(PROC1), type: date, means: procedure.principalDate, in: procedures.date }
  diagnosis:
    fields:
      - { id: POA, name: Present on admission flag, path: HI*-9, codes: poaFlagsOrExempt, means: diagnosis.otherPoa, ruling: "The examples under Present on Admission Indicator have too few colons. The flag is component 9, and is asked for on other diagnoses only." }
  procedure:
    name: Other procedure
    path: HI*(BBQ|BQ)
    fields:
      - { id: PROC_QUAL, name: Other procedure qualifier, path: HI*-1, in: qualifiers.code, note: "BQ for ICD-9-CM, BBQ for ICD-10-PCS." }
      - { id: PROC, name: Other procedure, path: HI*-2, required: present(PROC_DATE), codeSet: [{ set: icd9pcs, when: PROC_QUAL == 'BQ' }, { set: icd10pcs, when: PROC_QUAL == 'BBQ' }], means: procedure.other, in: procedures.code, ruling: "Other Procedure Code allows 24, of which SPARCS keeps the first 14. We check all that are sent." }
      - { id: PROC_FORMAT, name: Other procedure date format, path: HI*-3, required: present(PROC_DATE), codes: singleDate }
      - { id: PROC_DATE, name: Other procedure date, path: HI*-4, required: present(PROC), type: date, means: procedure.otherDate, in: procedures.date }
  span:
    name: Occurrence span
    path: HI*(BI)
    fields:
      - id: SPAN
        name: Occurrence span code
        path: HI*-2
        required: true
        codes:
          74: Leave of absence, or care that is not covered
          75: Skilled nursing level of care
          81: { label: Home health level of care, to: 2010-10-31 }
          82: { label: Another institution's level of care, to: 2010-10-31 }
      - { id: SPAN_FORMAT, name: Span dates format, path: HI*-3, required: present(SPAN_DATES), codes: { RD8: Range of dates } }
      - { id: SPAN_DATES, name: Span period, path: HI*-4, required: true, pattern: "[0-9]{8}-[0-9]{8}", shape: "two dates, as CCYYMMDD-CCYYMMDD" }
      - { id: SPAN_FROM, name: Span from date, of: SPAN_DATES, split: "-", at: 1, type: date }
      - { id: SPAN_THROUGH, name: Span through date, of: SPAN_DATES, split: "-", at: 2, type: date }
  otherPayer:
    fields:
      - { id: OTHER_SBR01, name: Other payer's rank, path: SBR01, codes: { S: Secondary, T: Tertiary } }
      - { id: OTHER_SBR02, name: Relationship to the other subscriber, path: SBR02, codes: { 01: Spouse, 18: Self, 19: Child, 20: Employee, 21: Unknown, 39: Organ donor, 40: Deceased donor, 53: Life partner, G8: Other } }
      - { id: OTHER_MEMBER_TYPE, name: Other subscriber's entity type, path: 2330A/NM102, codes: individual, sample: "1" }
      - { id: OTHER_MEMBER_QUAL, name: Other subscriber's id qualifier, path: 2330A/NM108, codes: memberQualifier, sample: MI }
      - id: OTHER_POLICY
        name: Other subscriber's policy number
        path: 2330A/NM109
        max: 19
        required: otherIsInsured || (OTHER_SBR01 == 'S' && TYPOLOGY2.startsWith(['1', '2'])) || (OTHER_SBR01 == 'T' && TYPOLOGY3.startsWith(['1', '2']))
        rules: { missing: { why: "It is needed when this payer is Medicare or Medicaid, or its claim filing indicator is 12, BL, CI or HM." } }
        identifies: true
        ruling: Insured's Policy Number for Other Subscriber names typology I in its edit, and II and III in its note. We take the typology of this payer, where its loop is sent.
      - { id: OTHER_PAYER_TYPE, name: Other payer's entity type, path: 2330B/NM102, codes: organization, sample: "2" }

edits:
  - { use: newborn-origin }
  - id: birth-weight-missing
    title: Newborn without a birth weight
    field: DMG02
    when: isBirth || between(daysOld, 0, 28)
    require: amount.exists(x, x.VALUE_CODE == '54')
    message: The patient is a newborn, or was admitted within 28 days of birth, but the claim has no birth weight.
    fix: Add value code 54 with the weight in grams, as in HI*BE:54:::3400.
    example: { DMG02: "{came - 28}" }
  - id: small-baby-home
    title: Very small baby sent home early
    each: amount
    field: item.VALUE_AMOUNT
    when: item.VALUE_CODE == '54' && item.VALUE_AMOUNT < 1500 && CL103 == '01'
    require: stay > 10
    message: The birth weight is {text(item.VALUE_AMOUNT)} grams and the baby went home (status 01), but the length of stay is {stay}. Under 1,500 grams it must be more than 10 days.
    fix: Check the weight, the patient status and the dates of the stay.
    example: { CL103: "01", amount: [{ VALUE_CODE: "54", VALUE_AMOUNT: "1499" }] }
  - id: mother-not-applicable
    title: Mother's record number for an older patient
    field: MOTHER_MRN
    when: valid(MOTHER_MRN) && !isBirth
    require: daysOld <= 28
    message: The claim has a mother's medical record number, but the patient is not a newborn.
    fix: Remove the REF*MRN segment. The patient's own number goes in REF*EA.
    ruling: Mother's Medical Record Number for Newborn Child must be blank where it does not apply. We allow it for any baby admitted within 28 days of birth.
    example: { MOTHER_MRN: M1 }
  - id: cause-not-admitting
    use: cause-not-principal
    title: External cause as the admitting diagnosis
    with: { mainDiagnosis: ADMITTING }
    require: "ADMITTING_QUAL == 'BJ' ? !ADMITTING.startsWith('E') : !ADMITTING.startsWith(['V', 'W', 'X', 'Y'])"
    message: "{ADMITTING} says how an injury happened, so it cannot be the admitting diagnosis."
    example: { ADMITTING: E8859 }
  - { id: principal-flags, title: "Principal diagnosis that is a manifestation, is unacceptable or needs a second diagnosis", field: DIAG1, needs: the edit flags of the SPARCS ICD reference file }
  - use: poa-unless-exempt
    each: diagnosis
    field: item.POA
    when: "valid(item.DIAG) && item.POA in ['', '1'] && (item.DIAG_QUAL == 'BF' ? !item.DIAG.startsWith('E') : !item.DIAG.startsWith(['V', 'W', 'X', 'Y']))"
    require: "item.DIAG_QUAL == 'BF' ? inSet(item.DIAG, 'icd9-poa-exempt') : inSet(item.DIAG, 'poa-exempt')"
    message: Diagnosis {item.DIAG} is not exempt, so its present-on-admission flag may not be 1 or blank.
    example: { $lists: { icd9-poa-exempt: [V270] }, POA: "1" }
  - use: procedure-within-stay
    with: { daysBefore: 3 }
    fix: Correct the date of the procedure, or the dates of the stay. A procedure may come up to 3 days before the admission.
  - { use: female-procedure-sex }
  - { use: male-procedure-sex }
  - id: operating-without-procedure
    title: Operating physician without a procedure
    field: OPERATING
    when: present(OPERATING)
    require: present(PROC1) || present(PROC1_DATE)
    message: The claim has an operating physician's license, but no principal procedure.
    fix: Add the principal procedure and its date, or remove the operating physician.
    example: { OPERATING: "00999001" }
  - id: span-in-order
    use: dates-in-order
    title: Occurrence span ends before it starts
    each: span
    field: item.SPAN_FROM
    with: { earlier: item.SPAN_FROM, later: item.SPAN_THROUGH }
    message: The occurrence span starts on {earlier}, after it ends on {later}.
    example: { span: [{ SPAN_FROM: "{left}", SPAN_THROUGH: "{came}" }] }
  - id: span-within-stay
    title: Occurrence span outside the stay
    each: span
    field: item.SPAN_DATES
    when: ADMIT <= THROUGH
    require: item.SPAN_FROM >= ADMIT && item.SPAN_THROUGH <= THROUGH
    message: The occurrence span, {item.SPAN_FROM} to {item.SPAN_THROUGH}, does not fit the stay from {ADMIT} to {THROUGH}.
    fix: Correct the dates of the span, or those of the stay.
    example: { span: [{ SPAN_THROUGH: "{left + 1}" }] }
  - id: span-count
    title: Too many occurrence spans
    each: span
    field: item.SPAN
    require: position(item) != 31
    message: The claim has {size(span)} occurrence spans, but 30 is the most.
    fix: Join spans that touch, or remove some.
    example: { span: [{ SPAN: "74", $times: 31 }] }
  - id: payer-rank-repeated
    title: Two payers of one rank
    each: otherPayer
    field: item.OTHER_SBR01
    when: valid(item.OTHER_SBR01)
    require: "!repeated(item.OTHER_SBR01)"
    message: Another payer on this claim already has the rank {item.OTHER_SBR01}.
    fix: Use S for the second payer and T for the third, once each.
    example: { otherPayer: [{ OTHER_SBR01: S }, { OTHER_SBR01: S }] }
  - id: service-line-missing
    title: No room or service line
    field: SV201
    when: size(line) > 0 && line.all(x, valid(x.SV201))
    require: line.exists(x, inRanges(x.SV201, ['0100..1009']))
    message: No line of this stay has a revenue code from 0100 to 1009.
    fix: Add the lines for the room and the services given.
    example: { line: [{ SV201: "0001" }] }

variants:
  4050r:
    order: interchange+ group+ heading+ provider+ <claim race* diagnosis* cause* procedure* span* occurrence* amount* condition* entry* days* otherPayer* line*>*
    change:
      POLICY: { path: person/NM109 }
      VALUE_CODE: { codes: valueCodes4050 }
    rows:
      claim:
        fields:
          - { id: PATIENT_MEMBER_QUAL, name: Patient's id qualifier, path: 2010CA/NM108, required: isDependent && present(POLICY), codes: memberQualifier }
      days:
        name: Covered or non-covered days
        path: QTY
        fields:
          - { id: QTY01, name: Kind of days, path: QTY01, required: true, codes: { CA: Covered, NA: Not covered } }
          - { id: QTY02, name: Number of days, path: QTY02, required: true, type: integer, max: 4 }
          - { id: QTY03-1, as: dayUnit, name: Unit of the days, path: QTY03-1, required: true, codes: { DA: Days } }
      otherPayer:
        fields:
          - { id: OTHER_POLICY_EXTRA, name: Other subscriber's second policy number, path: 2330A/REF(1W|IG)02, max: 19, identifies: true }
      line:
        fields:
          - id: SV206
            name: Daily room rate
            path: SV206
            like: dollars
            max: 9
            required: inRanges(SV201, ['0100..0219']) || SV204 == 'DA'
            rules: { missing: { why: "It is needed for revenue codes 0100 to 0219, and on any line that counts days." } }
            ruling: Revenue Code asks for a rate on every line. We follow Accommodations Rate, which asks for one on room lines in 4050R only.
    edits:
      - id: days-missing
        title: No covered or non-covered days
        require: size(days) > 0
        message: The claim has no QTY segment with its covered or non-covered days.
        fix: Add QTY*CA for covered days and QTY*NA for any others, as in QTY*CA*4*DA.
        example: { days: [] }
      - id: days-within-stay
        title: More covered and non-covered days than the stay
        field: QTY02
        require: days.sum(x, x.QTY02) <= stay
        message: Covered and non-covered days add up to {days.sum(x, x.QTY02)}, but the length of stay is {stay}.
        fix: Correct the days, or the dates of the stay.
        example: { QTY02: "400" }
      - id: rate-count
        title: Too many room rates
        require: line.count(x, present(x.SV206)) <= 50
        message: The claim has {line.count(x, present(x.SV206))} lines with a room rate, but 50 is the most.
        fix: Join lines that have the same revenue code and rate.
        example: { line: [{ SV201: "0120", SV206: "900.00", $times: 51 }] }
    sample:
      values:
        SV206: "{row == 1 ? text(rate) + '.00' : ''}"
        amount: []
        days: [{ QTY01: CA, QTY02: "{nights}" }]
      records:
        newborn: { values: { PATIENT_MEMBER_QUAL: MI } }

sample:
  let:
    nights: random(1, 8)
    rate: random(900, 2400)
    room: nights * rate * 100
  values:
    POLICY: "S{random(10000000, 10199999)}"
    CLM02: "{room + main + tests}"
    CL101: "{pick(['1', '1', '2'])}"
    CL102: "{pick(['1', '1', '2', '4'])}"
    ANESTHESIA: "00"
    ADMITTING_QUAL: "{icd10 ? 'ABJ' : 'BJ'}"
    ADMITTING: "{icd10 ? pick(['R079', 'R109', 'R55', 'R0602']) : pick(['78650', '78900', '7802', '78605'])}"
    POA: "{pick(['Y', 'Y', 'Y', 'N'])}"
    PROC_QUAL: "{icd10 ? 'BBQ' : 'BQ'}"
    PROC_FORMAT: D8
    SPAN_FORMAT: RD8
    SPAN_FROM: "{left - 1}"
    SPAN_THROUGH: "{left}"
    OTHER_SBR01: S
    OTHER_SBR02: "18"
    OTHER_POLICY: "S{random(20000000, 20199999)}"
    amount: [{ VALUE_CODE: "80", VALUE_AMOUNT: "{text(nights)}" }]
    line:
      - { SV201: "0120", SV203: "{room}", SV204: DA, SV205: "{text(nights)}" }
      - { SV201: "0250", SV203: "{main}", SV205: "{text(random(1, 30))}" }
      - { SV201: "0300", SV203: "{tests}", SV205: "{text(random(1, 12))}" }
  records:
    medical:
      weight: 4
      values:
        DIAG1: "{icd10 ? pick(['J189', 'A419', 'I639', 'N390', 'I509']) : pick(['486', '0389', '43491', '5990', '4280'])}"
        condition: [{ CONDITION: P7 }]
    surgical:
      weight: 2
      values:
        DMG02: "{came - random(24000, 32000)}"
        SBR09: MA
        PAYER: "99005"
        REIMBURSEMENT1: "03"
        REIMBURSEMENT2: "08"
        TYPOLOGY1: "121"
        TYPOLOGY2: "521"
        CL101: "3"
        ANESTHESIA: "{pick(['20', '30'])}"
        DIAG1: "{icd10 ? 'M1711' : '71536'}"
        ADMITTING: "{icd10 ? 'M1711' : '71536'}"
        PROC1_QUAL: "{icd10 ? 'BBR' : 'BR'}"
        PROC1: "{icd10 ? '0SRC0J9' : '8154'}"
        PROC1_FORMAT: D8
        PROC1_DATE: "{came}"
        OPERATING: "00999{random(100, 999)}"
        procedure: [{ PROC: "{icd10 ? '30233N1' : '9904'}", PROC_DATE: "{came + 1}" }]
        otherPayer: [{ OTHER_SBR01: S }]
    heartAttack:
      values:
        DIAG1: "{icd10 ? 'I214' : '41071'}"
        HEART_RATE: "0{random(55, 99)}"
        SYSTOLIC: "{random(105, 180)}"
        DIASTOLIC: "0{random(60, 99)}"
    injury:
      values:
        DIAG1: "{icd10 ? 'S72141A' : '82021'}"
        cause: [{ CAUSE: "{icd10 ? 'W010XXA' : 'E8859'}" }, { CAUSE: "{icd10 ? 'Y92009' : 'E8490'}" }]
        span: [{ SPAN: "75" }]
        occurrence: [{ OCCURRENCE: "05", OCCURRENCE_FORMAT: D8, OCCURRENCE_DATE: "{came}" }]
    newborn:
      values:
        SBR02: ""
        PAT01: "19"
        DMG02: "{came}"
        CL101: "4"
        CL102: "5"
        CL103: "01"
        MOTHER_MRN: "M{900000 + number}"
        DIAG1: "{icd10 ? 'Z3800' : 'V3000'}"
        ADMITTING: "{icd10 ? 'Z3800' : 'V3000'}"
        CLM02: "{room + tests}"
        diagnosis: []
        amount: [{ VALUE_CODE: "54", VALUE_AMOUNT: "{text(random(2600, 4200))}" }]
        line:
          - { SV201: "0171", SV203: "{room}", SV204: DA, SV205: "{text(nights)}" }
          - { SV201: "0300", SV203: "{tests}" }
