import { redirect } from "next/navigation";
import { homeOf } from "../frame/navigation.ts";
import { currentActor } from "../server/session.ts";

export default async function HomePage(): Promise<never> {
  const actor = await currentActor();
  redirect(actor ? homeOf(actor).href : "/sign-in");
}
