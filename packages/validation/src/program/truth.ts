import type { Truth } from "../expression/types.ts";
import { type Code, either, I32, i32, int, pick } from "./instructions.ts";
import type { ModuleWriter } from "./module-writer.ts";

// In this order, "and" gives the lesser of two truths and "or" the greater.
export const [FALSE, UNKNOWN, TRUE] = [int(0), int(1), int(2)];

export const truthNumber = (truth: Truth): number => (truth === undefined ? 1 : truth ? 2 : 0);

/** From a test that gives 0 or 1. */
export const certain = (test: Code): Code => i32.shiftLeft(test, 1);

export const negated = (truth: Code): Code => i32.sub(TRUE, truth);

/** `decisive` is TRUE for or, and FALSE for and. The right side is left out where the engine leaves it out. */
export function joined(module: ModuleWriter, decisive: Code, left: Code, right: Code): Code {
  const [first, second] = [module.local(I32), module.local(I32)];
  const wins = (decisive === TRUE ? i32.above : i32.below)(second.get, first.get);
  return either(
    i32.eq(first.tee(left), decisive),
    decisive,
    [second.set(right), pick(wins, second.get, first.get)],
    I32,
  );
}
