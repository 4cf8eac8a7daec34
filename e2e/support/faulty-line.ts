import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** A TCP relay to the portal under test that goes dead after carrying `cutAfter` bytes towards it, until mended. */
export async function faultyLine(portalUrl: string, cutAfter: number) {
  const sockets = new Set<Socket>();
  const line = { url: "", carried: 0, dead: false, mend, close };
  let limit = cutAfter;

  const server = createServer((client) => {
    if (line.dead) return client.destroy();
    const portal = connect(Number(new URL(portalUrl).port), "127.0.0.1");
    for (const [socket, other] of [
      [client, portal],
      [portal, client],
    ] as const) {
      sockets.add(socket);
      socket.on("error", () => other.destroy()).pipe(other);
    }
    client.on("data", (bytes) => {
      line.carried += bytes.length;
      if (line.carried < limit || line.dead) return;
      line.dead = true;
      cutAll();
    });
  });

  function cutAll() {
    for (const socket of sockets) socket.destroy();
    sockets.clear();
  }

  function mend() {
    limit = Number.POSITIVE_INFINITY;
    line.dead = false;
  }

  async function close() {
    cutAll();
    await once(server.close(), "close");
  }

  await once(server.listen(0, "127.0.0.1"), "listening");
  line.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return line;
}
