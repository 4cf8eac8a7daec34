/** Whether an error says that a disk, the bucket or the database is full. */
export function isOutOfSpace(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { $metadata } = error as { $metadata?: { httpStatusCode?: number } };
  return $metadata?.httpStatusCode === 507 || /no space left on device|quota exceeded/i.test(error.message);
}
