import { listDemoCodes } from "@clearbatch/intake";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { platform } from "../../server/platform.ts";
import { currentActor } from "../../server/session.ts";
import { Alert, type Tone } from "../../ui/alert.tsx";
import { DemoCodes } from "./demo-codes.tsx";
import { SignInForm } from "./sign-in-form.tsx";

export const metadata = { title: "Sign in" };

const notices = new Map<unknown, [Tone, string]>([
  ["ended", ["info", "Your session has ended. Sign in to carry on where you were."]],
  ["password-set", ["success", "Your new password is set. Sign in with it."]],
  [
    "not-staff",
    [
      "error",
      "That account is not one of this portal's staff, or its address is not verified. Ask an administrator to invite you.",
    ],
  ],
  ["provider", ["error", "Signing in with your agency account did not finish. Try again, or tell your administrator."]],
]);

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<{ next?: string; notice?: string; error?: string }>;
}): Promise<ReactNode> {
  if (await currentActor()) redirect("/");
  const codes = await listDemoCodes(platform());
  const query = await searchParams;
  const next = String(query.next ?? "/");
  const notice = notices.get(query.error ? "provider" : query.notice);
  return (
    <div className="two-columns">
      <div>
        <h1>Sign in</h1>
        <p>Send your data files, and see within moments whether they pass.</p>
        {notice && <Alert tone={notice[0]}>{notice[1]}</Alert>}
        <SignInForm next={next} />
        <p>
          <Link href="/reset-password" className="usa-link">
            Forgot your password, or lost your phone?
          </Link>
        </p>
        {platform().settings.provider && (
          <div className="actions">
            <a href={`/sign-in/provider?${new URLSearchParams({ next })}`} className="usa-button usa-button--outline">
              Staff: use your agency account
            </a>
          </div>
        )}
        <h2>New here?</h2>
        <p>
          <Link href="/register" className="usa-link">
            Register your organization
          </Link>
          , or ask its administrator to invite you.
        </p>
      </div>
      {codes.length > 0 && <DemoCodes codes={codes} />}
    </div>
  );
}
