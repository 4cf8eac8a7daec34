import { type EditionSummary, listCodeSets, readEditionTable } from "@clearbatch/codesets";
import { codeSetKinds } from "@clearbatch/validation";
import { type Actor, canSomewhere } from "../access/actor.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

const licensed = ["cpt", "cpt-modifier", "cdt", "revenue", "apr-drg"];

const isPublished = ({ set }: EditionSummary): boolean => Object.hasOwn(codeSetKinds, set) && !licensed.includes(set);

/** The editions for a check away from the portal. Strangers get neither licensed lists nor the agency's own. */
export function listCodeTables({ codeSetFolder }: Platform, actor: Actor): EditionSummary[] {
  const editions = listCodeSets(codeSetFolder);
  return canSomewhere(actor, "batches:read") ? editions : editions.filter(isPublished);
}

export function getCodeTable(platform: Platform, actor: Actor, digest: string): Uint8Array {
  const edition = listCodeTables(platform, actor).find((each) => each.digest === digest);
  const table = edition && readEditionTable(platform.codeSetFolder, edition.id);
  if (!table) throw new IntakeError("not-found", "There is no such code list, or you have no access to it.");
  return table;
}
