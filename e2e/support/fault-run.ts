import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { setColumn } from "../../packages/intake/test/support/delimited.ts";
import { packFor, sampleFor, seedSubmitter } from "../../packages/intake/test/support/seed.ts";
import { beginUpload, type Cluster, resumeUpload } from "./cluster.ts";

const patience = 240_000;

/** Tries each portal in turn, as a client behind a load balancer would. */
async function persistently<Result>({ nodes }: Cluster, first: number, attempt: (url: string) => Promise<Result>) {
  const deadline = Date.now() + patience;
  for (let turn = first; ; turn++) {
    try {
      return await attempt(nodes[turn % 2]!.url);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(300);
    }
  }
}

/** A package for each of some new submitters. Every third is faulty. */
export async function seedPackages({ platform }: Cluster, count: number, records = 40) {
  const packages = [];
  for (let index = 0; index < count; index++) {
    const sender = await seedSubmitter(platform, { code: String(100_000 + index) });
    const sample = sampleFor(sender, { records });
    const faulty = index % 3 === 2;
    const file = await packFor(sender, faulty ? setColumn(sample, "DD", 14, "WRONG") : sample);
    packages.push({ sender, file, expected: faulty ? "failed" : "accepted" });
  }
  return packages;
}

/** Waits for every package's verdict, and describes each that has not had exactly one, and the right one. */
export async function wrongOutcomes({ platform: { db } }: Cluster, packages: Awaited<ReturnType<typeof seedPackages>>) {
  const submitterId = { in: packages.map(({ sender }) => sender.submitterId) };
  const unfinished = () =>
    db.batch.count({ where: { submitterId, status: { in: ["receiving", "queued", "verifying", "validating"] } } });
  for (const deadline = Date.now() + patience; Date.now() < deadline && (await unfinished().catch(() => 1)); )
    await sleep(250);
  const batches = await db.batch.findMany({ where: { submitterId }, include: { runs: true, events: true } });
  return packages.flatMap(({ sender, expected }) => {
    const found = batches
      .filter((batch) => batch.submitterId === sender.submitterId)
      .map(({ status, runs, events }) => [status, runs.length, events.filter((one) => one.status === status).length])
      .join(" and ");
    return found === `${expected},1,1` ? [] : `${sender.code} should be ${expected} once, and is ${found || "lost"}`;
  });
}

/** Sends batches in rounds, with one fault in each. The seed fixes each fault's moment and victim. */
export async function faultRun(cluster: Cluster, { rounds = 4, perRound = 3, seed = "1" } = {}) {
  const random = (of: string) => createHash("sha256").update(`${seed} ${of}`).digest().readUInt16BE();
  const faults = Object.entries({
    worker: (node: number) => cluster.kill("worker", node),
    redis: cluster.emptyRedis,
    portal: (node: number) => cluster.kill("portal", node),
    database: cluster.crashDatabase,
  });
  const packages = await seedPackages(cluster, rounds * perRound);
  const struck: string[] = [];
  for (let round = 0; round < rounds; round++) {
    const sending = packages.slice(round * perRound, (round + 1) * perRound).map(async ({ sender, file }, index) => {
      const id = await persistently(cluster, index, (url) => beginUpload(url, sender.token, file));
      for (const end of [file.bytes.length >> 1, file.bytes.length])
        await persistently(cluster, index + end, (url) =>
          resumeUpload(url, sender.token, id, file.bytes.subarray(0, end)),
        );
    });
    const [name, strike] = faults[round % faults.length]!;
    await sleep(random(`moment ${round}`) % 1500);
    if (await strike(random(`node ${round}`))) struck.push(name);
    await Promise.all(sending);
  }
  return { batches: packages.length, struck, wrong: await wrongOutcomes(cluster, packages) };
}
