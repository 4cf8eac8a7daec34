import {
  discardUpload,
  openUpload,
  PortalRefusal,
  type Problem,
  sendBytes,
  type UploadMetadata,
} from "@clearbatch/client";
import { useRouter } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import { browserConnection } from "../ui/browser-connection.ts";

export type Answers = Omit<UploadMetadata, "filename" | "resumeKey">;

interface Chosen {
  file: File;
  answers: Answers;
}

export type Transfer = Chosen & { step: "sending" | "reconnecting" | "paused"; sent: number; batchId?: string };

export type UploadState =
  | { step: "idle"; error?: string; signedOut?: boolean }
  | (Chosen & { step: "asking"; problem: Problem })
  | { step: "ended"; batchId: string; rejection?: string }
  | Transfer;

export interface UploadControls {
  state: UploadState;
  /** Starts a file, or resumes it. */
  send(file: File, answers: Answers, sent?: number): Promise<void>;
  pause(): void;
  discard(): void;
}

function stateAfter(error: unknown, chosen: Chosen): UploadState {
  if (!(error instanceof PortalRefusal)) {
    return {
      step: "idle",
      error: `${chosen.file.name} could not be sent. Send it again to carry on where it stopped.`,
    };
  }
  if (error.problem.needs) return { step: "asking", ...chosen, problem: error.problem };
  return { step: "idle", error: error.message, signedOut: error.problem.status === 401 };
}

interface Options {
  /** A file that is alone on the page leads to its batch's page once the portal has it or has rejected it. */
  alone: boolean;
  /** Called when the file is no longer needed. */
  onEnd?(): Promise<void>;
}

/** Sends one file. */
export function useUpload(options: Options): UploadControls {
  const router = useRouter();
  const [state, setState] = useState<UploadState>({ step: "idle" });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  // More files may be dropped while this one is on its way.
  const latest = useRef(options);
  useEffect(() => {
    latest.current = options;
  });

  async function end(batchId: string, rejection?: string): Promise<void> {
    await latest.current.onEnd?.();
    if (latest.current.alone) router.push(`/batches/${batchId}`);
    else setState({ step: "ended", batchId, rejection });
  }

  const update = (changes: Partial<Transfer>): void =>
    setState((now) => ("sent" in now ? { ...now, ...changes } : now));

  async function send(file: File, answers: Answers, sent = 0): Promise<void> {
    running.current = new AbortController();
    const { signal } = running.current;
    const connection = browserConnection({ signal, onRetry: () => signal.aborted || update({ step: "reconnecting" }) });
    setState({ step: "sending", file, answers, sent });
    try {
      const batchId = await openUpload(connection, file.size, {
        ...answers,
        filename: file.name,
        resumeKey: String(file.lastModified),
      });
      update({ batchId });
      await sendBytes(connection, batchId, file, (bytes) => signal.aborted || update({ step: "sending", sent: bytes }));
      await end(batchId);
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof PortalRefusal && error.problem.batch) await end(error.problem.batch, error.message);
      else setState(stateAfter(error, { file, answers }));
    }
  }

  return {
    state,
    send,
    pause() {
      running.current?.abort();
      update({ step: "paused" });
    },
    discard() {
      running.current?.abort();
      setState({ step: "idle" });
      options.onEnd?.();
      if (!("batchId" in state) || !state.batchId) return;
      discardUpload(browserConnection(), state.batchId).then(
        () => router.refresh(),
        (error: Error) => setState({ step: "idle", error: error.message }),
      );
    },
  };
}
