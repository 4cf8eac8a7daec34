import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { bundle } from "../../../scripts/bundle.ts";

const script = "dist/capped-refusals/hostile-inputs.js";
const [heapMegabytes, residentMegabytes, cpuSeconds] = [128, 320, 20];

beforeAll(async () => {
  await bundle({ "hostile-inputs": "apps/cli/test/hostile-inputs.ts" }, "dist/capped-refusals");
});

// Processor time is capped, and not the clock's, so that a busy machine changes nothing.
test.each([
  ["endless line", "longer than 1,048,576 bytes"],
  ["endless segment", "more than 16384 characters"],
  ["zip bomb", "unpacks to more than 64 MB"],
  ["pgp bomb", "unpacks to more than 64 MB"],
  ["many members", "far more files"],
  ["zip in a zip", "inside"],
])(
  "%s is refused in words, within a cap on memory and time",
  async (input, words) => {
    const node = [process.execPath, `--max-old-space-size=${heapMegabytes}`, script, input];
    const { stdout } = await promisify(execFile)("sh", ["-c", `ulimit -t ${cpuSeconds} && exec "$@"`, "sh", ...node]);
    const { refusal, peakMegabytes } = JSON.parse(stdout);
    expect(refusal).toContain(words);
    expect(peakMegabytes).toBeLessThan(residentMegabytes);
  },
  120_000,
);
