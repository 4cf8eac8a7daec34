import { randomInt } from "node:crypto";
import { loadSpec } from "@clearbatch/specs";
import { sampleFile } from "@clearbatch/validation/sample";
import { TOTP } from "otpauth";
import * as intake from "../../src/index.ts";
import { packFor, type Sender, type sampleFor, seedSubmitter, upload } from "./seed.ts";

/** A submitter whose code has the shape of its samples'. */
export function seedHospital(platform: intake.Platform, spec: string) {
  const model = sampleFile(loadSpec(spec), { records: 1 }).options.submitter ?? "100000";
  return seedSubmitter(platform, {
    spec,
    code: model.replace(/(?<=.)\d(?=\d{0,4}$)/g, () => String(randomInt(1, 10))),
  });
}

/** Uploads a sample, saying only what the portal asks for. */
export async function sendSample(platform: intake.Platform, sender: Sender, sample: ReturnType<typeof sampleFor>) {
  const file = await packFor(sender, sample);
  return upload(platform, sender, file).catch((error) => {
    if (!intake.isIntakeError(error, "details-needed")) throw error;
    const known = Object.entries({ spec: sender.spec, period: sample.period });
    return upload(
      platform,
      sender,
      file,
      Object.fromEntries(known.filter(([key]) => error.details.needs!.includes(key))),
    );
  });
}

/** An actor with all that the roles allow, as a browser session has. */
export async function seedActor(platform: intake.Platform, organisationId: string, role: intake.Role, name: string) {
  const account = { name, email: `${randomInt(1e12)}@test.example`, password: `invented-${randomInt(1e12)}-words` };
  const person = await intake.createPerson(platform, intake.systemActor, { ...account, organisationId, roles: [role] });
  const code = new TOTP({ secret: person.totpSecret }).generate();
  return (await intake.actorOfSession(platform, await intake.signIn(platform, { ...account, code })))!;
}
