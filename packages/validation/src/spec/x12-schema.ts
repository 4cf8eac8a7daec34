import { z } from "zod";

/** What `format.x12` holds. */
export const x12Schema = z.strictObject({});
