export { collectInboxes } from "./collect-inboxes.ts";
export { getHostKey } from "./host-key.ts";
export { isInboxFolder, listInbox, removeFromInbox, renameInInbox, startTransfer, type Transfer } from "./inbox.ts";
export { listOutboxFiles } from "./list-outbox-files.ts";
export { findSftpUser, recordSftpSignIn, type SftpUser } from "./sign-in-by-key.ts";
