import { z } from "zod";

// The settings by which an install grows past one machine, and those that bound what it takes in.

const MEBIBYTE = 2 ** 20;
const countHelp = "must be a whole number above zero";
const count = (usual: number, most = Number.MAX_SAFE_INTEGER): z.ZodType<number> =>
  z.coerce.number(countHelp).int(countHelp).min(1, countHelp).max(most, `must be at most ${most}`).default(usual);

export const scale = z.object({
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: "must be a redis:// or rediss:// address" }).optional(),
  CLEARBATCH_S3_ENDPOINT: z.url({ protocol: /^https?$/, error: "must be the storage service's address" }).optional(),
  CLEARBATCH_S3_BUCKET: z.string().optional(),
  CLEARBATCH_S3_REGION: z.string().default("us-east-1"),
  CLEARBATCH_S3_ACCESS_KEY: z.string().optional(),
  CLEARBATCH_S3_SECRET_KEY: z.string().optional(),
  CLEARBATCH_MAX_UPLOAD_MB: count(65_536),
  CLEARBATCH_GUIDE_SIZE_CAPS: z.enum(["on", "off"], "must be on or off").default("on"),
  CLEARBATCH_MAX_EXPANDED_MB: count(65_536),
  CLEARBATCH_MAX_EXPANSION_RATIO: count(500),
  CLEARBATCH_MAX_ZIP_ENTRIES: count(100),
  CLEARBATCH_MAX_LINE_KB: count(1024, 65_536),
  CLEARBATCH_MAX_SEGMENT_KB: count(16, 63),
  CLEARBATCH_MAX_REQUEST_MB: count(10),
  CLEARBATCH_MAX_OPEN_UPLOADS: count(200),
  CLEARBATCH_UPLOAD_EXPIRY_HOURS: count(168),
});

export interface Bucket {
  endpoint: string;
  region: string;
  name: string;
  credentials: { accessKeyId: string; secretAccessKey: string };
}

export interface Limits {
  uploadBytes: number;
  /** Whether a guide's own cap on the size of an upload is enforced. */
  guideSizeCaps: boolean;
  unpacking: { maxExpandedBytes: number; maxExpansionRatio: number; maxZipEntries: number };
  reading: { lineBytes: number; segmentBytes: number };
  /** The body of any request but an upload's. */
  requestBytes: number;
  /** Unfinished uploads of one submitter. */
  openUploads: number;
  uploadHours: number;
}

export interface ScaleSettings {
  /** Without it, the queues are in PostgreSQL. */
  redisUrl?: string;
  /** Without it, blobs are in the data folder. */
  bucket?: Bucket;
  limits: Limits;
}

function bucketOf(values: z.output<typeof scale>): Bucket | undefined {
  const {
    CLEARBATCH_S3_ENDPOINT: endpoint,
    CLEARBATCH_S3_BUCKET: name,
    CLEARBATCH_S3_ACCESS_KEY: accessKeyId,
    CLEARBATCH_S3_SECRET_KEY: secretAccessKey,
  } = values;
  if (endpoint && name && accessKeyId && secretAccessKey)
    return { endpoint, name, region: values.CLEARBATCH_S3_REGION, credentials: { accessKeyId, secretAccessKey } };
  if (!endpoint && !name && !accessKeyId && !secretAccessKey) return undefined;
  throw new Error(
    "Set all of CLEARBATCH_S3_ENDPOINT, CLEARBATCH_S3_BUCKET, CLEARBATCH_S3_ACCESS_KEY and CLEARBATCH_S3_SECRET_KEY, or none.",
  );
}

export function scaleSettingsOf(values: z.output<typeof scale>): ScaleSettings {
  return {
    redisUrl: values.REDIS_URL,
    bucket: bucketOf(values),
    limits: {
      uploadBytes: values.CLEARBATCH_MAX_UPLOAD_MB * MEBIBYTE,
      guideSizeCaps: values.CLEARBATCH_GUIDE_SIZE_CAPS === "on",
      unpacking: {
        maxExpandedBytes: values.CLEARBATCH_MAX_EXPANDED_MB * MEBIBYTE,
        maxExpansionRatio: values.CLEARBATCH_MAX_EXPANSION_RATIO,
        maxZipEntries: values.CLEARBATCH_MAX_ZIP_ENTRIES,
      },
      reading: {
        lineBytes: values.CLEARBATCH_MAX_LINE_KB * 1024,
        segmentBytes: values.CLEARBATCH_MAX_SEGMENT_KB * 1024,
      },
      requestBytes: values.CLEARBATCH_MAX_REQUEST_MB * MEBIBYTE,
      openUploads: values.CLEARBATCH_MAX_OPEN_UPLOADS,
      uploadHours: values.CLEARBATCH_UPLOAD_EXPIRY_HOURS,
    },
  };
}
