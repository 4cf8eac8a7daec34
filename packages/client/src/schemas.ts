import { z } from "zod";

// The REST API's shapes. The portal answers through these, and generates its OpenAPI document from them.

const moment = z.iso.datetime();
const period = z.object({ from: z.iso.date(), to: z.iso.date() });
const severity = z.enum(["error", "warning"]);
const outcome = z.enum(["passed", "failed"]);

const status = z
  .enum([
    "receiving",
    "queued",
    "verifying",
    "validating",
    "passed",
    "held",
    "failed",
    "rejected",
    "stalled",
    "certified",
    "accepted",
    "replaced",
  ])
  .describe("`stalled` is a fault on the portal's side, which waits for staff. More statuses may be added.");

export const batchSchema = z.object({
  id: z.uuid(),
  status,
  settled: z.boolean().describe("True once nothing more will happen until someone acts. Poll until then."),
  fileName: z.string(),
  size: z.int(),
  bytesReceived: z.int(),
  submitter: z.object({ id: z.uuid(), code: z.string(), name: z.string() }),
  collection: z.object({ id: z.string(), title: z.string() }),
  spec: z.object({ id: z.string(), title: z.string(), provisional: z.string().optional() }).optional(),
  period: period.optional(),
  test: z.boolean(),
  part: z.object({ number: z.int(), of: z.int() }).optional(),
  createdAt: moment,
  receivedAt: moment.optional().describe("When the last byte arrived."),
  rejection: z.object({ code: z.string(), message: z.string() }).optional(),
  result: z
    .object({ spec: z.string(), outcome, summary: z.string(), records: z.int(), errors: z.int(), warnings: z.int() })
    .optional()
    .describe("Present when the batch has an edit report."),
});

export const batchDetailsSchema = batchSchema.extend({
  timeline: z.array(z.object({ at: moment, status, note: z.string().optional() })),
  obstacle: z
    .string()
    .optional()
    .describe(
      "Why a batch that has passed is not accepted: `test`, `repeat`, `within`, `parts`, `history`, `certification`, `locked` or `reason`.",
    ),
  repeatOf: z.uuid().optional().describe("An earlier batch with the same data."),
  replacedBy: z.uuid().optional(),
  delivery: z
    .object({
      complete: z.boolean(),
      parts: z.array(z.object({ number: z.int(), batchId: z.uuid().optional(), status: status.optional() })),
    })
    .optional()
    .describe("Present when the file is one of several parts."),
});

const paged = { page: z.int(), pages: z.int(), total: z.int() };

export const batchPageSchema = z.object({ batches: z.array(batchSchema), ...paged });

const obligation = z.object({
  id: z.string(),
  submitter: batchSchema.shape.submitter,
  spec: z.object({ id: z.string(), title: z.string() }),
  period,
  name: z.string().describe("The due date's name, which tells apart those of one period."),
  share: z.number().optional().describe("The share of the period's records that is owed, in per cent."),
  state: z.string().describe("Such as `upcoming`, `due`, `late`, `failed`, `accepted` or `exempt`."),
  open: z.boolean().describe("Whether anything is still owed."),
  overdue: z.boolean(),
  dueOn: z.iso.date().describe("After any extension."),
  deadline: z.iso.date().describe("After any time for corrections too."),
  metOn: z.iso.date().optional(),
  batchId: z.uuid().optional(),
});

export const obligationPageSchema = z.object({ obligations: z.array(obligation), ...paged });

const exception = z.object({
  id: z.string(),
  submitter: batchSchema.shape.submitter,
  spec: z.object({ id: z.string(), title: z.string(), version: z.string().optional() }),
  kind: z.string().describe("`threshold`, `edit`, `code` or `fileType`."),
  status: z.string().describe("`approved`; `expired` after its last day; `lapsed` once the guide has a new version."),
  subject: z.string().describe("The id of the field or the edit."),
  terms: z.string().describe("What is granted, in words."),
  threshold: z.number().optional(),
  code: z.string().optional(),
  from: z.iso.date(),
  to: z.iso.date(),
});

export const exceptionPageSchema = z.object({ exceptions: z.array(exception), ...paged });

export const reportSchema = z
  .looseObject({
    spec: z.string(),
    outcome,
    summary: z.string(),
    records: z.int(),
    findings: z.array(
      z.looseObject({
        severity,
        rule: z.string(),
        line: z.int().optional(),
        column: z.int().optional(),
        field: z.string().optional(),
        value: z.string().optional(),
        recordKey: z.string().optional(),
        message: z.string(),
      }),
    ),
    capped: z.boolean().describe("Whether a rule has more findings than are listed. The downloads hold them all."),
    fields: z.array(
      z.looseObject({
        field: z.string(),
        applicable: z.int(),
        valid: z.int(),
        threshold: z.number(),
        met: z.boolean(),
      }),
    ),
    notRun: z.array(z.object({ rule: z.string(), reason: z.string() })),
  })
  .describe("The report that `clearbatch validate --json` prints.");

export const problemSchema = z
  .looseObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    code: z.string(),
    batch: z.uuid().optional().describe("With `file-rejected`: the batch that records the rejection."),
    needs: z
      .array(z.enum(["spec", "period", "submitter"]))
      .optional()
      .describe("With `details-needed`: the metadata to add."),
    specs: z.array(z.string()).optional().describe("With `details-needed`: the file types to choose from."),
    submitters: z.array(z.uuid()).optional().describe("With `details-needed`: the submitters to choose from."),
  })
  .describe("An error, in the form of RFC 9457.");

export const uploadMetadataSchema = z.object({
  filename: z.string("is needed").describe("The file's name, without a folder."),
  spec: z.string().optional().describe("`collection/file-type`, where the name does not tell it."),
  period: z
    .string()
    .regex(/^\d{4}-\d\d-\d\d\.\.\d{4}-\d\d-\d\d$/, "write FROM..TO, such as 2026-01-01..2026-03-31")
    .optional()
    .describe("`FROM..TO`, where the name does not tell it."),
  submitter: z.string().optional().describe("The submitter's code, where the sender acts for several."),
  test: z.enum(["true", "false"]).optional().describe("`true` marks a test file that cannot say so itself."),
  reason: z
    .string()
    .optional()
    .describe("Why the file replaces accepted data. Without it, such a file passes and waits for one."),
  resumeKey: z
    .string()
    .optional()
    .describe("Any mark that changes with the file's content. An unfinished upload with the same mark is resumed."),
});

const edition = z.object({
  id: z.string(),
  set: z.string(),
  label: z.string(),
  version: z.string(),
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  count: z.int(),
  builtIn: z.boolean(),
  source: z.string(),
  digest: z.string().describe("The SHA-256 of its table."),
});

export const editionsSchema = z.object({ editions: z.array(edition) });

export const loadedCodeSetsSchema = editionsSchema.extend({
  notes: z.array(z.string()).describe("What was skipped, replaced or assumed."),
});

export type LoadedCodeSets = z.output<typeof loadedCodeSetsSchema>;
export type ApiBatchPage = z.output<typeof batchPageSchema>;
export type ApiBatch = z.output<typeof batchDetailsSchema>;
export type Problem = z.output<typeof problemSchema>;
export type UploadMetadata = z.output<typeof uploadMetadataSchema>;
