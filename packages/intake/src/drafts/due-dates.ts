import { shippedOriginal } from "@clearbatch/specs";
import type { YamlEdit } from "@clearbatch/specs/drafts";
import type { Schedule } from "@clearbatch/validation";
import { describeSchedule } from "@clearbatch/validation/guide";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import {
  type Answers,
  readAnswers,
  type Setting,
  type SettingGroup,
  type SettingValues,
  shown,
  withOriginals,
} from "./setting.ts";
import { editDraft, requireSeen, requireSound, type Seen, type StoredDraft } from "./stored-draft.ts";

type Form = Pick<Schedule, "due"> & { every: Schedule["every"] | "" };

const periods: [string, string][] = [
  ["month", "Every month"],
  ["quarter", "Every quarter"],
  ["half-year", "Every half-year"],
  ["year", "Every year"],
];

/** What a collection without a calendar is offered. */
const unscheduled: Form = { every: "", due: [{ name: "final", needs: "pass" }] };

const whole = (least: number, most: number): Setting["takes"] => ({
  kind: "number",
  least,
  most,
  whole: true,
  optional: true,
});

function settingsOf({ every, due }: Form, at: number): Setting[] {
  const options = every ? periods : [["", "No fixed schedule"] as [string, string], ...periods];
  const dates = due.flatMap((date, place): Setting[] => {
    const setting = (key: string, words: string, value: string, takes: Setting["takes"], hint?: string): Setting => ({
      ...{ name: `${at}.${place}.${key}`, value, takes, hint },
      label: due.length > 1 ? `${words} (${date.name})` : words,
    });
    if (date.dates)
      return [
        setting(
          "dates",
          "Due on the next of these days",
          date.dates.join(", "),
          { kind: "text" },
          "As MM-DD, with commas between.",
        ),
      ];
    return [
      setting("monthsAfter", "Months after the period ends", shown(date.monthsAfter), whole(0, 36)),
      setting("day", "Day of that month", shown(date.day), whole(1, 31), "Leave it empty for the last."),
      setting(
        "daysAfter",
        "Days to add",
        shown(date.daysAfter),
        whole(0, 1000),
        "With no months, counted from the period's end.",
      ),
    ];
  });
  return [{ name: `${at}.every`, label: "A file is owed", value: every, takes: { kind: "choice", options } }, ...dates];
}

export function dueDateSettings(draft: StoredDraft): (SettingGroup & { inWords?: string })[] {
  const { collection, specs } = requireSound(draft);
  if (collection.calendar.length === 0) return [{ heading: "All file types", settings: settingsOf(unscheduled, 0) }];
  const originals = shippedOriginal(draft.basedOn).calendar;
  return collection.calendar.map((schedule, at) => {
    const titles = schedule.fileTypes?.map((type) => specs.find(({ spec }) => spec.fileType === type)?.spec.title);
    const original = originals[at];
    return {
      heading: titles?.join(", ") ?? "All file types",
      inWords: describeSchedule(collection, schedule).join(" "),
      settings: withOriginals(
        settingsOf(schedule, at),
        original ? settingsOf(original, at) : [],
        original?.fromGuide ?? false,
      ),
    };
  });
}

function dueOf({ due }: Form, at: number, { value }: Answers): object[] {
  return due.map((date, place) => {
    const nameOf = (key: string): string => `${at}.${place}.${key}`;
    if (date.dates) {
      const dates = value(nameOf("dates")).split(/[ ,]+/).filter(Boolean);
      if (dates.length === 0 || dates.some((day) => !z.iso.date().safeParse(`2001-${day}`).success))
        throw invalidFields({ [nameOf("dates")]: "Write real days as MM-DD, such as 03-31, 09-30." });
      return { ...date, dates };
    }
    const [monthsAfter, day, daysAfter] = ["monthsAfter", "day", "daysAfter"].map(
      (key) => value(nameOf(key)) || undefined,
    );
    if (!(day ? Number(monthsAfter) : (monthsAfter ?? daysAfter)))
      throw invalidFields({ [nameOf("monthsAfter")]: "Enter how many months after the period ends a file is due." });
    return { ...date, monthsAfter, day, daysAfter };
  });
}

export async function setDueDates(platform: Platform, actor: Actor, seen: Seen, values: SettingValues): Promise<void> {
  const draft = await requireSeen(platform, actor, seen);
  const answers = readAnswers(
    dueDateSettings(draft).flatMap(({ settings }) => settings),
    values,
  );
  const { calendar } = requireSound(draft).collection;
  const file = "collection.yaml";
  const edits = (calendar.length > 0 ? calendar : [unscheduled]).flatMap((schedule, at): YamlEdit[] => {
    if (!answers.changed.some((name) => name.startsWith(`${at}.`))) return [];
    const every = answers.value(`${at}.every`);
    if (!every) throw invalidFields({ [`${at}.every`]: "Choose how often a file is owed." });
    const due = dueOf(schedule, at, answers);
    if (calendar.length === 0) return [{ file, path: ["calendar"], value: [{ every, due }] }];
    // The ruling explained the dates as they were.
    return Object.entries({ every, due, ruling: undefined }).map(([key, value]) => ({
      file,
      path: ["calendar", at, key],
      value,
    }));
  });
  await editDraft(platform, actor, draft, edits);
}
