import { stranger } from "../access/actor.ts";
import { audit, change } from "../access/audit.ts";
import { asActor } from "../access/require-person.ts";
import { countTry, forgiveTry, type Limit } from "../access/throttle.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { emailAddress } from "./fields.ts";
import { isPassword } from "./passwords.ts";
import { codeUsed, spendCode } from "./second-factor.ts";
import { openSession } from "./sessions.ts";

// One answer for all three, so that a stranger learns nothing from it.
const wrong = "The email address, password or code is not right. Check all three and try again.";

export interface Credentials {
  email: string;
  password: string;
  /** From the authenticator app, or a recovery code. */
  code: string;
  /** The network address that is asking. */
  address?: string;
}

/** The limit for one network address is the lower, so that a guesser there does not lock the owner out elsewhere. */
export const accountLimits = (email: string, address = ""): Limit[] => [
  [`sign-in as ${email} from ${address}`, 8],
  [`sign-in as ${email}`, 30],
];

/** Open to anyone. Returns the secret of a new session. */
export async function signIn(platform: Platform, credentials: Credentials): Promise<string> {
  const { password, code, address = "" } = credentials;
  const email = emailAddress.safeParse(credentials.email).data ?? "";
  const limits: Limit[] = [[`sign-in from ${address}`, 200], ...accountLimits(email, address)];
  await countTry(platform, limits);
  const person = await platform.db.person.findUnique({ where: { email, memberships: { some: {} } } });

  async function refuse(reason: string, message = wrong): Promise<never> {
    const details = { reason, address };
    await audit(platform, stranger, { action: "person.sign-in-failed", subjectId: person?.id, details });
    throw new IntakeError("sign-in-failed", message);
  }

  const knowsPassword = await isPassword(person?.passwordHash ?? undefined, password);
  if (!person || !knowsPassword) return refuse(person ? "password" : "no account");
  const spent = await spendCode(platform, person, code);
  if (spent === "wrong") return refuse("code");
  await forgiveTry(platform, limits);
  if (spent === "used") return refuse("code used", codeUsed);
  return change(platform, asActor(person), (current) => openSession(current, person.id, `password and ${spent}`));
}
