# The reporting claim (837R): the institutional grammar with what SPARCS changes, and the rows above the claims.
include: [x12/_837i]
format:
  encoding: [ascii, utf-8, latin-1]
  x12:
    title: a 5010R data reporting file (837R)
    versions: [005010X225A2, 005010X225A1, 005010X225E1]
    versionInSet: false
    otherKinds:
      X223: institutional bills (837I)
      X096: institutional bills (837I)
      X225: another edition of the 837R
      X156: another edition of the 837R
    delimiters: { repetition: "^", component: ":" }
    strict: false
    essential: [BHT, SBR, SV2]
    optional: [1000B, 2010BA, 2330A, 2330B]
    loops:
      ST: { sample: BHT*0019*00*SAMPLE1*20200101*1200 }
      1000B: { sample: NM1*40*2*SPARCS*****46*SPARCS }
      2010AA:
        name: service provider
        start: NM1(SJ|85)
        segments: N3? N4? REF(1J)? REF{0,7} PER{0,2}
        sample: NM1*SJ*2*SAMPLE MEDICAL CENTER
      2010BA:
        segments: N3? N4? DMG? REF(ABB)? REF{0,4} PER?
        sample: NM1*IL*1*MASKED*MASKED****MI*S1000001
      2010CA:
        segments: N3? N4? DMG? REF(ABB)? REF(IG)? REF{0,4} PER?
        sample: NM1*QC*1*MASKED*MASKED
      "2300":
        segments: >-
          DTP(096)? DTP(434)? DTP(435)? DTP* CL1? PWK* CN1? AMT* REF(EA)? REF(MRN)? REF* K3* NTE(UPI)? NTE* CRC*
          HI(ABK|BK)? HI(ABJ|BJ)? HI(APR|PR)? HI(ABN|BN)? HI(ABF|BF){0,2} HI(BBR|BR)? HI(BBQ|BQ){0,2}
          HI(BI){0,2} HI(BH){0,2} HI(BE){0,2} HI(BG){0,2} QTY* HCP?
        sample: CLM
      2310A: { sample: NM1*71*1*MASKED*MASKED }
      2310B: { sample: NM1*72*1*MASKED*MASKED }
      2310C: { start: NM1(73|ZZ), sample: NM1*73*1*MASKED*MASKED }
      "2320": { segments: "CAS* AMT* DMG? OI? MIA? MOA?", sample: SBR*S*18 }
      2330A: { sample: NM1*IL*1*MASKED*****MI*S2000001 }
      "2400": { sample: SV2 }
notes:
  - Elements that the guide marks as not needed are ignored, as are segments that it does not list.
  - The trailers are marked as not needed, yet their counts and control numbers must agree. We enforce them, because they show a file that was cut off.
  - Patient Hierarchical ID Number and its parent's page name the wrong elements. We follow X12, where HL01 counts on and HL02 is the subscriber's HL01.
  - Other Operating Physician Entity Identifier Code gives ZZ for 4050R and 73 for 5010R, the reverse of the usual. Either is accepted in both.

