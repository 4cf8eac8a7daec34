import type { Release } from "./types.ts";

export function isDate(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(`${text}T00:00:00Z`) : Number.NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

const UPDATE_MONTHS = { January: "01", April: "04", August: "08" };
type UpdateMonth = keyof typeof UPDATE_MONTHS;

/** Federal fiscal year N runs from 1 October N-1 to 30 September N. An update covers the rest of its year. */
function fiscalYear(year: number, update?: UpdateMonth): Required<Release> {
  const to = `${year}-09-30`;
  return update
    ? { version: `FY${year} ${update} update`, from: `${year}-${UPDATE_MONTHS[update]}-01`, to }
    : { version: `FY${year}`, from: `${year - 1}-10-01`, to };
}

export function fiscalYearEnd(date: string): string {
  return fiscalYear(Number(date.slice(0, 4)) + (date.slice(5) >= "10-01" ? 1 : 0)).to;
}

export function firstMatch(clues: string[], pattern: RegExp): RegExpExecArray | undefined {
  return clues.map((clue) => pattern.exec(clue)).find((match) => match !== null);
}

/** The fiscal year, and any update within it, that a file's names speak of. */
export function fiscalRelease(clues: string[]): Release | undefined {
  const year = clues.map(fiscalYearIn).find((found) => found !== undefined);
  if (year === undefined) return undefined;
  if (firstMatch(clues, /(?<![a-z])apr(il)?(?![a-z])/i)) return fiscalYear(year, "April");
  if (year === 2021 && firstMatch(clues, /(?<![a-z])jan(uary)?(?![a-z])/i)) return fiscalYear(year, "January");
  return fiscalYear(year);
}

function fiscalYearIn(name: string): number | undefined {
  const fiscal = /FY[-_ ]?(?:20)?(\d\d)(?!\d)/i.exec(name);
  if (fiscal) return 2000 + Number(fiscal[1]);
  const [, october, year] = /(oct(?:ober)?[-_ ]*(?:0?1[-_, ]+)?)?(?<!\d)(20\d\d)(?!\d)/i.exec(name) ?? [];
  return year ? Number(year) + (october ? 1 : 0) : undefined;
}

const UPDATES_NOT_IN_APRIL: Record<string, UpdateMonth> = { "37.2": "August", "38.1": "January" };

/** The MS-DRG grouper and the Medicare Code Editor share version numbers: 40 is FY2023, and 40.1 its update. */
export function grouperRelease(clues: string[]): Release | undefined {
  const [, major, minor = "0"] = firstMatch(clues, /(?<![a-z])v(?:ersion)?[-_ ]?(\d\d)(?:[._-]?(\d))?(?!\d)/i) ?? [];
  if (!major) return undefined;
  const number = `${major}.${minor}`;
  const update = minor === "0" ? undefined : (UPDATES_NOT_IN_APRIL[number] ?? "April");
  return { ...fiscalYear(Number(major) + 1983, update), version: `v${number}` };
}
