import type { Change } from "../access/audit.ts";
import type { Platform } from "../platform/platform.ts";

export interface NewEmail {
  /** Each address gets a message of its own. */
  to: string | string[];
  subject: string;
  /** Plain paragraphs. Never patient data: say that something happened, and link to it. */
  text: string;
  /** The page to link to, such as `/batches/ID`. */
  path?: string;
  /** An address that has had a message with this key gets no second one. */
  key?: string;
}

export const emailContext = "email";

/** Stores a message with the change that it tells of, for the worker to send. Returns how many were new. */
export async function queueEmail(
  { keyring, settings }: Platform,
  { tx, now }: Pick<Change, "tx" | "now">,
  { to, subject, text, path, key }: NewEmail,
): Promise<number> {
  const sealedText = keyring.seal(emailContext, path ? `${text}\n\n${settings.url}${path}` : text);
  const message = { key, subject: subject.replaceAll(/\s+/g, " "), sealedText, createdAt: now, dueAt: now };
  const addresses = new Set([to].flat().map((address) => address.toLowerCase()));
  const data = [...addresses].map((address) => ({ ...message, to: address }));
  return (await tx.email.createMany({ data, skipDuplicates: true })).count;
}
