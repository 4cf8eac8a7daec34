include: [_claims, _edits, _sample]
fileType: outpatient
# Three claims of this kind. With fewer, each claim's facility type is reported instead.
recognise: '(?:\bCLM\W[^~\n]{0,60}?\W(13|7[35]|8[35]):A:[^]*?){3}'
title: Ambulatory surgery, emergency and clinic visits
order: interchange+ group+ heading+ provider+ <claim race* reason* diagnosis* cause* occurrence* amount* condition* entry* otherPayer* line*>*
totals:
  Ambulatory surgery visits: count(isSurgery)
  Emergency visits: count(isEmergency)
  Clinic visits: count(isClinic)
notes:
  - A claim with revenue code 0360, 0362, 0369, 0481, 049x, 0750 or 0790 is ambulatory surgery. One with 045x is an emergency visit, and any other is a clinic visit.
  - Identifying Data Types lists single codes where Revenue Code gives 045x and 049x. We take the wider. Neither ranks a claim that has both kinds, which we count as surgery.

let:
  isSurgery: line.exists(x, x.SV201.startsWith(['0360', '0362', '0369', '0481', '049', '0750', '0790']))
  isFull: isSurgery || line.exists(x, x.SV201.startsWith('045'))
  isEmergency: isFull && !isSurgery
  isClinic: "!isFull"
  takesVitals: isEmergency
  takesUnits: isClinic
  takesAttending: "!isSurgery"
  takesOperating: isFull
  takesOtherPhysician: isEmergency
  isService: "!inRanges(SV201, ['0001..0099'])"
  mostReasons: "3"

types:
  modifier: { codeSet: [cpt-modifier, hcpcs-modifier], means: line.modifier, ruling: "Procedure Modifier 1 and 2 are marked as required, but most procedures have none. We leave them optional." }

change:
  CLM05-1:
    codes: { 13: Hospital outpatient, 73: Freestanding clinic, 75: Outpatient rehabilitation facility, 83: Ambulatory surgery center, 85: Critical access hospital }
    sample: "13"
    note: Inpatient claims go in a file of their own.
  ANESTHESIA:
    at: 3
    required: present(NTE02) && isSurgery
    rules: { missing: { why: Ambulatory surgery needs it in positions 3 and 4 of the note. Send 00 for none. } }
    checks:
      - { id: code, when: isSurgery, require: "value in ['00', '10', '20', '30', '40']", title: Unknown method of anesthesia, message: "The method of anesthesia is {value}, which is not one of its codes.", fix: "Send 00 (none), 10 (local), 20 (general), 30 (regional) or 40 (other).", example: { $from: surgery, ANESTHESIA: "50" } }
  HEART_RATE: { at: 8 }
  SYSTOLIC: { at: 11 }
  DIASTOLIC: { at: 14 }
  TYPOLOGY1: { at: 20 }
  TYPOLOGY2: { at: 25 }
  TYPOLOGY3: { at: 30 }
  OPERATING:
    required: isSurgery
    rules: { missing: { why: Ambulatory surgery needs it. Send it in a REF*0B segment after NM1*72. } }
    ruling: Operating Physician State License Number is marked as required for emergency visits too, but there it is for a second provider. We leave that optional.
  VALUE_CODE:
    codes: { 24: "Medicaid rate code, for a clinic visit", 45: "Accident hour, for surgery or an emergency visit" }
  CONDITION:
    codes: { 17: Homeless }
    ruling: Revenue Code mentions condition code G0, but Condition Code allows only 17 for outpatients. We follow that list.

