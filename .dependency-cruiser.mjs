// Imports point one way. Each workspace may import only those listed beside it.
const mayImport = {
  "packages/validation": [],
  "packages/specs": ["validation"],
  "packages/codesets": ["validation"],
  "packages/threads": ["validation", "codesets"],
  "packages/envelope": ["validation"],
  "packages/reports": ["validation", "envelope"],
  "packages/client": ["validation"],
  "packages/warehouse": ["validation"],
  "packages/intake": ["validation", "warehouse", "specs", "codesets", "threads", "envelope", "reports"],
  "apps/library": ["validation", "specs", "codesets"],
  "apps/worker": ["intake"],
  "apps/portal": ["validation", "specs", "codesets", "envelope", "reports", "client", "intake"],
  "apps/cli": ["validation", "specs", "codesets", "threads", "envelope", "reports", "client", "intake"],
};

const direction = Object.entries(mayImport).map(([workspace, allowed]) => ({
  name: `direction-of-${workspace.replace("/", "-")}`,
  from: { path: `^${workspace}/src/` },
  to: { path: "^(apps|packages)/", pathNot: [`^${workspace}/`, ...allowed.map((name) => `^packages/${name}/`)] },
}));

const rules = [
  ...direction,
  {
    name: "every-workspace-is-listed",
    from: { path: "^(apps|packages)/", pathNot: Object.keys(mayImport).map((workspace) => `^${workspace}/`) },
    to: {},
  },
  {
    name: "packages-are-entered-by-name",
    from: { path: "^((?:apps|packages)/[^/]+)/src/" },
    to: { path: "^packages/", pathNot: "^$1/", dependencyTypes: ["local"], dependencyTypesNot: ["aliased"] },
  },
  {
    name: "runs-in-a-browser",
    from: { path: "^(packages/(validation|client)/src|apps/portal/src/(report|ui|check))/" },
    to: { dependencyTypes: ["core"] },
  },
  {
    name: "reports-render-without-a-server",
    from: { path: "^apps/portal/src/(report|ui)/" },
    to: { path: "^(packages/(intake|specs|codesets)|apps/portal/src/(?!report/|ui/))" },
  },
  { name: "no-cycles", from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } } },
];

export default {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^(apps|packages)/[^/]+/(test|\\.next|src/generated)/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
  },
};
