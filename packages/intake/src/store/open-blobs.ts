import { join } from "node:path";
import type { Settings } from "../platform/settings.ts";
import type { Blobs } from "./blobs.ts";
import { diskBlobs } from "./disk-blobs.ts";
import { s3Blobs } from "./s3-blobs.ts";

export function openBlobs({ bucket, dataFolder }: Settings): Blobs {
  return bucket ? s3Blobs(bucket) : diskBlobs(join(dataFolder, "objects"));
}
