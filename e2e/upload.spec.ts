import { statSync } from "node:fs";
import { addSubmitterKey, listBatches, systemActor } from "@clearbatch/intake";
import { faultyLine } from "./support/faulty-line.ts";
import {
  chooseFile,
  expect,
  expectAccessible,
  heading,
  packFor,
  sampleFor,
  saved,
  seedCollectionSubmitter,
  seedSubmitter,
  signIn,
  test,
} from "./support/fixtures.ts";
import { packWithGnupg } from "./support/gnupg.ts";

for (const resumption of ["by itself", "after a reload"]) {
  test(`a package made by gpg and zip is cut off half-way, resumes ${resumption}, and gets its report`, async ({
    page,
    platform,
    request,
  }) => {
    const payer = await seedSubmitter(platform);
    const agencyKey = saved({ name: "agency.asc", bytes: await (await request.get("/api/v1/agency-key")).body() });
    const { path, publicKey } = packWithGnupg(saved(sampleFor(payer, { records: 30_000 })), agencyKey);
    await addSubmitterKey(platform, systemActor, {
      organisationId: payer.organisationId,
      collectionId: "ar-apcd",
      armored: publicKey,
    });
    const { size } = statSync(path);
    const line = await faultyLine(platform.settings.url, size / 2);
    const batches = async () => (await listBatches(platform, payer.actor)).batches;

    await signIn(page, payer, `${line.url}/upload`);
    await chooseFile(page, path);
    await expect(page.getByText("The connection was lost")).toBeVisible();
    await expect.poll(async () => (await batches())[0]?.bytesReceived).toBeGreaterThan(size / 4);
    expect(await batches()).toMatchObject([{ status: "receiving" }]);

    if (resumption === "after a reload") {
      await page.goto("about:blank");
      line.mend();
      await page.goto(`${line.url}/upload`);
      await expect(heading(page, "An upload is unfinished")).toBeVisible();
      await expectAccessible(page, "upload-unfinished");
      await chooseFile(page, path);
    } else {
      await expectAccessible(page, "upload-reconnecting");
      line.mend();
    }

    await expect(heading(page, "Passed")).toBeVisible();
    await expect(page.getByText("Checking the name and the package")).toBeVisible();
    // Starting over would have carried one and a half times the file.
    expect(line.carried).toBeLessThan(size * 1.3);
    expect(await batches()).toHaveLength(1);
    await expectAccessible(page, "batch-passed");

    await page.getByRole("link", { name: "Read the edit report" }).click();
    await expect(heading(page, "Edit report")).toBeVisible();
    await expect(page.getByText("30,000", { exact: true })).toBeVisible();
    await page.goto("about:blank");
    await line.close();
  });
}

test("a wrongly named or wrongly signed package is rejected, saying what to do", async ({ page, platform }) => {
  const payer = await seedSubmitter(platform);
  const sample = sampleFor(payer);
  await signIn(page, payer, "/upload");
  await expectAccessible(page, "upload");

  await chooseFile(page, saved({ ...(await packFor(payer, sample)), name: "claims_CLM.dat.zip" }));
  await expect(heading(page, "Rejected")).toBeVisible();
  await expect(page.getByRole("status")).toContainText("ARAPCD_");

  await page.getByRole("link", { name: "Send a corrected file" }).click();
  const agencyKey = saved({ name: "agency.asc", bytes: Buffer.from(payer.agencyKey) });
  await chooseFile(page, packWithGnupg(saved(sample), agencyKey).path);
  await expect(heading(page, "Rejected")).toBeVisible();
  expect((await listBatches(platform, payer.actor)).batches[0]?.rejection?.code).toBe("unknown-key");
  await expectAccessible(page, "batch-rejected");
});

test("a hospital's file gets its period from its dates, and a package is asked for it", async ({ page, platform }) => {
  const hospital = await seedCollectionSubmitter(platform, "ut-ambulatory/surgeries");
  const sample = sampleFor(hospital);
  await signIn(page, hospital, "/upload");
  await page.getByText("This is only a test").click();
  await expectAccessible(page, "upload-hospital");
  await chooseFile(page, saved(sample));
  await expect(page.getByText("going by the dates in the file")).toBeVisible();
  await page.getByRole("button", { name: "Send this file" }).click();
  await expect(page.getByRole("link", { name: "Read the edit report" })).toBeVisible();

  await page.goto("/upload");
  await page.getByText("This is only a test").click();
  await chooseFile(page, saved(await packFor(hospital, sample)));
  await page.getByLabel("First day of the period").fill(sample.period.from);
  await page.getByLabel("Last day of the period").fill(sample.period.to);
  await expectAccessible(page, "upload-details");
  await page.getByRole("button", { name: "Send this file" }).click();
  await expect(heading(page, "Passed")).toBeVisible();
  expect((await listBatches(platform, hospital.actor)).batches).toMatchObject(
    Array(2).fill({ period: sample.period, test: true }),
  );
});

test("an upload can be paused, left, and then discarded", async ({ page, platform }) => {
  const payer = await seedSubmitter(platform);
  await page.route("**/api/v1/uploads/*", (route) =>
    route.request().method() === "PATCH" ? route.abort() : route.continue(),
  );
  await signIn(page, payer, "/upload");
  await chooseFile(page, saved(await packFor(payer, sampleFor(payer))));
  await expect(page.getByText("The connection was lost")).toBeVisible();
  await page.getByRole("button", { name: "Pause" }).click();
  await expect(page.getByRole("button", { name: "Resume" })).toBeVisible();

  await page.getByRole("link", { name: "Your batches" }).click();
  await page.getByRole("row", { name: "Not fully sent" }).getByRole("link").click();
  await expect(heading(page, "This file has not been fully sent")).toBeVisible();
  await expectAccessible(page, "batch-unfinished");
  await page.getByRole("button", { name: "Discard this upload" }).click();
  await expect(heading(page, "Nothing has been sent yet")).toBeVisible();
});
