import { isNode, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";

/** A mistake in a collection's files. */
export interface Problem {
  file: string;
  line?: number;
  message: string;
}

export class ProblemsError extends Error {
  constructor(readonly problems: Problem[]) {
    super(problems.map(describeProblem).join("\n"));
  }
}

export const describeProblem = ({ file, line, message }: Problem): string =>
  `${file}${line ? `:${line}` : ""}: ${message}`;

type Issue = z.core.$ZodIssue;

/** Of the forms that a value may take, blames the one that it came closest to. */
function nearest(issue: Issue): Issue[] {
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return [issue];
  const distance = (issues: Issue[]): number =>
    issues.reduce(
      (sum, one) => sum + (one.path.length > 0 ? 1 : one.code === "unrecognized_keys" ? one.keys.length : 100),
      0,
    );
  const [closest] = issue.errors.map((issues) => issues.flatMap(nearest)).sort((a, b) => distance(a) - distance(b));
  return closest!.map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] }));
}

export function parseYaml<T extends z.ZodType>(file: string, text: string, schema: T): z.output<T> {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    schema: "failsafe",
    customTags: ["bool"],
    merge: true,
    lineCounter,
    prettyErrors: false,
  });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const faults = [...document.errors, ...document.warnings];
  if (faults.length > 0)
    throw new ProblemsError(faults.map(({ message, pos }) => ({ file, line: lineAt(pos[0]), message })));
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: 10_000 });
  } catch (error) {
    throw new ProblemsError([{ file, message: (error as Error).message }]);
  }
  const result = schema.safeParse(value ?? {});
  if (result.success) return result.data;
  const lineOf = (path: PropertyKey[]): number | undefined => {
    const node = document.getIn(path, true);
    return isNode(node) && node.range ? lineAt(node.range[0]) : path.length > 0 ? lineOf(path.slice(0, -1)) : undefined;
  };
  throw new ProblemsError(
    result.error.issues.flatMap(nearest).map((issue) => ({
      file,
      line: lineOf(issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]!] : issue.path),
      message: `${issue.path.join(".") || "the file"}: ${issue.message}`,
    })),
  );
}
