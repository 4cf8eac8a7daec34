import type { CompiledEdit } from "../edits/compiled-edit.ts";
import { VALID } from "../readers/row.ts";
import type { Guard } from "../run/guard.ts";
import type { TotalStep } from "../run/totals.ts";
import { type Code, f64, float, I32, i32, i64, int, when, whenAll } from "./instructions.ts";
import { noteKey, writeKey } from "./keys.ts";
import { canLoop, eachItem } from "./loops.ts";
import { summand } from "./numbers.ts";
import type { ProgramWriter } from "./program-writer.ts";
import type { Values } from "./values.ts";

/** True where `Guards.select` leaves the task to be done. */
export function writeGuard(writer: ProgramWriter, guard: Guard | undefined): Code | undefined {
  if (guard?.ref.cursor !== writer.cursor) return undefined;
  const { state, number } = writer.field(guard.ref);
  if (guard.above === Number.POSITIVE_INFINITY) return state;
  // An empty field's state is 0, and a valid one's 1.
  return i32.above(state, i32.and(i32.eq(state, int(VALID)), f64.gt(number, float(guard.above))));
}

/** True if the record's key clashes with an earlier one's. */
function writeClash({ writer }: Values, { test, memory }: CompiledEdit): { isThere: Code; clashes: Code } | undefined {
  const key = test.key && writeKey(writer, test.key.parts);
  const group = memory && writeKey(writer, memory.parts);
  if (!key || (memory && (!group || memory.looksBack))) return undefined;
  const cells = writer.allocate(Int32Array, 4).byteOffset;
  const halves = [0, 4, 8, 12].map((at) => i32.load(cells + at));
  const clash = writer.module.import(test.key!.test, { takes: [I32, I32, I32, I32], gives: I32 });
  const clashes = [i64.store(cells, key.hash), group ? i64.store(cells + 8, group.hash) : [], clash(...halves)];
  return { isThere: (group ?? key).isThere, clashes };
}

/** `CompiledEdit.judge`, as far as to tell that the edit holds. The engine judges again any record on which it fails. */
function writeJudgement(values: Values, compiled: CompiledEdit): Code {
  const { writer } = values;
  const { edit, item, place, runsIn, test, memory } = compiled;
  const judge = writer.callBack(() => compiled.judge());
  const canSeePlace = runsIn === 0 || place!.cursor === writer.cursor;
  if (!canSeePlace || (item && (!canLoop(item.list) || test.key)) || (memory && !edit.same)) return judge;
  const applies = (): (Code | undefined)[] => [
    runsIn === 0 ? undefined : i32.and(int(runsIn), i32.bitAt(writer.field(place!).state)),
    compiled.when && values.isTrue(compiled.when),
  ];
  if (test.key) {
    const key = writeClash(values, compiled);
    if (!key) return judge;
    return whenAll(memory ? [key.isThere, ...applies(), key.clashes] : [...applies(), key.isThere, key.clashes], judge);
  }
  const fails = (): (Code | undefined)[] => [...applies(), i32.isZero(values.truth(test.holds!))];
  if (edit.some !== undefined) return judge;
  if (!item) return whenAll(fails(), judge);
  const holds = writer.module.local(I32);
  const loop = eachItem(writer, item, () => whenAll(fails(), holds.set(int(0))), holds.get);
  return [holds.set(int(1)), loop, when(i32.isZero(holds.get), judge)];
}

export function writeEdit(values: Values, edit: CompiledEdit): Code {
  const { writer } = values;
  return whenAll(
    [writeGuard(writer, edit.guard), edit.among && values.isTrue(edit.among)],
    edit.among ? writer.addTo(edit.universe, float(1)) : [],
    writeJudgement(values, edit),
  );
}

export function writeTotal(values: Values, { run, count, sum, distinct }: TotalStep): Code {
  const { writer } = values;
  if (count)
    return whenAll(
      count.tests.map((test) => values.isTrue(test)),
      writer.addTo(count.into, float(1)),
    );
  if (sum) return writer.addTo(sum.into, summand(values, sum.term));
  const key = distinct && writeKey(writer, distinct.parts);
  return key ? noteKey(writer, key, distinct.add) : writer.callBack(run);
}
