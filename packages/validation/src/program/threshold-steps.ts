import type { Part, Thresholds } from "../fields/thresholds.ts";
import { EMPTY, INVALID, UNREAD } from "../readers/row.ts";
import { whilePresent } from "../run/guard.ts";
import { writeGuard } from "./edit-steps.ts";
import { type Code, either, F64, float, I32, i32, int, when, whenAll } from "./instructions.ts";
import type { Values } from "./values.ts";

const MOST_MONTHS_AT_ONCE = 32;
const STATES = UNREAD + 1;

/** A program's counts for each month: its records, then for each field with a threshold, its values in each state. */
class StateCounts {
  private readonly byPart = new Map<Part, Int32Array>();
  private readonly spare: Int32Array[];
  /** By place: the empty values that the engine has been told of one by one. */
  readonly told: Int32Array;

  constructor(
    { writer }: Values,
    private readonly thresholds: Thresholds,
    private readonly groups: Thresholds["groupsByType"][number],
  ) {
    const places = thresholds.wantsValue.length;
    const length = thresholds.monthOf ? MOST_MONTHS_AT_ONCE : 1;
    this.spare = Array.from({ length }, () => writer.allocate(Int32Array, (places + 1) * STATES));
    this.told = new Int32Array(places);
  }

  addressFor(day: number): number {
    const part = this.thresholds.partFor(day);
    let counts = this.byPart.get(part);
    if (counts === undefined) {
      if (this.spare.length === 0) this.settle();
      counts = this.spare.pop()!;
      this.byPart.set(part, counts);
    }
    return counts.byteOffset;
  }

  settle(): void {
    const untold = this.told.map((count) => -count);
    for (const [part, counts] of this.byPart) {
      part.records += counts[0]!;
      for (const { id, places } of this.groups) {
        const first = (places[0]! + 1) * STATES;
        for (let state = 0; state < STATES; state++) part.applicable[id]! += counts[first + state]!;
        for (const place of places) {
          const at = (place + 1) * STATES;
          part.short[place]! += counts[at + EMPTY]! + counts[at + INVALID]!;
          untold[place]! += counts[at + EMPTY]!;
        }
      }
      this.spare.push(counts.fill(0));
    }
    for (const [place, count] of untold.entries())
      if (count > 0 && this.thresholds.wantsValue[place]) this.thresholds.addEmpties(place, count);
    this.byPart.clear();
    this.told.fill(0);
  }
}

/** `Thresholds.enterRecord` and `addRow`. `statesAt` gives the address of the states, with spoiled values as invalid. */
export function writeThresholds(values: Values, thresholds: Thresholds, statesAt: Code): Code {
  const { writer } = values;
  const { module, row } = writer;
  const groups = thresholds.groupsByType[row.typeIndex]!;
  const counts = new StateCounts(values, thresholds, groups);
  const [part, states, state, at] = [module.local(I32), module.local(I32), module.local(I32), module.local(I32)];
  /** By place: 1 once no more of its empty values are listed. */
  const quiet = writer.allocate(Uint8Array, thresholds.wantsValue.length);
  const current = writer.allocate(Int32Array, 1);
  writer.settlers.push(() => {
    counts.settle();
    current[0] = 0;
  });
  const reportEmpty = module.import(
    (index: number, place: number) => {
      counts.told[place]!++;
      quiet[place] = Number(thresholds.reportEmpty(row, index, place));
    },
    { takes: [I32, I32] },
  );
  const increase = (offset: number, plus: Code): Code =>
    i32.store(offset, i32.add(i32.load(offset, plus), int(1)), plus);
  const count = (index: number, place: number): Code => [
    at.set(i32.add(part.get, i32.shiftLeft(state.tee(i32.loadByte(index, states.get)), 2))),
    increase((place + 1) * STATES * 4, at.get),
    thresholds.wantsValue[place]
      ? when(i32.isZero(i32.or(state.get, i32.loadByte(quiet.byteOffset + place))), reportEmpty(int(index), int(place)))
      : [],
  ];
  const { monthOf } = thresholds;
  const addressFor = module.import((day: number) => counts.addressFor(day), { takes: [F64], gives: I32 });
  const known = i32.load(current.byteOffset);
  const whole = either(known, known, [i32.store(current.byteOffset, addressFor(float(Number.NaN))), known], I32);
  return [
    part.set(monthOf ? addressFor(values.number(monthOf)) : whole),
    increase(0, part.get),
    states.set(statesAt),
    groups.map(({ when, indexes, places }) =>
      whenAll(
        [writeGuard(writer, whilePresent(when?.needsPresent)), when && values.isTrue(when)],
        Array.from(indexes, (index, one) => count(index, places[one]!)),
      ),
    ),
  ];
}
