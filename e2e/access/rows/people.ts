import { createToken, listTokens } from "@clearbatch/intake";
import { form, once, type Row, readers, signedIn, staff } from "../row.ts";
import type { World } from "../world.ts";

const own =
  (end: string) =>
  ({ organisationId }: World) =>
    `/organizations/${organisationId}${end}`;
const about =
  (fields?: Record<string, string>) =>
  ({ organisationId }: World) => [organisationId, ...form(fields)];
const managers = ["administrator", "agencyAdministrator"] as const;

const viewersToken = once(async ({ platform, people: { viewer }, organisationId }) => {
  await createToken(platform, viewer.actor, { organisationId, name: "Spare", scopes: ["batches:read"], days: 1 });
  return (await listTokens(platform, viewer.actor)).find(({ name }) => name === "Spare")!.id;
});

export const rows: Row[] = [
  { page: "/account", allowed: signedIn },
  { page: "/account/authenticator", allowed: signedIn },
  { page: "/account/tokens", allowed: signedIn },
  { action: "app/account/actions.ts#renewCodesAction", args: () => form(), allowed: signedIn },
  { action: "app/account/actions.ts#replaceAuthenticatorAction", args: () => form(), allowed: signedIn },
  {
    action: "app/account/actions.ts#createTokenAction",
    args: ({ organisationId }) => form({ organisationId }),
    allowed: ["viewer", "uploader", "certifier", "administrator"],
  },
  {
    action: "app/account/actions.ts#revokeTokenAction",
    args: async (world) => form({ id: await viewersToken(world) }),
    allowed: ["viewer"],
  },

  { page: "/organizations", allowed: signedIn },
  { page: "/organizations/[id]", url: own(""), allowed: readers },
  { page: "/organizations/[id]/keys", url: own("/keys"), allowed: readers },
  { page: "/organizations/[id]/agents", url: own("/agents"), allowed: readers },
  { page: "/organizations/[id]/people", url: own("/people"), allowed: managers },
  {
    page: "/organizations/[id]/people",
    url: ({ agencyId }) => `/organizations/${agencyId}/people`,
    allowed: ["agencyAdministrator"],
  },
  {
    page: "/organizations/[id]/people/[personId]",
    url: (world) => own(`/people/${world.owner.id}`)(world),
    allowed: managers,
  },
  { action: "app/organizations/[id]/people/actions.ts#inviteAction", args: about(), allowed: managers },
  {
    action: "app/organizations/[id]/people/actions.ts#inviteAction",
    args: ({ agencyId }) => [agencyId, ...form()],
    allowed: ["agencyAdministrator"],
  },
  {
    action: "app/organizations/[id]/people/actions.ts#removeAction",
    args: about({ personId: "nobody" }),
    allowed: managers,
  },
  {
    action: "app/organizations/[id]/people/actions.ts#removeAction",
    args: about({ invited: "nobody@test.example" }),
    allowed: managers,
  },
  {
    action: "app/organizations/[id]/people/actions.ts#setRolesAction",
    args: ({ organisationId, owner }) => [organisationId, owner.id, ...form({ roles: "uploader" })],
    allowed: managers,
  },
  { action: "app/organizations/[id]/keys/actions.ts#addKeyAction", args: about(), allowed: ["administrator"] },
  { action: "app/organizations/[id]/keys/actions.ts#revokeKeyAction", args: about(), allowed: ["administrator"] },
  { action: "app/organizations/actions.ts#changeAgentsAction", args: about(), allowed: ["administrator"] },
  {
    action: "app/organizations/actions.ts#changeAgentsAction",
    args: about({ withdraw: "none" }),
    allowed: ["administrator"],
  },
  { action: "app/organizations/actions.ts#addAgentAction", args: () => form(), allowed: staff },

  { page: "/staff/agency", allowed: staff },
  { action: "app/staff/agency/actions.ts#rotateKeyAction", args: () => form(), allowed: ["agencyAdministrator"] },
  { page: "/staff/audit", allowed: staff },
  { api: "GET /api/v1/audit.csv", url: () => "/api/v1/audit.csv?action=agency.", allowed: staff },
];
