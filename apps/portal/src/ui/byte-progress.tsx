import type { ReactNode } from "react";
import { formatBytes } from "./format.ts";

export function ByteProgress({ label, done, size }: { label: string; done: number; size: number }): ReactNode {
  return (
    <>
      <progress value={done} max={size} aria-label={label} />
      <small>
        {formatBytes(done)} of {formatBytes(size)}
      </small>
    </>
  );
}
