import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { setPriority } from "node:os";
import * as intake from "@clearbatch/intake";
import { addDays } from "@clearbatch/validation";
import { announcement, characters } from "./cast.ts";
import { Player, reviewer } from "./player.ts";
import { type Scene, storyOf } from "./stories.ts";

// Plays the demo's past year in order, on a clock of its own, beside the running portal. Its mark holds how far it has come.

const daysPlayed = 400;
const remindEvery = 4;

// The parent has died. `process.exit` would wait for a DuckDB query, or abort in it.
process.on("disconnect", () => process.kill(process.pid));
setPriority(19);

const settings = intake.readSettings(process.env);
const mark = intake.demoYearMark(settings.dataFolder);
const { today, done }: { today: string; done: number } = JSON.parse(readFileSync(mark, "utf8"));

let behind = 0;
const opened = intake.openPlatform(settings, { now: () => new Date(Date.now() - behind) });
// Its files are checked here, on its clock, and not by the worker.
const platform: intake.Platform = { ...opened, jobs: { ...opened.jobs, add: async () => {} } };

const startsOn = addDays(today, -daysPlayed);
const reminders = Array.from(
  { length: daysPlayed / remindEvery },
  (_, turn): Scene => [addDays(startsOn, turn * remindEvery), () => intake.sendReminders(platform, intake.systemActor)],
);
const scenes: Scene[] = [
  ...characters.flatMap((character) => storyOf(new Player(platform, character), startsOn, today)),
  ...reminders,
  [
    addDays(today, -3),
    () => intake.postAnnouncement(platform, reviewer, { ...announcement, until: addDays(today, 60) }),
  ],
];
const past = scenes.filter(([day]) => day < today).sort(([a], [b]) => a.localeCompare(b));

for (const [at, [day, act]] of past.entries()) {
  if (at < done) continue;
  // Office hours in America, and each scene later than the one before.
  behind = Date.now() - Date.parse(`${day}T15:00:00Z`) - at * 20_000;
  await act().catch((err) => platform.log.warn({ err, day }, "A scene of the demo's year was left out"));
  writeFileSync(`${mark}.new`, JSON.stringify({ today, done: at + 1 }));
  renameSync(`${mark}.new`, mark);
}
rmSync(mark);
console.log("The demo's past year is complete.");
await opened.close();
process.exit();
