/** A sample file in the demo's history. */
export interface DemoFile {
  /** Where absent, the collection's first. */
  fileType?: string;
  records: number;
  errorRate?: number;
}

export interface DemoSubmitter {
  organisation: string;
  collection: string;
  /** Where absent, the code that the collection's sample files carry. */
  code?: string;
  account: { role: "payer" | "hospital"; name: string; mailbox: string };
  history: DemoFile[];
}

export const demoAgency = { name: "Example State Health Data Office", timeZone: "America/Chicago" };

/** The payer of demo.json. It has sent nothing, so that any period is free for a first try. */
export const firstPayer = {
  organisation: "Sample Mutual Health Plan",
  collection: "ar-apcd",
  code: "58317",
  account: { role: "payer", name: "Demo Payer Analyst", mailbox: "payer" },
  history: [],
} satisfies DemoSubmitter;

export const trialSpec = "ar-apcd/medical";

const hospital = (organisation: string, collection: string, mailbox: string, history: DemoFile[]): DemoSubmitter => ({
  organisation,
  collection,
  account: { role: "hospital", name: "Demo Records Clerk", mailbox },
  history,
});

export const otherSubmitters: DemoSubmitter[] = [
  {
    organisation: "Placeholder Benefit Trust",
    collection: "ar-apcd",
    code: "99901",
    account: { role: "payer", name: "Demo Data Manager", mailbox: "trust" },
    history: [
      { fileType: "enrollment", records: 150 },
      { fileType: "medical", records: 300, errorRate: 0.05 },
      { fileType: "medical", records: 300 },
    ],
  },
  hospital("Fictional Valley Hospital", "az-discharge", "hospital", [
    { records: 120, errorRate: 0.1 },
    { records: 120 },
  ]),
  // Left failing, so that there is something to correct on screen.
  hospital("Madeup Mountain Medical Center", "wv-discharge", "medical-center", [{ records: 120, errorRate: 0.1 }]),
];
