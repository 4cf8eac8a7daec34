import { afterAll, describe, expect, test } from "vitest";
import { dataFileName, openPackage } from "../src/index.ts";
import { Gpg } from "./gpg.ts";
import { flipped, inMemory, NAME, open, packaging, rejectionOf, rows } from "./support.ts";

const gpg = new Gpg();
afterAll(() => gpg.close());
const data = rows(200);
const zipName = `${NAME}.zip`;

describe("takes", () => {
  test("a plain file of several chunks", async () => {
    const large = rows(30_000);
    const opened = await open(NAME, large);
    expect(opened).toMatchObject({ fileName: NAME, form: "plain" });
    expect(opened.data.equals(large)).toBe(true);
  });

  test("a workbook as the data file, alone or zipped", async () => {
    const workbook = gpg.zip({ "[Content_Types].xml": "<Types/>", "xl/workbook.xml": "<workbook/>" });
    expect(await open("costs.XLSX", workbook)).toEqual({ fileName: "costs.XLSX", form: "plain", data: workbook });
    const zipped = await open("costs.zip", gpg.zip({ "costs.xlsx": workbook }));
    expect(zipped).toEqual({ fileName: "costs.xlsx", form: "zip", data: workbook });
  });

  test.each([
    ["deflated", { [NAME]: data }, []],
    ["stored", { [NAME]: data }, ["-0"]],
    ["in Zip64", { [NAME]: data }, ["-fz"]],
    ["with data descriptors", { [NAME]: data }, ["-fd"]],
    ["in folders", { [`exports/2024/${NAME}`]: data }, []],
    ["in a folder written with a backslash", { [`exports\\${NAME}`]: data }, []],
    ["among litter", { [NAME]: data, [`__MACOSX/._${NAME}`]: "x", ".DS_Store": "x", "a/Thumbs.db": "x" }, []],
  ])("a zip %s", async (_, files, flags) => {
    expect(await open("Archive.ZIP", gpg.zip(files, flags))).toEqual({ fileName: NAME, form: "zip", data });
  });

  test("several large zips at once, none waiting for another", async () => {
    const large = rows(60_000);
    const file = inMemory(gpg.zip({ [NAME]: large }));
    const options = {
      name: zipName,
      file,
      packaging: packaging(),
      agencyKeys: [],
      signerKeys: [],
      receivedAt: new Date(),
    };
    const { content } = await openPackage(options);
    const paused = Array.from({ length: 4 }, () => content[Symbol.asyncIterator]());
    for (const each of paused) expect((await each.next()).value.length).toBeGreaterThan(100_000);
    for (const each of paused) await each.return();
    expect((await open(zipName, large, { file })).data.equals(large)).toBe(true);
  });
});

describe("rejects", () => {
  const zip = gpg.zip({ [NAME]: data });
  const many = Object.fromEntries(Array.from({ length: 101 }, (_, n) => [`__MACOSX/${n}`, "x"]));
  const only = (...forms) => ({ packaging: packaging({ forms }) });

  test.each([
    ["an empty upload", "empty", /file is empty/, () => open(NAME, Buffer.alloc(0))],
    ["a zip of an empty file", "empty", /inside the package/, () => open(zipName, gpg.zip({ [NAME]: "" }))],
    ["a zip of litter alone", "empty", /no files/, () => open(zipName, gpg.zip({ ".DS_Store": "x" }))],
    [
      "a file past the collection's cap",
      "too-large",
      /limit is 1 MB/,
      () => open(NAME, Buffer.alloc(2 ** 20 + 1), { packaging: packaging({ maxMegabytes: 1 }) }),
    ],
    [
      "a plain file where zips are asked for",
      "form-not-allowed",
      /Send a zip of the data file\./,
      () => open(NAME, data, only("zip")),
    ],
    [
      "a bare zip where signed ones are asked for",
      "form-not-allowed",
      /detached signature/,
      () => open(zipName, zip, only("signed-zip")),
    ],
    ["gzip", "form-not-allowed", /gzip/, () => open(`${NAME}.gz`, gpg.command("gzip", [], { input: data }))],
    ["a zip in a zip", "form-not-allowed", /inside another/, () => open(zipName, gpg.zip({ "inner.zip": zip }))],
    ["a zip named as data", "wrong-name", /is a zip/, () => open(NAME, zip)],
    ["data named as a zip", "wrong-name", /not a zip/, () => open(zipName, data)],
    ["two data files", "wrong-members", /holds 2 files/, () => open(zipName, gpg.zip({ [NAME]: data, "b.dat": data }))],
    ["too many entries", "wrong-members", /far more files/, () => open(zipName, gpg.zip({ ...many, [NAME]: data }))],
    ["a password", "zip-password", /without one/, () => open(zipName, gpg.zip({ [NAME]: data }, ["-P", "secret"]))],
    ["BZip2", "zip-method", /Deflate/, () => open(zipName, gpg.zip({ [NAME]: data }, ["-Z", "bzip2"]))],
    ["half a zip", "cut-off", /zip stops before its end/, () => open(zipName, zip.subarray(0, zip.length >> 1))],
    ["a changed byte in deflated data", "zip-damaged", /unzip -t/, () => open(zipName, flipped(zip, 2000))],
    [
      "a changed byte in stored data",
      "zip-damaged",
      /unzip -t/,
      () => open(zipName, flipped(gpg.zip({ [NAME]: data }, ["-0"]), 2000)),
    ],
    [
      "more data than the limit",
      "expands-too-far",
      /1,000 bytes/,
      () => open(zipName, zip, { limits: { maxExpandedBytes: 1000 } }),
    ],
    [
      "a thousandfold expansion",
      "expands-too-far",
      /64 MB/,
      () => open(zipName, gpg.zip({ [NAME]: Buffer.alloc(65 * 2 ** 20) })),
    ],
  ])("%s", async (_, code, words, opening) => {
    expect(await rejectionOf(opening())).toMatchObject({ code, message: expect.stringMatching(words) });
  });

  test("a member that is larger than the zip says", async () => {
    const lying = Buffer.from(zip);
    lying.writeUInt32LE(10, 22);
    lying.writeUInt32LE(10, lying.indexOf("PK\x01\x02") + 24);
    expect((await rejectionOf(open(zipName, lying, { limits: { maxExpandedBytes: 1000 } }))).code).toBe("zip-damaged");
  });

  test("any changed byte that would change the data", async () => {
    const small = gpg.zip({ [NAME]: rows(2) });
    for (let at = 0; at < small.length; at++) {
      const opening = open(zipName, flipped(small, at));
      const opened = await opening.catch(() => rejectionOf(opening));
      if ("data" in opened) expect(opened.data).toEqual(rows(2));
    }
  });

  test("a renamed zip, where the collection prescribes the name", async () => {
    const options = { packaging: packaging({ zipExtension: ".ZIP" }) };
    expect((await open("CLAIMS_202401.zip", zip, options)).fileName).toBe(NAME);
    expect((await rejectionOf(open("OTHER.ZIP", zip, options))).message).toContain("call the zip NAME.ZIP");
  });
});

test("the caller's size limit replaces the collection's", async () => {
  const options = { packaging: packaging({ maxMegabytes: 1 }), limits: { maxPackageBytes: 2 ** 21 } };
  expect((await open(NAME, Buffer.alloc(2 ** 21, "a"), options)).data.length).toBe(2 ** 21);
});

test.each(["a.dat", "a.dat.zip", "a.dat.GPG", "a.dat.pgp", "a.dat.asc", "a.dat.gpg.zip"])("%s holds a.dat", (name) => {
  expect(dataFileName(name, packaging())).toBe("a.dat");
});
