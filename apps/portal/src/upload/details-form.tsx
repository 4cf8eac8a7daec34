import type { Problem } from "@clearbatch/client";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { InputField, SelectField } from "../ui/field.tsx";
import { TakeFocus } from "../ui/take-focus.tsx";
import type { Answers } from "./use-upload.ts";

/** Names for people, by id. */
export interface Choices {
  specs: Record<string, string>;
  submitters: Record<string, string>;
}

interface Props {
  fileName: string;
  problem: Problem;
  choices: Choices;
  onSend(answers: Answers): void;
  onCancel(): void;
}

const named = (names: Record<string, string>, ids: string[] = []): [string, string][] =>
  ids.map((id) => [id, names[id] ?? id]);

function answersIn(form: FormData): Answers {
  const { from, to, ...chosen } = Object.fromEntries(form) as Record<string, string>;
  return from ? { ...chosen, period: `${from}..${to}` } : chosen;
}

/** Asks for what a file's name does not tell, and nothing else. */
export function DetailsForm({ fileName, problem, choices, onSend, onCancel }: Props): ReactNode {
  const [from, setFrom] = useState("");
  const { needs = [], specs, submitters } = problem;

  // Not a form action, since React would hold back the progress bar until the upload had ended.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    onSend(answersIn(new FormData(event.currentTarget)));
  }

  return (
    <TakeFocus>
      <form className="panel" onSubmit={submit}>
        <h2>Tell us about this file</h2>
        <p className="file-name">{fileName}</p>
        {needs.includes("submitter") && (
          <SelectField
            name="submitter"
            label="Whose file is it?"
            blank="Choose"
            options={named(choices.submitters, submitters)}
            required
          />
        )}
        {needs.includes("spec") && (
          <SelectField
            name="spec"
            label="What type of file is it?"
            blank="Choose"
            options={named(choices.specs, specs)}
            required
          />
        )}
        {needs.includes("period") && (
          <div className="filters">
            <InputField
              name="from"
              label="First day of the period"
              type="date"
              max="9999-12-31"
              required
              onChange={({ target }) => setFrom(target.value)}
            />
            <InputField name="to" label="Last day of the period" type="date" min={from} max="9999-12-31" required />
          </div>
        )}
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