rows:
  interchange:
    name: Interchange header
    path: ISA
    fields:
      - { id: ISA05, name: Sender id qualifier, path: ISA05, required: true, codes: { ZZ: Agreed between the parties } }
      - { id: ISA07, name: Receiver id qualifier, path: ISA07, required: true, codes: { ZZ: Agreed between the parties } }
      - { id: ISA14, name: Acknowledgment request, path: ISA14, required: true, codes: { 0: None wanted, 1: TA1 wanted }, sample: "0" }
      - { id: ISA15, name: Test or production, path: ISA15, required: true, codes: { P: Production, T: Test }, means: file.mode, ruling: Test / Production Indicator both rejects any other value and reads it as a test. We reject it. }
  group:
    name: Group header
    path: GS
    fields:
      - { id: GS07, name: Standards body, path: GS07, required: true, codes: { X: X12 } }
  heading:
    name: Transaction set header
    path: ST
    fields:
      - { id: BHT01, name: Structure code, path: BHT01, required: true, codes: { 0019: "Provider, subscriber, dependent" } }
      - { id: BHT02, name: Purpose of the transmission, path: BHT02, required: true, codes: { 00: First sending, 18: Sent again }, sample: "00" }
      - { id: COLLECTOR_TYPE, name: Submitter's entity type, path: 1000A/NM102, required: true, codes: organization }
      - { id: COLLECTOR_QUAL, name: Collector code qualifier, path: 1000A/NM108, required: true, codes: { 46: Electronic submitter number } }
      - { id: COLLECTOR, name: SPARCS collector code, path: 1000A/NM109, required: true, type: digits, length: 3, equals: submitter, means: file.submitter, note: The code of the hospital or vendor that sends the file. ISA06 and GS02 are not read. }
  provider:
    name: Service provider
    path: 2000A
    fields:
      - { id: PROVIDER_TYPE, name: Provider's entity type, path: 2010AA/NM102, required: true, codes: organization }
      - { id: NPI_QUAL, name: NPI qualifier, path: 2010AA/NM108, required: true, codes: { XX: National Provider Identifier } }
      - { id: NPI, name: Billing NPI, path: 2010AA/NM109, required: true, type: digits, length: 10, means: facility.npi, sample: "1234567893", ruling: "Billing National Provider Identification Number is marked as required on every claim, though its edits name only some payers. We require it always." }
      - { id: FACILITY, name: SPARCS facility identifier, path: 2010AA/REF(1J)02, required: true, type: digits, length: 5, means: facility.id, sample: "09999", rules: { missing: { why: "Send it in a REF*1J segment, or the whole file is rejected." } } }

codeLists:
  organization: { 2: Organization }
  individual: { 1: Person }

variants:
  4050r:
    title: Version 4050R, which expired on 1 January 2012
    detect: '\WX\W004050'
    format:
      x12:
        title: a 4050R data reporting file (837R)
        versions: [004050X156]
        interchangeVersions: ["00405"]
        loops:
          2010BB: { name: "payer, numbered 2010BC in 4050R" }
          2000C: { start: HL(PT) }
          2310C: { start: NM1(ZZ|73), sample: NM1*ZZ*1*MASKED*MASKED }
          "2300":
            segments: >-
              DTP(096)? DTP(434)? DTP(435)? DTP* CL1? PWK* CN1? AMT* REF(EA)? REF(MRN)? REF* K3* NTE(UPI)? NTE* CRC*
              HI(ABK|BK)? HI(ABF|BF){0,2} HI(BBR|BR)? HI(BBQ|BQ){0,2} HI(BI){0,2} HI(BH){0,2} HI(BE){0,2} HI(BG){0,2} QTY* HCP?
    rows:
      group:
        fields:
          - { id: GS04, name: Date the file was made, path: GS04, sample: "{text(year(today))}{padStart(text(month(today)), 2, '0')}{padStart(text(day(today)), 2, '0')}" }
          - { id: GS08, name: Version, path: GS08, sample: 004050X156 }
    codeLists:
      memberQualifier: [MI]
    drop: [own-segment]
    edits:
      - id: version-expired
        title: Version 4050R has expired
        field: GS08
        require: date(GS04, 'YYYYMMDD') < '2012-01-01' && (!known(period.end) || today < '2012-01-01')
        message: The file is in version 4050R, which expired on 1 January 2012.
        fix: Export it again in version 5010R.
        ruling: Version Identifier Code does not say which date counts. We take the day the file was made and, where it is sent for a period, the day it is received.
        example: { $today: 2012-01-01 }
      - id: principal-segment
        title: Code outside the principal diagnosis segment
        each: entry
        field: item.HI_QUAL
        when: item.HI_QUAL in ['BJ', 'PR', 'BN']
        require: item.HI_FIRST in ['BK', 'ABK']
        message: In version 4050R, a code with the qualifier {item.HI_QUAL} belongs in the HI segment of the principal diagnosis.
        fix: Put the admitting diagnosis or reason for visit in HI02 of that segment, and external causes from HI03 on.
        example: { entry: [{ HI_QUAL: BJ, HI_FIRST: BF }] }
    sample: { period: 2010-09-01..2010-09-30, let: { icd10: "false" } }
