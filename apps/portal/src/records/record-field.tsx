import type { FindingView, FormField } from "@clearbatch/intake";
import type { ReactNode } from "react";

interface Props {
  /** `ROW.FIELD`. */
  name: string;
  label: string;
  field: FormField;
  /** What has been typed over its value. */
  typed: string | undefined;
  onType(value: string): void;
  readOnly: boolean;
  findings?: FindingView[];
  /** Why the typed value was refused. */
  refusal?: string;
  children?: ReactNode;
}

export function RecordField({
  name,
  label,
  field,
  typed,
  onType,
  readOnly,
  findings = [],
  refusal,
  children,
}: Props): ReactNode {
  const open = findings.filter(({ settled }) => !settled);
  const isBad = Boolean(refusal) || open.some(({ severity }) => severity === "error");
  const tone = isBad ? " usa-form-group--error" : open.length > 0 ? " record-field--warning" : "";
  const isOpenToTyping = !readOnly && field.editable && (typed !== undefined || (field.value === "" && !field.masked));
  const hint = [typed === undefined && field.meaning, findings.length === 0 && isOpenToTyping && `Use ${field.hint}`];
  return (
    <div className={`usa-form-group record-field${tone}`}>
      <label className="usa-label" htmlFor={name}>
        {label}
      </label>
      <div id={`${name}-notes`}>
        {findings.map(({ rule, severity, message, settled }) => (
          <div
            key={rule + message}
            className={severity === "error" && !settled ? "usa-error-message" : "record-field__warning"}
          >
            {severity === "warning" && "Warning: "}
            {message}
          </div>
        ))}
        {refusal && <div className="usa-error-message">{refusal}</div>}
      </div>
      <input
        className="usa-input"
        id={name}
        value={typed ?? (field.masked ? "•••••" : field.value)}
        onChange={({ target }) => onType(target.value.replaceAll("•", ""))}
        onFocus={({ target }) => target.select()}
        readOnly={readOnly || !field.editable}
        aria-invalid={isBad || undefined}
        aria-describedby={`${name}-notes ${name}-hint`}
        data-flagged={open.length > 0 || undefined}
        autoComplete="off"
        spellCheck={false}
      />
      <small id={`${name}-hint`}>{hint.filter(Boolean).join(". ")}</small>
      {children}
    </div>
  );
}
