import type { X12Format } from "../../spec/x12-schema.ts";
import { elementName, type Faults } from "./faults.ts";
import { type Header, LINE_FEED } from "./header-finder.ts";
import { CURRENT, NO_SEPARATOR, type Segments } from "./segments.ts";

/** The widths of the segment id and of ISA01 to ISA16. */
export const ISA_WIDTHS = [3, 2, 10, 2, 10, 2, 15, 2, 15, 6, 4, 1, 5, 9, 1, 1, 1];
/** Before this version ISA11 was a code, and elements could not repeat. */
const FIRST_WITH_REPEATS = "00402";

const DELIMITERS = {
  element: { name: "element separator", column: undefined, code: "026" },
  segment: { name: "segment terminator", column: undefined, code: "004" },
  component: { name: "component separator (ISA16)", column: 16, code: "027" },
  repetition: { name: "repetition separator (ISA11)", column: 11, code: "016" },
} as const;

export function showDelimiter(character: string): string {
  if (character.charCodeAt(0) === LINE_FEED) return "a line break";
  if (character === " ") return "a space";
  return /[!-~]/.test(character) ? character : `the byte ${character.charCodeAt(0)}`;
}

/** The component separator that the first interchange declares, and another that its claims use instead. */
export interface Mismatch {
  declared: string;
  used: string;
}

/** Judges by the elements that are always composite: the kind of bill, and each first diagnosis and service code. */
export function componentMismatch(head: string): Mismatch | undefined {
  const text = head.replace(/[\r\n]/g, "");
  const separator = /ISA([^\w\s])/.exec(text)?.[1];
  if (separator === undefined) return undefined;
  const elements = text.split(`ISA${separator}`)[1]!.split(separator);
  const declared = elements[15]?.[0] ?? "";
  const composites = new RegExp(
    `(?:HI\\${separator}A?B[A-Z]|SV1\\${separator}HC|CLM(?:\\${separator}[^\\${separator}]*){4}\\${separator}\\d\\d)([^\\w\\s\\${separator}])\\w`,
    "g",
  );
  const used = new Set([...elements.join(separator).matchAll(composites)].map(([, character]) => character!));
  return used.size === 1 && !used.has(declared) ? { declared, used: [...used][0]! } : undefined;
}

/** Checks the current ISA segment's widths and delimiters, and tells the store those that can be used. */
export function readIsa(store: Segments, header: Header, format: X12Format, faults: Faults, mismatch?: Mismatch): void {
  const line = store.lines[CURRENT];
  const misfit = ISA_WIDTHS.findIndex((width, position) => store.text(position).length !== width);
  if (misfit > 0) {
    faults.raise({
      rule: "x12.isa-width",
      message: `${elementName("ISA", misfit)} has ${store.text(misfit).length} characters and must have ${ISA_WIDTHS[misfit]}. Every ISA element has a fixed width, 105 characters in all: pad short values with spaces.`,
      line,
      column: misfit,
      segment: "ISA",
      cause: "isa-width",
      code: ["TA105", "022"],
    });
  }
  const taken: string[] = [];
  const accept = (role: keyof typeof DELIMITERS, character: string): number => {
    if (character.length !== 1) return NO_SEPARATOR;
    const { name, column, code } = DELIMITERS[role];
    const wanted = format.delimiters?.[role];
    const isUsable = !/[A-Za-z0-9 ]/.test(character) && !taken.includes(character);
    if (!isUsable || (wanted && wanted !== character)) {
      const fix = wanted
        ? `This file must use ${showDelimiter(wanted)}.`
        : "Use a character that is not a letter, a digit, a space or one of the other delimiters.";
      const message = `The ${name} is ${showDelimiter(character)}. ${fix}`;
      faults.raise({
        rule: "x12.delimiter",
        message,
        line,
        column,
        segment: "ISA",
        cause: role,
        code: ["TA105", code],
      });
    }
    taken.push(character);
    return isUsable ? character.charCodeAt(0) : NO_SEPARATOR;
  };
  accept("element", String.fromCharCode(header.separator));
  accept("segment", String.fromCharCode(header.terminator));
  const component = accept("component", store.text(16));
  // Without a usable one, the usual separator lets the rest of the file be checked.
  store.componentSeparator = component === NO_SEPARATOR ? ":".charCodeAt(0) : component;
  if (mismatch?.declared === store.text(16)) {
    store.componentSeparator = mismatch.used.charCodeAt(0);
    const message = `ISA16 gives ${showDelimiter(mismatch.declared)} as the component separator, but the claims use ${showDelimiter(mismatch.used)}. Use the same character in both.`;
    if (component !== NO_SEPARATOR)
      faults.raise({
        rule: "x12.delimiter",
        message,
        line,
        column: 16,
        segment: "ISA",
        cause: "component",
        code: ["TA105", "027"],
      });
  }
  store.repetitionSeparator = store.text(12) < FIRST_WITH_REPEATS ? NO_SEPARATOR : accept("repetition", store.text(11));
}
