import { buildExtract, compareBatches, openPlatform, readSettings, systemActor } from "@clearbatch/intake";
import { giveWay } from "./give-way.ts";

giveWay();
const platform = openPlatform(readSettings(process.env));

export const compare = (submitterId: string): Promise<void> => compareBatches(platform, systemActor, submitterId);

export const extract = (id: string): Promise<void> => buildExtract(platform, systemActor, id);
