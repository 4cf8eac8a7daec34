import { EMPTY, INVALID, VALID } from "../readers/row.ts";
import { BytePattern } from "../values/byte-pattern.ts";
import { bytesStartWith, copyAscii, encodeText } from "../values/text.ts";
import type { Arguments } from "./arguments.ts";
import { type ByteTest, testBytes, testState, writtenText } from "./field-access.ts";
import { compare, logical } from "./operators.ts";
import type { Builtin, Builtins } from "./scope.ts";
import { plainText } from "./template.ts";
import { type BoolExpr, bool, isUnknown, num, refOf, type TextExpr, text } from "./types.ts";

/** Runs a test on a field's own bytes, or on those of computed text. */
export function onBytes(subject: TextExpr, test: ByteTest): BoolExpr {
  if (subject.ref) return testBytes(subject.ref, test);
  const scratch = new Uint8Array(64);
  return bool(() => {
    const value = subject.run();
    if (value === undefined) return undefined;
    if (copyAscii(value, scratch)) return test(scratch, 0, value.length);
    const bytes = encodeText(value);
    return test(bytes, 0, bytes.length);
  });
}

function onText<T>(subject: TextExpr, change: (value: string) => T): () => T | undefined {
  return () => {
    const value = subject.run();
    return value === undefined ? undefined : change(value);
  };
}

const textTest =
  (test: (value: string, other: string) => boolean): Builtin =>
  (args) => {
    const other = args.text(1);
    const { run } = args.text(0);
    return bool(() => {
      const [value, part] = [run(), other.run()];
      return value === undefined || part === undefined ? undefined : test(value, part);
    });
  };

/** Compares as many bytes as the bound has. A shorter value comes before it. */
function compareStart(bytes: Uint8Array, start: number, end: number, bound: Uint8Array): number {
  for (let at = 0; at < bound.length; at++) {
    const difference = start + at < end ? bytes[start + at]! - bound[at]! : -1;
    if (difference !== 0) return difference;
  }
  return 0;
}

function inRanges(subject: TextExpr, ranges: [string, string][]): BoolExpr {
  const lows = ranges.map(([low]) => encodeText(low));
  const highs = ranges.map(([, high]) => encodeText(high));
  return onBytes(subject, (bytes, start, end) => {
    for (let index = 0; index < lows.length; index++) {
      if (compareStart(bytes, start, end, lows[index]!) >= 0 && compareStart(bytes, start, end, highs[index]!) <= 0) {
        return true;
      }
    }
    return false;
  });
}

/** Computed text is present unless it is empty; any other computed value, unless it is unknown. */
function presence(args: Arguments, wanted: boolean): BoolExpr {
  const value = args.value(0);
  const ref = refOf(value);
  if (ref) return wanted ? { ...testState(ref, [VALID, INVALID]), needsPresent: ref } : testState(ref, [EMPTY]);
  return bool(() => {
    const found = value.run();
    return (!isUnknown(found) && found !== "") === wanted;
  });
}

const pad =
  (side: "padStart" | "padEnd"): Builtin =>
  (args) => {
    const [width, filler] = [args.number(1), args.quoted(2)];
    return text(onText(args.text(0), (value) => value[side](Math.min(width(), 10_000), filler)));
  };

export const textFunctions: Builtins = {
  present: (args) => presence(args, true),
  empty: (args) => presence(args, false),
  valid: (args) => testState(args.field(0), [VALID]),
  invalid: (args) => testState(args.field(0), [INVALID]),
  text(args) {
    const value = args.value(0);
    const ref = refOf(value);
    return ref ? writtenText(ref) : text(() => plainText(value));
  },
  startsWith(args) {
    const prefixes = args.quotedList(1)?.map(encodeText);
    if (!prefixes) return textTest((value, prefix) => value.startsWith(prefix))(args);
    return onBytes(args.text(0), (bytes, start, end) => {
      for (let index = 0; index < prefixes.length; index++) {
        if (bytesStartWith(bytes, start, end, prefixes[index]!)) return true;
      }
      return false;
    });
  },
  endsWith(args) {
    const suffixes = args.quotedList(1)?.map(encodeText);
    if (!suffixes) return textTest((value, suffix) => value.endsWith(suffix))(args);
    return onBytes(args.text(0), (bytes, start, end) =>
      suffixes.some((suffix) => bytesStartWith(bytes, Math.max(start, end - suffix.length), end, suffix)),
    );
  },
  contains: textTest((value, part) => value.includes(part)),
  matches(args) {
    const pattern = new BytePattern(args.quoted(1));
    return onBytes(args.text(0), (bytes, start, end) => pattern.test(bytes, start, end));
  },
  substring(args) {
    const from = args.number(1);
    const to = args.length > 2 ? args.number(2) : undefined;
    return text(onText(args.text(0), (value) => value.substring(from(), to?.())));
  },
  upper: (args) => text(onText(args.text(0), (value) => value.toUpperCase())),
  trim: (args) => text(onText(args.text(0), (value) => value.trim())),
  padStart: pad("padStart"),
  padEnd: pad("padEnd"),
  size(args) {
    const subject = args.any(0);
    if (subject.type === "list") return num(() => subject.list.refresh());
    const length = onText(args.text(0), (value) => value.length);
    return num(() => length() ?? Number.NaN);
  },
  between(args) {
    const subject = args.any(0);
    if (subject.type === "text") return inRanges(subject, [[args.quoted(1), args.quoted(2)]]);
    return logical(false, compare(">=", [subject, args.any(1)]).run, compare("<=", [subject, args.any(2)]).run);
  },
  inRanges(args) {
    const ranges = args.quotedList(1);
    if (!ranges) throw new Error("inRanges() needs a list of quoted ranges, such as ['S00..T88', 'V40']");
    const bounds = ranges.map((range) => range.split(".."));
    return inRanges(
      args.text(0),
      bounds.map(([low, high]) => [low!, high ?? low!]),
    );
  },
};
