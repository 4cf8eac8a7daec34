import type { Period } from "@clearbatch/validation";
import { type ReactNode, useId, useState } from "react";
import { InputField } from "./field.tsx";

/** The fields `from` and `to`. Unless they are `required`, both may be left empty. */
export function PeriodFields({ period, required }: { period?: Period; required?: boolean }): ReactNode {
  const id = useId();
  const [{ from, to }, setDays] = useState(period ?? { from: "", to: "" });
  const date = { type: "date", max: "9999-12-31", required: required || Boolean(from || to) };
  return (
    <div className="filters">
      <InputField
        id={`${id}from`}
        name="from"
        label="First day of the period"
        defaultValue={period?.from}
        onChange={({ target }) => setDays({ from: target.value, to })}
        {...date}
      />
      <InputField
        id={`${id}to`}
        name="to"
        label="Last day of the period"
        defaultValue={period?.to}
        min={from}
        onChange={({ target }) => setDays({ from, to: target.value })}
        {...date}
      />
    </div>
  );
}
