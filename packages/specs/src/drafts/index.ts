export { type Files, shippedFiles } from "../yaml-folder.ts";
export { type CheckedDraft, checkDraft, type DraftSpec, type DraftToCheck, type SoundDraft } from "./check-draft.ts";
export { editYaml, type YamlEdit } from "./edit-yaml.ts";
export { type LayoutTable, specFromLayout } from "./layout-table.ts";
