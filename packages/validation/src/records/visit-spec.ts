import type { FieldSource } from "../spec/field-schema.ts";
import { resolveSpec } from "../spec/load/resolve-spec.ts";
import type { FieldType, Spec } from "../spec/types.ts";

const typed = (type: FieldType, names: string): [string, FieldType][] => names.split(/\s+/).map((name) => [name, type]);

/** What a derivation can read of a visit, whichever collection it came from. Nothing here identifies a person. */
export const visitFields = Object.fromEntries([
  ...typed("date", "visit.admissionDate visit.dischargeDate"),
  ...typed("integer", "patient.ageDays patient.ageMonths patient.ageYears patient.birthWeight visit.serial"),
  ...typed("money", "charge.total"),
  ...typed(
    "text",
    `patient.sex patient.state patient.zip patient.county patient.sexLabel patient.raceLabel patient.ethnicityLabel
    patient.linkable visit.admissionType visit.admissionSource visit.dischargeStatus visit.billType
    visit.billFrequency visit.drg
    diagnosis.admitting diagnosis.reason payer.name payer.primaryLabel payer.secondaryLabel payer.tertiaryLabel
    provider.attending provider.operating provider.other facility.id facility.npi file.submitter`,
  ),
]);

/** A visit's lists. By member: its type, then the meanings whose values fill it, in order. */
export const visitLists: Record<string, Record<string, [FieldType, ...string[]]>> = {
  diagnoses: {
    code: ["text", "diagnosis.principal", "diagnosis.other"],
    poa: ["text", "diagnosis.principalPoa", "diagnosis.otherPoa"],
  },
  causes: { code: ["text", "diagnosis.cause"], poa: ["text", "diagnosis.causePoa"] },
  procedures: {
    code: ["text", "procedure.principal", "procedure.other"],
    date: ["date", "procedure.principalDate", "procedure.otherDate"],
  },
  services: { code: ["text", "line.procedure"], date: ["date", "line.date"] },
  lines: { code: ["text", "line.revenueCode"], charge: ["money", "line.charge"], units: ["decimal", "line.units"] },
};

/** Values as text: dates written YYYY-MM-DD, and money in dollars. */
export interface Visit {
  values: Record<string, string | undefined>;
  lists: Record<string, Record<string, string | undefined>[]>;
}

function fieldOf(id: string, type: FieldType, as?: string): FieldSource {
  const form = type === "date" ? { format: "YYYY-MM-DD" } : {};
  const number = type === "money" || type === "decimal" ? { point: "optional", sign: "minus" } : {};
  return { id, name: id, as, type, ...form, ...number } as FieldSource;
}

/** The layout in which a release's derivations see a visit, or with `linked` a released record and its neighbours. */
export function visitSpec({ collection, release }: Spec, linked?: Spec): Spec {
  const released = linked?.rows.flatMap(({ fields }) => fields) ?? [];
  const own = linked
    ? [
        ...["stay", "before", "after"].flatMap((which) => released.map(({ id }) => fieldOf(`${which}.${id}`, "text"))),
        ...["daysBefore", "daysAfter"].map((id) => fieldOf(id, "integer")),
      ]
    : Object.entries(visitFields).map(([id, type]) => fieldOf(id, type));
  const lists = Object.entries(linked ? {} : visitLists).map(([list, members]) => {
    const fields = Object.entries(members).map(([member, [type]]) => fieldOf(`${list}-${member}`, type, member));
    return [list, { fields }] as const;
  });
  return resolveSpec(
    {
      ...{ fileType: "visit", version: "1", title: "Visit", pass: { summary: "Never judged." } },
      format: { kind: "delimited", delimiter: "|" },
      order: `<own ${lists.map(([list]) => `${list}*`).join(" ")}>*`,
      rows: { own: { fields: own }, ...Object.fromEntries(lists) },
      let: release?.let,
    },
    collection,
  );
}
