import { shown, type X12Fault } from "./faults.ts";
import { describeLoop } from "./grammar.ts";
import type { Occurrence } from "./occurrence.ts";
import type { Segments } from "./segments.ts";

/** Checks the HL segments of a set: their numbers, parents and child codes. */
export class Hierarchy {
  private count = 0;
  private last = 0;
  /** A segment has been out of place since the last HL, perhaps because one was lost. */
  inDoubt = false;

  constructor(
    private readonly store: Segments,
    private readonly raise: (fault: Omit<X12Fault, "controlNumbers">) => void,
  ) {}

  restart(): void {
    this.count = this.last = 0;
    this.inDoubt = false;
  }

  begin(level: Occurrence): void {
    const { store } = this;
    const parent = level.parent!;
    parent.hasLevel = true;
    if (level.implied) return;
    const number = store.number(1);
    const expected = this.last + 1;
    this.count++;
    // After a slip the file may count on from the wrong number or from the right one. Neither is a second fault.
    const followsLost = this.inDoubt && number === expected + 1;
    this.inDoubt = false;
    if (number !== expected && number !== this.count && !followsLost) {
      const message = `HL01 is ${shown(store.text(1))}, but this HL should be number ${expected}. Number the HL segments 1, 2, 3 and so on within each transaction set.`;
      this.fault(level, "x12.hl-number", 1, message);
    }
    this.last = Number.isNaN(number) ? expected : number;
    level.number = number;
    level.expectedNumber = expected;
    level.childCode = store.number(4);
    if (!followsLost) this.checkParent(level, parent);
  }

  end(level: Occurrence): void {
    const wanted = level.hasLevel ? 1 : 0;
    if (level.childCode === wanted) return;
    const message = `HL04 must be ${wanted}, because ${level.hasLevel ? "another" : "no"} HL stands under this one. Correct it${level.hasLevel ? "" : ", or add the level that is missing"}.`;
    this.fault(level, "x12.hl-child", 4, message);
  }

  private checkParent(level: Occurrence, parent: Occurrence): void {
    const { store } = this;
    if (parent.implied || parent.troubled) return;
    if (parent.loop.start.id !== "HL") {
      if (store.key(0, 2) === 0) return;
      this.fault(level, "x12.hl-parent", 2, `HL02 is ${shown(store.text(2))}, but this level has no parent. Empty it.`);
      return;
    }
    const named = store.number(2);
    if (named === parent.number || named === parent.expectedNumber) return;
    const wanted = Number.isNaN(parent.number) ? parent.expectedNumber : parent.number;
    const message = `HL02 is ${shown(store.text(2))}, but this level stands under HL ${wanted}, which begins ${describeLoop(parent.loop)}. Set HL02 to ${wanted}, or move the level under its own parent.`;
    this.fault(level, "x12.hl-parent", 2, message);
  }

  private fault({ line, loop }: Occurrence, rule: string, column: number, message: string): void {
    this.raise({ rule, message, line, column, segment: "HL", loop: loop.id, code: ["IK403", "I12"] });
  }
}
