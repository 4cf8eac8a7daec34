import { listed } from "../../values/wording.ts";
import { type AcknowledgmentCode, elementName, type Faults, shown } from "./faults.ts";
import type { Layout } from "./layout.ts";
import { CURRENT, type Segments } from "./segments.ts";

/** How a set compares with the spec: as asked, in another version, another kind of it, or another transaction. */
export type Fit = "same" | "other-version" | "other-kind" | "other-transaction";

/** Checks what ISA, GS and ST say the file is. Where they agree on the wrong thing, that is one fault. */
export class Versions {
  private interchange: { version: string; line: number } | undefined;
  private groupVersion = "";
  private groupIsWrong = false;

  constructor(
    private readonly format: Layout["format"],
    private readonly store: Segments,
    private readonly faults: Faults,
  ) {}

  readInterchange(): void {
    this.interchange = { version: this.store.text(12), line: this.store.lines[CURRENT]! };
  }

  readGroup(): void {
    const { format, store, interchange } = this;
    this.groupVersion = store.text(8).trimEnd();
    this.groupIsWrong = store.text(1) !== format.group || !format.versions.includes(this.groupVersion);
    this.interchange = undefined;
    if (store.text(1) !== format.group) {
      this.wrong("x12.kind", "GS", 1, store.text(1), [format.group], ["AK905", "1"]);
    } else if (this.groupIsWrong) {
      this.wrongVersion("GS", 8, this.groupVersion, ["AK905", "2"]);
    } else if (interchange && format.interchangeVersions?.includes(interchange.version) === false) {
      const { version, line } = interchange;
      this.wrong("x12.version", "ISA", 12, version, format.interchangeVersions, ["TA105", "003"], line);
    }
  }

  readSet(): Fit {
    const { format, store, groupIsWrong } = this;
    if (store.text(1) !== format.transaction) {
      if (!groupIsWrong) this.wrong("x12.kind", "ST", 1, store.text(1), [format.transaction], ["IK502", "1"]);
      return "other-transaction";
    }
    const stated = store.text(3).trimEnd();
    if (!groupIsWrong && (stated || format.versionInSet) && !format.versions.includes(stated)) {
      this.wrongVersion("ST", 3, stated, ["IK502", "I6"]);
    }
    const versions = [stated, this.groupVersion].filter(Boolean);
    if (versions.length === 0 || versions.some((version) => format.versions.includes(version))) return "same";
    return versions.every((version) => this.otherKind(version)) ? "other-kind" : "other-version";
  }

  private otherKind(version: string): string | undefined {
    return Object.entries(this.format.otherKinds ?? {}).find(([piece]) => version.includes(piece))?.[1];
  }

  private wrongVersion(segment: string, column: number, version: string, code: AcknowledgmentCode): void {
    const kind = this.otherKind(version);
    const line = this.store.lines[CURRENT];
    this.wrong(kind ? "x12.kind" : "x12.version", segment, column, version, this.format.versions, code, line, kind);
  }

  private wrong(
    rule: string,
    segment: string,
    column: number,
    value: string,
    allowed: string[],
    code: AcknowledgmentCode,
    line = this.store.lines[CURRENT],
    kind?: string,
  ): void {
    const element = elementName(segment, column);
    const meaning = kind ? `, which marks ${kind}` : "";
    const fix = rule === "x12.kind" ? "Choose the right file, or export it again" : "Export it again in that version";
    const message = `${element} is ${shown(value)}${meaning}. The file must be ${this.format.title}, with ${listed(allowed, "or")} here. ${fix}.`;
    this.faults.raise({ rule, message, line, column, segment, code, cause: element });
  }
}
