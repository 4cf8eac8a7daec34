import { getProfile, type PeriodProfile } from "@clearbatch/intake";
import { periodInWords } from "@clearbatch/validation";
import { AGE_BANDS, NOT_KNOWN, type ProfileTopic } from "@clearbatch/validation/corrections";
import Link from "next/link";
import type { ReactNode } from "react";
import { openWork, WorkFrame, type WorkProps } from "../../../../records/work-frame.tsx";
import { platform } from "../../../../server/platform.ts";
import { orNotFound } from "../../../../server/session.ts";
import { BarChart } from "../../../../ui/bar-chart.tsx";
import { SelectField } from "../../../../ui/field.tsx";

export const metadata = { title: "Profile" };

const topics: [ProfileTopic, string][] = [
  ["age", "Age"],
  ["sex", "Sex"],
  ["payer", "Payer"],
  ["admissionType", "Admission type"],
  ["dischargeStatus", "Discharge status"],
  ["diagnosis", "Principal diagnosis"],
];
const mostBars = 10;

const nameOf = ({ period }: PeriodProfile): string => (period ? periodInWords(period) : "This batch");

function TopicChart({
  topic,
  heading,
  periods,
}: {
  topic: ProfileTopic;
  heading: string;
  periods: PeriodProfile[];
}): ReactNode {
  const counts = periods.map(({ profile }) => new Map(Object.entries(profile[topic] ?? {})));
  if (!counts[0]?.size) return null;
  // A value that has vanished since the earlier period matters as much as one that has grown.
  const size = (label: string): number => Math.max(...counts.map((one) => one.get(label) ?? 0));
  const named = [...new Set(counts.flatMap((one) => [...one.keys()]))].filter((label) => label !== NOT_KNOWN);
  const labels = topic === "age" ? AGE_BANDS : named.sort((a, b) => size(b) - size(a)).slice(0, mostBars);
  const rows = [...labels, ...(size(NOT_KNOWN) > 0 ? [NOT_KNOWN] : [])].map((label) => ({
    label,
    values: counts.map((one) => one.get(label) ?? 0),
  }));
  const title = named.length > mostBars ? `${heading}: the top ${mostBars}` : heading;
  return <BarChart title={title} rowHeading={heading} series={periods.map(nameOf)} rows={rows} />;
}

function MonthChart({ periods }: { periods: PeriodProfile[] }): ReactNode {
  const totals = new Map<string, number>();
  for (const { profile } of periods)
    for (const [month, count] of Object.entries(profile.month ?? {}))
      totals.set(month, (totals.get(month) ?? 0) + count);
  const inWords = (month: string): string =>
    month === NOT_KNOWN
      ? month
      : new Date(month).toLocaleDateString("en-US", { month: "long", year: "numeric", timeZone: "UTC" });
  const rows = [...totals]
    .sort(([a], [b]) => a.localeCompare(b))
    .slice(-25)
    .map(([month, count]) => ({ label: inWords(month), values: [count] }));
  return rows.length > 0 && <BarChart title="Month" rowHeading="Month" series={["Records"]} rows={rows} />;
}

export default async function ProfilePage({ params, searchParams }: WorkProps): Promise<ReactNode> {
  const opened = await openWork((await params).id);
  const { actor, batch, worksheet } = opened;
  const { own, earlier } = await orNotFound(getProfile(platform(), actor, batch.id));
  const { beside: chosen } = await searchParams;
  const beside = earlier.find(({ batchId }) => batchId === chosen) ?? earlier[0];
  const periods = [own, beside].filter((one) => one !== undefined);
  const sizes = own ? [...earlier.toReversed(), own].map((one) => ({ label: nameOf(one), values: [one.records] })) : [];
  return (
    <WorkFrame opened={opened} page="profile">
      {own && (
        <>
          <p>
            Does this look like your {worksheet.noun[1]}? A missing month or a sudden change often means that something
            was left out.
            {!beside && " There is no earlier period to set beside it yet."}
          </p>
          {worksheet.takesCertification && !worksheet.locked && (
            <div className="actions">
              <Link href={`/batches/${batch.id}/certify`} className="usa-button" prefetch={false}>
                Go on to certify
              </Link>
            </div>
          )}
          {earlier.length > 1 && (
            <form className="filters">
              <SelectField
                name="beside"
                label="Compare with"
                options={earlier.map((one) => [one.batchId, nameOf(one)])}
                defaultValue={beside?.batchId}
              />
              <button type="submit" className="usa-button usa-button--outline">
                Compare
              </button>
            </form>
          )}
          <div className="charts">
            {beside && (
              <BarChart title="Records in each period" rowHeading="Period" series={["Records"]} rows={sizes} />
            )}
            <MonthChart periods={periods} />
            {topics.map(([topic, heading]) => (
              <TopicChart key={topic} {...{ topic, heading, periods }} />
            ))}
          </div>
        </>
      )}
    </WorkFrame>
  );
}
