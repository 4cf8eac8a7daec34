import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folder = mkdtempSync(join(tmpdir(), "clearbatch-ssh-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

export function makeSshKey(type = "ed25519", ...more: string[]) {
  const path = join(mkdtempSync(join(folder, "key-")), "id");
  execFileSync("ssh-keygen", ["-q", "-t", type, "-N", "", "-C", "test", "-f", path, ...more]);
  return { path, publicKey: readFileSync(`${path}.pub`, "utf8") };
}

/** Runs OpenSSH's `sftp` on the loopback address, with no settings or keys but these. */
export function sftp(login: { port: number; user: string; key: string }, commands: string[], more: string[] = []) {
  const settings = {
    User: login.user,
    IdentitiesOnly: "yes",
    IdentityAgent: "none",
    StrictHostKeyChecking: "accept-new",
    UserKnownHostsFile: join(folder, "known-hosts"),
  };
  const options = Object.entries(settings).flatMap(([name, value]) => ["-o", `${name}=${value}`]);
  const args = ["-F", "none", "-b", "-", "-i", login.key, "-P", String(login.port), ...options, ...more, "127.0.0.1"];
  const child = spawn("sftp", args);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      output += text;
    });
  }
  child.stdin.on("error", () => {}).end(`${commands.join("\n")}\n`);
  return once(child, "close").then(([status]) => ({ status, output }));
}
