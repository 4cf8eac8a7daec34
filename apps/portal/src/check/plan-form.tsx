import { type ReactNode, type SubmitEvent, useId, useState } from "react";
import { InputField, SelectField } from "../ui/field.tsx";
import { PeriodFields } from "../ui/period-fields.tsx";
import { type Details, type Offer, submittersFor } from "./plan.ts";

interface Props {
  offer: Offer;
  known: Details;
  onCheck(details: Details): void;
}

export function PlanForm({ offer, known, onCheck }: Props): ReactNode {
  const id = useId();
  const [spec, setSpec] = useState(known.spec ?? "");
  const submitters = submittersFor(offer, spec);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const { from, to, name, submitter } = Object.fromEntries(new FormData(event.currentTarget)) as Record<
      string,
      string
    >;
    onCheck({ spec, submitter, test: known.test, name: name?.trim(), period: from && to ? { from, to } : undefined });
  }

  return (
    <form onSubmit={submit}>
      <SelectField
        id={`${id}spec`}
        name="spec"
        label="What type of file is it?"
        blank="Choose"
        options={Object.entries(offer.specs)}
        value={spec}
        onChange={({ target }) => setSpec(target.value)}
        required
      />
      {submitters.length > 1 && (
        <SelectField
          id={`${id}submitter`}
          name="submitter"
          label="Whose file is it?"
          blank="Choose"
          options={submitters.map((each) => [each.id, `${each.name} (${each.code})`])}
          defaultValue={known.submitter}
          required
        />
      )}
      <PeriodFields period={known.period} />
      {offer.submitters && (
        <InputField
          id={`${id}name`}
          name="name"
          label="Name to send it under (optional)"
          hint="If you leave this empty, it is named as the guide asks."
          defaultValue={known.name}
        />
      )}
      <div className="actions">
        <button type="submit" className="usa-button">
          Check this file
        </button>
      </div>
    </form>
  );
}
