"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";

interface TimeLeft {
  seconds: number;
  /** The session has reached its longest life, and activity cannot lengthen it. */
  final: boolean;
}

const warnSeconds = 120;
const reportEvery = 60_000;
const activity = ["pointerdown", "keydown", "wheel"];

/** Undefined while the portal cannot be reached, which is no reason to leave the page. */
async function ask(method: "GET" | "POST"): Promise<TimeLeft | undefined> {
  const response = await fetch("/session", { method }).catch(() => undefined);
  if (response?.status === 401) return { seconds: 0, final: true };
  return response?.ok ? response.json().catch(() => undefined) : undefined;
}

/** Tells the portal that the person is active, warns before the session ends, and then takes the page out of view. */
export function IdleWarning(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [final, setFinal] = useState(false);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let reportedAt = 0;
    let warned = false;
    let mounted = true;

    // The portal decides, since another tab or an upload may be keeping the session alive.
    async function check(method: "GET" | "POST"): Promise<void> {
      if (method === "POST") reportedAt = Date.now();
      const left = await ask(method);
      if (!mounted) return;
      clearTimeout(timer);
      const wait = left && left.seconds > warnSeconds ? left.seconds - warnSeconds : 10;
      timer = setTimeout(() => check("GET"), wait * 1000);
      if (!left) return;
      const next = location.pathname + location.search;
      if (left.seconds <= 0) return location.replace(`/sign-in?${new URLSearchParams({ next, notice: "ended" })}`);
      setFinal(left.final);
      if (left.seconds > warnSeconds) dialog.current?.close();
      else if (!warned) dialog.current?.showModal();
      warned = left.seconds <= warnSeconds;
    }

    function onActivity(): void {
      if (!dialog.current?.open && Date.now() - reportedAt > reportEvery) check("POST");
    }
    const stay = (): unknown => warned && check("POST");
    const onReturn = (): unknown => !document.hidden && check("GET");

    const stop = new AbortController();
    const options = { passive: true, signal: stop.signal };
    for (const event of activity) window.addEventListener(event, onActivity, options);
    document.addEventListener("visibilitychange", onReturn, options);
    dialog.current?.addEventListener("close", stay, options);
    check("POST");
    return () => {
      mounted = false;
      stop.abort();
      clearTimeout(timer);
    };
  }, []);

  return (
    <dialog ref={dialog} className="idle-warning" aria-labelledby="idle-heading" aria-describedby="idle-text">
      <h2 id="idle-heading">{final ? "Your session is about to end" : "Are you still there?"}</h2>
      <p id="idle-text">
        {final
          ? "You will be signed out within two minutes. Save your work, then sign in again."
          : "To protect patient data, you will be signed out within two minutes."}
      </p>
      <form method="dialog" className="actions">
        <button type="submit" className="usa-button">
          {final ? "Back to my work" : "Stay signed in"}
        </button>
      </form>
    </dialog>
  );
}
