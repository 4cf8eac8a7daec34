import { isIntakeError, signIn, signInThroughProvider } from "@clearbatch/intake";
import NextAuth, { CredentialsSignin, type NextAuthConfig, type Profile, type User } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { clientAddress } from "./client-address.ts";
import { cookieOf } from "./cookie.ts";
import { platform } from "./platform.ts";

// next-auth keeps the encrypted cookie. All that the cookie holds is the secret of a session row, which is looked up
// for every request, so that signing out or losing access takes effect at once.

declare module "next-auth" {
  interface Session {
    secret?: string;
  }
}

export class SignInRefused extends CredentialsSignin {
  constructor(readonly reason: string) {
    super();
  }
}

export const providerId = "agency";
export const callbackPath = `/api/auth/callback/${providerId}`;

function providers(): NextAuthConfig["providers"] {
  const { provider, url } = platform().settings;
  const password = Credentials({ authorize: openSession });
  if (!provider) return [password];
  return [
    password,
    {
      ...{ ...provider, id: providerId, name: "The agency's identity provider", type: "oidc" },
      checks: ["pkce", "state", "nonce"],
      // Some providers give the address only at their userinfo endpoint. The ID token is still checked.
      idToken: false,
      authorization: { params: { scope: "openid email", redirect_uri: url + callbackPath } },
    },
  ];
}

function configuration(): NextAuthConfig {
  const { log } = platform();
  const { name, secret, secure } = cookieOf(platform());
  return {
    secret,
    trustHost: true,
    useSecureCookies: secure,
    session: { strategy: "jwt", maxAge: 24 * 60 * 60 },
    cookies: { sessionToken: { name } },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    // A refusal is in the audit log already.
    logger: { error: (err) => ("reason" in err ? undefined : log.warn({ err }, "A sign-in could not be finished")) },
    providers: providers(),
    callbacks: {
      signIn: ({ user, account, profile }) => account?.provider !== providerId || openProviderSession(user, profile),
      jwt: ({ token }) => ({ sub: token.sub }),
      session: ({ session, token }) => ({ expires: session.expires, secret: token.sub }),
    },
  };
}

async function openSession({ email, password, code }: Partial<Record<string, unknown>>): Promise<{ id: string }> {
  const credentials = { email: String(email), password: String(password), code: String(code) };
  try {
    return { id: await signIn(platform(), { ...credentials, address: await clientAddress() }) };
  } catch (error) {
    throw isIntakeError(error) ? new SignInRefused(error.message) : error;
  }
}

/** next-auth puts the user's id into the cookie, or goes to the path that is returned. */
async function openProviderSession(user: User, profile?: Profile): Promise<true | string> {
  if (!profile?.sub) return "/sign-in?error=provider";
  try {
    const claims = { subject: profile.sub, email: profile.email, emailVerified: profile.email_verified === true };
    user.id = await signInThroughProvider(platform(), claims);
    return true;
  } catch (error) {
    if (isIntakeError(error)) return "/sign-in?notice=not-staff";
    throw error;
  }
}

export const nextAuth = NextAuth(configuration);
