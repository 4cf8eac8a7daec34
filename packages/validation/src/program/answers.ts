import { type Code, either, F64, f64, float, I32, i32, i64, int, when } from "./instructions.ts";
import type { Call } from "./module-writer.ts";
import type { FieldCode, ProgramWriter } from "./program-writer.ts";

const PAIR_SIZE = 64;
const DAYS_REMEMBERED = 2048;

/** The engine's answers about short values, which mostly recur. A tag tells apart the cases that have other answers. */
export class AnswerTable {
  private readonly place: Code;

  constructor(
    private readonly writer: ProgramWriter,
    pairs: number,
  ) {
    this.place = [int(writer.allocate(Uint8Array, pairs * PAIR_SIZE).byteOffset), int(pairs - 1)];
  }

  /** The address of the answer, or 0. */
  recall({ start, length }: FieldCode, tag: Code): Code {
    const { module, kernel } = this.writer;
    const signature = { takes: [I32, I32, I32, I32, I32], gives: I32 } as const;
    return module.import(kernel.calls.recall, signature)(this.place, start, length, tag);
  }

  remember({ start, length }: FieldCode, tag: Code, answer = float(0)): Code {
    const { module, kernel } = this.writer;
    const remember = module.import(kernel.calls.remember, { takes: [I32, I32, I32, I32, I32, F64] });
    return remember(this.place, start, length, tag, answer);
  }

  /** The remembered answer, or else that of `ask`. */
  answer(field: FieldCode, tagCode: Code, ask: Code): Code {
    const { module } = this.writer;
    const [tag, found, answer] = [module.local(I32), module.local(I32), module.local(F64)];
    const asked = [answer.set(ask), this.remember(field, tag.get, answer.get), answer.get];
    return [tag.set(tagCode), either(found.tee(this.recall(field, tag.get)), f64.load(0, found.get), asked, F64)];
  }
}

/** A function that numbers, from 1, the stretches of days within which no code comes or goes. */
export function defineEra(writer: ProgramWriter, lastChange: (day: number) => number): Call {
  const { module } = writer;
  const eras = new Map<number, number>();
  const eraOf = (day: number): number => {
    const first = Number.isInteger(day) ? lastChange(day) : day;
    if (!eras.has(first)) eras.set(first, eras.size + 1);
    return eras.get(first)!;
  };
  // An entry holds a day, and from byte 8 its era.
  const table = writer.allocate(Uint8Array, DAYS_REMEMBERED * 16).byteOffset;
  return module.define({ takes: [F64], gives: I32 }, (day) => {
    const at = module.local(I32);
    const isOther = i64.ne(i64.load(table, at.get), i64.bitsOf(day.get));
    return [
      at.set(i32.shiftLeft(i32.and(i32.fromFloat(day.get), int(DAYS_REMEMBERED - 1)), 4)),
      when(
        i32.or(isOther, i32.isZero(i32.load(table + 8, at.get))),
        f64.store(table, day.get, at.get),
        i32.store(table + 8, module.import(eraOf, { takes: [F64], gives: I32 })(day.get), at.get),
      ),
      i32.load(table + 8, at.get),
    ];
  });
}
