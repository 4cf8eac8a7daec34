import { Secret, TOTP } from "otpauth";
import type { Keyring } from "../store/keyring.ts";

const period = 30;

/** A person, or an invitation that offers a secret to one. */
export interface TotpHolder {
  id: string;
  sealedTotpSecret: string | null;
}

/** What an authenticator app is given: typed in as `secret`, or scanned as `uri`. */
export interface TotpOffer {
  secret: string;
  uri: string;
}

const context = (holderId: string): string => `totp:${holderId}`;

export const totpStep = (moment: Date): number => TOTP.counter({ period, timestamp: moment.getTime() });

export function newTotpSecret(
  keyring: Keyring,
  holderId: string,
  secret = new Secret({ size: 20 }).base32,
): { secret: string; sealed: string } {
  return { secret, sealed: keyring.seal(context(holderId), secret) };
}

export function totpSecretOf(keyring: Keyring, { id, sealedTotpSecret }: TotpHolder): string {
  if (!sealedTotpSecret) throw new Error(`${id} has no second factor.`);
  return keyring.open(context(id), sealedTotpSecret).toString();
}

export function totpOffer(secret: string, agencyName: string, email: string): TotpOffer {
  return { secret, uri: new TOTP({ period, secret, issuer: agencyName.replaceAll(":", ""), label: email }).toString() };
}

export function totpCode(keyring: Keyring, holder: TotpHolder, step: number): string {
  return new TOTP({ period, secret: totpSecretOf(keyring, holder) }).generate({ timestamp: step * period * 1000 });
}

/** The time step to which a code belongs, allowing the person's clock to be one step out. */
export function stepOfCode(secret: string, code: string, now: Date): number | undefined {
  const token = code.replaceAll(/\s/g, "");
  if (!/^\d{6}$/.test(token)) return undefined;
  const drift = new TOTP({ period, secret }).validate({ token, timestamp: now.getTime(), window: 1 });
  return drift === null ? undefined : totpStep(now) + drift;
}

export const newAppMismatch =
  "That is not the code that the app should show now. Check that you added this page's key, and try its next code.";
