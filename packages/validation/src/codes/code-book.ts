import type { Mergeable } from "../parallel/mergeable.ts";
import type { Spec } from "../spec/types.ts";
import { BytePattern } from "../values/byte-pattern.ts";
import { lastEdge, parseIsoDate } from "../values/days.ts";
import { codeSetKinds } from "./kinds.ts";
import { npiCheckDigit } from "./npi.ts";
import type { CodeList, CodeSetKind, CodeSets } from "./types.ts";

/** The far end of an edition that has no first or last day. */
const OPEN = 1e9;

interface Edition {
  list: CodeList;
  from: number;
  to: number;
  used: boolean;
}

export function codeSetKind(spec: Spec, set: string): CodeSetKind {
  const kind = [spec.codeSets, codeSetKinds].find((kinds) => Object.hasOwn(kinds, set))?.[set];
  if (!kind) throw new Error(`there is no code set called ${set}`);
  return kind;
}

/** One code set as a run sees it. */
export class DatedSet {
  readonly editions: Edition[];
  private readonly shape: BytePattern;
  private readonly keyLength: number;
  private readonly hasCheckDigit: boolean;
  /** The edition for the day last asked about. */
  private day = Number.NEGATIVE_INFINITY;
  private edition: Edition | undefined;

  constructor(
    readonly id: string,
    readonly kind: CodeSetKind,
    lists: CodeList[],
  ) {
    this.shape = BytePattern.whole(kind.pattern);
    this.hasCheckDigit = kind.checkDigit !== undefined;
    this.keyLength = kind.keyLength ?? 1 << 20;
    this.editions = lists
      .map((list) => ({
        list,
        from: list.from ? parseIsoDate(list.from) : -OPEN,
        to: list.to ? parseIsoDate(list.to) : OPEN,
        used: false,
      }))
      .sort((a, b) => b.from - a.from);
  }

  hasShape(bytes: Uint8Array, start: number, end: number): boolean {
    return this.shape.test(bytes, start, end);
  }

  /** The shape, and the check digit where there is one. */
  fits(bytes: Uint8Array, start: number, end: number): boolean {
    if (!this.shape.test(bytes, start, end)) return false;
    return !this.hasCheckDigit || npiCheckDigit(bytes, start) === bytes[start + 9]! - 48;
  }

  /** Undefined when no list covers the day. An unknown day can be judged only by a list without dates. */
  has(bytes: Uint8Array, start: number, end: number, day: number): boolean | undefined {
    if (day !== this.day) this.turnTo(day);
    const { edition } = this;
    if (edition === undefined) return undefined;
    if (end - start > this.keyLength && !this.shape.test(bytes, start, end)) return false;
    return edition.list.has(bytes, start, Math.min(end, start + this.keyLength), Number.isNaN(day) ? 1e6 : day);
  }

  /** The latest day, up to this one, on which an answer may have changed. */
  lastChange(day: number): number {
    const list = this.editions.find(({ from, to }) => day >= from && day <= to)?.list;
    return Math.max(lastEdge(this.editions, day), list ? (list.lastChange?.(day) ?? day) : Number.NEGATIVE_INFINITY);
  }

  private turnTo(day: number): void {
    const { editions } = this;
    const isKnown = !Number.isNaN(day);
    let index = 0;
    for (; index < editions.length; index++) {
      const { from, to } = editions[index]!;
      if (isKnown ? day >= from && day <= to : from === -OPEN && to === OPEN) break;
    }
    this.day = day;
    this.edition = index < editions.length ? editions[index] : undefined;
    if (this.edition !== undefined) this.edition.used = true;
  }

  get gap(): string {
    return `no ${this.kind.label} list is loaded${this.editions.length > 0 ? " for some of the file's dates" : ""}`;
  }
}

/** The code sets that one run uses. */
export class CodeBook implements Mergeable<boolean[]> {
  private readonly sets = new Map<string, DatedSet>();

  constructor(
    private readonly spec: Spec,
    private readonly source: CodeSets | undefined,
  ) {}

  open(id: string): DatedSet {
    let set = this.sets.get(id);
    if (!set) {
      set = new DatedSet(id, codeSetKind(this.spec, id), this.source?.editions(id) ?? []);
      this.sets.set(id, set);
    }
    return set;
  }

  private get editions(): Edition[] {
    return [...this.sets.values()].flatMap(({ editions }) => editions);
  }

  take(): boolean[] {
    return this.editions.map(({ used }) => used);
  }

  add(used: boolean[]): void {
    for (const [at, edition] of this.editions.entries()) edition.used ||= used[at]!;
  }

  used(): { set: string; version: string }[] {
    return [...this.sets.values()].flatMap((set) =>
      set.editions.filter(({ used }) => used).map(({ list }) => ({ set: set.id, version: list.version })),
    );
  }
}
