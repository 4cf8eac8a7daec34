import { type ReactNode, useEffect, useRef, useState } from "react";
import { inTurn, inWorker } from "../check/in-worker.ts";
import { dropPackage, findPackage, packageKey } from "../check/kept-packages.ts";
import { fetchFromPortal } from "../check/reference.ts";
import type { Checked } from "../check/use-check.ts";
import { Alert } from "../ui/alert.tsx";
import { ByteProgress } from "../ui/byte-progress.tsx";
import { formatBytes } from "../ui/format.ts";
import { TakeFocus } from "../ui/take-focus.tsx";
import { SigningKey, type SigningProps } from "./signing-key.tsx";
import { UploadStatus } from "./upload-status.tsx";
import { useUpload } from "./use-upload.ts";
import { formFor, wrappingInWords } from "./wrapping.ts";

interface Props extends Checked, SigningProps {
  alone: boolean;
  onBusy(busy: boolean): void;
}

/** Why the portal would reject the file, whatever its report says. */
function obstacle({ plan, report, submitter }: Props): string | undefined {
  if (plan.test && report.declared.test === false)
    return "You chose this file as a test, but it says that it is production data. Make the two agree.";
  if (!plan.test && submitter.testsOnly)
    return "You are not yet cleared to send production data. Send test files until the agency opens production for you.";
  return undefined;
}

/** The one button that hashes, names, encrypts, signs, zips and sends a file that has been checked. */
export function SendChecked(props: Props): ReactNode {
  const { plan, job, report, submitter, signing, alone, onBusy } = props;
  const { packaging, signers } = submitter;
  const { file } = job;
  const form = formFor(packaging, file.size);
  const isWrapped = form !== "plain" || packaging.hash !== undefined;
  const identity = JSON.stringify([
    file.name,
    file.size,
    file.lastModified,
    submitter.id,
    plan.spec.id,
    plan.name,
    form,
  ]);

  const [kept, setKept] = useState<File>();
  const [packed, setPacked] = useState<number>();
  const [error, setError] = useState<string>();
  const packing = useRef<AbortController>(undefined);

  async function forget(): Promise<void> {
    setKept(undefined);
    if (isWrapped) await dropPackage(await packageKey(identity));
  }
  const upload = useUpload({ alone, onEnd: forget });
  const isIdle = upload.state.step === "idle" && packed === undefined;

  useEffect(() => onBusy(!isIdle), [isIdle, onBusy]);
  useEffect(() => {
    if (isWrapped && window.isSecureContext) packageKey(identity).then(findPackage).then(setKept);
    return () => packing.current?.abort();
  }, [identity, isWrapped]);

  async function pack(signal: AbortSignal): Promise<File> {
    if (!isWrapped) return new File([file], plan.name, { lastModified: file.lastModified });
    if (!window.isSecureContext) throw new Error("A browser can pack a file only on a portal whose address is https.");
    if (form === "signed-zip" && !signing.key) throw new Error("Choose your private signing key, or make a new one.");
    const encrypts = form === "pgp" || form === "signed-zip";
    const recipientKey = encrypts ? await (await fetchFromPortal("/agency-key")).text() : undefined;
    const signer = form === "signed-zip" && { signingKey: signing.key?.bytes, passphrase: signing.passphrase };
    const keptAs = await packageKey(identity);
    const input = {
      file,
      spec: plan.spec,
      fileName: plan.name,
      packaging,
      form,
      recipientKey,
      signers,
      keptAs,
      ...signer,
    };
    const made = await inTurn(() => inWorker("pack", input, { signal, onProgress: setPacked }));
    const { maxMegabytes = Number.POSITIVE_INFINITY } = packaging;
    if (made.size > maxMegabytes * 2 ** 20) {
      throw new Error(
        `The package is ${formatBytes(made.size)}, and the limit is ${maxMegabytes} MB. Send the data in several parts, or ask the agency for another way.`,
      );
    }
    setKept(made);
    return made;
  }

  async function send(): Promise<void> {
    packing.current = new AbortController();
    const { signal } = packing.current;
    setError(undefined);
    setPacked(0);
    try {
      const period = plan.period && `${plan.period.from}..${plan.period.to}`;
      const test = plan.test ? "true" : undefined;
      upload.send(kept ?? (await pack(signal)), { spec: plan.spec.id, submitter: submitter.id, period, test });
    } catch (fault) {
      if (!signal.aborted) setError((fault as Error).message);
      await forget();
    } finally {
      setPacked(undefined);
    }
  }

  const blocked = obstacle(props);
  if (blocked) return <Alert tone="error">{blocked}</Alert>;
  if (packed !== undefined) {
    return (
      <>
        <p role="status">Packing it on your computer. Keep this page open.</p>
        <ByteProgress label="Progress of the packing" done={packed} size={file.size} />
        <div className="actions">
          <button type="button" className="usa-button usa-button--outline" onClick={() => packing.current?.abort()}>
            Cancel
          </button>
        </div>
      </>
    );
  }
  if (!isIdle) return <UploadStatus upload={upload} />;

  const passed = report.outcome === "passed";
  const sendForm = (
    <>
      {error && (
        <TakeFocus>
          <Alert tone="error">{error}</Alert>
        </TakeFocus>
      )}
      <UploadStatus upload={upload} />
      <p>{kept ? "It is packed already, and carries on where it stopped." : wrappingInWords(packaging, form)}</p>
      {form === "signed-zip" && !kept && <SigningKey {...props} />}
      <div className="actions">
        <button type="button" onClick={send} className={`usa-button${passed ? "" : " usa-button--outline"}`}>
          {passed ? "Send this file" : "Send it as it is"}
        </button>
      </div>
    </>
  );
  if (passed) return sendForm;
  const onScreen = plan.spec.collection.workflow.correction === "on-screen";
  return (
    <details className="more" open={onScreen || Boolean(kept || error)}>
      <summary>Send it anyway</summary>
      <p>It will fail in the portal too. There you can {onScreen ? "correct it on screen" : "ask for an exception"}.</p>
      {sendForm}
    </details>
  );
}
