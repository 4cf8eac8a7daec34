/** Text from UTF-8, UTF-16 or, failing those, Windows-1252. Undefined if the bytes are not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const text = decode(bytes);
  // DOS programs end a file with Ctrl-Z.
  const end = text.endsWith("\x1a") ? -1 : undefined;
  return text.includes("\0") ? undefined : text.slice(0, end).replace(/^\uFEFF+/, "");
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
