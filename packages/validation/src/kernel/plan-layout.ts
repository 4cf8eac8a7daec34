import type { FieldPlan } from "../fields/field-plan.ts";
import { encodeText } from "../values/text.ts";
import type { Kernel } from "./kernel.ts";
import { PatternSteps, STEPS_SIZE } from "./pattern-steps.ts";

// Writes field plans into the kernel's memory, as the classes Plan and Band of kernel/ lay them out.

const PLAN_SIZE = 64;
const BAND_SIZE = 32;
const FIELDS_IN_A_BAND = 64;
const LONGEST_PACKED = 16;
const MOST_SPECIALS = 8;
/** The most digits that a double holds exactly. */
const EXACT_DIGITS = 15;
const PAIR_SIZE = 64;
const MOST_PAIRS = 4096;

// The kinds of plan, as kernel/check-row.ts numbers them. A learned field's values are each judged once by the engine.
const [ANYTHING, TEXT, DIGITS, NUMBER, DATE, PATTERN, LEARNED, SPECIAL, FIXED] = [0, 1, 2, 3, 4, 5, 6, 7, 8];

/** Where the kernel keeps what it learns of one field. */
export interface LaidField {
  plan: FieldPlan;
  kind: number;
  /** The table of accepted values, and how many pairs of them it holds. */
  learned: number;
  pairs: number;
  steps: PatternSteps | undefined;
}

const specialsOf = ({ field }: FieldPlan): Uint8Array[] =>
  [...(field.blank ?? []), ...(field.also ?? [])].map(encodeText);

function kindOf(plan: FieldPlan): number {
  const specials = specialsOf(plan);
  if (specials.length > MOST_SPECIALS || specials.some(({ length }) => length > LONGEST_PACKED)) return LEARNED;
  if (plan.unread) return ANYTHING;
  if (plan.mustBeEmpty || plan.field.codes || plan.separator >= 0) return LEARNED;
  if (plan.pattern) return plan.number || plan.date || plan.digits ? LEARNED : PATTERN;
  if (plan.number) return plan.number.scale <= EXACT_DIGITS ? NUMBER : LEARNED;
  if (!plan.date) return plan.digits ? DIGITS : TEXT;
  const { format } = plan.date;
  const isPlain =
    /^[-/.]{0,4}$/.test(format.replace("YYYY", "").replace("MM", "").replace("DD", "")) &&
    format.replace(/\W/g, "").length === 8;
  return isPlain && format.length >= plan.min && format.length <= plan.max ? DATE : LEARNED;
}

function pairsFor(plan: FieldPlan, kind: number): number {
  if (kind !== LEARNED) return plan.special ? MOST_SPECIALS : 0;
  return plan.field.codes && !plan.hasSets && plan.separator < 0
    ? Math.min(2 ** Math.ceil(Math.log2(plan.field.codes.length * 2 + 2)), MOST_PAIRS)
    : MOST_PAIRS;
}

/** No less than `layFields` and `layBands` take. */
export const roomFor = (plans: FieldPlan[]): number =>
  plans.reduce((sum, plan) => sum + 1024 + pairsFor(plan, plan.pattern ? LEARNED : kindOf(plan)) * PAIR_SIZE, 1024);

export function layFields(kernel: Kernel, plans: FieldPlan[]): LaidField[] {
  const byPattern = new Map<string, PatternSteps | undefined>();
  return plans.map((plan) => {
    const pattern = kindOf(plan) === PATTERN ? plan.field.pattern : undefined;
    if (pattern !== undefined && !byPattern.has(pattern))
      byPattern.set(
        pattern,
        PatternSteps.create(pattern, () => kernel.allocate(Uint8Array, STEPS_SIZE)),
      );
    const steps = pattern === undefined ? undefined : byPattern.get(pattern);
    const kind = pattern !== undefined && !steps ? LEARNED : kindOf(plan);
    const pairs = pairsFor(plan, kind);
    return { plan, kind, pairs, steps, learned: kernel.allocate(Uint8Array, pairs * PAIR_SIZE).byteOffset };
  });
}

