import { verdictWord } from "@clearbatch/reports/wording";
import { periodInWords } from "@clearbatch/validation";
import { type ReactNode, useState } from "react";
import { Alert } from "../ui/alert.tsx";
import { ByteProgress } from "../ui/byte-progress.tsx";
import { Facts } from "../ui/facts.tsx";
import { LinkButton } from "../ui/link-button.tsx";
import { Tag } from "../ui/tag.tsx";
import { TakeFocus } from "../ui/take-focus.tsx";
import { LocalReport } from "./local-report.tsx";
import type { Details, Offer, Plan } from "./plan.ts";
import { PlanForm } from "./plan-form.tsx";
import { type Checked, useCheck } from "./use-check.ts";

export interface FileProps {
  file: File;
  test: boolean;
  /** Whether it is the only file on the page. */
  alone: boolean;
  /** A page shows one report at a time, since a report's anchors are the page's. */
  showsReport: boolean;
  onShowReport(): void;
  onRemove(): void;
}

interface Props extends FileProps {
  offer: Offer;
  /** What can be done with the file once it is checked. It is told how to say that sending has begun. */
  next?(checked: Checked, onBusy: (busy: boolean) => void): ReactNode;
}

const words = {
  waiting: "Waiting for its turn.",
  recognising: "Working out what type of file this is…",
  checking: "Checking it on your computer. Nothing is being sent.",
};

function PlanFacts({ file, plan }: { file: File; plan: Plan }): ReactNode {
  const { spec, submitter, period, periodIsGuessed, name, test } = plan;
  const facts = {
    "File type": `${spec.title}, ${spec.collection.title}`,
    Submitter: submitter && `${submitter.name} (${submitter.code})`,
    Period: period
      ? `${periodInWords(period)}${periodIsGuessed ? ", going by the dates in the file" : ""}`
      : "Not known, so the edits that need it do not run",
    Purpose: submitter && (test ? "Only a test" : "Production data"),
    "Sent as": name !== file.name && name,
  };
  return <Facts facts={facts} />;
}

/** One plain file: what it is, how its check is going, and its report. */
export function FileCheck({
  file,
  test,
  alone,
  showsReport,
  onShowReport,
  onRemove,
  next,
  ...props
}: Props): ReactNode {
  // A refresh of the page hands down an equal offer, which must not start the check again.
  const [offer] = useState(props.offer);
  const [details, setDetails] = useState<Details>({ test });
  const [changing, setChanging] = useState<Details>();
  const [busy, setBusy] = useState(false);
  const state = useCheck(file, offer, details);
  const plan = "plan" in state ? state.plan : undefined;
  const known = state.step === "asking" ? state.known : changing;
  const checked = state.step === "checked" && !known ? state : undefined;
  const running = Object.hasOwn(words, state.step) ? words[state.step as keyof typeof words] : undefined;

  function check(given: Details): void {
    setChanging(undefined);
    setDetails(given);
  }

  function change({ spec, submitter, period }: Plan): void {
    setChanging({ ...details, spec: spec.id, submitter: submitter?.id, period });
  }

  const leave = running ? "Cancel" : alone ? "Choose another file" : "Remove from this page";
  return (
    <>
      <section className="panel" aria-label={file.name}>
        <h2 className="file-name">{file.name}</h2>
        {plan && !known && <PlanFacts file={file} plan={plan} />}
        <p role="status">
          {running}
          {state.step === "asking" && <strong>{state.question}</strong>}
          {checked && (
            <>
              <Tag tone={checked.report.outcome === "passed" ? "success" : "error"}>{verdictWord(checked.report)}</Tag>{" "}
              {!showsReport && checked.report.summary} {next && !busy && "It has not been sent yet."}
            </>
          )}
        </p>
        {state.step === "checking" && <ByteProgress label="Progress of the check" done={state.read} size={file.size} />}
        {state.step === "broken" && (
          <TakeFocus>
            <Alert tone="error">{state.error}</Alert>
          </TakeFocus>
        )}
        {known && <PlanForm offer={offer} known={known} onCheck={check} />}
        {checked && next?.(checked, setBusy)}
        <div className="actions">
          {checked && !showsReport && <LinkButton onClick={onShowReport}>Show the report</LinkButton>}
          {state.step === "broken" && <LinkButton onClick={() => check({ ...details })}>Try again</LinkButton>}
          {plan && !known && !busy && <LinkButton onClick={() => change(plan)}>Change the details</LinkButton>}
          {!busy && <LinkButton onClick={onRemove}>{leave}</LinkButton>}
        </div>
      </section>
      {checked && showsReport && <LocalReport {...checked} />}
    </>
  );
}
