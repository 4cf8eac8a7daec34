import type { KeyPair } from "@clearbatch/envelope";
import type { CheckTarget } from "@clearbatch/intake";
import { type ReactNode, useId, useState } from "react";
import { inWorker } from "../check/in-worker.ts";
import { InputField } from "../ui/field.tsx";
import { LinkButton } from "../ui/link-button.tsx";
import { saveFile } from "../ui/save-file.ts";
import { NewKey, privateKeyName, type Registrar } from "./new-key.tsx";

/** It lives in the page's memory alone, where all the files on the page share it. */
export interface Signing {
  key?: { name: string; bytes: Uint8Array };
  passphrase: string;
  /** The key again, if it was made on this page. */
  made?: KeyPair;
}

export interface SigningProps {
  submitter: CheckTarget;
  signing: Signing;
  onSigning(change: Partial<Signing>): void;
  registrar: Registrar;
}

const largestKey = 2 ** 20;
const making = "Making a key. This takes a few seconds…";

export function SigningKey({ submitter, signing, onSigning, registrar }: SigningProps): ReactNode {
  const id = useId();
  const { made } = signing;
  const [note, setNote] = useState("");

  async function choose(file?: File): Promise<void> {
    onSigning({
      made: undefined,
      key: file && { name: file.name, bytes: new Uint8Array(await file.slice(0, largestKey).arrayBuffer()) },
    });
  }

  async function make(): Promise<void> {
    setNote(making);
    try {
      const bits = Math.max(submitter.packaging.keys.minBits, 3072);
      const pair = await inWorker("makeKey", { name: submitter.name, passphrase: signing.passphrase, bits });
      saveFile(privateKeyName, pair.privateKey);
      onSigning({ made: pair, key: { name: privateKeyName, bytes: new TextEncoder().encode(pair.privateKey) } });
      setNote("");
    } catch (error) {
      setNote((error as Error).message);
    }
  }

  return (
    <>
      {made && <NewKey pair={made} submitter={submitter} registrar={registrar} />}
      {signing.key ? (
        <p>
          Signing with <strong className="file-name">{signing.key.name}</strong>.{" "}
          <LinkButton onClick={() => choose()}>Use another key</LinkButton>
        </p>
      ) : (
        <InputField
          id={`${id}key`}
          name="key"
          label="Your private signing key"
          hint="It is used on your computer, and is never sent."
          type="file"
          onChange={({ target }) => choose(target.files?.[0])}
        />
      )}
      <InputField
        id={`${id}passphrase`}
        name="passphrase"
        label="The key's passphrase, if it has one"
        type="password"
        autoComplete="off"
        value={signing.passphrase}
        onChange={({ target }) => onSigning({ passphrase: target.value })}
      />
      {!signing.key && (
        <p>
          No key yet? Type a passphrase above if you want one, then{" "}
          <LinkButton onClick={make} disabled={note === making}>
            make a new key
          </LinkButton>
          .
        </p>
      )}
      <p aria-live="polite">{note}</p>
    </>
  );
}
