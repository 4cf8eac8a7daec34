import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { hashIdentifiers, type PackageForm, packFile, requiringPgp } from "@clearbatch/envelope";
import { reportText } from "@clearbatch/reports";
import type { Packaging } from "@clearbatch/validation";
import { fileChunks } from "../check/file-chunks.ts";
import { type FileSpecFlags, specOfFile } from "../check/spec-of-file.ts";
import { ProgressBar } from "../progress-bar.ts";
import { checkAndName } from "./check-and-name.ts";
import { readKeyFiles } from "./read-key-files.ts";
import { isSameFile, writePackage } from "./write-package.ts";

export interface PackFlags extends FileSpecFlags {
  out: string;
  recipientKey?: string;
  signingKey?: string;
  passphraseFile?: string;
  form?: PackageForm;
  pgpRequired?: boolean;
  name?: string;
  submitter?: string;
  test?: boolean;
  allowFailing?: boolean;
  overwrite?: boolean;
  json?: boolean;
}

/** Returns the exit status. */
export async function pack(source: string, flags: PackFlags): Promise<number> {
  if (!statSync(source, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`There is no file ${source}. It is read more than once, so it cannot be a pipe or a folder.`);
  }
  const spec = await specOfFile(source, flags);
  const packaging = flags.pgpRequired ? requiringPgp(spec.collection.package) : spec.collection.package;
  const wrapping = { packaging, form: flags.form, ...(await readKeyFiles(flags, packaging)) };
  // A wrong key or passphrase should be told before a long check, not after it.
  await packFile({ ...wrapping, fileName: "trial", content: [] });

  const { report, fileName } = await checkAndName(spec, source, flags);
  if (fileName === undefined || (report.outcome === "failed" && !flags.allowFailing)) {
    const colour = process.stderr.isTTY && !process.env.NO_COLOR;
    if (flags.json) console.log(JSON.stringify({ report }, null, 2));
    else console.error(reportText(report, { colour }));
    console.error("Nothing was packed. Correct the file, or add --allow-failing to pack it as it is.");
    return 1;
  }
  console.error(report.summary);

  const bar = new ProgressBar("Packing");
  const content = hashIdentifiers(
    spec,
    fileChunks(source, (done, size) => bar.show(done, size)),
  );
  const packed = await packFile({ ...wrapping, fileName, content });
  const path = join(flags.out, packed.name);
  const inPlace = await isSameFile(source, path);
  if (inPlace && (packed.form !== "plain" || packaging.hash)) {
    throw new Error(`The package would replace ${source} itself. Give another folder with --out.`);
  }
  if (!inPlace && !flags.overwrite && existsSync(path)) {
    throw new Error(`${path} exists already. Add --overwrite to replace it, or give another folder with --out.`);
  }
  const bytes = inPlace ? statSync(path).size : await writePackage(path, packed.content).finally(() => bar.clear());
  warnOfSize(bytes, packaging);
  const { form, signer } = packed;
  console.log(flags.json ? JSON.stringify({ path, form, fileName, bytes, signer, report }, null, 2) : path);
  return 0;
}

/** An agency may take a larger package by another route, so this is no refusal. */
function warnOfSize(bytes: number, { maxMegabytes }: Packaging): void {
  if (maxMegabytes === undefined || bytes <= maxMegabytes * 2 ** 20) return;
  console.error(
    `Warning: the package is over the portal's limit of ${maxMegabytes} MB. ` +
      "Split the data into parts, or ask the agency how to send it.",
  );
}
