import { checkFileName, type Declared, describeFileName, type Period, type Spec } from "@clearbatch/validation";
import { IntakeError } from "../platform/errors.ts";
import { dataNameOf, declaredByName, nameTellsPeriod } from "./file-names.ts";
import type { Destination } from "./list-destinations.ts";

/** What the sender says about a file. Only the name is always needed. */
export interface FileClaim {
  fileName: string;
  spec?: string;
  period?: Period;
  /** A submitter's code, or its id. */
  submitter?: string;
}

export type Identified = { destination: Destination } & ({ spec: Spec; declared: Declared } | { misnamed: string });

interface Candidate {
  destination: Destination;
  spec: Spec;
  declared?: Declared;
}

const distinct = (values: string[]): string[] => [...new Set(values)];

/** Keeps those that pass a test, unless none does. */
function prefer(candidates: Candidate[], test: (candidate: Candidate) => unknown): Candidate[] {
  const preferred = candidates.filter(test);
  return preferred.length > 0 ? preferred : candidates;
}

function candidatesFor(destinations: Destination[], claim: FileClaim): Candidate[] {
  const chosen = destinations.filter(({ submitter }) =>
    [undefined, submitter.code, submitter.id].includes(claim.submitter),
  );
  if (chosen.length === 0) {
    const whom = claim.submitter ? `the submitter ${claim.submitter}` : "any submitter";
    throw new IntakeError("forbidden", `You may not send files for ${whom}. Ask your administrator for access.`);
  }
  const all = chosen.flatMap((destination) => destination.specs.map((spec) => ({ destination, spec })));
  const wanted = all.filter(({ spec }) => !claim.spec || spec.id === claim.spec);
  if (wanted.length === 0) {
    const known = distinct(all.map(({ spec }) => spec.id)).join(", ");
    throw new IntakeError("invalid-input", `You do not send the file type ${claim.spec}. Choose one of ${known}.`);
  }
  return wanted.map((each) => ({ ...each, declared: declaredByName(claim.fileName, each.spec) }));
}

/** Explains a wrong name by the file type whose own words, such as its abbreviation, it shares most. */
function nameFault(fileName: string, candidates: [Candidate, ...Candidate[]]): string {
  const wordsOf = (text = ""): string[] => text.toUpperCase().split(/[^A-Z0-9]+/);
  const likeness = ({ spec }: Candidate): number =>
    wordsOf(describeFileName(spec)).filter((word) => wordsOf(fileName).includes(word)).length;
  const { spec } = candidates.reduce((best, next) => (likeness(next) > likeness(best) ? next : best));
  return checkFileName(spec, dataNameOf(fileName, spec)) ?? `Name the file ${describeFileName(spec)}.`;
}

/** Works out a file's submitter and spec from its name, and asks for whatever the name cannot tell. */
export function identifyFile(destinations: Destination[], claim: FileClaim): Identified {
  let candidates = prefer(candidatesFor(destinations, claim), ({ declared, spec }) => declared || !spec.fileName);
  // A name that fits a loose pattern, such as any .txt, is no sign of that file type.
  candidates = prefer(candidates, ({ declared = {} }) => Object.keys(declared).length > 0);
  candidates = prefer(candidates, ({ declared, destination }) => declared?.submitter === destination.submitter.code);
  const [first, ...others] = candidates as [Candidate, ...Candidate[]];
  const { destination, spec, declared } = first;
  const specs = distinct(candidates.map((each) => each.spec.id));
  const submitters = distinct(candidates.map((each) => each.destination.submitter.id));

  // Where a zip's own name is free, the data file inside may still be named well.
  const mayBeInside = /\.zip$/i.test(claim.fileName) && destination.collection.package.forms.includes("zip");
  const nameRequired = candidates.every((each) => each.spec.fileName);
  if (!declared && nameRequired && !mayBeInside && submitters.length === 1) {
    return { destination, misnamed: nameFault(claim.fileName, [first, ...others]) };
  }

  const needs = [
    specs.length > 1 && "spec",
    !claim.period && !candidates.every((each) => nameTellsPeriod(each.spec)) && "period",
    submitters.length > 1 && "submitter",
  ].filter((need) => need !== false);
  if (needs.length === 0) return { destination, spec, declared: declared ?? {} };
  const missing = new Intl.ListFormat("en-US").format(needs.map((need) => (need === "spec" ? "file type" : need)));
  throw new IntakeError("details-needed", `The name ${claim.fileName} does not tell the ${missing}.`, {
    needs,
    specs,
    submitters,
  });
}
