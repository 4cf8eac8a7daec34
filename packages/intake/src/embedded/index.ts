export { whileAlone } from "./connection.ts";
export { localEnvironment } from "./local-environment.ts";
export { lockFolder } from "./lock-folder.ts";
export { migrate, runPrisma } from "./migrate.ts";
export { type EmbeddedPostgres, hasCluster, removeCluster, startPostgres } from "./postgres.ts";
export { freePort } from "./processes.ts";
