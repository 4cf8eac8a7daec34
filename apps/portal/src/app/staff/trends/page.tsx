import { listTrendLimits } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { InputField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { trendLimitsAction } from "./actions.ts";

export const metadata = { title: "Trend limits" };

const fields = [
  ["volume", "Change in the number of records, in percent"],
  ["amount", "Change in the amount paid or charged, in percent"],
  ["mix", "Change in one code's share of the records, in points"],
  ["leastRecords", "Fewest records for which trends are checked"],
] as const;

export default async function TrendLimitsPage(): Promise<ReactNode> {
  const collections = await orNotFound(listTrendLimits(platform(), await requireActor()));
  return (
    <>
      <h1>Trend limits</h1>
      <p>
        Each file is compared with the average of its submitter's last four periods. A change beyond a limit holds the
        batch until it is explained and staff accept it.
      </p>
      {collections.length === 0 && <p>No collection is switched on yet.</p>}
      {collections.map(({ id, title, limits }) => (
        <details key={id} className="more" open={collections.length === 1}>
          <summary>{title}</summary>
          <Form action={trendLimitsAction.bind(null, id)} submit="Save the limits">
            {fields.map(([name, label]) => (
              <InputField
                key={name}
                id={`${id}-${name}`}
                name={name}
                label={label}
                inputMode="numeric"
                defaultValue={limits[name]}
              />
            ))}
          </Form>
        </details>
      ))}
    </>
  );
}
