import { readFileSync } from "node:fs";
import { getBatch } from "@clearbatch/intake";
import { subjectsFor, test, year } from "./support/clocked-portal.ts";
import {
  expect,
  expectAccessible,
  heading,
  packFor,
  sampleFor,
  saved,
  seedPerson,
  seedStaff,
  seedSubmitter,
  upload,
} from "./support/fixtures.ts";
import { clearbatch } from "./support/portal-process.ts";

test("a failed file passes by a counter-offer, with no new upload, until the exception expires", async ({
  page,
  clocked: { platform, setClock },
  visitAs,
}) => {
  setClock(`${year}-04-20T15:00:00Z`);
  const payer = await seedSubmitter(platform);
  const analyst = await seedPerson(platform, payer.organisationId, ["submitterAdministrator"]);
  const staff = await seedStaff(platform);
  const button = (name: string) => page.getByRole("button", { name });
  const link = (name: string | RegExp) => page.getByRole("link", { name });

  // One line in ten lacks the member's ZIP code, whose threshold is 100%.
  const thin = (from: string, to: string, today: string) =>
    sampleFor(payer, {
      period: { from, to },
      today,
      change: (record) => (record % 10 === 0 ? { MC016: "" } : undefined),
    });
  async function send(file: ReturnType<typeof thin>, status: string, from = payer) {
    const id = await upload(platform, from, await packFor(from, file));
    await expect.poll(async () => (await getBatch(platform, from.actor, id)).status).toBe(status);
    return id;
  }
  const peer = await seedSubmitter(platform);
  await send(sampleFor(peer, { today: `${year}-04-20` }), "accepted", peer);
  const file = thin(`${year}-01-01`, `${year}-03-31`, `${year}-04-20`);
  const batchId = await send(file, "failed");

  await visitAs(analyst, `/batches/${batchId}/report`);
  await link("Ask for an exception for MC016").click();
  await expect(page.getByRole("checkbox", { name: /MC016.*standard is 100%.*reached 90%/ })).toBeChecked();
  await expect(page.getByLabel("Threshold that you ask for")).toHaveValue("90");
  await page.getByLabel("Threshold that you ask for").fill("75");
  await button("Add a code").click();
  await page.getByLabel("Field", { exact: true }).selectOption("MC020");
  await page.getByLabel("Code, exactly").fill("8");
  await button("Send the request").click();
  await expect(link("Say why you cannot meet the standard.")).toBeVisible();
  await expectAccessible(page, "exception-form");
  await page.getByLabel("Why can you not meet").fill("An acquired plan kept no ZIP codes.");
  await page.getByLabel("What will you do").fill("We collect them at renewal.");
  await page.getByLabel("Last day").fill(`${year}-12-31`);
  await button("Send the request").click();
  await expect(page.getByText("The agency has this request")).toBeVisible();
  const requestPath = new URL(page.url()).pathname;

  await visitAs(staff, "/");
  await link(`Exception request 1: ${payer.organisationName}`).click();
  const line = (field: string) => page.getByRole("group", { name: new RegExp(field) });
  await expect(line("MC016").getByText("The standard is met by 1 of 1 other submitter")).toBeVisible();
  await line("MC016").getByText("Offer other terms").click();
  await line("MC016").getByLabel("Threshold, in percent").fill("88");
  await line("MC016").getByLabel("Last day").fill(`${year}-08-31`);
  await line("MC020").getByText("Deny").click();
  await page
    .getByLabel("Message", { exact: true })
    .fill("You reach 90% already. Send 9 for an unknown admission type.");
  await expectAccessible(page, "request-staff");
  await button("Send the answer").click();
  await expect(page.getByText("awaits the submitter's answer")).toBeVisible();
  expect((await getBatch(platform, payer.actor, batchId)).status).toBe("failed");

  await visitAs(analyst, "/");
  await expect(page.getByRole("region", { name: "Failed, and not yet fixed" })).toContainText("Medical");
  await expectAccessible(page, "home-to-answer");
  await page.getByRole("region", { name: "Awaiting your answer" }).getByRole("link").click();
  await page.getByText("Accept the offer").click();
  await expectAccessible(page, "request-counter-offer");
  await button("Send the answer").click();
  await expect(line("MC016")).toContainText("Approved");

  await link("The batch and its verdict").click();
  await expect(heading(page, "Passed and accepted")).toBeVisible();
  await expect(page.locator("section", { has: heading(page, "Earlier verdicts") })).toContainText("The file failed");
  await expectAccessible(page, "batch-judged-again");
  expect(await platform.db.run.count({ where: { batch: { submitterId: payer.submitterId } } })).toBe(1);
  await link("Read the edit report").click();
  await expect(page.getByRole("row", { name: /MC016/ })).toContainText("88%by exception; the standard is 100%");

  // A local check agrees with the portal, before the last day and after it.
  await page.goto("/requests");
  await expectAccessible(page, "requests");
  const [download] = await Promise.all([page.waitForEvent("download"), link(/Download the exceptions/).click()]);
  const exceptions = saved({ name: "exceptions.json", bytes: readFileSync(await download.path()) });
  const validate = async (today: string, ...flags: string[]) =>
    (await clearbatch(["validate", "--spec", payer.spec, saved(file), "--today", today, ...flags])).status;
  expect(await validate(`${year}-04-20`)).toBe(1);
  expect(await validate(`${year}-08-31`, "--exceptions", exceptions)).toBe(0);
  expect(await validate(`${year}-09-01`, "--exceptions", exceptions)).toBe(1);
  expect(await validate(`${year}-04-20`, "--exceptions", saved(file))).toBe(2);

  setClock(`${year}-08-10T15:00:00Z`);
  const reminder = "Expiring: the exceptions of request 1";
  await expect.poll(() => subjectsFor(platform, analyst)).toContain(reminder);
  await send(thin(`${year}-04-01`, `${year}-06-30`, `${year}-08-10`), "accepted");

  setClock(`${year}-10-15T15:00:00Z`);
  await send(thin(`${year}-07-01`, `${year}-09-30`, `${year}-10-15`), "failed");
  await visitAs(analyst, requestPath);
  await expect(line("MC016")).toContainText("Expired");
  expect((await getBatch(platform, payer.actor, batchId)).status).toBe("accepted");
  await page.goto("/notices?topic=expiring");
  await link(reminder).click();
  await expect(page.getByLabel("Threshold that you ask for")).toHaveValue("88");
  await button("Send the request").click();
  await expect(link("The earlier request")).toBeVisible();
  expect((await subjectsFor(platform, analyst)).filter((subject) => subject === reminder)).toHaveLength(1);
});
