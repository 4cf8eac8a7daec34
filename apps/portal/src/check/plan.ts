import type { CheckTarget } from "@clearbatch/intake";
import {
  checkFileName,
  type Declared,
  exceptionsFor,
  makeFileName,
  nameWillDo,
  type Period,
  type Spec,
  versionInForce,
} from "@clearbatch/validation";
import { inWorker } from "./in-worker.ts";
import { presentSpecs, specsOf } from "./reference.ts";
import type { CheckJob } from "./worker/jobs.ts";

/** What a page offers to check a file against. */
export interface Offer {
  /** The titles of the file types, by id. */
  specs: Record<string, string>;
  /** Absent on the public page, where nothing is sent. */
  submitters?: CheckTarget[];
  /** By the portal's clock, in the agency's time zone. */
  today: string;
}

/** What the user has said about a file. Whatever is absent is worked out from the file. */
export interface Details {
  spec?: string;
  submitter?: string;
  period?: Period;
  name?: string;
  test?: boolean;
}

/** How a file is to be checked and sent. */
export interface Plan {
  spec: Spec;
  submitter?: CheckTarget;
  period?: Period;
  periodIsGuessed: boolean;
  /** The data file's name when it is sent. */
  name: string;
  test: boolean;
  options: CheckJob["options"];
}

/** What only the user can say, with all that is known so far. */
export interface Query {
  question: string;
  known: Details;
}

const collectionOf = (specId: string): string => specId.replace(/\/.*/, "");

export const collectionsOf = ({ specs }: Offer): string[] => Object.keys(specs).map(collectionOf);

export const submittersFor = ({ submitters = [] }: Offer, specId: string): CheckTarget[] =>
  submitters.filter(({ collectionId }) => collectionId === collectionOf(specId));

function nameFor(
  spec: Spec,
  own: string,
  given: Details,
  facts: Declared & { today: string },
): ReturnType<typeof makeFileName> {
  if (!given.name) return nameWillDo(spec, own, facts.test) ? { name: own } : makeFileName(spec, facts);
  if (nameWillDo(spec, given.name, facts.test)) return { name: given.name };
  return { fault: checkFileName(spec, given.name) ?? "That is the name of a production file, and this is a test." };
}

/** Works out a file's type, submitter, period and name, as the portal will when the file arrives. */
export async function planFor(file: File, offer: Offer, given: Details, signal: AbortSignal): Promise<Plan | Query> {
  const { today } = offer;
  const offered = Object.keys(offer.specs);
  const [id, ...others] = given.spec
    ? [given.spec]
    : offered.length === 1
      ? offered
      : await inWorker("recognise", { file, specs: await specsOf(collectionsOf(offer)), today }, { signal });
  if (!id) return { question: "We could not tell what type of file this is.", known: given };
  if (others.length > 0) return { question: "This file fits more than one type.", known: { ...given, spec: id } };

  const versions = (await presentSpecs(collectionOf(id))).filter((spec) => spec.id === id);
  const { declared, guessed } = await inWorker("describe", { file, specs: versions, today }, { signal });
  const period = given.period ?? declared.period ?? guessed;
  const spec = versionInForce(versions, { today, period });
  const test = Boolean(given.test || declared.test);
  const plan = { spec, period, test, periodIsGuessed: period !== undefined && period === guessed };
  if (!offer.submitters) return { ...plan, name: file.name, options: { today, period, fileName: file.name } };

  const possible = submittersFor(offer, id);
  const submitter =
    possible.find((each) => each.id === given.submitter) ??
    (possible.length === 1 ? possible[0] : possible.find(({ code }) => code === declared.submitter));
  const known = { ...given, spec: id, submitter: submitter?.id, period };
  if (!submitter) return { question: "The file does not say whose it is.", known };
  if (!period) return { question: "The file does not say which period it covers.", known };
  const named = nameFor(spec, file.name, given, { ...declared, period, test, today, submitter: submitter.code });
  if ("fault" in named) return { question: named.fault, known };

  const options = {
    ...{ today, period, fileName: named.name, checkName: true },
    submitter: submitter.code,
    attributes: submitter.attributes,
    exceptions: exceptionsFor(submitter.exceptions, { spec: `${spec.id}@${spec.version}`, today, period }),
  };
  return { ...plan, submitter, name: named.name, options };
}
