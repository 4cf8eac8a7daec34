/** Every way in which an operation refuses, with the HTTP status and title under which the API reports it. */
export const errorCodes = {
  "invalid-input": { status: 400, title: "The request is not valid" },
  "not-signed-in": { status: 401, title: "Sign-in is needed" },
  "sign-in-failed": { status: 401, title: "Sign-in failed" },
  forbidden: { status: 403, title: "Not allowed" },
  "not-found": { status: 404, title: "Not found" },
  "method-not-allowed": { status: 405, title: "Method not allowed" },
  conflict: { status: 409, title: "Not possible in the present state" },
  "details-needed": { status: 422, title: "The file's name does not say enough" },
  "file-rejected": { status: 422, title: "The file was rejected" },
  "too-many-requests": { status: 429, title: "Too many requests" },
  internal: { status: 500, title: "A fault on the portal's side" },
  unavailable: { status: 503, title: "The portal is not ready" },
} as const;

export type ErrorCode = keyof typeof errorCodes;

/** A refusal. Its message is for the user, and like its details never holds patient data. */
export class IntakeError extends Error {
  override readonly name = "IntakeError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: Record<string, string | string[]> = {},
    /** What is wrong with each field of a form, by its name. */
    readonly fields: Record<string, string> = {},
  ) {
    super(message);
  }
}

/** Goes by name, because the portal's bundles each hold their own copy of the class. */
export function isIntakeError(error: unknown, code?: ErrorCode): error is IntakeError {
  return error instanceof Error && error.name === "IntakeError" && (!code || (error as IntakeError).code === code);
}
