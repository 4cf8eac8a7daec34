"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";

/** The field `text`, with its lines numbered. `line` is selected and brought into view. */
export function YamlEditor({ file, text, line }: { file: string; text: string; line?: number }): ReactNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const numbers = useRef<HTMLDivElement>(null);
  const [lines, setLines] = useState(text.split("\n").length);

  useEffect(() => {
    const element = area.current;
    if (!element || !line) return;
    const all = element.value.split("\n");
    const start = all.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    element.focus();
    element.setSelectionRange(start, start + (all[line - 1]?.length ?? 0));
    element.scrollTop = (line - 4) * Number.parseFloat(getComputedStyle(element).lineHeight);
  }, [line]);

  return (
    <>
      <label className="usa-label" htmlFor="text">
        The text of {file}
      </label>
      <div className="yaml-editor">
        <div ref={numbers} aria-hidden>
          {Array.from({ length: lines + 2 }, (_, at) => (at < lines ? at + 1 : " ")).join("\n")}
        </div>
        <textarea
          ref={area}
          id="text"
          name="text"
          defaultValue={text}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          onInput={({ currentTarget }) => setLines(currentTarget.value.split("\n").length)}
          onScroll={({ currentTarget }) => numbers.current?.scrollTo(0, currentTarget.scrollTop)}
        />
      </div>
    </>
  );
}
