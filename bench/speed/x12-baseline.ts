// Only parses, as a stream, and counts the claims.
import { createReadStream } from "node:fs";
import type { Transform } from "node:stream";
import { finished } from "node:stream/promises";

const [library, path = ""] = process.argv.slice(2);
const parser: Transform =
  library === "x12-parser" ? new (await import("x12-parser")).X12parser() : new (await import("node-x12")).X12Parser();

let claims = 0;
parser.on("data", (segment: { name?: string; tag?: string }) => {
  if ((segment.name ?? segment.tag) === "CLM") claims++;
});
await finished(createReadStream(path).pipe(parser));
console.log(claims);
