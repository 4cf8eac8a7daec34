-- AlterTable
ALTER TABLE "ActiveCollection" ADD COLUMN "requirePgp" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Batch" ADD COLUMN "pgpRequired" BOOLEAN NOT NULL DEFAULT false;
