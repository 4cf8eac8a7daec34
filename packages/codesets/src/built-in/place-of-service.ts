import type { CodeEntry } from "../table/build-table.ts";

// CMS publishes the Place of Service Code Set as a web page only.
const CODES = `01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27
  31 32 33 34 41 42 49 50 51 52 53 54 55 56 57 58 60 61 62 65 66 71 72 81 99`;

/** The codes added since 2016. Older ones are accepted on any date. */
const FIRST_DAYS: Record<string, string> = {
  "19": "2016-01-01",
  "02": "2017-01-01",
  "58": "2020-01-01",
  "10": "2022-01-01",
  "27": "2023-10-01",
  "66": "2024-08-01",
};

export const placesOfService: CodeEntry[] = CODES.split(/\s+/).map((code) => ({ code, from: FIRST_DAYS[code] }));
