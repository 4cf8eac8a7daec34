const encoder = new TextEncoder();
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const codePage = new TextDecoder("windows-1252");

export const encodeText = (text: string): Uint8Array => encoder.encode(text);

/** Copies short ASCII text into `bytes`, which is far quicker than encoding it. False if it is not such text. */
export function copyAscii(text: string, bytes: Uint8Array): boolean {
  if (text.length > bytes.length) return false;
  let all = 0;
  for (let at = 0; at < text.length; at++) {
    bytes[at] = text.charCodeAt(at);
    all |= text.charCodeAt(at);
  }
  return all < 128;
}

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Bytes outside ASCII are read as UTF-8, or failing that as the Windows code page. */
export function textOf(bytes: Uint8Array, start: number, end: number): string {
  if (end - start <= 32) {
    let text = "";
    let at = start;
    for (; at < end && bytes[at]! < 128; at++) text += String.fromCharCode(bytes[at]!);
    if (at >= end) return text;
  }
  const slice = bytes.subarray(start, end);
  return decodeUtf8(slice) ?? codePage.decode(slice);
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

export function bytesStartWith(bytes: Uint8Array, start: number, end: number, prefix: Uint8Array): boolean {
  if (end - start < prefix.length) return false;
  for (let at = 0; at < prefix.length; at++) if (bytes[start + at] !== prefix[at]) return false;
  return true;
}

const NAMED: Record<string, string> = { "\t": "⟨tab⟩", "\r": "⟨CR⟩", "\n": "⟨LF⟩", "\u00a0": "⟨no-break space⟩" };

/** Makes spaces at either end, and characters that print as nothing, visible. */
export function showInvisible(value: string): string {
  return value
    .replace(/^ +| +$/g, (spaces) => "␣".repeat(spaces.length))
    .replace(/(?! )[\p{C}\p{Z}]/gu, (character) => {
      const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
      return NAMED[character] ?? `⟨U+${code}⟩`;
    });
}
