import { visible } from "../wording.ts";

const WIDTH = 100;

/** Lines of at most 100 columns, with nothing in them that a terminal would obey. The first starts with `lead`. */
export function wrap(text: string, lead = "", indent: number = lead.length): string[] {
  const lines: string[] = [];
  let start = lead;
  let rest = [...visible(text.trim())];
  do {
    const room = WIDTH - start.length;
    const space = rest.length > room ? rest.lastIndexOf(" ", room) : rest.length;
    const end = space > 0 ? space : room;
    lines.push((start + rest.slice(0, end).join("")).trimEnd());
    rest = rest.slice(rest[end] === " " ? end + 1 : end);
    start = " ".repeat(indent);
  } while (rest.length > 0);
  return lines;
}
