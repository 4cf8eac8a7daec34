import { isIntakeError, signIn } from "@clearbatch/intake";
import NextAuth, { CredentialsSignin, type NextAuthConfig } from "next-auth";
import Credentials from "next-auth/providers/credentials";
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

function configuration(): NextAuthConfig {
  const { log } = platform();
  const { name, secret, secure } = cookieOf(platform());
  return {
    secret,
    trustHost: true,
    useSecureCookies: secure,
    session: { strategy: "jwt", maxAge: 24 * 60 * 60 },
    cookies: { sessionToken: { name } },
    // A refusal is in the audit log already.
    logger: { error: (err) => ("reason" in err ? undefined : log.error({ err }, "Sign-in is at fault")) },
    providers: [Credentials({ authorize: openSession })],
    callbacks: { session: ({ session, token }) => ({ expires: session.expires, secret: token.sub }) },
  };
}

async function openSession({ email, password, code }: Partial<Record<string, unknown>>): Promise<{ id: string }> {
  try {
    return { id: await signIn(platform(), { email: String(email), password: String(password), code: String(code) }) };
  } catch (error) {
    throw isIntakeError(error, "sign-in-failed") ? new SignInRefused(error.message) : error;
  }
}

export const nextAuth = NextAuth(configuration);
