import type { TotpOffer } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { encode } from "uqr";

export function TotpSetUp({ offer }: { offer: TotpOffer }): ReactNode {
  const { data, size } = encode(offer.uri, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <>
      <p>
        Open an authenticator app on your phone, such as Microsoft Authenticator or Google Authenticator. Add an
        account, and scan this picture.
      </p>
      <svg className="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the key below">
        <path d={squares} />
      </svg>
      <p>
        If you cannot scan it, type this key into the app:{" "}
        <code className="totp-key">{offer.secret.replaceAll(/.{4}(?!$)/g, "$& ")}</code>
      </p>
    </>
  );
}
