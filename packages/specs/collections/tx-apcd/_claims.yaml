# What medical and pharmacy claims share.
include: [_common]
noun: [claim line, claim lines]
shared:
  paidInPeriod:
    id: outside-period
    title: Paid outside the file's period
    category: warning
    require: between(claim.paidDate, CDLHD006, endOfMonth(CDLHD007))
    message: The paid date, {claim.paidDate}, is outside the months in the header.
    fix: Check that the claim was adjudicated in those months.
    ruling: Section 1.7 sorts claims by the day of adjudication. The paid date is the nearest column, so this is a warning.
