import { decode } from "../readers/decode.ts";
import { openFile } from "../readers/open-file.ts";
import type { RowSink } from "../readers/row.ts";
import { survey } from "../readers/survey.ts";
import type { ByteSource } from "../run/options.ts";
import { Run } from "../run/run.ts";
import { type Cutter, LineCutter } from "./cut-lines.ts";
import { X12Cutter } from "./cut-x12.ts";
import { type FileRecord, type Sheet, Unworkable } from "./types.ts";

/** After one of these, what was read may not be what was meant. */
const BEYOND_MENDING = new Set(
  `file.kind file.type file.delimiter file.quotes file.cut-off x12.not-x12 x12.delimiter x12.isa-width x12.kind
   x12.version x12.missing-header x12.missing-trailer x12.too-long x12.hl-level x12.hl-parent`.split(/\s+/),
);

export const unsound = (): Unworkable =>
  new Unworkable("The file's structure is at fault, so its records cannot be told apart with certainty.");

/** Cuts a file into its records, where the engine finds them. The sheet's frame is filled in by the end. */
export async function* cutFile({ spec, frame, options }: Sheet, source: ByteSource): AsyncGenerator<FileRecord> {
  const { head, chunks, format } = await decode(spec, source);
  if (head === undefined) throw unsound();
  const splitting = format.kind === "x12" ? undefined : survey(spec, format, head).splitting;
  if (format.kind !== "x12" && !splitting) throw unsound();
  const { limits } = options;
  const cutter: Cutter = splitting
    ? new LineCutter(spec, splitting, head, frame)
    : new X12Cutter(spec, head, frame, limits?.segmentBytes);

  const run = new Run(spec, { today: options.today });
  let isSound = true;
  const sink: RowSink = {
    control: (row) => cutter.control(row.line),
    record: (rows) => cutter.record(rows[0]!.line),
    fault: ({ rule }) => {
      isSound &&= !BEYOND_MENDING.has(rule);
    },
    incomplete: () => {
      isSound = false;
    },
    misfits: (row) => run.misfits(row),
  };
  async function* seenByBoth(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      cutter.push(chunk);
      yield chunk;
    }
  }
  const file = await openFile({ ...spec, variants: [] }, seenByBoth(), { noWebAssembly: true, limits });
  for await (const _ of file.read(sink)) {
    if (!isSound || !cutter.isSound) throw unsound();
    yield* cutter.records.splice(0);
  }
  cutter.finish();
  if (!cutter.isSound) throw unsound();
  yield* cutter.records;
}
