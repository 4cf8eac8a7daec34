import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { type Platform, systemActor } from "@clearbatch/intake";
import { findSftpUser, getHostKey, recordSftpSignIn, type SftpUser } from "@clearbatch/intake/sftp";
import ssh2, { type AuthContext, type Connection } from "ssh2";
import { serveSftp } from "./session.ts";

const signInMilliseconds = 60_000;
// An agent offers each of its keys in turn.
const mostTries = 20;

/** A client first asks whether a key would do, and then proves that it holds it. */
async function checkKey(platform: Platform, context: AuthContext): Promise<SftpUser | "would do" | undefined> {
  if (context.method !== "publickey") return undefined;
  const { username, key, blob, signature, hashAlgo } = context;
  const user = await findSftpUser(platform, username, key.data);
  if (!user) return undefined;
  if (!signature || !blob) return "would do";
  const parsed = ssh2.utils.parseKey(key.data);
  if (parsed instanceof Error || parsed.verify(blob, signature, hashAlgo) !== true) return undefined;
  await recordSftpSignIn(platform, user);
  return user;
}

function welcome(platform: Platform, client: Connection): void {
  let user: SftpUser | undefined;
  let tries = 0;
  const patience = setTimeout(() => client.end(), signInMilliseconds);
  client.on("close", () => clearTimeout(patience));
  client.on("error", (error) => platform.log.debug({ reason: error.message }, "An SFTP connection broke"));

  client.on("authentication", (context) => {
    if (++tries > mostTries) return void client.end();
    checkKey(platform, context).then(
      (result) => {
        if (!result) return context.reject(["publickey"]);
        if (result !== "would do") user = result;
        context.accept();
      },
      (err) => {
        platform.log.error({ err }, "An SFTP sign-in is at fault");
        client.end();
      },
    );
  });

  // Shells, commands and forwarding have no listener, and so are refused.
  client.on("ready", () => {
    clearTimeout(patience);
    client.on("session", (accept) =>
      accept()?.on("sftp", (acceptSftp, reject) => (user ? serveSftp(platform, user, acceptSftp()) : reject())),
    );
  });
}

export async function startSftp(platform: Platform, port: number): Promise<{ port: number; close(): void }> {
  const hostKeys = [await getHostKey(platform, systemActor)];
  // Unanswered keep-alives end a dead connection, and with it its unfinished transfers.
  const options = { hostKeys, ident: "Clearbatch", keepaliveInterval: 30_000, keepaliveCountMax: 6 };
  const server = new ssh2.Server(options, (client) => welcome(platform, client));
  await once(server.listen(port, platform.settings.host), "listening");
  return { port: (server.address() as AddressInfo).port, close: () => void server.close() };
}
