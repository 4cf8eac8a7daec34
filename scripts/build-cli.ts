import { bundle } from "./bundle.ts";

await bundle({ main: "apps/cli/src/main.ts" }, "dist/cli");
