# The loops that institutional and professional claims share. `_837i` and `_837p` add the rest.
# A loop's last REF or DTP entry has no qualifier, so that trading partners can agree on qualifiers of their own.
noun: [claim, claims]
format:
  kind: x12
  x12:
    group: HC
    transaction: "837"
    interchangeVersions: ["00501"]
    versionInSet: true
    places: { person: 2010CA or 2010BA }
    elementsPerSegment: { HI: 12 }
    loops:
      ST:
        segments: BHT
        loops: 1000A 1000B 2000A+
        sample: BHT*0019*00*SAMPLE1*20200101*1200*CH
      1000A:
        name: submitter
        start: NM1(41)
        segments: PER{1,2}
        sample: [NM1*41*2*SAMPLE MEDICAL CENTER*****46*SENDER, PER*IC*DATA OFFICE*TE*2025550100]
      1000B: { name: receiver, start: NM1(40), sample: NM1*40*2*RECEIVER*****46*RECEIVER }
      2000A: { name: billing provider level, start: HL(20), segments: PRV? CUR?, loops: 2010AA 2010AB? 2010AC? 2000B+ }
      2010AA:
        name: billing provider
        start: NM1(85)
        segments: N3 N4 REF(EI|SY) REF{0,7} PER{0,2}
        sample:
          - NM1*85*2*SAMPLE MEDICAL CENTER*****XX*1234567893
          - N3*1 SAMPLE ST
          - N4*SAMPLEVILLE*NY*100010001
          - REF*EI*000000001
      2010AB: { name: pay-to address, start: NM1(87), segments: N3 N4 }
      2010AC: { name: pay-to plan, start: NM1(PE), segments: N3 N4 REF(EI) REF? }
      2000B:
        name: subscriber level
        start: HL(22)
        segments: SBR PAT?
        loops: 2010BA 2010BB 2300{0,100} 2000C*
        sample: SBR*P********CI
      2010BA:
        name: subscriber
        start: NM1(IL)
        segments: N3? N4? DMG? REF(SY)? REF{0,4} PER?
        sample: [NM1*IL*1*SAMPLETON*ALEX****MI*S1000001, DMG*D8]
      2010BB:
        name: payer
        start: NM1(PR)
        segments: N3? N4? REF{0,5}
        sample: NM1*PR*2*SAMPLE HEALTH PLAN*****PI*99999
      2000C: { name: patient level, start: HL(23), segments: PAT, loops: "2010CA 2300{1,100}", sample: PAT*19 }
      2010CA:
        name: patient
        start: NM1(QC)
        segments: N3 N4 DMG REF(SY)? REF{0,4} PER?
        sample: [NM1*QC*1*SAMPLETON*ROBIN, N3*2 SAMPLE ST, N4*SAMPLEVILLE*NY*10001, DMG*D8*20000101*F]
      "2300": { name: claim, start: CLM }
      "2320":
        name: other insurance
        start: SBR
        segments: CAS{0,5} AMT{0,3} OI MIA? MOA?
        sample: [SBR*S*18*******CI, SBR*T*18*******CI, OI***Y***Y]
      2330A:
        name: other subscriber
        start: NM1(IL)
        segments: N3? N4? REF{0,3}
        sample: NM1*IL*1*SAMPLETON*ALEX****MI*S2000001
      2330B:
        name: other payer
        start: NM1(PR)
        segments: N3? N4? DTP(573)? REF{0,6}
        sample: NM1*PR*2*EXAMPLE MUTUAL*****PI*99998
      "2400": { name: service line, start: LX }
      "2410": { name: drug, start: LIN, segments: CTP REF? }
      "2430": { name: line adjudication, start: SVD, segments: "CAS{0,5} DTP(573) AMT?" }
