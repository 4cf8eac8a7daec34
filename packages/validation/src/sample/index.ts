export { canHaveErrors, type SampleFile, type SampleOptions, sampleFile } from "./sample-file.ts";
