import { freePort } from "@clearbatch/intake/embedded";
import { portalProcess } from "./portal-process.ts";

/** One real portal, worker and database for all tests. Each test seeds people of its own. */
export default async function startPortal() {
  const portal = await portalProcess();
  await portal.start({ CLEARBATCH_SFTP_PORT: String(await freePort()) });
  Object.assign(process.env, { E2E_URL: portal.url, E2E_DATA_DIR: portal.folder });
  return portal.remove;
}
