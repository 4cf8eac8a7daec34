import { getMetrics } from "@clearbatch/intake";
import { platform } from "../server/platform.ts";
import type { Endpoint } from "./endpoint.ts";

export const metricsEndpoints: Endpoint[] = [
  {
    name: "getMetrics",
    method: "GET",
    path: "/api/metrics",
    summary: "Figures about the queues and the store, for the agency's monitoring",
    answer: { description: "Prometheus's text format.", type: "text/plain" },
    errors: ["forbidden"],
    async handle(_, actor) {
      const headers = { "Content-Type": "text/plain; version=0.0.4; charset=utf-8" };
      return new Response(await getMetrics(platform(), actor), { headers });
    },
  },
];
