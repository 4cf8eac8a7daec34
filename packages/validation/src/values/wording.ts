import { showInvisible } from "./text.ts";

/** Intl would add tens of milliseconds to start-up. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${count === 1 ? one : many}`;

export function listed(items: readonly string[], last: "and" | "or"): string {
  return items.length < 2 ? (items[0] ?? "") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

/** Rounds down, so that a share just under a threshold never prints as the threshold. */
export const percentOf = (part: number, whole: number): string => `${Math.floor((part * 10000) / whole) / 100}%`;

export const shortened = (value: string, most: number): string =>
  value.length > most ? `${value.slice(0, most)}…` : value;

export const shown = (value: string): string => (value === "" ? "empty" : showInvisible(shortened(value, 60)));

/** Lowers a first capital, unless it starts an abbreviation. */
export const lowerFirst = (text: string): string =>
  /^[A-Z][a-z ]/.test(text) ? text[0]!.toLowerCase() + text.slice(1) : text;

export function dollars(cents: number): string {
  const size = Math.round(Math.abs(cents));
  return `${cents < 0 ? "-" : ""}$${grouped(Math.floor(size / 100))}.${String(size % 100).padStart(2, "0")}`;
}
