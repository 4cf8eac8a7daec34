import { downloadComplianceReport, getCalendarFeed, getExceptionsFile, reportFilter } from "@clearbatch/intake";
import type { z } from "zod";
import { platform } from "../server/platform.ts";
import { attachment, type Endpoint, queryOf, streamOf, workbookType } from "./endpoint.ts";

const calendarType = "text/calendar; charset=utf-8";

export const complianceEndpoints: Endpoint[] = [
  {
    name: "getExceptionsFile",
    method: "GET",
    path: "/api/v1/submitters/{id}/exceptions.json",
    summary: "A submitter's exceptions, for `clearbatch validate --exceptions`",
    answer: { description: "Each exception with its spec and dates.", type: "application/json" },
    errors: ["not-found"],
    async handle({ id }, actor) {
      const file = await getExceptionsFile(platform(), actor, id);
      return attachment(`exceptions-${file.submitter}.json`, "application/json", `${JSON.stringify(file, null, 2)}\n`);
    },
  },
  {
    name: "getComplianceReport",
    method: "GET",
    path: "/api/v1/compliance.xlsx",
    summary: "A collection's compliance report, for staff",
    query: reportFilter,
    answer: { description: "A sheet of submitters, and a sheet of obligations.", type: workbookType },
    errors: ["invalid-input", "not-found"],
    async handle({ request }, actor) {
      const filter = queryOf(request) as z.input<typeof reportFilter>;
      const { fileName, content } = await downloadComplianceReport(platform(), actor, filter);
      return attachment(fileName, workbookType, streamOf(content));
    },
  },
  {
    name: "getCalendarFeed",
    method: "GET",
    path: "/api/v1/calendars/{id}.ics",
    summary: "A person's due dates, for a calendar program",
    description: "The address is on the portal's home page. It is the only credential.",
    public: true,
    answer: { description: "An iCalendar feed.", type: calendarType },
    errors: ["not-found"],
    handle: async ({ id }) =>
      new Response(await getCalendarFeed(platform(), id), { headers: { "Content-Type": calendarType } }),
  },
];
