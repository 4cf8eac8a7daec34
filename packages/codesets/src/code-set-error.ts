/** A problem with a code set file or an option. The message is meant for the user. */
export class CodeSetError extends Error {
  override name = "CodeSetError";
}
