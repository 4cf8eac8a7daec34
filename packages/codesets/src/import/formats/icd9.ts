import { firstMatch } from "../calendar.ts";
import type { Format } from "../types.ts";
import { checkWhole, firstLines, matchRows } from "./rows.ts";

const ROW = /^([0-9VE]\d{2,4}) +\S/;
const NAME = /CMS(\d\d)[-_ ]DESC/i;
const FIRST_ROW = /^(0010 +Cholera|0001 +Ther)/;
const LAST_VERSION = 32;

/** CMS32_DESC_LONG_DX.txt and CMS32_DESC_LONG_SG.txt. */
export const icd9: Format = {
  recognises(file, set) {
    const [first = ""] = firstLines(file, 1);
    return ROW.test(first) && (NAME.test(file.name) || FIRST_ROW.test(first) || (set?.startsWith("icd9") ?? false));
  },

  read(file, context) {
    const entries = matchRows(file, ROW).map((row) => ({ code: row[1]! }));
    const isProcedures = /[-_]SG/i.test(file.name) || entries[0]?.code === "0001";
    checkWhole(file, entries, isProcedures || context.set === "icd9pcs" ? /^999\d$/ : /^V9/, context);
    return [{ set: isProcedures ? "icd9pcs" : "icd9cm", entries }];
  },

  release({ clues }) {
    const version = Number(firstMatch(clues, NAME)?.[1] ?? LAST_VERSION);
    const year = version + 1983;
    // The last version has no first day: it stands in for every earlier year that is not loaded.
    return {
      version: `v${version}`,
      from: version < LAST_VERSION ? `${year - 1}-10-01` : undefined,
      to: `${year}-09-30`,
    };
  },
};
