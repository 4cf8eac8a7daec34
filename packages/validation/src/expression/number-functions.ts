import { dateFormatOf } from "../fields/field-plan.ts";
import { VALID } from "../readers/row.ts";
import { DateFormat } from "../values/date-format.ts";
import { addMonths, civilOf, completedMonths, dayOf, endOfMonth } from "../values/days.ts";
import { encodeText } from "../values/text.ts";
import { dollars } from "../values/wording.ts";
import { type Arguments, unify } from "./arguments.ts";
import { testState } from "./field-access.ts";
import { compare } from "./operators.ts";
import type { Builtin, Builtins } from "./scope.ts";
import { bool, date, isUnknown, like, num, refOf, type TextExpr, text, type ValueExpr } from "./types.ts";

const ofNumber =
  (change: (value: number) => number): Builtin =>
  (args) => {
    const value = args.number(0);
    return num(() => change(value()));
  };

const partOfDate =
  (part: "year" | "month" | "day"): Builtin =>
  (args) => {
    const value = args.date(0);
    return num(() => civilOf(value())[part]);
  };

const completed =
  (monthsInUnit: number): Builtin =>
  (args) => {
    const [from, to] = [args.date(0), args.date(1)];
    return num(() => Math.floor(completedMonths(from(), to()) / monthsInUnit));
  };

const extreme =
  (pick: (a: number, b: number) => number): Builtin =>
  (args) => {
    const [a, b] = unify([args.any(0), args.any(1)], `${args.name}()`) as [ValueExpr, ValueExpr];
    if (a.type === "text" || a.type === "bool") throw new Error(`${args.name}() needs numbers or dates`);
    return { type: a.type, run: () => pick(a.run(), b.run() as number) };
  };

function numberIn({ run }: TextExpr): ValueExpr {
  return num(() => {
    const value = run()?.trim() ?? "";
    return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(value) ? Number(value) : Number.NaN;
  });
}

/** The first argument, compiled so that a fact it lacks does not stop the edit. */
function tolerant(args: Arguments): ValueExpr {
  const inner = args.scope.apart("");
  const value = args.within(inner).value(0);
  args.scope.uses.add(inner.uses, false);
  return value;
}

/** `nearYear` decides the century of a two-digit year. */
export const numberFunctions = (nearYear: number): Builtins => ({
  abs: ofNumber(Math.abs),
  floor: ofNumber(Math.floor),
  round: ofNumber(Math.round),
  min: extreme(Math.min),
  max: extreme(Math.max),
  year: partOfDate("year"),
  month: partOfDate("month"),
  day: partOfDate("day"),
  years: completed(12),
  months: completed(1),
  number: (args) => numberIn(args.text(0)),
  dollars(args) {
    const cents = args.number(0);
    return text(() => (Number.isNaN(cents()) ? undefined : dollars(cents())));
  },
  date(args) {
    if (args.length === 3) {
      const [year, month, day] = [args.number(0), args.number(1), args.number(2)];
      return date(() => dayOf(year(), month(), day()));
    }
    const { run } = args.text(0);
    const format = new DateFormat(args.length > 1 ? args.quoted(1) : "YYYY-MM-DD", nearYear);
    return date(() => {
      const bytes = encodeText(run() ?? "");
      return format.read(bytes, 0, bytes.length);
    });
  },
  endOfMonth(args) {
    const value = args.date(0);
    return date(() => endOfMonth(value()));
  },
  addMonths(args) {
    const [value, months] = [args.date(0), args.number(1)];
    return date(() => addMonths(value(), months()));
  },
  /** Equality as a control field means it: digits equal a count, and a month equals any day in it. */
  agrees(args) {
    const [value, expected] = [args.value(0), args.value(1)];
    const format = value.type === "date" && dateFormatOf(args.field(0).field);
    if (format && expected.type === "date") return compare("==", [value, date(() => format.truncate(expected.run()))]);
    const asNumber = (side: ValueExpr): ValueExpr => (side.type === "text" ? numberIn(side) : side);
    const mixed = value.type === "number" || expected.type === "number";
    const equal = compare("==", mixed ? [asNumber(value), asNumber(expected)] : [value, expected]).run;
    // A value that is itself missing or wrong has its own finding.
    const other = refOf(expected);
    const isSound = other && testState(other, [VALID]).run;
    return bool(isSound ? () => (isSound() ? equal() : undefined) : equal);
  },
  known(args) {
    const { run } = tolerant(args);
    return bool(() => !isUnknown(run()));
  },
  orElse(args) {
    const [value, fallback] = unify([tolerant(args), args.any(1)], "orElse()") as [ValueExpr, ValueExpr];
    return like(value, () => {
      const found = value.run();
      return isUnknown(found) ? fallback.run() : found;
    });
  },
});
