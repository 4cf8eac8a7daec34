"use client";

import type { FindingView, FormField, RecordView } from "@clearbatch/intake";
import { counted } from "@clearbatch/validation";
import Link from "next/link";
import { type FormEvent, type ReactNode, useState } from "react";
import { Alert } from "../ui/alert.tsx";
import * as actions from "./actions.ts";
import { Explain } from "./explain.tsx";
import { Preview } from "./fix-preview.tsx";
import { ProgressLine } from "./progress-line.tsx";
import { RecordField } from "./record-field.tsx";
import { RecordHistory } from "./record-history.tsx";
import { changesOf, ReasonField, useReason } from "./typing.tsx";
import { useRecord } from "./use-record.ts";

function Plain({ onClick, children }: { onClick(): void; children: ReactNode }): ReactNode {
  return (
    <button type="button" className="usa-button usa-button--unstyled" onClick={onClick}>
      {children}
    </button>
  );
}

function standingOf({ deleted, findings }: RecordView): string {
  if (deleted) return "This record is left out of the corrected file.";
  const errors = findings.filter(({ severity, settled }) => severity === "error" && !settled).length;
  return errors > 0 ? `This record has ${counted(errors, "error")} left.` : "This record has no errors.";
}

/** One record as a form, with its flagged fields first. */
export function RecordEditor({
  first,
  show,
  timeZone,
}: {
  first: RecordView;
  show: string;
  timeZone: string;
}): ReactNode {
  const { record, result, setResult, typed, setTyped, pending, act, hrefOf, root } = useRecord(first, show);
  const [reason, setReason] = useReason();
  const [fix, setFix] = useState({ row: 0, field: "", value: "" });
  const { worksheet, rows, findings, deleted, next, previous } = record;
  const readOnly = !worksheet.mayCorrect || deleted;
  const on = (row: number, { id }: FormField): FindingView[] =>
    findings.filter((one) => one.row === row && one.field === id);
  const flagged = rows.flatMap(({ fields }, row) =>
    fields.filter((field) => on(row, field).length > 0).map((field) => ({ row, field })),
  );

  function save(rowChange: { addRow?: string; removeRow?: number } = {}): void {
    act((shown) => actions.saveAction(shown, { reason, fields: changesOf(typed), ...rowChange }));
  }
  const latest = record.history.find(({ undone, kind }) => worksheet.mayCorrect && !undone && kind !== "undo");
  const undo = (revision: number): Promise<void> => act((shown) => actions.undoHereAction(shown, revision));
  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    if (!readOnly) save();
  }
  function preview(row: number, { id: field }: FormField): void {
    const value = typed[`${row}.${field}`];
    if (value === undefined)
      setResult({
        error: "Type the right value first.",
        fields: { [`${row}.${field}`]: "Type the right value first." },
      });
    else {
      setFix({ row, field, value });
      act((shown) => actions.previewAction(shown, { row, field, value }));
    }
  }
  async function applyToAll(shown: actions.Shown): Promise<actions.RecordResult> {
    const answer = await actions.fixAllAction(shown, { ...fix, reason, token: result?.preview?.token ?? "" });
    return answer.fields?.reason ? { ...answer, preview: result?.preview } : answer;
  }
  const explain = (finding: FindingView): ReactNode => (
    <Explain
      key={finding.rule + finding.message}
      finding={finding}
      worksheet={worksheet}
      onExplain={(text) => act((shown) => actions.explainAction(shown, finding.rule, text))}
    />
  );
  function fieldOf(row: number, field: FormField, label: string): ReactNode {
    const name = `${row}.${field.id}`;
    const own = on(row, field);
    return (
      <RecordField
        key={name}
        {...{ name, label, field, readOnly }}
        findings={own}
        typed={typed[name]}
        refusal={result?.fields?.[name]}
        onType={(value) => setTyped({ ...typed, [name]: value })}
      >
        {!readOnly && field.editable && own.some(({ records, settled }) => records > 1 && !settled) && (
          <Plain onClick={() => preview(row, field)}>Use this fix wherever the same value is flagged</Plain>
        )}
        {own.map(explain)}
      </RecordField>
    );
  }

  return (
    <div ref={root}>
      <ProgressLine worksheet={{ ...worksheet, waiting: false }} />
      <div className="actions">
        {next && (
          <Link
            href={hrefOf(next)}
            className="usa-button usa-button--outline"
            prefetch={false}
            aria-keyshortcuts="Alt+N"
            data-next
          >
            Next (Alt+N)
          </Link>
        )}
        {previous && (
          <Link href={hrefOf(previous)} prefetch={false} aria-keyshortcuts="Alt+P">
            Previous (Alt+P)
          </Link>
        )}
        {!next && (
          <Link
            href={`/batches/${worksheet.batchId}/records`}
            className="usa-button usa-button--outline"
            prefetch={false}
            data-next
          >
            Back to the records
          </Link>
        )}
        {latest && (
          <Plain onClick={() => undo(latest.revision)}>
            {latest.size > 1 ? `Undo on ${counted(latest.size, "record")}` : "Undo"}
          </Plain>
        )}
        <Plain onClick={() => act((shown) => actions.showAction({ ...shown, reveal: !record.revealed }))}>
          {record.revealed ? "Hide identifiers" : "Show identifiers (this is logged)"}
        </Plain>
      </div>
      <div tabIndex={-1} className="take-focus" role="status" data-outcome>
        {result?.error && <Alert tone="error">{result.error}</Alert>}
        {result?.done && (
          <Alert tone="success">
            {result.done} {standingOf(record)}
          </Alert>
        )}
        {!result?.done && deleted && <Alert tone="warning">{standingOf(record)}</Alert>}
        {result?.preview && (
          <Preview
            preview={result.preview}
            value={fix.value}
            worksheet={worksheet}
            onApply={() => act(applyToAll)}
            onCancel={() => setResult({})}
          />
        )}
      </div>
      {worksheet.locked && <Alert tone="info">This batch is locked, so its records cannot be changed.</Alert>}
      {!worksheet.locked && !worksheet.correctable && (
        <Alert tone="info">
          This file is not corrected on screen. Make any changes in your own system, and send it again.
        </Alert>
      )}

      <form onSubmit={onSubmit} aria-busy={pending} className="record-form">
        {findings.length > 0 && <h2>Flagged</h2>}
        {findings
          .filter(({ field }) => !field)
          .map((finding) => (
            <Alert key={finding.rule + finding.message} tone={finding.settled ? "info" : finding.severity}>
              {finding.message} {explain(finding)}
            </Alert>
          ))}
        {flagged.map(({ row, field }) =>
          fieldOf(row, field, row > 0 ? `${rows[row]?.name}: ${field.name}` : field.name),
        )}
        {!readOnly && (
          <div className="record-form__save">
            <ReasonField reason={reason} onType={setReason} refusal={result?.fields?.reason} />
            <div className="actions">
              <button type="submit" className="usa-button">
                Save and check (Enter)
              </button>
              <Plain onClick={() => act((shown) => actions.deleteAction(shown, reason))}>
                Delete this {worksheet.noun[0]}
              </Plain>
            </div>
          </div>
        )}
        <h2>{findings.length > 0 ? "The rest of the record" : "The record"}</h2>
        {rows.map(({ name, fields, removable }, row) => {
          const rest = fields.filter((field) => on(row, field).length === 0);
          const isLong = rest.length > 24;
          const isShown = ({ value, masked }: FormField): boolean => !isLong || value !== "" || masked;
          const grid = (some: FormField[]): ReactNode => (
            <div className="record-grid">{some.map((field) => fieldOf(row, field, field.name))}</div>
          );
          return (
            <fieldset key={name} className="record-row">
              <legend>{name}</legend>
              {fields.length === 0 && (
                <p>This row could not be cut into fields. Delete the record and key it in, or send the file again.</p>
              )}
              {grid(rest.filter(isShown))}
              {!readOnly && !rest.every(isShown) && (
                <details className="more">
                  <summary>Empty fields</summary>
                  {grid(rest.filter((field) => !isShown(field)))}
                </details>
              )}
              {removable && !readOnly && <Plain onClick={() => save({ removeRow: row })}>Remove: {name}</Plain>}
            </fieldset>
          );
        })}
        {!readOnly && (
          <div className="actions">
            <button type="submit" className="usa-button usa-button--outline">
              Save changes
            </button>
            {record.addable.map(({ key, name }) => (
              <Plain key={key} onClick={() => save({ addRow: key })}>
                Add: {name}
              </Plain>
            ))}
          </div>
        )}
      </form>
      <RecordHistory record={record} timeZone={timeZone} />
    </div>
  );
}
