import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { beginUpload, resumeUpload, startCluster } from "../e2e/support/cluster.ts";
import { seedPackages, wrongOutcomes } from "../e2e/support/fault-run.ts";
import { fillSignIn, seedStaff } from "../e2e/support/fixtures.ts";
import { findChromium } from "../scripts/setup/test-tools.mjs";

// Usage, after `npm run build`: npx tsx bench/deadline-day.ts [SUBMITTERS] [RECORDS]
const [submitters = 100, records = 1000] = process.argv.slice(2).map(Number);
const paths = ["/staff/batches", "/staff/queues", "/guides"];

const percentile = (values: number[], share: number): number =>
  Math.round(values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? 0);

const browser = await chromium.launch({ executablePath: findChromium() });
const cluster = await startCluster();
try {
  const packages = await seedPackages(cluster, submitters, records);
  const page = await browser.newPage({ baseURL: cluster.nodes[0].url });
  await page.goto("/staff/queues");
  await fillSignIn(page, await seedStaff(cluster.platform));
  await page.getByRole("button", { name: "Sign out" }).waitFor();
  await page.goto("about:blank");
  const cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");

  const errors: string[] = [];
  async function timed(path: string): Promise<number> {
    const start = performance.now();
    const response = await fetch(cluster.nodes[0].url + path, { headers: { cookie }, redirect: "manual" });
    await response.text();
    if (!response.ok) errors.push(`${path} gave ${response.status}`);
    return performance.now() - start;
  }
  for (const path of paths) await timed(path);

  const times: number[] = [];
  let busy = true;
  const browsing = paths.map(async (path) => {
    for (; busy; await sleep(250)) times.push(await timed(path));
  });
  const start = performance.now();
  const sending = packages.map(async ({ sender: { token }, file }, index) => {
    const { url } = cluster.nodes[index % 2 ? 0 : 1];
    await resumeUpload(url, token, await beginUpload(url, token, file), file.bytes);
  });
  await Promise.all(sending.map((each) => each.catch((error) => errors.push(error.message))));
  errors.push(...(await wrongOutcomes(cluster, packages)));
  const seconds = (performance.now() - start) / 1000;
  busy = false;
  await Promise.all(browsing);

  const byReceipt = await cluster.platform.db.run.findMany({ orderBy: { batch: { receivedAt: "asc" } } });
  const overtaken = byReceipt.map((run, at) => byReceipt.slice(at).filter((later) => later.startedAt < run.startedAt));
  console.log(`${submitters} submitters of ${records} records each had their verdicts in ${seconds.toFixed(1)} s`);
  console.log(
    `Pages: ${times.length}, median ${percentile(times, 0.5)} ms, 95th percentile ${percentile(times, 0.95)} ms`,
  );
  console.log(`Most later batches begun before an earlier one: ${Math.max(...overtaken.map(({ length }) => length))}`);
  console.log([`Errors: ${errors.length}`, ...errors].join("\n"));
  process.exitCode = errors.length > 0 ? 1 : 0;
} finally {
  await browser.close();
  await cluster.stop();
}
