import { grouped } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { Table } from "./table.tsx";

export interface ChartRow {
  label: string;
  /** One for each series. Undefined where there is no figure. */
  values: (number | undefined)[];
}

interface Props {
  title: string;
  /** What the rows are, such as "Period". */
  rowHeading: string;
  /** One or two names. The second is drawn hollow, so that colour is not needed to tell them apart. */
  series: string[];
  rows: ChartRow[];
  /** The value of a full bar, where charts are to be compared. Otherwise it is the largest. */
  full?: number;
  format?(value: number): string;
}

const barHeight = 14;
const labelHeight = 22;
// The rest of the width is for the figure at the bar's end.
const longestBar = 76;

/** Horizontal bars with their figures, and the same figures as a table. Lengths are in percent, so text never shrinks. */
export function BarChart({ title, rowHeading, series, rows, full, format = grouped }: Props): ReactNode {
  const most = Math.max(full ?? 0, ...rows.flatMap(({ values }) => values.map((value) => value ?? 0))) || 1;
  const rowHeight = labelHeight + series.length * (barHeight + 3) + 3;
  const shown = (value?: number): string => (value === undefined ? "None" : format(value));
  const columns = series.map((heading, at) => ({ heading, cell: ({ values }: ChartRow) => shown(values[at]) }));
  return (
    <figure className="chart">
      <figcaption>
        {title}
        {series.length > 1 && <small>{`Solid bars: ${series[0]}. Hollow bars: ${series[1]}.`}</small>}
      </figcaption>
      {rows.length === 0 ? (
        <p>There is nothing to show yet.</p>
      ) : (
        <>
          <svg role="img" aria-label={`${title}. A table follows.`} width="100%" height={rows.length * rowHeight}>
            {rows.map(({ label, values }, row) => (
              <g key={label} transform={`translate(1 ${row * rowHeight})`}>
                <text y={labelHeight - 6}>{label}</text>
                {series.map((name, at) => {
                  const width = `${(Math.max(values[at] ?? 0, 0) / most) * longestBar}%`;
                  const y = labelHeight + at * (barHeight + 3);
                  return (
                    <g key={name}>
                      <rect className={at ? "chart__hollow" : "chart__solid"} y={y} width={width} height={barHeight} />
                      <text className="chart__figure" x={width} dx="6" y={y + barHeight - 2}>
                        {shown(values[at])}
                      </text>
                    </g>
                  );
                })}
              </g>
            ))}
          </svg>
          <details className="more">
            <summary>Show as a table</summary>
            <Table
              caption={title}
              rows={rows}
              columns={[{ heading: rowHeading, cell: ({ label }) => label }, ...columns]}
            />
          </details>
        </>
      )}
    </figure>
  );
}
