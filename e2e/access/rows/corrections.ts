import * as intake from "@clearbatch/intake";
import { seedHospital, sendSample } from "../../../packages/intake/test/support/hospital.ts";
import { expect, sampleFor } from "../../support/fixtures.ts";
import { type Caller, form, once, type Row, readers, senders, staff } from "../row.ts";
import type { World } from "../world.ts";

type Sample = Parameters<typeof sampleFor>[1];

/** A batch of the world's submitter in another collection, once the worker has laid it out. */
function batchOf(spec: string, options: Sample = {}, edit = (text: string) => text) {
  return once(async ({ platform, owner, organisationId }) => {
    const model = await seedHospital(platform, spec);
    await platform.db.submitter.updateMany({
      where: { organisationId: model.organisationId },
      data: { organisationId },
    });
    const sender = { ...owner, spec, code: model.code };
    const sample = sampleFor(sender, { records: 3, ...options });
    const batchId = await sendSample(platform, sender, {
      ...sample,
      bytes: Buffer.from(edit(sample.bytes.toString())),
    });
    await expect.poll(async () => (await intake.getWorksheet(platform, owner.actor, batchId))?.ready).toBe(true);
    return batchId;
  });
}

const faulty: Sample = { change: (number) => (number === 1 ? { "patient.birthDate": "99999999" } : undefined) };
const onScreen = batchOf("wv-discharge/837i", faulty, (text) => text.replace(/\*0(\*[PT]\*:~)/, "*1$1"));
const oneByOne = batchOf("nm-wc/inpatient", faulty);
const sound = batchOf("ca-inpatient/discharges");
const withForms = batchOf("az-discharge/inpatient");

const receipt = once(async (world) => {
  const [batchId, { actor }] = [await sound(world), world.people.certifier];
  const { token } = await intake.getCertification(world.platform, actor, batchId);
  await intake.certifyBatch(world.platform, actor, { batchId, token, title: "Director", attests: true });
  return `/batches/${batchId}/certify/${(await intake.getCertification(world.platform, actor, batchId)).receipts[0]!.id}`;
});

const formSent = once(async (world) => {
  const batchId = await withForms(world);
  const file = { name: "Contact form", fileName: "scan.pdf", bytes: Buffer.from("%PDF-1.4") };
  await intake.attachForm(world.platform, world.owner.actor, { batchId, ...file });
  return batchId;
});

const page = (end: string, allowed = readers): Row => ({
  page: `/batches/[id]/${end}`,
  url: async (world) => `/batches/${await onScreen(world)}/${end.replace("[number]", "1")}`,
  allowed,
});

const api = (end: string, batch = onScreen, query = ""): Row => ({
  api: `GET /api/v1/batches/{id}/${end}`,
  url: async (world) => `/api/v1/batches/${await batch(world)}/${end}${query}`,
  allowed: readers,
});

const shown = async (world: World) => ({
  batchId: await onScreen(world),
  number: 1,
  revision: 0,
  show: "",
  reveal: true,
});

const onRecord = (name: string, allowed: Caller[], ...rest: unknown[]): Row => ({
  action: `records/actions.ts#${name}`,
  args: async (world) => [await shown(world), ...rest],
  allowed,
});

const onBatch = (action: string, allowed: Caller[], ...rest: unknown[]): Row => ({
  action,
  args: async (world) => [await onScreen(world), ...rest],
  allowed,
});

const certify = "app/batches/[id]/certify/actions.ts#";

export const rows: Row[] = [
  ...["records", "records/[number]", "corrections", "profile", "certify"].map((end) => page(end)),
  page("records/new", senders),
  { page: "/batches/[id]/certify/[receipt]", url: receipt, allowed: readers },
  { page: "/staff/explanations", allowed: staff },

  onRecord("showAction", readers),
  onRecord("saveAction", senders, {}),
  onRecord("deleteAction", senders, ""),
  onRecord("undoHereAction", senders, 1),
  onRecord("previewAction", senders, {}),
  onRecord("fixAllAction", senders, {}),
  onRecord("explainAction", senders, "", ""),
  onBatch("records/actions.ts#addAction", senders, {}),
  onBatch("records/actions.ts#findAction", readers, ...form()),
  onBatch("records/actions.ts#undoAction", senders, ...form({ revision: "1" })),
  { action: "records/actions.ts#ruleAction", args: () => form(), allowed: staff },
  onBatch(`${certify}certifyAction`, ["certifier"], "", ...form()),
  onBatch(`${certify}reopenAction`, ["certifier", ...staff], ...form()),
  onBatch(`${certify}attachAction`, [...senders, "certifier"], "", ...form()),

  ...["original", "corrected", "acknowledgement.999", "acknowledgement.ta1"].map((end) => api(end)),
  ...["rejected", "acknowledgement.txt"].map((end) => api(end, oneByOne)),
  api("form", formSent, "?place=1"),
];
