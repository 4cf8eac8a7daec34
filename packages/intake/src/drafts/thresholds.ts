import { shippedOriginal } from "@clearbatch/specs";
import type { Field, Spec } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import {
  percent,
  readAnswers,
  type Setting,
  type SettingGroup,
  type SettingValues,
  shown,
  withOriginals,
} from "./setting.ts";
import { editDraft, requireSeen, requireSpec, type Seen, type StoredDraft } from "./stored-draft.ts";

const recordFields = ({ rows }: Spec): Field[] =>
  rows
    .flatMap(({ role, fields }) => (role === "record" ? fields : []))
    .filter(({ type }) => !["unread", "empty"].includes(type));

const labelOf = ({ id, name }: Field): string => `${name} (${id})`;

const thresholdsOf = (spec: Spec): Setting[] =>
  recordFields(spec)
    .filter(({ threshold }) => threshold !== undefined)
    .map((field) => ({
      name: `threshold.${field.id}`,
      label: labelOf(field),
      value: shown(field.threshold),
      takes: percent,
    }));

export function thresholdSettings(draft: StoredDraft, file: string): SettingGroup[] {
  const { spec } = requireSpec(draft, file);
  const original = shippedOriginal(draft.basedOn).specLike(spec);
  const others = recordFields(spec).filter(({ threshold }) => threshold === undefined);
  const options = others.map((field): [string, string] => [field.id, labelOf(field)]);
  const adding: Setting[] = [
    { name: "field", label: "Field", value: "", takes: { kind: "choice", options: [["", "None"], ...options] } },
    { name: "percent", label: "Its threshold", value: "", takes: { ...percent, optional: true } },
  ];
  return [
    {
      heading: "Thresholds",
      settings: withOriginals(thresholdsOf(spec), original ? thresholdsOf(original) : [], true),
    },
    { heading: "Give another field a threshold", settings: others.length > 0 ? adding : [] },
  ].filter(({ settings }) => settings.length > 0);
}

export async function setThresholds(
  platform: Platform,
  actor: Actor,
  seen: Seen,
  { file, values }: { file: string; values: SettingValues },
): Promise<void> {
  const draft = await requireSeen(platform, actor, seen);
  const { value, changed } = readAnswers(
    thresholdSettings(draft, file).flatMap(({ settings }) => settings),
    values,
  );
  if (value("field") && !value("percent")) throw invalidFields({ percent: "Enter the field's threshold." });
  if (value("percent") && !value("field")) throw invalidFields({ field: "Choose the field that gets this threshold." });

  const edits = recordFields(requireSpec(draft, file).spec).flatMap(({ id, required }) => {
    const keys = changed.includes(`threshold.${id}`)
      ? { threshold: value(`threshold.${id}`) }
      : id === value("field")
        ? { threshold: value("percent"), category: "threshold", ...(required === "true" && { required: false }) }
        : {};
    return Object.entries(keys).map(([key, set]) => ({ file, path: ["change", id, key], value: set }));
  });
  await editDraft(platform, actor, draft, edits);
}
