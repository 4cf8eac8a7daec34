import { fiscalYearEnd, grouperRelease } from "../calendar.ts";
import type { Format } from "../types.ts";
import { checkWhole, firstLines, matchRows } from "./rows.ts";

const HEADER = /^DRG +MDC +MS +Description/;
const ROW = /^(\d{3}) [\d ]{2} .*\S/;

/** appendix_A.txt of the MS-DRG definitions manual. */
export const msDrg: Format = {
  recognises: (file) => firstLines(file, 40).some((line) => HEADER.test(line)),
  read(file, context) {
    const start = file.lines.findIndex((line) => HEADER.test(line)) + 1;
    const entries = matchRows(file, ROW, start).map((row) => ({ code: row[1]! }));
    checkWhole(file, entries, /^999$/, context);
    return [{ set: "ms-drg", entries }];
  },
  release: (file) => grouperRelease([...firstLines(file, 3), ...file.clues]),
  lastDay: fiscalYearEnd,
};
