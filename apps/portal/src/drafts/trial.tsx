"use client";

import type { Spec } from "@clearbatch/validation";
import { type ComponentProps, type ReactNode, useEffect, useState } from "react";
import { inWorker } from "../check/in-worker.ts";
import { LocalReport } from "../check/local-report.tsx";
import { tablesFor } from "../check/reference.ts";
import { Alert } from "../ui/alert.tsx";
import { DropZone } from "../ui/drop-zone.tsx";
import { TakeFocus } from "../ui/take-focus.tsx";

type Outcome = ComponentProps<typeof LocalReport> | { error: string };

async function tryFile(file: File, spec: Spec, today: string, signal: AbortSignal): Promise<Outcome> {
  const { declared, guessed } = await inWorker("describe", { file, specs: [spec], today }, { signal });
  const options = { today, period: declared.period ?? guessed, fileName: file.name };
  const job = { file, spec, options, tables: await tablesFor(spec) };
  return { job, report: await inWorker("check", job, { signal }) };
}

/** Checks a file against a draft's spec in the browser, so that the portal never holds it. */
export function Trial({ spec, today }: { spec: Spec; today: string }): ReactNode {
  const [file, setFile] = useState<File>();
  const [outcome, setOutcome] = useState<Outcome>();

  useEffect(() => {
    if (!file) return;
    const leaving = new AbortController();
    setOutcome(undefined);
    tryFile(file, spec, today, leaving.signal)
      .catch((error: Error) => ({ error: error.message }))
      .then((next) => leaving.signal.aborted || setOutcome(next));
    return () => leaving.abort();
  }, [file, spec, today]);

  return (
    <>
      <DropZone
        hint="A data file as a submitter would write it, not zipped or encrypted."
        compact={Boolean(file)}
        onFiles={([first]) => setFile(first)}
      />
      <p aria-live="polite">{file && !outcome && `Checking ${file.name}…`}</p>
      {outcome && (
        <TakeFocus>
          <h2 className="file-name">{file?.name}</h2>
          {"error" in outcome ? <Alert tone="error">{outcome.error}</Alert> : <LocalReport {...outcome} />}
        </TakeFocus>
      )}
    </>
  );
}
