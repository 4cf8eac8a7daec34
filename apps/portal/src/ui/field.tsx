"use client";

import { type ComponentProps, type ReactNode, useContext } from "react";
import { FieldErrors } from "./form-result.ts";

interface Labelled {
  name: string;
  label: string;
  hint?: string;
  /** Needed only where one page has two fields of the same name. */
  id?: string;
}

interface Described {
  error?: string;
  group: string;
  /** The hint and the error, to stand between the label and the control. */
  notes: ReactNode;
  control: { id: string; name: string; "aria-describedby"?: string; "aria-invalid"?: true };
}

/** A message may open with its field's label, for the summary's sake. Under that label it need not. */
function lessLabel(message: string, label: string): string {
  const opening = `${label.replace(" (optional)", "").replace(/([^?])$/, "$1:")} `;
  return message.startsWith(opening) ? message.slice(opening.length) : message;
}

function useField({ name, label, hint, id = name }: Labelled): Described {
  const error = useContext(FieldErrors)?.[name];
  const describedBy = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(" ");
  return {
    error,
    group: `usa-form-group${error ? " usa-form-group--error" : ""}`,
    control: { id, name, "aria-describedby": describedBy || undefined, "aria-invalid": error ? true : undefined },
    notes: (
      <>
        {hint && (
          <div className="usa-hint" id={`${id}-hint`}>
            {hint}
          </div>
        )}
        {error && (
          <div className="usa-error-message" id={`${id}-error`}>
            {lessLabel(error, label)}
          </div>
        )}
      </>
    ),
  };
}

function Group({ children, ...field }: Labelled & { children(control: Described["control"]): ReactNode }): ReactNode {
  const { group, notes, control } = useField(field);
  return (
    <div className={group}>
      <label className="usa-label" htmlFor={control.id}>
        {field.label}
      </label>
      {notes}
      {children(control)}
    </div>
  );
}

export function InputField({ name, label, hint, id, ...input }: Labelled & ComponentProps<"input">): ReactNode {
  const className = input.type === "file" ? "usa-file-input" : "usa-input";
  return (
    <Group {...{ name, label, hint, id }}>{(control) => <input className={className} {...control} {...input} />}</Group>
  );
}

export function TextAreaField({ name, label, hint, id, ...area }: Labelled & ComponentProps<"textarea">): ReactNode {
  return (
    <Group {...{ name, label, hint, id }}>
      {(control) => <textarea className="usa-textarea" {...control} {...area} />}
    </Group>
  );
}

type SelectProps = Labelled & ComponentProps<"select"> & { blank?: string; options: [value: string, text: string][] };

export function SelectField({ name, label, hint, id, blank, options, ...select }: SelectProps): ReactNode {
  return (
    <Group {...{ name, label, hint, id }}>
      {(control) => (
        <select className="usa-select" {...control} {...select}>
          {blank && <option value="">{blank}</option>}
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Group>
  );
}

interface ChoiceProps extends Labelled {
  type: "radio" | "checkbox";
  options: [value: string, text: string, description?: string][];
  chosen?: readonly string[];
}

export function ChoiceField({ type, options, chosen = [], ...field }: ChoiceProps): ReactNode {
  const { group, notes, control } = useField(field);
  return (
    <div className={group}>
      <fieldset className="usa-fieldset" aria-describedby={control["aria-describedby"]}>
        <legend className="usa-legend">{field.label}</legend>
        {notes}
        {options.map(([value, text, description], index) => {
          // The summary's link leads to the first.
          const id = index === 0 ? control.id : `${control.id}-${index}`;
          const input = { id, type, value, name: field.name, defaultChecked: chosen.includes(value) };
          return (
            <div key={value} className={`usa-${type}`}>
              <input className={`usa-${type}__input`} {...input} />
              <label className={`usa-${type}__label`} htmlFor={id}>
                {text}
                {description && <small>{description}</small>}
              </label>
            </div>
          );
        })}
      </fieldset>
    </div>
  );
}
