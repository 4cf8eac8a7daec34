import { HEAD_SIZE } from "../readers/decode.ts";
import type { LineReader } from "../readers/line-reader.ts";
import type { Run } from "../run/run.ts";
import type { BlockResult, HelperPool } from "./types.ts";

const STEPS_AHEAD_FOR_EACH_HELPER = 8;
const SMALLEST_BLOCK = 8192;
/** After so many blocks in a row have had to be read again, helpers rest for a while. */
const MOST_MISSES = 3;
const STEPS_OF_REST = 64;

interface Step {
  bytes: Uint8Array;
  /** The whole lines that a helper is checking. */
  block?: { from: number; to: number; result: Promise<BlockResult | undefined> };
}

/**
 * Reads a file with the help of other threads. This thread reads from the front of a window of steps, and a helper
 * that is free takes the step that has just joined at the back. Results are added in the file's order, and a block
 * with a fault of structure or a repeated key is read again here, so the report does not depend on who read what.
 */
export async function* readWithHelpers(
  steps: AsyncIterable<Uint8Array>,
  lineEnd: number,
  reader: LineReader,
  run: Run,
  pool: HelperPool,
): AsyncGenerator<Uint8Array> {
  const window: Step[] = [];
  let misses = 0;
  let rest = 0;
  let offered = 0;

  function offer(bytes: Uint8Array): Step {
    // Helpers have read the file's head for themselves, and must not count it again.
    const isInHead = offered < HEAD_SIZE;
    offered += bytes.length;
    const helper = isInHead || rest-- > 0 ? undefined : pool.helpers.find(({ isFree }) => isFree);
    const [from, to] = helper ? [bytes.indexOf(lineEnd) + 1, bytes.lastIndexOf(lineEnd) + 1] : [0, 0];
    if (!helper || to - from < SMALLEST_BLOCK) return { bytes };
    const result = helper.check(bytes.subarray(from, to));
    // A failure is raised when the block's turn comes.
    result.catch(() => undefined);
    return { bytes, block: { from, to, result } };
  }

  async function read({ bytes, block }: Step): Promise<Uint8Array> {
    let from = 0;
    if (block) {
      reader.push(bytes.subarray(0, block.from));
      const result = await block.result;
      const isAdded = result?.position === reader.position && run.addBlock(result, reader.lines);
      if (isAdded) reader.skipRecords(result.records);
      from = isAdded ? block.to : block.from;
      misses = isAdded ? 0 : misses + 1;
      if (misses >= MOST_MISSES) rest = STEPS_OF_REST;
    }
    reader.push(bytes.subarray(from));
    return bytes;
  }

  try {
    for await (const bytes of steps) {
      await pool.listen();
      window.push(offer(bytes));
      if (window.length > STEPS_AHEAD_FOR_EACH_HELPER * pool.helpers.length) yield await read(window.shift()!);
    }
    for (const step of window) yield await read(step);
  } finally {
    await pool.close();
  }
}
