import type { Problem } from "@clearbatch/client";
import { errorCodes, IntakeError, isIntakeError, isOutOfSpace } from "@clearbatch/intake";
import { platform } from "../server/platform.ts";

export const problemType = "application/problem+json";

const ourFault = (error: unknown): IntakeError =>
  isOutOfSpace(error)
    ? new IntakeError(
        "unavailable",
        "The portal has run out of storage space. What it has received is safe. Tell the agency, and try again later.",
      )
    : new IntakeError("internal", "Something went wrong on our side. Try again shortly.");

/** Any error as RFC 9457 asks. What was not meant for the user is logged, and not sent. */
export function problemResponse(thrown: unknown, status?: number): Response {
  if (!isIntakeError(thrown)) platform().log.error({ err: thrown }, "A request failed");
  const error = isIntakeError(thrown) ? thrown : ourFault(thrown);
  const problem: Problem = {
    type: `urn:clearbatch:problem:${error.code}`,
    title: errorCodes[error.code].title,
    status: status ?? errorCodes[error.code].status,
    detail: error.message,
    code: error.code,
    ...error.details,
  };
  const response = Response.json(problem, { status: problem.status, headers: { "Content-Type": problemType } });
  if (problem.status === 401) response.headers.set("WWW-Authenticate", "Bearer");
  return response;
}
