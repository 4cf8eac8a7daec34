import { addAgencyKey, findAgency, findAgencyKey, type Platform, setUpAgency, systemActor } from "@clearbatch/intake";

/** Gives a database that is not a new demo what the portal needs in order to start. Says whether it is a demo. */
export async function prepareAgency(platform: Platform, production: boolean): Promise<boolean> {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const agency =
    (await findAgency(platform)) ??
    (await setUpAgency(platform, systemActor, { name: "Health data agency", timeZone, demo: false }));
  if (agency.demo && production) {
    throw new Error(
      "This database holds the demo, which a production start refuses. Use an empty database and data folder.",
    );
  }
  if (!(await findAgencyKey(platform))) await addAgencyKey(platform, systemActor);
  return agency.demo;
}
