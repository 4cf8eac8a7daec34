import { specsOf } from "../agency/catalogue.ts";
import type { Submitter } from "../generated/client.ts";
import type { NewUpload } from "../uploads/start-upload.ts";

type Stated = Pick<NewUpload, "spec" | "period" | "test">;

/** The names under which clients keep a file until it is whole. */
export const isTemporary = (path: string): boolean =>
  /(^|\/)[.~][^/]*$|(~|\.(tmp|temp|part|partial|filepart|upload|uploading|inprogress|writing))$/i.test(path);

/** What the folders of the inbox state about a file in them. Undefined if there is no such folder. */
export function statedBy(folders: string[], { collectionId }: Submitter): Stated | undefined {
  const stated: Stated = {};
  for (const folder of folders) {
    const [, from, to] = /^(\d{4}-\d\d-\d\d)\.\.(\d{4}-\d\d-\d\d)$/.exec(folder) ?? [];
    const spec = specsOf(collectionId).find(({ fileType }) => fileType === folder)?.id;
    if (from && to && !stated.period) stated.period = { from, to };
    else if (spec && !stated.spec) stated.spec = spec;
    else if (folder === "test" && !stated.test) stated.test = true;
    else return undefined;
  }
  return stated;
}
