import { counted, type Period } from "@clearbatch/validation";

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return counted(bytes, "byte");
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), 3);
  return `${(bytes / 1024 ** power).toFixed(power > 1 ? 1 : 0)} ${["KB", "MB", "GB"][power - 1]}`;
}

export function formatMoment(moment: Date, timeZone: string, { seconds = false } = {}): string {
  const date = { year: "numeric", month: "short", day: "numeric" } as const;
  const time = { hour: "numeric", minute: "2-digit", second: seconds ? "2-digit" : undefined } as const;
  return moment.toLocaleString("en-US", { ...date, ...time, timeZone, timeZoneName: "short" });
}

const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

export function formatPeriod({ from, to }: Period): string {
  const day = (date: string): string => `${months[Number(date.slice(5, 7)) - 1]} ${Number(date.slice(8))}`;
  const [fromYear, toYear] = [from.slice(0, 4), to.slice(0, 4)];
  return `${day(from)}${fromYear === toYear ? "" : `, ${fromYear}`} to ${day(to)}, ${toYear}`;
}

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
