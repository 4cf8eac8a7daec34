/// <reference path="./saxen.d.ts" />
import { type FileEntry, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { Parser } from "saxen";
import { damaged, MAX_BYTES, tooLarge, WorkbookError } from "./workbook-error.ts";

/** Names come without their namespace prefix, which each writer of workbooks chooses for itself. */
export interface XmlListener {
  open(name: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The XML files inside a workbook. */
export interface Parts {
  has(path: string): boolean;
  read(path: string, listener: XmlListener): Promise<void>;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

function parserFor(listener: XmlListener): Parser {
  return new Parser()
    .on("openTag", (name, attributes, decode) => {
      listener.open(localName(name), (wanted) => {
        const all = attributes();
        for (const key in all) if (localName(key) === wanted) return decode(all[key]!);
        return undefined;
      });
    })
    .on("text", (text, decode) => listener.text?.(decode(text)))
    .on("cdata", (text) => listener.text?.(text))
    .on("closeTag", (name) => listener.close?.(localName(name)));
}

async function parse(entry: FileEntry, listener: XmlListener): Promise<void> {
  const parser = parserFor(listener);
  const decoder = new TextDecoder();
  const sink = new WritableStream<Uint8Array>({
    write(chunk): void {
      parser.write(decoder.decode(chunk, { stream: true }));
    },
  });
  await entry.getData(sink, { checkCrc32: true, useWebWorkers: false });
  if (parser.end()) throw damaged();
}

export async function openParts(bytes: Uint8Array): Promise<Parts> {
  const entries = await new ZipReader(new Uint8ArrayReader(bytes)).getEntries().catch(() => {
    throw damaged();
  });
  const files = new Map<string, FileEntry>();
  for (const entry of entries) if (!entry.directory) files.set(entry.filename.toLowerCase(), entry);
  let unpacked = 0;
  return {
    has: (path) => files.has(path.toLowerCase()),
    async read(path, listener): Promise<void> {
      const entry = files.get(path.toLowerCase());
      if (!entry) throw damaged();
      // The stated size can be trusted: zip.js stops an entry that inflates beyond it.
      unpacked += entry.uncompressedSize;
      if (unpacked > MAX_BYTES) throw tooLarge();
      await parse(entry, listener).catch((error: unknown) => {
        throw error instanceof WorkbookError ? error : damaged();
      });
    },
  };
}
