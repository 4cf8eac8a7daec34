import { decode } from "../readers/decode.ts";
import type { RowSink } from "../readers/row.ts";
import type { X12Fault } from "../readers/x12/faults.ts";
import { createX12Reader } from "../readers/x12/reader.ts";
import type { ByteSource, ReadLimits } from "../run/options.ts";
import type { Spec } from "../spec/types.ts";
import { type Segment, segmentTokenizer } from "./x12-segments.ts";

/** An interchange, group or set that was received. */
interface Received {
  header: string[];
  line: number;
  number: string;
  /** What its trailer says that it holds. */
  stated?: string;
  inner: Received[];
  faults: (X12Fault & { isError: boolean })[];
}

export interface Answer {
  /** When the answer is made, as YYYYMMDDhhmmss. */
  at: string;
  /** The control number of the first interchange to be written. */
  serial: number;
}

const VERSION = "005010X231A1";
const DEPTHS = { TA105: 0, AK905: 1, IK502: 2, IK304: 2, IK403: 2 };
const MOST_SEGMENT_ERRORS = 1000;

async function receive(spec: Spec, source: ByteSource, longestSegment?: number): Promise<Received[]> {
  const interchanges: Received[] = [];
  const open: Received[] = [];
  function take({ id, text, line, header }: Segment): void {
    const [depth, closed] = [["ISA", "GS", "ST"].indexOf(id), ["IEA", "GE", "SE"].indexOf(id)];
    if (depth < 0 && closed < 0) return;
    const elements = text.split(String.fromCharCode(header.separator));
    if (open[closed]) open[closed].stated = elements[1];
    if (depth < 0 || open.length < depth) return;
    const received = {
      header: elements,
      line,
      number: elements[[13, 6, 2][depth]!]?.trim() ?? "",
      inner: [],
      faults: [],
    };
    (open[depth - 1]?.inner ?? interchanges).push(received);
    open.splice(depth, open.length, received);
  }
  const tokenizer = segmentTokenizer(take, longestSegment);
  const faults: X12Fault[] = [];
  const ignore = (): undefined => undefined;
  const { head, chunks } = await decode(spec, source);
  const sink: RowSink = {
    control: ignore,
    record: ignore,
    incomplete: ignore,
    misfits: () => [],
    fault: (fault) => void faults.push(fault as X12Fault),
  };
  const reader = createX12Reader(spec, sink, longestSegment, head);
  for await (const chunk of chunks) for (const each of [tokenizer, reader]) each.push(chunk);
  for (const each of [tokenizer, reader]) each.finish();

  for (const fault of faults) {
    let owner: Received | undefined;
    for (let depth = 0; depth <= DEPTHS[fault.code[0]]; depth++) {
      const begun: Received[] = (owner?.inner ?? interchanges).filter(({ line }) => line <= (fault.line ?? line));
      owner = begun.findLast(({ number }) => number === fault.controlNumbers[depth]) ?? begun.at(-1) ?? owner;
    }
    const category = spec.structure[fault.rule]?.category ?? "fatal";
    owner?.faults.push({ ...fault, isError: spec.pass.categories[category]?.severity !== "warning" });
  }
  return interchanges;
}

/** What was received is echoed, so it must not hold the answer's own separators. */
const segment = (...elements: (string | number | undefined)[]): string =>
  `${elements
    .map((element) =>
      String(element ?? "")
        .replace(/[^ -}]|[*^:]/g, " ")
        .trim(),
    )
    .join("*")
    .replace(/\*+$/, "")}~\n`;

const codesOf = ({ faults }: Received, element: string): string[] => [
  ...new Set(faults.flatMap(({ code }) => (code[0] === element ? [code[1]] : []))),
];
const isRejected = ({ faults }: Received): boolean => faults.some(({ isError }) => isError);
const statusOf = (received: Received): string => (isRejected(received) ? "R" : received.faults.length > 0 ? "E" : "A");

