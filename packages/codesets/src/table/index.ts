export { codeSetsFrom, type EditionSummary } from "./editions.ts";
