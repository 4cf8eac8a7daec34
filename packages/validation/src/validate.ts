import { openFile } from "./readers/open-file.ts";
import { buildReport, inFileOrder, settled, underGuideIds } from "./report/build-report.ts";
import type { Finding, Measurement, Report } from "./report/types.ts";
import { ruleKey } from "./run/finding-log.ts";
import type { ByteSource, RunOptions } from "./run/options.ts";
import { Run } from "./run/run.ts";
import { withExtraCodes } from "./spec/extra-codes.ts";
import type { Spec } from "./spec/types.ts";
import { parseIsoDate } from "./values/days.ts";

function checkOptions({ today, period }: RunOptions): void {
  for (const day of [today, ...(period ? [period.from, period.to] : [])]) {
    if (Number.isNaN(parseIsoDate(day))) throw new Error(`${day} is not a date written YYYY-MM-DD`);
  }
  if (period && period.from > period.to) throw new Error(`the period ends on ${period.to}, before it starts`);
}

/** Reads a file once and counts what is wrong with it. Any bytes give a result; an error of the source passes through. */
export async function measure(spec: Spec, source: ByteSource, options: RunOptions): Promise<Measurement> {
  checkOptions(options);
  const file = await openFile(withExtraCodes(spec, options.exceptions), source, options);
  const run = new Run(file.spec, options);
  for await (const size of file.read(run, options.helpers && run)) run.context.state.bytes += size;
  return run.finish();
}

/** Reads a file and gives its edit report. */
export async function validate(spec: Spec, source: ByteSource, options: RunOptions): Promise<Report> {
  return buildReport(spec, await measure(spec, source, options), options.exceptions);
}

/** Every finding of a report, in batches. The file is read again for the rules whose findings the report does not all list. */
export async function* allFindings(
  spec: Spec,
  source: ByteSource,
  options: RunOptions,
  report: Report,
): AsyncGenerator<Finding[]> {
  const own = report.rules.filter(({ history }) => !history);
  const unlisted = new Map<string, number>();
  for (const { rule, count } of own) unlisted.set(rule, (unlisted.get(rule) ?? 0) + count);
  for (const { rule } of report.findings.filter(({ history }) => !history)) unlisted.set(rule, unlisted.get(rule)! - 1);
  const cappedIds = new Set([...unlisted].filter(([, count]) => count > 0).map(([rule]) => rule));
  const capped = own.filter(({ rule }) => cappedIds.has(rule));
  const isRuling = ({ rule, line }: Finding): boolean =>
    line === undefined && capped.some((one) => one.rule === rule && one.effect === "threshold" && one.universe === 0);
  yield report.findings.filter((finding) => finding.history || !cappedIds.has(finding.rule) || isRuling(finding));
  if (capped.length === 0) return;
  const wanted = new Set(capped.map(ruleKey));
  const file = await openFile(withExtraCodes(spec, options.exceptions), source, {
    ...options,
    variant: report.variant,
  });
  const run = new Run(file.spec, options, {
    capOf: (rule) => (wanted.has(ruleKey(rule)) ? Number.POSITIVE_INFINITY : 0),
  });
  const { state, log } = run.context;
  const listed = (found: Measurement["findings"]): Finding[] =>
    underGuideIds(spec, settled(found, report)).sort(inFileOrder);
  for await (const size of file.read(run)) {
    state.bytes += size;
    yield listed(log.takeFindings());
  }
  yield listed(run.finish().findings);
}
