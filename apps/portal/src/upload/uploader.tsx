"use client";

import { type ReactNode, useState } from "react";
import { Alert } from "../ui/alert.tsx";
import { TakeFocus } from "../ui/take-focus.tsx";
import { type Choices, DetailsForm } from "./details-form.tsx";
import { DropZone } from "./drop-zone.tsx";
import { TransferProgress } from "./transfer-progress.tsx";
import { useUpload } from "./use-upload.ts";

/** `notice` is shown only until a file is chosen. */
export function Uploader({
  choices,
  asksIfTest,
  notice,
}: {
  choices: Choices;
  asksIfTest: boolean;
  notice: ReactNode;
}): ReactNode {
  const upload = useUpload();
  const [test, setTest] = useState(false);
  const { state } = upload;

  if (state.step === "asking") {
    return (
      <DetailsForm
        key={state.problem.detail}
        fileName={state.file.name}
        problem={state.problem}
        choices={choices}
        onSend={(answers) => upload.send(state.file, { ...state.answers, ...answers })}
        onCancel={upload.discard}
      />
    );
  }
  if (state.step !== "choosing") return <TransferProgress transfer={state} upload={upload} />;
  return (
    <>
      {state.error && (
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
      )}
      {notice}
      {asksIfTest && (
        <div className="usa-checkbox">
          <input
            id="test"
            type="checkbox"
            className="usa-checkbox__input"
            checked={test}
            onChange={() => setTest(!test)}
          />
          <label htmlFor="test" className="usa-checkbox__label">
            This is only a test
            <span className="usa-checkbox__label-description">
              It is checked in full, but does not count as a submission.
            </span>
          </label>
        </div>
      )}
      <DropZone onFile={(file) => upload.send(file, { test: test ? "true" : undefined })} />
    </>
  );
}
