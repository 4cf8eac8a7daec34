import Link from "next/link";
import type { ReactNode } from "react";
import { Alert } from "../ui/alert.tsx";
import { ByteProgress } from "../ui/byte-progress.tsx";
import { TakeFocus } from "../ui/take-focus.tsx";
import type { Transfer, UploadControls } from "./use-upload.ts";

const words: Record<Transfer["step"], string> = {
  sending: "Sending. Keep this page open until it finishes.",
  reconnecting: "The connection was lost. Trying again; what has arrived is kept.",
  paused: "Paused. What has arrived is kept.",
};

function TransferProgress({ transfer, upload }: { transfer: Transfer; upload: UploadControls }): ReactNode {
  const { step, file, answers, sent } = transfer;
  const paused = step === "paused";
  return (
    <>
      <p role="status">{words[step]}</p>
      <ByteProgress label="Upload progress" done={sent} size={file.size} />
      <div className="actions">
        <button
          type="button"
          className="usa-button"
          onClick={paused ? () => upload.send(file, answers, sent) : upload.pause}
        >
          {paused ? "Resume" : "Pause"}
        </button>
        <button type="button" className="usa-button usa-button--outline" onClick={upload.discard}>
          Cancel upload
        </button>
      </div>
    </>
  );
}

/** How an upload is going, or how it ended. */
export function UploadStatus({ upload }: { upload: UploadControls }): ReactNode {
  const { state } = upload;
  if ("sent" in state) return <TransferProgress transfer={state} upload={upload} />;
  if (state.step === "ended") {
    return (
      <Alert tone={state.rejection ? "error" : "success"}>
        <span role="status">{state.rejection ? `Rejected. ${state.rejection}` : "The portal has received it."}</span>{" "}
        {/* Leaving this page would stop the other files. */}
        <Link href={`/batches/${state.batchId}`} className="usa-link" target="_blank" prefetch={false}>
          See its status in a new tab
        </Link>
      </Alert>
    );
  }
  if (state.step !== "idle" || !state.error) return null;
  return (
    <TakeFocus>
      <Alert tone="error">
        {state.signedOut ? (
          <>
            You have been signed out.{" "}
            <a href="/sign-in?next=/upload" className="usa-link">
              Sign in
            </a>
            , then choose the same file to carry on.
          </>
        ) : (
          state.error
        )}
      </Alert>
    </TakeFocus>
  );
}
