import "./build.mjs";

// If npm is killed outright it cannot pass the signal on, so the portal stops once it is orphaned.
const parent = process.ppid;
setInterval(() => process.ppid !== parent && process.kill(process.pid, "SIGTERM"), 500).unref();

process.argv.splice(2, 0, "serve");
await import("../apps/cli/bin/clearbatch.js");
