import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";

/** Makes a package as a payer does, with the real `gpg` and `zip` and a new DSA key. */
export function packWithGnupg(dataFile: string, agencyKeyFile: string) {
  const home = mkdtempSync(join(tmpdir(), "gpg-"));
  const run = (program: string, ...args: string[]) =>
    execFileSync(program, args, {
      cwd: dirname(dataFile),
      env: { ...process.env, GNUPGHOME: home },
      stdio: "pipe",
    }).toString();
  const gpg = (...args: string[]) => run("gpg", "--batch", "--pinentry-mode=loopback", "--passphrase=", ...args);
  const name = basename(dataFile);
  try {
    gpg("--quick-generate-key", "Invented Payer <payer@test.example>", "dsa2048", "sign", "never");
    // Uncompressed, so that a modest file gives an upload long enough to cut.
    gpg(
      "--recipient-file",
      agencyKeyFile,
      "--compress-level=0",
      "--output",
      `${name}.gpg`,
      "--sign",
      "--encrypt",
      name,
    );
    gpg("--detach-sign", `${name}.gpg`);
    run("zip", `${name}.zip`, `${name}.gpg`, `${name}.gpg.sig`);
    return { path: `${dataFile}.zip`, publicKey: gpg("--armor", "--export") };
  } finally {
    run("gpgconf", "--kill", "all");
    rmSync(home, { recursive: true, force: true });
  }
}
