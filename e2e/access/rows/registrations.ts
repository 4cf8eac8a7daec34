import * as intake from "@clearbatch/intake";
import { everyone, form, once, type Row, staff } from "../row.ts";
import type { World } from "../world.ts";

const draft = once(({ platform, people, organisationId }) =>
  intake.extendRegistration(platform, people.administrator.actor, { organisationId, collectionId: "ar-apcd" }),
);

/** A renewal that has been sent, with a document. */
const sent = once(async ({ platform, people: { administrator }, submitterId }) => {
  const { actor } = administrator;
  const id = await intake.renewRegistration(platform, actor, submitterId);
  await intake.attachDocument(platform, actor, id, {
    purpose: "Another document",
    fileName: "a.txt",
    bytes: Buffer.from("a"),
  });
  const { entries, documents } = await intake.getRegistration(platform, actor, id);
  await intake.submitRegistration(platform, actor, id, {
    ...entries,
    "answer-entityType": ["Insurer"],
    "answer-coveredLives": ["5000"],
  });
  return { id, documentId: documents[0]!.id };
});

const ofSubmitter = ({ submitterId }: World) => [submitterId, ...form()];

export const rows: Row[] = [
  { page: "/register", allowed: everyone },
  { action: "app/register/actions.ts#startAction", args: () => form(), allowed: everyone },
  { page: "/register/[key]", url: () => "/register/cba_unknown", allowed: [] },
  { page: "/register/[key]", url: async (world) => `/register/${await draft(world)}`, allowed: ["administrator"] },
  {
    page: "/register/[key]",
    url: async (world) => `/register/${(await sent(world)).id}`,
    allowed: ["administrator", ...staff],
  },
  {
    action: "app/register/actions.ts#saveAction",
    args: async (world) => [await draft(world), ...form()],
    allowed: ["administrator"],
  },
  {
    action: "app/register/actions.ts#saveAction",
    args: async (world) => [(await sent(world)).id, ...form()],
    allowed: ["administrator"],
  },
  {
    page: "/register/[key]/documents/[id]",
    url: (world) => sent(world).then(({ id, documentId }) => `/register/${id}/documents/${documentId}`),
    allowed: ["administrator", ...staff],
  },
  { page: "/staff/registrations", allowed: staff },
  {
    page: "/staff/registrations/[id]",
    url: async (world) => `/staff/registrations/${(await sent(world)).id}`,
    allowed: staff,
  },
  {
    action: "app/staff/registrations/[id]/actions.ts#decideAction",
    args: async (world) => [(await sent(world)).id, ...form()],
    allowed: staff,
  },

  {
    page: "/organizations/[id]/contacts/[submitterId]",
    url: ({ organisationId, submitterId }) => `/organizations/${organisationId}/contacts/${submitterId}`,
    allowed: ["administrator"],
  },
  { action: "app/organizations/actions.ts#setContactsAction", args: ofSubmitter, allowed: ["administrator"] },
  { action: "app/organizations/actions.ts#renewAction", args: ofSubmitter, allowed: ["administrator"] },
  {
    action: "app/organizations/actions.ts#extendAction",
    args: ({ organisationId }) => [organisationId, ...form()],
    allowed: ["administrator"],
  },
  { action: "app/organizations/actions.ts#openProductionAction", args: ofSubmitter, allowed: staff },
];
