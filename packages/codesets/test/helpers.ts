import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import { onTestFinished, vi } from "vitest";
import { type ImportOptions, importCodeSets, openCodeSets } from "../src/index.ts";

export const day = (date: string) => Date.parse(date) / 86_400_000;
export const lines = (...rows: string[]) => `${rows.join("\r\n")}\r\n`;

/** An empty installation, with no built-in sets, for the length of one test. */
export function freshStore() {
  const home = mkdtempSync(join(tmpdir(), "codesets-"));
  vi.stubEnv("CLEARBATCH_HOME", home);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(home, { recursive: true });
  });
  const folder = join(home, "data", "codesets");
  const notes: string[] = [];
  return {
    folder,
    notes,
    load: (name: string, content: string | Uint8Array, options: ImportOptions = {}) =>
      importCodeSets(
        folder,
        { name, bytes: typeof content === "string" ? Buffer.from(content, "latin1") : content },
        { ...options, onNote: (note) => notes.push(note) },
      ),
    /** Judges as the engine does. Undefined when no edition covers the date. */
    valid: (set: string, code: string, date = "2025-06-01") =>
      openCodeSets(folder)
        .editions(set)
        .filter(({ from = "", to = "9999" }) => from <= date && date <= to)
        .sort((a, b) => (a.from ?? "").localeCompare(b.from ?? ""))
        .at(-1)
        ?.has(Buffer.from(code), 0, code.length, day(date)),
  };
}

export async function zipOf(members: Record<string, string>) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const [name, text] of Object.entries(members))
    await zip.add(name, new Uint8ArrayReader(new TextEncoder().encode(text)));
  return zip.close();
}

export const codesFile = (...codes: string[]) => lines(...codes.map((code) => `${code.padEnd(7)} A title, café`));

/** A code that ends in "-" is a heading. */
export const orderFile = (...codes: string[]) =>
  lines(
    ...codes.map((code, index) => {
      const order = String(index + 1).padStart(5, "0");
      return `${order} ${code.replace("-", "").padEnd(7)} ${code.endsWith("-") ? 0 : 1} ${"Short".padEnd(60)} Long`;
    }),
  );
