import { listSpecs } from "@clearbatch/specs";
import { expect, packFor, sampleFor, saved, seedCollectionSubmitter, test } from "./support/fixtures.ts";
import { clearbatch } from "./support/portal-process.ts";

// The plain X12 standard is sent by the test that switches it on.
const firstOfEach = new Map(
  listSpecs()
    .toReversed()
    .map(({ collection, id }) => [collection, id]),
);
firstOfEach.delete("x12");

for (const spec of firstOfEach.values()) {
  test(`a file of ${spec} goes through the portal and passes`, async ({ platform }) => {
    const sender = await seedCollectionSubmitter(platform, spec);
    const sample = sampleFor(sender);
    const details = ["--spec", spec, "--period", `${sample.period.from}..${sample.period.to}`];
    const { status, stdout, stderr } = await clearbatch(
      ["submit", saved(await packFor(sender, sample)), ...details, "--json"],
      { CLEARBATCH_URL: platform.settings.url, CLEARBATCH_TOKEN: sender.token },
    );
    expect(status, stdout + stderr).toBe(0);
    expect(JSON.parse(stdout).report).toMatchObject({ spec: expect.stringContaining(spec), outcome: "passed" });
  });
}
