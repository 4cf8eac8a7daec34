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
  | { step: "choosing"; error?: string; signedOut?: boolean }
  | (Chosen & { step: "asking"; problem: Problem })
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
      step: "choosing",
      error: `${chosen.file.name} could not be sent. Choose it again to carry on where it stopped.`,
    };
  }
  if (error.problem.needs) return { step: "asking", ...chosen, problem: error.problem };
  return { step: "choosing", error: error.message, signedOut: error.problem.status === 401 };
}

/** Sends one file at a time, and goes to its batch's page once the portal has it or has rejected it. */
export function useUpload(): UploadControls {
  const router = useRouter();
  const [state, setState] = useState<UploadState>({ step: "choosing" });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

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
      router.push(`/batches/${batchId}`);
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof PortalRefusal && error.problem.batch) router.push(`/batches/${error.problem.batch}`);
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
      setState({ step: "choosing" });
      if (!("batchId" in state) || !state.batchId) return;
      discardUpload(browserConnection(), state.batchId).then(
        () => router.refresh(),
        (error: Error) => setState({ step: "choosing", error: error.message }),
      );
    },
  };
}
