// The WebAssembly instructions that programs are written in. Each takes its operands as code, and gives code.

/** Bytes, nested in any way. A function stands for bytes that are known only when the module is finished. */
export type Code = number | readonly Code[] | (() => Code);

export const I32 = 0x7f;
export const I64 = 0x7e;
export const F64 = 0x7c;
export type ValueType = typeof I32 | typeof I64 | typeof F64;

const NOTHING = 0x40;
const END = 0x0b;

export function unsigned(value: number): Code {
  return value < 128 ? value : [(value & 127) | 128, unsigned(value >>> 7)];
}

function signed(value: number): Code {
  return value >= -64 && value < 64 ? value & 127 : [(value & 127) | 128, signed(value >> 7)];
}

const unary =
  (...opcode: number[]) =>
  (value: Code): Code => [value, opcode];
const binary =
  (opcode: number) =>
  (...values: Code[]): Code =>
    values.map((value, at) => (at === 0 ? value : [value, opcode]));

export const int = (value: number): Code => [0x41, signed(value | 0)];
export const float = (value: number): Code => [0x44, ...new Uint8Array(Float64Array.of(value).buffer)];

// An address is a fixed part and, for an array, a computed one.
const load =
  (opcode: number) =>
  (address: number, plus: Code = int(0)): Code => [plus, opcode, 0, unsigned(address)];
const store =
  (opcode: number) =>
  (address: number, value: Code, plus: Code = int(0)): Code => [plus, value, opcode, 0, unsigned(address)];

export const i32 = {
  load: load(0x28),
  loadByte: load(0x2d),
  store: store(0x36),
  storeByte: store(0x3a),
  isZero: unary(0x45),
  eq: binary(0x46),
  ne: binary(0x47),
  /** Unsigned, as is `above`. */
  below: binary(0x49),
  above: binary(0x4b),
  add: binary(0x6a),
  sub: binary(0x6b),
  and: binary(0x71),
  or: binary(0x72),

  shiftLeft: (value: Code, bits: number): Code => [value, int(bits), 0x74],
  /** The number with only this bit set. */
  bitAt: (place: Code): Code => [int(1), place, 0x74],
  fromFloat: unary(0xfc, 0x02),
};

export const i64 = { load: load(0x29), store: store(0x37), ne: binary(0x52), bitsOf: unary(0xbd) };

export const f64 = {
  load: load(0x2b),
  store: store(0x39),
  eq: binary(0x61),
  ne: binary(0x62),
  lt: binary(0x63),
  gt: binary(0x64),
  le: binary(0x65),
  ge: binary(0x66),
  abs: unary(0x99),
  negate: unary(0x9a),
  floor: unary(0x9c),
  add: binary(0xa0),
  sub: binary(0xa1),
  mul: binary(0xa2),
  min: binary(0xa4),
  max: binary(0xa5),
  fromInt: unary(0xb7),
};

/** Works out both values, and so needs no branch. */
export const pick = (test: Code, yes: Code, no: Code): Code => [yes, no, test, 0x1b];

export const when = (test: Code, ...body: Code[]): Code => [test, 0x04, NOTHING, body, END];

export const either = (test: Code, yes: Code, no: Code, type: ValueType | typeof NOTHING = NOTHING): Code => [
  [test, 0x04, type],
  [yes, 0x05, no, END],
];

/** Runs `body` for as long as every test is true. A test is not reached once one before it is false. */
export const repeatWhile = (tests: Code[], ...body: Code[]): Code => [
  [0x02, NOTHING, 0x03, NOTHING],
  tests.map((test) => [i32.isZero(test), 0x0d, 1]),
  [body, 0x0c, 0, END, END],
];

/** Runs `body` if every test is true. A test is not reached once one before it is false. */
export const whenAll = (tests: (Code | undefined)[], ...body: Code[]): Code =>
  tests.reduceRight<Code>((inner, test) => (test === undefined ? inner : when(test, inner)), body);
