import type { Actor, ErrorCode } from "@clearbatch/intake";
import type { z } from "zod";

export interface Call {
  request: Request;
  /** The `{id}` in the endpoint's path, if it has one. */
  id: string;
}

interface Description {
  name: string;
  method: "GET" | "POST" | "HEAD" | "PATCH" | "DELETE" | "OPTIONS";
  path: string;
  summary: string;
  description?: string;
  query?: z.ZodObject;
  headers?: z.ZodObject;
  /** The media type of a request's body of raw bytes. */
  takes?: string;
  answer: { status?: number; description: string; json?: z.ZodType; type?: string; headers?: z.ZodObject };
  /** Besides those that any endpoint can give. */
  errors?: ErrorCode[];
}

/** One operation of the REST API. Requests are routed by these, and the OpenAPI document is made from them. */
export interface Endpoint extends Description {
  /** Lets in a caller without a token or a session, as the actor `stranger`. */
  public?: boolean;
  handle(call: Call, actor: Actor): Promise<Response>;
}

export const queryOf = ({ url }: Request): Record<string, string> => Object.fromEntries(new URL(url).searchParams);

/** Answers through a schema, so that nothing undocumented is sent. */
export function json(schema: z.ZodType, value: unknown): Response {
  return Response.json(schema.parse(JSON.parse(JSON.stringify(value))));
}

export function attachment(fileName: string, type: string, body: BodyInit): Response {
  const safeName = fileName.replaceAll(/[^\w.-]/g, "_");
  return new Response(body, {
    headers: { "Content-Type": type, "Content-Disposition": `attachment; filename="${safeName}"` },
  });
}

export const workbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** Reads only as fast as the client does, and stops when it goes away. */
export function streamOf(content: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  const chunks = content[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    async cancel() {
      await chunks.return?.();
    },
  });
}
