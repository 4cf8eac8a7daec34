import type { PeriodDetails } from "@clearbatch/intake";
import { dayInWords } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { owedLabel } from "../../../compliance/obligation-table.tsx";
import { ChoiceField, InputField, TextAreaField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { exemptionAction, extensionAction, noDataAction } from "./actions.ts";

export const reliefs = {
  extension: "Ask for more time",
  exemption: "Ask for an exemption",
  "no-data": "Declare that there is no data",
};

export type Relief = keyof typeof reliefs;

/** The obligations for which each kind of relief makes sense. */
export function eligibleFor(
  relief: Relief,
  { obligations, period, today, locked }: PeriodDetails,
): PeriodDetails["obligations"] {
  const open = obligations.filter((obligation) => obligation.open);
  if (relief !== "no-data") return open;
  return period.to < today && !locked ? open.filter(({ state, batchId }) => state === "failed" || !batchId) : [];
}

function limits({ maxDays, askDaysBefore }: { maxDays?: number; askDaysBefore?: number } = {}): string {
  return [
    maxDays && `The limit is ${maxDays} days.`,
    askDaysBefore && `The guide wants it asked ${askDaysBefore} days before the due date.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function ReliefForm({ relief, details }: { relief: Relief; details: PeriodDetails }): ReactNode {
  const eligible = eligibleFor(relief, details);
  const { workflow } = details.collection;
  const fileTypes = (
    <ChoiceField
      type="checkbox"
      name="obligationIds"
      label="For which file types?"
      options={eligible.map((each) => [each.id, owedLabel(each), `Due on ${dayInWords(each.dueOn)}`])}
      chosen={relief === "extension" || eligible.length === 1 ? eligible.map(({ id }) => id) : []}
    />
  );
  const reason = (label: string): ReactNode => (
    <TextAreaField name="reason" label={label} hint="Write nothing about any patient." />
  );
  if (relief === "no-data") {
    return (
      <Form action={noDataAction} submit="Declare no data">
        <p>This meets the obligation in place of a file. If data turns up later, send it as usual.</p>
        {fileTypes}
        {reason("Why is there no data?")}
      </Form>
    );
  }
  return relief === "extension" ? (
    <Form action={extensionAction} submit="Send the request">
      <p>The present due date stands until the agency approves.</p>
      {fileTypes}
      <InputField name="dueOn" label="New due date" hint={limits(workflow.extension)} type="date" />
      {reason("Why do you need more time?")}
    </Form>
  ) : (
    <Form action={exemptionAction} submit="Send the request">
      <p>An exemption releases you from this period, and from later ones that end by its last day.</p>
      {fileTypes}
      <InputField
        name="to"
        label="Last day"
        hint={limits(workflow.exemption)}
        type="date"
        defaultValue={details.period.to}
      />
      {reason("Why should you not have to report?")}
    </Form>
  );
}
