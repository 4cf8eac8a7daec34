import type { EditEntry } from "@clearbatch/validation/guide";
import type { ReactNode } from "react";

export function Sentences({ items }: { items: ReactNode[] }): ReactNode {
  if (items.length === 0) return null;
  return (
    <ul className="guide__list">
      {items.map((item, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the list never changes
        <li key={index}>{item}</li>
      ))}
    </ul>
  );
}

export function Ruling({ children }: { children?: string }): ReactNode {
  return (
    children && (
      <p className="guide__ruling">
        <strong>Our reading:</strong> {children}
      </p>
    )
  );
}

export function Expressions({ expressions }: Pick<EditEntry, "expressions">): ReactNode {
  if (expressions.length === 0) return null;
  return (
    <details className="guide__detail">
      <summary>The exact rule</summary>
      {expressions.map(([part, source]) => (
        <p key={part}>
          {part}: <code>{source}</code>
        </p>
      ))}
    </details>
  );
}

export const anchorLink = (anchor: string): string => `#${encodeURIComponent(anchor)}`;