function answerSet(set: Received): string[] {
  const inSegments = set.faults.filter(({ code }) => code[0] === "IK304" || code[0] === "IK403");
  const errors = inSegments
    .sort((a, b) => (a.positionInSet ?? 0) - (b.positionInSet ?? 0))
    .slice(0, MOST_SEGMENT_ERRORS)
    .flatMap(({ code: [element, code], segment: id = "ST", positionInSet = 1, loop = "", column }) => [
      segment("IK3", id, positionInSet, /^\d/.test(loop) ? loop.slice(0, 4) : "", element === "IK304" ? code : "8"),
      ...(element === "IK403" ? [segment("IK4", column ?? 1, "", code)] : []),
    ]);
  const reasons = [...codesOf(set, "IK502"), ...(errors.length > 0 ? ["5"] : [])].slice(0, 5);
  return [
    segment("AK2", set.header[1], set.number, set.header[3]),
    ...errors,
    segment("IK5", statusOf(set), ...reasons),
  ];
}

function answerGroup(group: Received, interchange: Received, number: string): string[] {
  const { header, inner: sets } = group;
  const isRefused = isRejected(group) || isRejected(interchange);
  const accepted = isRefused ? 0 : sets.filter((set) => !isRejected(set)).length;
  const isNoted = [group, ...sets].some(({ faults }) => faults.length > 0);
  const status = accepted === 0 ? "R" : accepted < sets.length ? "P" : isNoted ? "E" : "A";
  const stated = /^\d{1,6}$/.test(group.stated ?? "") ? group.stated : sets.length;
  const body = [
    segment("ST", "999", number, VERSION),
    segment("AK1", header[1], group.number, header[8]),
    // The sets of a refused group are not accepted, so only those with faults of their own are listed.
    ...sets.filter((set) => !isRefused || isRejected(set)).flatMap(answerSet),
    segment("AK9", status, stated, sets.length, accepted, ...codesOf(group, "AK905").slice(0, 5)),
  ];
  return [...body, segment("SE", body.length + 1, number)];
}

function envelope({ header }: Received, at: string, serial: number, groups: number, body: string[]): string {
  const padded = (position: number, width: number): string =>
    (header[position] ?? "")
      .replace(/[^ -}]|[*^:]/g, " ")
      .padEnd(width)
      .slice(0, width);
  const number = String(serial).padStart(9, "0");
  const parties = [padded(7, 2), padded(8, 15), padded(5, 2), padded(6, 15)];
  const blank = " ".repeat(10);
  const isa = ["ISA", "00", blank, "00", blank, ...parties, at.slice(2, 8), at.slice(8, 12), "^", "00501", number, "0"];
  return `${[...isa, header[15] === "T" ? "T" : "P", ":"].join("*")}~\n${body.join("")}${segment("IEA", groups, number)}`;
}

/** Each is empty where it is not due: the 999 where there is no group, and the TA1 where no ISA14 asks for it. */
export async function acknowledgeX12(
  spec: Spec,
  source: ByteSource,
  { at, serial }: Answer,
  limits: ReadLimits = {},
): Promise<{ "999": string; ta1: string }> {
  const answers = { "999": "", ta1: "" };
  for (const [index, interchange] of (await receive(spec, source, limits.segmentBytes)).entries()) {
    const { header, inner: groups, number } = interchange;
    const own = serial + index * 2;
    if (groups[0]) {
      const [, , sender, receiver] = groups[0].header;
      const sets = groups.flatMap((group, place) =>
        answerGroup(group, interchange, String(place + 1).padStart(4, "0")),
      );
      const start = segment("GS", "FA", receiver, sender, at.slice(0, 8), at.slice(8, 12), own, "X", VERSION);
      answers["999"] += envelope(interchange, at, own, 1, [start, ...sets, segment("GE", groups.length, own)]);
    }
    if (header[14] !== "1") continue;
    const note = segment(
      "TA1",
      number,
      header[9],
      header[10],
      statusOf(interchange),
      codesOf(interchange, "TA105")[0] ?? "000",
    );
    answers.ta1 += envelope(interchange, at, own + 1, 0, [note]);
  }
  return answers;
}
