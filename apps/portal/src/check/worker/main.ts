import type { Answer, Question } from "../in-worker.ts";
import { jobs } from "./jobs.ts";

const answer = (message: Answer): void => postMessage(message);

addEventListener("message", async ({ data: { job, input } }: MessageEvent<Question>) => {
  try {
    answer({ result: await jobs[job](input as never, (progress) => answer({ progress })) });
  } catch (error) {
    answer({ error: error instanceof Error ? error.message : String(error) });
  }
});
