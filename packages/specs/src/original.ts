import type { Schedule, Spec } from "@clearbatch/validation";
import { shippedCatalogue } from "./shipped.ts";

export interface Original {
  calendar: Schedule[];
  /** The shipped spec of the same file type and variant. */
  specLike(spec: Spec): Spec | undefined;
}

/** The shipped collection that an agency's own began as. It is empty for one that began as none. */
export function shippedOriginal(basedOn: string | undefined): Original {
  const catalogue = shippedCatalogue();
  return {
    calendar: catalogue.index.collections.find(({ id }) => id === basedOn)?.calendar ?? [],
    specLike({ fileType, version, variant }) {
      const versions = catalogue.index.specs.filter(({ id }) => id === `${basedOn}/${fileType}`);
      if (versions.length === 0) return undefined;
      const same = versions.some((one) => one.version === version);
      const spec = catalogue.load(`${basedOn}/${fileType}${same ? `@${version}` : ""}`);
      return variant ? spec.variants.find(({ id }) => id === variant)?.spec : spec;
    },
  };
}
