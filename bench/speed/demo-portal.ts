import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as intake from "@clearbatch/intake";
import { localEnvironment } from "@clearbatch/intake/embedded";
import { portalProcess } from "../../e2e/support/portal-process.ts";
import { seedSubmitter } from "../../packages/intake/test/support/seed.ts";
import { launcher, type Timing, timed } from "./timing.ts";

export type Payer = Awaited<ReturnType<typeof seedSubmitter>>;

export interface DemoPortal {
  url: string;
  folder: string;
  addPayer(code: string): Promise<Payer>;
  /** Packs a file as the guide says. `gpg` can open it too, so that a baseline has the same bytes to decrypt. */
  pack(path: string, payer: Payer): Promise<{ zip: string; message: string }>;
  gpg(...args: string[]): Promise<Timing>;
  /** From the start of `submit` to a verdict of passed. */
  submit(zip: string, payer: Payer): Promise<Timing>;
}

/** Runs `work` against a portal, a worker and a GnuPG home of its own. */
export async function withPortal<T>(work: (portal: DemoPortal) => Promise<T>): Promise<T> {
  const served = await portalProcess();
  const { url, folder } = served;
  const home = join(folder, "gnupg");
  const gpg: DemoPortal["gpg"] = (...args) =>
    timed("gpg", ["--homedir", home, "--batch", "--yes", "--pinentry-mode=loopback", "--passphrase=", ...args]);
  await served.start({ CLEARBATCH_GUIDE_SIZE_CAPS: "off" });
  const codeSets = join(process.env.CLEARBATCH_DATA_DIR ?? "data", "codesets");
  if (existsSync(codeSets)) cpSync(codeSets, join(folder, "codesets"), { recursive: true });
  const platform = intake.openPlatform(intake.readSettings(localEnvironment(folder, { CLEARBATCH_URL: url })));
  try {
    mkdirSync(home, { mode: 0o700 });
    await gpg("--quick-generate-key", "payer@test.example", "dsa2048", "sign", "never");
    await gpg("--quick-generate-key", "baseline@test.example", "rsa2048", "encr", "never");
    const armored = (await gpg("--armor", "--export", "payer@test.example")).stdout;
    return await work({
      url,
      folder,
      gpg,
      async addPayer(code) {
        const payer = await seedSubmitter(platform, { code });
        const { organisationId } = payer;
        await intake.addSubmitterKey(platform, intake.systemActor, {
          organisationId,
          collectionId: "ar-apcd",
          armored,
        });
        return payer;
      },
      async pack(path, { agencyKey }) {
        const [keyFile, message, zip] = [".asc", ".gpg", ".zip"].map((end) => join(folder, basename(path) + end)) as [
          string,
          string,
          string,
        ];
        writeFileSync(keyFile, agencyKey);
        const keys = ["--local-user", "payer@test.example", "--recipient-file", keyFile, "-r", "baseline@test.example"];
        await gpg(...keys, "--output", message, "--sign", "--encrypt", path);
        await gpg("--local-user", "payer@test.example", "--detach-sign", message);
        await timed("zip", ["-j", zip, message, `${message}.sig`]);
        return { zip, message };
      },
      submit: (zip, { token }) =>
        timed("env", [`CLEARBATCH_URL=${url}`, `CLEARBATCH_TOKEN=${token}`, launcher, "submit", zip, "--json"]),
    });
  } finally {
    await timed("gpgconf", ["--homedir", home, "--kill", "all"]);
    await platform.close();
    await served.remove();
  }
}
