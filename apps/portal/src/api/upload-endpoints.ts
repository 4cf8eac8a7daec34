import { uploadMetadataSchema } from "@clearbatch/client/schemas";
import type { Actor } from "@clearbatch/intake";
import { z } from "zod";
import type { Call, Endpoint } from "./endpoint.ts";
import { handleTus, uploadsPath } from "./tus.ts";

const tus = z.object({ "Tus-Resumable": z.literal("1.0.0") });
const offset = { "Upload-Offset": z.int().min(0).describe("The number of bytes that the portal holds.") };
const length = { "Upload-Length": z.int().min(0).describe("The file's size in bytes.") };

const metadataKeys = Object.entries(uploadMetadataSchema.shape).map(
  ([key, { description }]) => `- \`${key}\`: ${description}`,
);

const handle = ({ request }: Call, actor: Actor): Promise<Response> => handleTus(request, actor);

export const uploadEndpoints: Endpoint[] = [
  {
    name: "describeUploads",
    method: "OPTIONS",
    path: uploadsPath,
    summary: "The tus version and extensions on offer",
    answer: { status: 204, description: "See the `Tus-Version` and `Tus-Extension` headers." },
    handle,
  },
  {
    name: "startUpload",
    method: "POST",
    path: uploadsPath,
    summary: "Open a resumable upload (tus 1.0)",
    description: `Any tus client will do. The keys of \`Upload-Metadata\` are:\n\n${metadataKeys.join("\n")}`,
    headers: tus.extend({ ...length, "Upload-Metadata": z.string() }),
    answer: {
      status: 201,
      description: "The upload is open.",
      headers: z.object({ Location: z.string().describe("The upload's path, which ends in its batch's id.") }),
    },
    errors: ["invalid-input", "forbidden", "details-needed", "file-rejected"],
    handle,
  },
  {
    name: "getUpload",
    method: "HEAD",
    path: `${uploadsPath}/{id}`,
    summary: "Where to resume an upload",
    headers: tus,
    answer: { description: "The upload's progress.", headers: z.object({ ...offset, ...length }) },
    errors: ["not-found"],
    handle,
  },
  {
    name: "appendToUpload",
    method: "PATCH",
    path: `${uploadsPath}/{id}`,
    summary: "Send the next bytes; the last one queues the batch",
    headers: tus.extend(offset),
    takes: "application/offset+octet-stream",
    answer: { status: 204, description: "The bytes are stored.", headers: z.object(offset) },
    errors: ["invalid-input", "not-found", "conflict"],
    handle,
  },
  {
    name: "cancelUpload",
    method: "DELETE",
    path: `${uploadsPath}/{id}`,
    summary: "Discard an unfinished upload",
    headers: tus,
    answer: { status: 204, description: "The upload and its batch are gone." },
    errors: ["not-found", "conflict"],
    handle,
  },
];
