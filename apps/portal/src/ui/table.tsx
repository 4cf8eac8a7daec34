import type { ReactNode } from "react";

export interface Column<Row> {
  heading: string;
  cell(row: Row): ReactNode;
  className?: string;
}

interface Props<Row> {
  /** Read out by screen readers only. */
  caption: string;
  /** The first names its row. */
  columns: Column<Row>[];
  rows: Row[];
  rowId?(row: Row): string;
}

/** On a narrow screen each row becomes a card. */
export function Table<Row>({ caption, columns, rows, rowId }: Props<Row>): ReactNode {
  return (
    <table className="usa-table usa-table--borderless table">
      <caption className="usa-sr-only">{caption}</caption>
      <thead>
        <tr>
          {columns.map(({ heading, className }) => (
            <th key={heading} scope="col" className={className}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={rowId?.(row) ?? index} id={rowId?.(row)}>
            {columns.map(({ heading, cell, className }, place) => {
              const Cell = place === 0 ? "th" : "td";
              return (
                <Cell key={heading} scope={place === 0 ? "row" : undefined} data-label={heading} className={className}>
                  <div>{cell(row)}</div>
                </Cell>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
