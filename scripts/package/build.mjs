import "../build.mjs";
import { run } from "../setup/run.mjs";

run("Building the library", "tsx scripts/package/build-library.ts");
run("Listing the portal's links", "tsx scripts/package/list-portal-links.ts");
