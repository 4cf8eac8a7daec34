import { bundle } from "./bundle.ts";

await bundle({ main: "apps/cli/src/main.ts", "helper-thread": "packages/threads/src/helper-thread.ts" }, "dist/cli");
