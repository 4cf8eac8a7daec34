import { refOf, type ValueExpr } from "../expression/types.ts";
import { VALID } from "../readers/row.ts";
import { KeyHash, LARGEST_HASHED_NUMBER } from "../values/key-table.ts";
import { type Code, either, F64, f64, float, I32, I64, i32, i64, int, when } from "./instructions.ts";
import type { ProgramWriter } from "./program-writer.ts";

// These sizes must agree with kernel/keys.ts.
const MOST_NOTED = 2048;
const RECENT = 8192;

export interface KeyCode {
  /** Whether the first part is there. */
  isThere: Code;
  hash: Code;
}

function hashOfNothing(writer: ProgramWriter): number {
  const hash = new KeyHash();
  hash.reset();
  const cell = writer.allocate(Int32Array, 2);
  cell.set([hash.high, hash.low]);
  return cell.byteOffset;
}

/** What `compileKey` does, where every part is a field of the record. Keys that start alike share the work. */
export function writeKey(writer: ProgramWriter, parts: ValueExpr[]): KeyCode | undefined {
  const refs = parts.map(refOf);
  if (refs.length === 0 || refs.some((ref) => ref?.cursor !== writer.cursor)) return undefined;
  const { module, kernel } = writer;
  const hashBytes = module.import(kernel.calls.hashBytes, { takes: [I64, I32, I32], gives: I64 });
  const hashNumber = module.import(kernel.calls.hashNumber, { takes: [I64, F64], gives: I64 });
  let hash = i64.load(writer.once("no key", () => hashOfNothing(writer)));
  let name = "key";
  for (const [at, { type }] of parts.entries()) {
    const { state, start, end, number } = writer.field(refs[at]!);
    const byValue = i32.and(i32.eq(state, int(VALID)), f64.lt(f64.abs(number), float(LARGEST_HASHED_NUMBER)));
    const before = hash;
    name += ` ${type}${refs[at]!.indexes[0]}`;
    hash = writer.once(name, () => {
      const value = writer.allocate(Float64Array, 2).byteOffset;
      const stamp = i32.load(writer.stamp);
      const refresh = module.define({}, () => {
        const sofar = module.local(I64);
        const ofBytes = hashBytes(sofar.get, start, end);
        const added = type === "text" ? ofBytes : either(byValue, hashNumber(sofar.get, number), ofBytes, I64);
        return [sofar.set(before), i64.store(value, added), i32.store(value + 8, stamp)];
      });
      return [when(i32.ne(i32.load(value + 8), stamp), refresh()), i64.load(value)];
    });
  }
  return { isThere: writer.field(refs[0]!).state, hash };
}

/** Hands the key's hashes to `add`, many at a time, and without most of those that it has had already. */
export function noteKey(writer: ProgramWriter, { isThere, hash }: KeyCode, add: (hashes: Int32Array) => void): Code {
  const log = writer.allocate(Int32Array, 2 + (MOST_NOTED + RECENT) * 2);
  const handOver = (): void => {
    add(log.subarray(2, 2 + log[0]! * 2));
    log[0] = 0;
  };
  writer.settlers.push(handOver);
  const note = writer.module.import(writer.kernel.calls.noteKey, { takes: [I32, I64], gives: I32 });
  return when(isThere, when(note(int(log.byteOffset), hash), writer.callBack(handOver)));
}
