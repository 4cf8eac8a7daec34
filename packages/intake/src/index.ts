export { type Actor, can, canSomewhere, stranger, systemActor } from "./access/actor.ts";
export { actorOfSession, actorOfToken } from "./access/authenticate.ts";
export { type Permission, roles } from "./access/roles.ts";
export { sweepAccess } from "./access/sweep-access.ts";
export { type AcknowledgementKind, downloadAcknowledgement } from "./acknowledgements/download-acknowledgement.ts";
export { agencyToday } from "./agency/agency-day.ts";
export { type AgencyDetails, findAgencyLogo, setAgencyDetails } from "./agency/agency-details.ts";
export { catchUp, fileTypesOf } from "./agency/catalogue.ts";
export {
  type CollectionListing,
  describeCollection,
  describeSpec,
  listAllCollections,
  listSpecDefinitions,
} from "./agency/describe-collections.ts";
export { enableCollection } from "./agency/enable-collection.ts";
export { type Agency, findAgency, getAgency } from "./agency/get-agency.ts";
export { listActiveCollections } from "./agency/list-active-collections.ts";
export { setPgpRequired } from "./agency/set-pgp-required.ts";
export { setUpAgency } from "./agency/set-up-agency.ts";
export { addAgent } from "./agents/add-agent.ts";
export { grantAgent, withdrawAgent } from "./agents/grant-agent.ts";
export { type Agents, listAgents } from "./agents/list-agents.ts";
export { type AuditLine, auditFilter, exportAudit, listAuditActions, searchAudit } from "./audit/search-audit.ts";
export { isSound } from "./batches/acceptance.ts";
export type { BatchView } from "./batches/batch-view.ts";
export { explainReplacement } from "./batches/explain-replacement.ts";
export { type BatchDetails, getBatch } from "./batches/get-batch.ts";
export { type BatchPage, batchFilter, listBatches } from "./batches/list-batches.ts";
export { retryBatch } from "./batches/retry-batch.ts";
export { type BatchDecision, decisionsFor, reviewBatch } from "./batches/review-batch.ts";
export { calendarFeedUrl, getCalendarFeed } from "./calendar/calendar-feed.ts";
export { declareNoData } from "./calendar/declare-no-data.ts";
export { listObligations, obligationFilter } from "./calendar/list-obligations.ts";
export { listLocks, lockPeriod, unlockPeriod } from "./calendar/lock-period.ts";
export {
  type ObligationState,
  type ObligationView,
  obligationStates,
  stateLabels,
} from "./calendar/obligation-view.ts";
export { setReportingStart } from "./calendar/set-reporting-start.ts";
export { certifyBatch } from "./certification/certify-batch.ts";
export { attachForm, downloadForm } from "./certification/forms.ts";
export { type CertificationView, getCertification } from "./certification/get-certification.ts";
export { getProfile, type PeriodProfile } from "./certification/get-profile.ts";
export { reopenBatch } from "./certification/reopen-batch.ts";
export { checkBatch } from "./checks/check-batch.ts";
export { sweepBatches } from "./checks/sweep-batches.ts";
export { getCodeTable, listCodeTables } from "./code-sets/code-tables.ts";
export { type CodeSetListing, describeCodeSets } from "./code-sets/describe-code-sets.ts";
export { codeSetFile, loadCodeSets } from "./code-sets/load-code-sets.ts";
export { removeCodeSet } from "./code-sets/remove-code-set.ts";
export { downloadComplianceReport } from "./compliance/download-compliance-report.ts";
export { getComplianceReport, reportFilter } from "./compliance/get-compliance-report.ts";
export { type Grid, type GridCell, getGrid, gridFilter } from "./compliance/get-grid.ts";
export { getOverview, type Overview, type QueueItem } from "./compliance/get-overview.ts";
export { getPeriod, type PeriodDetails } from "./compliance/get-period.ts";
export { getToDo, type ToDo } from "./compliance/get-to-do.ts";
export { getTrackRecord, type TrackRecord } from "./compliance/get-track-record.ts";
export { listFailingEdits } from "./compliance/list-failing-edits.ts";
export { listSubmitterNames, listUsedCollections } from "./compliance/list-names.ts";
export { mostContacts } from "./contacts/contact-entries.ts";
export { type NoticeTopic, noticeTopics } from "./contacts/notice-topics.ts";
export { setContacts } from "./contacts/set-contacts.ts";
export { checkWorksheet, sweepWorksheets } from "./corrections/check-worksheet.ts";
export { addRecord, correctRecord, deleteRecord, type RecordCorrection } from "./corrections/correct-record.ts";
export { type DataKind, downloadData } from "./corrections/download-data.ts";
export { explainFinding, ruleOnExplanation } from "./corrections/explain-finding.ts";
export { type FixPreview, fixAll, previewFixAll, type SharedFix } from "./corrections/fix-all.ts";
export { type FindingView, getBlankRecord, getRecord, type RecordView } from "./corrections/get-record.ts";
export { getWorksheet, type WorksheetView } from "./corrections/get-worksheet.ts";
export { type CorrectionView, listCorrections } from "./corrections/list-corrections.ts";
export { listPendingExplanations } from "./corrections/list-explanations.ts";
export { findRecords, listRecords, type RecordPage } from "./corrections/list-records.ts";
export type { FormField, FormRow } from "./corrections/record-form.ts";
export { undoCorrection } from "./corrections/undo-correction.ts";
export { dueDateSettings, setDueDates } from "./drafts/due-dates.ts";
export type { LayoutInput } from "./drafts/layout-input.ts";
export {
  compareVersions,
  getWorkspace,
  listDrafts,
  listPublications,
  type PublicationView,
  type Workspace,
} from "./drafts/list-publications.ts";
export { passSettings, setPassRule } from "./drafts/pass-rule.ts";
export { changedSpecs, publishDraft, suggestVersion } from "./drafts/publish-draft.ts";
export { replayBatch } from "./drafts/replay-batch.ts";
export { listReplay, mostReplayed, type ReplayLine, replayDraft } from "./drafts/replay-draft.ts";
export { addLayoutTable, saveDraftFiles } from "./drafts/save-files.ts";
export type { Setting, SettingGroup } from "./drafts/setting.ts";
export { collectionFromTable, copyCollection, discardDraft, startDraft } from "./drafts/start-draft.ts";
export type { Seen, StoredDraft } from "./drafts/stored-draft.ts";
export { setThresholds, thresholdSettings } from "./drafts/thresholds.ts";
export { hasOutbox, listOutbox } from "./email/list-outbox.ts";
export { sendEmails } from "./email/send-emails.ts";
export {
  draftException,
  type ExceptionDraft,
  type ExceptionSource,
  type SuggestedLine,
} from "./exceptions/draft-exception.ts";
export { editLabel, exceptableIn, fieldLabel } from "./exceptions/exceptable.ts";
export { getExceptionsFile, getExceptionsInForce } from "./exceptions/get-exceptions.ts";
export { type ExceptionView, exceptionFilter, listExceptions } from "./exceptions/list-exceptions.ts";
export { type NewException, requestException } from "./exceptions/request-exception.ts";
export { buildExtract } from "./extracts/build-extract.ts";
export {
  downloadExtract,
  type ExtractChoices,
  type ExtractView,
  listExtractChoices,
  listExtracts,
} from "./extracts/list-extracts.ts";
export { type ExtractRequest, requestExtract } from "./extracts/request-extract.ts";
export type { BatchStatus, Role } from "./generated/enums.ts";
export { compareBatches, sweepWarehouse } from "./history/compare-batches.ts";
export { type ComparisonView, explainChange, getComparison } from "./history/get-comparison.ts";
export { listTrendLimits, setTrendLimits } from "./history/trend-limits.ts";
export { addSubmitterKey, keyOverlapDays, type NewKey } from "./keys/add-submitter-key.ts";
export { addAgencyKey, findAgencyKey, listAgencyKeys } from "./keys/agency-keys.ts";
export { type KeyView, listSubmitterKeys } from "./keys/list-submitter-keys.ts";
export { revokeSubmitterKey } from "./keys/revoke-submitter-key.ts";
export { warnOfExpiringKeys } from "./keys/warn-of-expiring-keys.ts";
export { listAnnouncements, postAnnouncement, removeAnnouncement } from "./notices/announcements.ts";
export { obstacleWords } from "./notices/batch-notices.ts";
export { listNotices, type NoticeView, noticeFilter } from "./notices/list-notices.ts";
export { sendLateNotice } from "./notices/send-late-notice.ts";
export { sendReminders } from "./notices/send-reminders.ts";
export { addSubmitter } from "./organisations/add-submitter.ts";
export { createOrganisation } from "./organisations/create-organisation.ts";
export {
  type Enrolment,
  getOrganisation,
  listEnrolments,
  listOrganisations,
  type OrganisationSummary,
  type OrganisationView,
} from "./organisations/get-organisation.ts";
export type { FileTest } from "./organisations/onboarding.ts";
export { openProduction } from "./organisations/open-production.ts";
export type { SubmitterName } from "./organisations/submitter-view.ts";
export { acceptInvitation, findInvitation, type InvitationView } from "./people/accept-invitation.ts";
export {
  type Account,
  getAccount,
  offerAuthenticator,
  renewRecoveryCodes,
  replaceAuthenticator,
} from "./people/account.ts";
export { createPerson } from "./people/create-person.ts";
export { invitePerson, withdrawInvitation } from "./people/invitations.ts";
export { inviteAdministrator } from "./people/invite-administrator.ts";
export { issueToken } from "./people/issue-token.ts";
export { type DemoCode, demoDomain, listDemoCodes } from "./people/list-demo-codes.ts";
export { listPeople, type Member } from "./people/list-people.ts";
export { askForPasswordReset, findPasswordReset, resetPassword } from "./people/reset-password.ts";
export { sessionTimeLeft, touchSession } from "./people/sessions.ts";
export { setRoles } from "./people/set-roles.ts";
export { signIn } from "./people/sign-in.ts";
export { signInThroughProvider } from "./people/sign-in-through-provider.ts";
export { signOut } from "./people/sign-out.ts";
export type { TotpOffer } from "./people/totp.ts";
export { checkHealth } from "./platform/check-health.ts";
export { checkServices, refuseDemoSecrets } from "./platform/check-services.ts";
export { type Clock, dayIn, hours } from "./platform/clock.ts";
export { demoYearMark, holdsDemo } from "./platform/demo.ts";
export { type ErrorCode, errorCodes, IntakeError, isIntakeError } from "./platform/errors.ts";
export { groupBy } from "./platform/group-by.ts";
export { parseInput } from "./platform/parse-input.ts";
export { openPlatform, type Platform } from "./platform/platform.ts";
export {
  type Address,
  clockRefusal,
  type Environment,
  readAddress,
  readSettings,
  type Settings,
} from "./platform/settings.ts";
export { decideRegistration } from "./registrations/decide-registration.ts";
export { attachDocument, documentMegabytes, downloadDocument, removeDocument } from "./registrations/documents.ts";
export {
  getRegistration,
  listRegistrations,
  type RegistrationSummary,
  type RegistrationView,
} from "./registrations/get-registration.ts";
export { remindOfRenewals } from "./registrations/renewal.ts";
export { saveRegistration, submitRegistration } from "./registrations/save-registration.ts";
export { extendRegistration, renewRegistration, startRegistration } from "./registrations/start-registration.ts";
export { downloadFindings, type FindingsFormat } from "./reports/download-findings.ts";
export { getEncryptedReport } from "./reports/get-encrypted-report.ts";
export { getReport } from "./reports/get-report.ts";
export { answerRequest, type RequestAnswer } from "./requests/answer-request.ts";
export { type Evidence, getEvidence } from "./requests/get-evidence.ts";
export { getRequest, type RequestDetails } from "./requests/get-request.ts";
export type { LineView } from "./requests/line-view.ts";
export { listRequests, requestFilter } from "./requests/list-requests.ts";
export { type LineMove, movesOpenTo } from "./requests/moves.ts";
export { requestExemption, requestExtension } from "./requests/request-relief.ts";
export type { RequestView } from "./requests/request-view.ts";
export { addSshKey, describeSftp, removeSshKey, type SftpAccount } from "./sftp/ssh-keys.ts";
export { isOutOfSpace } from "./store/is-out-of-space.ts";
export { createToken, listTokens, revokeToken, type TokenView, tokenScopes } from "./tokens/own-tokens.ts";
export { applyRetention } from "./upkeep/apply-retention.ts";
export { expireUploads } from "./upkeep/expire-uploads.ts";
export { getMetrics } from "./upkeep/get-metrics.ts";
export { getQueues, type Lane, type StuckBatch } from "./upkeep/get-queues.ts";
export { reprocessBatch } from "./upkeep/reprocess-batch.ts";
export { rotateMasterKey } from "./upkeep/rotate-master-key.ts";
export { appendToUpload } from "./uploads/append-to-upload.ts";
export { cancelUpload } from "./uploads/cancel-upload.ts";
export { getUpload } from "./uploads/get-upload.ts";
export { type CheckTarget, listCheckTargets } from "./uploads/list-check-targets.ts";
export { type Destination, listDestinations } from "./uploads/list-destinations.ts";
export { type NewUpload, startUpload } from "./uploads/start-upload.ts";
