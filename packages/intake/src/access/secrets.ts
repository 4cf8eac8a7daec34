import { createHash, randomBytes } from "node:crypto";

/** A secret of 256 random bits. Its prefix lets people and scanners recognise one that has leaked. */
export const newSecret = (prefix: string): string => `${prefix}_${randomBytes(32).toString("base64url")}`;

/** A fast hash is enough, because such a secret cannot be guessed. */
export const hashSecret = (secret: string): string => createHash("sha256").update(secret).digest("hex");
