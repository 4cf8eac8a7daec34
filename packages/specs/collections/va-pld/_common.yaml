noun: [discharge, discharges]
pass: { summary: Any error fails the file., fromGuide: false }

types:
  key:
    width: 10
    pattern: "[012][1-4][0-9]{8}"
    shape: "10 digits: the source (0 hospital, 1 state mental health), the quarter, the year's last two digits and a serial number"
    checks:
      - id: source
        category: warning
        title: "{name} names a source that is not in use"
        require: "!value.startsWith('2')"
        message: "{name} {value} starts with 2, which is kept for outpatients and is not in use."
        fix: Start it with 0 for a hospital, or 1 for a state mental health institution.
        example: "2114000009"
  hospital: { width: 6, pattern: "[0-9A-Z]{6}", shape: a Medicare provider number of 6 digits or capitals }
  aprDrg:
    width: 5
    pattern: "(00[1-9]|0[1-9][0-9]|[1-8][0-9]{2}|9[0-4][0-9]|95[0-6])[0-4]{2}"
    shape: a group from 001 to 956, then one digit each, up to 4, for severity and for risk of death

sample:
  period: 2014-01-01..2014-03-31
  let:
    quarter: text(floor((month(period.end) + 2) / 3)) + padStart(text(year(period.end) % 100), 2, '0')
    serial: padStart(text(number % 1000000), 6, '0')
    key: text(floor(number / 1000000) % 2) + quarter + serial
    hospital: pick(['499901', '499902', '499903'], number)
