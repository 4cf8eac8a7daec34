/** The part of a spec that a mistake is in. */
export type Subject = { field: string } | { edit: string } | { key: string };

/** A mistake in a spec. */
export class SpecError extends Error {
  constructor(
    message: string,
    readonly subject?: Subject,
  ) {
    super(message);
  }
}

/** Runs `work`, and says which part of the spec any error is about. */
export function within<T>(subject: Subject, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof SpecError && error.subject) throw error;
    const name =
      "field" in subject ? `field ${subject.field}` : "edit" in subject ? `edit ${subject.edit}` : subject.key;
    throw new SpecError(`${name}: ${(error as Error).message}`, subject);
  }
}
