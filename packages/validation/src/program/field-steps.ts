import type { DatedCodes } from "../fields/dated-codes.ts";
import type { RowChecks } from "../fields/row-checks.ts";
import type { Spoil } from "../fields/thresholds.ts";
import { EMPTY, VALID } from "../readers/row.ts";
import { AnswerTable, defineEra } from "./answers.ts";
import { type Code, either, F64, I32, i32, int, when, whenAll } from "./instructions.ts";
import { leavesTrace } from "./reads.ts";
import type { Values } from "./values.ts";

const PAIRS_FOR_CODES = 16_384;
/** A tag has a bit for each of a field's code sets, and the era above them. */
const MOST_SETS = 8;

/** `RowChecks.checkCodes`. A code that the engine has accepted is accepted again, under the same sets in the same era. */
export function writeCodes(values: Values, checks: RowChecks): Code {
  const { writer } = values;
  const { module, row } = writer;
  if (checks.dated.length === 0) return [];
  const [day, tag] = [module.local(F64), module.local(I32)];

  function write(codes: DatedCodes): Code {
    const { sets, signature, ownDay } = codes;
    const field = writer.fieldAt(codes.index);
    const check = module.import((on: number) => checks.checkCode(row, codes, on), { takes: [F64], gives: I32 })(
      day.get,
    );
    const isValid = i32.eq(field.state, int(VALID));
    const read = [ownDay, ...sets.map(({ when }) => when)];
    if (sets.length > MOST_SETS || read.some((expr) => expr && leavesTrace(expr)))
      return when(isValid, when(i32.isZero(check), writer.forget));
    const { table, era } = writer.once(`codes ${signature}`, () => ({
      table: new AnswerTable(writer, PAIRS_FOR_CODES),
      era: defineEra(writer, (on) => codes.lastChange(on)),
    }));
    const applying = sets.map(({ when }, at) => (when ? i32.shiftLeft(values.isTrue(when), at) : int(1 << at)));
    return when(
      isValid,
      tag.set(i32.or(i32.shiftLeft(era(ownDay ? values.number(ownDay) : day.get), MOST_SETS), ...applying)),
      when(i32.isZero(table.recall(field, tag.get)), either(check, table.remember(field, tag.get), writer.forget)),
    );
  }

  return [day.set(values.number(checks.day)), checks.dated.map(write)];
}

/** `RowChecks.checkPresence`. */
export function writePresence(values: Values, checks: RowChecks, spoil: Spoil): Code {
  const { writer } = values;
  const lists = [
    [checks.required, EMPTY, "missing"],
    [checks.forbidden, VALID, "forbidden"],
  ] as const;
  return lists.map(([fields, state, check]) => {
    const refuse = writer.module.import((index: number) => checks.refuse(writer.row, index, check, spoil), {
      takes: [I32],
    });
    return fields.map(({ index, test }) =>
      whenAll([i32.eq(writer.fieldAt(index).state, int(state)), test && values.isTrue(test)], refuse(int(index))),
    );
  });
}
