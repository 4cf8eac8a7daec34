import { counted } from "@clearbatch/validation";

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

/** Such as "Central Time". */
export const formatTimeZone = (timeZone: string): string =>
  new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longGeneric" })
    .formatToParts()
    .find(({ type }) => type === "timeZoneName")?.value ?? timeZone;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
