import type { ByteSource } from "../run/options.ts";
import type { Format, Spec } from "../spec/types.ts";
import { concatBytes, encodeText } from "../values/text.ts";
import { fromEbcdic, looksEbcdic } from "./ebcdic.ts";
import type { Fault } from "./row.ts";
import { splitIntoCells, wrappedAsRows } from "./x12/resaved.ts";

export const HEAD_SIZE = 65_536;
const LARGEST_WORKBOOK = 100 * 1024 * 1024;

type Chunks = AsyncGenerator<Uint8Array>;

/** A file as single-byte text. With no `head`, it cannot be read, and `faults` says why. */
export interface Decoded {
  /** The first bytes, one character each. Its length never depends on how the file came in chunks. */
  head: string | undefined;
  chunks: Chunks;
  format: Format;
  faults: Fault[];
}

async function* joined(first: Uint8Array[], rest: ByteSource): Chunks {
  yield* first;
  // A Node Buffer is another class to the JIT, which would slow every loop over bytes.
  for await (const chunk of rest) yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
}

/** Reads at least `size` bytes ahead, unless the file is shorter. */
async function readAhead(chunks: Chunks, size: number): Promise<Uint8Array> {
  const taken: Uint8Array[] = [];
  for (let total = 0; total < size; total += taken.at(-1)!.length) {
    const { done, value } = await chunks.next();
    if (done) break;
    taken.push(value);
  }
  return taken.length === 1 ? taken[0]! : concatBytes(taken);
}

/** An empty chunk tells `change` of the end, so that it can give up what it has held back. */
async function* mapped(chunks: Chunks, change: (chunk: Uint8Array) => Uint8Array): Chunks {
  for await (const chunk of chunks) if (chunk.length > 0) yield change(chunk);
  yield change(new Uint8Array(0));
}

const latin1 = (bytes: Uint8Array): string => String.fromCharCode.apply(null, bytes as unknown as number[]);

function headText(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < Math.min(bytes.length, HEAD_SIZE); at += 8192) text += latin1(bytes.subarray(at, at + 8192));
  return text;
}

const isWorkbook = (head: string): boolean =>
  head.startsWith("PK\x03\x04") && /\[Content_Types\]|xl\/|_rels\//.test(head);

/** What the file is, if it is not text. */
function otherKind(head: string): string | undefined {
  if (isWorkbook(head)) return "an Excel workbook (xlsx) or another Office document";
  if (head.startsWith("PK\x03\x04")) return "a zip archive";
  if (head.startsWith("\xd0\xcf\x11\xe0")) return "an Excel workbook (xls) or another Office document";
  if (head.startsWith("%PDF-")) return "a PDF document";
  if (head.startsWith("\x1f\x8b")) return "a gzip archive";
  if (head.startsWith("-----BEGIN PGP")) return "a PGP message, which must be decrypted first";
  if (head.startsWith("{\\rtf")) return "a word processor's document (RTF)";
  if (/^\s*<(\?xml|!doctype|html)/i.test(head)) return "a web page or an XML document";
  return undefined;
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zeros = (from: number): boolean =>
    [0, 2, 4, 6].every((at) => bytes[from + at] === 0 && bytes[1 - from + at]! > 0);
  return zeros(1) ? "utf-16le" : zeros(0) ? "utf-16be" : undefined;
}

function looksBinary(bytes: Uint8Array): boolean {
  const controls = bytes.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  return controls > 8 && controls > bytes.length * 0.03;
}

/** Recognises what kind of file this is and how it is encoded, and undoes what can be undone. */
export async function decode(spec: Spec, source: ByteSource): Promise<Decoded> {
  let chunks = joined([], source);
  let { format } = spec;
  const faults: Fault[] = [];
  let ahead = await readAhead(chunks, HEAD_SIZE + 3);
  const refuse = (rule: string, message: string): Decoded => ({
    head: undefined,
    chunks,
    format,
    faults: [{ rule, message }],
  });
  const recode = async (change: (chunk: Uint8Array) => Uint8Array): Promise<void> => {
    chunks = mapped(joined([ahead], chunks), change);
    ahead = await readAhead(chunks, HEAD_SIZE + 3);
  };
  const wanted = format.encoding.includes("utf-8")
    ? "UTF-8"
    : format.encoding[0] === "ebcdic"
      ? "EBCDIC"
      : "plain ASCII text";

  if (format.workbook && isWorkbook(headText(ahead))) {
    const bytes = concatBytes([ahead, await readAhead(chunks, LARGEST_WORKBOOK - ahead.length + 1)]);
    if (bytes.length > LARGEST_WORKBOOK)
      return refuse("file.kind", "The workbook is larger than 100 MB. Send its rows as text.");
    const { workbookToText } = await import("./workbook.ts");
    try {
      ahead = await workbookToText(bytes, spec);
    } catch (error) {
      return refuse("file.kind", (error as Error).message);
    }
  }
  const kind = otherKind(headText(ahead.subarray(0, 4096)));
  if (kind)
    return refuse(
      "file.kind",
      `This file is ${kind}, not a data file. Export the data as ${wanted} in the guide's layout.`,
    );
  const order = utf16Order(ahead);
  if (order) {
    const decoder = new TextDecoder(order);
    await recode((chunk) => encodeText(decoder.decode(chunk, { stream: true })));
    faults.push({
      rule: "file.encoding",
      message: `The file is saved as UTF-16, which Windows calls "Unicode". Save it as ${wanted}.`,
    });
  } else if (ahead.length > 16 && looksEbcdic(ahead.subarray(0, 4096))) {
    await recode(fromEbcdic);
    if (format.encoding.includes("ebcdic")) format = { ...format, encoding: ["latin-1"] };
    else
      faults.push({
        rule: "file.encoding",
        message: `The file is in EBCDIC, a mainframe's encoding. Convert it to ${wanted}.`,
      });
  } else if (format.encoding.every((encoding) => encoding === "ebcdic") && ahead.length > 0) {
    faults.push({
      rule: "file.encoding",
      message: "The file is in ASCII and must be in EBCDIC. Copy it as binary, without conversion.",
    });
  }
  if (ahead[0] === 0xef && ahead[1] === 0xbb && ahead[2] === 0xbf) {
    ahead = ahead.subarray(3);
    const message = `The file starts with a byte order mark (BOM), which some editors add unseen. Save it as ${wanted} without one.`;
    if (format.forbid.includes("bom")) faults.push({ rule: "file.bom", line: 1, message });
  }
  if (format.kind === "x12") {
    const split = splitIntoCells(headText(ahead));
    if (split) return refuse(split.rule, split.message);
    const wrapped = wrappedAsRows(headText(ahead));
    if (wrapped) {
      await recode(wrapped.unwrap);
      faults.push(wrapped.fault);
    }
  }
  const head = headText(ahead);
  if (ahead.length < HEAD_SIZE && head.replaceAll("\x1a", "").trim() === "") {
    return refuse("file.empty", "The file is empty. Export it again and check its size.");
  }
  if (looksBinary(ahead.subarray(0, 4096))) {
    return refuse(
      "file.kind",
      `This file is not text: it may be compressed, encrypted or damaged. Export the data as ${wanted}.`,
    );
  }
  return { head, chunks: joined([ahead], chunks), format, faults };
}
