import type { Header } from "../readers/x12/header-finder.ts";
import { compileLayout, type Layout } from "../readers/x12/layout.ts";
import { CURRENT, Segments } from "../readers/x12/segments.ts";
import { Tokenizer } from "../readers/x12/tokenizer.ts";
import type { Spec } from "../spec/types.ts";
import { byteText } from "./byte-text.ts";

export interface Segment {
  id: string;
  text: string;
  /** Its position in the file, as findings give it. */
  line: number;
  header: Header;
}

/** The reader's own tokenizer, giving each segment as text. */
export function segmentTokenizer(onSegment: (segment: Segment) => void, longestSegment?: number): Tokenizer {
  const store = new Segments(longestSegment);
  let header: Header;
  const handler = {
    header: (found: Header): void => {
      header = found;
    },
    segment: (): void => {
      const bytes = store.bytes.subarray(store.start(CURRENT, 0), store.end(CURRENT, store.sizes[CURRENT]! - 1));
      onSegment({ id: store.text(0), text: byteText(bytes), line: store.lines[CURRENT]!, header });
    },
    tooLong: (): void => undefined,
  };
  return new Tokenizer(store, handler, undefined);
}

const layouts = new WeakMap<Spec, Layout>();

export function layoutOf(spec: Spec): Layout {
  if (!layouts.has(spec)) layouts.set(spec, compileLayout(spec));
  return layouts.get(spec)!;
}
