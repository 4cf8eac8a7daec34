import { Secret, TOTP } from "otpauth";
import type { Person } from "../generated/client.ts";
import type { Keyring } from "../store/keyring.ts";

const period = 30;

const context = (personId: string): string => `totp:${personId}`;

export const totpStep = (moment: Date): number => TOTP.counter({ period, timestamp: moment.getTime() });

export function newTotpSecret(keyring: Keyring, personId: string): { secret: string; sealed: string } {
  const secret = new Secret({ size: 20 }).base32;
  return { secret, sealed: keyring.seal(context(personId), secret) };
}

function totpOf(keyring: Keyring, person: Person): TOTP {
  return new TOTP({ period, secret: keyring.open(context(person.id), person.sealedTotpSecret ?? "").toString() });
}

export function totpCode(keyring: Keyring, person: Person, step: number): string {
  return totpOf(keyring, person).generate({ timestamp: step * period * 1000 });
}

/** The time step to which a code belongs, allowing the person's clock to be one step out. */
export function stepOfCode(keyring: Keyring, person: Person, code: string, now: Date): number | undefined {
  const token = code.replaceAll(/\s/g, "");
  if (!/^\d{6}$/.test(token)) return undefined;
  const drift = totpOf(keyring, person).validate({ token, timestamp: now.getTime(), window: 1 });
  return drift === null ? undefined : totpStep(now) + drift;
}
