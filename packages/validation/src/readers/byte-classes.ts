import type { Format } from "../spec/types.ts";

/** 1 for each ASCII byte that no value may hold. */
export function barredBytes({ characters }: Format): Uint8Array {
  const allowed = new RegExp(characters ?? "[ -~]");
  return Uint8Array.from({ length: 256 }, (_, byte) =>
    byte < 128 && !allowed.test(String.fromCharCode(byte)) ? 1 : 0,
  );
}

// What the scan of a line looks for. The first three are flags, which add up over the line.
export const BARRED = 1;
export const NOT_ASCII = 2;
export const QUOTE = 4;
export const DELIMITER = 8;
export const RETURN = 16;
export const LINE_END = 32;

export function byteClasses(format: Format, lineEnd: number | undefined): Uint8Array {
  const classes = barredBytes(format).fill(NOT_ASCII, 128);
  if (format.quotes === "csv" || format.quotes === "around-delimiter") classes[34]! |= QUOTE;
  if (format.delimiter !== undefined) classes[format.delimiter.charCodeAt(0)] = DELIMITER;
  if (lineEnd === 10) classes[13] = RETURN;
  if (lineEnd !== undefined) classes[lineEnd] = LINE_END;
  return classes;
}
