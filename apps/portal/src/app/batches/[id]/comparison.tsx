import { type Actor, type BatchView, type ComparisonView, can, getComparison } from "@clearbatch/intake";
import { counted, grouped } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { platform } from "../../../server/platform.ts";
import { Alert } from "../../../ui/alert.tsx";
import { BarChart } from "../../../ui/bar-chart.tsx";
import { TextAreaField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { formatMoment } from "../../../ui/format.ts";
import { RefreshEvery } from "../../../ui/refresh-every.tsx";
import { explainAction } from "./comparison-actions.ts";

const formats = {
  count: grouped,
  dollars: (value: number): string => `$${grouped(value)}`,
  percent: (value: number): string => `${value}%`,
};

function Charts({ trends }: Pick<ComparisonView, "trends">): ReactNode {
  return trends.map(({ rule, title, message, chart: { unit, ...chart } }) => (
    <div key={rule}>
      <p>{message}</p>
      <BarChart title={title} format={formats[unit]} {...chart} />
    </div>
  ));
}

function Results({ found, waitingFor, leftOut, trends }: ComparisonView): ReactNode {
  const sharp = trends.filter((trend) => trend.sharp);
  const usual = trends.filter((trend) => !trend.sharp);
  return (
    <>
      {found.length + sharp.length === 0 && <p>Nothing disagrees with the files that have come so far.</p>}
      {found.length > 0 && (
        <ul>
          {found.map(({ rule, title, count }) => (
            <li key={rule}>{`${title}: ${counted(count, "finding")} in the edit report.`}</li>
          ))}
        </ul>
      )}
      {leftOut > 0 && <p>{`Left out of the accepted data: ${counted(leftOut, "record")}.`}</p>}
      {sharp.length > 0 && <h3>Sharp changes</h3>}
      <Charts trends={sharp} />
      {usual.length > 0 && (
        <details className="more">
          <summary>{`${counted(usual.length, "trend")} within the limits`}</summary>
          <Charts trends={usual} />
        </details>
      )}
      {waitingFor.length > 0 && <p>{`Some edits will run when more has come: ${waitingFor.join("; ")}.`}</p>}
    </>
  );
}

/** What the submitter's other files and earlier periods say of a batch. */
export async function Comparison({
  batch,
  actor,
  timeZone,
}: {
  batch: BatchView;
  actor: Actor;
  timeZone: string;
}): Promise<ReactNode> {
  const comparison = await getComparison(platform(), actor, batch.id);
  if (!comparison) return null;
  const { state, needsExplaining, explanation } = comparison;
  const mayExplain = needsExplaining && can(actor, "batches:correct", batch.submitter.organisationId);
  return (
    <section>
      <h2>Compared with other files</h2>
      {state === "pending" && (
        <>
          <p>This file is being compared with the submitter's others. The page updates by itself.</p>
          <RefreshEvery seconds={2} />
        </>
      )}
      {state === "stalled" && (
        <Alert tone="warning">
          We could not finish the comparison. The fault is on our side, and agency staff can decide without it.
        </Alert>
      )}
      {state === "done" && <Results {...comparison} />}
      {explanation && (
        <>
          <h3>The submitter's explanation</h3>
          <p className="as-typed">{explanation.text}</p>
          <p>{`Given by ${explanation.by}, ${formatMoment(explanation.at, timeZone)}.`}</p>
        </>
      )}
      {needsExplaining && !explanation && !mayExplain && <p>The submitter has not explained this yet.</p>}
      {mayExplain && (
        <Form action={explainAction.bind(null, batch.id)} submit="Send the explanation" clear>
          <TextAreaField
            name="explanation"
            label={explanation ? "Replace the explanation" : "Why does this period differ?"}
            hint="If the file is wrong, send it again instead. Write nothing about any patient."
          />
        </Form>
      )}
    </section>
  );
}
