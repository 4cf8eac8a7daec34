import type { StoredDraft } from "@clearbatch/intake";
import { counted } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { Alert } from "../ui/alert.tsx";
import { TextLink } from "../ui/text-link.tsx";

/** Each mistake leads to its line in the editor. */
export function Mistakes({ draft: { id, files, checked } }: { draft: StoredDraft }): ReactNode {
  if (checked.sound) return null;
  return (
    <Alert tone="error" heading={`The draft has ${counted(checked.problems.length, "mistake")}`}>
      <ul className="error-summary">
        {checked.problems.map(({ file, line, message }) => {
          const place = line ? `${file}, line ${line}` : file;
          const query = new URLSearchParams({ file, ...(line && { line: String(line) }) });
          return (
            <li key={place + message}>
              {Object.hasOwn(files, file) ? (
                <TextLink href={`/staff/collections/${id}/yaml?${query}`}>{place}</TextLink>
              ) : (
                place
              )}
              : {message}
            </li>
          );
        })}
      </ul>
    </Alert>
  );
}
