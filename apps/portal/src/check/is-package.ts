/** Whether a file has been zipped or encrypted already. */
export const isPackage = ({ name }: File): boolean => /\.(zip|gpg|pgp|asc)$/i.test(name);
