"use client";

import { type FormEvent, type ReactNode, startTransition, useActionState, useEffect, useRef } from "react";
import { Alert } from "./alert.tsx";
import { FieldErrors, type FormResult } from "./form-result.ts";

interface Props {
  /** A server action, which usually returns `attempt(...)`. Bind any ids to it first. */
  action(previous: FormResult, form: FormData): Promise<FormResult>;
  /** The button's words. Leave it out to place buttons of your own: the pressed one's name and value are sent. */
  submit?: string;
  /** Empties the fields after a success. */
  clear?: boolean;
  /** Takes the place of the fields after a success, where the form is not to be sent twice. */
  afterwards?: ReactNode;
  className?: string;
  children?: ReactNode;
}

function Outcome({ error, fields = {}, mistakes = [], done, secrets }: FormResult): ReactNode {
  if (done) {
    return (
      <Alert tone="success">
        {done}
        {secrets && <pre className="secrets">{secrets.join("\n")}</pre>}
      </Alert>
    );
  }
  if (mistakes.length > 0) {
    return (
      <Alert tone="error" heading={error}>
        <ul className="error-summary">
          {mistakes.map((mistake) => (
            <li key={mistake}>{mistake}</li>
          ))}
        </ul>
      </Alert>
    );
  }
  if (Object.keys(fields).length === 0) return error && <Alert tone="error">{error}</Alert>;
  return (
    <Alert tone="error" heading="There is a problem">
      <ul className="error-summary">
        {Object.entries(fields).map(([name, message]) => (
          <li key={name}>
            <a href={`#${name}`}>{message}</a>
          </li>
        ))}
      </ul>
    </Alert>
  );
}

/** `fetch` fails with a TypeError. Anything else, a redirect included, is for Next.js to handle. */
function unlessConnectionLost(error: unknown): FormResult {
  if (!(error instanceof TypeError)) throw error;
  return {
    error: "The portal could not be reached. What you typed is still here. Check your connection and try again.",
  };
}

/** A form for a server action. Its outcome takes the focus, fields show their own errors, and what was typed stays. */
export function Form({ action, submit, clear, afterwards, className = "form", children }: Props): ReactNode {
  // A browser that has not run the page's script posts to the action itself.
  const [posted, post] = useActionState(action, {});
  const [result, send, pending] = useActionState(
    (previous: FormResult, data: FormData) => action(previous, data).catch(unlessConnectionLost),
    posted,
  );
  const form = useRef<HTMLFormElement>(null);
  const outcome = useRef<HTMLDivElement>(null);
  useEffect(() => {
    outcome.current?.focus();
    if (clear && result.done) form.current?.reset();
  }, [result, clear]);

  const finished = Boolean(result.done && afterwards);

  // Left to itself, React would empty the fields after every answer.
  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter);
    if (!pending) startTransition(() => send(data));
  }

  return (
    <form ref={form} action={post} onSubmit={onSubmit} className={className} aria-busy={pending} noValidate>
      {(result.error || result.done) && (
        <div ref={outcome} tabIndex={-1} className="take-focus">
          <Outcome {...result} />
        </div>
      )}
      {finished ? afterwards : <FieldErrors value={result.fields}>{children}</FieldErrors>}
      {submit && !finished && (
        <div className="actions">
          <button type="submit" className="usa-button">
            {submit}
          </button>
        </div>
      )}
    </form>
  );
}
