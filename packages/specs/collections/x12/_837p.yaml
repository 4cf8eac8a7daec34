# The loop grammar of the 5010 professional claim.
include: [x12/_837]
format:
  x12:
    title: a 5010 professional claim file (837P)
    versions: [005010X222A1, 005010X222, 005010X222A2]
    otherKinds:
      X223: institutional claims (837I)
      X096: institutional claims (837I)
      X224: dental claims (837D)
      X097: dental claims (837D)
      X225: data reporting claims (837R)
      X156: data reporting claims (837R)
    loops:
      "2300":
        segments: >-
          DTP{0,17} PWK{0,10} CN1? AMT? REF(EA)? REF{0,14} K3{0,10} NTE? CR1? CR2? CRC{0,8}
          HI(ABK|BK) HI(BP)? HI(BG){0,2} HCP?
        loops: 2310A{0,2} 2310B? 2310C? 2310D? 2310E? 2310F? 2320{0,10} 2400{1,50}
        sample: ["CLM*****11:B:1*Y*A*Y*Y", "HI*ABK:R69"]
      2310A: { name: referring provider, start: NM1(DN|P3), segments: "REF{0,3}", sample: NM1*DN*1*NOTREALL*JAMIE****XX }
      2310B: { name: rendering provider, start: NM1(82), segments: "PRV? REF{0,4}", sample: NM1*82*1*MOCKFORD*CASEY****XX }
      2310C: { name: service location, start: NM1(77), segments: "N3 N4 REF{0,3} PER?" }
      2310D: { name: supervising provider, start: NM1(DQ), segments: "REF{0,4}" }
      2310E: { name: ambulance pick-up, start: NM1(PW), segments: N3 N4 }
      2310F: { name: ambulance drop-off, start: NM1(45), segments: N3 N4 }
      "2320": { loops: "2330A 2330B 2330C{0,2} 2330D? 2330E? 2330F? 2330G?" }
      2330C: { name: other payer's referring provider, start: NM1(DN|P3), segments: "REF{1,3}" }
      2330D: { name: other payer's rendering provider, start: NM1(82), segments: "REF{1,3}" }
      2330E: { name: other payer's service location, start: NM1(77), segments: "REF{1,3}" }
      2330F: { name: other payer's supervising provider, start: NM1(DQ), segments: "REF{1,3}" }
      2330G: { name: other payer's billing provider, start: NM1(85), segments: "REF{1,2}" }
      "2400":
        segments: >-
          SV1 SV5? PWK{0,11} CR1? CR3? CRC{0,5} DTP(472) DTP{0,10} QTY{0,2} MEA{0,5} CN1? REF{0,17} AMT{0,2}
          K3{0,10} NTE{0,2} PS1? HCP?
        loops: 2410? 2420A? 2420B? 2420C? 2420D? 2420E? 2420F{0,2} 2420G? 2420H? 2430{0,15} 2440*
        sample: ["SV1*HC:99213**UN*1***1", DTP*472*D8*20200101]
      2420A: { name: line's rendering provider, start: NM1(82), segments: "PRV? REF{0,20}" }
      2420B: { name: purchased service provider, start: NM1(QB), segments: "REF{0,20}" }
      2420C: { name: line's service location, start: NM1(77), segments: "N3 N4 REF{0,3}" }
      2420D: { name: line's supervising provider, start: NM1(DQ), segments: "REF{0,20}" }
      2420E: { name: ordering provider, start: NM1(DK), segments: "N3? N4? REF{0,20} PER?" }
      2420F: { name: line's referring provider, start: NM1(DN|P3), segments: "REF{0,20}" }
      2420G: { name: line's ambulance pick-up, start: NM1(PW), segments: N3 N4 }
      2420H: { name: line's ambulance drop-off, start: NM1(45), segments: N3 N4 }
      "2440": { name: supporting form, start: LQ, segments: "FRM{1,99}" }
