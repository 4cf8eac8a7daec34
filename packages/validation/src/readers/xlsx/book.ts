import { getFormatFromId } from "numfmt";
import type { Parts } from "./parts.ts";
import { damaged, notAWorkbook } from "./workbook-error.ts";

/** What is needed to read the cells of a workbook's first sheet. */
export interface Book {
  sheetPath: string;
  strings: string[];
  /** The number format of each cell style. */
  formats: string[];
  /** Whether dates count from 1904, as old Mac workbooks do. */
  from1904: boolean;
}

interface Link {
  id?: string;
  kind: string;
  path: string;
}

async function readLinks(parts: Parts, from: string): Promise<Link[]> {
  const links: Link[] = [];
  const path = from.replace(/[^/]*$/, "_rels/$&.rels");
  if (!parts.has(path)) return links;
  await parts.read(path, {
    open(name, attribute): void {
      if (name !== "Relationship" || attribute("TargetMode") === "External") return;
      const target = new URL(attribute("Target") ?? "", `file:///${from}`).pathname.slice(1);
      links.push({ id: attribute("Id"), kind: attribute("Type")?.split("/").pop() ?? "", path: decodeURI(target) });
    },
  });
  return links;
}

/** Gathers the text of a shared or inline string from its runs, without the phonetic ones. */
export class RichText {
  private gathered = "";
  private inText = false;
  private inPhonetic = false;

  open(name: string): void {
    if (name === "rPh") this.inPhonetic = true;
    this.inText = name === "t" && !this.inPhonetic;
  }

  text(text: string): void {
    if (this.inText) this.gathered += text;
  }

  close(name: string): void {
    if (name === "rPh") this.inPhonetic = false;
    this.inText = false;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = "";
    // Excel writes a control character as _x000D_.
    return text.replace(/_x([0-9A-F]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  }
}

async function readStrings(parts: Parts, path: string): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  await parts.read(path, {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close(name): void {
      rich.close(name);
      if (name === "si") strings.push(rich.take());
    },
  });
  return strings;
}

async function readFormats(parts: Parts, path: string): Promise<string[]> {
  const custom = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  let inCellStyles = false;
  await parts.read(path, {
    open(name, attribute): void {
      if (name === "numFmt") custom.set(attribute("numFmtId"), attribute("formatCode"));
      if (name === "cellXfs") inCellStyles = true;
      if (name !== "xf" || !inCellStyles) return;
      const id = attribute("numFmtId") ?? "0";
      formats.push(custom.get(id) || getFormatFromId(Number(id)) || "General");
    },
    close(name): void {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return formats;
}

export async function readBook(parts: Parts): Promise<Book> {
  const main = (await readLinks(parts, "")).find((link) => link.kind === "officeDocument");
  if (!main?.path.endsWith(".xml")) throw notAWorkbook();
  const shownSheets: (string | undefined)[] = [];
  let isWorkbook = false;
  let from1904 = false;
  await parts.read(main.path, {
    open(name, attribute): void {
      if (name === "workbook") isWorkbook = true;
      if (name === "workbookPr") from1904 ||= ["1", "true"].includes(attribute("date1904") ?? "");
      if (name === "sheet" && (attribute("state") ?? "visible") === "visible") shownSheets.push(attribute("id"));
    },
  });
  if (!isWorkbook) throw notAWorkbook();
  const links = await readLinks(parts, main.path);
  const sheets = new Map(links.filter((link) => link.kind === "worksheet").map((link) => [link.id, link.path]));
  const sheetPath = shownSheets.map((id) => sheets.get(id)).find(Boolean);
  if (!sheetPath) throw damaged();
  const strings = links.find((link) => link.kind === "sharedStrings");
  const styles = links.find((link) => link.kind === "styles");
  return {
    sheetPath,
    strings: strings ? await readStrings(parts, strings.path) : [],
    formats: styles ? await readFormats(parts, styles.path) : [],
    from1904,
  };
}
