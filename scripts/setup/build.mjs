import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.mjs";

const notSource = /^(node_modules|test|generated|collections|\.next|next-env\.d\.ts|.*\.tsbuildinfo)$/;

/** Each step runs only when its output is missing or the content of its inputs has changed. */
const steps = [
  {
    name: "database client",
    command: "prisma generate --no-hints",
    inputs: ["prisma/schema"],
    output: "packages/intake/src/generated",
  },
  {
    name: "code sets",
    command: "tsx scripts/build-codesets.ts",
    inputs: ["scripts/build-codesets.ts", "packages/codesets", "packages/validation/src/codes"],
    output: "dist/codesets",
  },
  {
    name: "specs",
    command: "tsx scripts/build-specs.ts",
    inputs: ["scripts/build-specs.ts", "packages/specs", "packages/specs/collections", "packages/validation"],
    output: "dist/specs",
  },
  {
    name: "command line",
    command: "tsx scripts/build-cli.ts",
    inputs: ["scripts", "prisma/schema", "packages", "apps/cli"],
    output: "dist/cli",
  },
  {
    name: "services",
    command: "tsx scripts/build-services.ts",
    inputs: [
      "scripts",
      "prisma/schema",
      "packages",
      "apps/worker",
      "apps/cli/src/demo",
      "apps/portal/src/main.ts",
      "apps/portal/src/restore-links.ts",
    ],
    output: "dist/services",
  },
  {
    name: "portal",
    command: "next build apps/portal",
    inputs: ["prisma/schema", "packages", "apps/portal"],
    output: "apps/portal/.next/BUILD_ID",
  },
];

/** @type {(path: string) => string[]} */
function filesUnder(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  const names = readdirSync(join(root, path)).filter((name) => !notSource.test(name));
  return names.sort().flatMap((name) => filesUnder(`${path}/${name}`));
}

/** @type {(inputs: string[]) => string} */
function fingerprint(inputs) {
  const hash = createHash("sha256");
  for (const file of ["package-lock.json", ...inputs].flatMap(filesUnder)) {
    hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest("hex");
}

/** @returns {void} */
export function build() {
  mkdirSync(join(root, "dist/stamps"), { recursive: true });
  for (const { name, command, inputs, output } of steps) {
    const stamp = join(root, "dist/stamps", name.replaceAll(" ", "-"));
    const current = fingerprint(inputs);
    if (existsSync(join(root, output)) && existsSync(stamp) && readFileSync(stamp, "utf8") === current) continue;
    rmSync(stamp, { force: true });
    run(`Building the ${name}`, command, { NODE_ENV: "production" });
    writeFileSync(stamp, current);
  }
}
