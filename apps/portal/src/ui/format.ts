import { counted, type Period } from "@clearbatch/validation";

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return counted(bytes, "byte");
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), 3);
  return `${(bytes / 1024 ** power).toFixed(power > 1 ? 1 : 0)} ${["KB", "MB", "GB"][power - 1]}`;
}

/** Making a format costs far more than using one, so each time zone's is kept. */
function formatter(style: Intl.DateTimeFormatOptions): (moment: Date, timeZone: string) => string {
  const formats = new Map<string, Intl.DateTimeFormat>();
  return (moment, timeZone) => {
    const format = formats.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { ...style, timeZone });
    formats.set(timeZone, format);
    return format.format(moment);
  };
}

export const formatDay = formatter({ dateStyle: "medium" });

export const formatTime = formatter({ timeStyle: "long" });

export const formatMoment = (moment: Date, timeZone: string): string =>
  `${formatDay(moment, timeZone)}, ${formatTime(moment, timeZone)}`;

const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

export function formatPeriod({ from, to }: Period): string {
  const day = (date: string): string => `${months[Number(date.slice(5, 7)) - 1]} ${Number(date.slice(8))}`;
  const [fromYear, toYear] = [from.slice(0, 4), to.slice(0, 4)];
  return `${day(from)}${fromYear === toYear ? "" : `, ${fromYear}`} to ${day(to)}, ${toYear}`;
}

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
