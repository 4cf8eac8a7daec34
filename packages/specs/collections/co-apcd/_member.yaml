# What the files about members share: enrollment and both kinds of claim.
include: [_monthly]
notes:
  - The guide does not define its classes. Medicare is insurance type 16, MA, MB, MD, MP or QM, and Medicaid is MC, MS or MM.
let:
  medicare: coverage.product in ['16', 'MA', 'MB', 'MD', 'MP', 'QM']
  medicaid: coverage.product in ['MC', 'MS', 'MM']
  noMedicaidTie: valid(coverage.product) && !(coverage.product in ['MC', 'MS', 'MM', 'CP', 'QM'])

codeSets:
  co-aid-category: { label: Colorado Medicaid aid category, pattern: ".{1,4}", shape: up to 4 characters, samples: [X001, X002, X003] }

codeLists:
  yesNo: { Y: Yes, N: No }
  yesNoUnknown: { Y: Yes, N: No, U: Unknown }
  relationships:
    01: Spouse
    04: Grandparent
    05: Grandchild
    07: Nephew or niece
    10: Foster child
    15: Ward
    17: Stepchild
    19: Child
    20: Self or employee
    21: Unknown
    22: Dependent with a disability
    23: Sponsored dependent
    24: Dependent of a minor dependent
    29: Significant other
    32: Mother
    33: Father
    36: Emancipated minor
    39: Organ donor
    40: Deceased donor
    41: Injured plaintiff
    43: Child for whom the insured is not financially responsible
    53: Life partner
    76: Dependent

types:
  groupNumber: { name: Group or policy number, note: Not the subscriber's own number., like: idNumber, max: 30, required: true, sample: "G{random(1000, 1040)}" }
  subscriberSsn:
    name: Subscriber's Social Security number
    type: digits
    max: 9
    means: subscriber.ssn
    checks:
      - { id: digits, title: Short Social Security number, category: warning, require: size(value) == 9, message: "{name} has fewer than 9 digits.", fix: "Restore any zero lost from the front, or leave it empty.", example: "6660100" }
  contractNumber: { name: Contract number, note: "Unique to the subscriber. A Medicaid id will do.", like: idNumber, max: 128, required: true, means: subscriber.id, sample: "C{contract}" }
  memberNumber: { name: Member number, note: "Unique to the member, and the same in enrollment and claims.", like: idNumber, max: 128, required: true, means: patient.id, sample: "C{contract}01" }
  memberCode: { name: Member's Social Security number or other id, like: idNumber, max: 9, means: patient.ssn }
  relationship: { name: Relationship to the subscriber, note: Self is 20., codes: relationships, required: true, means: patient.relationship, sample: ["20", "20", "01", "19"] }
  gender: { name: Member's gender, codes: { M: Male, F: Female, X: Non-binary, U: Unknown }, required: true, means: patient.sex, sample: [F, M] }
  birthDate: { name: Member's birth date, type: date, required: true, means: patient.birthDate }
  memberStreet: { name: Member's street address, like: words, max: 50, required: true, means: patient.street }
  memberCity: { name: Member's city, like: words, max: 30, required: true, means: patient.city }
  memberState: { name: Member's state or province, like: state, required: true, means: patient.state }
  postalCode:
    note: A foreign postal code is allowed.
    max: 11
    pattern: "[0-9A-Za-z ]+"
    shape: digits or letters, without a dash
    sample: ["80202", "80302", "80521", "80903", "81003", "81301", "815011234"]
    checks:
      - { id: digits, title: ZIP code is not 5 or 9 digits, category: warning, when: "value.matches(r'^[0-9 ]+$')", require: size(value) == 5 || size(value) == 9, message: "{name} {value} is not 5 or 9 digits.", fix: Correct it unless the address is abroad., example: "8020" }
  memberZip: { name: Member's ZIP code, like: postalCode, required: true, means: patient.zip }
  subscriberLast: { name: Subscriber's last name, like: words, max: 128, required: true, means: subscriber.lastName }
  subscriberFirst: { name: Subscriber's first name, like: words, max: 128, required: true, means: subscriber.firstName }
  subscriberInitial: { name: Subscriber's middle initial, max: 1, means: subscriber.middleName }
  memberLast: { name: Member's last name, like: words, max: 128, required: true, means: patient.lastName }
  memberFirst: { name: Member's first name, like: words, max: 128, required: true, means: patient.firstName }
  memberInitial: { name: Member's middle initial, max: 1, means: patient.middleName }
  mbi:
    name: Medicare beneficiary identifier
    like: idNumber
    max: 11
    required: medicare
    rules: { missing: { category: warning, why: "Medicare members need it where it is known." } }
    identifies: true
    ruling: Exhibit A requires it for Medicare, yet lets it be empty when unavailable. An empty one is a warning.
    checks:
      - { id: shape, title: Unusual Medicare identifier, category: warning, require: "value.matches(r'^[1-9][A-Z][0-9A-Z][0-9][A-Z][0-9A-Z][0-9][A-Z]{2}[0-9]{2}$')", message: "{name} does not have the pattern of 11 letters and digits that Medicare uses.", fix: Copy it from the member's current Medicare card., example: 666010001A }
  naic:
    name: NAIC company code
    type: digits
    max: 5
    sample: "99990"
    ruling: Exhibit A marks it required, but has it left empty by a company without one. It is optional.
  aidCategory:
    name: Medicaid aid category
    note: Ask CIVHC for the codes.
    max: 4
    codeSet: co-aid-category
    required: medicaid
    forbidden: noMedicaidTie
    rules: { missing: { why: "The insurance type is Medicaid." }, forbidden: { why: "The insurance type is not Medicaid." } }
    ruling: Exhibit A keeps it for Medicaid. It is also allowed for CHIP and for qualified Medicare beneficiaries, whom Medicaid helps.

sample:
  let: { contract: 10000000 + number }

shared:
  memberUnchanged:
    id: member-details-changed
    title: A member's birth date or gender has changed
    category: warning
    field: patient.id
    needs: this submitter's earlier batches
    history: { kind: unchanged, key: patient.id, values: [patient.birthDate, patient.sex] }
    message: Earlier files give this member another birth date or gender.
    fix: Check that the number is this member's, and correct whichever file is wrong.
    example: { patient.id: M1, patient.sex: F, $other: { patient.id: M1, patient.sex: M } }
