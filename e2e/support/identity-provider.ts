import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import Provider from "oidc-provider";

/** A real OpenID Connect provider on a loopback port. Whoever comes to it is signed in as `state.email`. */
export async function startIdentityProvider(portalUrl: string) {
  const state = { email: "" };
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const client = { client_id: "portal", client_secret: randomUUID() };
  const provider = new Provider(issuer, {
    clients: [{ ...client, redirect_uris: [`${portalUrl}/api/auth/callback/agency`] }],
    claims: { email: ["email", "email_verified"] },
    cookies: { keys: [randomUUID()] },
    jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, email: sub, email_verified: true }) }),
  });
  const answer = provider.callback();
  server.on("request", async (request, response) => {
    if (!request.url?.startsWith("/interaction/")) return answer(request, response);
    const grant = new provider.Grant({ accountId: state.email, clientId: client.client_id });
    grant.addOIDCScope("openid email");
    const result = { login: { accountId: state.email }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  });
  return Object.assign(state, {
    settings: {
      CLEARBATCH_OIDC_ISSUER: issuer,
      CLEARBATCH_OIDC_CLIENT_ID: client.client_id,
      CLEARBATCH_OIDC_CLIENT_SECRET: client.client_secret,
    },
    stop() {
      server.closeAllConnections();
      server.close();
    },
  });
}
