import type { Expr } from "../expression/types.ts";
import { INPUT } from "../kernel/kernel.ts";
import { encodeText } from "../values/text.ts";
import { type Code, either, I32, i32, int } from "./instructions.ts";
import type { FieldCode } from "./program-writer.ts";
import { certain } from "./truth.ts";
import type { Values, Writing } from "./values.ts";

/** Past this, looking up a remembered answer is quicker. */
const MOST_COMPARED = 4;

function textField({ writer }: Values, expr: Expr): FieldCode | undefined {
  const ref = expr.type === "text" ? expr.ref : undefined;
  return ref && writer.sees(ref) ? writer.field(ref) : undefined;
}

/** The bytes of steady text, or of a short list of it. */
function steadyTexts(values: Values, expr: Expr): Uint8Array[] | undefined {
  const items = expr.type === "values" ? expr.items : [expr];
  const texts = items.flatMap((item) => (item.type === "text" && values.isSteady(item) ? (item.run() ?? []) : []));
  return texts.length === items.length && texts.length > 0 && texts.length <= MOST_COMPARED
    ? texts.map(encodeText)
    : undefined;
}

/** Compares four bytes at a time. */
function leadsWith({ start }: FieldCode, bytes: Uint8Array): Code[] {
  return Array.from({ length: Math.ceil(bytes.length / 4) }, (_, word) => {
    const part = bytes.subarray(word * 4, word * 4 + 4);
    const wanted = part.reduce((sum, byte, at) => sum | (byte << (at * 8)), 0);
    return i32.eq(i32.and(i32.load(INPUT + word * 4, start), int(-1 >>> (32 - part.length * 8))), int(wanted));
  });
}

const againstTexts =
  (test: (field: FieldCode, bytes: Uint8Array, values: Values) => Code): Writing =>
  (values, subject, other) => {
    const [field, texts] = [textField(values, subject), steadyTexts(values, other)];
    return field && texts && certain(i32.or(...texts.map((bytes) => test(field, bytes, values))));
  };

export const isOneOf = againstTexts((field, bytes) =>
  i32.and(i32.eq(field.length, int(bytes.length)), ...leadsWith(field, bytes)),
);

export const startsWith = againstTexts((field, bytes) =>
  i32.and(i32.isZero(i32.below(field.length, int(bytes.length))), ...leadsWith(field, bytes)),
);

export const contains = againstTexts(({ start, length }, bytes, { writer }) => {
  const search = writer.module.import(writer.kernel.calls.contains, { takes: [I32, I32, I32, I32], gives: I32 });
  return bytes.length === 0 ? int(1) : search(start, length, int(writer.keep(bytes)), int(bytes.length));
});

export const equalText: Writing = (values, left, right) => {
  const [a, b] = [textField(values, left), textField(values, right)];
  if (!a || !b) return a ? isOneOf(values, left, right) : isOneOf(values, right, left);
  const { module, kernel } = values.writer;
  const equalBytes = module.import(kernel.calls.equalBytes, { takes: [I32, I32, I32], gives: I32 });
  return certain(either(i32.eq(a.length, b.length), equalBytes(a.start, b.start, a.length), int(0), I32));
};
