import type { DatedSet } from "../codes/code-book.ts";
import type { Truth } from "../expression/types.ts";
import type { Row } from "../readers/row.ts";
import type { RunContext } from "../run/scope.ts";
import { chooserOf } from "../spec/fields-read.ts";
import type { Field } from "../spec/types.ts";

/** Tells whether a bad code has the form of a code set other than the one which its record names. */
export class OtherSets {
  readonly chooser: Field | undefined;
  private readonly sets: { set: DatedSet; when: () => Truth }[];

  constructor({ spec, codes }: RunContext, field: Field, condition: (source: string) => () => Truth) {
    this.chooser = chooserOf(spec, field);
    this.sets = (this.chooser ? field.codeSets! : []).map(({ set, when }) => ({
      set: codes.open(set),
      when: condition(when!),
    }));
  }

  fitting({ bytes, starts, ends }: Row, index: number): DatedSet | undefined {
    return this.sets.find(({ set, when }) => when() === false && set.fits(bytes, starts[index]!, ends[index]!))?.set;
  }
}
