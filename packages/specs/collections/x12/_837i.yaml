# The loop grammar of the 5010 institutional claim.
include: [x12/_837]
format:
  x12:
    title: a 5010 institutional claim file (837I)
    versions: [005010X223A2, 005010X223, 005010X223A1, 005010X223A3]
    otherKinds:
      X222: professional claims (837P)
      X098: professional claims (837P)
      X224: dental claims (837D)
      X097: dental claims (837D)
      X225: data reporting claims (837R)
      X156: data reporting claims (837R)
    loops:
      "2300":
        segments: >-
          DTP(096)? DTP(434) DTP(435)? DTP(050)? CL1 PWK{0,10} CN1? AMT? REF(EA)? REF(LU)? REF{0,15} K3{0,10}
          NTE{0,11} CRC? HI(ABK|BK) HI(ABJ|BJ)? HI(APR|PR)? HI(ABN|BN)? HI(DR)? HI(ABF|BF){0,2} HI(BBR|BR|CAH)?
          HI(BBQ|BQ){0,2} HI(BI){0,2} HI(BH){0,2} HI(BE){0,2} HI(BG){0,2} HI(TC){0,2} HCP?
        loops: 2310A? 2310B? 2310C? 2310D? 2310E? 2310F? 2320{0,10} 2400{1,999}
        sample:
          - CLM*****11:A:1**A*Y*Y
          - DTP*096*TM
          - DTP*434*RD8*20200101-20200102
          - DTP*435*DT
          - CL1*1*1*01
          - HI*ABK:R69
          - HI*BBR::D8
          - HI*BBQ::D8
      2310A: { name: attending provider, start: NM1(71), segments: "PRV? REF{0,4}", sample: NM1*71*1*MOCKFORD*CASEY****XX }
      2310B: { name: operating physician, start: NM1(72), segments: "REF{0,4}", sample: NM1*72*1*EXAMPLEY*QUINN****XX }
      2310C: { name: other operating physician, start: NM1(ZZ), segments: "REF{0,4}", sample: NM1*ZZ*1*DEMOWSKI*RILEY****XX }
      2310D: { name: rendering provider, start: NM1(82), segments: "REF{0,4}", sample: NM1*82*1*PLACEHOLD*AVERY****XX }
      2310E: { name: service location, start: NM1(77), segments: "N3 N4 REF{0,3}" }
      2310F: { name: referring provider, start: NM1(DN), segments: "REF{0,3}", sample: NM1*DN*1*NOTREALL*JAMIE****XX }
      "2320": { loops: 2330A 2330B 2330C? 2330D? 2330E? 2330F? 2330G? 2330H? 2330I? }
      2330C: { name: other payer's attending provider, start: NM1(71), segments: "REF{1,4}" }
      2330D: { name: other payer's operating physician, start: NM1(72), segments: "REF{1,4}" }
      2330E: { name: other payer's other operating physician, start: NM1(ZZ), segments: "REF{1,4}" }
      2330F: { name: other payer's service location, start: NM1(77), segments: "REF{1,3}" }
      2330G: { name: other payer's rendering provider, start: NM1(82), segments: "REF{1,4}" }
      2330H: { name: other payer's referring provider, start: NM1(DN), segments: "REF{1,3}" }
      2330I: { name: other payer's billing provider, start: NM1(85), segments: "REF{1,2}" }
      "2400":
        segments: SV2 PWK{0,10} DTP(472)? REF{0,3} AMT{0,2} NTE? HCP?
        loops: 2410? 2420A? 2420B? 2420C? 2420D? 2430{0,15}
        sample: [SV2*0250*HC**UN*1, DTP*472*D8]
      2420A: { name: line's operating physician, start: NM1(72), segments: "REF{0,20}" }
      2420B: { name: line's other operating physician, start: NM1(ZZ), segments: "REF{0,20}" }
      2420C: { name: line's rendering provider, start: NM1(82), segments: "REF{0,20}" }
      2420D: { name: line's referring provider, start: NM1(DN), segments: "REF{0,20}" }
