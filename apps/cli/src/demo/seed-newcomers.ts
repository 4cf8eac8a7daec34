import {
  addAgent,
  demoDomain,
  getRegistration,
  hasOutbox,
  listOutbox,
  type Platform,
  startRegistration,
  stranger,
  submitRegistration,
  systemActor,
} from "@clearbatch/intake";

/** Gives staff a registration to decide, and submitters an agent to allow. */
export async function seedNewcomers(platform: Platform): Promise<void> {
  // Their links are read from the outbox, and a real mail server should not be given invented addresses.
  if (!(await hasOutbox(platform))) return;
  const vendor = { agentName: "Pretend Data Services", name: "Demo Vendor Manager", email: `vendor@${demoDomain}` };
  await addAgent(platform, systemActor, vendor);

  const [organisationName, email] = ["Imaginary Green Hills Health Plan", `newcomer@${demoDomain}`];
  await startRegistration(platform, {
    collectionId: "vt-apcd",
    organisationName,
    applicantName: "Demo Applicant",
    email,
  });
  const link = (await listOutbox(platform, email))[0]?.text.split("/").at(-1) ?? "";
  await submitRegistration(platform, stranger, link, {
    ...(await getRegistration(platform, stranger, link)).entries,
    organisationName: [organisationName],
    proposedCode: ["VTC990"],
    "answer-address": ["1 Invented Way, Exampleton"],
    "answer-members": ["1400"],
    "answer-adjustments": ["As new versions of a line"],
  });
}
