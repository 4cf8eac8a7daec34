/** What a contact can choose to hear of. An essential notice that no contact chose goes to the administrators. */
export const noticeTopics = {
  receipt: { label: "A file is received", essential: false },
  outcome: { label: "A file passes or fails", essential: false },
  decision: { label: "The agency decides a request", essential: true },
  "due-soon": { label: "A file is due soon", essential: false },
  overdue: { label: "A file is overdue", essential: true },
  expiring: { label: "A key, exception or registration is about to expire", essential: true },
} as const;

export type NoticeTopic = keyof typeof noticeTopics;
