# The member and subscriber, as enrollment and claims files both describe them.
include: [_control, _row-id]

codeLists:
  products:
    AW: Workers' compensation
    CAP: Capitated plan
    CI: Commercial insurance
    DNT: Dental
    EBD: State employee benefits
    EP: Exclusive provider organization
    HM: HMO
    HN: Medicare risk HMO (Part C)
    HS: Low-income Medicare beneficiary
    IN: Indemnity
    MA: Medicare Part A
    MB: Medicare Part B
    MCD: Medicaid
    MCO: Managed care organization
    MCR: Medicare
    MD: Medicare Part D
    MDV: Medicare Advantage
    MH: Medigap Part A
    MHO: Medicare Advantage HMO
    MI: Medigap Part B
    MMC: Medicaid managed care
    MPO: Medicare Advantage PPO
    PBM: Pharmacy benefits manager
    PR: PPO
    PS: Point of service
    RPO: Risk-based provider organization
    SP: Supplemental policy
  relationships:
    01: Spouse
    04: Grandparent
    05: Grandchild
    07: Nephew or niece
    10: Foster child
    15: Ward
    17: Stepchild
    18: Self
    19: Child
    20: Employee
    21: Unknown
    22: Dependent with a disability
    23: Sponsored dependent
    24: Dependent of a minor dependent
    29: Significant other
    32: Mother
    33: Father
    34: Other adult
    36: Emancipated minor
    39: Organ donor
    40: Deceased donor
    41: Injured plaintiff
    43: Child for whom the insured is not financially responsible
    53: Life partner
    99: Unknown

types:
  product: { name: Insurance product, max: 6, codes: products, means: coverage.product, sample: "{product}" }
  groupNumber: { name: Group or policy number, max: 30, sample: "G{41000 + employer}" }
  contractNumber:
    name: Contract number
    max: 20
    identifies: true
    note: The subscriber's contract number. Leave it empty if it is a Social Security number.
    sample: "C{20000000 + family}"
  personCode:
    name: Person code
    means: patient.personCode
    type: digits
    max: 10
    note: The member's number within the contract.
    ruling: Exhibit A's int format bars leading zeros, but its example here is 001, so they are accepted.
    sample: "{person}"
  relationship:
    name: Relationship to the subscriber
    codes: relationships
    unknown: [21, 99]
    means: patient.relationship
    sample: "{person == 1 ? '18' : person == 2 ? '01' : '19'}"
  memberGender: { like: gender, name: Member gender, means: patient.sex, sample: "{person == 1 ? subscriberSex : pick(['F', 'M'], random(0, 999, member * 8))}" }
  memberBirthDate: { name: Member birth date, type: date, means: patient.birthDate, sample: "{memberBorn}" }
  memberState: { like: state, name: Member state or province, means: patient.state, sample: AR }
  memberZip: { like: zip, name: Member ZIP code, means: patient.zip, sample: "{homeZip}" }
  memberId:
    name: Member ID
    max: 128
    threshold: 100
    means: patient.id
    note: Mask it before sending, the same way in every file and period.
    sample: "M{7000000000 + member}"
  memberAlias: { name: Former member ID, max: 128, threshold: 0, means: patient.formerId, note: "If a change of system changed the ID, give the original one here from then on." }
  subscriberGender: { like: gender, name: Subscriber gender, means: subscriber.sex, sample: "{subscriberSex}" }
  subscriberBirthDate: { name: Subscriber birth date, type: date, means: subscriber.birthDate, sample: "{subscriberBorn}" }
  subscriberState: { like: state, name: Subscriber state or province, means: subscriber.state, sample: AR }
  subscriberZip: { like: zip, name: Subscriber ZIP code, means: subscriber.zip, sample: "{homeZip}" }
  subscriberId: { like: memberId, name: Subscriber ID, means: subscriber.id, sample: "S{3000000000 + family}" }
  subscriberAlias: { like: memberAlias, name: Former subscriber ID, means: subscriber.formerId }
  hiosId:
    name: HIOS plan ID
    length: 16
    pattern: "[0-9]{5}((A[KLRSZ]|C[AOT]|D[CE]|FL|G[AU]|HI|I[ADLN]|K[SY]|LA|M[ADEINOPST]|N[CDEHJMVY]|O[HKR]|P[AR]|RI|S[CD]|T[NX]|UT|V[AIT]|W[AIVY])[0-9]{7}0[0-6]|(AR|IA)[0-9]{7}3[1-6])"
    shape: a 5-digit issuer, a state, a 3-digit product, a 4-digit plan and a variant of 00 to 06 (or 31 to 36 in Arkansas and Iowa)
    sample: "99999AR00{1 + employer % 4}000{1 + employer % 7}0{employer % 3}"

