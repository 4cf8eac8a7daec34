import { type CodeSetListing, can, describeCodeSets } from "@clearbatch/intake";
import { counted } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { capitalise } from "../../../ui/format.ts";
import { type Column, Table } from "../../../ui/table.tsx";
import { Tag } from "../../../ui/tag.tsx";
import { removeCodeSetAction } from "./actions.ts";
import { editionInWords } from "./edition-words.ts";
import { LoadForm } from "./load-form.tsx";

export const metadata = { title: "Code sets" };

function Editions({ set, mayLoad }: { set: CodeSetListing; mayLoad: boolean }): ReactNode {
  if (set.editions.length === 0) {
    return (
      <>
        <Tag tone="warning">No list</Tag> <small>Only the shape is checked: {set.shape}.</small>
      </>
    );
  }
  return set.editions.map((edition) => (
    <form key={edition.id} action={removeCodeSetAction.bind(null, edition.id)}>
      {editionInWords(edition)}{" "}
      {mayLoad && !edition.builtIn && (
        <button type="submit" className="usa-button usa-button--unstyled">
          Remove<span className="usa-sr-only"> {edition.id}</span>
        </button>
      )}
      <small className="file-name">{edition.builtIn ? `Built in, from ${edition.source}` : edition.source}</small>
    </form>
  ));
}

export default async function CodeSetsPage(): Promise<ReactNode> {
  const actor = await requireActor();
  const sets = await orNotFound(describeCodeSets(platform(), actor));
  const mayLoad = can(actor, "agency:manage");
  const columns: Column<CodeSetListing>[] = [
    {
      heading: "Code set",
      cell: ({ id, label }) => (
        <>
          {capitalise(label)} <small>{id}</small>
        </>
      ),
    },
    { heading: "Lists", cell: (set) => <Editions set={set} mayLoad={mayLoad} /> },
    {
      heading: "Used by",
      cell: ({ usedBy }) => (usedBy.length > 3 ? counted(usedBy.length, "collection") : usedBy.join(", ") || "None"),
    },
  ];
  const matters = ({ usedBy, editions }: CodeSetListing): boolean =>
    usedBy.length > 0 || editions.some(({ builtIn }) => !builtIn);
  const groups = {
    "National lists": sets.filter((set) => !set.local && matters(set)),
    "Your collections' own lists": sets.filter((set) => set.local && matters(set)),
    "Lists that none of your collections uses": sets.filter((set) => !matters(set)),
  };
  return (
    <>
      <h1>Code sets</h1>
      <p>
        A code is judged by the list in force on its record&apos;s date. With no list for that date, only its shape is
        checked, and the report says so. A change here counts for files that are checked from then on.
      </p>
      {mayLoad && <LoadForm sets={sets.map(({ id, label }) => [id, `${id}: ${label}`])} />}
      {Object.entries(groups).map(
        ([heading, rows]) =>
          rows.length > 0 && (
            <section key={heading}>
              <h2>{heading}</h2>
              <Table caption={heading} columns={columns} rows={rows} rowId={({ id }) => id} />
            </section>
          ),
      )}
    </>
  );
}
