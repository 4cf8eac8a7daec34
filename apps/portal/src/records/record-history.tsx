import type { RecordView } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { formatMoment } from "../ui/format.ts";
import { CorrectionWords } from "./correction-words.tsx";

export function RecordHistory({ record: { history }, timeZone }: { record: RecordView; timeZone: string }): ReactNode {
  return (
    history.length > 0 && (
      <section>
        <h2>Corrections to this record</h2>
        <ol className="timeline">
          {history.map((correction) => (
            <li key={correction.revision}>
              <CorrectionWords correction={correction} />
              {/* The server and a browser can space a time differently. */}
              <small suppressHydrationWarning>{`${correction.author}, ${formatMoment(correction.at, timeZone)}`}</small>
            </li>
          ))}
        </ol>
      </section>
    )
  );
}
