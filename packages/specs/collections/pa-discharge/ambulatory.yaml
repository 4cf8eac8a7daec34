include: [_layout, _edits, _sample]
fileType: ambulatory
title: Outpatient claims

change:
  H7: { codes: { O: Outpatient }, rules: { code: { message: "The header does not mark this file O (outpatient). Correct the header, or send a file marked I as inpatient claims." } } }
  20: { note: 00 on an outpatient claim., rules: { missing: { category: warning, message: The discharge status is blank. Write 00 on an outpatient claim. } } }

# These run only under an outpatient header, so that a file of the other kind gets one finding.
edits:
  - id: outpatient-bill
    title: Not an outpatient's type of bill
    field: billType
    when: setting != 'I' && valid(billType)
    require: billType.startsWith(['13', '19', '71', '73', '79', '83', '89'])
    message: Bill type {billType} is not an outpatient's.
    fix: Use one that starts with 13, 19, 71, 73, 79, 83 or 89, or move the claim to the inpatient file.
    source: Field 22
    example: { billType: 111 }
  - id: admitted-status
    title: Status 09 without Medicare
    field: status
    when: setting != 'I' && status == '09' && payersRead
    require: medicare
    message: Discharge status 09 is only for Medicare claims, and no payer is Medicare.
    fix: Write 00, or correct the payer.
    source: Field 20
    example: { status: "09" }
  - id: outpatient-status
    title: A discharge status on an outpatient claim
    category: warning
    field: status
    when: setting != 'I'
    require: "!(status in ['01', '02', '03', '04', '05', '06', '07', '08', '20', '30'])"
    message: The discharge status is {status}, but the manual asks for zeros on an outpatient claim.
    fix: Write 00.
    source: Field 20
    ruling: The field is to be zeros for outpatients, yet two of its codes mention them. So a listed code is only a warning.
    example: { status: "01" }
  - id: outpatient-infection
    title: An infection code on an outpatient claim
    field: infection
    when: setting != 'I'
    require: "!valid(infection)"
    message: The code for an infection caught in hospital is {infection}, but it must be blank on an outpatient claim.
    fix: Leave it blank.
    source: Field 21c
    example: { infection: 8 }

sample:
  let: { nights: "0" }
  values:
    status: "00"
    billType: "{pick(['131', '831'])}"
    operating: MD990004LFICTIONER   QT
    lines:
      - { revenue: 250, units: "{random(1, 4)}", charge: "{extra}" }
      - { revenue: 490, units: "{1}", charge: "{fee}" }
      - { $times: 20 }
      - { revenue: "001", charge: "{extra + fee}" }
  records:
    colonoscopy:
      weight: 3
      values: { diagnoses: [{ code: 2113 }, { code: "{pick(['56210', '4550', '4019'])}" }], procedures: [{ code: 4542, date: "{left}" }] }
    cataract:
      weight: 2
      let: { birth: "period.start - random(24000, 33000)" }
      values: { principalDiagnosis: 36616, method: 4, procedures: [{ code: 66984, date: "{left}" }], payerCode: 10, payerName: MEDICARE, payerNumber: "", employera: unknown, employmenta: 5 }
    knee:
      values: { diagnoses: [{ code: 8360 }, { code: E8859 }], cause: E8859, procedures: [{ code: 806, date: "{left}" }] }
