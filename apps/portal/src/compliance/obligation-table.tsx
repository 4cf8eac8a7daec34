import type { ObligationView } from "@clearbatch/intake";
import { counted, dayInWords, daysBetween, periodInWords } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { capitalise } from "../ui/format.ts";
import { type Column, Table } from "../ui/table.tsx";
import { TextLink } from "../ui/text-link.tsx";
import { latenessOf, StateTag } from "./state.tsx";

export function timeLeft(today: string, deadline: string): string {
  const days = daysBetween(today, deadline);
  if (days === 0) return "today";
  return days > 0 ? `in ${counted(days, "day")}` : `${counted(-days, "day")} ago`;
}

export const owedLabel = ({ spec, name }: ObligationView): string =>
  spec.title + (name === "final" ? "" : ` (${name})`);

function Due({ obligation, today }: { obligation: ObligationView; today: string }): ReactNode {
  const { standardDueOn, dueOn, deadline, correctBy, open, share } = obligation;
  return (
    <>
      {dayInWords(deadline)}
      {open && <small>{capitalise(timeLeft(today, deadline))}</small>}
      {share !== undefined && <small>{share}% of the records</small>}
      {dueOn > standardDueOn && <small>Extended from {dayInWords(standardDueOn)}</small>}
      {deadline > dueOn && <small>With time to correct; it was {dayInWords(dueOn)}</small>}
      {correctBy && correctBy > deadline && <small>Correct it by {dayInWords(correctBy)}</small>}
    </>
  );
}

function Status({ obligation }: { obligation: ObligationView }): ReactNode {
  const { state, metOn, batchId, noDataReason } = obligation;
  return (
    <>
      <StateTag state={state} /> {latenessOf(obligation)}
      {metOn && <small>Met on {dayInWords(metOn)}</small>}
      {noDataReason && <small className="as-typed">{noDataReason}</small>}
      {batchId && (
        <small>
          <TextLink href={`/batches/${batchId}`}>See the batch</TextLink>
        </small>
      )}
    </>
  );
}

interface Props {
  obligations: ObligationView[];
  today: string;
  /** Leaves out the period, on a page that is about one. */
  onePeriod?: boolean;
}

export function ObligationTable({ obligations, today, onePeriod }: Props): ReactNode {
  const several = new Set(obligations.map(({ submitter }) => submitter.id)).size > 1;
  const period: Column<ObligationView> = {
    heading: "Period",
    cell: ({ id, period, submitter }) => (
      <>
        <TextLink href={`/obligations/${id}`}>{periodInWords(period)}</TextLink>
        {several && <small>{`${submitter.name} (${submitter.code})`}</small>}
      </>
    ),
  };
  const columns: Column<ObligationView>[] = [
    ...(onePeriod ? [] : [period]),
    { heading: "File type", cell: owedLabel },
    { heading: "Due", cell: (obligation) => <Due obligation={obligation} today={today} /> },
    { heading: "Status", cell: (obligation) => <Status obligation={obligation} /> },
  ];
  return <Table caption="What is owed, and where it stands" columns={columns} rows={obligations} />;
}
