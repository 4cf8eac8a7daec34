import { buildExtract, compareBatches, openPlatform, readSettings, systemActor } from "@clearbatch/intake";

const platform = openPlatform(readSettings(process.env));

export const compare = (submitterId: string): Promise<void> => compareBatches(platform, systemActor, submitterId);

export const extract = (id: string): Promise<void> => buildExtract(platform, systemActor, id);
