import type { ComponentProps, ReactNode } from "react";

/** A lesser action, which looks like a link. */
export function LinkButton(props: ComponentProps<"button">): ReactNode {
  return <button type="button" className="usa-button usa-button--unstyled link-button" {...props} />;
}
