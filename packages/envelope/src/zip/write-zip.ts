import type { ByteSource } from "@clearbatch/validation";
import { type Chunks, largeChunks, toStream, written } from "../bytes/chunks.ts";
import { ZipWriter } from "./library.ts";

export interface NewMember {
  name: string;
  content: ByteSource;
  compress: boolean;
}

/** Each member is asked for once the one before has been read. Without `zip64`, nothing may pass 4 GB. */
export function writeZip(members: Iterable<NewMember>, { zip64 }: { zip64: boolean } = { zip64: true }): Chunks {
  return largeChunks(
    written(async (sink) => {
      const zip = new ZipWriter(sink, { zip64 });
      for (const { name, content, compress } of members) {
        await zip.add(name, toStream(largeChunks(content)), compress ? {} : { level: 0 });
      }
      await zip.close();
    }),
  );
}
