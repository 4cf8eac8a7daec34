title: California annual hospital disclosure report, page tape
agency: Office of Statewide Health Planning and Development
timeZone: America/Los_Angeles
kind: release
guide:
  title: Annual Hospital Disclosure Report Page Tape Format Documentation
  edition: Revised 1 December 1992, for report periods ending from 1 January 1986 to 30 December 1992
  undefined:
    - What the columns mean, and the codes of pages 2 and 3.1. They are on the report form, which was not available to us, so a field is named by its line and column.
    - A pass rule, and which fields are required. Any error fails a file. Only the key's facility, dates and page number are required.
    - The EBCDIC code page. We take 037.
    - Totals. The facsimiles in Section F hint at some, but cannot be read well enough to rely on, so no sum is checked.
    - The layouts of the 1600 bpi tapes. Section D lists other files and lengths for them, which match nothing in Section E.
    - Whether the elapsed days count both ends of the year. We take it that they do, and only warn of a difference.
workflow:
  notes:
    - A tape holds one yearly cycle, which takes report periods ending from 30 June to 29 June. The 11th and 18th cycles have this format for only half their length.
    - A tape has 33 files, each with one record for each hospital and report period. There is no file for page 11.
    - Copy each file off the tape as binary, without its IBM labels. Blocks hold whole records and leave no mark in the copy.
    - The buyer chooses the medium, which is a 6250 bpi reel by default, and the COBOL or FORTRAN style of numbers.
