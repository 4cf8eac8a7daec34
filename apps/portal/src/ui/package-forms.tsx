import type { Packaging } from "@clearbatch/validation";
import type { ReactNode } from "react";

const formWords: Record<Packaging["forms"][number], string> = {
  plain: "the data file as it is",
  zip: "a zip of the data file",
  pgp: "the data file encrypted with PGP",
  "signed-zip": "a zip of two files: the signed and encrypted data file (.gpg) and its detached signature (.gpg.sig)",
};

export const formsInWords = ({ forms }: Packaging): string =>
  new Intl.ListFormat("en-US", { type: "disjunction" }).format(forms.map((form) => formWords[form]));

/** How a collection's files are to be wrapped. */
export function PackageForms({ packaging }: { packaging: Packaging }): ReactNode {
  const { forms, maxMegabytes } = packaging;
  return (
    <p>
      Send {formsInWords(packaging)}.{maxMegabytes && ` It can be up to ${maxMegabytes} MB.`}{" "}
      {(forms.includes("pgp") || forms.includes("signed-zip")) && (
        <>
          To encrypt, use{" "}
          <a href="/api/v1/agency-key" className="usa-link" download>
            the agency&apos;s public key
          </a>
          .
        </>
      )}
    </p>
  );
}
