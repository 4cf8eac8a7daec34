import { availableParallelism, loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { watchBatch } from "@clearbatch/client";
import { openPlatform, type Platform, readSettings } from "@clearbatch/intake";
import { localEnvironment } from "@clearbatch/intake/embedded";
import { chromium } from "@playwright/test";
import { fillSignIn, seedStaff } from "../e2e/support/fixtures.ts";
import { type Packages, seedPackages, wrongOutcomes } from "../e2e/support/many-packages.ts";
import { portalProcess } from "../e2e/support/portal-process.ts";
import { beginUpload, resumeUpload } from "../e2e/support/tus.ts";
import { findChromium } from "../scripts/setup/test-tools.mjs";

// Usage, after `npm run build`: npx tsx bench/deadline-day.ts [SUBMITTERS] [RECORDS]
// Every submitter uploads to one production portal at the same moment, and follows its batch as `submit` does.
const [submitters = 100, records = 1000] = process.argv.slice(2).map(Number);
// Pages are asked for by the clock, so that a slow spell is sampled as often as a quick one.
const pagesPerSecond = 4;
// With so many unanswered the aim is long missed, and more would only keep the run from ending.
const mostUnanswered = 6;

interface Visit {
  path: string;
  cookie: string;
}

const portal = await portalProcess();
const { url } = portal;
const errors: string[] = [];

async function cookieOf(person: Parameters<typeof fillSignIn>[1]): Promise<string> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.goto(`${url}/sign-in`);
    await fillSignIn(page, person);
    await page.getByRole("button", { name: "Sign out" }).waitFor();
    return (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
  } finally {
    await browser.close();
  }
}

async function timed({ path, cookie }: Visit): Promise<number> {
  const start = performance.now();
  const response = await fetch(url + path, { headers: { cookie }, redirect: "manual" });
  await response.text();
  if (!response.ok) errors.push(`${path} gave ${response.status}`);
  return performance.now() - start;
}

function summary(times: number[]): string {
  const at = (share: number): number =>
    Math.round(times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1] ?? 0);
  return `95th percentile ${at(0.95)} ms, median ${at(0.5)} ms, slowest ${at(1)} ms, of ${times.length}`;
}

async function mostOvertaking({ db }: Platform): Promise<number> {
  const runs = await db.run.findMany({ select: { startedAt: true }, orderBy: { batch: { receivedAt: "asc" } } });
  return Math.max(...runs.map((run, at) => runs.slice(at).filter((later) => later.startedAt < run.startedAt).length));
}

async function rush(packages: Packages, visits: Visit[]): Promise<void> {
  const start = performance.now();
  const seconds = (): string => ((performance.now() - start) / 1000).toFixed(1);
  const times: Promise<number>[] = [];
  let unanswered = 0;
  const browsing = setInterval(() => {
    const visit = visits[times.length % visits.length];
    if (!visit || unanswered === mostUnanswered) return;
    unanswered++;
    times.push(timed(visit).finally(() => unanswered--));
  }, 1000 / pagesPerSecond);
  const uploads = packages.map(async ({ sender: { token }, file }) => {
    const id = await beginUpload(url, token, file);
    await resumeUpload(url, token, id, file.bytes);
    return { id, token };
  });
  const verdicts = uploads.map(async (upload) => {
    const { id, token } = await upload;
    await watchBatch({ url, token, patienceSeconds: 0 }, id, () => undefined);
  });
  const ended = Promise.all(verdicts.map((each) => each.catch((error) => errors.push(error.message))));
  await Promise.allSettled(uploads);
  const whileUploading = times.length;
  console.log(`Every upload received after: ${seconds()} s`);
  await ended;
  clearInterval(browsing);
  console.log(`Every verdict known after: ${seconds()} s`);
  const all = await Promise.all(times);
  console.log(`PAGES, from first upload to last verdict: ${summary(all)}`);
  console.log(`Of those, while uploads were arriving: ${summary(all.slice(0, whileUploading))}`);
}

console.log(
  `${submitters} submitters of ${records} records each, on ${availableParallelism()} cores. Load before: ${loadavg()[0]}`,
);
await portal.start({ NODE_ENV: "production" });
const platform = openPlatform(readSettings(localEnvironment(portal.folder, { CLEARBATCH_LOG_LEVEL: "silent" })));
try {
  const packages = await seedPackages(platform, submitters, records);
  const [first] = packages;
  if (!first) throw new Error("Give at least one submitter.");
  const [staff, sender] = [await cookieOf(await seedStaff(platform)), await cookieOf(first.sender)];
  const visits = [
    ...["/staff", "/staff/batches", "/staff/queues"].map((path) => ({ path, cookie: staff })),
    ...["/home", "/batches"].map((path) => ({ path, cookie: sender })),
  ];
  const calm: number[] = [];
  for (let round = 0; round < 3; round++) for (const visit of visits) calm.push(await timed(visit));
  console.log(`Pages before the rush: ${summary(calm.slice(visits.length))}`);
  await sleep(1000);

  await rush(packages, visits);
  errors.push(...(await wrongOutcomes(platform, packages)));
  console.log(`Most later batches begun before an earlier one: ${await mostOvertaking(platform)}`);
  console.log([`Errors: ${errors.length}`, ...errors].join("\n"));
  process.exitCode = errors.length > 0 ? 1 : 0;
} finally {
  await platform.close();
  await portal.remove();
}
