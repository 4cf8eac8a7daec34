import { buildExtract, catchUp, compareBatches, openPlatform, readSettings, systemActor } from "@clearbatch/intake";
import { giveWay } from "./give-way.ts";

giveWay();
const platform = openPlatform(readSettings(process.env));

export const compare = (submitterId: string): Promise<void> =>
  catchUp(platform).then(() => compareBatches(platform, systemActor, submitterId));

export const extract = (id: string): Promise<void> =>
  catchUp(platform).then(() => buildExtract(platform, systemActor, id));
