import { bundle } from "./bundle.ts";

await bundle(
  {
    portal: "apps/portal/src/main.ts",
    worker: "apps/worker/src/main.ts",
    "demo-year": "apps/cli/src/demo/year/main.ts",
    "warehouse-thread": "apps/worker/src/warehouse-thread.ts",
    "draft-process": "packages/intake/src/drafts/draft-process.ts",
    "check-thread": "apps/worker/src/check-thread.ts",
  },
  "dist/services",
);
