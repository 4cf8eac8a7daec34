# What the four monthly files share.
include: [_common]
types:
  month: { type: digits, codes: [01..12], required: true }
  suffix:
    note: A generation, such as JR or III.
    like: words
    max: 10
    checks:
      - id: degree
        title: A degree given as a suffix
        require: "!value.upper().matches(r'\\b(M\\.?D|D\\.?O|PH\\.?D|PSYD|PHARMD|DDS|DMD|DPM|LCSW|RN|NP|PA)\\b')"
        message: "{name} {value} is a degree or credential."
        fix: Give only a generation, such as JR or III, or leave it empty.
        example: MD
sample:
  period: 2020-02-01..2020-02-29
  submitter: "0999"
