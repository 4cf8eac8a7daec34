import type { Attributes, Spec } from "@clearbatch/validation";

/** A spec's sample answers, which are all text, with yes and no as a registration stores them. */
export function sampleAnswers({ collection, sample }: Spec): Attributes {
  const answers: Attributes = { ...sample.attributes };
  for (const { id, type } of collection.registration.questions) {
    if (type === "yes-no" && id in answers) answers[id] = String(answers[id]) === "true";
  }
  return answers;
}
