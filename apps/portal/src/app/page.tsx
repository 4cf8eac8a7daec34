import { redirect } from "next/navigation";
import { batchListOf } from "../frame/navigation.ts";
import { currentActor } from "../server/session.ts";

export default async function HomePage(): Promise<never> {
  const actor = await currentActor();
  redirect(actor ? batchListOf(actor).href : "/sign-in");
}
