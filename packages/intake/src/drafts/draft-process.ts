import {
  checkDraft,
  type DraftToCheck,
  editYaml,
  type LayoutTable,
  shippedFiles,
  specFromLayout,
  type YamlEdit,
} from "@clearbatch/specs/drafts";
import { describeProblem, ProblemsError } from "@clearbatch/validation/authoring";

// The program that `apart` starts. It does one job and ends.

const jobs = {
  shippedFiles,
  async check({ edits, ...draft }: DraftToCheck & { edits: YamlEdit[] }) {
    const files = editYaml(draft.files, edits);
    return { files, checked: await checkDraft({ ...draft, files }) };
  },
  layout: (table: LayoutTable) => specFromLayout(table),
};

export type DraftJobs = typeof jobs;

export type Answer = { result: unknown } | { mistakes: string[] };

process.once("message", async ({ job, input }: { job: keyof DraftJobs; input: never }) => {
  let answer: Answer;
  try {
    answer = { result: await jobs[job](input) };
  } catch (error) {
    answer = { mistakes: error instanceof ProblemsError ? error.problems.map(describeProblem) : [String(error)] };
  }
  process.send?.(answer, () => process.exit());
});
