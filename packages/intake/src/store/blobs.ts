/** Where sealed bytes lie. A blob is a few megabytes at most, is written once, and is never changed. */
export interface Blobs {
  /** Resolves only when the bytes would survive a power cut. */
  put(objectId: string, name: string, bytes: Uint8Array): Promise<void>;
  get(objectId: string, name: string): Promise<Uint8Array>;
  removeAll(objectId: string): Promise<void>;
}
