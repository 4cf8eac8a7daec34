// What `import ... from "clearbatch"` gives.
import { fileURLToPath } from "node:url";

// The built specs and code sets lie two folders above dist/library.
process.env.CLEARBATCH_HOME ??= fileURLToPath(new URL("../../", import.meta.url));

export { openCodeSets } from "@clearbatch/codesets";
export { listSpecs, loadSpec, UnknownSpecError } from "@clearbatch/specs";
export type {
  ByteSource,
  CodeSets,
  Counts,
  Exception,
  Finding,
  Measurement,
  Period,
  RecordValues,
  Report,
  RunOptions,
  Spec,
  SpecSummary,
  Verdict,
} from "@clearbatch/validation";
export { allFindings, buildReport, judge, measure, readRecords, validate } from "@clearbatch/validation";
export { sampleFile } from "@clearbatch/validation/sample";
