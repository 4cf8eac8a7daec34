import { expect, test } from "vitest";
import { freshStore } from "./helpers.ts";

const plain = "code,from,to\n00100,2020-01-15,2024-12-31\n0001U,,\n";

test.each([
  ["plainly", plain],
  ["with a byte-order mark", Buffer.from(`\ufeff${plain}`)],
  ["in UTF-16 with tabs", Buffer.from(`\ufeff${plain.replaceAll(",", "\t")}`, "utf16le")],
  ["with semicolons and old Mac line ends", `sep=;\r${plain.replaceAll(",", ";").replaceAll("\n", "\r")}`],
  ["under a title, with empty rows", `CPT codes,,\n,,\n${plain},,\n`],
  [
    "by a spreadsheet",
    'Title,CPT Code,Effective Date,End Date\n"Café, a",100,1/15/2020,12/31/2024 0:00\nB,0001u,,NULL\n',
  ],
  ["with guarded zeros", 'code,from,to\n="00100",20200115,31-Dec-2024\n\'0001U ,,\n'],
])("a list saved %s is read", async (_how, content) => {
  const { load, valid } = freshStore();
  expect(await load("list.csv", content, { set: "cpt" })).toMatchObject([{ count: 2, version: "list.csv" }]);
  const dates = ["2020-01-14", "2020-01-15", "2024-12-31", "2025-01-01"];
  expect(dates.map((date) => valid("cpt", "00100", date))).toEqual([false, true, true, false]);
  expect(valid("cpt", "0001U")).toBe(true);
});

test.each([
  ["ndc", "NDC\n1234-5678-90\n", "01234567890"],
  ["icd10cm", "E11.9,Diabetes\n", "E119"],
  ["zip", "10001-1234\n", "10001"],
  ["state", "ID\nNY\n", "ID"],
  ["payers", "Name,Payer ID\nInvented Mutual,ab-1\n", "ab-1"],
  ["payers", "P001\nP002\n", "P001"],
  ["icd9-unusual-principal", "code\nV15.82\n", "V1582"],
  ["icd9-female-procedure", "code\n69.09\n", "6909"],
  ["az-city-zip", "code\n85901 SHOW LOW\n", "85901 SHOW LOW"],
])("%s reads %j", async (set, content, code) => {
  const { load, valid } = freshStore();
  await load("list.csv", content, { set });
  expect(valid(set, code)).toBe(true);
});

test.each([
  ["cpt", "code\n99213\nTotal\n", /Line 3 has "Total"/],
  ["cpt", "code,title\n,Visit\n", /Line 2 has no code/],
  ["cpt", "code,from\n99213,15/01/2020\n", /Line 2 has the date "15\/01\/2020"/],
  ["cpt", "code,from,to\n99213,2021-01-01,2020-01-01\n", /before it starts/],
  ["cpt", "99213,2021-01-01\n", /dates but no header/],
  ["cpt", "code\n", /no codes/],
  ["cpt", 'code,title\n99213,"Vis', /never closed/],
  ["cpt", "code,title\n99212,A\n99213,B\n992", /cut off in the middle of line 4/],
  ["ndc", "code\n1.23457E+10\n", /spreadsheet has rounded/],
  ["ndc", "code\n1234567890\n", /11 digits/],
  ["payers", "Insurer\nP001\n", /no column headed "code"/],
  ["payers", "Plan code,State code\nP001,NY\n", /several columns/],
  ["ut-payer", "SAMPLE MUTUAL\nUTAH MEDICAID\nEXAMPLE PLAN\n", /no column headed "code"/],
  ["ut-payer", "name\nSAMPLE MUTUAL\nEXAMPLE PLAN, INC.\n", /Line 3 .* quotation marks/],
  ["ut-payer", "name\nSANTÉ MUTUAL\n", /Line 2 .* ASCII/],
  ["ut-payer", `name\n${"LONG ".repeat(13)}PLAN\n`, /Line 2 .* up to 64/],
  [undefined, "code\n99213\n", /--set/],
])("%s refuses %j", async (set, content, cause) => {
  await expect(freshStore().load("list.csv", content, { set })).rejects.toThrow(cause);
});

test.each(["code", "Name", "Payer name", "ut-payer"])(
  "names under %j keep their spaces and points",
  async (heading) => {
    const { load, valid } = freshStore();
    const content = `${heading}\nST. EXAMPLE'S HEALTH\nUTAH MEDICAID\n"SAMPLE MUTUAL, INC."\nU.S.A.\n`;
    expect(await load("payers.csv", content, { set: "ut-payer" })).toMatchObject([{ count: 4 }]);
    for (const name of ["ST. EXAMPLE'S HEALTH", "UTAH MEDICAID", "SAMPLE MUTUAL, INC.", "U.S.A."]) {
      expect(valid("ut-payer", name), name).toBe(true);
    }
    for (const name of ["ST EXAMPLE'S HEALTH", "SAMPLE MUTUAL", "USA"])
      expect(valid("ut-payer", name), name).toBe(false);
  },
);

test("a column of dates that is not used is pointed out", async () => {
  const { load, notes } = freshStore();
  await load("list.csv", "code,retired\n99213,2020-01-01\n", { set: "cpt" });
  expect(notes.join()).toContain('"retired" were not used');
});

test("a CSV of code and edit gives the age and sex sets", async () => {
  const { load } = freshStore();
  const editions = await load(
    "edits.csv",
    "Code,Edit\nZ38.00,Newborn\nO80,female\n10E0XZZ,female\nN400,male-diagnosis\n",
  );
  expect(editions.map(({ set }) => set)).toEqual([
    "newborn-diagnosis",
    "female-diagnosis",
    "female-procedure",
    "male-diagnosis",
  ]);
  await expect(load("edits.csv", "code,edit\nO80,elderly\n")).rejects.toThrow(/Line 2 has the edit "elderly"/);
});
