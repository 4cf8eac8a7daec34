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
    const { name = "", size = 0 } = input.files?.[0] ?? {};
    const limit = megabytes * 2 ** 20;
    const fits = files.reduce((sum, file) => sum + file.size, 0) <= limit;
    if (fits) setRefusal("");
    else if (size > limit) setRefusal(`${name} is larger than ${megabytes} MB.`);
    else setRefusal(`Only ${megabytes} MB can go at once. Save, then choose ${name} again.`);
    if (!fits) input.value = "";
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
