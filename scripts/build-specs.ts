import { loadFolder, shippedFolders, writeBuilt } from "@clearbatch/specs/yaml";

// A collection with a mistake fails the build, but the sound ones are still written, so that work on them can go on.
const loaded = shippedFolders().flatMap((folder) => {
  try {
    return [loadFolder(folder)];
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
    return [];
  }
});
writeBuilt(loaded);
