import { setTimeout as sleep } from "node:timers/promises";
import type { Platform } from "@clearbatch/intake";
import { setColumn } from "../../packages/intake/test/support/delimited.ts";
import { packFor, sampleFor, seedSubmitter } from "../../packages/intake/test/support/seed.ts";

export const patience = 240_000;

/** What makes a package faulty. It stands for patient data. */
export const planted = "ZQPLANTEDPATIENT";

/** A package for each of some new submitters. Every third is faulty. */
export async function seedPackages(platform: Platform, count: number, records: number) {
  const packages = [];
  for (let index = 0; index < count; index++) {
    const sender = await seedSubmitter(platform, { code: String(100_000 + index) });
    const sample = sampleFor(sender, { records });
    const faulty = index % 3 === 2;
    const file = await packFor(sender, faulty ? setColumn(sample, "DD", 14, planted) : sample);
    packages.push({ sender, file, period: sample.period!, expected: faulty ? "failed" : "accepted" });
  }
  return packages;
}

export type Packages = Awaited<ReturnType<typeof seedPackages>>;

/** Asks until the answer is true or patience ends. The database may be down meanwhile. */
export async function until(isDone: () => Promise<unknown>, { every = 250, atMost = patience } = {}) {
  for (const deadline = Date.now() + atMost; Date.now() < deadline; await sleep(every))
    if (await isDone().catch(() => false)) return;
}

/** Waits for every package's verdict, and describes each that has not had exactly one, and the right one. */
export async function wrongOutcomes({ db }: Platform, packages: Packages) {
  const submitterId = { in: packages.map(({ sender }) => sender.submitterId) };
  const unfinished = ["receiving", "queued", "verifying", "validating"] as const;
  await until(async () => (await db.batch.count({ where: { submitterId, status: { in: [...unfinished] } } })) === 0);
  const batches = await db.batch.findMany({ where: { submitterId }, include: { runs: true, events: true } });
  return packages.flatMap(({ sender, expected }) => {
    const found = batches
      .filter((batch) => batch.submitterId === sender.submitterId)
      .map(({ status, runs, events }) => [status, runs.length, events.filter((one) => one.status === status).length])
      .join(" and ");
    return found === `${expected},1,1` ? [] : `${sender.code} should be ${expected} once, and is ${found || "lost"}`;
  });
}
