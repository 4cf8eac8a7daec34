/** Sets one column, counted from 1, on every row of a type in a pipe-delimited file. */
export function setColumn<File extends { bytes: Buffer }>(
  file: File,
  rowType: string,
  column: number,
  value: string,
): File {
  const rows = file.bytes.toString("latin1").split("\r\n");
  const changed = rows.map((row) =>
    row.startsWith(`${rowType}|`)
      ? row
          .split("|")
          .with(column - 1, value)
          .join("|")
      : row,
  );
  return { ...file, bytes: Buffer.from(changed.join("\r\n"), "latin1") };
}
