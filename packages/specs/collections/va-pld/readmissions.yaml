include: [_common, _build-readmissions]
fileType: readmissions
version: "2015-05-12"
title: Readmissions and transfers
format: { kind: fixed, length: 84 }
recognise: "^.{84}$"
order: <link>*
recordKey: VHIKEY
notes:
  - Stays are linked when the SSN, birth date and sex agree. How a Readmission or Transfer is Identified says age, but we follow Timeframe. Links are incomplete up to the age of three, since no SSN is asked for.
  - Record Layout and Naming Convention has every field of a linked stay filled. We let its procedure be blank, since a stay may have none.

let:
  quarterStart: date(2000 + number(VHIKEY.substring(2, 4)), number(VHIKEY.substring(1, 2)) * 3 - 2, 1)
  hasEarlier: present(VHIKEY_BEFORE) || present(DAYS_BEFORE) || present(DX1_BEFORE) || present(PX1_BEFORE) || present(MPN_BEFORE) || present(APRDRG_BEFORE)
  hasLater: present(VHIKEY_AFTER) || present(DAYS_AFTER) || present(DX1_AFTER) || present(PX1_AFTER) || present(MPN_AFTER) || present(APRDRG_AFTER)

types:
  before: { required: valid(RT2_FLAG), condition: when the stay is the second of a pair }
  after: { required: valid(RT1_FLAG), condition: when the stay is the first of a pair }
  gap: { type: integer, width: 3, justify: any, most: 90 }

rows:
  link:
    name: Linked discharge
    fields:
      - { id: VHIKEY, name: Record key, like: key, required: true }
      - { id: VHIKEY_BEFORE, name: Key of the earlier stay, like: [key, before] }
      - { id: VHIKEY_AFTER, name: Key of the later stay, like: [key, after] }
      - { id: RT1_FLAG, name: First-of-a-pair flag, width: 2, codes: { R1: A readmission follows, T1: A transfer follows } }
      - { id: RT2_FLAG, name: Second-of-a-pair flag, width: 2, codes: { R2: This is a readmission, T2: This is a transfer } }
      - { id: DAYS_BEFORE, name: Days since the earlier stay, like: [gap, before] }
      - { id: DAYS_AFTER, name: Days until the later stay, like: [gap, after] }
      - { id: DX1_BEFORE, name: Principal diagnosis of the earlier stay, like: before, width: 5, codeSet: icd9cm }
      - { id: DX1_AFTER, name: Principal diagnosis of the later stay, like: after, width: 5, codeSet: icd9cm }
      - { id: PX1_BEFORE, name: Principal procedure of the earlier stay, width: 4, codeSet: icd9pcs }
      - { id: PX1_AFTER, name: Principal procedure of the later stay, width: 4, codeSet: icd9pcs }
      - { id: MPN_BEFORE, name: Hospital of the earlier stay, like: [hospital, before] }
      - { id: MPN_AFTER, name: Hospital of the later stay, like: [hospital, after] }
      - { id: APRDRG_BEFORE, name: APR-DRG of the earlier stay, like: [aprDrg, before] }
      - { id: APRDRG_AFTER, name: APR-DRG of the later stay, like: [aprDrg, after] }
      - { id: QTR_IND, name: Calendar quarter, width: 4, justify: any }

shared:
  gap-fits-flag:
    field: gap
    when: valid(flag)
    require: (flag.startsWith('T') && gap == 0) || (flag.startsWith('R') && gap > 0)
    message: The flag is {flag}, but there are {gap} days between the stays.
    fix: Mark a gap of 0 days as a transfer (T), and one of 1 to 90 days as a readmission (R).
  stay-needs-flag:
    field: flag
    when: empty(flag)
    require: "!described"
    message: A linked stay is described, but its flag is blank.
    fix: Set the flag, or blank that stay's fields.
  neighbouring-quarter:
    category: warning
    field: other
    when: valid(VHIKEY) && valid(other)
    with: { otherStart: "date(2000 + number(other.substring(2, 4)), number(other.substring(1, 2)) * 3 - 2, 1)" }
    require: otherStart == quarterStart || otherStart == addMonths(quarterStart, shift)
    message: By its key, {other}, the linked stay did not end in this quarter or the one next to it on that side.
    fix: Check the key.
    ruling: Record Layout and Naming Convention expects a neighbouring quarter. A long stay can end further off, so this only warns.

