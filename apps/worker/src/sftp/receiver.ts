import { IntakeError } from "@clearbatch/intake";
import type { Transfer } from "@clearbatch/intake/sftp";

const sealAtBytes = 4 * 2 ** 20;
const mostEarlyBytes = 32 * 2 ** 20;

/** Turns a client's writes, which are small and may overtake one another, into a transfer's appends. */
export class Receiver {
  private readonly early = new Map<number, Buffer>();
  private earlyBytes = 0;
  private unsealed: Buffer[] = [];
  private sealed = 0;
  private spoiled = false;
  /** The bytes that have come without a gap. */
  size = 0;

  /** Some clients say in advance how large the file is. */
  constructor(
    private readonly transfer: Transfer,
    public promised?: number,
  ) {}

  async write(offset: number, bytes: Buffer): Promise<void> {
    this.earlyBytes += bytes.length;
    this.spoiled ||= offset < this.size || this.early.has(offset) || this.earlyBytes > mostEarlyBytes;
    if (this.spoiled) throw new IntakeError("invalid-input", "Send the file once, from its start to its end.");
    this.early.set(offset, bytes);
    for (let next = this.early.get(this.size); next; next = this.early.get(this.size)) {
      this.early.delete(this.size);
      this.earlyBytes -= next.length;
      this.unsealed.push(next);
      this.size += next.length;
    }
    if (this.size - this.sealed >= sealAtBytes) await this.seal();
  }

  async close(): Promise<void> {
    try {
      if (this.spoiled || this.early.size > 0 || (this.promised && this.promised !== this.size))
        throw new IntakeError("invalid-input", "Part of the file did not arrive, so it was discarded. Send it again.");
      await this.seal();
      await this.transfer.finish();
    } catch (error) {
      await this.abandon();
      throw error;
    }
  }

  abandon(): Promise<void> {
    return this.transfer.abandon();
  }

  private async seal(): Promise<void> {
    const bytes = Buffer.concat(this.unsealed);
    [this.unsealed, this.sealed] = [[], this.size];
    await this.transfer.append(bytes).catch((error) => {
      this.spoiled = true;
      throw error;
    });
  }
}
