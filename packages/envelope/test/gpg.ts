import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export interface GpgKey {
  fingerprint: string;
  publicKey: string;
  privateKey: string;
}

export interface KeyOptions {
  /** As `gpg --quick-generate-key` takes it. */
  algorithm?: string;
  usage?: string;
  expires?: string;
  passphrase?: string;
  /** Further options for gpg. */
  flags?: string[];
}

export interface PackageOptions {
  /** The data file's name. */
  name: string;
  data: string | Uint8Array;
  /** Fingerprints of keys in this home. */
  recipient: string;
  signer: string;
  /** Further options for the step that encrypts. */
  flags?: string[];
}

/** The real `gpg` and `zip` commands, working in a temporary home. Call `close` to stop its agent. */
export class Gpg {
  readonly home = mkdtempSync(join(tmpdir(), "gpg-"));
  #keys = 0;

  constructor() {
    // Without this, the agent spends a tenth of a second or more on every use of a passphrase.
    writeFileSync(join(this.home, "gpg-agent.conf"), "s2k-count 65536\n");
  }

  run(args: string[], input?: string | Uint8Array): Buffer {
    const always = ["--batch", "--yes", "--quiet", "--trust-model", "always", "--pinentry-mode", "loopback"];
    return this.command("gpg", [...always, ...args], { input });
  }

  command(program: string, args: string[], { input, cwd }: { input?: string | Uint8Array; cwd?: string } = {}): Buffer {
    const env = { ...process.env, GNUPGHOME: this.home };
    return execFileSync(program, args, { input, cwd: cwd ?? this.home, env, stdio: "pipe", maxBuffer: 2 ** 30 });
  }

  /** Writes a file into the home, and gives its path. */
  write(name: string, data: string | Uint8Array): string {
    const path = join(this.home, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, data);
    return path;
  }

  makeKey(options: KeyOptions = {}): GpgKey {
    const { algorithm = "rsa2048", usage = "sign", expires = "never", passphrase = "", flags = [] } = options;
    const user = `Invented Key ${++this.#keys} <key${this.#keys}@example.test>`;
    const make = ["--quick-generate-key", user, algorithm, usage, expires];
    const status = this.run([...flags, "--passphrase", passphrase, "--status-fd", "1", ...make]).toString();
    return this.exportKey(/KEY_CREATED \w (\w+)/.exec(status)![1]!, passphrase);
  }

  exportKey(fingerprint: string, passphrase = ""): GpgKey {
    return {
      fingerprint,
      publicKey: this.run(["--armor", "--export", fingerprint]).toString(),
      privateKey: this.run(["--armor", "--passphrase", passphrase, "--export-secret-keys", fingerprint]).toString(),
    };
  }

  /** Imports a public or private key, and gives its fingerprint. */
  importKey(armored: string): string {
    return /IMPORT_OK \d+ (\w+)/.exec(this.run(["--status-fd", "1", "--import"], armored).toString())![1]!;
  }

  /** Applies the revocation certificate that gpg made with the key. */
  revoke(fingerprint: string): GpgKey {
    const certificate = readFileSync(join(this.home, "openpgp-revocs.d", `${fingerprint}.rev`), "utf8");
    this.run(["--import"], certificate.replace(":-----BEGIN", "-----BEGIN"));
    return this.exportKey(fingerprint);
  }

  encrypt(data: string | Uint8Array, recipient: string, signer?: string, flags: string[] = []): Buffer {
    const signing = signer ? ["--local-user", signer, "--sign"] : [];
    return this.run([
      ...flags,
      ...signing,
      "--recipient",
      recipient,
      "--output",
      "-",
      "--encrypt",
      this.write("in", data),
    ]);
  }

  detachSign(data: string | Uint8Array, signer: string, flags: string[] = []): Buffer {
    return this.run([...flags, "--local-user", signer, "--detach-sign"], data);
  }

  zip(files: Record<string, string | Uint8Array>, flags: string[] = []): Buffer {
    const folder = join(this.home, "zip");
    for (const path of [folder, `${folder}.zip`]) rmSync(path, { recursive: true, force: true });
    for (const [name, data] of Object.entries(files)) this.write(join("zip", name), data);
    this.command("zip", ["-q", "-r", ...flags, `${folder}.zip`, "."], { cwd: folder });
    return readFileSync(`${folder}.zip`);
  }

  /** The bytes of `NAME.zip`, which holds `NAME.gpg` and `NAME.gpg.sig`. */
  signedZip({ name, data, recipient, signer, flags }: PackageOptions): Buffer {
    const encrypted = this.encrypt(data, recipient, signer, flags);
    return this.zip({ [`${name}.gpg`]: encrypted, [`${name}.gpg.sig`]: this.detachSign(encrypted, signer) });
  }

  close(): void {
    this.command("gpgconf", ["--homedir", this.home, "--kill", "all"]);
    rmSync(this.home, { recursive: true, force: true });
  }
}
