import { Argument, type Command } from "commander";
import { specsFolderOption } from "./options.ts";

export function addSpecsCommands(program: Command): void {
  program
    .command("specs")
    .description("List the specs that files can be checked against")
    .option("--json", "print them as JSON")
    .addOption(specsFolderOption())
    .addHelpText("after", "\nExample:\n  clearbatch specs")
    .action(async (flags: { json?: boolean; specs?: string }) => {
      const { printSpecs } = await import("../check/print-specs.ts");
      await printSpecs(flags);
    });

  const spec = program.command("spec").description("Tools for writing a spec");
  spec
    .command("check")
    .description("Load a collection's YAML, then run every sample and example. Exits 1 on any mistake")
    .argument("<folder>", "the collection's folder")
    .argument("[file-type...]", "run only these file types' samples and examples")
    .addHelpText("after", "\nExample:\n  clearbatch spec check packages/specs/collections/ar-apcd medical")
    .action(async (folder: string, fileTypes: string[]) => {
      const { checkCollection } = await import("../check/check-collection.ts");
      await checkCollection(folder, fileTypes);
    });
  spec
    .command("diff")
    .description("List what changed between two collections or two specs. Exits 1 if anything did")
    .argument("<before>", "a collection's folder, a shipped collection, or collection/file-type@version")
    .argument("<after>", "the same")
    .option("--json", "print the changes as JSON")
    .addOption(specsFolderOption())
    .addHelpText("after", "\nExample:\n  clearbatch spec diff ar-apcd ./ar-apcd")
    .action(async (before: string, after: string, flags: { json?: boolean; specs?: string }) => {
      const { printDiff } = await import("../check/print-diff.ts");
      await printDiff(before, after, flags);
    });
  spec
    .command("schema")
    .description("Print a JSON Schema for editors")
    .addArgument(new Argument("[of]", "which kind of file").choices(["spec", "collection"]).default("spec"))
    .addHelpText("after", "\nExample:\n  clearbatch spec schema > spec.schema.json")
    .action(async (of: "spec" | "collection") => {
      const { jsonSchema } = await import("@clearbatch/validation/authoring");
      console.log(JSON.stringify(jsonSchema(of), null, 2));
    });
}
