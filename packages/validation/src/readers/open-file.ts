import { readWithHelpers } from "../parallel/read-with-helpers.ts";
import type { ByteSource, RunOptions } from "../run/options.ts";
import type { Run } from "../run/run.ts";
import type { Spec } from "../spec/types.ts";
import { decode, HEAD_SIZE } from "./decode.ts";
import { LineReader } from "./line-reader.ts";
import type { Reader, RowSink } from "./row.ts";
import { otherFileType, survey } from "./survey.ts";
import { createX12Reader } from "./x12/reader.ts";

/** The most that is read between two pauses, so that a caller can drain what has been found. */
const STEP = 1 << 20;

export interface OpenFile {
  /** The spec, or its variant that applies to this file. */
  spec: Spec;
  /**
   * Reads the file into the sink, and pauses after each step with the number of bytes that it took.
   * `helped` is the sink again, where it is a run that has helpers.
   */
  read(sink: RowSink, helped?: Run): AsyncGenerator<number>;
}

export function variantOf(spec: Spec, id: string | undefined): Spec {
  const variant = spec.variants.find((one) => one.id === id);
  if (id !== undefined && !variant && spec.variant !== id) throw new Error(`${spec.id} has no variant called ${id}`);
  return variant?.spec ?? spec;
}

async function* inSteps(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) for (let at = 0; at < chunk.length; at += STEP) yield chunk.subarray(at, at + STEP);
}

export async function openFile(given: Spec, source: ByteSource, options: Partial<RunOptions> = {}): Promise<OpenFile> {
  const { head, chunks, format, faults } = await decode(given, source);
  const detected = given.variants.find(
    ({ detect }) => detect !== undefined && new RegExp(detect, "m").test(head ?? ""),
  );
  const spec = variantOf(given, options.variant ?? detected?.id);
  const isLong = head !== undefined && head.length >= HEAD_SIZE;
  const found =
    head === undefined || format.kind === "x12"
      ? undefined
      : survey(spec, { ...spec.format, encoding: format.encoding }, head);
  const other = head !== undefined && format.kind === "x12" ? otherFileType(spec, format, head) : undefined;
  faults.push(...(found?.faults ?? []), ...(other ? [other] : []));

  function createReader(sink: RowSink): Reader | undefined {
    const { lineBytes, segmentBytes } = options.limits ?? {};
    if (found?.splitting)
      return new LineReader(spec, found.format, found.splitting, sink, isLong && !options.noWebAssembly, lineBytes);
    return head === undefined || found || other ? undefined : createX12Reader(spec, sink, segmentBytes, head);
  }

  function helpedSteps(reader: Reader | undefined, run: Run | undefined): AsyncGenerator<Uint8Array> | undefined {
    const splitting = found?.splitting;
    if (!run || !isLong || run.context.state.needsOrder || !splitting || !("lineEnd" in splitting)) return undefined;
    if (!(reader instanceof LineReader) || !reader.hasOneLineRecords) return undefined;
    const lines = head.slice(0, head.lastIndexOf(String.fromCharCode(splitting.lineEnd)) + 1);
    const { helpers, codeSets, release, ...facts } = run.context.options;
    const prelude = Uint8Array.from(lines, (character) => character.charCodeAt(0));
    const pool = helpers!({ spec, format: found.format, splitting, options: facts, prelude });
    return readWithHelpers(inSteps(chunks), splitting.lineEnd, reader, run, pool);
  }

  async function* read(sink: RowSink, helped?: Run): AsyncGenerator<number> {
    const reader = createReader(sink);
    for (const fault of faults) sink.fault(fault);
    if (!reader) sink.incomplete();
    // Even a file that cannot be read is drawn to its end, where its package's signature is checked.
    let kept = Number.NaN;
    for await (const step of helpedSteps(reader, helped) ?? pushed(inSteps(chunks), reader)) {
      const before = kept;
      kept = reader instanceof LineReader ? reader.rowsKept : Number.NaN;
      if (kept === before && step.length === step.buffer.byteLength) options.release?.(step);
      yield step.length;
    }
    reader?.finish();
    yield 0;
  }

  return { spec, read };
}

async function* pushed(steps: AsyncIterable<Uint8Array>, reader: Reader | undefined): AsyncGenerator<Uint8Array> {
  for await (const step of steps) {
    reader?.push(step);
    yield step;
  }
}
