"use client";

import type { LoadedCodeSets } from "@clearbatch/client";
import { useRouter } from "next/navigation";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { Alert } from "../../../ui/alert.tsx";
import { InputField, SelectField } from "../../../ui/field.tsx";
import { TakeFocus } from "../../../ui/take-focus.tsx";
import { editionInWords } from "./edition-words.ts";

type Outcome = LoadedCodeSets | { detail: string };

const labels = { set: "Code set", from: "First day", to: "Last day", version: "Version" };

/** The importer names the command line's options. */
const inFormsWords = (text: string): string =>
  text.replace(/--(set|from|to|version)\b/g, (_, key: keyof typeof labels) => `“${labels[key]}”`);

// Through the API, because a server action would buffer the file under a limit of its own.
async function load(form: FormData): Promise<Outcome> {
  const { file, ...options } = Object.fromEntries(form) as unknown as { file: File };
  const given = Object.entries<string>({ ...options, filename: file.name }).filter(([, value]) => value);
  try {
    const response = await fetch(`/api/v1/code-sets?${new URLSearchParams(given)}`, { method: "POST", body: file });
    if (response.status === 413) return { detail: "The server in front of the portal refuses so large a file." };
    return await response.json();
  } catch {
    return { detail: "The portal did not answer. Reload the page to see whether the list was loaded." };
  }
}

function Result({ outcome }: { outcome: Outcome }): ReactNode {
  if ("detail" in outcome) return <Alert tone="error">{inFormsWords(outcome.detail)}</Alert>;
  return (
    <Alert tone="success">
      {outcome.editions.map((edition) => (
        <p key={edition.id}>
          <strong>Loaded {edition.set}</strong> {editionInWords(edition)}.
        </p>
      ))}
      {outcome.notes.map((note) => (
        <p key={note}>{inFormsWords(note)}</p>
      ))}
    </Alert>
  );
}

export function LoadForm({ sets }: { sets: [id: string, label: string][] }): ReactNode {
  const router = useRouter();
  const [outcome, setOutcome] = useState<Outcome | "loading">();

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    setOutcome("loading");
    const result = await load(new FormData(form));
    setOutcome(result);
    if ("detail" in result) return;
    form.reset();
    router.refresh();
  }

  return (
    <form className="panel" onSubmit={submit}>
      <h2>Load a list</h2>
      {outcome && outcome !== "loading" && (
        <TakeFocus>
          <Result outcome={outcome} />
        </TakeFocus>
      )}
      <p>
        Load the file or zip from CMS, NCHS or NUCC as you downloaded it: its set and dates are recognized. For any
        other list, load a CSV with the column <code>code</code> (and <code>from</code> and <code>to</code> if codes
        have dates), and choose its set.
      </p>
      <InputField name="file" label="File" type="file" required />
      <div className="filters">
        <SelectField name="set" label={labels.set} blank="Recognize it from the file" options={sets} />
        <InputField name="from" label={`${labels.from} (optional)`} type="date" max="9999-12-31" />
        <InputField name="to" label={`${labels.to} (optional)`} type="date" max="9999-12-31" />
        <InputField name="version" label={`${labels.version} (optional)`} />
      </div>
      <button type="submit" className="usa-button" disabled={outcome === "loading"}>
        Load this list
      </button>
      <span role="status">{outcome === "loading" && "Loading. A large file can take a minute."}</span>
    </form>
  );
}
