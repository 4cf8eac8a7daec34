import type { Collection } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { SelectField } from "../ui/field.tsx";

export function CollectionField({ collections }: { collections: Collection[] }): ReactNode {
  const options = collections.map(({ id, title }): [string, string] => [id, title]);
  return (
    <SelectField
      name="collectionId"
      label="Data collection"
      blank={options.length === 1 ? undefined : "Choose one"}
      options={options}
      required
    />
  );
}
