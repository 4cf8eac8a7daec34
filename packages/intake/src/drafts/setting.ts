import { invalidFields } from "../platform/parse-input.ts";

/** One value of a draft that a form can change. */
export interface Setting {
  name: string;
  label: string;
  hint?: string;
  value: string;
  takes:
    | { kind: "number"; least: number; most: number; whole?: boolean; optional?: boolean }
    | { kind: "choice"; options: [value: string, text: string][] }
    | { kind: "text"; long?: boolean; optional?: boolean };
  /** The value as shipped, and whether that is the guide's or our default. */
  original?: { value: string; fromGuide: boolean };
}

export interface SettingGroup {
  heading: string;
  settings: Setting[];
}

/** What was sent for each setting, by its name. One that is left out keeps its value. */
export type SettingValues = Record<string, string | undefined>;

export const percent = { kind: "number", least: 0, most: 100 } as const;

export const shown = (value: string | number | undefined): string => String(value ?? "");

export function withOriginals(settings: Setting[], originals: Setting[], fromGuide: boolean): Setting[] {
  const values = new Map(originals.map(({ name, value }) => [name, value]));
  return settings.map((setting) => {
    const value = values.get(setting.name);
    return value === undefined ? setting : { ...setting, original: { value, fromGuide } };
  });
}

function faultOf({ takes, label }: Setting, value: string): string | undefined {
  if (takes.kind === "choice")
    return takes.options.some(([option]) => option === value) ? undefined : `${label}: choose one of the list.`;
  if (value === "" && takes.optional) return undefined;
  if (takes.kind === "text")
    return value !== "" && value.length <= 2000 ? undefined : `${label}: write 1 to 2,000 characters.`;
  const fits =
    (takes.whole ? /^\d+$/ : /^\d+(\.\d{1,4})?$/).test(value) && takes.least <= +value && +value <= takes.most;
  return fits
    ? undefined
    : `${label}: enter a ${takes.whole ? "whole " : ""}number from ${takes.least} to ${takes.most}.`;
}

export interface Answers {
  value(name: string): string;
  /** The names of the settings whose values differ from the draft's. */
  changed: string[];
}

export function readAnswers(settings: Setting[], given: SettingValues): Answers {
  const tidy = (text: string): string => text.replaceAll(/[\s\p{Cc}]+/gu, " ").trim();
  const values = new Map(settings.map(({ name, value }) => [name, tidy(given[name] ?? value)]));
  const valueFor = (name: string): string => values.get(name) ?? "";
  const changed = settings.filter(({ name, value }) => valueFor(name) !== tidy(value));
  const faults = changed.flatMap((setting) => {
    const fault = faultOf(setting, valueFor(setting.name));
    return fault ? [[setting.name, fault]] : [];
  });
  if (faults.length > 0) throw invalidFields(Object.fromEntries(faults));
  return { value: valueFor, changed: changed.map(({ name }) => name) };
}
