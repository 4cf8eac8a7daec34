import * as intake from "@clearbatch/intake";
import { listCollections } from "@clearbatch/specs";
import { addDays, type CalendarEntry, calendarOf, daysBetween, type Period } from "@clearbatch/validation";
import { type Habit, thinField } from "./cast.ts";
import { answersOf, type Player, pick, reviewer } from "./player.ts";

export type Scene = [day: string, act: () => Promise<unknown>];

/** One period of one character's year. */
interface Round {
  player: Player;
  period: Period;
  fileTypes: string[];
  dueOn: string;
  /** A day on which to send in good time. */
  early: string;
  /** Among the periods already due: 0 for the latest. Negative for those still in time. */
  age: number;
  first: boolean;
  today: string;
}

const send = ({ player, period, fileTypes }: Round, day: string, only = fileTypes): Scene[] =>
  only.map((fileType) => [day, () => player.send(fileType, period)]);

const sendFaulty = ({ player, period, fileTypes: [fileType = ""] }: Round, day: string): Scene => [
  day,
  () => player.send(fileType, period, { errorRate: 0.3 }),
];

function lateNotice({ player, period }: Round, day: string, step: number): Scene {
  return [
    day,
    async () =>
      intake.sendLateNotice(player.platform, reviewer, { obligationId: (await player.owed(period))[0] ?? "", step }),
  ];
}

/** Sends every file, one of them with a field often empty, and asks for an exception if told to. */
function sendThin(round: Round, askUntil?: string): Scene[] {
  const { player, period, fileTypes, early } = round;
  async function thin(): Promise<void> {
    const change = (record: number): Record<string, string> | undefined =>
      record % 12 === 0 ? { [thinField.id]: "" } : undefined;
    const { id: batchId } = await player.send(thinField.fileType, period, { change });
    if (!askUntil) return;
    await intake.requestException(
      player.platform,
      (await player.self()).actor,
      { batchId },
      {
        ...{ from: period.from, to: askUntil },
        lines: { thin: { kind: "threshold", subject: thinField.id, threshold: 80 } },
        reason: "Claims from a plan that we took over lack this field, and its old system cannot supply it.",
        plan: "Those members move to our own system at their next renewal.",
      },
    );
  }
  return [
    ...send(
      round,
      early,
      fileTypes.filter((fileType) => fileType !== thinField.fileType),
    ),
    [early, thin],
  ];
}

const stories: Record<Habit, (round: Round) => Scene[]> = {
  prompt: (round) => send(round, round.early),
  careless: (round) => [sendFaulty(round, round.early), ...send(round, addDays(round.early, 2))],
  tardy(round) {
    if (round.age % 2 !== 0) return send(round, round.dueOn);
    return [
      lateNotice(round, addDays(round.dueOn, 3), 1),
      ...send(round, addDays(round.dueOn, pick(round.dueOn, 5, 19))),
    ];
  },
  lapsed(round) {
    if (round.age > 1 || round.first) return send(round, round.early);
    return round.age === 1 ? [lateNotice(round, addDays(round.dueOn, 4), 1)] : [];
  },
  extended(round) {
    const { player, period, dueOn, age } = round;
    if (age >= 0 && age !== 2) return send(round, round.early);
    async function ask(): Promise<unknown> {
      const obligationIds = (await player.owed(period)).slice(0, round.fileTypes.length);
      const reason = "We are moving to a new records system, and the extract has to be rebuilt.";
      return intake.requestExtension(player.platform, (await player.self()).actor, {
        obligationIds,
        dueOn: addDays(dueOn, 14),
        reason,
      });
    }
    return [
      [addDays(period.to, 1), ask],
      [addDays(period.to, 3), () => player.answer("approve")],
      ...send(round, addDays(dueOn, 12)),
    ];
  },
  "no-data"(round) {
    const { player, period, early, fileTypes } = round;
    async function declare(): Promise<void> {
      const obligationIds = await player.owed(period, "dental");
      await intake.declareNoData(player.platform, (await player.self()).actor, {
        obligationIds,
        reason: "We paid no dental claims.",
      });
    }
    return [
      ...send(
        round,
        early,
        fileTypes.filter((fileType) => fileType !== "dental"),
      ),
      [early, declare],
    ];
  },
  exempt(round) {
    const { player, period, early, fileTypes, first, today } = round;
    const others = send(
      round,
      early,
      fileTypes.filter((fileType) => fileType !== "pharmacy"),
    );
    async function ask(): Promise<void> {
      const request = { obligationIds: await player.owed(period, "pharmacy"), to: addDays(today, 200) };
      const reason = "Our benefit manager reports these claims under its own code.";
      await intake.requestExemption(player.platform, (await player.self()).actor, { ...request, reason });
      await player.answer("approve");
    }
    return first ? [[period.to, ask], ...others] : others;
  },
  excepted(round) {
    const { player, early, first, today } = round;
    if (!first) return sendThin(round);
    return [
      ...sendThin(round, addDays(today, 21)),
      [
        addDays(early, 1),
        () => player.answer("counter", "Your file is well above 80%, so we offer 90%.", { threshold: 90 }),
      ],
      [addDays(early, 2), () => player.answer("accept")],
    ];
  },
  asking: (round) => (round.age === 0 ? sendThin(round, addDays(round.today, 300)) : send(round, round.early)),
  held(round) {
    const { player, period, early, age, fileTypes } = round;
    if (age !== 0) return send(round, early);
    async function hold(): Promise<void> {
      const { id: batchId } = await player.send(fileTypes[0] ?? "", period);
      const reason = "We are comparing this period's volume with the license records.";
      await intake.reviewBatch(player.platform, reviewer, { batchId, decision: "hold", reason });
    }
    return [[early, hold]];
  },
  failing: (round) => (round.age > 0 ? send(round, round.early) : [sendFaulty(round, round.early)]),
};

/** All that a character does from `startsOn`, some of which may lie after today. */
export function storyOf(player: Player, startsOn: string, today: string): Scene[] {
  const { character } = player;
  const collection = listCollections().find(({ id }) => id === character.collection);
  if (!collection) return [];
  const fileTypes = intake.fileTypesOf(collection.id).map(({ fileType }) => fileType);
  const entries = calendarOf(collection, {
    answers: answersOf(character),
    fileTypes,
    span: { from: startsOn, to: today },
  });
  const periods = intake.groupBy(entries, ({ period }) => period.to);
  const dueOf = ([{ due }]: [CalendarEntry, ...CalendarEntry[]]): string => due[0]?.on ?? today;
  const past = periods.filter((each) => dueOf(each) < today).length;
  const rounds = periods.map((each, at): Round => {
    const [{ period }] = each;
    const dueOn = dueOf(each);
    const early = addDays(period.to, pick(character.code + dueOn, 12, Math.max(daysBetween(period.to, dueOn) - 4, 12)));
    return {
      player,
      period,
      dueOn,
      early,
      today,
      fileTypes: each.map(({ fileType }) => fileType),
      age: past - 1 - at,
      first: at === 0,
    };
  });
  return [[startsOn, () => player.join(startsOn)], ...rounds.flatMap(stories[character.habit])];
}
