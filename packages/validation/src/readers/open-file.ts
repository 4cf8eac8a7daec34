import type { ByteSource } from "../run/options.ts";
import type { Spec } from "../spec/types.ts";
import { decode } from "./decode.ts";
import { LineReader } from "./line-reader.ts";
import type { Reader, RowSink } from "./row.ts";
import { otherFileType, survey } from "./survey.ts";
import { createX12Reader } from "./x12/reader.ts";

/** The most that is read between two pauses, so that a caller can drain what has been found. */
const STEP = 1 << 20;

export interface OpenFile {
  /** The spec, or its variant that applies to this file. */
  spec: Spec;
  /** Reads the file into the sink, and pauses after each step with the number of bytes that it took. */
  read(sink: RowSink): AsyncGenerator<number>;
}

export function variantOf(spec: Spec, id: string | undefined): Spec {
  const variant = spec.variants.find((one) => one.id === id);
  if (id !== undefined && !variant && spec.variant !== id) throw new Error(`${spec.id} has no variant called ${id}`);
  return variant?.spec ?? spec;
}

export async function openFile(given: Spec, source: ByteSource, variant?: string): Promise<OpenFile> {
  const { head, chunks, format, faults } = await decode(given, source);
  const detected = given.variants.find(
    ({ detect }) => detect !== undefined && new RegExp(detect, "m").test(head ?? ""),
  );
  const spec = variantOf(given, variant ?? detected?.id);

  function createReader(sink: RowSink): Reader | undefined {
    if (head === undefined) return undefined;
    if (format.kind === "x12") {
      const other = otherFileType(spec, format, head);
      if (other) faults.push(other);
      return other ? undefined : createX12Reader(spec, sink);
    }
    const found = survey(spec, { ...spec.format, encoding: format.encoding }, head);
    faults.push(...found.faults);
    return found.splitting && new LineReader(spec, found.format, found.splitting, sink);
  }

  async function* read(sink: RowSink): AsyncGenerator<number> {
    const reader = createReader(sink);
    for (const fault of faults) sink.fault(fault);
    if (!reader) sink.incomplete();
    // Even a file that cannot be read is drawn to its end, where its package's signature is checked.
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += STEP) {
        const step = chunk.subarray(at, at + STEP);
        reader?.push(step);
        yield step.length;
      }
    }
    reader?.finish();
    yield 0;
  }

  return { spec, read };
}
