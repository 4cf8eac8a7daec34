import type { ReactNode } from "react";
import { ChoiceField, InputField, SelectField, TextAreaField } from "../ui/field.tsx";
import { FileField } from "../ui/file-field.tsx";

const example = `ID,Name,Type,Length,Required,Codes,Threshold,Identifies
account,Account number,text,20,yes,,,yes
seen,Visit date,date,8,yes,,,
sex,Sex,text,1,,M = Male; F = Female; U = Unknown,98,`;

/** What is asked of a layout table. `layoutOf` reads it. */
export function LayoutFields(): ReactNode {
  return (
    <>
      <InputField
        name="fileTitle"
        label="The type of file"
        hint="What submitters will call it, such as Clinic visits."
        required
      />
      <SelectField
        name="format"
        label="How its fields are set apart"
        options={[
          ["comma", "Commas"],
          ["pipe", "Vertical bars (|)"],
          ["tab", "Tabs"],
          ["asterisk", "Asterisks (*)"],
          ["fixed", "Fixed width"],
        ]}
      />
      <ChoiceField
        type="checkbox"
        name="headings"
        label="The first row of such a file"
        options={[
          [
            "yes",
            "Holds column headings",
            "They must be the IDs in your table, or its names if it has no IDs. Not for fixed width.",
          ],
        ]}
      />
      <TextAreaField
        name="table"
        label="Paste the layout table"
        hint="One row for each field, under a row of headings. Copy it from a spreadsheet, or type it as CSV."
        wrap="off"
        spellCheck={false}
      />
      <FileField
        name="tableFile"
        label="Or upload the table"
        hint="CSV or Excel (.xlsx)."
        accept=".csv,.tsv,.txt,.xlsx"
        megabytes={2}
      />
      <details className="more">
        <summary>What the table can hold</summary>
        <p>
          Only Name is needed, and for fixed width a Length, or a Start and an End. The other headings are ID, Type
          (text, digits, integer, decimal, money, date, time or filler), Format (of a date), Required, Codes, Threshold,
          Identifies (a person) and Description.
        </p>
        <pre className="secrets">{example}</pre>
      </details>
    </>
  );
}
