import { hkdfSync } from "node:crypto";
import { decrypt, encrypt } from "./cipher.ts";

/** Seals small secrets under the master keys: objects' keys, second-factor secrets, the agency's PGP key. */
export interface Keyring {
  /** Gives `FORMAT.KEY-ID.BASE64`, which opens only with the same `context`. */
  seal(context: string, secret: Uint8Array | string): string;
  open(context: string, sealed: string): Buffer;
  /** A secret for one purpose, the same in every process. It changes with the first master key. */
  derive(purpose: string): string;
}

const format = "1";

const subkey = (master: Buffer, purpose: string): Buffer => Buffer.from(hkdfSync("sha256", master, "", purpose, 32));

export function openKeyring(masterKeys: Buffer[]): Keyring {
  const keys = masterKeys.map((master) => ({
    master,
    id: subkey(master, "id").toString("hex", 0, 6),
    sealing: subkey(master, "sealing"),
  }));
  const current = keys[0];
  if (!current) throw new Error("A keyring needs a master key.");
  return {
    seal: (context, secret) =>
      [format, current.id, encrypt(current.sealing, context, Buffer.from(secret)).toString("base64")].join("."),
    open(context, sealed) {
      const [version, id, body = ""] = sealed.split(".");
      if (version !== format) throw new Error(`A secret is sealed in format ${version}, which needs a later release.`);
      const key = keys.find((candidate) => candidate.id === id);
      if (!key) throw new Error(`A secret is sealed by master key ${id}, which is not in CLEARBATCH_MASTER_KEY.`);
      return decrypt(key.sealing, context, Buffer.from(body, "base64"));
    },
    derive: (purpose) => subkey(current.master, `derived:${purpose}`).toString("hex"),
  };
}
