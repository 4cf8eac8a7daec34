title: NCHS multiple cause-of-death public-use file
agency: National Center for Health Statistics
kind: release
guide:
  title: Multiple Cause-of-Death Public Use Tape Documentation, section II, Data File Characteristics
  edition: "1997"
  undefined:
    - The fields. Section II gives only the physical form and the control counts, so positions and codes come from public descriptions of the file.
    - A pass rule, and which fields are required. Any error fails the file.
    - The EBCDIC code page. We take 037, and also read ASCII copies, with or without line ends.
    - The tables of ICD-9 causes, cause recodes, places, industries and occupations. Only the shape of these codes is checked.
    - Which details are withheld for confidentiality or reliability.
workflow:
  notes:
    - A year has two data sets, one for the United States and one for Puerto Rico, the Virgin Islands, Guam and American Samoa. Each can span several files and reels.
    - The published control counts are compared only when a file is declared to be a complete data set.
registration:
  questions:
    - id: completeDataSet
      label: Which complete data set is this file?
      type: choice
      options: [None, United States, Territories]
      required: false
      hint: Choose None for a part of a data set. Its counts are then reported but not compared.
