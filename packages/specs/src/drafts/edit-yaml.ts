import { isCollection, parseDocument } from "yaml";
import type { Files } from "../yaml-folder.ts";

/** Sets one key of a file, or without a `value` removes it. */
export interface YamlEdit {
  file: string;
  path: (string | number)[];
  value?: unknown;
}

/** The files with these keys changed, and their comments kept. Those that are edited must be sound YAML. */
export function editYaml(files: Files, edits: YamlEdit[]): Files {
  const edited = { ...files };
  for (const file of new Set(edits.map((edit) => edit.file))) {
    const document = parseDocument(files[file] ?? "", { schema: "failsafe", customTags: ["bool"], merge: true });
    for (const { path, value } of edits.filter((edit) => edit.file === file)) {
      if (value === undefined) {
        if (document.hasIn(path)) document.deleteIn(path);
        continue;
      }
      // This schema has no numbers.
      const texts = JSON.parse(JSON.stringify(value), (_, part) => (typeof part === "number" ? String(part) : part));
      const node = document.createNode(texts);
      if (isCollection(node)) node.flow = true;
      document.setIn(path, node);
    }
    edited[file] = document.toString({ lineWidth: 0 });
  }
  return edited;
}
