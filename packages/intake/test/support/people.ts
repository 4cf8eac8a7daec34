import { TOTP } from "otpauth";
import * as intake from "../../src/index.ts";
import { seedPerson } from "./seed.ts";
import type { useTestPlatform } from "./test-platform.ts";

/** Helpers for tests in which people act from a browser. */
export function peopleIn(context: ReturnType<typeof useTestPlatform>) {
  /** Moves the clock on a step, so that the code is always unused. */
  function nextCode({ totpSecret }: { totpSecret: string }) {
    context.advanceClock(30_000);
    return new TOTP({ secret: totpSecret }).generate({ timestamp: context.platform.clock.now().getTime() });
  }

  async function signedIn(organisationId: string, roles: intake.Role[]) {
    const { platform } = context;
    const person = await seedPerson(platform, organisationId, roles);
    const session = await intake.signIn(platform, { ...person, code: nextCode(person) });
    return { ...person, session, actor: (await intake.actorOfSession(platform, session))! };
  }

  const staff = async (role: intake.Role = "agencyAdministrator") =>
    signedIn((await intake.getAgency(context.platform)).organisationId, [role]);

  /** What has been queued for an address, newest first, with the secret that ends each message's link. */
  async function mailTo(to: string, subject = "") {
    const { db, keyring } = context.platform;
    const emails = await db.email.findMany({ where: { to, subject: { contains: subject } }, orderBy: { id: "desc" } });
    return emails.map((email) => {
      const text = keyring.open("email", email.sealedText).toString();
      return { ...email, text, secret: text.split("/").at(-1)! };
    });
  }

  return { nextCode, signedIn, staff, mailTo };
}
