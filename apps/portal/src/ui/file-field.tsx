"use client";

import { type ChangeEvent, type ComponentProps, type ReactNode, useState } from "react";
import { InputField } from "./field.tsx";

/** For a small file that goes with a form. The portal would cut off a larger request without a word, so it is stopped here. */
export function FileField({
  megabytes,
  ...field
}: ComponentProps<typeof InputField> & { megabytes: number }): ReactNode {
  const [refusal, setRefusal] = useState("");
  function check({ currentTarget: input }: ChangeEvent<HTMLInputElement>): void {
    const files = [...new FormData(input.form ?? undefined).values()].filter((value) => value instanceof File);
    const name = input.files?.[0]?.name;
    const limit = megabytes * 2 ** 20;
    if (files.reduce((sum, { size }) => sum + size, 0) <= limit) return setRefusal("");
    const tooLargeAlone = (input.files?.[0]?.size ?? 0) > limit;
    setRefusal(
      tooLargeAlone
        ? `${name} is larger than ${megabytes} MB.`
        : `Only ${megabytes} MB can go at once. Save, then choose ${name} again.`,
    );
    input.value = "";
  }
  return (
    <>
      <InputField {...field} type="file" onChange={check} />
      <div className="usa-error-message" aria-live="polite">
        {refusal}
      </div>
    </>
  );
}
