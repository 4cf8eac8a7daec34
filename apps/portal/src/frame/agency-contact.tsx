import type { Agency } from "@clearbatch/intake";
import type { ReactNode } from "react";

export function AgencyContact({ agency: { contactEmail, contactPhone } }: { agency: Agency }): ReactNode {
  if (!contactEmail && !contactPhone) return null;
  return (
    <div>
      For help,{" "}
      {contactEmail && (
        <>
          write to{" "}
          <a className="usa-link" href={`mailto:${contactEmail}`}>
            {contactEmail}
          </a>
        </>
      )}
      {contactPhone && `${contactEmail ? " or " : ""}call ${contactPhone}`}.
    </div>
  );
}
