"use client";

import { type ReactNode, useEffect, useState } from "react";
import { FileCheck, type FileProps } from "../check/file-check.tsx";
import { FileList } from "../check/file-list.tsx";
import { isPackage } from "../check/is-package.ts";
import { dropOldPackages } from "../check/kept-packages.ts";
import type { Offer } from "../check/plan.ts";
import type { Registrar } from "./new-key.tsx";
import { SendChecked } from "./send-checked.tsx";
import { SendPackage } from "./send-package.tsx";
import type { Signing } from "./signing-key.tsx";

interface Props {
  offer: Offer;
  registrar: Registrar;
  /** Shown only until a file is chosen. */
  notice: ReactNode;
  startsAsTest: boolean;
}

const hint = "A data file is checked on your computer first. A zipped or encrypted package is sent right away.";

export function Uploader({ offer, registrar, notice, startsAsTest }: Props): ReactNode {
  const [test, setTest] = useState(startsAsTest);
  const [signing, setSigning] = useState<Signing>({ passphrase: "" });
  const onSigning = (change: Partial<Signing>): void => setSigning((now) => ({ ...now, ...change }));
  useEffect(() => void dropOldPackages(), []);

  const testBox = (
    <div className="usa-checkbox">
      <input id="test" type="checkbox" className="usa-checkbox__input" checked={test} onChange={() => setTest(!test)} />
      <label htmlFor="test" className="usa-checkbox__label">
        This is only a test
        <span className="usa-checkbox__label-description">
          Select it before you choose the file. A test is checked in full, but does not count as a submission.
        </span>
      </label>
    </div>
  );

  function card(props: FileProps): ReactNode {
    if (isPackage(props.file)) return <SendPackage {...props} offer={offer} />;
    return (
      <FileCheck
        {...props}
        offer={offer}
        next={(checked, onBusy) => {
          // The newest, since a key may have been registered after the check.
          const submitter = offer.submitters?.find(({ id }) => id === checked.plan.submitter?.id);
          const shared = { signing, onSigning, registrar, onBusy, alone: props.alone };
          return submitter && <SendChecked {...checked} {...shared} submitter={submitter} />;
        }}
      />
    );
  }

  return (
    <FileList hint={hint} test={test} notice={notice} options={testBox}>
      {card}
    </FileList>
  );
}