rows:
  claim:
    fields:
      - id: PROCEDURE_TIME
        name: Procedure time
        like: noteCode
        at: 17
        width: 3
        required: present(NTE02) && isSurgery
        rules: { missing: { why: Ambulatory surgery needs it in positions 17 to 19 of the note. } }
        note: Time in the operating room, as one digit of hours and two of minutes.
        checks:
          - { id: format, when: isSurgery, require: "value.matches(r'^[0-9][0-5][0-9]$')", title: Procedure time is not hours and minutes, message: "The procedure time is {value}, but must be one digit of hours and then minutes from 00 to 59.", fix: "Write 75 minutes as 115, for example.", example: { $from: surgery, PROCEDURE_TIME: "075" } }
  reason:
    name: Reason for visit
    path: HI*(APR|PR)
    fields:
      - { id: REASON_QUAL, name: Reason for visit qualifier, path: HI*-1, in: qualifiers.code, note: "PR for ICD-9-CM, APR for ICD-10-CM." }
      - { id: REASON, name: Reason for visit, path: HI*-2, required: isFull, codeSet: [{ set: icd9cm, when: isFull && REASON_QUAL == 'PR' }, { set: icd10cm, when: isFull && REASON_QUAL == 'APR' }], means: diagnosis.reason, in: diagnoses.code }
  line:
    fields:
      - { id: SV202-1, as: procedureQualifier, name: Procedure code qualifier, path: SV202-1, required: present(procedure), codes: { HC: CPT or HCPCS } }
      - { id: SV202-2, as: procedure, name: CPT or HCPCS code, path: SV202-2, required: isService, codeSet: [cpt, hcpcs, cdt], means: line.procedure, ruling: "CPT Procedure Code is required on every line. We except revenue codes 0001 to 0099, which are not services." }
      - { id: SV202-3, as: modifier1, name: First modifier, path: SV202-3, like: modifier }
      - { id: SV202-4, as: modifier2, name: Second modifier, path: SV202-4, like: modifier }
      - id: SERVICE_FORMAT
        name: Service date format
        path: DTP(472)02
        required: present(SERVICE_DATE) && isClinic
        checks: [{ id: code, when: value != 'D8', require: "!isClinic", title: Wrong service date format, message: "{name} is {value}, but must be D8.", fix: Send D8 and a single date., example: { $from: clinic, SERVICE_FORMAT: RD8 } }]
      - id: SERVICE_DATE
        name: Service date
        path: DTP(472)03
        required: isService && isClinic
        rules: { missing: { why: "Each line of a clinic visit needs one, in a DTP*472 segment." } }
        means: line.date
        checks: [{ id: format, when: "!known(date(value, 'YYYYMMDD'))", require: "!isClinic", title: Service date is not a date, message: "{name} is {value}, which is not a real date.", fix: Send it as CCYYMMDD., example: { $from: clinic, SERVICE_DATE: "20120231" } }]

edits:
  - id: reason-missing
    title: No reason for visit
    when: isFull
    require: size(reason) > 0
    message: This surgery or emergency claim has no reason for visit.
    fix: Add the diagnosis that brought the patient in, with the qualifier PR (ICD-9-CM) or APR (ICD-10-CM).
    example: { reason: [] }
  - id: reason-count
    title: Too many reasons for visit
    each: reason
    field: item.REASON
    when: isFull
    require: position(item) != mostReasons + 1
    message: The claim has {size(reason)} reasons for visit, but this version allows {mostReasons}.
    fix: Remove those that matter least.
    example: { reason: [{ REASON: "78650", $times: 4 }] }
  - id: emergency-length
    title: Emergency visit of more than 4 days
    field: ADMIT
    when: isEmergency
    require: THROUGH - ADMIT <= 4
    message: The emergency visit began on {ADMIT}, more than 4 days before it ended on {THROUGH}.
    fix: Correct the dates. If the patient was admitted, report the stay in the inpatient file.
    example: { ADMIT: "{left - 5}" }
  - id: value-code-class
    title: Value code for another kind of visit
    each: amount
    field: item.VALUE_CODE
    when: valid(item.VALUE_CODE)
    require: "isClinic ? item.VALUE_CODE == '24' : item.VALUE_CODE == '45'"
    message: "Value code {item.VALUE_CODE} is not taken on {isClinic ? 'a clinic visit' : 'a surgery or emergency visit'}."
    fix: Remove it, or check the revenue codes. Clinic visits take 24, and the others 45.
    example: { amount: [{ VALUE_CODE: "24", VALUE_AMOUNT: "1400" }] }
  - { id: rate-code, title: Unknown Medicaid rate code, field: VALUE_AMOUNT, needs: the Medicaid rate codes in Appendix OO }
  - use: revenue-needs-charge
    each: line
    field: item.SV203
    with: { rollsUp: "item.SV201.startsWith(['036', '045', '048', '049', '051', '052', '075', '076', '079'])" }
    when: item.SV203 == 0 && CLM02 > 0 && valid(item.SV201) && isService
    require: line.exists(x, x.SV203 > 0 && (x.SV201 == item.SV201 || (rollsUp && x.SV201.substring(0, 3) == item.SV201.substring(0, 3))))
    message: Revenue code {item.SV201} has a charge of zero, and no other line carries its charge.
    fix: Enter the charge, or remove the line. Only in 036x, 045x, 048x, 049x, 051x, 052x, 075x, 076x and 079x may one line carry the charges of its whole category.
    ruling: Revenue Code asks for at least one charge for each code, while Total Claim Charge Amount allows zero. We allow zeros throughout a claim whose total is zero.
    example: { SV203: "0.00" }

