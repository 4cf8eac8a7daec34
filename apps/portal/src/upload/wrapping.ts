import type { Packaging } from "@clearbatch/validation";

export type Form = Packaging["forms"][number];

/** The least that the collection asks for. A file that needs no wrapping is sent without being copied. */
export function formFor({ forms, hash, maxMegabytes = Number.POSITIVE_INFINITY }: Packaging, size: number): Form {
  if (forms.includes("plain") && !hash && size <= maxMegabytes * 2 ** 20) return "plain";
  // Encrypted before zipped, because the package rests on the sender's disk until it has been sent.
  return (["pgp", "zip", "signed-zip"] as const).find((form) => forms.includes(form)) ?? "plain";
}

const steps: Record<Form, string[]> = {
  plain: [],
  zip: ["zip it"],
  pgp: ["encrypt it"],
  "signed-zip": ["encrypt it", "sign it", "zip it"],
};

/** What the button will do besides sending, if anything. */
export function wrappingInWords({ hash }: Packaging, form: Form): string | undefined {
  const all = [...(hash ? ["hash its identifiers"] : []), ...steps[form]];
  if (all.length === 0) return undefined;
  return `Before it sends the file, your browser will ${new Intl.ListFormat("en-US").format(all)}.`;
}
