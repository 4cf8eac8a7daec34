import { type CodeSetKind, codeSetKinds } from "@clearbatch/validation";

const patterns = new Map<string, RegExp>();

export function kindOf(set: string): CodeSetKind | undefined {
  return Object.hasOwn(codeSetKinds, set) ? codeSetKinds[set] : undefined;
}

/** Whether a code has its national set's shape. A collection's own set takes any printable ASCII, as names need. */
export function fitsShape(set: string, code: string): boolean {
  let pattern = patterns.get(set);
  if (!pattern) {
    pattern = new RegExp(`^(?:${kindOf(set)?.pattern ?? "[ -~]+"})$`);
    patterns.set(set, pattern);
  }
  return pattern.test(code);
}

/** A piece of a file, short and printable enough for a message. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 30 ? `${value.slice(0, 30)}…` : value);
}
