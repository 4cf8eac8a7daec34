import { resolve } from "node:path";
import { z } from "zod";
import { holdsDemo } from "./demo.ts";
import { type ScaleSettings, scale, scaleSettingsOf } from "./scale-settings.ts";

export type Environment = Record<string, string | undefined>;

const masterKeyHelp = "must be 32 random bytes in base64, as `openssl rand -base64 32` prints. Keep a copy of it";
const idleHelp = "must be a number from 5 to 720";
const portHelp = "must be a number from 1 to 65535";

export const clockRefusal =
  "The setting CLEARBATCH_CLOCK_FILE is for the demo alone. Production keeps the real time, so unset it.";
const port = z.coerce.number(portHelp).int(portHelp).min(1, portHelp).max(65535, portHelp);
const limitHelp = "must be a number of requests a minute, at least 100";

const listening = z.object({
  PORT: port.default(3000),
  CLEARBATCH_HOST: z.string().default("127.0.0.1"),
  CLEARBATCH_URL: z.url({ protocol: /^https?$/, error: "must be an address such as https://data.example" }).optional(),
});

const services = z.object({
  CLEARBATCH_HOME: z.string().default("."),
  CLEARBATCH_DATA_DIR: z.string("must name the data folder"),
  CLEARBATCH_LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
  CLEARBATCH_MASTER_KEY: z
    .string(masterKeyHelp)
    .transform((keys) => keys.split(",").map((key) => Buffer.from(key.trim(), "base64")))
    .refine((keys) => keys.every((key) => key.length === 32), masterKeyHelp),
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/, error: "must be a postgresql:// address" }),
  CLEARBATCH_CLOCK_FILE: z.string().optional(),
  CLEARBATCH_API_LIMIT: z.coerce.number(limitHelp).int(limitHelp).min(100, limitHelp).default(1200),
  CLEARBATCH_SFTP_PORT: port.optional(),
  CLEARBATCH_SMTP_URL: z.url({ protocol: /^smtps?$/, error: "must be an smtp:// or smtps:// address" }).optional(),
  CLEARBATCH_IDLE_MINUTES: z.coerce.number(idleHelp).min(5, idleHelp).max(720, idleHelp).default(30),
  CLEARBATCH_OIDC_ISSUER: z.url({ protocol: /^https?$/, error: "must be the identity provider's address" }).optional(),
  CLEARBATCH_OIDC_CLIENT_ID: z.string().optional(),
  CLEARBATCH_OIDC_CLIENT_SECRET: z.string().optional(),
  CLEARBATCH_MAIL_FROM: z.email("must be an email address").optional(),
});

export interface Address {
  host: string;
  port: number;
  /** Where users reach the portal, with no final slash. */
  url: string;
}

export interface Settings extends Address, ScaleSettings {
  /** The installation, which holds `dist` and `prisma`. */
  home: string;
  dataFolder: string;
  databaseUrl: string;
  /** The first seals all that is new. The others only open what they sealed. */
  masterKeys: Buffer[];
  logLevel: string;
  /** Sets the time, for tests and for showing the demo. */
  clockFile?: string;
  /** For each token, person or else address. */
  requestsPerMinute: number;
  /** Absent where the agency offers no SFTP. */
  sftpPort?: number;
  /** The most database connections to hold, where that is not the usual number. */
  connections?: number;
  /** A session that has not been used for this long ends. */
  idleMinutes: number;
  /** The OpenID Connect provider through which staff may sign in. */
  provider?: { issuer: string; clientId: string; clientSecret: string };
  mail?: { url: string; from: string };
}

function parse<Schema extends z.ZodType>(schema: Schema, environment: Environment): z.output<Schema> {
  const result = schema.safeParse(Object.fromEntries(Object.entries(environment).filter(([, value]) => value)));
  if (result.success) return result.data;
  throw new Error(
    result.error.issues.map(({ path, message }) => `The setting ${String(path[0])} ${message}.`).join("\n"),
  );
}

/** The part of the settings that can be read before there is a database. */
export function readAddress(environment: Environment): Address {
  const { PORT, CLEARBATCH_HOST, CLEARBATCH_URL } = parse(listening, environment);
  return { host: CLEARBATCH_HOST, port: PORT, url: new URL(CLEARBATCH_URL ?? `http://127.0.0.1:${PORT}`).origin };
}

function readProvider(values: z.output<typeof services>): Settings["provider"] {
  const {
    CLEARBATCH_OIDC_ISSUER: issuer,
    CLEARBATCH_OIDC_CLIENT_ID: clientId,
    CLEARBATCH_OIDC_CLIENT_SECRET: clientSecret,
  } = values;
  if (issuer && clientId && clientSecret) return { issuer, clientId, clientSecret };
  if (!issuer && !clientId && !clientSecret) return undefined;
  throw new Error(
    "Set all of CLEARBATCH_OIDC_ISSUER, CLEARBATCH_OIDC_CLIENT_ID and CLEARBATCH_OIDC_CLIENT_SECRET, or none.",
  );
}

/** Reads and checks every setting of the portal and the worker. */
export function readSettings(environment: Environment): Settings {
  const values = parse(services, environment);
  if (values.CLEARBATCH_CLOCK_FILE && !holdsDemo(values.CLEARBATCH_DATA_DIR)) throw new Error(clockRefusal);
  const address = readAddress(environment);
  const from =
    values.CLEARBATCH_MAIL_FROM ?? `no-reply@${new URL(address.url).hostname.replace(/^[\d.]+$/, "localhost")}`;
  return {
    ...address,
    ...scaleSettingsOf(parse(scale, environment)),
    idleMinutes: values.CLEARBATCH_IDLE_MINUTES,
    provider: readProvider(values),
    mail: values.CLEARBATCH_SMTP_URL ? { url: values.CLEARBATCH_SMTP_URL, from } : undefined,
    home: resolve(values.CLEARBATCH_HOME),
    dataFolder: resolve(values.CLEARBATCH_DATA_DIR),
    databaseUrl: values.DATABASE_URL,
    masterKeys: values.CLEARBATCH_MASTER_KEY,
    clockFile: values.CLEARBATCH_CLOCK_FILE,
    requestsPerMinute: values.CLEARBATCH_API_LIMIT,
    sftpPort: values.CLEARBATCH_SFTP_PORT,
    logLevel: values.CLEARBATCH_LOG_LEVEL,
  };
}
