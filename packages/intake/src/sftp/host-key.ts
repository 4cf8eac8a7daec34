import { generateKeyPairSync } from "node:crypto";
import { type Actor, requireSystem } from "../access/actor.ts";
import type { Platform } from "../platform/platform.ts";
import { fingerprintOfPrivateKey } from "./ssh-key-format.ts";

const context = "ssh-host-key";

/** The server's private key, made at its first start. It is RSA because every SFTP client in use knows that. */
export async function getHostKey({ db, keyring }: Platform, actor: Actor): Promise<string> {
  requireSystem(actor);
  if (!(await db.sshHostKey.findFirst())) {
    const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 3072 });
    const text = privateKey.export({ type: "pkcs1", format: "pem" }).toString();
    const data = { fingerprint: await fingerprintOfPrivateKey(text), sealedSecretKey: keyring.seal(context, text) };
    // Two workers may start at once.
    await db.sshHostKey.createMany({ data, skipDuplicates: true });
  }
  return keyring.open(context, (await db.sshHostKey.findFirstOrThrow()).sealedSecretKey).toString();
}
