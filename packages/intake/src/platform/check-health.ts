import type { Platform } from "./platform.ts";

export interface Health {
  database: boolean;
  worker: boolean;
}

/** Open to anyone. */
export async function checkHealth({ db, jobs }: Platform): Promise<Health> {
  const [agencies, workers] = await Promise.allSettled([db.agency.count(), jobs.countWorkers("check-small")]);
  return {
    database: agencies.status === "fulfilled" && agencies.value > 0,
    worker: workers.status === "fulfilled" && workers.value > 0,
  };
}
