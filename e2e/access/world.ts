import * as intake from "@clearbatch/intake";
import { encode } from "next-auth/jwt";
import { TOTP } from "otpauth";
import { cookieOf } from "../../apps/portal/src/server/cookie.ts";
import { expect, packFor, sampleFor, seedPerson, seedSubmitter, upload } from "../support/fixtures.ts";

const { systemActor } = intake;

/** A new person with a browser session. Their `actor` can do all that their roles allow. */
export async function seedCaller(platform: intake.Platform, organisationId: string, roles: intake.Role[]) {
  const person = await seedPerson(platform, organisationId, roles);
  const session = await intake.signIn(platform, {
    ...person,
    code: new TOTP({ secret: person.totpSecret }).generate(),
  });
  const { name, secret } = cookieOf(platform);
  const cookie = `${name}=${await encode({ token: { sub: session }, secret, salt: name })}`;
  return { ...person, cookie, actor: (await intake.actorOfSession(platform, session))! };
}

/** What most rows need: one submitter in ar-apcd, a batch of its that has been checked, and each caller. */
export async function seedWorld(platform: intake.Platform) {
  const [owner, other] = [await seedSubmitter(platform), await seedSubmitter(platform)];
  const { organisationId } = owner;
  const agencyId = (await intake.getAgency(platform)).organisationId;
  const agent = await intake.createOrganisation(platform, systemActor, { name: "Invented Vendor", isAgent: true });
  await intake.grantAgent(platform, systemActor, { organisationId, agentId: agent.id });
  const everyRole: intake.Role[] = ["submitterAdministrator", "certifier"];
  const people = {
    stranger: undefined,
    outsider: await seedCaller(platform, other.organisationId, everyRole),
    viewer: await seedCaller(platform, organisationId, ["viewer"]),
    uploader: await seedCaller(platform, organisationId, ["uploader"]),
    certifier: await seedCaller(platform, organisationId, ["certifier"]),
    administrator: await seedCaller(platform, organisationId, ["submitterAdministrator"]),
    agent: await seedCaller(platform, agent.id, everyRole),
    reviewer: await seedCaller(platform, agencyId, ["agencyReviewer"]),
    agencyAdministrator: await seedCaller(platform, agencyId, ["agencyAdministrator"]),
  };

  const batchId = await upload(platform, owner, await packFor(owner, sampleFor(owner, { errorRate: 0.2 })));
  await expect.poll(async () => (await intake.getBatch(platform, owner.actor, batchId)).settled).toBe(true);
  const { id: submitterId } = await platform.db.submitter.findFirstOrThrow({ where: { organisationId } });
  return { platform, people, owner, organisationId, submitterId, agencyId, batchId };
}

export type World = Awaited<ReturnType<typeof seedWorld>>;
