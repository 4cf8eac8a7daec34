import { type ReactNode, useEffect, useEffectEvent } from "react";
import type { FileProps } from "../check/file-check.tsx";
import type { Offer } from "../check/plan.ts";
import { DetailsForm } from "./details-form.tsx";
import { UploadStatus } from "./upload-status.tsx";
import { useUpload } from "./use-upload.ts";

/** A ready-made package, which is sent at once and as it is. */
export function SendPackage({ file, test, alone, onRemove, offer }: FileProps & { offer: Offer }): ReactNode {
  const upload = useUpload({ alone });
  const { state } = upload;
  const send = (): Promise<void> => upload.send(file, { test: test ? "true" : undefined });
  const start = useEffectEvent(send);
  useEffect(() => void start(), []);

  return (
    <section className="panel" aria-label={file.name}>
      <h2 className="file-name">{file.name}</h2>
      <UploadStatus upload={upload} />
      {state.step === "asking" && (
        <DetailsForm
          key={state.problem.detail}
          problem={state.problem}
          offer={offer}
          onSend={(answers) => upload.send(file, { ...state.answers, ...answers })}
          onCancel={onRemove}
        />
      )}
      {state.step === "idle" && (
        <div className="actions">
          <button type="button" className="usa-button" onClick={send}>
            Send it again
          </button>
          <button type="button" className="usa-button usa-button--outline" onClick={onRemove}>
            Choose another
          </button>
        </div>
      )}
    </section>
  );
}
