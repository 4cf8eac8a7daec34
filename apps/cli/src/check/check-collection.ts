import { join } from "node:path";
import { openCodeSets } from "@clearbatch/codesets";
import { loadFolder } from "@clearbatch/specs/yaml";
import { ProblemsError, proveSpec } from "@clearbatch/validation/authoring";
import { dataFolder } from "../data-folder.ts";
import { localToday } from "./find-spec.ts";

export async function checkCollection(folder: string, fileTypes: string[]): Promise<void> {
  try {
    const { specs } = loadFolder(folder);
    const unknown = fileTypes.find((name) => !specs.some(({ fileType }) => fileType === name));
    if (unknown !== undefined || specs.length === 0)
      throw new Error(`${folder} has no file type${unknown ? ` called ${unknown}` : ""}.`);
    const codeSets = openCodeSets(join(dataFolder(), "codesets"));
    for (const spec of specs.filter(({ fileType }) => fileTypes.length === 0 || fileTypes.includes(fileType))) {
      const problems = await proveSpec(spec, { today: localToday(), codeSets });
      const size = `${spec.rows.flatMap(({ fields }) => fields).length} fields, ${spec.edits.length} edits`;
      console.log(`${problems.length > 0 ? "FAILED" : "ok    "} ${spec.id}@${spec.version} (${size})`);
      for (const problem of problems) console.log(`  ${problem}`);
      if (problems.length > 0) process.exitCode = 1;
    }
  } catch (error) {
    if (!(error instanceof ProblemsError)) throw error;
    console.log(error.message);
    process.exitCode = 1;
  }
}
