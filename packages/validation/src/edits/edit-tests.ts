import { compileCondition, compileValue } from "../expression/compile.ts";
import { compileKey } from "../expression/key.ts";
import type { Scope } from "../expression/scope.ts";
import type { Edit } from "../spec/types.ts";
import { KeyHash, KeyTable } from "../values/key-table.ts";
import { Column, type GroupMemory } from "./group-memory.ts";

/** Returns 0 if the edit holds. Otherwise the line of the earlier record that it clashes with, or FAILS. */
export type EditTest = () => number;

export const FAILS = -1;

function uniqueTest(sources: string[], scope: Scope, line: () => number): EditTest {
  const hash = new KeyHash();
  const key = compileKey(
    sources.map((source) => compileValue(source, scope)),
    hash,
  );
  const seen = new KeyTable();
  return () => (key() ? seen.add(hash.high, hash.low, line()) : 0);
}

function sameTest(sources: string[], scope: Scope, line: () => number, memory: GroupMemory): EditTest {
  const hash = new KeyHash();
  const key = compileKey(
    sources.map((source) => compileValue(source, scope)),
    hash,
    true,
  );
  const [firstValues, firstLines] = [new Column(), new Column()];
  return () => {
    if (!key()) return 0;
    const values = (hash.high >>> 11) * 4294967296 + (hash.low >>> 0);
    const firstLine = firstLines.get(memory.group);
    if (!Number.isNaN(firstLine)) return firstValues.get(memory.group) === values ? 0 : firstLine;
    firstValues.set(memory.group, values);
    firstLines.set(memory.group, line());
    return 0;
  };
}

/** For `some`, the test fails on each record that does not itself meet the condition. */
export function compileTest(edit: Edit, scope: Scope, line: () => number, memory?: GroupMemory): EditTest {
  if (edit.unique) return uniqueTest(edit.unique, scope, line);
  if (edit.same) return sameTest(edit.same, scope, line, memory!);
  const holds = compileCondition((edit.require ?? edit.some)!, scope);
  return () => (holds() === false ? FAILS : 0);
}