variants:
  4050r:
    let: { mostReasons: "1" }

sample:
  let:
    nights: "0"
    served: "text(year(left)) + padStart(text(month(left)), 2, '0') + padStart(text(day(left)), 2, '0')"
  values:
    CLM02: "{main + tests}"
    CL103: "01"
    REASON_QUAL: "{icd10 ? 'APR' : 'PR'}"
    SV202-1: HC
    SV202-2: "{pick(['80053', '85025', '81001'])}"
    SERVICE_FORMAT: D8
    SERVICE_DATE: "{served}"
  records:
    emergency:
      weight: 3
      values:
        DIAG1: "{icd10 ? pick(['N390', 'J069', 'R079', 'E860']) : pick(['5990', '4659', '78650', '27651'])}"
        reason: [{ REASON: "{icd10 ? pick(['R109', 'R55', 'R0602']) : pick(['78900', '7802', '78605'])}" }]
        line:
          - { SV201: "0450", SV202-2: "{pick(['99283', '99284'])}", SV202-3: "25", SV203: "{main}" }
          - { SV201: "0300", SV203: "{tests}" }
    surgery:
      weight: 2
      values:
        ANESTHESIA: "{pick(['10', '20', '40'])}"
        PROCEDURE_TIME: "{random(0, 1)}{random(15, 59)}"
        DIAG1: "{icd10 ? 'D126' : '2113'}"
        OPERATING: "00999{random(100, 999)}"
        reason: [{ REASON: "{icd10 ? 'Z1211' : 'V7651'}" }]
        otherPayer: [{ OTHER_SBR09: CI }]
        line:
          - { SV201: "0750", SV202-2: "45385", SV203: "{main}" }
          - { SV201: "0310", SV202-2: "88305", SV203: "{tests}" }
    clinic:
      weight: 3
      let: { main: "random(9000, 40000)", tests: "random(2000, 15000)" }
      values:
        DISCHARGE_FORMAT: ""
        DISCHARGE_TIME: ""
        ADMIT_TIME: "9999"
        CL103: ""
        REIMBURSEMENT1: ""
        DIAG1: "{icd10 ? pick(['J069', 'R109', 'R42']) : pick(['4659', '78900', '7804'])}"
        line:
          - { SV201: "0510", SV202-2: "{pick(['99213', '99214'])}", SV203: "{main}" }
          - { SV201: "0300", SV203: "{tests}" }
    injuredChild:
      values:
        SBR02: ""
        PAT01: "19"
        DMG02: "{came - random(1800, 6000)}"
        DIAG1: "{icd10 ? 'S52501A' : '81342'}"
        diagnosis: []
        reason: [{ REASON: "{icd10 ? 'M25531' : '71943'}" }]
        cause: [{ CAUSE: "{icd10 ? 'W010XXA' : 'E8859'}" }, { CAUSE: "{icd10 ? 'Y92009' : 'E8490'}" }]
        amount: [{ VALUE_CODE: "45", VALUE_AMOUNT: "{random(1, 4)}.00" }]
        line:
          - { SV201: "0450", SV202-2: "99283", SV203: "{main}" }
          - { SV201: "0320", SV202-2: "73110", SV203: "{tests}" }
