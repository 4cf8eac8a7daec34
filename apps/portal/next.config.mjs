// Plain JavaScript, because Next reads this at every start and would have to load its compiler first.

const securityHeaders = {
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
  "Referrer-Policy": "same-origin",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Permissions-Policy": "camera=(), microphone=(), geolocation=()",
};

// A worker runs under the policy that comes with its script. The check's worker may connect to nothing.
const workerPolicy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";

// Room for a scanned form or a registration's documents, so that one a little too large is refused in words.
const requestBytes = Number(process.env.CLEARBATCH_MAX_REQUEST_MB || 10) * 2 ** 20;

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  images: { unoptimized: true },
  // `npm test` checks the types, and a first start need not wait for that.
  typescript: { ignoreBuildErrors: true },
  experimental: { serverActions: { bodySizeLimit: requestBytes }, proxyClientMaxBodySize: requestBytes },
  serverExternalPackages: [
    "@duckdb/node-api",
    "@prisma/adapter-pg",
    "bullmq",
    "exceljs",
    "nodemailer",
    "openpgp",
    "ssh2",
  ],
  headers: async () => [
    { source: "/:path*", headers: Object.entries(securityHeaders).map(([key, value]) => ({ key, value })) },
    { source: "/_next/static/:path*", headers: [{ key: "Content-Security-Policy", value: workerPolicy }] },
  ],
};

export default config;
