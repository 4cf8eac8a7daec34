import type { Agency } from "@clearbatch/intake";
import type { ReactNode } from "react";

/** It stands beside the agency's name, so it needs no words of its own. */
export function AgencyLogo({ agency: { logoDigest } }: { agency: Agency }): ReactNode {
  // biome-ignore lint/performance/noImgElement: next/image writes an inline style, which the pages' policy forbids
  return logoDigest && <img className="agency-logo" src={`/logo?${logoDigest}`} alt="" />;
}
