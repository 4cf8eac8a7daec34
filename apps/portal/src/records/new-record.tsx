"use client";

import type { FormRow } from "@clearbatch/intake";
import { type FormEvent, type ReactNode, startTransition, useActionState, useState } from "react";
import { Alert } from "../ui/alert.tsx";
import type { FormResult } from "../ui/form-result.ts";
import { TakeFocus } from "../ui/take-focus.tsx";
import { addAction } from "./actions.ts";
import { RecordField } from "./record-field.tsx";
import { changesOf, ReasonField, type Typed, useReason } from "./typing.tsx";

export function NewRecord({ batchId, rows }: { batchId: string; rows: FormRow[] }): ReactNode {
  const [typed, setTyped] = useState<Typed>({});
  const [reason, setReason] = useReason();
  const [result, send, pending] = useActionState(
    (): Promise<FormResult> => addAction(batchId, { reason, fields: changesOf(typed) }),
    {},
  );
  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    if (!pending) startTransition(send);
  }
  return (
    <form onSubmit={onSubmit} aria-busy={pending} className="record-form">
      {result.error && !pending && (
        <TakeFocus>
          <Alert tone="error">{Object.values(result.fields ?? {}).join(" ") || result.error}</Alert>
        </TakeFocus>
      )}
      <ReasonField reason={reason} onType={setReason} refusal={result.fields?.reason} />
      {rows.map(({ name: legend, fields }, row) => (
        <fieldset key={legend} className="record-row">
          <legend>{legend}</legend>
          <div className="record-grid">
            {fields.map((field) => {
              const name = `${row}.${field.id}`;
              const onType = (value: string): void => setTyped({ ...typed, [name]: value });
              return (
                <RecordField
                  key={name}
                  {...{ name, field, onType }}
                  label={field.name}
                  typed={typed[name]}
                  refusal={result.fields?.[name]}
                  readOnly={false}
                />
              );
            })}
          </div>
        </fieldset>
      ))}
      <div className="actions">
        <button type="submit" className="usa-button">
          Add and check
        </button>
      </div>
    </form>
  );
}
