# Audits G1 to G62, for inpatient records.
notes:
  - >-
    Whether a code is exempt from POA reporting is judged by the CMS list for the discharge date. Without that list, G26
    to G50 still catch the codes that no edition changes: births, long-term drug use, history and allergy codes (Z37, Z38,
    Z79 to Z88) are exempt, and codes that start with A, C, D, F, G, H, J, K, L, N or R, and most E and I codes, are not.

shared:
  poa-missing:
    category: G
    title: POA flag missing
    field: item.poa
    when: present(item.code)
    require: present(item.poa)
    message: Code {item.code} has no present-on-admission flag.
    fix: Enter Y, N, U or W, or 1 if the code is exempt.
  poa-fits:
    category: G
    title: POA flag does not fit the code
    field: item.poa
    with:
      alwaysExempt: inRanges(item.code, ['Z37..Z38', 'Z79..Z88'])
      neverExempt: inRanges(item.code, ['A00..A99', 'C00..E63', 'E65..I24', 'I26..I68', 'I70..L99', 'N00..N99', 'R00..R99'])
    when: valid(item.code) && valid(item.poa) && !alwaysExempt && !neverExempt
    require: (item.poa == '1') == inSet(item.code, 'poa-exempt')
    message: "Code {item.code} is {item.poa == '1' ? 'not exempt' : 'exempt'} from present-on-admission reporting, but its flag is {item.poa}."
    fix: Use 1 for an exempt code, and Y, N, U or W for any other.

edits:
  - { use: poa-missing, each: diagnoses, id: G1, ids: [G1, G2, G3, G4, G5, G6, G7, G8, G9, G10, G11, G12, G13, G14, G15, G16, G17, G18, G19, G20, G21, G22, G23, G24, G25], example: { C38b: "" } }
  - use: poa-fits
    each: diagnoses
    id: G26
    ids: &diagnosisFlags [G26, G27, G28, G29, G30, G31, G32, G33, G34, G35, G36, G37, G38, G39, G40, G41, G42, G43, G44, G45, G46, G47, G48, G49, G50]
    example: { $lists: { poa-exempt: [O80] }, C38a: O80, C38b: Y }
  - use: poa-fits
    each: diagnoses
    id: G26
    ids: *diagnosisFlags
    title: POA flag does not fit a code whose exemption never changes
    when: valid(item.code) && valid(item.poa)
    require: "item.poa == '1' ? !neverExempt : !alwaysExempt"
    example: { C38a: J189, C38b: 1 }
  - { use: poa-missing, each: causes, among: hasCause, id: G51, ids: [G51, G52, G53, G54, G55, G56], example: { causes: [{ code: W19XXXA, poa: "" }] } }
  - { use: poa-fits, each: causes, among: hasCause, id: G57, ids: [G57, G58, G59, G60, G61, G62], example: { $lists: { poa-exempt: [Y92010] }, causes: [{ code: Y92010, poa: Y }] } }
  - { use: poa-needs-diagnosis, id: poa-without-code, when: present(item.poa) && position(item) > 1, source: "Section D, footnotes" }
  - { use: poa-needs-diagnosis, id: poa-without-code, each: causes, source: "Section D, footnotes", example: { causes: [{ code: "", poa: Y }] } }
