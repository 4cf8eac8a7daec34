include: [_list]
fileType: enrollment
title: List of members
noun: [member, members]
recognise: "(^|\\*)ME107(\\*|$)"
rows:
  detail:
    name: Member
    fields:
      - { id: ME107, name: Member ID, max: 50, required: true, means: patient.id, note: As in DC056., sample: "M{10000000 + number}{number % 5 < 3 ? '01' : '02'}" }
      - { id: ME117, name: Subscriber ID, max: 50, required: true, means: subscriber.id, note: As in DC057., sample: "S{10000000 + number}" }
