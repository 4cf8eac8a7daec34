import { compileCondition } from "../../expression/compile.ts";
import { Deriver } from "../../records/deriver.ts";
import { Run } from "../../run/run.ts";
import { findField } from "../field-index.ts";
import { within } from "../spec-error.ts";
import type { Edit, Field, Spec } from "../types.ts";

function recordField(spec: Spec, name: string): Field {
  const place = findField(spec, name);
  if (place?.type.role !== "record") throw new Error(`the records of ${spec.id} have no field called ${name}`);
  return place.field;
}

function sibling(specs: Spec[], fileType: string): Spec {
  const found = specs.findLast((spec) => spec.fileType === fileType);
  if (!found) throw new Error(`the collection has no file type called ${fileType}`);
  return found;
}

/** A hash never equals a value in the clear, so both sides of a comparison must be stored alike. */
function checkPairs(spec: Spec, own: string[], other: Spec, theirs: string[]): void {
  if (own.length !== theirs.length) throw new Error("as must list as many fields as key");
  own.forEach((name, at) => {
    if (!recordField(spec, name).identifies !== !recordField(other, theirs[at]!).identifies)
      throw new Error(`only one of ${name} and ${theirs[at]} in ${other.id} identifies a person`);
  });
}

function checkEdit(spec: Spec, { history, when, field }: Edit, specs: Spec[]): void {
  if (!history) return;
  if (when !== undefined)
    compileCondition(when, new Run({ ...spec, edits: [] }, { today: "2020-01-01" }).context.scope);
  const readable = (name: string, of = spec): Field => {
    if (recordField(of, name).identifies) throw new Error(`${name} identifies a person, so it can only be compared`);
    return recordField(of, name);
  };
  for (const name of [...("key" in history ? history.key : []), ...(field ? [field] : [])]) recordField(spec, name);
  switch (history.kind) {
    case "exists":
      checkPairs(spec, history.key, sibling(specs, history.in), history.as ?? history.key);
      break;
    case "covers":
      checkPairs(spec, history.key, history.in ? sibling(specs, history.in) : spec, history.as ?? history.key);
      if (history.dropYears && readable(history.dropYears.by).type !== "date") throw new Error("by must be a date");
      break;
    case "versions":
      if (!spec.versioning) throw new Error("the spec has no versioning");
      break;
    case "counts-up":
      if (readable(history.number).type !== "integer") throw new Error("number must be an integer");
      break;
    case "unchanged":
      for (const other of history.in?.map((type) => sibling(specs, type)) ?? [spec])
        checkPairs(spec, [...history.key, ...history.values], other, [
          ...(history.as ?? history.key),
          ...history.values,
        ]);
      break;
    case "spans":
      if ([history.from, history.to].some((name) => readable(name).type !== "date"))
        throw new Error("from and to must be dates");
      break;
    case "sequence":
      readable(history.state);
      if (!history.after && !history.notAfter) throw new Error("a sequence needs after or notAfter");
      break;
    case "total":
    case "file-named": {
      const other = sibling(specs, history.in);
      readable(history.name);
      if (history.kind === "total") readable(history.equals);
      if (history.kind === "total" && history.sum) readable(history.sum, other);
    }
  }
}

function checkVersioning(spec: Spec): void {
  if (!spec.versioning) return;
  const { by, status, voids, approaches, audit } = spec.versioning;
  if (!approaches.other) throw new Error("one approach must be called other");
  const names = Object.values(approaches).flatMap(({ match, order }) => [...match, ...order]);
  for (const name of [by, status, voids?.date, ...names]) if (name) recordField(spec, name);
  if (!audit || spec.variant) return;
  const answer = spec.variants.find(({ id }) => id === audit.variant)?.spec;
  if (!answer) throw new Error(`there is no variant called ${audit.variant}`);
  for (const name of ["claim.id", "patient.id", "amount.paid", audit.columns.periodStart, audit.columns.periodEnd])
    recordField(answer, name);
}

/** Checks what a spec says of other files, which can be done only once the whole collection is loaded. */
export function checkHistory(given: Spec, specs: Spec[]): void {
  for (const spec of [given, ...given.variants.map((variant) => variant.spec)]) {
    for (const edit of spec.edits) within({ edit: edit.id }, () => checkEdit(spec, edit, specs));
    within({ key: "versioning" }, () => checkVersioning(spec));
  }
  const { release } = given;
  if (release) within({ key: "release" }, () => new Deriver(given, release.link && sibling(specs, release.link.of)));
}
