import { openCatalogue } from "./find-spec.ts";

export async function printSpecs(flags: { json?: boolean; specs?: string }): Promise<void> {
  const { collections, specs } = (await openCatalogue(flags.specs)).index;
  if (flags.json) return console.log(JSON.stringify(specs, null, 2));
  const width = Math.max(...specs.map(({ id, version }) => id.length + version.length + 1));
  const blocks = collections.map(({ id, title }) => {
    const lines = specs
      .filter(({ collection }) => collection === id)
      .map(
        (spec) =>
          `  ${`${spec.id}@${spec.version}`.padEnd(width)}  ${spec.title}${spec.provisional ? " (provisional)" : ""}`,
      );
    return [title, ...lines].join("\n");
  });
  console.log(blocks.join("\n\n"));
}
