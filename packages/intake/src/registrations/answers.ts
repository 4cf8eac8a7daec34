import type { Attributes, Collection, Question } from "@clearbatch/validation";
import { type Entries, entry } from "../contacts/contact-entries.ts";

/** The version of a registration's stored entries. */
export const entriesFormat = 1;

const longestAnswer = 2000;

type Reading = { value?: Attributes[string]; fault?: string };

function readAnswer({ id, type, options = [], pattern, required }: Question, entries: Entries): Reading {
  const text = entry(entries, `answer-${id}`);
  if (!text)
    return required ? { fault: type === "text" || type === "number" ? "Enter an answer." : "Choose an answer." } : {};
  if (type === "number") {
    const whole = /^(\d{1,12}|\d{1,3}(,\d{3}){1,3})$/.test(text);
    return whole ? { value: Number(text.replaceAll(",", "")) } : { fault: "Enter a whole number, such as 2500." };
  }
  if (type === "yes-no")
    return ["yes", "no"].includes(text) ? { value: text === "yes" } : { fault: "Choose yes or no." };
  if (type === "text") {
    if (text.length > longestAnswer) return { fault: `Use at most ${longestAnswer} characters.` };
    return !pattern || new RegExp(`^(?:${pattern})$`).test(text)
      ? { value: text }
      : { fault: "Write this as the hint describes." };
  }
  const chosen = options.filter((option) => entries[`answer-${id}`]?.includes(option));
  if (chosen.length === 0) return { fault: "Choose from the list." };
  return { value: type === "choice" ? chosen[0] : chosen };
}

/** The answers that are valid, as a submitter's attributes, and what is wrong with the others by field. */
export function readAnswers(
  collection: Collection,
  entries: Entries,
): { answers: Attributes; faults: Record<string, string> } {
  const answers: Attributes = {};
  const faults: Record<string, string> = {};
  for (const question of collection.registration.questions) {
    const { value, fault } = readAnswer(question, entries);
    if (value !== undefined) answers[question.id] = value;
    if (fault) faults[`answer-${question.id}`] = `${question.label.replace(/([^?])$/, "$1:")} ${fault}`;
  }
  return { answers, faults };
}

export function answerEntries(answers: Attributes): Entries {
  const typed = (value: Attributes[string]): string[] =>
    typeof value === "boolean" ? [value ? "yes" : "no"] : [value].flat().map(String);
  return Object.fromEntries(Object.entries(answers).map(([id, value]) => [`answer-${id}`, typed(value)]));
}
