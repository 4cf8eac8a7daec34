import type { NewMember } from "@clearbatch/envelope/write-zip";
import type { Cell } from "../finding-columns.ts";
import { escaped } from "../wording.ts";

// Just enough SpreadsheetML (ECMA-376, part 1) to stream tables. Strings are inline, so none is kept in memory.

export interface Sheet {
  name: string;
  /** `width` is in characters. */
  columns: { heading: string; width: number }[];
  batches: AsyncIterable<Cell[][]> | Iterable<Cell[][]>;
  wrapText?: boolean;
}

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const LONGEST_CELL = 32_767;

// Format 49 is Text. With it and the quote prefix, a cell stays text even after someone edits it.
const styleIndex = { text: 1, heading: 2, wrapped: 3, number: 4 };
const textFormat = 'numFmtId="49" applyNumberFormat="1" quotePrefix="1"';
const styles = `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="5"><xf numFmtId="0"/><xf ${textFormat}/><xf numFmtId="0" fontId="1" applyFont="1"/>
<xf ${textFormat} applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>
<xf numFmtId="0" applyAlignment="1"><alignment horizontal="left" vertical="top"/></xf></cellXfs>
</styleSheet>`;

const encoder = new TextEncoder();

function cellXml(cell: Cell, address: string, style: number): string {
  if (cell === undefined || cell === "") return "";
  if (typeof cell === "number") return `<c r="${address}" s="${styleIndex.number}"><v>${cell}</v></c>`;
  // An invisible character can grow to 16 visible ones, and Excel refuses a workbook with an overlong cell.
  const most = Math.floor(LONGEST_CELL / 16) - 1;
  const fitting = cell.length > most ? `${cell.slice(0, most)}…` : cell;
  // Excel would read _x0041_ as the letter A.
  const text = escaped(fitting).replace(/_(?=x[0-9A-Fa-f]{4}_)/g, "_x005F_");
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

function columnLetter(index: number): string {
  return String.fromCharCode(65 + index);
}

async function* sheetXml({ columns, batches, wrapText }: Sheet): AsyncGenerator<Uint8Array> {
  let rows = 0;
  const rowXml = (cells: Cell[], style: number): string =>
    `<row r="${++rows}">${cells.map((cell, index) => cellXml(cell, columnLetter(index) + rows, style)).join("")}</row>`;
  const widths = columns.map(
    ({ width }, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  const frozen =
    '<sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView>';
  const headings = rowXml(
    columns.map(({ heading }) => heading),
    styleIndex.heading,
  );
  yield encoder.encode(`${DECLARATION}<worksheet ${MAIN}><sheetViews>${frozen}</sheetViews>`);
  yield encoder.encode(`<cols>${widths.join("")}</cols><sheetData>${headings}`);
  const style = wrapText ? styleIndex.wrapped : styleIndex.text;
  for await (const batch of batches) yield encoder.encode(batch.map((cells) => rowXml(cells, style)).join(""));
  const filter = wrapText ? "" : `<autoFilter ref="A1:${columnLetter(columns.length - 1)}${rows}"/>`;
  yield encoder.encode(`</sheetData>${filter}</worksheet>`);
}

function part(name: string, xml: string): NewMember {
  return { name, content: [encoder.encode(DECLARATION + xml)], compress: true };
}

function relationships(targets: [type: string, target: string][]): string {
  const each = targets.map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

function contentTypes(parts: [type: string, path: string][]): string {
  const office = "application/vnd.openxmlformats-officedocument.spreadsheetml";
  const each = parts.map(([type, path]) => `<Override PartName="/xl/${path}" ContentType="${office}.${type}+xml"/>`);
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${each.join("")}</Types>`;
}

/** The members of the workbook's zip. Its indexes come last, when the number of sheets is known. */
export function* workbookParts(sheets: Iterable<Sheet>): Generator<NewMember> {
  yield part("_rels/.rels", relationships([["officeDocument", "xl/workbook.xml"]]));
  const parts: [type: string, path: string][] = [];
  let listed = "";
  for (const sheet of sheets) {
    const number = parts.length + 1;
    const path = `worksheets/sheet${number}.xml`;
    parts.push(["worksheet", path]);
    listed += `<sheet name="${escaped(sheet.name)}" sheetId="${number}" r:id="rId${number}"/>`;
    yield { name: `xl/${path}`, content: sheetXml(sheet), compress: true };
  }
  parts.push(["styles", "styles.xml"]);
  yield part("xl/styles.xml", styles);
  const views = "<bookViews><workbookView/></bookViews>";
  yield part(
    "xl/workbook.xml",
    `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}">${views}<sheets>${listed}</sheets></workbook>`,
  );
  yield part("xl/_rels/workbook.xml.rels", relationships(parts));
  yield part("[Content_Types].xml", contentTypes([["sheet.main", "workbook.xml"], ...parts]));
}
