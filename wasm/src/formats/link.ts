// A link's fragment is "v1." and then, in URL-safe base 64, deflated JSON followed by its CRC-32.
import { deflateSync, gzipSync, Inflate, strFromU8, strToU8 } from "fflate";
import { fromBase64, toBase64Url } from "../base/base64.js";
import { concatenate, pushInPieces } from "../base/inflate.js";
import { LIMITS } from "../base/limits.js";
import { canonicalCase } from "../model/canonical-case.js";
import type { Case, CompoundCase } from "../model/case.js";
import { invalid } from "../model/diagnostics.js";
import { forLink, linkedAnswerIn, type LinkedAnswer } from "../model/linked-answer.js";
import type { Failure, Result } from "../model/results.js";
import { parseCompoundCase } from "../model/schema.js";

/** A link that was made by hand may leave α to the compounds, as a file may. */
export interface LinkContent<Column = Case> {
  /** Missing while the page's cells do not make a case. */
  case?: Column;
  /** The page's cells as typed, where the case alone does not give them. */
  draft?: unknown;
  /** What the page shows, where that is not the default. */
  view?: unknown;
  /** What the case gave when the link was made. The first releases left it out. */
  answer?: LinkedAnswer;
  /** It was read from a link. This is not written. */
  isLink?: true;
}

const VERSION = 1;

/** fflate offers its CRC-32 only as part of a gzip trailer. */
function checksum(bytes: Uint8Array): Uint8Array {
  return gzipSync(bytes, { level: 0 }).subarray(-8, -4);
}

export function writeFragment({ case: column, draft, view, answer }: LinkContent): string {
  const json = strToU8(
    JSON.stringify({
      case: column && canonicalCase(column),
      draft,
      view,
      answer: answer && forLink(answer),
    }),
  );
  const packed = concatenate([deflateSync(json, { level: 9 }), checksum(json)]);
  return `v${VERSION}.${toBase64Url(packed)}`;
}

export function writeLink(base: string, content: LinkContent): string {
  return `${base.split("#")[0] ?? ""}#${writeFragment(content)}`;
}

/** Undoes what mail does to a link: quoting each line, and writing signs as %23. */
function asSent(text: string): string {
  return text
    .replace(/%([0-7][\dA-F])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/^[> \t]+/gm, "");
}

export function looksLikeLink(text: string): boolean {
  const start = asSent(text.trim().slice(0, 4000)).trim();
  return (
    /^([<[("']?(https?|file):\/\/\S*($|#v\d+\.)|[^\s,;|]*#v\d+\.|v\d+\.[\w-]{24})/.test(start) ||
    /^[^\t\n,;|]*:\/\/[^\t\n,;|]*#v\d+\.[\w-]{8}/.test(start)
  );
}

function tooLarge(): Failure {
  return invalid(
    "link-too-large",
    `The link is longer than ${LIMITS.linkLength} characters or unpacks to more than ${LIMITS.unpackedLinkBytes / 1e6} MB, so it was not opened. Ask for the case as a file.`,
  );
}

function damaged(): Failure {
  return invalid(
    "link-damaged",
    "The link is cut off or damaged, so none of it was opened. Mail and chat programs often split long links: copy it again, whole.",
  );
}

function unpack(body: string): Result<{ data: unknown }> {
  try {
    const packed = fromBase64(body);
    const pieces: Uint8Array[] = [];
    let size = 0;
    const inflate = new Inflate((piece) => {
      size += piece.length;
      pieces.push(piece);
    });
    pushInPieces(inflate, packed.subarray(0, -4), () => size > LIMITS.unpackedLinkBytes);
    if (size > LIMITS.unpackedLinkBytes) return tooLarge();
    const json = concatenate(pieces);
    if (checksum(json).join() !== packed.subarray(-4).join()) return damaged();
    return { status: "ok", diagnostics: [], data: JSON.parse(strFromU8(json)) as unknown };
  } catch {
    return damaged();
  }
}

/** Takes a whole link or its fragment. */
export function readLink(link: string): Result<{ content: LinkContent<CompoundCase> }> {
  if (link.length > LIMITS.linkLength) return tooLarge();
  // Line breaks and closing punctuation come from the text that the link was sent in.
  const sent = asSent(link);
  const fragment = sent.slice(Math.max(sent.search(/#v\d/), sent.indexOf("#")) + 1);
  const [, version, body = ""] =
    /^v(\d+)\.([\w+/=-]*)(?:[^\p{L}\d_+/=-][^\p{L}\d]*)?$/u.exec(fragment.replace(/[\s>]/g, "")) ??
    [];
  if (Number(version) > VERSION) {
    return invalid(
      "later-version",
      `The link has format version ${version ?? ""}, and this release reads version ${VERSION}. Open it with a newer minreflux.`,
    );
  }
  if (Number(version) !== VERSION) return damaged();
  const unpacked = unpack(body);
  if (unpacked.status !== "ok") return unpacked;

  const { case: data, draft, view, answer } = (unpacked.data ?? {}) as Record<string, unknown>;
  if (data === undefined) {
    return draft === undefined ? damaged() : { ...unpacked, content: { draft, view } };
  }
  const parsed = parseCompoundCase(data);
  if (parsed.status !== "ok") return parsed;
  const content = {
    case: parsed.column,
    draft,
    view,
    answer: linkedAnswerIn(answer),
    isLink: true as const,
  };
  return { status: "ok", diagnostics: parsed.diagnostics, content };
}
