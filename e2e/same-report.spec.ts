import { readFileSync } from "node:fs";
import { dayIn, getAgency } from "@clearbatch/intake";
import { listSpecs, loadSpec } from "@clearbatch/specs";
import { sampleFile } from "@clearbatch/validation/sample";
import {
  chooseFile,
  confirmDetails,
  expect,
  packFor,
  type Sender,
  sampleFor,
  saved,
  seedCollectionSubmitter,
  signIn,
  test,
} from "./support/fixtures.ts";
import { clearbatch } from "./support/portal-process.ts";

const firstOfEach = new Map(
  listSpecs()
    .toReversed()
    .map(({ collection, id }) => [collection, id]),
);

/** With broken values, or cut short where the spec checks no value. */
function faultySample(sender: Sender) {
  if (!/^(x12|tx-apcd)\//.test(sender.spec)) return sampleFor(sender, { errorRate: 0.3 });
  const sample = sampleFor(sender);
  return { ...sample, bytes: sample.bytes.subarray(0, -100) };
}

const oneOfEachForm = [
  "ar-apcd",
  "vt-apcd",
  "az-discharge",
  "ma-ed",
  "wv-discharge",
  "nchs-mortality",
  "nc-outpatient",
];

for (const [collection, spec] of firstOfEach) {
  const tag = oneOfEachForm.includes(collection) ? [] : ["@long"];
  test(`the browser, the command line and the worker give one report for ${spec}`, { tag }, async ({
    page,
    platform,
  }) => {
    const sender = await seedCollectionSubmitter(platform, spec);
    const sample = faultySample(sender);
    const path = saved(sample);
    const { from, to } = sample.period;

    await signIn(page, sender, "/upload");
    await chooseFile(page, path);
    await confirmDetails(page, spec, sample.period);
    const started = page.waitForEvent("download");
    await page.getByRole("button", { name: "Download the report (JSON)" }).click();
    const inBrowser = JSON.parse(readFileSync(await (await started).path(), "utf8"));
    expect(inBrowser.findings).not.toEqual([]);

    const facts = ["--spec", spec, "--period", `${from}..${to}`, "--json"];
    const environment = { CLEARBATCH_DATA_DIR: platform.settings.dataFolder };
    const { attributes = {} } = sampleFile(loadSpec(spec), { records: 1 }).options;
    const known = [
      ...[
        "--today",
        dayIn((await getAgency(platform)).timeZone, new Date()),
        "--submitter",
        sender.code,
        "--check-name",
      ],
      ...Object.entries(attributes).flatMap(([name, value]) => ["--attribute", `${name}=${value}`]),
    ];
    expect(JSON.parse((await clearbatch(["validate", path, ...facts, ...known], environment)).stdout)).toEqual(
      inBrowser,
    );

    const portal = { CLEARBATCH_URL: platform.settings.url, CLEARBATCH_TOKEN: sender.token };
    const { stdout } = await clearbatch(["submit", saved(await packFor(sender, sample)), ...facts], portal);
    expect(JSON.parse(stdout).report, stdout.slice(0, 400)).toEqual(inBrowser);
  });
}
