// The kernel, in AssemblyScript. It only ever accepts: a value that it cannot vouch for goes to the engine's own checks.
export { recall, remember } from "./answers";
export { checkRow } from "./check-row";
export { hashBytes, hashNumber, noteKey } from "./keys";
export { scan, takeColumns, takeWidths } from "./scan";
export { contains, equalBytes } from "./text";
