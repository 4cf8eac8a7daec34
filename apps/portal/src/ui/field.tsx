import type { ComponentProps, ReactNode } from "react";

interface Labelled {
  name: string;
  label: string;
  hint?: string;
}

function Group({ name, label, hint, children }: Labelled & { children: ReactNode }): ReactNode {
  return (
    <div className="usa-form-group">
      <label className="usa-label" htmlFor={name}>
        {label}
      </label>
      {hint && (
        <div className="usa-hint" id={`${name}-hint`}>
          {hint}
        </div>
      )}
      {children}
    </div>
  );
}

export function InputField({ name, label, hint, ...input }: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <Group name={name} label={label} hint={hint}>
      <input className="usa-input" id={name} name={name} aria-describedby={hint && `${name}-hint`} {...input} />
    </Group>
  );
}

type SelectProps = Labelled & ComponentProps<"select"> & { blank?: string; options: [value: string, text: string][] };

export function SelectField({ name, label, hint, blank, options, ...select }: SelectProps): ReactNode {
  return (
    <Group name={name} label={label} hint={hint}>
      <select className="usa-select" id={name} name={name} aria-describedby={hint && `${name}-hint`} {...select}>
        {blank && <option value="">{blank}</option>}
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </Group>
  );
}
