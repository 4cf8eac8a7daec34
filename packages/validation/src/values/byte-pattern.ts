import { textOf } from "./text.ts";

/** A regular expression that is tested on bytes. */
export class BytePattern {
  private readonly expression: RegExp;

  constructor(source: string) {
    this.expression = new RegExp(source);
  }

  static whole(source: string): BytePattern {
    return new BytePattern(`^(?:${source})$`);
  }

  test(bytes: Uint8Array, start: number, end: number): boolean {
    return this.expression.test(textOf(bytes, start, end));
  }
}
