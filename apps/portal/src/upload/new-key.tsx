import type { KeyPair } from "@clearbatch/envelope";
import type { CheckTarget } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { registerKeyAction } from "../app/upload/actions.ts";
import { CodeField } from "../people/code-field.tsx";
import { Alert } from "../ui/alert.tsx";
import { Form } from "../ui/form.tsx";
import { LinkButton } from "../ui/link-button.tsx";
import { saveFile } from "../ui/save-file.ts";

export const privateKeyName = "private-signing-key.asc";

export interface Registrar {
  /** The organisations for which the user may register a key. */
  organisationIds: string[];
  /** Shown beside the field for the second factor. */
  codeHelp: ReactNode;
}

interface Props {
  pair: KeyPair;
  submitter: CheckTarget;
  registrar: Registrar;
}

/** What to do with a key that has just been made: keep its private half, and register its public half. */
export function NewKey({ pair, submitter: { organisationId, collectionId, signers }, registrar }: Props): ReactNode {
  const isRegistered = signers.includes(pair.fingerprint);
  const mayRegister = registrar.organisationIds.includes(organisationId);
  return (
    <>
      <Alert tone={isRegistered ? "success" : "info"}>
        <p>
          Your new key is among your downloads, as {privateKeyName}. Keep it safe: you need it for every file, and the
          portal has no copy.{" "}
          <LinkButton onClick={() => saveFile(privateKeyName, pair.privateKey)}>Download it again</LinkButton>
        </p>
        <p role="status">
          {isRegistered
            ? "Its public half is now registered."
            : `Before you can send, ${mayRegister ? "register its public half below" : "your administrator must register its public half"}.`}{" "}
          <LinkButton onClick={() => saveFile("public-key.asc", pair.publicKey)}>Download the public key</LinkButton>
        </p>
      </Alert>
      {mayRegister && !isRegistered && (
        <Form
          action={registerKeyAction.bind(null, { organisationId, collectionId, armored: pair.publicKey })}
          submit="Register the public key"
        >
          <CodeField />
          {registrar.codeHelp}
        </Form>
      )}
    </>
  );
}
