import type { Edition } from "../store/write-edition.ts";

/** Vaping-related disorder and COVID-19 came into force in the middle of FY2020, whose file does not have them. */
const ADDED_IN_APRIL_2020 = ["U070", "U071"].map((code) => ({ code, from: "2020-04-01" }));

/** CMS gave these updates the same name as October's file. A code that each one added tells them apart. */
const UNNAMED_UPDATES = [
  { yearStart: "2020-10-01", from: "2021-01-01", added: "Z20822" },
  { yearStart: "2021-10-01", from: "2022-04-01", added: "Z28310" },
  { yearStart: "2022-10-01", from: "2023-04-01", added: "Z5910" },
];

/** Allows for the changes to ICD-10-CM that a file's name does not show. */
export function withMidYearChanges(edition: Edition, note: (text: string) => void): Edition {
  const has = (wanted: string): boolean => edition.entries.some(({ code }) => code === wanted);
  const update = UNNAMED_UPDATES.find(({ yearStart, added }) => yearStart === edition.from && has(added));
  if (update) {
    note(
      `This is the update of ${update.from}, used here for its whole year. ` +
        `For exact dates, import it with --from ${update.from}, and import October's file too.`,
    );
  }
  if (edition.to !== "2020-09-30" || has("U071")) return edition;
  note("U07.0 and U07.1 (COVID-19) are not in this file. They are accepted from 2020-04-01, their first day.");
  return { ...edition, supplement: ADDED_IN_APRIL_2020 };
}
