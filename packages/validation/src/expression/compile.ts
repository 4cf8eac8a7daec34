import { type ASTNode, parse } from "@marcbachmann/cel-js";
import { Arguments, expectType, unify } from "./arguments.ts";
import { fieldValue } from "./field-access.ts";
import { arithmetic, choose, compare, joined, not, within } from "./operators.ts";
import type { Scope } from "./scope.ts";
import {
  type BoolExpr,
  bool,
  constantNumber,
  constantText,
  type Expr,
  isValue,
  type NumberExpr,
  num,
  refOf,
  type Truth,
  type ValueExpr,
} from "./types.ts";

function literal(value: unknown): Expr {
  if (typeof value === "string") return constantText(value);
  if (typeof value === "boolean") return bool(() => value);
  if (typeof value === "number" || typeof value === "bigint") return constantNumber(Number(value));
  throw new Error("only text, numbers, true and false can be written; test for nothing with empty()");
}

function member([owner, name]: [ASTNode, string], scope: Scope): Expr {
  if (owner.op !== "id") throw new Error(`.${name} cannot follow that`);
  const dotted = scope.names(`${owner.args}.${name}`, scope);
  if (dotted) return dotted;
  const item = scope.names(owner.args, scope);
  if (item?.type !== "item") throw new Error(`nothing is called ${owner.args}.${name}`);
  const found = item.list.members.get(name);
  if (!found) throw new Error(`${item.list.name} has no ${name}`);
  return fieldValue({ ...found, cursor: item.cursor, list: item.list });
}

/** A field, a constant and a list say what they are without a form. */
function formed(expr: Expr, op: string, args: Expr[]): Expr {
  return isValue(expr) && !refOf(expr) && !("constant" in expr) ? { form: { op, args }, ...expr } : expr;
}

function call(name: string, nodes: ASTNode[], scope: Scope): Expr {
  if (!Object.hasOwn(scope.functions, name)) throw new Error(`there is no function ${name}() here`);
  const args = new Arguments(name, nodes, scope, compileNode);
  const result = scope.functions[name]!(args);
  if (!args.allRead) throw new Error(`${name}() has too many arguments`);
  return formed(result, name, args.compiled);
}

function compileNode(node: ASTNode, scope: Scope): Expr {
  const operands: Expr[] = [];
  const expr = compileOperator(node, scope, (child) => {
    operands.push(compileNode(child, scope));
    return operands.at(-1)!;
  });
  return operands.length > 0 ? formed(expr, node.op, operands) : expr;
}

function compileOperator(node: ASTNode, scope: Scope, sub: (child: ASTNode) => Expr): Expr {
  const condition = (child: ASTNode): BoolExpr => expectType(sub(child), "bool", node.op);
  switch (node.op) {
    case "value":
      return literal(node.args);
    case "id": {
      const found = scope.names(node.args, scope);
      if (!found) throw new Error(`nothing is called ${node.args}`);
      return found;
    }
    case ".":
      return member(node.args, scope);
    case "call":
      return call(node.args[0], node.args[1], scope);
    case "rcall":
      return call(node.args[0], [node.args[1], ...node.args[2]], scope);
    case "list":
      return { type: "values", items: unify(node.args.map(sub), "a list") };
    case "!_":
      return not(condition(node.args));
    case "-_": {
      const { run, constant } = expectType(sub(node.args), "number", "-");
      return constant === undefined ? num(() => -run()) : constantNumber(-constant);
    }
    case "&&":
    case "||":
      return joined(node.op === "||", condition(node.args[0]), condition(node.args[1]));
    case "?:":
      return choose(condition(node.args[0]).run, [sub(node.args[1]), sub(node.args[2])]);
    case "in":
      return within(sub(node.args[0]), sub(node.args[1]));
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return compare(node.op, [sub(node.args[0]), sub(node.args[1])]);
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
      return arithmetic(node.op, sub(node.args[0]), sub(node.args[1]));
    default:
      throw new Error("maps, indexes and optional values are not supported");
  }
}

const trees = new Map<string, ASTNode>();
const MOST_TREES = 20_000;

function treeOf(source: string): ASTNode {
  let tree = trees.get(source);
  if (!tree) {
    if (trees.size >= MOST_TREES) trees.clear();
    tree = parse(source).ast;
    trees.set(source, tree);
  }
  return tree;
}

/** Parses a CEL expression, checks its types against the scope, and compiles it to a closure. */
export function compile(source: string, scope: Scope): Expr {
  try {
    return compileNode(treeOf(source), scope);
  } catch (error) {
    throw new Error(`${(error as Error).message.split("\n")[0]}, in "${source}"`);
  }
}

export const compileValue = (source: string, scope: Scope): ValueExpr => unify([compile(source, scope)], source)[0]!;

export const compileBool = (source: string, scope: Scope): BoolExpr =>
  expectType(compile(source, scope), "bool", `"${source}"`);

export const compileCondition = (source: string, scope: Scope): (() => Truth) => compileBool(source, scope).run;

export const compileDate = (source: string, scope: Scope): NumberExpr =>
  expectType(compile(source, scope), "date", `"${source}"`);
