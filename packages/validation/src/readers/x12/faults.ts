import type { Fault, RowSink } from "../row.ts";

/** The element of a TA1 or 999 that would carry a fault, and its code there. */
export type AcknowledgmentCode = [element: "TA105" | "AK905" | "IK502" | "IK304" | "IK403", code: string];

export interface X12Fault extends Fault {
  code: AcknowledgmentCode;
  segment?: string;
  loop?: string;
  /** The control numbers of the interchange, group and set that were open, as far as any were. */
  controlNumbers: string[];
  /** The segment's position from ST. */
  positionInSet?: number;
}

/** An open interchange, group or transaction set. */
export interface Level {
  line: number;
  controlNumber: string;
  /** Its header was missing, and that has been said. */
  implied: boolean;
  /** How many groups or sets it holds so far, and their control numbers. */
  held: number;
  heldNumbers: Set<string>;
}

/** Adds to each fault its place in the envelope. */
export class Faults {
  readonly levels: Level[] = [];

  constructor(private readonly sink: RowSink) {}

  raise(fault: Omit<X12Fault, "controlNumbers" | "positionInSet">): void {
    const { segment, column, line } = fault;
    const set = this.levels[2];
    const placed: X12Fault = {
      ...fault,
      field: fault.field ?? (segment && column ? elementName(segment, column) : undefined),
      controlNumbers: this.levels.map((level) => level.controlNumber),
      positionInSet: set && line && line >= set.line ? line - set.line + 1 : undefined,
    };
    this.sink.fault(placed);
  }
}

export function elementName(segment: string, position: number): string {
  return segment + String(position).padStart(2, "0");
}

/** An envelope value for a message. Anything longer may be a patient's data that has slipped into its place. */
export function shown(value: string): string {
  if (value === "") return "empty";
  return /^[ -~]{1,15}$/.test(value) ? value : "unreadable";
}
