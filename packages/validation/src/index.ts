export { codeSetKinds } from "./codes/kinds.ts";
export type { CodeList, CodeSetKind, CodeSets } from "./codes/types.ts";
