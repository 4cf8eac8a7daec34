import { Fragment, type ReactNode, useRef, useState } from "react";
import { DropZone } from "../ui/drop-zone.tsx";
import { TakeFocus } from "../ui/take-focus.tsx";
import type { FileProps } from "./file-check.tsx";

interface Props {
  hint: string;
  /** Whether the files that are chosen from now on are tests. */
  test?: boolean;
  /** Shown above the place to drop files, until one is chosen. */
  notice?: ReactNode;
  /** Shown above that place always. */
  options?: ReactNode;
  children(props: FileProps): ReactNode;
}

/** The place to drop files, and the files that have been dropped. */
export function FileList({ hint, test = false, notice, options, children }: Props): ReactNode {
  const [chosen, setChosen] = useState<{ key: number; file: File; test: boolean }[]>([]);
  const [opened, setOpened] = useState<number>();
  const keys = useRef(0);
  const alone = chosen.length === 1;

  function add(files: File[]): void {
    const added = files.map((file) => ({ key: keys.current++, file, test }));
    // A corrected file takes the place of the one that it corrects.
    const isKept = ({ file }: { file: File }): boolean => !files.some(({ name }) => name === file.name);
    setChosen((earlier) => [...added, ...earlier.filter(isKept)]);
    setOpened(files.length === 1 ? added[0]?.key : undefined);
  }

  function remove(key: number): void {
    setChosen((all) => all.filter((each) => each.key !== key));
    // The pressed button goes with its file, which would leave the keyboard nowhere.
    document.getElementById("file")?.focus();
  }

  return (
    <>
      {chosen.length === 0 && notice}
      {options}
      <DropZone hint={hint} compact={chosen.length > 0} onFiles={add} />
      {chosen.map(({ key, file, test }, index) => (
        <Fragment key={key}>
          {index === 0 && <TakeFocus>{null}</TakeFocus>}
          {children({
            ...{ file, test, alone },
            showsReport: alone || opened === key,
            onShowReport: () => setOpened(key),
            onRemove: () => remove(key),
          })}
        </Fragment>
      ))}
    </>
  );
}
