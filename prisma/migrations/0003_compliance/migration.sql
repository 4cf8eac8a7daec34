-- CreateEnum
CREATE TYPE "Progress" AS ENUM ('nothing', 'checking', 'failed', 'partial', 'held', 'passed', 'accepted', 'noData', 'exempt');

-- CreateEnum
CREATE TYPE "RequestKind" AS ENUM ('exception', 'extension', 'exemption');

-- CreateEnum
CREATE TYPE "LineKind" AS ENUM ('threshold', 'edit', 'code', 'fileType', 'extension', 'exemption');

-- CreateEnum
CREATE TYPE "LineStatus" AS ENUM ('asked', 'countered', 'questioned', 'approved', 'denied', 'withdrawn');

-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "BatchStatus" ADD VALUE 'accepted';
ALTER TYPE "BatchStatus" ADD VALUE 'replaced';

-- AlterTable
ALTER TABLE "Batch" ADD COLUMN     "acceptedAt" TIMESTAMPTZ(3),
ADD COLUMN     "contentDigest" TEXT,
ADD COLUMN     "heldByStaff" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "replaceReason" TEXT,
ADD COLUMN     "replacedById" TEXT;

-- CreateTable
CREATE TABLE "ReportingPlan" (
    "submitterId" TEXT NOT NULL,
    "startsOn" TEXT NOT NULL,
    "basis" TEXT NOT NULL,

    CONSTRAINT "ReportingPlan_pkey" PRIMARY KEY ("submitterId")
);

-- CreateTable
CREATE TABLE "Obligation" (
    "id" TEXT NOT NULL,
    "submitterId" TEXT NOT NULL,
    "collectionId" TEXT NOT NULL,
    "specId" TEXT NOT NULL,
    "periodFrom" TEXT NOT NULL,
    "periodTo" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "needs" TEXT NOT NULL,
    "share" DOUBLE PRECISION,
    "standardDueOn" TEXT NOT NULL,
    "noDataOn" TEXT,
    "noDataReason" TEXT,
    "dueOn" TEXT NOT NULL,
    "deadline" TEXT NOT NULL,
    "correctBy" TEXT,
    "progress" "Progress" NOT NULL DEFAULT 'nothing',
    "open" BOOLEAN NOT NULL DEFAULT true,
    "metOn" TEXT,
    "batchId" TEXT,
    "reminded" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "Obligation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PeriodLock" (
    "id" TEXT NOT NULL,
    "collectionId" TEXT NOT NULL,
    "from" TEXT NOT NULL,
    "to" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "authorName" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PeriodLock_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Request" (
    "id" TEXT NOT NULL,
    "number" SERIAL NOT NULL,
    "kind" "RequestKind" NOT NULL,
    "submitterId" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "plan" TEXT,
    "batchId" TEXT,
    "renewsId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Request_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RequestLine" (
    "id" TEXT NOT NULL,
    "requestId" TEXT NOT NULL,
    "place" INTEGER NOT NULL,
    "kind" "LineKind" NOT NULL,
    "status" "LineStatus" NOT NULL,
    "specId" TEXT NOT NULL,
    "version" TEXT,
    "subject" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "code" TEXT,
    "standard" DOUBLE PRECISION,
    "reached" DOUBLE PRECISION,
    "threshold" DOUBLE PRECISION,
    "dueOn" TEXT,
    "from" TEXT NOT NULL,
    "to" TEXT NOT NULL,
    "reminded" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "RequestLine_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RequestMessage" (
    "id" BIGSERIAL NOT NULL,
    "requestId" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "authorName" TEXT NOT NULL,
    "fromAgency" BOOLEAN NOT NULL,
    "text" TEXT NOT NULL,
    "changes" TEXT[],

    CONSTRAINT "RequestMessage_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Notice" (
    "id" TEXT NOT NULL,
    "submitterId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "topic" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "sentTo" TEXT[],
    "step" INTEGER,
    "periodTo" TEXT,
    "authorName" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Notice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Announcement" (
    "id" TEXT NOT NULL,
    "collectionId" TEXT,
    "title" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "until" TEXT NOT NULL,
    "authorName" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Announcement_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Obligation_collectionId_periodTo_idx" ON "Obligation"("collectionId", "periodTo");

-- CreateIndex
CREATE INDEX "Obligation_open_deadline_idx" ON "Obligation"("open", "deadline");

-- CreateIndex
CREATE UNIQUE INDEX "Obligation_submitterId_periodTo_specId_periodFrom_name_key" ON "Obligation"("submitterId", "periodTo", "specId", "periodFrom", "name");

-- CreateIndex
CREATE INDEX "PeriodLock_collectionId_idx" ON "PeriodLock"("collectionId");

-- CreateIndex
CREATE UNIQUE INDEX "Request_number_key" ON "Request"("number");

-- CreateIndex
CREATE INDEX "Request_submitterId_idx" ON "Request"("submitterId");

-- CreateIndex
CREATE INDEX "Request_renewsId_idx" ON "Request"("renewsId");

-- CreateIndex
CREATE INDEX "RequestLine_requestId_idx" ON "RequestLine"("requestId");

-- CreateIndex
CREATE INDEX "RequestLine_status_to_idx" ON "RequestLine"("status", "to");

-- CreateIndex
CREATE INDEX "RequestMessage_requestId_idx" ON "RequestMessage"("requestId");

-- CreateIndex
CREATE INDEX "Notice_submitterId_createdAt_idx" ON "Notice"("submitterId", "createdAt");

-- CreateIndex
CREATE INDEX "Notice_step_idx" ON "Notice"("step");

-- CreateIndex
CREATE UNIQUE INDEX "Notice_submitterId_key_key" ON "Notice"("submitterId", "key");

-- AddForeignKey
ALTER TABLE "ReportingPlan" ADD CONSTRAINT "ReportingPlan_submitterId_fkey" FOREIGN KEY ("submitterId") REFERENCES "Submitter"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Obligation" ADD CONSTRAINT "Obligation_submitterId_fkey" FOREIGN KEY ("submitterId") REFERENCES "Submitter"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Request" ADD CONSTRAINT "Request_submitterId_fkey" FOREIGN KEY ("submitterId") REFERENCES "Submitter"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Request" ADD CONSTRAINT "Request_renewsId_fkey" FOREIGN KEY ("renewsId") REFERENCES "Request"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RequestLine" ADD CONSTRAINT "RequestLine_requestId_fkey" FOREIGN KEY ("requestId") REFERENCES "Request"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RequestMessage" ADD CONSTRAINT "RequestMessage_requestId_fkey" FOREIGN KEY ("requestId") REFERENCES "Request"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Notice" ADD CONSTRAINT "Notice_submitterId_fkey" FOREIGN KEY ("submitterId") REFERENCES "Submitter"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

