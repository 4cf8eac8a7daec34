# For the file types whose rows are numbered.
recordKey: rowId

edits:
  - id: row-id-unique
    title: Row ID used twice
    field: rowId
    unique: rowId
    message: Row ID {rowId} is already used by an earlier row.
    fix: Give each row its own number.
    source: Exhibit A, element 999 of each layout
    example: { rowId: 1 }
