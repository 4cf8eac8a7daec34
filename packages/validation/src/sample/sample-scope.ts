import { codeSetKind } from "../codes/code-book.ts";
import { npiCheckDigit } from "../codes/npi.ts";
import { expectType } from "../expression/arguments.ts";
import { numberFunctions } from "../expression/number-functions.ts";
import { type Builtins, Scope } from "../expression/scope.ts";
import { textFunctions } from "../expression/text-functions.ts";
import { like, num, text } from "../expression/types.ts";
import type { RunOptions } from "../run/options.ts";
import { definedNames } from "../run/scope.ts";
import { nearYear, uploadFacts } from "../run/upload-facts.ts";
import type { Spec } from "../spec/types.ts";
import { encodeText } from "../values/text.ts";
import { fractionFor, Random } from "./random.ts";

/** Where the writing of a sample has got to. */
export class SampleState {
  readonly random = new Random();
  /** The record, from 1, and the row among those of its type. */
  number = 0;
  row = 1;
  stamp = 1;
  private readonly npis = new Map<number, string>();

  /** An invented NPI with a right check digit, the same for the same `serial`. */
  npi(serial = this.random.between(0, 19_999)): string {
    let npi = this.npis.get(serial % 1_000_000);
    if (npi === undefined) {
      const digits = String(199_000_000 + (serial % 1_000_000));
      npi = digits + npiCheckDigit(encodeText(digits), 0);
      this.npis.set(serial % 1_000_000, npi);
    }
    return npi;
  }
}

function sampleFunctions(spec: Spec, state: SampleState): Builtins {
  const { random } = state;
  return {
    random(args) {
      const [low, high] = [args.number(0), args.number(1)];
      if (args.length < 3) return num(() => random.between(low(), high()));
      const key = args.number(2);
      return num(() => low() + Math.floor(fractionFor(key()) * (high() - low() + 1)));
    },
    pick(args) {
      const { items } = expectType(args.any(0), "values", "pick()");
      const serial = args.length > 1 ? args.number(1) : undefined;
      return like(items[0]!, () => (serial ? items.at(serial() % items.length)! : random.pick(items)).run());
    },
    code(args) {
      const { samples } = codeSetKind(spec, args.quoted(0));
      const serial = args.length > 1 ? args.number(1) : undefined;
      return text(() => (serial ? samples.at(serial() % samples.length)! : random.pick(samples)));
    },
    npi(args) {
      const serial = args.length > 0 ? args.number(0) : undefined;
      return text(() => state.npi(serial?.()));
    },
  };
}

export function sampleScope(spec: Spec, options: RunOptions, state: SampleState, names: Record<string, string>): Scope {
  const functions = { ...textFunctions, ...numberFunctions(nearYear(options)), ...sampleFunctions(spec, state) };
  const scope: Scope = new Scope(uploadFacts(spec, options), functions)
    .withNames((name) => (name === "number" || name === "row" ? num(() => state[name]) : undefined))
    .withNames(definedNames(names, () => scope, state));
  return scope;
}
