import { downloadDocument, stranger } from "@clearbatch/intake";
import { attachment } from "../../../../../api/endpoint.ts";
import { platform } from "../../../../../server/platform.ts";
import { currentActor, orNotFound } from "../../../../../server/session.ts";

/** Always a download of no type, so that a browser never runs what an applicant attached. */
export async function GET(_: Request, { params }: { params: Promise<{ key: string; id: string }> }): Promise<Response> {
  const { key, id } = await params;
  const { fileName, bytes } = await orNotFound(
    downloadDocument(platform(), (await currentActor()) ?? stranger, key, id),
  );
  const response = attachment(fileName, "application/octet-stream", bytes);
  response.headers.set("Cache-Control", "no-store");
  return response;
}
