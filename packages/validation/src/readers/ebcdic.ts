// Code page 037: the Latin-1 byte for each EBCDIC byte.
const TO_LATIN_1 = Uint8Array.from(
  [
    "000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f",
    "80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a",
    "20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac",
    "2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22",
    "d8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4",
    "b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7",
    "7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff",
    "5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f",
  ]
    .join("")
    .match(/../g)!,
  (hex) => Number.parseInt(hex, 16),
);
const FROM_LATIN_1 = TO_LATIN_1.map((_, byte) => TO_LATIN_1.indexOf(byte));
const NEW_LINE = 0x15;

export const fromEbcdic = (bytes: Uint8Array): Uint8Array =>
  bytes.map((byte) => (byte === NEW_LINE ? 10 : TO_LATIN_1[byte]!));

export function toEbcdic(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = FROM_LATIN_1[text.charCodeAt(at) & 255]!;
  return bytes;
}

/** Whether most of the bytes are EBCDIC's space, digits and letters, and few are ASCII's space and digits. */
export function looksEbcdic(head: Uint8Array): boolean {
  const share = (test: (byte: number) => boolean): number => head.filter(test).length / head.length;
  return (
    share((byte) => byte === 0x40 || byte >= 0xc1) > 0.6 &&
    share((byte) => byte >= 0x20 && byte <= 0x39 && byte !== 0x25) < 0.02
  );
}
