import type { Collection } from "@clearbatch/validation";

/** What a new `collection.yaml` takes away that stored files or published versions depend on, each under its key. */
export function lossesOf(before: Collection, after: Collection, hasBatches: boolean): [key: string, message: string][] {
  const questions = before.registration.questions.filter(
    ({ id, type }) => !after.registration.questions.some((one) => one.id === id && one.type === type),
  );
  const losses = questions.map(({ id }): [string, string] => [
    "questions",
    `the question ${id} must stay, with its type, since published versions may read its answer. It can have required: false`,
  ]);
  if (!hasBatches) return losses;

  const [was, is] = [before.package, after.package];
  const stored = "since files that were sent under it must stay readable";
  const forms = was.forms.filter((form) => !is.forms.includes(form));
  if (forms.length > 0)
    losses.push(["forms", `${forms.join(", ")} must stay, ${stored}. To refuse unencrypted files, use Require PGP`]);
  if (was.hash?.variant !== is.hash?.variant) losses.push(["hash", `it cannot change, ${stored}`]);
  if (was.zipExtension !== is.zipExtension) losses.push(["zipExtension", `it cannot change, ${stored}`]);
  if (is.keys.minBits > was.keys.minBits || (was.keys.allowDsa && !is.keys.allowDsa))
    losses.push(["keys", `the rule cannot become stricter, ${stored}`]);
  return losses;
}
