import { type Actor, getWorkspace, type Seen, type StoredDraft, type Workspace } from "@clearbatch/intake";
import type { DraftSpec, SoundDraft } from "@clearbatch/specs/drafts";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { platform } from "../server/platform.ts";
import { orNotFound, requireActor } from "../server/session.ts";
import { Breadcrumbs } from "../ui/breadcrumbs.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { Mistakes } from "./mistakes.tsx";

export interface WorkspaceProps {
  params: Promise<{ id: string }>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export interface DraftVisit extends Workspace {
  actor: Actor;
  draft: StoredDraft;
  seen: Seen;
  /** The file that the address names. */
  file: string;
}

const tabs = {
  Overview: "",
  Thresholds: "/thresholds",
  "Pass rule": "/pass-rule",
  "Due dates": "/due-dates",
  YAML: "/yaml",
  "Layout table": "/layout-table",
  "Try a file": "/try",
  Publish: "/publish",
};

export const workspacePath = (id: string, tab: keyof typeof tabs = "Overview"): string =>
  `/staff/collections/${id}${tabs[tab]}`;

export async function visitWorkspace({ params }: WorkspaceProps): Promise<Workspace & { actor: Actor }> {
  const actor = await requireActor();
  return { actor, ...(await orNotFound(getWorkspace(platform(), actor, (await params).id))) };
}

/** The first line of each of a draft's pages. */
export async function visitDraft(props: WorkspaceProps): Promise<DraftVisit> {
  const { draft, ...visit } = await visitWorkspace(props);
  if (!draft) redirect(workspacePath(visit.id));
  const { file = "" } = await props.searchParams;
  return { ...visit, draft, seen: { id: draft.id, revision: draft.revision }, file: String(file) };
}

export function WorkspaceHeading({ of, tab }: { of: Workspace; tab: keyof typeof tabs }): ReactNode {
  const places = Object.entries(tabs).map(([label, path]) => ({ label, href: workspacePath(of.id) + path }));
  return (
    <>
      <Breadcrumbs trail={[{ href: "/staff/collections", label: "Collections" }]} current={of.title} />
      <h1>{of.title}</h1>
      {of.draft && (
        <>
          <p className="subtitle">You are working on a draft. Submitters see nothing of it until you publish it.</p>
          <Tabs label="The draft" places={places} current={tab} />
        </>
      )}
    </>
  );
}

/** A page that needs a draft without mistakes. `chosen` is the spec that the address names, or else the first. */
export function SoundDraftPage({
  visit,
  tab,
  children,
}: {
  visit: DraftVisit;
  tab: keyof typeof tabs;
  children(sound: SoundDraft, chosen: DraftSpec): ReactNode;
}): ReactNode {
  const { sound } = visit.draft.checked;
  const specs = sound?.specs ?? [];
  const chosen = specs.find(({ file }) => file === visit.file) ?? specs.find(({ changed }) => changed) ?? specs[0];
  return (
    <>
      <WorkspaceHeading of={visit} tab={tab} />
      {sound && chosen ? children(sound, chosen) : <Mistakes draft={visit.draft} />}
    </>
  );
}
