-- CreateEnum
CREATE TYPE "ExtractKind" AS ENUM ('records', 'release', 'audit');

-- CreateEnum
CREATE TYPE "ExtractStatus" AS ENUM ('queued', 'ready', 'failed');

-- AlterTable
ALTER TABLE "Batch" ADD COLUMN     "amends" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "HashKey" (
    "id" INTEGER NOT NULL,
    "objectId" TEXT NOT NULL,

    CONSTRAINT "HashKey_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BatchTable" (
    "batchId" TEXT NOT NULL,
    "basis" TEXT NOT NULL,
    "objectId" TEXT NOT NULL,
    "profile" JSONB NOT NULL,

    CONSTRAINT "BatchTable_pkey" PRIMARY KEY ("batchId")
);

-- CreateTable
CREATE TABLE "Comparison" (
    "batchId" TEXT NOT NULL,
    "format" INTEGER NOT NULL,
    "runId" TEXT,
    "counts" JSONB,
    "trends" JSONB,
    "findingsId" TEXT,
    "effect" "BatchStatus" NOT NULL DEFAULT 'passed',
    "leftOut" INTEGER[],
    "watches" TEXT[],
    "asked" INTEGER NOT NULL DEFAULT 0,
    "answered" INTEGER NOT NULL DEFAULT 0,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "explanation" TEXT,
    "explainedBy" TEXT,
    "explainedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Comparison_pkey" PRIMARY KEY ("batchId")
);

-- CreateTable
CREATE TABLE "TrendLimit" (
    "collectionId" TEXT NOT NULL,
    "volume" INTEGER NOT NULL,
    "amount" INTEGER NOT NULL,
    "mix" INTEGER NOT NULL,
    "leastRecords" INTEGER NOT NULL,

    CONSTRAINT "TrendLimit_pkey" PRIMARY KEY ("collectionId")
);

-- CreateTable
CREATE TABLE "Extract" (
    "id" TEXT NOT NULL,
    "kind" "ExtractKind" NOT NULL,
    "status" "ExtractStatus" NOT NULL,
    "specId" TEXT NOT NULL,
    "periodFrom" TEXT,
    "periodTo" TEXT,
    "fileFormat" TEXT,
    "releaseId" TEXT,
    "suppress" TEXT,
    "submitterId" TEXT,
    "author" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "objectId" TEXT,
    "fileName" TEXT,
    "records" INTEGER,
    "dictionary" TEXT,
    "notes" TEXT[],

    CONSTRAINT "Extract_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Extract_createdAt_idx" ON "Extract"("createdAt");

-- AddForeignKey
ALTER TABLE "BatchTable" ADD CONSTRAINT "BatchTable_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "Batch"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Comparison" ADD CONSTRAINT "Comparison_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "Batch"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Extract" ADD CONSTRAINT "Extract_submitterId_fkey" FOREIGN KEY ("submitterId") REFERENCES "Submitter"("id") ON DELETE SET NULL ON UPDATE CASCADE;

