/** What a layout table can say of a field, with the headings under which guides say it. */
export const COLUMNS = {
  id: ["id", "fieldid", "elementid", "element", "dataelement", "elementnumber", "fieldnumber", "number", "no"],
  name: ["name", "fieldname", "elementname", "dataelementname", "field", "label", "variable"],
  type: ["type", "datatype", "fieldtype"],
  length: ["length", "maxlength", "maximumlength", "max", "width", "size", "fieldlength"],
  start: ["start", "startposition", "position", "from", "begin", "column"],
  end: ["end", "endposition", "to", "thru"],
  required: ["required", "mandatory", "usage"],
  threshold: ["threshold"],
  format: ["format", "dateformat"],
  codes: ["codes", "values", "validvalues", "allowedvalues"],
  identifies: ["identifies", "identifier", "phi"],
  note: ["description", "note", "notes", "comments", "definition"],
};

export type Cells = Partial<Record<keyof typeof COLUMNS, string>>;

export interface LayoutField {
  id: string;
  name: string;
  at?: number;
  width?: number;
  [key: string]: unknown;
}

const TYPES = {
  text: /^(text|string|(var)?char(acter)?|alpha(numeric)?|an?|x|code|)$/,
  digits: /^digits?$/,
  integer: /^(int(eger)?|wholenumber|n|num(eric|ber)?)$/,
  decimal: /^(dec(imal)?|float)$/,
  money: /^(money|currency|amount|dollars)$/,
  date: /^(date|dt)$/,
  time: /^time$/,
  unread: /^(filler|unread|unused)$/,
};

export const plain = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, "");

function wholeNumber(text: string | undefined, what: string): number | undefined {
  if (!text) return undefined;
  if (!/^[1-9]\d{0,4}$/.test(text)) throw new Error(`the ${what} "${text}" is not a whole number from 1 to 99999`);
  return Number(text);
}

function isYes(text: string | undefined, what: string): true | undefined {
  if (/^(y|yes|true|x|r|m|required|mandatory)$/i.test(text ?? "")) return true;
  if (/^(n|no|false|o|optional|s|situational|c|conditional|)$/i.test(text ?? "")) return undefined;
  throw new Error(`"${text}" does not say whether the field ${what}. Write yes or no`);
}

function typeOf(text = ""): string {
  const type = Object.entries(TYPES).find(([, names]) => names.test(plain(text)))?.[0];
  if (!type)
    throw new Error(`"${text}" is not a type. Use text, digits, integer, decimal, money, date, time or filler`);
  return type;
}

function thresholdOf(text: string | undefined): number | undefined {
  if (!text) return undefined;
  const percent = Number(/^(\d+(?:\.\d+)?) ?%?$/.exec(text)?.[1]);
  if (!(percent <= 100)) throw new Error(`the threshold "${text}" is not a percentage from 0 to 100`);
  return percent;
}

/** `M, F, U`, or `M = Male; F = Female`. */
function codesOf(text: string | undefined): string[] | Map<string, string> | undefined {
  if (!text) return undefined;
  const items = text.split(/[;\n]/.test(text) ? /[;\n]/ : /[,|]/).filter((item) => item.trim());
  const pairs = items.map((item): [string, string] => {
    const [code = "", ...label] = item.split(/=|: | [-–] /);
    if (/^$|\s/.test(code.trim()))
      throw new Error(`"${item.trim()}" is not a code. Write M, F or M = Male; F = Female`);
    return [code.trim(), label.join(" ").trim()];
  });
  return pairs.some(([, label]) => label) ? new Map(pairs) : pairs.map(([code]) => code);
}

function placeOf({ start, end, length, type }: Cells): { at?: number; size?: number; scale?: number } {
  // As in 1-10 for a place, and 10,2 or decimal(10,2) for a length.
  const [first, last = end] = start?.split(/\s*[-–]\s*/) ?? [];
  const [digits, places] = (length || /\((.*)\)/.exec(type ?? "")?.[1] || "").split(/\s*,\s*/);
  const [at, to] = [wholeNumber(first, "start"), wholeNumber(last, "end")];
  const span = at && to ? to - at + 1 : undefined;
  const size = wholeNumber(digits, "length") ?? span;
  if (span !== undefined && span < 1) throw new Error(`it ends at ${to}, before it starts`);
  if (span !== undefined && span !== size) throw new Error(`positions ${at} to ${to} are not ${size} long`);
  return { at, size, scale: places === "0" ? undefined : wholeNumber(places, "number of decimal places") };
}

/** One row of a layout table as a field of a spec. Throws what is wrong with the row. */
export function layoutField(cells: Cells, fixed: boolean): LayoutField {
  const name = (cells.name || cells.id)?.replace(/\s+/g, " ");
  if (!name) throw new Error("the field has no name");
  const id = (cells.id || name.toLowerCase()).replace(/\W+/g, "_").replace(/^_|_$/g, "");
  const { at, size, scale } = placeOf(cells);
  if (fixed && !size) throw new Error("a fixed-width field needs a length, or a start and an end");
  const named = typeOf(cells.type);
  const type = named === "integer" && scale ? "decimal" : named;
  const hasPoint = type === "money" || type === "decimal";
  const threshold = thresholdOf(cells.threshold);
  const format = cells.format?.toUpperCase().replace("CCYY", "YYYY");
  return {
    id: /^[A-Za-z]/.test(id) ? id : `F${id}`,
    name,
    ...(fixed ? { at, width: size } : { max: type === "date" || type === "time" ? undefined : size }),
    type: type === "text" ? undefined : type,
    format: (type === "date" && format) || undefined,
    ...(hasPoint && { point: fixed ? "implied" : "optional", scale, sign: "minus" }),
    codes: codesOf(cells.codes),
    // A threshold says how often a required field may be missing all the same.
    required: isYes(cells.required, "is required") && (threshold === undefined || undefined),
    threshold,
    identifies: isYes(cells.identifies, "identifies a person"),
    note: cells.note?.replace(/\s+/g, " ") || undefined,
  };
}
