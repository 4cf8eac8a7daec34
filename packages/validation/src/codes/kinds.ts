import type { CodeSetKind } from "./types.ts";

const kind = (label: string, pattern: string, shape: string, samples: string): CodeSetKind => ({
  label,
  pattern,
  shape,
  samples: samples.split(" "),
});

// From fiscal year 2026 the second character can be a letter.
const icd10cm = (label: string, samples: string): CodeSetKind =>
  kind(label, "[A-Z][0-9][0-9A-Z]{1,5}|QA[0-9][0-9A-Z]{0,4}", "a letter and 2 to 6 more characters", samples);
const icd10pcs = (label: string, samples: string): CodeSetKind =>
  kind(label, "[0-9A-HJ-NP-Z]{7}", "7 letters and digits, without I or O", samples);

/** The national code sets that any spec may name. A collection adds its own under `codeSets`. */
export const codeSetKinds: Record<string, CodeSetKind> = {
  icd10cm: icd10cm(
    "ICD-10-CM diagnosis",
    "I10 E119 J189 K219 N390 E785 J449 I2510 F419 R079 K3580 M1711 A419 N179 I509 E039 D649 G4733 J069 R109 L03115 K8020 E860 I639 R55 J45909 B349 H6691 M7989 R42",
  ),
  icd10pcs: icd10pcs(
    "ICD-10-PCS procedure",
    "0DTJ4ZZ 0FT44ZZ 0SRC0J9 02HV33Z 0DJ08ZZ 30233N1 5A1935Z 0BH17EZ 4A023N7 027034Z 0DB68ZX 0W9G3ZZ",
  ),
  icd9cm: kind(
    "ICD-9-CM diagnosis",
    "[0-9]{3,5}|V[0-9]{2,4}|E[0-9]{3,4}",
    "3 to 5 digits, or V or E and digits",
    "4019 25000 486 53081 5990 2724 496 41401 78650 5409 4280 2449 2859 4659 78900",
  ),
  icd9pcs: kind("ICD-9-CM procedure", "[0-9]{3,4}", "3 or 4 digits", "4701 5123 8154 3893 4513 9904 4523 8622"),
  "poa-exempt": icd10cm("diagnosis exempt from POA reporting", "Z3800 Z794"),
  "newborn-diagnosis": icd10cm("newborn diagnosis", "Z3800"),
  "pediatric-diagnosis": icd10cm("paediatric diagnosis", "Z00129"),
  "maternity-diagnosis": icd10cm("maternity diagnosis", "O80"),
  "adult-diagnosis": icd10cm("adult diagnosis", "I2510"),
  "female-diagnosis": icd10cm("diagnosis for women only", "O80"),
  "male-diagnosis": icd10cm("diagnosis for men only", "N400"),
  "female-procedure": icd10pcs("procedure for women only", "10E0XZZ"),
  "male-procedure": icd10pcs("procedure for men only", "0VT00ZZ"),
  cpt: kind(
    "CPT procedure",
    "[0-9]{4}[0-9AFMTU]",
    "5 digits, or 4 digits and a letter",
    "99213 99214 99203 99283 99284 80053 85025 36415 71046 93000 45378 43239 29881 66984 97110 81001",
  ),
  "cpt-modifier": kind("CPT modifier", "[0-9][0-9P]", "2 digits", "25 26 59 50 51"),
  hcpcs: kind("HCPCS level II", "[A-CE-V][0-9]{4}", "a letter and 4 digits", "J1100 J1885 G0121 A0429 E0601 J2405"),
  "hcpcs-modifier": kind("HCPCS modifier", "[A-Z][0-9A-Z]", "a letter, then a letter or digit", "LT RT TC GP"),
  cdt: kind("CDT dental procedure", "D[0-9]{4}", "D and 4 digits", "D0120 D1110 D0274 D0150 D1208 D0220"),
  ndc: kind("National Drug Code", "[0-9]{11}", "11 digits", "99999010130 99999020290 99999030310 99999040460"),
  revenue: kind("revenue", "[0-9]{4}", "4 digits", "0250 0300 0320 0270 0730 0410"),
  "ms-drg": kind("MS-DRG", "[0-9]{3}", "3 digits", "470 871 291 392 690 194 603 683"),
  "apr-drg": kind("APR-DRG", "[0-9]{3}", "3 digits", "720 194 139 463"),
  taxonomy: kind(
    "provider taxonomy",
    "[0-9A-Z]{9}X",
    "9 letters and digits, then X",
    "207Q00000X 207R00000X 208600000X 282N00000X 363L00000X",
  ),
  npi: {
    ...kind("National Provider Identifier", "[0-9]{10}", "10 digits, the last a check digit", "1234567893"),
    checkDigit: "npi",
  },
  zip: {
    ...kind("ZIP", "[0-9]{5}(-?[0-9]{4})?", "5 or 9 digits", "10001 60601 73301 80202 97201 02108 30303 55401"),
    keyLength: 5,
  },
  state: kind("state or territory", "[A-Z]{2}", "2 letters", "NY IL OR GA MN"),
  "state-fips": kind("FIPS state", "[0-9]{2}", "2 digits", "36 17 41 13 27"),
  county: kind("FIPS county", "[0-9]{5}", "5 digits, the state's two first", "36061 17031 41051 13121 27053"),
  "country-alpha2": kind("ISO country", "[A-Z]{2}", "2 letters", "US"),
  "country-alpha3": kind("ISO country", "[A-Z]{3}", "3 letters", "USA"),
  "country-numeric": kind("ISO numeric country", "[0-9]{3}", "3 digits", "840"),
  "language-2": kind("ISO 639-1 language", "[A-Za-z]{2}", "2 letters", "en es vi"),
  "language-3": kind("ISO 639 language", "[A-Za-z]{3}", "3 letters", "eng spa vie"),
  race: kind("CDC race", "[0-9]{4}-[0-9]", "4 digits, a hyphen and a digit", "2106-3 2054-5 2028-9"),
  ethnicity: kind("CDC ethnicity", "[0-9]{4}-[0-9]", "4 digits, a hyphen and a digit", "2186-5 2135-2"),
  "place-of-service": kind("place of service", "[0-9]{2}", "2 digits", "11 22 23 81"),
};
