import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** The files under a folder that hold a text. One may vanish meanwhile, if a database is running there. */
export function filesHolding(folder: string, text: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
  return paths.filter((path) => {
    try {
      return statSync(path).isFile() && readFileSync(path).includes(text);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return false;
      throw error;
    }
  });
}
