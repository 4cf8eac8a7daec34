import { type Chunks, largeChunks, toStream, written } from "../bytes/chunks.ts";
import { ZipWriter } from "./library.ts";

export interface NewMember {
  name: string;
  content: Chunks;
  compress: boolean;
}

/** Members are read in turn. Their sizes are not known beforehand, so the zip is a Zip64 one. */
export function writeZip(members: NewMember[]): Chunks {
  return largeChunks(
    written(async (sink) => {
      const zip = new ZipWriter(sink);
      for (const { name, content, compress } of members) {
        await zip.add(name, toStream(content), compress ? {} : { level: 0 });
      }
      await zip.close();
    }),
  );
}
