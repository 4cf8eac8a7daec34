import { createContext } from "react";

/** What a form's server action answers. */
export interface FormResult {
  /** Why it was refused. */
  error?: string;
  /** The refusal field by field, by name. */
  fields?: Record<string, string>;
  /** Listed under `error`, where a text has several. */
  mistakes?: string[];
  /** What was done. */
  done?: string;
  /** Shown this once, under `done`. */
  secrets?: string[];
}

export const FieldErrors = createContext<Record<string, string> | undefined>(undefined);