function writePlan(kernel: Kernel, { plan, kind, pairs, learned, steps }: LaidField, view: DataView): void {
  const specials = kind === LEARNED ? [] : specialsOf(plan);
  const format = kind === DATE ? plan.date!.format : "";
  const packedValues = (values: Uint8Array[]): number => {
    const room = kernel.allocate(Uint8Array, values.length * LONGEST_PACKED);
    for (const [at, value] of values.entries()) room.set(value, at * LONGEST_PACKED);
    return room.byteOffset;
  };
  const { number } = plan;
  view.setFloat64(0, plan.least, true);
  view.setFloat64(8, plan.most, true);
  const words = [
    learned,
    Math.max(pairs - 1, 0),
    steps?.table.byteOffset ?? packedValues([encodeText(format.replace(/\w/g, "\0"))]),
    packedValues(specials),
  ];
  const bytes = [
    specials.length,
    plan.spaceBefore || plan.unread,
    plan.spaceAfter || plan.unread,
    ["implied", "optional", "required"].indexOf(number?.point ?? "implied"),
    number?.scale ?? 0,
    Math.min(plan.field.precision ?? EXACT_DIGITS, EXACT_DIGITS),
    number?.sign !== "none",
    (plan.field.leadingZeros ?? true) && plan.zeroBefore,
    plan.field.type === "money",
    ...["YYYY", "MM", "DD"].map((part) => format.indexOf(part)),
  ];
  for (const [at, word] of words.entries()) view.setInt32(16 + at * 4, word, true);
  for (const [at, byte] of bytes.entries()) view.setUint8(32 + at, Number(byte));
}

/** The shortest and the longest value that the kernel judges. */
function lengthsOf({ plan, kind }: LaidField): [number, number] {
  if (kind === ANYTHING) return [0, 1 << 29];
  if (kind === LEARNED) return [0, LONGEST_PACKED];
  if (kind === DATE) return [plan.date!.format.length, plan.date!.format.length];
  const longest = Math.min(plan.max, kind === DIGITS || kind === NUMBER ? LONGEST_PACKED : plan.max);
  return longest < plan.min ? [0, 0] : [plan.min, longest];
}

function writeBand(kernel: Kernel, fields: LaidField[]): number[] {
  const plans = kernel.allocate(Uint8Array, fields.length * PLAN_SIZE);
  const masks = kernel.allocate(BigUint64Array, FIXED + 1);
  const [shortest, leeway] = [kernel.allocate(Int32Array, fields.length), kernel.allocate(Int32Array, fields.length)];
  for (const [at, field] of fields.entries()) {
    const { plan, kind } = field;
    writePlan(kernel, field, new DataView(plans.buffer, plans.byteOffset + at * PLAN_SIZE));
    for (const mask of [kind, plan.special && kind !== LEARNED ? SPECIAL : kind, plan.fixed ? FIXED : kind])
      masks[mask]! |= 1n << BigInt(at);
    const [least, most] = lengthsOf(field);
    shortest[at] = least;
    leeway[at] = most - least;
  }
  const untrimmed = kernel.allocate(Int32Array, fields.length * 2);
  return [...[plans, masks, shortest, leeway, untrimmed].map(({ byteOffset }) => byteOffset), fields.length];
}

/** Gives the address that `checkRow` takes. */
export function layBands(kernel: Kernel, fields: LaidField[]): number {
  const count = Math.ceil(fields.length / FIELDS_IN_A_BAND);
  const bands = kernel.allocate(Int32Array, (count * BAND_SIZE) / 4);
  for (let band = 0; band < count; band++) {
    const members = fields.slice(band * FIELDS_IN_A_BAND, (band + 1) * FIELDS_IN_A_BAND);
    bands.set(writeBand(kernel, members), (band * BAND_SIZE) / 4);
  }
  return bands.byteOffset;
}
