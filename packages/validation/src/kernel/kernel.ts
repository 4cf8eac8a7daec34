import { COMPILED_KERNEL } from "./compiled.ts";

// These places and sizes must agree with kernel/memory.ts.
const COLUMNS = 16;
const LANES = 32;
const BITS = 48;
const MASKS = 64;
const CUTS = 1024;
export const INPUT = 131_072;
const INPUT_SIZE = 1 << 21;
/** The kernel reads a little past the end of what it is given. */
const SLACK = 128;
const PAGES = 1024;

/** Arrays are passed by their `byteOffset`. */
interface Exports {
  scan(start: number, limit: number, delimiter: number, lineEnd: number): number;
  takeColumns(starts: number, ends: number, count: number): void;
  takeWidths(
    starts: number,
    ends: number,
    count: number,
    offsets: number,
    widths: number,
    start: number,
    end: number,
  ): void;
  checkRow(
    plans: number,
    count: number,
    starts: number,
    ends: number,
    states: number,
    numbers: number,
    doubts: number,
  ): number;
  remember(table: number, mask: number, start: number, length: number, tag: number, answer: number): void;
  // Record programs call these. kernel/ says what each does.
  recall: CallableFunction;

  equalBytes: CallableFunction;
  contains: CallableFunction;

  hashBytes: CallableFunction;
  hashNumber: CallableFunction;
  noteKey: CallableFunction;
}

interface ArrayKind<T> {
  BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

let compiled: WebAssembly.Module | null | undefined;

/** Null where WebAssembly or its SIMD is missing, or a content security policy forbids it. */
function kernelModule(): WebAssembly.Module | null {
  try {
    if (compiled === undefined)
      compiled = new WebAssembly.Module(Uint8Array.from(atob(COMPILED_KERNEL), (one) => one.charCodeAt(0)));
  } catch {
    compiled = null;
  }
  return compiled;
}

/**
 * WebAssembly that finds delimiters and accepts plainly sound values. It decides nothing that the engine's own checks
 * would decide otherwise, so a report is the same without it.
 */
export class Kernel {
  readonly calls: Exports;
  readonly memory: WebAssembly.Memory;
  /** The bytes of which the kernel holds a copy. */
  loaded: Uint8Array | undefined;
  private readonly buffer: ArrayBuffer;
  private readonly input: Uint8Array;
  private readonly columnCount: Int32Array;
  private free = INPUT + INPUT_SIZE + SLACK;

  private constructor(module: WebAssembly.Module) {
    // The memory never grows, so views of it stay valid. Pages that are not touched cost nothing.
    const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
    this.memory = memory;
    this.calls = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Exports;
    this.buffer = memory.buffer;
    const constants = new Uint8Array(this.buffer, 0, CUTS).fill(255, MASKS, MASKS + 16);
    for (let lane = 0; lane < 16; lane++) {
      constants[LANES + lane] = lane;
      constants[BITS + lane] = 1 << lane;
    }
    this.input = new Uint8Array(this.buffer, INPUT, INPUT_SIZE);
    this.columnCount = new Int32Array(this.buffer, COLUMNS, 1);
  }

  static create(): Kernel | undefined {
    const module = kernelModule();
    return module ? new Kernel(module) : undefined;
  }

  get columns(): number {
    return this.columnCount[0]!;
  }

  cuts(length: number): Int32Array {
    return new Int32Array(this.buffer, CUTS, length);
  }

  /** The ASCII bytes at which `scan` stops. */
  setOddBytes(isOdd: (byte: number) => boolean): void {
    const table = new Uint8Array(this.buffer, 0, 16);
    for (let byte = 0; byte < 128; byte++) if (!isOdd(byte)) table[byte & 15]! |= 1 << (byte >> 4);
  }

  load(bytes: Uint8Array): boolean {
    this.loaded = bytes.length <= INPUT_SIZE ? bytes : undefined;
    if (this.loaded) this.input.set(bytes);
    return this.loaded !== undefined;
  }

  /** Whether there is room for about so many more bytes. */
  hasRoom(size: number): boolean {
    return this.free + size + SLACK * 4 <= this.buffer.byteLength;
  }

  /** A zeroed array in the kernel's memory, with room after it to the next 64 bytes. */
  allocate<T>(Kind: ArrayKind<T>, length: number): T {
    const array = new Kind(this.buffer, this.free, length);
    this.free += Math.ceil((length * Kind.BYTES_PER_ELEMENT + 1) / 64) * 64;
    return array;
  }
}
