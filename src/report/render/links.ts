import type { Finding } from '../../model/report.ts';
import { code, shorten } from './escape.ts';

/** What is needed to link from a text to the repository. */
export interface Links {
  serverUrl: string;
  /** `OWNER/NAME`. */
  repository: string;
  /** The commit that the report's positions refer to. */
  commit: string;
  /** The pull request's head. Findings link to it where they can, because a merge commit does not last. */
  head?: string | null;
  /** The words that start this version of lintgate on any machine. */
  program?: string[];
  /** The address of the tracking issue, by lint or by `dependencyKey`. */
  issues: ReadonlyMap<string, string>;
}

const MAX_URL_LENGTH = 2000;
const MAX_PATH_LENGTH = 4096;
const MAX_LABEL_LENGTH = 300;

export function dependencyKey(name: string): string {
  return `dependency:${name}`;
}

/** A Markdown link around a label that is Markdown already; the label alone if the address is not a web address. */
export function link(label: string, url: string | null | undefined): string {
  const address = webAddress(url);
  // Parsers disagree on where a label ends when its code holds a backtick.
  return address === null || label.includes('``') ? label : `[${label}](${address})`;
}

/** The address with nothing in it that Markdown reads; null unless it is plain `http` or `https`. */
function webAddress(url: string | null | undefined): string | null {
  if (!url || url.length > MAX_URL_LENGTH || !URL.canParse(url)) return null;
  const { protocol, username, password, hostname, origin, pathname, search, hash } = new URL(url);
  if (!/^https?:$/.test(protocol) || username || password || !/^([\w.-]+|\[[\da-f:]+\])$/.test(hostname)) return null;
  const encode = (part: string): string => part.replace(/[^\w.~:/?&=+,%-]|%(?![\da-f]{2})/gi, percentEncoded);
  const address = origin + encode(pathname + search) + (hash && `#${encode(hash.slice(1))}`);
  return address.length > MAX_URL_LENGTH ? null : address;
}

/** `path:line` as code, linked to that line if it can be. */
export function placeLink(links: Links | null, path: string, line?: number | null, url?: string): string {
  const label = shorten(path, MAX_LABEL_LENGTH) + (line ? `:${line}` : '');
  return link(code(label), url ?? (links && permalink(links, path, line)));
}

/** Null for a finding with no place. */
export function findingLink(links: Links | null, finding: Finding): string | null {
  if (finding.path === null) return null;
  if (!links?.head || finding.head === null) return placeLink(links, finding.path, finding.line);
  return placeLink({ ...links, commit: links.head }, finding.path, finding.head?.line ?? finding.line);
}

/** Null for a path that would lead out of the repository. */
function permalink(links: Links, path: string, line?: number | null): string | null {
  const encoded = encodePath(path);
  if (encoded === null) return null;
  // GitHub shows these files rendered, with no lines to point at, unless asked not to.
  const plain = line && /\.(md|markdown|rst|adoc)$/i.test(path) ? '?plain=1' : '';
  return `${links.serverUrl}/${links.repository}/blob/${links.commit}/${encoded}${plain}${line ? `#L${line}` : ''}`;
}

/** A repository path as a relative address; null if it is not a plain path below the root. */
export function encodePath(path: string): string | null {
  if (path.length > MAX_PATH_LENGTH || /#[^/]+:/.test(path)) return null;
  const segments = path.split('/');
  if (segments.some((segment) => /^\.{0,2}$/.test(segment))) return null;
  return segments.map((segment) => segment.replace(/[^\w.~-]/gu, percentEncoded)).join('/');
}

/** Links another project's issue without leaving a "mentioned this" entry on it, which a direct link would. */
export function upstreamLink(url: string): string {
  const address = webAddress(url);
  const issue = address && /^https:\/\/github\.com\/([\w.-]+\/[\w.-]+)\/(?:issues|pull)\/(\d+)/.exec(address);
  if (!issue) return link('the upstream issue', address);
  return link(code(`${issue[1]}#${issue[2]}`), address.replace('//', '//redirect.'));
}

/** The page that explains a lint or an error code, if one is known. */
export function docsUrlOf(finding: Pick<Finding, 'lint'> & Partial<Finding>): string | null {
  const given = webAddress(finding.docsUrl);
  if (given !== null) return given;
  const [, tool, name] = /^(?:(clippy|rustdoc)::)?(\w{1,100})$/.exec(finding.lint ?? '') ?? [];
  if (name === undefined) return null;
  if (tool === 'clippy') return `https://rust-lang.github.io/rust-clippy/master/index.html#${name}`;
  if (tool === 'rustdoc') return `https://doc.rust-lang.org/rustdoc/lints.html#${name}`;
  if (/^E\d{4}$/.test(name)) return `https://doc.rust-lang.org/error_codes/${name}.html`;
  // The rustc book has one page for each default level. If that level is unknown, link to the book's search.
  const warnsByDefault = finding.source?.kind === 'default' && (finding.cappedFrom ?? finding.level) === 'warn';
  // `unsafe_op_in_unsafe_fn` warns only from the 2024 edition on, and is listed as allowed.
  const level = name === 'unsafe_op_in_unsafe_fn' ? 'allow' : (finding.defaultLevel ?? (warnsByDefault && 'warn'));
  if (!level) return `https://doc.rust-lang.org/rustc/?search=${name}`;
  const page = level === 'allow' ? 'allowed' : level;
  return `https://doc.rust-lang.org/rustc/lints/listing/${page}-by-default.html#${name.replaceAll('_', '-')}`;
}

function percentEncoded(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}

/** The dashboard's key among the issues. No lint has such a name. */
export const DASHBOARD_KEY = ':dashboard';
