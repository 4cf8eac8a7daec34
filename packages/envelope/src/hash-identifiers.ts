import type { ByteSource, RowType, Spec } from "@clearbatch/validation";
import { sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { CHUNK_BYTES, joinBytes } from "./bytes/chunks.ts";
import { nodeCrypto } from "./bytes/native.ts";

const [TAB, LF, CR, END_OF_FILE_MARK, SPACE, QUOTE] = [9, 10, 13, 26, 32, 34];
const DIGEST_LENGTH = 128;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

interface Layout {
  marks: RowType["match"];
  fewestColumns: number;
  mostColumns: number;
  hashed: number[];
}

/**
 * The file with each field marked `hashed` replaced by the SHA-512 of its bytes, in lower-case hexadecimal. An empty
 * field stays empty, and a digest stays as it is. Where the collection hashes nothing, this is the source itself.
 */
export function hashIdentifiers(spec: Spec, source: ByteSource): ByteSource {
  if (!spec.collection.package.hash) return source;
  const { kind, columns, encoding } = spec.format;
  const unmarkedHeadings = spec.rows.some((row) => row.headingsOf !== undefined && row.match.length === 0);
  if (kind !== "delimited" || columns === "by-name" || unmarkedHeadings || encoding.includes("ebcdic")) {
    throw new Error(`${spec.id} cannot be hashed: that needs delimited text with its columns in fixed places.`);
  }
  return hashLines(new LineHasher(spec), source);
}

async function* hashLines(hasher: LineHasher, source: ByteSource): AsyncGenerator<Uint8Array> {
  let unfinished: Uint8Array = new Uint8Array();
  for await (const chunk of source) {
    const bytes = joinBytes([unfinished, chunk]);
    const end = bytes.findLastIndex((byte) => byte === LF || byte === CR) + 1;
    unfinished = bytes.subarray(end);
    if (end > 0) yield hasher.hash(bytes.subarray(0, end));
    if (unfinished.length > CHUNK_BYTES) throw hasher.unsafeLine();
  }
  if (unfinished.length > 0) yield hasher.hash(unfinished);
}

function layoutOf({ match, fields }: RowType): Layout {
  const columns = fields.filter((field) => field.of === undefined);
  // Where a part of a field is marked, the whole column holds the identifier.
  const hashedIds = new Set(fields.filter((field) => field.hashed).map((field) => field.of ?? field.id));
  return {
    marks: match,
    fewestColumns: Math.max(...columns.filter((field) => !field.optionalColumn).map(({ at }) => at)),
    mostColumns: Math.max(...columns.map(({ at }) => at)),
    hashed: columns.flatMap(({ id, at }) => (hashedIds.has(id) ? [at] : [])).sort((a, b) => a - b),
  };
}

function digestOf(value: Uint8Array): string {
  if (value.every((byte) => byte === SPACE || byte === TAB)) return "";
  const text = value.length === DIGEST_LENGTH ? decoder.decode(value) : "";
  if (/^[0-9a-f]+$/i.test(text)) return text;
  return nodeCrypto ? nodeCrypto.hash("sha512", value) : bytesToHex(sha512(value));
}

class LineHasher {
  readonly #layouts: Layout[];
  readonly #delimiter: number;
  readonly #quotesCount: boolean;
  #line = 1;
  #afterCr = false;
  #output = new Uint8Array();
  #filled = 0;

  constructor({ rows, format }: Spec) {
    const layouts = rows.filter(({ role }) => role !== "name").map(layoutOf);
    // If a line could be of two types, the one that hashes more is the safe reading.
    this.#layouts = layouts.sort((a, b) => b.marks.length - a.marks.length || b.hashed.length - a.hashed.length);
    this.#delimiter = format.delimiter?.charCodeAt(0) ?? -1;
    this.#quotesCount = (format.quotes ?? "none") !== "none";
  }

  /** `bytes` holds whole lines. */
  hash(bytes: Uint8Array): Uint8Array {
    this.#output = new Uint8Array(bytes.length * 4);
    this.#filled = 0;
    // Column n lies between cuts n - 1 and n.
    let cuts = [-1];
    for (let at = 0; at <= bytes.length; at++) {
      const byte = bytes[at];
      if (byte === this.#delimiter) cuts.push(at);
      else if (byte === QUOTE && this.#quotesCount) throw this.unsafeLine();
      else if (byte === LF || byte === CR || byte === undefined) {
        cuts.push(at);
        this.#hashLine(bytes, cuts);
        cuts = [at];
      }
    }
    return this.#output.subarray(0, this.#filled);
  }

  /** Passing such a line on could send an identifier in the clear. */
  unsafeLine(): Error {
    return new Error(
      `Line ${this.#line} does not fit the layout, so its identifiers cannot be found and hashed. ` +
        "Correct its fields, and take any delimiter or quotation mark out of its values.",
    );
  }

  #hashLine(bytes: Uint8Array, cuts: number[]): void {
    const start = (column: number): number => (cuts[column - 1] as number) + 1;
    const value = (column: number): Uint8Array => bytes.subarray(start(column), cuts[column]);
    const columns = cuts.length - 1;
    const end = cuts[columns] as number;
    const layout = this.#layouts.find(
      ({ fewestColumns, mostColumns, marks }) =>
        columns >= fewestColumns &&
        columns <= mostColumns &&
        marks.every(({ at, is }) => is.includes(decoder.decode(value(at)))),
    );
    const blank = columns === 1 && value(1).every((byte) => byte === SPACE || byte === END_OF_FILE_MARK);
    if (!layout && !blank) throw this.unsafeLine();

    let copied = start(1);
    this.#reserve(end + 1 - copied + (layout?.hashed.length ?? 0) * DIGEST_LENGTH);
    for (const column of layout?.hashed ?? []) {
      if (column > columns) break;
      this.#copy(bytes.subarray(copied, start(column)));
      this.#filled += encoder.encodeInto(digestOf(value(column)), this.#output.subarray(this.#filled)).written;
      copied = cuts[column] as number;
    }
    this.#copy(bytes.subarray(copied, end + 1));

    if (end === bytes.length) return;
    if (!(this.#afterCr && bytes[end] === LF && end === start(1))) this.#line++;
    this.#afterCr = bytes[end] === CR;
  }

  #copy(bytes: Uint8Array): void {
    this.#output.set(bytes, this.#filled);
    this.#filled += bytes.length;
  }

  #reserve(length: number): void {
    if (this.#filled + length <= this.#output.length) return;
    const larger = new Uint8Array((this.#filled + length) * 2);
    larger.set(this.#output.subarray(0, this.#filled));
    this.#output = larger;
  }
}
