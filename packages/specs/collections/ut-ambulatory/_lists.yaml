codeSets:
  ut-payer: { label: Utah payer, pattern: ".+", shape: the payer's name, samples: [MEDICARE, UTAH MEDICAID, SAMPLE MUTUAL, EXAMPLE HEALTH PLAN] }
  ut-physician-license: { label: Utah medical license, pattern: ".*[0-9].*", shape: "the number with any prefix, not the physician's name", samples: [9900011205, 9900021205, T9900031205] }
