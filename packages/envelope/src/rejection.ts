// Callers store these codes, so one is never renamed. A message holds no text from inside the package.
export const rejectionCodes = [
  "empty",
  "too-large",
  "expands-too-far",
  "form-not-allowed",
  "wrong-name",
  "wrong-members",
  "zip-password",
  "zip-method",
  "zip-damaged",
  "cut-off",
  "not-encrypted",
  "passphrase-only",
  "wrong-recipient",
  "unsupported-cipher",
  "no-integrity",
  "tampered",
  "unknown-key",
  "expired-key",
  "revoked-key",
  "weak-key",
  "weak-hash",
  "missing-signature",
  "bad-signature",
  "missing-detached-signature",
  "bad-detached-signature",
  "detached-signature-of-plain-file",
  "detached-signature-other-key",
] as const;

export type RejectionCode = (typeof rejectionCodes)[number];

/** A fault in what the submitter sent. The message says what is wrong, then what to do. */
export class PackageRejected extends Error {
  override readonly name = "PackageRejected";
  readonly code: RejectionCode;

  constructor(code: RejectionCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function cutOff(what: string): PackageRejected {
  return new PackageRejected(
    "cut-off",
    `The ${what} stops before its end. It may have been sent while it was still being written, or the disk was full. ` +
      "Make it again, wait until it is complete, then send it.",
  );
}

export function tampered(): PackageRejected {
  return new PackageRejected(
    "tampered",
    "The encrypted file was changed or damaged after it was made, so its contents cannot be trusted. " +
      "Encrypt the data file again, and use binary mode for any file transfer.",
  );
}
