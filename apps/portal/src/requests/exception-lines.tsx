"use client";

import type { SuggestedLine } from "@clearbatch/intake";
import { type ReactNode, useState } from "react";
import { InputField, SelectField } from "../ui/field.tsx";

type Options = [value: string, text: string][];

interface Props {
  suggested: (SuggestedLine & { chosen: boolean })[];
  /** What each kind of added line can be about. */
  options: Record<"threshold" | "edit" | "code", Options>;
  fileType: string;
}

const kinds = {
  threshold: { button: "Add a threshold", heading: "A lower threshold", subject: "Field" },
  edit: { button: "Add an edit", heading: "An edit that should not fail the file", subject: "Edit" },
  code: { button: "Add a code", heading: "A code of your own", subject: "Field" },
};

type Kind = keyof typeof kinds;

function Threshold({ name, value }: { name: string; value?: number }): ReactNode {
  return (
    <InputField
      name={`${name}.threshold`}
      label="Threshold that you ask for, in percent"
      inputMode="decimal"
      defaultValue={value}
    />
  );
}

function Tick({
  name,
  kind,
  chosen,
  children,
}: {
  name: string;
  kind: string;
  chosen?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="usa-checkbox">
      <input
        className="usa-checkbox__input"
        type="checkbox"
        id={name}
        name={`${name}.kind`}
        value={kind}
        defaultChecked={chosen}
      />
      <label className="usa-checkbox__label" htmlFor={name}>
        {children}
      </label>
    </div>
  );
}

function Suggested({ name, line }: { name: string; line: Props["suggested"][number] }): ReactNode {
  const { kind, subject, label, standard, reached, threshold, code, chosen } = line;
  const facts = [
    standard !== undefined && `The standard is ${standard}%.`,
    reached !== undefined && `Your file reached ${reached}%.`,
    kind === "edit" && "Ask that this edit does not fail or hold the file.",
    code && `Ask that it may also be ${code}.`,
  ];
  return (
    <fieldset className="request-line request-line--tick" aria-label={label}>
      <Tick name={name} kind={kind} chosen={chosen}>
        <strong>{label}</strong>
        <small>{facts.filter(Boolean).join(" ")}</small>
      </Tick>
      <input type="hidden" name={`${name}.subject`} value={subject} />
      {code && <input type="hidden" name={`${name}.code`} value={code} />}
      {kind === "threshold" && <Threshold name={name} value={threshold} />}
    </fieldset>
  );
}

/** The lines of a request: those that its source suggests, and any that are added. A line is sent if its kind is. */
export function ExceptionLines({ suggested, options, fileType }: Props): ReactNode {
  const [added, setAdded] = useState<{ id: number; kind: Kind }[]>([]);
  const add = (kind: Kind): void => setAdded([...added, { kind, id: (added.at(-1)?.id ?? suggested.length) + 1 }]);
  return (
    <div id="lines">
      {suggested.map((line, at) => (
        <Suggested key={`${line.kind} ${line.subject} ${line.code}`} name={`lines.${at}`} line={line} />
      ))}
      {added.map(({ id, kind }) => (
        <fieldset key={id} className="request-line">
          <legend>{kinds[kind].heading}</legend>
          <input type="hidden" name={`lines.${id}.kind`} value={kind} />
          <SelectField
            name={`lines.${id}.subject`}
            label={kinds[kind].subject}
            blank="Choose one"
            options={options[kind]}
            autoFocus
          />
          {kind === "threshold" && <Threshold name={`lines.${id}`} />}
          {kind === "code" && (
            <InputField name={`lines.${id}.code`} label="Code, exactly as your file has it" maxLength={40} />
          )}
          <div className="actions">
            <button
              type="button"
              className="usa-button usa-button--unstyled"
              onClick={() => setAdded(added.filter((line) => line.id !== id))}
            >
              Remove this line
            </button>
          </div>
        </fieldset>
      ))}
      <div className="actions">
        {(Object.keys(kinds) as Kind[])
          .filter((kind) => options[kind].length > 0)
          .map((kind) => (
            <button key={kind} type="button" className="usa-button usa-button--outline" onClick={() => add(kind)}>
              {kinds[kind].button}
            </button>
          ))}
      </div>
      {!suggested.some(({ kind }) => kind === "fileType") && (
        <Tick name="lines.whole" kind="fileType">
          We cannot supply this file type at all
          <small>{`${fileType} would not be owed for periods that end between the two dates below.`}</small>
        </Tick>
      )}
    </div>
  );
}
