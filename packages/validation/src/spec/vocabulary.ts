export interface Meaning {
  /** Whether such a field identifies a person. */
  identifies?: boolean;
  /** Values for sample files, where the spec gives none. Every person and place is invented. */
  sample?: string[];
}

const person = (...sample: string[]): Meaning => ({ identifies: true, sample });
const plain: Meaning = {};

const lastNames = ["SAMPLETON", "EXAMPLEY", "MOCKFORD", "FICTIONER", "MADEUPSON", "PLACEHOLD", "NOTREALL", "DEMOWSKI"];
const firstNames = ["ALEX", "ROBIN", "JORDAN", "CASEY", "MORGAN", "TAYLOR", "JAMIE", "QUINN", "RILEY", "AVERY"];

function personMeanings(who: string): Record<string, Meaning> {
  return {
    [`${who}.id`]: person("{random(10000000, 10199999)}"),
    [`${who}.formerId`]: person("{random(10200000, 10399999)}"),
    [`${who}.ssn`]: person("{random(666010001, 666999999)}"),
    [`${who}.name`]: person(...lastNames.map((last, index) => `${last} ${firstNames[index]}`)),
    [`${who}.lastName`]: person(...lastNames),
    [`${who}.firstName`]: person(...firstNames),
    [`${who}.middleName`]: person("A", "J", "L", "M", "R"),
    [`${who}.street`]: person("{random(1, 999)} SAMPLE ST", "{random(1, 999)} EXAMPLE AVE"),
    [`${who}.city`]: person("SAMPLEVILLE", "EXAMPLE CITY", "MOCKTON"),
    [`${who}.phone`]: person("20255501{random(10, 99)}"),
    [`${who}.birthDate`]: person("{period.start - random(7000, 30000)}"),
    [`${who}.state`]: plain,
    [`${who}.zip`]: plain,
    [`${who}.county`]: plain,
    [`${who}.country`]: plain,
    [`${who}.sex`]: plain,
  };
}

const plainMeanings = (names: string): Record<string, Meaning> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, plain]));

/** What a field can mean. Shared edits, masking, profiles and extracts find their fields by these names. */
export const vocabulary: Record<string, Meaning> = {
  ...plainMeanings(`file.submitter file.periodStart file.periodEnd file.year file.quarter file.half file.mode
    file.part file.parts file.version file.created`),
  ...personMeanings("patient"),
  ...personMeanings("subscriber"),
  "patient.recordNumber": person("M{100000 + number}"),
  "visit.accountNumber": person("A{100000 + number}"),
  "claim.id": person("{7000000 + number}"),
  ...plainMeanings(`patient.race patient.ethnicity patient.language patient.maritalStatus patient.relationship
    patient.personCode patient.age patient.birthWeight
    visit.admissionDate visit.admissionHour visit.dischargeDate visit.dischargeHour visit.fromDate visit.throughDate
    visit.admissionType visit.admissionSource visit.dischargeStatus visit.billType visit.billFrequency
    visit.drg visit.placeOfService
    diagnosis.principal diagnosis.principalPoa diagnosis.admitting diagnosis.reason diagnosis.other diagnosis.otherPoa
    diagnosis.cause diagnosis.causePoa diagnosis.version
    procedure.principal procedure.principalDate procedure.other procedure.otherDate
    line.revenueCode line.procedure line.modifier line.units line.charge line.date
    charge.total amount.paid amount.allowed amount.copay amount.coinsurance amount.deductible
    claim.line claim.versioning claim.version claim.versionDate claim.status claim.originalId claim.paidDate claim.voidDate
    coverage.start coverage.end coverage.month coverage.year coverage.product
    payer.primary payer.secondary payer.tertiary payer.name
    provider.id provider.npi provider.billingId provider.billingNpi provider.attending provider.operating provider.other
    facility.id facility.npi drug.code drug.fillDate drug.fillNumber drug.prescription drug.pharmacy`),
};
