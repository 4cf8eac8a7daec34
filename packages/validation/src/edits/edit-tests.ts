import { compileBool, compileValue } from "../expression/compile.ts";
import { compileKey } from "../expression/key.ts";
import type { Scope } from "../expression/scope.ts";
import type { BoolExpr, ValueExpr } from "../expression/types.ts";
import { IntLog } from "../parallel/mergeable.ts";
import type { RunState } from "../run/state.ts";
import type { Edit } from "../spec/types.ts";
import { KeyHash, KeyTable } from "../values/key-table.ts";
import { Column, type GroupMemory } from "./group-memory.ts";

export interface EditTest {
  /** Returns 0 if the edit holds. Otherwise the line of the earlier record that it clashes with, or FAILS. */
  run(): number;
  /** The condition, where that is all that the test is. */
  holds?: BoolExpr;
  /** For a test of keys: their parts, and the test of this record's hashes. */
  key?: { parts: ValueExpr[]; test: (high: number, low: number, groupHigh: number, groupLow: number) => number };
}

export const FAILS = -1;

/** Finds the line of an earlier record that clashes with these hashes, or 0. Asked twice, it answers the same. */
type Clash = (high: number, low: number, line: number, groupHigh: number, groupLow: number) => number;

/** A helper only notes its hashes. If one clashes when they are looked up in order, its block is read again. */
function keyedTest(
  sources: string[],
  scope: Scope,
  state: RunState,
  clash: Clash,
  table: KeyTable,
  group?: KeyHash,
): EditTest {
  const hash = new KeyHash();
  const parts = sources.map((source) => compileValue(source, scope));
  const key = compileKey(parts, hash, group !== undefined);
  const owner = group ?? new KeyHash();
  const noted = new IntLog();
  const stride = group ? 5 : 3;
  state.merging({
    take: () => noted.take(),
    admit(notes: Int32Array, lineBefore) {
      table.fetch(notes, group ? 4 : 1, stride);
      for (let at = 0; at < notes.length; at += stride) {
        const line = notes[at + 2]! + lineBefore;
        if (clash(notes[at]!, notes[at + 1]!, line, group ? notes[at + 3]! : 0, group ? notes[at + 4]! : 0) > 0)
          return false;
      }
      return true;
    },
  });
  const lookUp = (high: number, low: number, groupHigh: number, groupLow: number): number =>
    clash(high, low, state.line, groupHigh, groupLow);
  const note = (high: number, low: number, groupHigh: number, groupLow: number): number => {
    noted.push(high);
    noted.push(low);
    noted.push(state.line);
    if (group) {
      noted.push(groupHigh);
      noted.push(groupLow);
    }
    return 0;
  };
  const test = state.isHelper ? note : lookUp;
  return { run: () => (key() ? test(hash.high, hash.low, owner.high, owner.low) : 0), key: { parts, test } };
}

/** Within one record, only the items of `each` can repeat a key. */
function repeats({ each }: Edit, seen: KeyTable): Clash {
  return (high, low, line) => {
    const first = seen.add(high, low, line);
    return first === line && each === undefined ? 0 : first;
  };
}

function differs(memory: GroupMemory): Clash {
  const [firstValues, firstLines] = [new Column(), new Column()];
  return (high, low, line, groupHigh, groupLow) => {
    const group = memory.groupOf(groupHigh, groupLow);
    const values = (high >>> 11) * 4294967296 + (low >>> 0);
    const firstLine = firstLines.get(group);
    if (!Number.isNaN(firstLine)) return firstValues.get(group) === values ? 0 : firstLine;
    firstValues.set(group, values);
    firstLines.set(group, line);
    return 0;
  };
}

/** For `some`, the test fails on each record that does not itself meet the condition. */
export function compileTest(edit: Edit, scope: Scope, state: RunState, memory?: GroupMemory): EditTest {
  const isKeyed = edit.unique !== undefined || edit.same !== undefined;
  state.needsOrder ||= edit.whenFile !== undefined || (isKeyed ? edit.each !== undefined : memory !== undefined);
  if (edit.unique) {
    const seen = new KeyTable();
    return keyedTest(edit.unique, scope, state, repeats(edit, seen), seen);
  }
  if (edit.same) return keyedTest(edit.same, scope, state, differs(memory!), memory!.groups, memory!.hash);
  const holds = compileBool((edit.require ?? edit.some)!, scope);
  return { run: () => (holds.run() === false ? FAILS : 0), holds };
}
