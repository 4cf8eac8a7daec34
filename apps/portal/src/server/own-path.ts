/** Only a path of this site, so that a link to the sign-in page cannot lead on to another. */
export const ownPath = (next: string): string => (/^\/(?!\/)[\w/?=&%.+*-]*$/.test(next) ? next : "/");
