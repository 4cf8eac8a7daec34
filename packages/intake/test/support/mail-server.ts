import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

/** A real SMTP server on a loopback port. While `refusing`, it answers every message with that code. */
export async function startMailServer() {
  const state = { refusing: 0, received: [] as { to: string; subject: string; text: string; link: string }[] };
  const server = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: (_address, _session, done) =>
      done(state.refusing ? Object.assign(new Error("Not now"), { responseCode: state.refusing }) : undefined),
    async onData(stream, { envelope }, done) {
      const { subject = "", text = "" } = await simpleParser(stream);
      state.received.push({ to: envelope.rcptTo[0]!.address, subject, text, link: /^http\S+$/m.exec(text)?.[0] ?? "" });
      done();
    },
  });
  server.on("error", () => {});
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(state, {
    url: `smtp://127.0.0.1:${(server.server.address() as AddressInfo).port}`,
    find: (to: string, subject: string) =>
      state.received.findLast((mail) => mail.to === to && mail.subject.includes(subject)),
    stop: () => new Promise<void>((closed) => server.close(closed)),
  });
}
