// Node's modules are asked for at run time, so that a bundler for the browser never sees an import of them.
const runtime = globalThis.process as Partial<NodeJS.Process> | undefined;

export const nodeZlib = runtime?.getBuiltinModule?.("node:zlib");
export const nodeStream = runtime?.getBuiltinModule?.("node:stream");
export const nodeCrypto = runtime?.getBuiltinModule?.("node:crypto");
export const NodeBuffer = runtime?.getBuiltinModule?.("node:buffer").Buffer;
