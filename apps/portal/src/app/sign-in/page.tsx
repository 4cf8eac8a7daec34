import { listDemoCodes } from "@clearbatch/intake";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { platform } from "../../server/platform.ts";
import { currentActor } from "../../server/session.ts";
import { DemoCodes } from "./demo-codes.tsx";
import { SignInForm } from "./sign-in-form.tsx";

export const metadata = { title: "Sign in" };

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<{ next?: string }>;
}): Promise<ReactNode> {
  if (await currentActor()) redirect("/");
  const codes = await listDemoCodes(platform());
  return (
    <div className="two-columns">
      <div>
        <h1>Sign in</h1>
        <p>Send your data files, and see within moments whether they pass.</p>
        <SignInForm next={String((await searchParams).next ?? "/")} />
      </div>
      {codes.length > 0 && <DemoCodes codes={codes} />}
    </div>
  );
}
