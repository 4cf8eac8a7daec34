import type { Problem } from "@clearbatch/client";
import { type ReactNode, type SubmitEvent, useId } from "react";
import type { Offer } from "../check/plan.ts";
import { SelectField } from "../ui/field.tsx";
import { PeriodFields } from "../ui/period-fields.tsx";
import { TakeFocus } from "../ui/take-focus.tsx";
import type { Answers } from "./use-upload.ts";

interface Props {
  problem: Problem;
  offer: Offer;
  onSend(answers: Answers): void;
  onCancel(): void;
}

function answersIn(form: FormData): Answers {
  const { from, to, ...chosen } = Object.fromEntries(form) as Record<string, string>;
  return from ? { ...chosen, period: `${from}..${to}` } : chosen;
}

/** Asks for what a package's name does not tell, and nothing else. */
export function DetailsForm({ problem, offer, onSend, onCancel }: Props): ReactNode {
  const id = useId();
  const { needs = [], specs = [] } = problem;
  const submitters = offer.submitters?.filter((each) => problem.submitters?.includes(each.id)) ?? [];

  // Not a form action, since React would hold back the progress bar until the upload had ended.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    onSend(answersIn(new FormData(event.currentTarget)));
  }

  return (
    <TakeFocus>
      <form onSubmit={submit}>
        <p>Tell us about this file.</p>
        {needs.includes("submitter") && (
          <SelectField
            id={`${id}submitter`}
            name="submitter"
            label="Whose file is it?"
            blank="Choose"
            options={submitters.map((each) => [each.id, `${each.name} (${each.code} in ${each.collectionId})`])}
            required
          />
        )}
        {needs.includes("spec") && (
          <SelectField
            id={`${id}spec`}
            name="spec"
            label="What type of file is it?"
            blank="Choose"
            options={specs.map((spec) => [spec, offer.specs[spec] ?? spec])}
            required
          />
        )}
        {needs.includes("period") && <PeriodFields required />}
        <div className="actions">
          <button type="submit" className="usa-button">
            Send this file
          </button>
          <button type="button" className="usa-button usa-button--outline" onClick={onCancel}>
            Choose another
          </button>
        </div>
      </form>
    </TakeFocus>
  );
}
