import { structureRules } from "../readers/structure-rules.ts";
import { structureCategory } from "../run/fault-log.ts";
import type { Format, Spec } from "../spec/types.ts";
import { grouped, listed } from "../values/wording.ts";
import { describeEffect } from "./edit-entries.ts";

const ENCODINGS = { ascii: "plain ASCII", "utf-8": "UTF-8", "latin-1": "Latin-1", ebcdic: "EBCDIC" };
const LINE_ENDS = { crlf: "CR LF (Windows)", lf: "LF (Unix)", cr: "CR", none: "nothing" };
const DELIMITERS: Record<string, string> = { "|": "a bar (|)", ",": "a comma", "\t": "a tab", "*": "an asterisk (*)" };
const QUOTES = {
  none: "Do not put quotation marks around values.",
  "around-delimiter": "Put quotation marks around a value that holds the separator.",
  csv: "Values may be in quotation marks, as in any CSV file.",
};
const FORBIDDEN: Record<Format["forbid"][number], string> = {
  bom: "a byte order mark",
  "blank-lines": "blank lines at the end",
  "eof-mark": "an end-of-file mark",
  "open-last-line": "a last line without its line end",
  padding: "spaces around a value",
  quotes: "quotation marks around a value",
};

function kindInWords({ kind, delimiter = "", length, x12 }: Format): string {
  if (kind === "delimited") return `A text file, with ${DELIMITERS[delimiter] ?? delimiter} between fields.`;
  if (kind === "fixed")
    return `Fixed width: each field has its own positions${length ? `, in rows of ${grouped(length)} characters` : ""}. Text starts at a field's first position, and spaces fill the rest.`;
  return `X12: ${x12?.title ?? x12?.transaction}${x12?.versions ? `, version ${listed(x12.versions, "or")}` : ""}.`;
}

/** How the file is written, in sentences. */
export function describeFormat({ format }: Spec): string[] {
  const { kind, quotes = "none", columns, workbook, encoding, lineEnds, characters, forbid } = format;
  const anyOf = <Key extends string>(keys: Key[], words: Record<Key, string>): string =>
    listed(
      keys.map((key) => words[key]),
      "or",
    );
  return [
    kindInWords(format),
    kind === "delimited" && QUOTES[quotes],
    columns === "by-name" && "Columns are found by their headings, in any order.",
    workbook && "The same rows may be sent as the first sheet of an Excel workbook (.xlsx).",
    `Save it as ${anyOf(encoding, ENCODINGS)}.`,
    kind !== "x12" && `Rows end with ${anyOf(lineEnds, LINE_ENDS)}.`,
    characters && `The only characters allowed are ${characters}.`,
    forbid.length > 0 && `It may not have ${anyOf(forbid, FORBIDDEN)}.`,
  ].filter((sentence) => typeof sentence === "string");
}

const TIMES: Record<string, string> = { "?": " (optional)", "*": " (any number)", "+": " (one or more)" };

/** The rows in the order in which they come, one step to an item. */
export function describeOrder({ order, rows, noun }: Spec): string[] {
  const tokens = order.match(/[\w-]+|\S/g) ?? [];

  function steps(): string[] {
    const choices: string[][] = [[]];
    for (let token = tokens.shift(); token && !")>".includes(token); token = tokens.shift()) {
      if (token === "|") choices.push([]);
      else choices.at(-1)!.push(step(token));
    }
    return choices.length === 1 ? choices[0]! : [choices.map((one) => one.join(", then ")).join("; or ")];
  }

  function step(token: string): string {
    const inner = "(<".includes(token) ? steps() : [rows.find(({ key }) => key === token)?.name ?? token];
    const times = TIMES[tokens[0] ?? ""] ? TIMES[tokens.shift()!] : "";
    if (token === "<" && (inner.length > 1 || inner[0]?.endsWith("more)")))
      return `For each ${noun[0]}${times}: ${inner.join(", then ")}`;
    return inner.join(", then ") + times;
  }

  return steps();
}

export interface StructureEntry {
  rule: string;
  title: string;
  effect: string;
}

/** The faults of form that the spec's reader can report. */
export function structureEntries(spec: Spec): StructureEntry[] {
  const otherReaders = spec.format.kind === "x12" ? /^(row\.|file\.(delimiter|quotes|title))/ : /^x12\./;
  const unused = (rule: string): boolean =>
    (rule === "file.name" && !spec.fileName) || (rule === "file.rejected" && !spec.pass.reject);
  return Object.entries(structureRules)
    .filter(([rule]) => spec.structure[rule] || !(otherReaders.test(rule) || unused(rule)))
    .map(([rule, title]) => ({
      rule: spec.structure[rule]?.id ?? rule,
      title,
      effect: describeEffect(spec, structureCategory(spec, rule)),
    }));
}
