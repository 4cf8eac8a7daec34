import { inviteAdministrator, openPlatform, readSettings, systemActor } from "@clearbatch/intake";
import { localEnvironment } from "@clearbatch/intake/embedded";
import { dataFolder } from "../data-folder.ts";

export interface AdminFlags {
  email: string;
  name: string;
  reset?: boolean;
}

export async function createAdministrator(flags: AdminFlags): Promise<void> {
  const platform = openPlatform(readSettings(localEnvironment(dataFolder(), process.env)));
  try {
    const link = await inviteAdministrator(platform, systemActor, flags);
    console.log(`Give this link to ${flags.email}, and to no one else. It works once, within 7 days:\n\n  ${link}`);
  } catch (error) {
    // Prisma's code for a table that does not exist.
    if ((error as { code?: string }).code !== "P2021") throw error;
    throw new Error("This database is empty. Start the portal once, then run this again.");
  } finally {
    await platform.close();
  }
}
