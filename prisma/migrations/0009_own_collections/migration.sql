-- AlterTable
ALTER TABLE "Agency" ADD COLUMN     "contactEmail" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "contactPhone" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "logoDigest" TEXT;

-- CreateTable
CREATE TABLE "Draft" (
    "collectionId" TEXT NOT NULL,
    "basedOn" TEXT,
    "files" JSONB NOT NULL,
    "checked" TEXT NOT NULL,
    "revision" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Draft_pkey" PRIMARY KEY ("collectionId")
);

-- CreateTable
CREATE TABLE "ReplayedBatch" (
    "id" TEXT NOT NULL,
    "collectionId" TEXT NOT NULL,
    "batchId" TEXT NOT NULL,
    "file" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "result" JSONB,

    CONSTRAINT "ReplayedBatch_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Publication" (
    "id" TEXT NOT NULL,
    "number" SERIAL NOT NULL,
    "collectionId" TEXT NOT NULL,
    "files" JSONB NOT NULL,
    "collection" TEXT NOT NULL,
    "changes" JSONB NOT NULL,
    "note" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Publication_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SpecVersion" (
    "name" TEXT NOT NULL,
    "publicationId" TEXT NOT NULL,
    "format" INTEGER NOT NULL,
    "summary" JSONB NOT NULL,
    "definition" TEXT NOT NULL,
    "follows" TEXT,
    "keepsExceptions" BOOLEAN NOT NULL,

    CONSTRAINT "SpecVersion_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "AgencyLogo" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "type" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "AgencyLogo_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "ReplayedBatch_collectionId_idx" ON "ReplayedBatch"("collectionId");

-- CreateIndex
CREATE UNIQUE INDEX "Publication_number_key" ON "Publication"("number");

-- AddForeignKey
ALTER TABLE "ReplayedBatch" ADD CONSTRAINT "ReplayedBatch_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "Draft"("collectionId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReplayedBatch" ADD CONSTRAINT "ReplayedBatch_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "Batch"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SpecVersion" ADD CONSTRAINT "SpecVersion_publicationId_fkey" FOREIGN KEY ("publicationId") REFERENCES "Publication"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE FUNCTION refuse_published_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'What is published never changes';
END $$;
CREATE TRIGGER "Publication_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "Publication"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_published_change();
CREATE TRIGGER "SpecVersion_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "SpecVersion"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_published_change();
