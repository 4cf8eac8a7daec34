import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hashIdentifiers } from "../src/index.ts";
import { bytesOf, packaging } from "./support.ts";

const columns = (...hashed) => hashed.map((each, index) => ({ id: `F${index}`, at: index + 1, hashed: each }));
const spec = {
  id: "example/members",
  collection: { package: packaging({ hash: { algorithm: "sha512", variant: "hashed" } }) },
  format: { kind: "delimited", delimiter: "*", encoding: ["ascii"] },
  rows: [
    { role: "control", match: [{ at: 1, is: ["HD"] }], fields: columns(false, false) },
    { role: "record", match: [], fields: columns(false, true, false, true) },
  ],
};

const sha = (text) => createHash("sha512").update(text, "latin1").digest("hex");
const hashed = async (chunks, given = spec) =>
  (
    await bytesOf(
      hashIdentifiers(
        given,
        chunks.map((chunk) => Buffer.from(chunk, "latin1")),
      ),
    )
  ).toString("latin1");

const clear = "\xef\xbb\xbfHD*NOTE\r\nA*SAMPLE*1*\r\nHD*  *2*Zo\xeb\n\r\nC*J*3*K";
const expected = `\xef\xbb\xbfHD*NOTE\r\nA*${sha("SAMPLE")}*1*\r\nHD**2*${sha("Zo\xeb")}\n\r\nC*${sha("J")}*3*${sha("K")}`;

test("hashes the marked fields alone, leaves blanks empty and keeps line ends, however the file is cut", async () => {
  const cut = fc.nat(clear.length);
  await fc.assert(
    fc.asyncProperty(cut, cut, async (one, other) => {
      const [from, to] = [one, other].sort((a, b) => a - b);
      expect(await hashed([clear.slice(0, from), clear.slice(from, to), clear.slice(to)])).toBe(expected);
    }),
  );
});

test("does not hash a digest again", async () => {
  expect(await hashed([expected])).toBe(expected);
  expect(await hashed([`A*${"z".repeat(128)}*1*`])).toBe(`A*${sha("z".repeat(128))}*1*`);
});

test.each(["A*B*SAMPLE*1*K", "A*SAMPLE", "SAMPLE"])(
  "stops at the misshapen line %s, without quoting it",
  async (line) => {
    const error = await hashed(["HD*NOTE\r", `\nA*B*1*\r\n${line}\r\n`]).catch((thrown) => thrown);
    expect(error.message).toMatch(/^Line 3 does not fit/);
    expect(error.message).not.toContain("SAMPLE");
  },
);

test("stops at a quoted value, whose columns it cannot count", async () => {
  const quoted = { ...spec, format: { ...spec.format, quotes: "csv" } };
  await expect(hashed(['"A*B"*SAMPLE*1'], quoted)).rejects.toThrow(/^Line 1/);
});

test("changes nothing where the collection hashes nothing", async () => {
  expect(await hashed([clear], { ...spec, collection: { package: packaging() } })).toBe(clear);
});
