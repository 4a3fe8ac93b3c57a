import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { encode } from "uqr";
import { currentLink } from "../state/address.js";

/** What the largest QR code holds. */
const QR_BYTES = 2953;

function QrCode({ text }: { text: string }): JSX.Element {
  if (new Blob([text]).size > QR_BYTES)
    return <p>This link is too long for a QR code. Copy it instead.</p>;
  const { data, size } = encode(text, { ecc: "L", border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join("")} />
    </svg>
  );
}

export function Share(): JSX.Element {
  const link = currentLink();
  const [outcome, setOutcome] = useState("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("Copied.");
    } catch {
      setOutcome("The browser did not allow copying. Select the link and copy it yourself.");
    }
  };
  const local =
    location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
  return (
    <>
      <p>
        The link holds the whole case, its answer, and what the page shows of it. Nothing is sent
        anywhere.
      </p>
      <div class="row">
        <input
          class="grow"
          readOnly
          aria-label="Link"
          value={link}
          onFocus={({ currentTarget }) => {
            currentTarget.select();
          }}
        />
        <button onClick={() => void copy()}>Copy link</button>
      </div>
      <p role="status">{outcome}</p>
      {local && (
        <p class="muted">
          This page is on your own machine. Others can paste the link into their own copy of it; for
          a link that anyone can click, put the page on a web host.
        </p>
      )}
      <QrCode text={link} />
    </>
  );
}
