import type { Evidence, LineMove, LineView } from "@clearbatch/intake";
import { counted, periodInWords } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { BarChart } from "../ui/bar-chart.tsx";
import { Facts } from "../ui/facts.tsx";
import { ChoiceField, InputField } from "../ui/field.tsx";
import { capitalise } from "../ui/format.ts";
import { LineStatusTag } from "./line-status.tsx";

const moveLabels: Record<LineMove, string> = {
  approve: "Approve",
  counter: "Offer other terms",
  question: "Ask for more information",
  deny: "Deny",
  revoke: "Take the approval back",
  accept: "Accept the offer",
  reply: "Answer in the message below",
  revise: "Ask for other terms",
  withdraw: "Withdraw",
};

const percent = (rate: number): string => `${rate}%`;

function LineEvidence({ line, evidence: { history, peers } }: { line: LineView; evidence: Evidence }): ReactNode {
  const measure = line.kind === "edit" ? "Records clear of the edit" : "Present and valid";
  const spread = peers ? Object.entries({ Lowest: peers.lowest, Median: peers.median, Highest: peers.highest }) : [];
  return (
    <div className="charts">
      <BarChart
        title={`${measure}: this submitter`}
        rowHeading="Period"
        series={["Rate"]}
        rows={history.map(({ period, rate }) => ({ label: periodInWords(period), values: [rate] }))}
        full={100}
        format={percent}
      />
      <div>
        <BarChart
          title={`${measure}: its peers`}
          rowHeading="Peer"
          series={["Rate"]}
          rows={spread.map(([label, rate]) => ({ label, values: [rate] }))}
          full={100}
          format={percent}
        />
        {peers && (
          <p>{`The standard is met by ${peers.meetingStandard} of ${counted(peers.count, "other submitter")}, going by the latest file of each.`}</p>
        )}
      </div>
    </div>
  );
}

function Answer({ line, moves }: { line: LineView; moves: LineMove[] }): ReactNode {
  const name = `lines.${line.id}`;
  const options = moves.map((move): [string, string] => [move, moveLabels[move]]);
  return (
    <div className="form request-line__answer">
      <input type="hidden" name={`${name}.seen`} value={line.terms} />
      <ChoiceField
        type="radio"
        name={`${name}.move`}
        label="Your answer"
        options={[...options, ["", "Leave it as it is"]]}
        chosen={[""]}
      />
      {(moves.includes("counter") || moves.includes("revise")) && (
        <div className="filters request-line__terms">
          {line.kind === "threshold" && (
            <InputField
              name={`${name}.threshold`}
              label="Threshold, in percent"
              inputMode="decimal"
              defaultValue={line.threshold}
            />
          )}
          <InputField
            name={`${name}.day`}
            label={line.dueOn ? "Due date" : "Last day"}
            type="date"
            defaultValue={line.dueOn ?? line.to}
          />
        </div>
      )}
    </div>
  );
}

export function RequestLine({
  line,
  moves,
  evidence,
}: {
  line: LineView;
  moves: LineMove[];
  evidence?: Evidence;
}): ReactNode {
  const facts = {
    [line.status === "countered" ? "The offer" : "Terms"]: capitalise(line.terms),
    "Rate reached": line.reached !== undefined && percent(line.reached),
    "File type": line.spec.version && `${line.spec.title}, version ${line.spec.version}`,
  };
  return (
    <fieldset className="request-line">
      <legend>
        {line.label} <LineStatusTag status={line.status} />
      </legend>
      <Facts facts={facts} />
      {evidence && <LineEvidence line={line} evidence={evidence} />}
      {moves.length > 0 && <Answer key={line.status + line.terms} line={line} moves={moves} />}
    </fieldset>
  );
}
