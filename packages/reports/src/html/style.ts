import { Markup } from "./markup.ts";

export const style = new Markup(`
body { font: 15px/1.45 system-ui, sans-serif; color: #1b1b1b; background: #fff; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
h1 { margin: 0; font-size: 1.8rem; }
h2 { margin: 2rem 0 0.5rem; font-size: 1.25rem; }
h3 { margin: 1.5rem 0 0; font-size: 1rem; }
h2, h3, h3 + p { break-after: avoid; }
p { margin: 0.3rem 0; }
li { margin: 0.3rem 0; }
header, .notice { border-left: 0.5rem solid; padding: 0.8rem 1rem; margin-bottom: 1rem; }
header.failed { border-color: #b50909; background: #f8e6e3; }
header.passed { border-color: #216e1f; background: #ecf3ec; }
.notice { border-color: #936f38; background: #faf3d1; }
dl { display: grid; grid-template-columns: fit-content(40%) 1fr; gap: 0.1rem 1rem; }
dt, small { color: #565c65; }
dd { margin: 0; }
small { display: block; }
table { width: 100%; border-collapse: collapse; margin-top: 0.4rem; font-size: 0.9rem; }
th, td { padding: 0.3rem 0.5rem; border-bottom: 1px solid #dfe1e2; text-align: left; vertical-align: top; }
thead th { border-color: #1b1b1b; }
tbody th { font-weight: normal; }
tr { break-inside: avoid; }
code { white-space: pre-wrap; overflow-wrap: anywhere; }
.findings { table-layout: fixed; }
.findings th:nth-child(-n + 2) { width: 8%; }
.findings th:nth-child(3), .findings th:nth-child(4) { width: 17%; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.error { color: #b50909; }
.warning { color: #7a591a; }
td.met { color: #216e1f; }
svg { width: 8rem; height: 1rem; overflow: visible; vertical-align: middle; }
svg.met { color: #4d8055; }
@media print { body { margin: 0; max-width: none; font-size: 10pt; } table { font-size: 8.5pt; } }
`);
