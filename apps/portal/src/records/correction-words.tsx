import type { CorrectionView } from "@clearbatch/intake";
import { counted } from "@clearbatch/validation";
import type { ReactNode } from "react";

const kinds = { change: "", add: "Keyed in", delete: "Deleted", undo: "Undo" };

/** What a correction did, and why. */
export function CorrectionWords({
  correction: { kind, changes, size, reason, undone },
}: {
  correction: CorrectionView;
}): ReactNode {
  const steps = changes.map(({ field, name, from, to }) =>
    field ? `${name}: ${from || "empty"} to ${to || "empty"}` : `${name} ${to}`,
  );
  return (
    <span className="as-typed">
      {[kinds[kind], ...steps, size > 1 && `On ${counted(size, "record")}`, undone && "Since undone"]
        .filter(Boolean)
        .join(". ")}
      .<small>{reason}</small>
    </span>
  );
}
