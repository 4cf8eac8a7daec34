import { readdirSync } from "node:fs";
import { Command } from "commander";
import { expect, test } from "vitest";
import * as library from "../../library/src/index.ts";
import { endpoints } from "../../portal/src/api/endpoints.ts";

// What others' programs rely on. A line may be added with `vitest --update`; one that changes or goes breaks them.

function linesOf(command: Command, path: string): string[] {
  const operands = command.registeredArguments.map((one) => (one.required ? ` <${one.name()}>` : ` [${one.name()}]`));
  return [
    path + operands.join(""),
    ...command.options.map(({ flags, mandatory }) => `${path} ${flags}${mandatory ? " (required)" : ""}`),
    ...command.commands.flatMap((inner) => linesOf(inner, `${path} ${inner.name()}`)),
  ];
}

const expectListed = (name: string, lines: string[]) =>
  expect(`${lines.sort().join("\n")}\n`).toMatchFileSnapshot(`public-surface/${name}.txt`);

test("the command line is as promised", async () => {
  const program = new Command();
  for (const file of readdirSync(new URL("../src/commands", import.meta.url))) {
    for (const [name, add] of Object.entries(await import(`../src/commands/${file.replace(/\.ts$/, "")}.ts`)))
      if (/^add\w+Commands?$/.test(name)) add(program);
  }
  await expectListed("command-line", linesOf(program, "clearbatch"));
});

test("the API is as promised", async () => {
  const lines = endpoints.flatMap(({ method, path, query, answer }) => [
    `${method} ${path}`,
    ...Object.keys(query?.shape ?? {}).map((name) => `${method} ${path} takes ${name}`),
    ...Object.keys(answer.json?.shape ?? {}).map((name) => `${method} ${path} gives ${name}`),
  ]);
  await expectListed("api", lines);
});

test("the library is as promised", async () => {
  await expectListed("library", Object.keys(library));
});
