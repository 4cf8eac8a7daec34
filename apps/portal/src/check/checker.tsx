"use client";

import type { ReactNode } from "react";
import { Alert } from "../ui/alert.tsx";
import { TakeFocus } from "../ui/take-focus.tsx";
import { FileCheck } from "./file-check.tsx";
import { FileList } from "./file-list.tsx";
import { isPackage } from "./is-package.ts";
import type { Offer } from "./plan.ts";

export function Checker({ offer }: { offer: Offer }): ReactNode {
  return (
    <FileList hint="The type of each file is recognized from its name and content.">
      {(props) =>
        isPackage(props.file) ? (
          <TakeFocus>
            <Alert tone="error">{props.file.name} is zipped or encrypted. Choose the plain data file instead.</Alert>
          </TakeFocus>
        ) : (
          <FileCheck {...props} offer={offer} />
        )
      }
    </FileList>
  );
}
