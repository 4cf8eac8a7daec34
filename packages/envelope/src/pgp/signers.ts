import { type DecryptMessageResult, enums, type Key, type KeyID, readKey } from "openpgp";
import { type KeyPolicy, keyName, keyProblem, pgpConfig } from "../keys/policy.ts";
import { PackageRejected } from "../rejection.ts";

export interface SignerKey {
  armored: string;
  /** Revoked in the portal, whatever the key itself says. */
  revoked?: boolean;
}

export type SignatureCheck = DecryptMessageResult["signatures"][number];

// A sender's clock, or its time zone, may be wrong by this much.
const CLOCK_SKEW_MS = 86_400_000;

/** A submitter's registered keys, and what the collection asks of a signature. */
export class Signers {
  readonly keys: Key[];
  /** The latest date that a signature may bear. */
  readonly latest: Date;
  readonly #revoked: Set<string>;
  readonly #policy: KeyPolicy;
  readonly #receivedAt: Date;

  static async read(registered: SignerKey[], policy: KeyPolicy, receivedAt: Date): Promise<Signers> {
    const keys = await Promise.all(
      registered.map(({ armored }) => readKey({ armoredKey: armored, config: pgpConfig })),
    );
    const revoked = keys.filter((_, index) => registered[index]?.revoked).map((key) => key.getFingerprint());
    return new Signers(keys, new Set(revoked), policy, receivedAt);
  }

  private constructor(keys: Key[], revoked: Set<string>, policy: KeyPolicy, receivedAt: Date) {
    this.keys = keys;
    this.latest = new Date(receivedAt.getTime() + CLOCK_SKEW_MS);
    this.#revoked = revoked;
    this.#policy = policy;
    this.#receivedAt = receivedAt;
  }

  /** The registered key that has this id, or has a subkey with it. */
  owner(id: KeyID): Key | undefined {
    return this.keys.find((key) => key.getKeyIDs().some((each) => each.equals(id)));
  }

  /** Of a message's signatures, the first by a key that may sign; or else why none will do. */
  async choose(checks: SignatureCheck[]): Promise<{ check: SignatureCheck; key: Key } | PackageRejected> {
    let refusal: PackageRejected | undefined;
    for (const check of checks) {
      const key = this.owner(check.keyID);
      if (!key) continue;
      const problem = await this.#refusal(key, check.keyID);
      if (!problem) return { check, key };
      refusal ??= problem;
    }
    const ids = checks.slice(0, 3).map(({ keyID }) => keyID.toHex().toUpperCase());
    return (
      refusal ??
      new PackageRejected(
        "unknown-key",
        `The file is signed with the key ${ids.join(" and ")}, which is not registered for this submitter. ` +
          "Add that public key in the portal, or sign with a key that is already there (gpg --local-user).",
      )
    );
  }

  /** Whether the signature matches its data, which must have been read to the end. */
  async matches(check: SignatureCheck): Promise<boolean> {
    const [packet] = (await check.signature.catch(() => undefined))?.packets ?? [];
    if (!packet) return false;
    const { hashAlgorithm, publicKeyAlgorithm, created } = packet;
    const sha1Allowed = this.#policy.allowDsa && publicKeyAlgorithm === enums.publicKey.dsa;
    const weak = {
      [enums.hash.md5]: "MD5",
      [enums.hash.ripemd]: "RIPEMD-160",
      [enums.hash.sha1]: !sha1Allowed && "SHA-1",
    };
    const weakHash = weak[hashAlgorithm as keyof typeof weak];
    if (weakHash) {
      throw new PackageRejected(
        "weak-hash",
        `A signature uses the hash ${weakHash}, which is too weak. Sign again with gpg --digest-algo SHA256.`,
      );
    }
    if (created && created > this.latest) {
      throw new PackageRejected(
        "bad-signature",
        `A signature is dated ${created.toISOString().slice(0, 10)}, which is after the package arrived. ` +
          "Correct the clock of the computer that signs, then sign again.",
      );
    }
    return check.verified.catch(() => false);
  }

  async #refusal(key: Key, id: KeyID): Promise<PackageRejected | undefined> {
    const signedWith = `The file is signed with the key ${keyName(key)}, which`;
    if (this.#revoked.has(key.getFingerprint())) {
      return new PackageRejected("revoked-key", `${signedWith} was revoked in the portal. Sign with a current key.`);
    }
    const problem = await keyProblem(key, key.getSubkeys(id)[0] ?? key, this.#policy, this.#receivedAt);
    if (!problem) return undefined;
    const thenAdd = "Add the public key in the portal, then sign and send the file again.";
    return new PackageRejected(problem.code, `${signedWith} ${problem.fault}. ${problem.remedy} ${thenAdd}`);
  }
}
