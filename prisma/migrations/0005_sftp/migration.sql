-- CreateTable
CREATE TABLE "SshKey" (
    "id" TEXT NOT NULL,
    "submitterId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "usedAt" TIMESTAMPTZ(3),

    CONSTRAINT "SshKey_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SshHostKey" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "fingerprint" TEXT NOT NULL,
    "sealedSecretKey" TEXT NOT NULL,

    CONSTRAINT "SshHostKey_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "InboxFile" (
    "id" TEXT NOT NULL,
    "submitterId" TEXT NOT NULL,
    "senderName" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "objectId" TEXT,
    "size" BIGINT NOT NULL DEFAULT 0,
    "whole" BOOLEAN NOT NULL DEFAULT false,
    "changedAt" TIMESTAMPTZ(3) NOT NULL,
    "takenAt" TIMESTAMPTZ(3),
    "refusal" TEXT,

    CONSTRAINT "InboxFile_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "SshKey_submitterId_fingerprint_key" ON "SshKey"("submitterId", "fingerprint");

-- CreateIndex
CREATE INDEX "InboxFile_submitterId_path_idx" ON "InboxFile"("submitterId", "path");

-- AddForeignKey
ALTER TABLE "SshKey" ADD CONSTRAINT "SshKey_submitterId_fkey" FOREIGN KEY ("submitterId") REFERENCES "Submitter"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InboxFile" ADD CONSTRAINT "InboxFile_submitterId_fkey" FOREIGN KEY ("submitterId") REFERENCES "Submitter"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
