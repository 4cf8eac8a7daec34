import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { requestExtract, systemActor } from "@clearbatch/intake";
import type { Cluster } from "./cluster.ts";
import { type Packages, patience, seedPackages, until, wrongOutcomes } from "./many-packages.ts";
import { beginUpload, resumeUpload } from "./tus.ts";

const records = 200;
/** From `receiving` to the verdict. */
const stepsOfABatch = 5;

/** Sends a package in two halves, trying each portal in turn as a client behind a load balancer would. */
async function send({ nodes }: Cluster, { sender, file }: Packages[number], first: number, refusals: string[]) {
  let turn = first;
  async function persistently<Result>(attempt: (url: string) => Promise<Result>) {
    for (const deadline = Date.now() + patience; ; await sleep(500)) {
      try {
        return await attempt(nodes[turn++ % 2]!.url);
      } catch (error) {
        refusals.push((error as Error).message);
        if (Date.now() > deadline) throw error;
      }
    }
  }
  const id = await persistently((url) => beginUpload(url, sender.token, file));
  for (const end of [file.bytes.length >> 1, file.bytes.length])
    await persistently((url) => resumeUpload(url, sender.token, id, file.bytes.subarray(0, end)));
}

/** Has the worker export all accepted data, and says if that is not each accepted record once. */
async function wrongLoad({ platform }: Cluster, { sender, period }: Packages[number]) {
  const { db } = platform;
  const accepted = { status: "accepted" } as const;
  await until(async () => (await db.batch.count({ where: { ...accepted, table: null } })) === 0);
  const request = { kind: "records", specId: sender.spec, ...period, format: "csv" } as const;
  const id = await requestExtract(platform, systemActor, request);
  await until(() => db.extract.count({ where: { id, status: { not: "queued" } } }));
  const { records: loaded, notes } = await db.extract.findUniqueOrThrow({ where: { id } });
  const due = (await db.run.aggregate({ where: { batch: accepted }, _sum: { records: true } }))._sum.records;
  return loaded === due ? [] : [`The warehouse should hold ${due} records, and gave ${loaded}. ${notes}`];
}

/**
 * Sends batches in rounds, with one fault in each. The seed fixes each fault's victim, and the step of the round's
 * batches after which it strikes. The disk stays full for `fullSeconds` the first time, and briefly after that.
 */
export async function faultRun(cluster: Cluster, { rounds = 5, perRound = 2, seed = "1", fullSeconds = 2 } = {}) {
  const { platform } = cluster;
  const random = (of: string) => createHash("sha256").update(`${seed} ${of}`).digest().readUInt16BE();
  const refusals: string[] = [];
  let mended: Promise<void> | undefined;
  const faults = Object.entries({
    disk() {
      const [seconds, refused, makeRoom] = [mended ? 2 : fullSeconds, cluster.bucket.refused, cluster.fillDisk()];
      const hurt = until(async () => cluster.bucket.refused > refused, { atMost: 10_000 });
      mended = hurt.then(() => sleep(seconds * 1000)).then(makeRoom);
    },
    worker: (node: number) => cluster.kill("worker", node),
    redis: cluster.redis.empty,
    portal: (node: number) => cluster.kill("portal", node),
    database: () => mended?.then(cluster.crashDatabase),
  });

  const packages = await seedPackages(platform, rounds * perRound, records);
  const struck: string[] = [];
  for (let round = 0; round < rounds; round++) {
    const own = packages.slice(round * perRound, (round + 1) * perRound);
    const sending = Promise.all(own.map((each, index) => send(cluster, each, index, refusals)));
    const where = { batch: { submitterId: { in: own.map(({ sender }) => sender.submitterId) } } };
    const moment = random(`moment ${round}`) % (perRound * stepsOfABatch);
    await until(async () => (await platform.db.batchEvent.count({ where })) > moment, { every: 20, atMost: 15_000 });
    const [name, strike] = faults[round % faults.length]!;
    await strike(random(`node ${round}`));
    struck.push(name);
    await sending;
  }
  await mended;
  const wrong = [...(await wrongOutcomes(platform, packages)), ...(await wrongLoad(cluster, packages[0]!))];
  const interrupted = await platform.db.batch.count({ where: { attempts: { gt: 1 } } });
  return { batches: packages.length, struck, refusals, interrupted, wrong };
}
