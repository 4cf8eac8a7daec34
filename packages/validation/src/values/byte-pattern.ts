import { textOf } from "./text.ts";

const SLOTS = 16_384;
const LONGEST_REMEMBERED = 11;
/** A short file is done before remembering would pay. */
const TESTS_BEFORE_REMEMBERING = 200;

/** A regular expression that is tested on bytes. It remembers its answers for short values, which mostly recur. */
export class BytePattern {
  private readonly expression: RegExp;
  private tests = 0;
  /** Four numbers to a slot: the value's length and bytes in three, then 1 for no or 2 for yes. */
  private answers = new Int32Array(0);

  constructor(source: string) {
    this.expression = new RegExp(source);
  }

  static whole(source: string): BytePattern {
    return new BytePattern(`^(?:${source})$`);
  }

  test(bytes: Uint8Array, start: number, end: number): boolean {
    const { answers } = this;
    if (answers.length === 0 || end - start > LONGEST_REMEMBERED) {
      if (answers.length === 0 && ++this.tests > TESTS_BEFORE_REMEMBERING) this.answers = new Int32Array(SLOTS * 4);
      return this.expression.test(textOf(bytes, start, end));
    }
    let first = 0;
    let second = 0;
    let third = end - start;
    for (let at = start; at < end; at++) {
      first = (first << 8) | (second >>> 24);
      second = (second << 8) | (third >>> 24);
      third = (third << 8) | bytes[at]!;
    }
    const slot = (Math.imul(third + Math.imul(second + first, 0x85ebca6b), 0x9e3779b1) >>> 18) << 2;
    if (
      answers[slot] !== third ||
      answers[slot + 1] !== second ||
      answers[slot + 2] !== first ||
      answers[slot + 3] === 0
    ) {
      answers[slot] = third;
      answers[slot + 1] = second;
      answers[slot + 2] = first;
      answers[slot + 3] = this.expression.test(textOf(bytes, start, end)) ? 2 : 1;
    }
    return answers[slot + 3] === 2;
  }
}
