/** The Luhn check digit of an NPI's first nine digits. The standard's prefix 80840 adds 24 to the sum. */
export function npiCheckDigit(bytes: Uint8Array, start: number): number {
  let sum = 24;
  for (let at = 0; at < 9; at++) {
    const digit = bytes[start + at]! - 48;
    sum += at % 2 === 1 ? digit : digit > 4 ? digit * 2 - 9 : digit * 2;
  }
  return (10 - (sum % 10)) % 10;
}
