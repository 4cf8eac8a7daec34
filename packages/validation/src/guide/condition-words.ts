import { type ASTNode, parse } from "@marcbachmann/cel-js";
import { findField } from "../spec/field-index.ts";
import type { Spec } from "../spec/types.ts";
import { listed, lowerFirst } from "../values/wording.ts";

/** What the names in an expression can stand for. */
export type Names = Pick<Spec, "rows" | "let" | "collection">;

const LONGEST = 240;

/** Each as it reads when it holds, and when it does not. */
const RELATIONS: Record<string, [string, string]> = {
  "==": ["is", "is not"],
  in: ["is", "is not"],
  "!=": ["is not", "is"],
  "<": ["is under", "is at least"],
  "<=": ["is at most", "is over"],
  ">": ["is over", "is at most"],
  ">=": ["is at least", "is under"],
  startsWith: ["starts with", "does not start with"],
  endsWith: ["ends with", "does not end with"],
  inRanges: ["is within", "is not within"],
};

const STATES: Record<string, [string, string]> = {
  present: ["is filled in", "is empty"],
  empty: ["is empty", "is filled in"],
  valid: ["is valid", "is empty or not valid"],
};

class NoWords extends Error {}

function pathOf(node: ASTNode): string {
  if (node.op === "id") return node.args;
  if (node.op === ".") return `${pathOf(node.args[0])}.${node.args[1]}`;
  throw new NoWords();
}

function thing(node: ASTNode, names: Names): string {
  if (node.op === "value") return node.args === "" ? "empty" : String(node.args).replace("..", " to ");
  if (node.op === "list")
    return listed(
      node.args.map((item) => thing(item, names)),
      "or",
    );
  const path = pathOf(node);
  const field = findField(names, path)?.field;
  if (field) return lowerFirst(field.name);
  const question = names.collection.registration.questions.find(({ id }) => path === `attributes.${id}`);
  if (question) return `your registered answer to “${question.label}”`;
  throw new NoWords();
}

function clause(node: ASTNode, names: Names, holds: boolean, within?: string): string {
  const side = holds ? 0 : 1;
  if (node.op === "!_") return clause(node.args, names, !holds, within);
  if (node.op === "id" && Object.hasOwn(names.let, node.args))
    return clause(parse(names.let[node.args]!).ast, names, holds, within);
  if (node.op === "&&" || node.op === "||") {
    const joint = (node.op === "&&") === holds ? "and" : "or";
    const words = node.args.map((part) => clause(part, names, holds, joint)).join(` ${joint} `);
    return within && within !== joint ? `(${words})` : words;
  }
  if (node.op === ".") return `${thing(node, names)} is ${holds ? "yes" : "no"}`;
  const [name, [first, second]]: [string, ASTNode[]] =
    node.op === "call"
      ? node.args
      : node.op === "rcall"
        ? [node.args[0], [node.args[1], ...node.args[2]]]
        : [node.op, Object.hasOwn(RELATIONS, node.op) ? (node.args as ASTNode[]) : []];
  if (first && Object.hasOwn(STATES, name)) return `${thing(first, names)} ${STATES[name]![side]}`;
  if (!first || !second || !Object.hasOwn(RELATIONS, name)) throw new NoWords();
  return `${thing(first, names)} ${RELATIONS[name]![side]} ${thing(second, names)}`;
}

/** A condition worded to follow "when". Undefined where words would be harder to read than the expression. */
export function describeCondition(source: string, names: Names): string | undefined {
  try {
    const words = clause(parse(source).ast, names, true);
    return words.length <= LONGEST ? words : undefined;
  } catch (error) {
    if (error instanceof NoWords) return undefined;
    throw error;
  }
}
