/** One request of the upload protocol. It throws unless the portal acknowledges it. */
async function tus(url: string, token: string, method: string, headers = {}, body?: Buffer) {
  const response = await fetch(url, {
    method,
    body: body && new Uint8Array(body),
    headers: { Authorization: `Bearer ${token}`, "Tus-Resumable": "1.0.0", ...headers },
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} gave ${response.status}: ${text}`);
  return response.headers;
}

export async function beginUpload(url: string, token: string, { name, bytes }: { name: string; bytes: Buffer }) {
  const headers = { "Upload-Length": bytes.length, "Upload-Metadata": `filename ${btoa(name)},resumeKey ${btoa("1")}` };
  return (await tus(`${url}/api/v1/uploads`, token, "POST", headers)).get("Location")!.split("/").at(-1)!;
}

/** Sends whatever the portal lacks of `bytes`, and says from where that was. */
export async function resumeUpload(url: string, token: string, id: string, bytes: Buffer) {
  const address = `${url}/api/v1/uploads/${id}`;
  const offset = Number((await tus(address, token, "HEAD")).get("Upload-Offset"));
  const headers = { "Upload-Offset": offset, "Content-Type": "application/offset+octet-stream" };
  if (offset < bytes.length) await tus(address, token, "PATCH", headers, bytes.subarray(offset));
  return offset;
}
