import { type ReactNode, useEffect, useRef, useState } from "react";

interface Props {
  hint: string;
  compact: boolean;
  onFiles(files: File[]): void;
}

/** Emptied each time, so that a file can be chosen again once it has been corrected. */
function takeFiles(input: HTMLInputElement | null, onFiles: Props["onFiles"]): void {
  if (!input?.files?.length) return;
  onFiles([...input.files]);
  input.value = "";
}

/** The real file input lies invisibly over the whole area, so dropping, clicking and the keyboard all work natively. */
export function DropZone({ hint, compact, onFiles }: Props): ReactNode {
  const [dragging, setDragging] = useState(false);
  const input = useRef<HTMLInputElement>(null);

  // A file may have been chosen while the page's scripts were still loading.
  useEffect(() => takeFiles(input.current, onFiles));

  return (
    <div className={`drop-zone${dragging ? " drop-zone--over" : ""}${compact ? " drop-zone--compact" : ""}`}>
      <label htmlFor="file">
        <strong>{compact ? "Drop more files here" : "Drop your files here"}</strong>
        <span className={`usa-button${compact ? " usa-button--outline" : ""}`}>Choose a file</span>
      </label>
      <span id="file-hint" hidden={compact}>
        {hint}
      </span>
      <input
        ref={input}
        id="file"
        type="file"
        multiple
        aria-describedby="file-hint"
        onDragEnter={() => setDragging(true)}
        onDragLeave={() => setDragging(false)}
        onDrop={() => setDragging(false)}
        onChange={({ target }) => takeFiles(target, onFiles)}
      />
    </div>
  );
}
