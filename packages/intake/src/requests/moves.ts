import type { LineStatus } from "../generated/enums.ts";
import { awaitingSubmitter, undecided } from "./line-view.ts";

export type Side = "agency" | "submitter";

interface Move {
  by: Side;
  from: LineStatus[];
  to: LineStatus;
  /** For the thread. */
  done: string;
  /** Whether it puts new terms on the table, and whether it needs a message. */
  terms?: true;
  explained?: true;
}

const table = {
  approve: { by: "agency", from: ["asked", "questioned"], to: "approved", done: "Approved" },
  counter: { by: "agency", from: undecided, to: "countered", done: "Offered other terms for", terms: true },
  question: { by: "agency", from: ["asked"], to: "questioned", done: "Asked for more about", explained: true },
  deny: { by: "agency", from: undecided, to: "denied", done: "Denied", explained: true },
  revoke: { by: "agency", from: ["approved"], to: "denied", done: "Took back", explained: true },
  accept: { by: "submitter", from: ["countered"], to: "approved", done: "Accepted the offer for" },
  reply: { by: "submitter", from: ["questioned"], to: "asked", done: "Answered about", explained: true },
  revise: { by: "submitter", from: awaitingSubmitter, to: "asked", done: "Asked for other terms for", terms: true },
  withdraw: { by: "submitter", from: undecided, to: "withdrawn", done: "Withdrew" },
} satisfies Record<string, Move>;

export type LineMove = keyof typeof table;

/** All that can happen to a line of a request. */
export const moves: Record<LineMove, Move> = table;

export const lineMoves = Object.keys(moves) as LineMove[];

export const movesOpenTo = (side: Side, status: string): LineMove[] =>
  lineMoves.filter((move) => moves[move].by === side && moves[move].from.some((each) => each === status));
