import { createHash, randomBytes } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { generateKeyPair, type KeyPair, packFile } from "@clearbatch/envelope";
import * as intake from "@clearbatch/intake";
import { loadSpec } from "@clearbatch/specs";
import type { Attributes, Period } from "@clearbatch/validation";
import { type SampleOptions, sampleFile } from "@clearbatch/validation/sample";
import { sampleAnswers } from "../sample-answers.ts";
import type { Character } from "./cast.ts";

const { systemActor } = intake;

export const reviewer: intake.Actor = {
  name: "Demo Agency Reviewer",
  grants: [{ permissions: intake.roles.agencyReviewer.permissions }],
};

/** A whole number from `least` to `most` that is always the same for one `seed`. */
export const pick = (seed: string, least: number, most: number): number =>
  least + (createHash("sha256").update(seed).digest().readUInt32BE() % (most - least + 1));

export function answersOf({ collection, answers }: Character): Attributes {
  return { ...sampleAnswers(loadSpec(intake.fileTypesOf(collection)[0]?.id ?? "")), ...answers };
}

let sharedKeys: Promise<KeyPair> | undefined;

/** One character, acting through the real operations. It keeps nothing that a restart would lose. */
export class Player {
  private keyAdded = false;

  constructor(
    readonly platform: intake.Platform,
    readonly character: Character,
  ) {}

  private async find(): Promise<intake.SubmitterName | undefined> {
    const all = await intake.listSubmitterNames(this.platform, systemActor);
    return all.find(
      ({ code, collectionId }) => code === this.character.code && collectionId === this.character.collection,
    );
  }

  async self(): Promise<intake.SubmitterName & { actor: intake.Actor }> {
    const submitter = await this.find();
    if (!submitter) throw new Error(`${this.character.organisation} has not joined the demo.`);
    const grant = { organisationId: submitter.organisationId, permissions: intake.roles.uploader.permissions };
    return { ...submitter, actor: { name: "Demo Data Analyst", grants: [grant] } };
  }

  async join(startsOn: string): Promise<void> {
    const { platform, character } = this;
    const { organisation: name, collection: collectionId, code } = character;
    if (!(await this.find())) {
      const { id: organisationId } = await intake.createOrganisation(platform, systemActor, { name });
      const { id } = await intake.addSubmitter(platform, systemActor, {
        organisationId,
        collectionId,
        code,
        attributes: answersOf(character),
      });
      await intake.openProduction(platform, systemActor, id);
      await intake.createPerson(platform, systemActor, {
        ...{ organisationId, name: "Demo Data Analyst", roles: ["submitterAdministrator"] },
        email: `data@${name.toLowerCase().replaceAll(/\W+/g, "-")}.example`,
        password: randomBytes(16).toString("hex"),
      });
    }
    await intake.setReportingStart(platform, reviewer, { submitterId: (await this.self()).id, startsOn });
  }

  private async keys(): Promise<{ recipientKey?: string; signingKey: string }> {
    const { platform } = this;
    sharedKeys ??= generateKeyPair({ name: "Demo payers", bits: 2048, createdAt: platform.clock.now() });
    const { publicKey: armored, privateKey: signingKey } = await sharedKeys;
    const { organisationId, collectionId } = await this.self();
    if (!this.keyAdded) await intake.addSubmitterKey(platform, systemActor, { organisationId, collectionId, armored });
    this.keyAdded = true;
    return { recipientKey: (await intake.findAgencyKey(platform))?.publicKey, signingKey };
  }

  /** Sends a sample, and waits for its verdict. */
  async send(
    fileType: string,
    period: Period,
    faults: Pick<SampleOptions, "errorRate" | "change"> = {},
  ): Promise<intake.BatchDetails> {
    const { platform, character } = this;
    const { id, code, actor } = await this.self();
    const today = await intake.agencyToday(platform);
    const spec = loadSpec(`${character.collection}/${fileType}`, { period, today });
    const packaging = spec.collection.package;
    const { fileName, chunks } = sampleFile(spec, {
      ...{ period, today, submitter: code, test: false, attributes: answersOf(character), ...faults },
      records: pick(code, 25, 60) + pick(code + period.to, 0, 12),
      seed: pick(code + today, 1, 9999),
      variant: packaging.hash?.variant,
      codeSets: platform.codeSets(),
    });
    const keys = packaging.forms.every((form) => form === "signed-zip" || form === "pgp") ? await this.keys() : {};
    const { name, content } = await packFile({
      fileName,
      content: chunks,
      packaging,
      signedAt: platform.clock.now(),
      ...keys,
    });
    const bytes = await buffer(content);
    const { batchId } = await intake.startUpload(platform, actor, {
      fileName: name,
      size: bytes.length,
      spec: spec.id,
      period,
      submitter: id,
    });
    await intake.appendToUpload(platform, actor, { batchId, offset: 0, content: [bytes] });
    await intake.checkBatch(platform, systemActor, batchId);
    // The worker's sweep may have taken the batch over.
    let batch = await intake.getBatch(platform, actor, batchId);
    for (; !batch.settled; batch = await intake.getBatch(platform, actor, batchId)) await sleep(200);
    if (batch.obstacle === "certification") {
      await intake.reviewBatch(platform, reviewer, {
        batchId,
        decision: "accept",
        reason: "The signed attestation came by post.",
      });
    }
    return batch;
  }

  async owed(period: Period, fileType?: string): Promise<string[]> {
    const { id, actor } = await this.self();
    const { obligations } = await intake.listObligations(this.platform, actor, {
      submitter: id,
      only: "open",
      from: period.to,
      to: period.to,
    });
    return obligations.filter(({ spec }) => !fileType || spec.id.endsWith(`/${fileType}`)).map((each) => each.id);
  }

  /** Makes one move on every line of the latest request. */
  async answer(move: intake.LineMove, text = "", terms: { threshold?: number; day?: string } = {}): Promise<void> {
    const { id, actor } = await this.self();
    const [request] = (await intake.listRequests(this.platform, actor, { submitterId: id })).requests;
    if (!request) return;
    const lines = Object.fromEntries(request.lines.map((line) => [line.id, { move, ...terms }]));
    await intake.answerRequest(this.platform, move === "accept" ? actor : reviewer, request.id, { text, lines });
  }
}
