import { shippedOriginal } from "@clearbatch/specs";
import type { Category, Effect, PassRule } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import {
  type Answers,
  percent,
  readAnswers,
  type Setting,
  type SettingGroup,
  type SettingValues,
  shown,
  withOriginals,
} from "./setting.ts";
import { editDraft, requireSeen, requireSpec, type Seen, type StoredDraft } from "./stored-draft.ts";

const effects: Record<Effect, string> = {
  fail: "Fails the file",
  allowance: "Fails the file above an allowance",
  hold: "Holds the file for staff",
  report: "Is only reported",
  threshold: "Counts against the field's threshold",
  reject: "Counts towards rejecting the record",
};

const builtIn = {
  fatal: effects.fail,
  allowance: "Fails the file above the allowance",
  hold: effects.hold,
  reported: "Is reported as an error, and the file passes",
  warning: "Is reported as a warning",
};

const count = { kind: "number", least: 1, most: 1_000_000, whole: true } as const;

const ownCategories = ({ categories }: PassRule): [string, Category][] =>
  Object.entries(categories).filter(([name]) => !(name in builtIn) && name !== "threshold");

function generalSettings(pass: PassRule): Setting[] {
  const choice = (name: "fields" | "edits", label: string, hint: string): Setting => {
    const value = pass[name] ?? "fatal";
    const options = Object.entries({ [value]: `Is of category ${value}`, ...builtIn });
    return { name, label, hint, value, takes: { kind: "choice", options } };
  };
  return [
    {
      name: "summary",
      label: "The rule in words",
      hint: "Submitters read this in the guide.",
      value: pass.summary,
      takes: { kind: "text", long: true },
    },
    choice("fields", "A missing or wrong value", "In a field with no threshold or category of its own."),
    choice("edits", "A failed edit", "One with no category of its own."),
    {
      ...{ name: "allowance", label: "Allowance", value: shown(pass.categories.allowance?.percent) },
      hint: "The percentage of records that may fail each check, where you chose an allowance above.",
      takes: { ...percent, optional: true },
    },
  ];
}

function categorySettings(pass: PassRule): Setting[] {
  return ownCategories(pass).flatMap(([name, category]) => {
    const { effect, label } = category;
    const options = Object.entries(effects).filter(([one]) => one === effect || !["threshold", "reject"].includes(one));
    const number = (key: "percent" | "margin" | "weight", words: string, takes: Setting["takes"]): Setting[] => [
      { name: `category.${name}.${key}`, label: `Category ${name}: ${words}`, value: shown(category[key]), takes },
    ];
    return [
      {
        name: `category.${name}.effect`,
        label: `Category ${name}`,
        hint: label,
        value: effect,
        takes: { kind: "choice", options },
      },
      ...(effect === "threshold"
        ? number("margin", "points by which a threshold may be missed", { ...percent, optional: true })
        : effect === "reject"
          ? number("weight", "weight", percent)
          : number("percent", "allowance in percent, if it has one", { ...percent, optional: true })),
    ] satisfies Setting[];
  });
}

function rejectSettings({ reject }: PassRule): Setting[] {
  if (!reject) return [];
  return [
    {
      name: "reject.weight",
      label: "Weight at which a record is rejected",
      value: shown(reject.weight),
      takes: percent,
    },
    {
      name: "reject.percent",
      label: "Percentage of rejected records that fails the file",
      value: shown(reject.percent),
      takes: { ...percent, optional: true },
    },
    {
      name: "reject.inARow",
      label: "Rejected records in a row that fail the file",
      value: shown(reject.inARow),
      takes: { ...count, optional: true },
    },
  ];
}

export function passSettings(draft: StoredDraft, file: string): SettingGroup[] {
  const { spec } = requireSpec(draft, file);
  const original = shippedOriginal(draft.basedOn).specLike(spec)?.pass;
  const groups = { "The rule": generalSettings, Categories: categorySettings, "Rejected records": rejectSettings };
  return Object.entries(groups)
    .map(([heading, settingsOf]) => ({
      heading,
      settings: withOriginals(
        settingsOf(spec.pass),
        original ? settingsOf(original) : [],
        original?.fromGuide ?? false,
      ),
    }))
    .filter(({ settings }) => settings.length > 0);
}

/** The keys under `pass` that the answers change. A category is written whole, since each file is read alone. */
function changesOf(pass: PassRule, { value, changed }: Answers): [path: string[], value: unknown][] {
  const under = (prefix: string): Record<string, string | undefined> | undefined => {
    const names = changed.filter((name) => name.startsWith(prefix));
    if (names.length === 0) return undefined;
    return Object.fromEntries(names.map((name) => [name.slice(prefix.length), value(name) || undefined]));
  };
  const categories = ownCategories(pass).flatMap(([name, category]): [string[], unknown][] => {
    const keys = under(`category.${name}.`);
    // An included file's number would show through one that is left out.
    const zeroed = Object.entries(keys ?? {}).map(([key, set]) => [key, set ?? 0]);
    return keys ? [[["categories", name], { ...category, ...Object.fromEntries(zeroed) }]] : [];
  });
  const changes = ["summary", "fields", "edits"]
    .filter((name) => changed.includes(name))
    .map((name): [string[], unknown] => [[name], value(name)]);
  if (changed.includes("allowance"))
    changes.push([["categories", "allowance"], { effect: "allowance", percent: value("allowance") || 0 }]);
  if (under("reject.")) changes.push([["reject"], { ...pass.reject, ...under("reject.") }]);
  return [...changes, ...categories];
}

export async function setPassRule(
  platform: Platform,
  actor: Actor,
  seen: Seen,
  { file, values }: { file: string; values: SettingValues },
): Promise<void> {
  const draft = await requireSeen(platform, actor, seen);
  const answers = readAnswers(
    passSettings(draft, file).flatMap(({ settings }) => settings),
    values,
  );
  const { value, changed } = answers;
  if ([value("fields"), value("edits")].includes("allowance") && !value("allowance"))
    throw invalidFields({ allowance: "Enter the allowance, as a percentage of the records." });
  const { spec, changes } = requireSpec(draft, file);
  const reworded = changed.includes("summary") || changes.some(({ property }) => property === "pass.summary");
  if (changed.length > 0 && !reworded)
    throw invalidFields({ summary: "You have changed the rule, so change its words too. Submitters rely on them." });
  const edits = changesOf(spec.pass, answers).map(([path, set]) => ({ file, path: ["pass", ...path], value: set }));
  await editDraft(platform, actor, draft, edits);
}
