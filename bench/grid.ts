import { randomUUID } from "node:crypto";
import { parseArgs } from "node:util";
import * as intake from "@clearbatch/intake";
import { localEnvironment } from "@clearbatch/intake/embedded";
import { listCollections } from "@clearbatch/specs";
import { addDays, calendarOf } from "@clearbatch/validation";
import { chromium } from "@playwright/test";
import { encode } from "next-auth/jwt";
import { TOTP } from "otpauth";
import { cookieOf } from "../apps/portal/src/server/cookie.ts";
import { portalProcess } from "../e2e/support/portal-process.ts";
import { findChromium } from "../scripts/setup/test-tools.mjs";

// Times the staff's home page, with its grid, in Chromium: npx tsx bench/grid.ts [--submitters 500] [--years 5]

const { values } = parseArgs({
  options: { submitters: { type: "string", default: "500" }, years: { type: "string", default: "5" } },
});
const collectionId = "ar-apcd";
const runs = 7;
const { systemActor } = intake;

/** The batches are written as rows, with no files behind them. The real operation then derives the obligations. */
async function seed(platform: intake.Platform): Promise<void> {
  const today = await intake.agencyToday(platform);
  const startsOn = addDays(today, -365 * Number(values.years));
  const collection = listCollections().find(({ id }) => id === collectionId);
  if (!collection) throw new Error(`${collectionId} is not shipped.`);
  const owed = calendarOf(collection, { answers: {}, fileTypes: [], span: { from: startsOn, to: today } });
  let turn = 0;
  for (let number = 1; number <= Number(values.submitters); number++) {
    const { id: organisationId } = await intake.createOrganisation(platform, systemActor, {
      name: `Invented Payer ${number}`,
    });
    const { id: submitterId } = await intake.addSubmitter(platform, systemActor, {
      organisationId,
      collectionId,
      code: String(100_000 + number),
    });
    const data = owed.flatMap(({ fileType, period }) => {
      const at = new Date(addDays(period.to, 20));
      // One period in 97 is never sent, and one in 5 fails before it passes.
      if (++turn % 97 === 0 || at > platform.clock.now()) return [];
      const file = {
        submitterId,
        fileName: "file.zip",
        dataFileName: "file",
        size: 1,
        test: false,
        createdAt: at,
        receivedAt: at,
      };
      const batch = { ...file, specId: `${collectionId}/${fileType}`, periodFrom: period.from, periodTo: period.to };
      return [
        ...(turn % 5 === 0 ? [{ ...batch, status: "replaced" as const }] : []),
        { ...batch, status: "accepted" as const, acceptedAt: at },
      ];
    });
    await platform.db.batch.createMany({ data });
    await intake.setReportingStart(platform, systemActor, { submitterId, startsOn });
  }
  await intake.sendReminders(platform, systemActor);
  await platform.db.$executeRaw`ANALYZE`;
}

async function staffCookie(platform: intake.Platform): Promise<{ name: string; value: string; url: string }> {
  const account = { name: "Bench", email: "bench@test.example", password: randomUUID() };
  const { organisationId } = await intake.getAgency(platform);
  const { totpSecret } = await intake.createPerson(platform, systemActor, {
    ...account,
    organisationId,
    roles: ["agencyReviewer"],
  });
  const session = await intake.signIn(platform, { ...account, code: new TOTP({ secret: totpSecret }).generate() });
  const { name, secret } = cookieOf(platform);
  return { name, value: await encode({ token: { sub: session }, secret, salt: name }), url: platform.settings.url };
}

const portal = await portalProcess();
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  await portal.start();
  const platform = intake.openPlatform(
    intake.readSettings(localEnvironment(portal.folder, { CLEARBATCH_URL: portal.url })),
  );
  await seed(platform);
  const { db } = platform;
  console.log(
    `${await db.submitter.count()} submitters, ${await db.batch.count()} batches, ${await db.obligation.count()} obligations`,
  );
  const page = await browser.newPage();
  await page.context().addCookies([await staffCookie(platform)]);
  await platform.close();

  for (const query of ["", "?state=late", "?spec=ar-apcd/medical&search=Payer+1"]) {
    const times: number[] = [];
    for (let run = 0; run < runs; run++) {
      const started = performance.now();
      await page.goto(`${portal.url}/staff${query}`);
      await page.locator(".compliance-grid td a").first().waitFor();
      times.push(Math.round(performance.now() - started));
    }
    const sorted = times.toSorted((a, b) => a - b);
    console.log(`/staff${query}: first ${times[0]} ms, median of ${runs} ${sorted[runs >> 1]} ms`);
  }
} finally {
  await browser.close();
  await portal.remove();
}
