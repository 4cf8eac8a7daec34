-- CreateEnum
CREATE TYPE "CorrectionKind" AS ENUM ('change', 'add', 'delete', 'undo');

-- CreateEnum
CREATE TYPE "ExplanationStatus" AS ENUM ('confirmed', 'pending', 'accepted', 'refused', 'lapsed');

-- AlterEnum
ALTER TYPE "BatchStatus" ADD VALUE 'certified';

-- CreateTable
CREATE TABLE "Worksheet" (
    "batchId" TEXT NOT NULL,
    "format" INTEGER NOT NULL,
    "originalDigest" TEXT NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "checkedRevision" INTEGER NOT NULL DEFAULT -1,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "unworkable" TEXT,
    "asksForTa1" BOOLEAN NOT NULL DEFAULT false,
    "recordsId" TEXT,
    "correctedId" TEXT,
    "loadedId" TEXT,
    "loaded" INTEGER,
    "interimRunId" TEXT,
    "sealedFrame" TEXT,
    "sealedProfile" TEXT,
    "counts" JSONB,
    "reviewEndsAt" TIMESTAMPTZ(3),

    CONSTRAINT "Worksheet_pkey" PRIMARY KEY ("batchId")
);

-- CreateTable
CREATE TABLE "WorksheetRecord" (
    "batchId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "offset" DOUBLE PRECISION NOT NULL,
    "length" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "deleted" BOOLEAN NOT NULL,
    "sealedText" TEXT,
    "keys" TEXT[],
    "marks" JSONB NOT NULL,
    "rules" TEXT[],
    "errors" INTEGER NOT NULL,
    "warnings" INTEGER NOT NULL,

    CONSTRAINT "WorksheetRecord_pkey" PRIMARY KEY ("batchId","number")
);

-- CreateTable
CREATE TABLE "Correction" (
    "batchId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "kind" "CorrectionKind" NOT NULL,
    "undoneBy" INTEGER,
    "personId" TEXT,
    "author" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "sealedReason" TEXT NOT NULL,
    "size" INTEGER NOT NULL,

    CONSTRAINT "Correction_pkey" PRIMARY KEY ("batchId","revision")
);

-- CreateTable
CREATE TABLE "CorrectedRecord" (
    "batchId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "sealedStep" TEXT NOT NULL,

    CONSTRAINT "CorrectedRecord_pkey" PRIMARY KEY ("batchId","revision","number")
);

-- CreateTable
CREATE TABLE "Explanation" (
    "id" TEXT NOT NULL,
    "batchId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "rule" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "status" "ExplanationStatus" NOT NULL,
    "author" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "sealedText" TEXT NOT NULL,
    "ruledBy" TEXT,
    "ruledAt" TIMESTAMPTZ(3),
    "sealedAnswer" TEXT,

    CONSTRAINT "Explanation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Certification" (
    "id" TEXT NOT NULL,
    "batchId" TEXT NOT NULL,
    "personId" TEXT,
    "name" TEXT,
    "title" TEXT,
    "statement" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "digest" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "records" INTEGER NOT NULL,
    "corrections" INTEGER NOT NULL,
    "forms" JSONB NOT NULL,
    "voidedAt" TIMESTAMPTZ(3),
    "voidedBy" TEXT,
    "sealedVoidNote" TEXT,

    CONSTRAINT "Certification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AccompanyingForm" (
    "id" TEXT NOT NULL,
    "submitterId" TEXT NOT NULL,
    "periodTo" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "fileName" TEXT NOT NULL,
    "objectId" TEXT NOT NULL,
    "digest" TEXT NOT NULL,
    "sender" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "AccompanyingForm_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "CorrectedRecord_batchId_number_idx" ON "CorrectedRecord"("batchId", "number");

-- CreateIndex
CREATE INDEX "Explanation_batchId_number_idx" ON "Explanation"("batchId", "number");

-- CreateIndex
CREATE INDEX "Explanation_status_at_idx" ON "Explanation"("status", "at");

-- CreateIndex
CREATE INDEX "Certification_batchId_idx" ON "Certification"("batchId");

-- CreateIndex
CREATE INDEX "AccompanyingForm_submitterId_periodTo_idx" ON "AccompanyingForm"("submitterId", "periodTo");

-- AddForeignKey
ALTER TABLE "Worksheet" ADD CONSTRAINT "Worksheet_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "Batch"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorksheetRecord" ADD CONSTRAINT "WorksheetRecord_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "Worksheet"("batchId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Correction" ADD CONSTRAINT "Correction_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "Worksheet"("batchId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CorrectedRecord" ADD CONSTRAINT "CorrectedRecord_batchId_revision_fkey" FOREIGN KEY ("batchId", "revision") REFERENCES "Correction"("batchId", "revision") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Explanation" ADD CONSTRAINT "Explanation_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "Worksheet"("batchId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Certification" ADD CONSTRAINT "Certification_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "Worksheet"("batchId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AccompanyingForm" ADD CONSTRAINT "AccompanyingForm_submitterId_fkey" FOREIGN KEY ("submitterId") REFERENCES "Submitter"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

