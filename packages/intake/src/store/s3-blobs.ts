import type { Bucket } from "../platform/scale-settings.ts";
import type { Blobs } from "./blobs.ts";

type Sdk = typeof import("@aws-sdk/client-s3");

export function s3Blobs({ endpoint, region, name: Bucket, credentials }: Bucket): Blobs {
  let opened: Promise<{ sdk: Sdk; s3: InstanceType<Sdk["S3"]> }> | undefined;
  // The library is slow to load, and most installs never need it.
  function open(): NonNullable<typeof opened> {
    opened ??= import("@aws-sdk/client-s3").then((sdk) => ({
      sdk,
      s3: new sdk.S3({
        ...{ endpoint, region, credentials, forcePathStyle: true },
        // Not every compatible server knows the newer checksums, and a blob's own seal shows any damage.
        requestChecksumCalculation: "WHEN_REQUIRED",
        responseChecksumValidation: "WHEN_REQUIRED",
        requestHandler: { connectionTimeout: 10_000, socketTimeout: 120_000 },
      }),
    }));
    return opened;
  }

  return {
    async put(objectId, name, bytes) {
      await (await open()).s3.putObject({ Bucket, Key: `${objectId}/${name}`, Body: bytes });
    },
    async get(objectId, name) {
      const { Body } = await (await open()).s3.getObject({ Bucket, Key: `${objectId}/${name}` });
      if (!Body) throw new Error(`The bucket gave no content for object ${objectId}.`);
      return Body.transformToByteArray();
    },
    async removeAll(objectId) {
      const { sdk, s3 } = await open();
      for await (const page of sdk.paginateListObjectsV2({ client: s3 }, { Bucket, Prefix: `${objectId}/` })) {
        await Promise.all((page.Contents ?? []).map(({ Key }) => s3.deleteObject({ Bucket, Key })));
      }
    },
  };
}
