import type { Platform } from "@clearbatch/intake";

/** The session cookie's name, the secret that encrypts it, and whether it keeps to HTTPS. */
export function cookieOf({ settings, keyring }: Platform): { name: string; secret: string; secure: boolean } {
  const secure = settings.url.startsWith("https:");
  // Browsers share cookies between the ports of one host, and portals may run side by side.
  const name = `${secure ? "__Host-" : ""}clearbatch-${keyring.derive("cookie name").slice(0, 8)}`;
  return { name, secure, secret: keyring.derive("session cookie") };
}
