/** How a submitter behaves through the year. `stories.ts` says what each one does. */
export type Habit =
  | "prompt"
  | "careless"
  | "tardy"
  | "lapsed"
  | "extended"
  | "no-data"
  | "exempt"
  | "excepted"
  | "asking"
  | "held"
  | "failing";

export interface Character {
  organisation: string;
  collection: string;
  code: string;
  habit: Habit;
  /** Answers to the registration, where the sample's will not do. */
  answers?: Record<string, number>;
}

const of = (collection: string, members: [string, string, Habit, Character["answers"]?][]): Character[] =>
  members.map(([organisation, code, habit, answers]) => ({ organisation, collection, code, habit, answers }));

/** The first of each of the first two collections has an account on the sign-in page. The payer of demo.json is not here. */
export const characters: Character[] = [
  ...of("ar-apcd", [
    ["Placeholder Benefit Trust", "99901", "excepted"],
    ["Imaginary Blue River Health", "99902", "prompt"],
    ["Notional Farmers Assurance", "99903", "asking"],
    ["Pretend Employers Group", "99904", "no-data"],
    ["Specimen Care Network", "99905", "lapsed"],
    ["Stand-In Life and Health", "99906", "extended"],
    ["Theoretical Teachers Plan", "99907", "exempt"],
  ]),
  ...of("az-discharge", [
    ["Fictional Valley Hospital", "MED1234", "careless"],
    ["Mirage Canyon Medical Center", "MED9902", "prompt"],
    ["Make-Believe Mesa Hospital", "MED9903", "tardy"],
    ["Storybook Springs Regional", "MED9904", "failing"],
    ["Hypothetical Heights Hospital", "MED9905", "prompt"],
    ["Invented Desert Rehabilitation", "MED9906", "lapsed"],
  ]),
  ...of("wi-asc", [
    ["Example Lakeshore Surgery Center", "491", "prompt"],
    ["Fabled Dells Eye Institute", "492", "careless"],
    ["Mock Hill Orthopedic Center", "493", "held"],
    ["Simulated Bay Endoscopy", "494", "tardy"],
    ["Unreal Mills Day Surgery", "495", "extended"],
  ]),
  ...of("ny-sparcs", [
    ["Sample Falls Memorial", "991", "prompt"],
    ["Placeholder Lakes Hospital", "992", "lapsed"],
  ]),
  ...of("ut-ed", [
    ["Pretend Peak Hospital", "9901", "prompt"],
    ["Notional Salt Flats Medical", "9902", "failing"],
    ["Imaginary Arches Hospital", "9903", "careless"],
    ["Specimen Basin Regional", "9904", "tardy"],
  ]),
  ...of("vt-apcd", [
    ["Fictional Maple Health", "VTC991", "prompt", { members: 1400 }],
    ["Make-Believe Granite Mutual", "VTC992", "careless", { members: 800 }],
    ["Storybook Creamery Benefits", "VTT993", "tardy", { members: 650 }],
    ["Mock Covered Bridge Plan", "VTC994", "prompt", { members: 300 }],
  ]),
];

/** The field that two of the payers cannot always fill. */
export const thinField = { fileType: "medical", id: "MC016" };

export const announcement = {
  title: "Office hours for data submitters",
  text: "We answer questions about edits and exceptions every Thursday at 10:00. Bring the reference of a batch, never the file.",
};
