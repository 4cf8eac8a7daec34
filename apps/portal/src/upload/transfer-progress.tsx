import type { ReactNode } from "react";
import { formatBytes } from "../ui/format.ts";
import { TakeFocus } from "../ui/take-focus.tsx";
import type { Transfer, UploadControls } from "./use-upload.ts";

const words: Record<Transfer["step"], string> = {
  sending: "Sending. Keep this page open until it finishes.",
  reconnecting: "The connection was lost. Trying again; what has arrived is kept.",
  paused: "Paused. What has arrived is kept.",
};

export function TransferProgress({ transfer, upload }: { transfer: Transfer; upload: UploadControls }): ReactNode {
  const { step, file, answers, sent } = transfer;
  const paused = step === "paused";
  return (
    <TakeFocus>
      <section className="panel">
        <h2 className="file-name">{file.name}</h2>
        <p role="status">{words[step]}</p>
        <progress value={sent} max={file.size} aria-label="Upload progress" />
        <small>
          {formatBytes(sent)} of {formatBytes(file.size)}
        </small>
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
      </section>
    </TakeFocus>
  );
}
