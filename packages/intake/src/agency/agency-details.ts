import { createHash } from "node:crypto";
import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { getAgency } from "./get-agency.ts";

const mostLogoBytes = 2 ** 20;

// An SVG can hold a script, so only pictures of pixels are taken.
const signatures = { "image/png": /^\x89PNG\r\n/, "image/jpeg": /^\xff\xd8\xff/, "image/webp": /^RIFF.{4}WEBP/s };

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en-US", { timeZone }));
  } catch {
    return false;
  }
}

const line = (most: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(most, `Use at most ${most} characters.`)
    .regex(/^\P{Cc}*$/u, "Write it on one line.");

const detailsSchema = z.object({
  name: line(200).min(1, "Enter the agency's name."),
  timeZone: z.string().refine(isTimeZone, "Choose a time zone."),
  contactEmail: line(254).refine(
    (text) => text === "" || z.email().safeParse(text).success,
    "Enter an email address, such as help@agency.example.",
  ),
  contactPhone: line(40),
});

export interface AgencyDetails extends z.input<typeof detailsSchema> {
  /** Null removes the logo. Left out, it stays. */
  logo?: Uint8Array | null;
}

function logoRow(bytes: Uint8Array): { type: string; bytes: Uint8Array<ArrayBuffer> } {
  const start = Buffer.from(bytes.subarray(0, 12)).toString("latin1");
  const type = Object.entries(signatures).find(([, signature]) => signature.test(start))?.[0];
  if (!type) throw invalidFields({ logo: "The logo must be a PNG, JPEG or WebP picture." });
  if (bytes.length > mostLogoBytes) throw invalidFields({ logo: "The logo must be no larger than 1 MB." });
  return { type, bytes: new Uint8Array(bytes) };
}

export async function setAgencyDetails(platform: Platform, actor: Actor, input: AgencyDetails): Promise<void> {
  requirePermission(actor, "agency:manage");
  const { name, ...details } = parseInput(detailsSchema, input);
  const logo = input.logo && logoRow(input.logo);
  const logoDigest = logo && createHash("sha256").update(logo.bytes).digest("base64url");
  const { organisationId } = await getAgency(platform);
  await change(platform, actor, async ({ tx, audit }) => {
    await tx.agency.update({ where: { organisationId }, data: { ...details, logoDigest } });
    await tx.organisation.update({ where: { id: organisationId }, data: { name } });
    if (logo !== undefined) await tx.agencyLogo.deleteMany();
    if (logo) await tx.agencyLogo.create({ data: logo });
    const what = logo === undefined ? "kept" : logo ? "replaced" : "removed";
    await audit({ action: "agency.details-set", organisationId, details: { name, ...details, logo: what } });
  });
}

/** Open to anyone. */
export async function findAgencyLogo({ db }: Platform): Promise<{ type: string; bytes: Uint8Array } | undefined> {
  return (await db.agencyLogo.findFirst()) ?? undefined;
}
