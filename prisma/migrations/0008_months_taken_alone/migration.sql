-- AlterTable
ALTER TABLE "Batch" ADD COLUMN     "cutFromId" TEXT;

