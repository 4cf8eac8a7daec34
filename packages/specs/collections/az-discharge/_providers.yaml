# Audits K. Each file type says in `needsOperating` when a procedure calls for an operating provider.
edits:
  - id: K4
    category: K
    title: Operating provider without a procedure
    field: mainProcedure
    when: present(C50) || present(C52)
    require: present(mainProcedure)
    message: There is an operating provider, but no principal procedure.
    fix: Add the procedure and its date. If there was none, clear all four fields of the operating provider.
    example: { C50: MOCKFORD ROBIN, C42: "", C43: "" }
  - id: K5
    category: K
    title: Procedure without an operating provider
    field: C50
    among: needsOperating
    require: hasOperating
    message: A procedure was done, but the record has no operating provider.
    fix: Give the name, NPI, license number and board of whoever did the principal procedure.
    ruling: K5 in Section G covers any principal procedure. Page C-50.1 limits it, in an emergency visit, to CPT codes 10000 to 69999, and is followed.
    example: { $from: surgical, C50: "", C51: "", C52: "", C53: "" }
  - id: K11
    ids: [K11, K12, K13]
    category: K
    title: License number not on the board's roster
    each: providers
    field: item.license
    when: valid(item.license) && valid(item.board) && item.board != '9'
    require: inSet(item.board + '-' + text(number(item.license)), 'az-license')
    message: Licensing board {item.board} has no license numbered {item.license}.
    fix: Check the number and the board against the board's own records. Do not use an NPI or a resident's number.
    example: { $lists: { az-license: [1-99001] }, C48: 12345 }
  - { id: K11, category: K, title: Attending provider's name does not match the license, needs: &rosters the names on the licensing boards' rosters, message: &mismatch The license belongs to someone of another name. }
  - { id: K12, category: K, title: Operating provider's name does not match the license, needs: *rosters, message: *mismatch }
  - { id: K13, category: K, title: Other provider's name does not match the license, needs: *rosters, message: *mismatch }
  - id: K15
    category: K
    title: Physician assistant as the attending provider
    field: C49
    require: C49 != '7'
    message: The attending provider's board is 7, so they are a physician assistant, who cannot be the attending provider.
    fix: Report the supervising physician's name, NPI, license number and board.
    example: { C49: 7 }
  - id: K16
    ids: [K16, K17, K18]
    category: K
    title: Provider from an unlisted board
    each: providers
    field: item.board
    require: item.board != '9'
    message: The licensing board is 9 (another board), which the department must review by hand.
    fix: Use the listed board if there is one. If 9 is right, send the department proof of the kind of clinician.
    example: { C49: 9 }
  - id: unlisted-board-review
    category: hold
    title: File needs a review of its providers
    require: count(C49 == '9' || C53 == '9' || C57 == '9') == 0
    message: The file has a provider with licensing board 9, so the department will review it before accepting it.
    fix: See the findings under K16, K17 and K18.
    ruling: Section E gives K16 to K18 an allowance, while Section G sends any such file for validation. Within the allowance the file is held, not failed.
    example: { C49: 9 }
  - { use: npi-check-digit, id: npi-check-digit, category: warning, with: { identifier: C03 }, example: { C03: 1234567890 } }
  - { use: npi-check-digit, id: npi-check-digit, category: warning, with: { identifier: C47 } }
  - { use: npi-check-digit, id: npi-check-digit, category: warning, with: { identifier: C51 }, example: { C51: 1234567890 } }
  - { use: npi-check-digit, id: npi-check-digit, category: warning, with: { identifier: "C55.substring(2, 12)" }, field: C55, when: valid(C55), example: { C55: DN1234567890 } }
  - id: other-provider-repeated
    category: warning
    title: Other provider already reported
    field: C55
    when: valid(C55)
    require: C55.substring(2, 12) != C47 && C55.substring(2, 12) != C51
    message: The other provider is the same person as the attending or operating provider.
    fix: Clear all four fields of the other provider, or report someone else who took part in the care.
    source: Section C, page C-55.1
    example: { C47: 1234567893, C55: DN1234567893 }
