import type { Names } from "../expression/scope.ts";
import { bool, constantNumber, constantText, type Expr, text } from "../expression/types.ts";
import type { Question } from "../spec/collection-schema.ts";
import type { Spec } from "../spec/types.ts";
import { civilOf, parseIsoDate } from "../values/days.ts";
import { lowerFirst } from "../values/wording.ts";
import type { Attributes, RunOptions } from "./options.ts";

/** The year near which a two-digit year lies. */
export const nearYear = ({ period, today }: RunOptions): number => civilOf(parseIsoDate(period?.to ?? today)).year;

function answerTo(question: Question, answer: Attributes[string] | undefined): Expr {
  if (question.type === "number") return constantNumber(answer === undefined ? Number.NaN : Number(answer));
  if (question.type === "yes-no") {
    const yes = answer === undefined ? undefined : /^(true|yes|y)$/i.test(String(answer));
    return bool(() => yes);
  }
  const words = answer === undefined ? undefined : String(answer);
  if (question.type !== "choices") return text(() => words);
  const choices = Array.isArray(answer) ? answer : words?.split(",");
  return { type: "choices", run: () => choices };
}

/** The names by which an expression reads what is known of the upload. */
export function uploadFacts(spec: Pick<Spec, "collection">, options: RunOptions): Names {
  const day = (iso: string | undefined): Expr => constantNumber(parseIsoDate(iso ?? ""), "date");
  const given = (value: string | undefined): Expr =>
    value === undefined ? text(() => undefined) : constantText(value);
  return (name, { uses }) => {
    const fact = (value: unknown, need: string, expr: Expr): Expr => {
      if (value === undefined) uses.needs.add(need);
      return expr;
    };
    if (name === "today") return day(options.today);
    if (name === "submitter") return fact(options.submitter, "the submitter's code", given(options.submitter));
    if (name === "fileName") return fact(options.fileName, "the file's name", given(options.fileName));
    if (name === "period.start" || name === "period.end") {
      uses.period = true;
      return fact(
        options.period,
        "the reporting period",
        day(options.period?.[name === "period.start" ? "from" : "to"]),
      );
    }
    const question = spec.collection.registration.questions.find(({ id }) => name === `attributes.${id}`);
    if (!question) return undefined;
    const answer = options.attributes?.[question.id];
    return fact(answer, `the registration's answer to "${lowerFirst(question.label)}"`, answerTo(question, answer));
  };
}
