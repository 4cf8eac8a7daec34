import { type ReactNode, useEffect, useRef, useState } from "react";

/** The real file input lies invisibly over the whole area, so dropping, clicking and the keyboard all work natively. */
export function DropZone({ onFile }: { onFile(file: File): void }): ReactNode {
  const [dragging, setDragging] = useState(false);
  const [ready, setReady] = useState(false);
  const input = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (ready) return;
    setReady(true);
    // A file may have been chosen while the page's scripts were still loading.
    const early = input.current?.files?.[0];
    if (early) onFile(early);
  }, [ready, onFile]);

  return (
    <div className={`drop-zone${dragging ? " drop-zone--over" : ""}`}>
      <label htmlFor="file">
        <strong>Drop your file here</strong>
        <span className="usa-button">Choose a file</span>
      </label>
      <span id="file-hint">It is sent right away, and resumes by itself if the connection drops.</span>
      <input
        ref={input}
        id="file"
        type="file"
        aria-describedby="file-hint"
        onDragEnter={() => setDragging(true)}
        onDragLeave={() => setDragging(false)}
        onDrop={() => setDragging(false)}
        onChange={({ target }) => target.files?.[0] && onFile(target.files[0])}
      />
    </div>
  );
}
