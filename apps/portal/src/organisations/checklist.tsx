import type { Enrolment, FileTest } from "@clearbatch/intake";
import { counted } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { formatDay } from "../ui/format.ts";
import { Tag } from "../ui/tag.tsx";

const marks = {
  done: <Tag tone="success">Done</Tag>,
  open: <Tag tone="warning">To do</Tag>,
  optional: <Tag>Optional</Tag>,
  waiting: <Tag>Not yet</Tag>,
};

function Step({
  state,
  title,
  children,
}: {
  state: keyof typeof marks;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <li>
      <span>{marks[state]}</span>
      <div>
        <strong>{title}</strong>
        <div>{children}</div>
      </div>
    </li>
  );
}

const stateOf = (done: boolean, required: boolean): keyof typeof marks =>
  done ? "done" : required ? "open" : "optional";

function To({ href, children }: { href: string | false; children: ReactNode }): ReactNode {
  return (
    href && (
      <Link href={href} className="usa-link">
        {children}
      </Link>
    )
  );
}

function TestLine({ title, passed, batchId }: FileTest): ReactNode {
  return (
    <li>
      {title}: {batchId ? <To href={`/batches/${batchId}`}>{passed ? "passed" : "not passed"}</To> : "none sent"}
    </li>
  );
}

interface Props {
  enrolment: Enrolment;
  organisationId: string;
  timeZone: string;
  may: { invite: boolean; addKeys: boolean; send: boolean };
}

/** The same for the submitter and for staff, apart from the links to what each may do. */
export function Checklist({ enrolment, organisationId, timeZone, may }: Props): ReactNode {
  const { people, keys, tests, testsRequired, productionOpen } = enrolment.onboarding;
  const tested = tests.every(({ passed }) => passed);
  const base = `/organizations/${organisationId}`;
  return (
    <ol className="checklist">
      <Step state="done" title="Registered">
        On {formatDay(enrolment.registeredAt, timeZone)}, with the submitter code <strong>{enrolment.code}</strong>.
      </Step>
      <Step state={stateOf(people.active > 0, true)} title="Users invited">
        {counted(people.active, "account")} set up
        {people.invited > 0 && `, and ${counted(people.invited, "invitation")} waiting`}.{" "}
        <To href={may.invite && `${base}/people`}>Invite someone</To>
      </Step>
      {keys && (
        <Step state={stateOf(keys.usable > 0, keys.required)} title="Keys exchanged">
          {keys.usable > 0 ? `${counted(keys.usable, "PGP key")} in use.` : "No PGP key is in use."}{" "}
          <To href={`${base}/keys`}>{may.addKeys && keys.usable === 0 ? "Exchange keys" : "See the keys"}</To>
        </Step>
      )}
      {tests.length > 0 && (
        <Step state={stateOf(tested, !productionOpen)} title="A test file passed for each file type">
          <ul>
            {tests.map((test) => (
              <TestLine key={test.specId} {...test} />
            ))}
          </ul>
          A test is checked like any file, but never counts or loads.{" "}
          <To href={may.send && !tested && "/upload?test"}>Send a test file</To>
        </Step>
      )}
      <Step state={productionOpen ? "done" : "waiting"} title="Production open">
        {productionOpen &&
          (testsRequired
            ? "The agency has opened production."
            : "This collection takes production files from the start.")}
        {!productionOpen &&
          `Production files are refused until the agency opens it${tested ? ". That is the one step left." : ", once the tests have passed."}`}
      </Step>
    </ol>
  );
}