edits:
  - { use: gap-fits-flag, id: gap-after, title: Days until the later stay do not fit the flag, with: { flag: RT1_FLAG, gap: DAYS_AFTER }, example: { DAYS_AFTER: "000" } }
  - { use: gap-fits-flag, id: gap-before, title: Days since the earlier stay do not fit the flag, with: { flag: RT2_FLAG, gap: DAYS_BEFORE }, example: { $from: transferred, DAYS_BEFORE: "005" } }
  - { use: stay-needs-flag, id: later-stay-unflagged, title: Later stay without its flag, with: { flag: RT1_FLAG, described: hasLater }, example: { RT1_FLAG: "" } }
  - { use: stay-needs-flag, id: earlier-stay-unflagged, title: Earlier stay without its flag, with: { flag: RT2_FLAG, described: hasEarlier }, example: { DX1_BEFORE: 486 } }
  - { use: neighbouring-quarter, id: later-quarter, title: Later stay in a distant quarter, with: { other: VHIKEY_AFTER, shift: 3 }, example: { VHIKEY_AFTER: "0460000009" } }
  - { use: neighbouring-quarter, id: earlier-quarter, title: Earlier stay in a distant quarter, with: { other: VHIKEY_BEFORE, shift: -3 }, example: { $from: transferred, VHIKEY_BEFORE: "0460000009" } }
  - id: no-pair
    title: No linked stay
    field: RT1_FLAG
    require: present(RT1_FLAG) || present(RT2_FLAG) || hasLater || hasEarlier
    message: The record has neither an earlier nor a later stay.
    fix: Add the linked stay, or leave this discharge out of the file.
    example: { RT1_FLAG: "", VHIKEY_AFTER: "", DAYS_AFTER: "", DX1_AFTER: "", MPN_AFTER: "", APRDRG_AFTER: "" }
  - id: linked-to-itself
    title: Stay is linked to itself
    field: VHIKEY
    when: valid(VHIKEY)
    require: VHIKEY != VHIKEY_BEFORE && VHIKEY != VHIKEY_AFTER
    message: The key {VHIKEY} is also given as its own earlier or later stay.
    fix: Give the key of the other stay.
    example: { VHIKEY_AFTER: "{key}" }
  - id: outside-period
    title: Discharged outside the period
    field: VHIKEY
    when: valid(VHIKEY)
    require: addMonths(quarterStart, 3) > period.start && quarterStart <= period.end
    message: The key {VHIKEY} is for a quarter outside the period from {period.start} to {period.end}.
    fix: Correct the key, or move the record to the file for its own quarter.
    example: { VHIKEY: "0460000009" }
  - id: key-repeated
    title: Key is used twice
    field: VHIKEY
    when: valid(VHIKEY)
    unique: VHIKEY
    message: The key {VHIKEY} is on more than one record.
    fix: Give a discharge one record, which holds both its earlier and its later stay.
    example: { $all: true, VHIKEY: "0114000009" }
  - { id: keys-known, title: Each key is that of one record in the patient level data, needs: the patient level files of this quarter and its neighbours }

sample:
  let: { otherKey: "text(1 - floor(number / 1000000) % 2) + quarter + serial" }
  values: { VHIKEY: "{key}", QTR_IND: "{quarter.substring(0, 1)}Q{quarter.substring(1)}" }
  records:
    readmittedLater:
      weight: 2
      values: { RT1_FLAG: R1, VHIKEY_AFTER: "{otherKey}", DAYS_AFTER: "{random(1, 60)}", DX1_AFTER: "{pick(['486', '4280', '5990'])}", MPN_AFTER: "{hospital}", APRDRG_AFTER: "{pick(['13922', '19432', '46321'])}" }
    transferred:
      values: { RT2_FLAG: T2, VHIKEY_BEFORE: "{otherKey}", DAYS_BEFORE: "{0}", DX1_BEFORE: 71536, PX1_BEFORE: 8154, MPN_BEFORE: "{hospital}", APRDRG_BEFORE: "302{random(1, 3)}1" }