edits:
  - id: member-details-differ
    title: A member's details differ between rows
    category: warning
    field: patient.id
    per: patient.id
    when: valid(patient.birthDate) && valid(patient.sex) && valid(patient.relationship) && valid(patient.personCode)
    same: [patient.birthDate, patient.sex, patient.relationship, patient.personCode]
    message: Another row has this member ID with a different birth date, gender, relationship or person code.
    fix: Make the rows agree, or give each person their own ID.
    source: Data Categories for Submission
    ruling: The guide wants these to match wherever the member appears, but its intake checks compare only the IDs, so this is a warning.
    example: { $before: { patient.id: M1, patient.sex: F }, patient.id: M1, patient.sex: M }
  - id: member-id-consistency
    ruling: A member who is known must keep the same subscriber ID, unless the row gives a former one. A new ID cannot be told from a new member.
    when: empty(subscriber.formerId)
    title: Member or subscriber IDs do not match earlier files
    needs: this submitter's earlier batches
    field: patient.id
    history: { kind: unchanged, key: patient.id, values: subscriber.id }
    example: { patient.id: M1, subscriber.id: S1, $other: { patient.id: M1, subscriber.id: S2 } }
    message: Member and subscriber IDs must keep the same value, length and format in every file and period.
    fix: Mask the IDs the same way each time. If a new system changed them, give the old IDs in the alias fields and raise the system ID.
    source: Data Validation
  - id: member-details-consistency
    title: A member's details differ between files
    category: warning
    needs: this submitter's earlier batches
    field: patient.id
    history:
      kind: unchanged
      key: patient.id
      values: [patient.birthDate, patient.sex, patient.personCode, patient.relationship, subscriber.birthDate, subscriber.sex]
      in: [enrollment, medical, pharmacy, dental]
    example: { patient.id: M1, patient.sex: F, $other: { patient.id: M1, patient.sex: M } }
    message: A member's birth date, person code, relationship and gender, and the subscriber's birth date and gender, must be the same in every file.
    fix: Take these fields from one source for all file types.
    source: Data Categories for Submission
  - id: provider-known
    title: Provider is not in the provider file
    category: warning
    needs: this submitter's provider file
    field: provider.npi
    history: { kind: exists, key: provider.npi, in: provider }
    example: { provider.npi: 1234567893 }
    message: The provider's NPI should be in the provider file as PV023.
    fix: Add the provider to your next provider file.
    source: Data Categories for Submission
    ruling: The guide asks for this where possible, so it is a warning.

# Each sample says which `member` a record is about. Keyed draws give that member the same details in every file.
sample:
  let:
    family: floor(member / 3)
    person: member % 3 + 1
    employer: random(0, 399, family * 8 + 1)
    product: pick(['PR', 'PR', 'PS', 'HM', 'EP', 'CI'], employer)
    subscriberSex: pick(['F', 'M'], random(0, 999, family * 8 + 2))
    subscriberBorn: date(1950, 1, 1) + random(0, 12000, family * 8 + 3)
    memberBorn: "person == 1 ? subscriberBorn : person == 2 ? subscriberBorn + random(-1500, 1500, member * 8 + 4) : date(2002, 1, 1) + random(0, 3600, member * 8 + 4)"
    home: random(0, 999, family * 8 + 5)
    homeZip: pick(['72201', '72205', '72209', '72701', '72762', '72712', '72756', '72401', '72901', '72032', '71601', '71901', '71730', '72501', '72801', '72143'], home)
    homeCounty: pick(['05119', '05119', '05119', '05143', '05143', '05007', '05007', '05031', '05131', '05045', '05069', '05051', '05139', '05063', '05115', '05145'], home)
