import { createHmac } from "node:crypto";
import { EMPTY, fieldText, type Row, VALID } from "@clearbatch/validation/records";
import type { Column } from "./columns.ts";

const MOST_HASHES_KEPT = 200_000;
const ROOM_FOR_A_NUMBER = 64;

/** Writes cells of tab-separated text, straight from a row's bytes. */
export class CellWriter {
  private bytes = Buffer.allocUnsafe(1 << 22);
  private at = 0;
  private readonly hashes = new Map<string, string>();

  constructor(private readonly hashKey: Uint8Array) {}

  private reserve(size: number): void {
    if (this.at + size > this.bytes.length) this.bytes = Buffer.concat([this.bytes], (this.at + size) * 2);
  }

  byte(byte: number): void {
    this.reserve(1);
    this.bytes[this.at++] = byte;
  }

  number(value: number): void {
    if (!Number.isFinite(value)) return;
    this.reserve(ROOM_FOR_A_NUMBER);
    const text = String(value);
    for (let index = 0; index < text.length; index++) this.bytes[this.at++] = text.charCodeAt(index);
  }

  private text(text: string): void {
    this.reserve(text.length * 3);
    this.at += this.bytes.write(text, this.at);
  }

  private hash(value: string): void {
    let hash = this.hashes.get(value);
    if (hash === undefined) {
      hash = createHmac("sha256", this.hashKey).update(value).digest("hex").slice(0, 32);
      if (this.hashes.size === MOST_HASHES_KEPT) this.hashes.clear();
      this.hashes.set(value, hash);
    }
    this.text(hash);
  }

  private identifier(row: Row, { field, index }: Column): void {
    const isValid = row.states[index] === VALID;
    // Guides write a date in different ways, and it must hash alike in all of them.
    if (field.type === "date" && isValid) {
      if (Number.isFinite(row.numbers[index])) this.hash(`day ${row.numbers[index]}`);
      return;
    }
    const text = fieldText(row, index).trim().toUpperCase();
    // A stand-in for an unknown SSN would make one person of many.
    const isStandIn =
      field.means?.endsWith(".ssn") && (!isValid || /^(\d)\1*$|^0{5}/.test(text) || field.also?.includes(text));
    if (text !== "" && !isStandIn) this.hash(text);
  }

  /** An empty value, or a number or date that is not valid, writes nothing. */
  value(row: Row, column: Column): void {
    const { index } = column;
    const state = row.states[index];
    if (state === EMPTY) return;
    if (column.hashed) this.identifier(row, column);
    else if (column.sqlType === "VARCHAR") this.copy(row, index);
    else if (state === VALID) this.number(row.numbers[index]!);
  }

  private copy(row: Row, index: number): void {
    const end = row.ends[index]!;
    this.reserve(end - row.starts[index]!);
    const { bytes } = this;
    let { at } = this;
    for (let from = row.starts[index]!; from < end; from++) {
      const byte = row.bytes[from]!;
      if (byte < 32 || byte > 126) {
        this.text(fieldText(row, index).replace(/\p{Cc}/gu, " "));
        return;
      }
      bytes[at++] = byte;
    }
    this.at = at;
  }

  /** What has been written since the last call. It is overwritten by the next cell. */
  take(): Uint8Array {
    const written = this.bytes.subarray(0, this.at);
    this.at = 0;
    return written;
  }
}
