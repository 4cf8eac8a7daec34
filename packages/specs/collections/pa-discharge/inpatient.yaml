include: [_layout, _edits, _sample]
fileType: inpatient
title: Inpatient claims

change:
  H7: { codes: { I: Inpatient }, rules: { code: { message: "The header does not mark this file I (inpatient). Correct the header, or send a file marked O as outpatient claims." } } }

# These run only under an inpatient header, so that a file of the other kind gets one finding.
edits:
  - id: outpatient-status
    title: An outpatient's discharge status
    field: status
    when: setting != 'O'
    require: "!(status in ['00', '09'])"
    message: Discharge status {status} is only for outpatient claims.
    fix: Give the status with which the inpatient left, such as 01 for home.
    source: Field 20
    example: { status: "09" }
  - id: outpatient-bill
    title: An outpatient's type of bill
    category: warning
    field: billType
    when: setting != 'O' && valid(billType)
    require: "!billType.startsWith(['13', '19', '71', '73', '79', '83', '89'])"
    message: Bill type {billType} is an outpatient's, but this file is for inpatient claims.
    fix: Correct it, or move the claim to the outpatient file.
    source: Field 22
    ruling: The manual limits only outpatient bills, so this is a warning.
    example: { billType: 131 }

sample:
  let: { nights: "random(1, 6)" }
  values:
    status: "01"
    billType: 111
    lines:
      - { revenue: 120, units: "{nights}", charge: "{nights * 84000}" }
      - { revenue: 250, units: "{random(1, 9)}", charge: "{extra}" }
      - { revenue: 300, units: "{random(1, 6)}", charge: "{fee}" }
      - { $times: 19 }
      - { revenue: "001", charge: "{nights * 84000 + extra + fee}" }
  records:
    appendix:
      weight: 2
      values: { principalDiagnosis: 5409, admittingDiagnosis: 78903, drg: 167, admissionType: 1, admissionSource: 7, operating: MD990004LFICTIONER   QT, procedures: [{ code: 4701, date: "{came}" }] }
    medicare:
      weight: 3
      let: { birth: "period.start - random(24000, 33000)" }
      values: { diagnoses: [{ code: 486 }, { code: "{pick(['496', '4019', '25000'])}" }], admittingDiagnosis: 486, drg: "089", admissionType: 2, payerCode: 10, payerName: MEDICARE, payerNumber: "", employera: unknown, employmenta: 5 }
    selfPay:
      values: { diagnoses: [{ code: 8500 }, { code: E8859 }], cause: E8859, admissionType: 1, payerCode: "00", payerName: self, payerNumber: "", groupa: self, membera: self }
    twoPages:
      values:
        principalDiagnosis: 5770
        status: "06"
        lines:
          - { revenue: 120, units: "{nights}", charge: "{nights * 84000}" }
          - { $times: 26, revenue: "{pick(['250', '258', '270', '300', '301', '305', '320', '410'])}", units: "{1}", charge: "{extra}" }
          - { $times: 18 }
          - { revenue: "001", charge: "{nights * 84000 + 26 * extra}" }
