import { hash, verify } from "@node-rs/argon2";

/** Argon2id, the library's default, at the cost that OWASP's password storage guidance recommends. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize("NFKC"), { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 });
}

/** Takes as long without a hash as with one, so that timing does not tell who has an account. */
export async function isPassword(passwordHash: string | undefined, password: string): Promise<boolean> {
  if (passwordHash) return verify(passwordHash, password.normalize("NFKC"));
  await hashPassword(password);
  return false;
}
