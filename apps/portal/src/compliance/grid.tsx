import {
  type Actor,
  fileTypesOf,
  type Grid,
  type GridCell,
  getGrid,
  gridFilter,
  type Overview,
  obligationStates,
  stateLabels,
} from "@clearbatch/intake";
import { counted, periodInWords } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { platform } from "../server/platform.ts";
import { InputField, SelectField } from "../ui/field.tsx";
import { Pages } from "../ui/pages.tsx";
import { TextLink } from "../ui/text-link.tsx";
import { latenessOf, StateTag } from "./state.tsx";

function Cell({ cell }: { cell?: GridCell }): ReactNode {
  if (!cell) return <span className="usa-sr-only">Nothing owed</span>;
  const lateness = latenessOf(cell);
  return (
    <Link href={`/obligations/${cell.obligationId}`} prefetch={false}>
      <StateTag state={cell.state} />
      {lateness && <small>{lateness}</small>}
    </Link>
  );
}

function GridTable({ periods, rows }: Grid): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section className="wide-table" aria-label="The grid" tabIndex={0}>
      <table className="compliance-grid">
        <caption className="usa-sr-only">Submitters by file type and period</caption>
        <thead>
          <tr>
            <th scope="col">Submitter and file type</th>
            {periods.map((period) => (
              <th scope="col" key={period.to}>
                {periodInWords(period)}
              </th>
            ))}
          </tr>
        </thead>
        {rows.map(({ submitter, fileTypes }) => (
          <tbody key={submitter.id}>
            <tr className="compliance-grid__submitter">
              <th scope="rowgroup" colSpan={periods.length + 1}>
                <span>
                  <TextLink href={`/submitters/${submitter.id}/compliance`}>{submitter.name}</TextLink>{" "}
                  <small>
                    {fileTypes.length > 0 ? submitter.code : `${submitter.code} owes nothing in these periods`}
                  </small>
                </span>
              </th>
            </tr>
            {fileTypes.map(({ title, cells }) => (
              <tr key={title}>
                <th scope="row">{title}</th>
                {periods.map(({ to }, at) => (
                  <td key={to}>
                    <Cell cell={cells[at]} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </section>
  );
}

interface Props {
  actor: Actor;
  query: Record<string, string>;
  collections: Overview["collections"];
}

export async function ComplianceGrid({ actor, query, collections }: Props): Promise<ReactNode> {
  const asked = gridFilter.safeParse(query).data ?? gridFilter.parse({});
  const collection = (collections.find(({ id }) => id === asked.collection) ?? collections[0])?.id;
  if (!collection) return <p className="empty">No submitter is registered yet.</p>;
  // A file type that was chosen under another collection no longer applies.
  const fileTypes = fileTypesOf(collection);
  const filter = { ...asked, collection, spec: fileTypes.find(({ id }) => id === asked.spec)?.id };
  const grid = await getGrid(platform(), actor, filter);
  const periodsUntil = (until: string): string => `?${new URLSearchParams({ ...query, until, page: "1" })}#grid`;
  return (
    <>
      <form className="filters" action="#grid" key={JSON.stringify(filter)}>
        <SelectField
          name="collection"
          label="Collection"
          options={collections.map(({ id, title }) => [id, title])}
          defaultValue={collection}
        />
        <SelectField
          name="spec"
          label="File type"
          blank="All"
          options={fileTypes.map(({ id, title }) => [id, title])}
          defaultValue={filter.spec}
        />
        <SelectField
          name="state"
          label="Status"
          blank="All"
          options={obligationStates.map((state) => [state, stateLabels[state]])}
          defaultValue={filter.state}
        />
        <InputField name="search" label="Submitter" defaultValue={filter.search} maxLength={200} />
        <button type="submit" className="usa-button usa-button--outline">
          Filter
        </button>
      </form>
      <ul className="actions add-list-reset" aria-label="Counts in these periods">
        <li>{counted(grid.total, "submitter")}</li>
        {obligationStates
          .filter((state) => grid.counts[state])
          .map((state) => (
            <li key={state}>
              <StateTag state={state} /> {grid.counts[state]}
            </li>
          ))}
      </ul>
      {grid.rows.length > 0 ? <GridTable {...grid} /> : <p className="empty">No submitter matches in these periods.</p>}
      <div className="actions">
        {grid.earlier && <TextLink href={periodsUntil(grid.earlier)}>Earlier periods</TextLink>}
        {grid.later && <TextLink href={periodsUntil(grid.later)}>Later periods</TextLink>}
      </div>
      <Pages page={grid.page} pages={grid.pages} query={query} words={["Previous submitters", "More submitters"]} />
    </>
  );
}
