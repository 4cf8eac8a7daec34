"use client";

import { counted } from "@clearbatch/validation";
import { type ReactNode, useDeferredValue, useEffect, useRef, useState } from "react";
import { InputField } from "../ui/field.tsx";

/** Shows the entries that hold every word, and returns how many they are. */
function narrow(root: HTMLElement, words: string[]): number {
  const all = (selector: string): HTMLElement[] => [...root.querySelectorAll<HTMLElement>(selector)];
  const holdsAll = (element: HTMLElement): boolean => {
    const text = `${element.textContent} ${element.dataset.entry}`.toLowerCase();
    return words.every((word) => text.includes(word));
  };
  for (const entry of all("[data-entry]")) entry.hidden = !holdsAll(entry);
  for (const aside of all("[data-aside]")) aside.hidden = words.length > 0;
  for (const group of all("[data-group]"))
    group.hidden = words.length > 0 && !group.querySelector("[data-entry]:not([hidden])");
  const found = all("[data-entry]:not([hidden])");
  for (const details of found.flatMap((entry) => [...entry.querySelectorAll("details")]))
    details.open = words.length > 0 && found.length <= 10 && holdsAll(details);
  return found.length;
}

/**
 * Narrows a page that the server has rendered. It hides elements rather than rendering them again, so that a layout
 * of over a thousand fields keeps up with typing. `data-entry` marks what can be found, `data-group` what goes when
 * it holds nothing found, and `data-aside` what goes during any search.
 */
export function GuideSearch({
  label,
  hint,
  children,
}: {
  label: string;
  hint: string;
  children: ReactNode;
}): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState("");
  const [found, setFound] = useState<number>();
  const query = useDeferredValue(typed);

  useEffect(() => {
    const words = query.toLowerCase().match(/\S+/g) ?? [];
    const element = root.current;
    if (!element || words.length === 0) return setFound(undefined);
    setFound(narrow(element, words));
    // A link may lead to an entry that the search has hidden.
    const showAll = ({ target }: Event): void => {
      if (!(target instanceof HTMLAnchorElement && target.hash)) return;
      narrow(element, []);
      setTyped("");
    };
    element.addEventListener("click", showAll);
    return () => {
      element.removeEventListener("click", showAll);
      narrow(element, []);
    };
  }, [query]);

  return (
    <>
      <search className="guide__search">
        <InputField
          name="search"
          label={label}
          hint={hint}
          type="search"
          autoComplete="off"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <p role="status">
          {found === 0 && "Nothing matches. Try fewer or other words."}
          {found ? `${counted(found, "entry matches", "entries match")}.` : null}
        </p>
      </search>
      <div ref={root} className="guide">
        {children}
      </div>
    </>
  );
}
