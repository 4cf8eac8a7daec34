import { collectionFromTable, systemActor } from "@clearbatch/intake";
import { everyone, form, once, type Row } from "../row.ts";

const allowed = ["agencyAdministrator"] as const;

// Never published, since every test shares this portal's collections.
const drafted = once(async ({ platform }) => {
  const names = { id: `access-${crypto.randomUUID().slice(0, 8)}`, title: "Invented collection", kind: "payer" };
  const layout = { fileTitle: "Visits", format: "comma", headings: false, table: Buffer.from("Name\nAccount") };
  return (await collectionFromTable(platform, systemActor, { ...names, ...layout })).id;
});

const pages = ["", "/thresholds", "/pass-rule", "/due-dates", "/yaml", "/layout-table", "/try", "/publish"];

const seen = { id: "x12", revision: "out of date" };

const draftActions = {
  discardDraftAction: [seen],
  thresholdsAction: [seen, "837p.yaml"],
  passRuleAction: [seen, "837p.yaml"],
  dueDatesAction: [seen],
  saveYamlAction: [seen, "837p.yaml"],
  uploadYamlAction: [seen],
  layoutTableAction: [seen],
  replayAction: [seen],
  publishAction: [seen],
  startDraftAction: ["x12"],
};

export const rows: Row[] = [
  { page: "/logo", allowed: everyone },
  { page: "/guides/[collection]/[fileType]/changes", url: () => "/guides/x12/837p/changes", allowed: everyone },
  { page: "/staff/agency/details", allowed },
  { action: "app/staff/agency/details/actions.ts#saveDetailsAction", args: () => form(), allowed },
  { page: "/staff/collections/new", allowed },
  { action: "app/staff/collections/new/actions.ts#fromTableAction", args: () => form(), allowed },
  { action: "app/staff/collections/new/actions.ts#copyAction", args: () => form(), allowed },
  ...pages.map(
    (page): Row => ({
      page: `/staff/collections/[id]${page}`,
      url: async (world) => `/staff/collections/${await drafted(world)}${page}`,
      allowed,
    }),
  ),
  ...Object.entries(draftActions).map(
    ([name, args]): Row => ({
      action: `app/staff/collections/[id]/actions.ts#${name}`,
      args: () => [...args, ...form()],
      allowed,
    }),
  ),
];
