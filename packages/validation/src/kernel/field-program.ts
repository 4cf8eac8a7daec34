import type { FieldPlan } from "../fields/field-plan.ts";
import type { Row } from "../readers/row.ts";
import { encodeText } from "../values/text.ts";
import type { Kernel } from "./kernel.ts";

const PLAN_SIZE = 64;
const LONGEST_PACKED = 16;
const MOST_SPECIALS = 8;
/** The most digits that a double holds exactly. */
const EXACT_DIGITS = 15;
const PAIR_SIZE = 64;

// The kinds of plan, as kernel/index.ts numbers them. A learned field's values are each judged once by the engine.
const [ANYTHING, TEXT, DIGITS, NUMBER, DATE, LEARNED] = [0, 1, 2, 3, 4, 5];

const specialsOf = ({ field }: FieldPlan): Uint8Array[] =>
  [...(field.blank ?? []), ...(field.also ?? [])].map(encodeText);

function kindOf(plan: FieldPlan): number {
  const specials = specialsOf(plan);
  if (specials.length > MOST_SPECIALS || specials.some(({ length }) => length > LONGEST_PACKED)) return LEARNED;
  if (plan.unread) return ANYTHING;
  if (plan.mustBeEmpty || plan.field.codes || plan.pattern || plan.separator >= 0) return LEARNED;
  if (plan.number) return plan.number.scale <= EXACT_DIGITS ? NUMBER : LEARNED;
  if (!plan.date) return plan.digits ? DIGITS : TEXT;
  const { format } = plan.date;
  const isPlain =
    /^[-/.]{0,4}$/.test(format.replace("YYYY", "").replace("MM", "").replace("DD", "")) &&
    format.replace(/\W/g, "").length === 8;
  return isPlain && format.length >= plan.min && format.length <= plan.max ? DATE : LEARNED;
}

/** How many pairs of learned values a field gets. */
function pairsFor(plan: FieldPlan, kind: number): number {
  if (kind !== LEARNED) return plan.special ? MOST_SPECIALS : 0;
  return plan.field.codes && !plan.hasSets
    ? Math.min(2 ** Math.ceil(Math.log2(plan.field.codes.length * 2 + 2)), 512)
    : 4096;
}

function writePlan(kernel: Kernel, plan: FieldPlan, view: DataView): void {
  const kind = kindOf(plan);
  const pairs = pairsFor(plan, kind);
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
  // In the order of the class Plan in kernel/values.ts.
  const words = [
    plan.unread ? 0 : plan.min,
    plan.unread ? 1 << 29 : format.length || plan.max,
    kernel.allocate(Uint8Array, pairs * PAIR_SIZE).byteOffset,
    Math.max(pairs - 1, 0),
    packedValues([encodeText(format.replace(/\w/g, "\0"))]),
    packedValues(specials),
  ];
  const bytes = [
    specials.length,
    kind,
    plan.fixed,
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
  for (const [at, byte] of bytes.entries()) view.setUint8(40 + at, Number(byte));
}

/** One row type's field plans, in the form that the kernel follows. */
export class FieldProgram {
  /** After `check`, the indexes of the fields that the engine must check itself. */
  readonly doubts: Int32Array;
  private readonly address: number;
  private readonly learns: boolean[];

  private constructor(
    private readonly kernel: Kernel,
    plans: FieldPlan[],
  ) {
    this.doubts = kernel.allocate(Int32Array, plans.length);
    const { buffer, byteOffset } = kernel.allocate(Uint8Array, plans.length * PLAN_SIZE);
    this.address = byteOffset;
    for (const [at, plan] of plans.entries())
      writePlan(kernel, plan, new DataView(buffer, byteOffset + at * PLAN_SIZE));
    this.learns = plans.map((plan) => pairsFor(plan, kindOf(plan)) > 0);
  }

  static create(kernel: Kernel, plans: FieldPlan[]): FieldProgram | undefined {
    const size = plans.reduce((sum, plan) => sum + 512 + pairsFor(plan, kindOf(plan)) * PAIR_SIZE, 0);
    return kernel.hasRoom(size) ? new FieldProgram(kernel, plans) : undefined;
  }

  /** The number of doubts, or -1 if the kernel cannot see this row. */
  check({ addresses, odd, bytes }: Row): number {
    if (addresses === undefined || odd || bytes !== this.kernel.loaded) return -1;
    const { starts, ends, states, numbers } = addresses;
    return this.kernel.calls.checkRow(
      this.address,
      this.learns.length,
      starts,
      ends,
      states,
      numbers,
      this.doubts.byteOffset,
    );
  }

  /** Tells the kernel of a value that the engine has just accepted. */
  learn(row: Row, index: number, rawEnd: number): void {
    if (!this.learns[index]) return;
    // The engine has emptied the slice of a blank value, so its end is found again.
    const start = row.starts[index]!;
    let end = rawEnd;
    while (end > start && row.bytes[end - 1] === 32) end--;
    if (end === start || end - start > LONGEST_PACKED) return;
    this.kernel.calls.learn(this.address + index * PLAN_SIZE, start, end, row.numbers[index]!, row.states[index]!);
  }
}
