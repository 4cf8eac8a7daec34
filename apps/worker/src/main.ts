import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import {
  applyRetention,
  demoYearMark,
  expireUploads,
  hours,
  openPlatform,
  readSettings,
  remindOfRenewals,
  sendEmails,
  sendReminders,
  sweepAccess,
  sweepBatches,
  sweepWarehouse,
  sweepWorksheets,
  systemActor,
  warnOfExpiringKeys,
} from "@clearbatch/intake";
import { Piscina } from "piscina";
import { makeNodeThreadsGiveWay } from "./give-way.ts";

const sweepSeconds = 10;
const reminderSeconds = 15;
const inboxSeconds = 3;
const emailSeconds = 3;
const expirySeconds = 3600;

makeNodeThreadsGiveWay();
const platform = openPlatform(readSettings(process.env));

// Checks run on threads, so that this event loop stays free to renew its jobs' locks.
const lanes = {
  worksheet: 2,
  "check-small": 2,
  "check-large": Math.min(Math.max(availableParallelism() - 1, 1), 4),
} as const;
// Far more than any sound check takes. A spec of the agency's own must not hold a thread for ever.
const limitFor = (queue: string): AbortSignal => AbortSignal.timeout(hours(queue === "check-small" ? 0.5 : 12));

for (const queue of ["check-small", "check-large", "worksheet"] as const) {
  const threads = new Piscina({
    filename: new URL("./check-thread.js", import.meta.url).href,
    name: queue === "worksheet" ? queue : "default",
    minThreads: queue === "worksheet" ? 0 : 1,
    maxThreads: lanes[queue],
    idleTimeout: 60_000,
    // A thread that waits by blocking could not tend its database connections between checks.
    atomics: "disabled",
  });
  threads.on("error", (err) => platform.log.error({ err, queue }, "An idle thread failed"));
  platform.jobs.work(queue, lanes[queue], ({ batchId }) => threads.run(batchId, { signal: limitFor(queue) }));
}

// A draft is replayed on a thread of its own, so that no submitter waits for it.
const replays = new Piscina({
  filename: new URL("./check-thread.js", import.meta.url).href,
  name: "replay",
  minThreads: 0,
  maxThreads: 1,
  idleTimeout: 10_000,
  atomics: "disabled",
});
replays.on("error", (err) => platform.log.error({ err }, "An idle thread of the replays failed"));
platform.jobs.work("replay", 1, ({ replayId }) => replays.run(replayId, { signal: AbortSignal.timeout(hours(0.25)) }));

// The warehouse has threads of its own, so that loading never delays an edit report.
const warehouse = new Piscina({
  filename: new URL("./warehouse-thread.js", import.meta.url).href,
  minThreads: 0,
  maxThreads: 2,
  idleTimeout: Number.POSITIVE_INFINITY,
  atomics: "disabled",
});
warehouse.on("error", (err) => platform.log.error({ err }, "An idle thread of the warehouse failed"));
platform.jobs.work("compare", 1, ({ submitterId }) => warehouse.run(submitterId, { name: "compare" }));
platform.jobs.work("extract", 1, ({ extractId }) => warehouse.run(extractId, { name: "extract" }));
await platform.jobs.repeat("sweep-warehouse", sweepSeconds);
platform.jobs.work("sweep-warehouse", 1, () => sweepWarehouse(platform, systemActor));

await platform.jobs.repeat("sweep", sweepSeconds);
platform.jobs.work("sweep", 1, async () => {
  await sweepBatches(platform, systemActor);
  await sweepWorksheets(platform, systemActor);
});

await platform.jobs.repeat("expiries", expirySeconds);
platform.jobs.work("expiries", 1, async () => {
  for (const tend of [sweepAccess, warnOfExpiringKeys, remindOfRenewals]) await tend(platform, systemActor);
});

await platform.jobs.repeat("reminders", reminderSeconds);
platform.jobs.work("reminders", 1, async () => {
  // Until the demo's year has been played, most of it would look overdue.
  if (!existsSync(demoYearMark(platform.settings.dataFolder))) await sendReminders(platform, systemActor);
});

await platform.jobs.repeat("retention", expirySeconds);
platform.jobs.work("retention", 1, async () => {
  if (existsSync(demoYearMark(platform.settings.dataFolder))) return;
  for (const tend of [expireUploads, applyRetention]) await tend(platform, systemActor);
});

if (platform.settings.mail) {
  await platform.jobs.repeat("email", emailSeconds);
  platform.jobs.work("email", 1, () => sendEmails(platform, systemActor));
}

if (platform.settings.sftpPort) {
  const [{ startSftp }, { collectInboxes }] = await Promise.all([
    import("./sftp/server.ts"),
    import("@clearbatch/intake/sftp"),
  ]);
  await startSftp(platform, platform.settings.sftpPort);
  await platform.jobs.repeat("inboxes", inboxSeconds);
  platform.jobs.work("inboxes", 2, () => collectInboxes(platform, systemActor));
}

// Stopping is the same as crashing: a check that is cut short starts again. `disconnect` means the parent has died.
// Signals keep their default effect, since `process.exit` aborts if a thread is in the middle of a DuckDB query.
process.on("disconnect", () => process.kill(process.pid));
