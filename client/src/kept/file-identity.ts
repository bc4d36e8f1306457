/** Recognises a file after it was moved by a program that tells VS Code nothing, such as Unity, git or a shell. */
import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { URI } from 'vscode-uri';
import * as z from 'zod/mini';
import { LIMITS } from '../../../renderer/src/limits';
import { guidIn } from '../../../server/src/text/meta-file';

export const fileIdentity = z.partial(
  z.object({
    /** The file's number on its disk and its time of birth, since numbers are reused. A move keeps both. */
    node: z.string(),
    /** From the `.meta` that Unity keeps beside it. */
    guid: z.string(),
    hash: z.string(),
    /** Takes the place of `hash` when VS Code deletes the file, for its Undo alone to match. */
    deletedHash: z.string(),
    size: z.number(),
    modified: z.number(),
    /** It was seen to be missing, so a file of its name is not simply a later version. */
    isGone: z.boolean(),
  }),
);
export type FileIdentity = z.infer<typeof fileIdentity>;

export type Fate =
  | { kind: 'stayed' | 'replaced' | 'gone'; identity: FileIdentity }
  | { kind: 'moved'; identity: FileIdentity; to: string };

const pathOf = (uri: string) => URI.parse(uri).fsPath;

async function statusOf(uri: string): Promise<FileIdentity | undefined> {
  const status = await stat(pathOf(uri), { bigint: true }).catch(() => undefined);
  if (!status?.isFile()) return undefined;
  const { ino, birthtimeNs, size, mtimeNs } = status;
  const node = ino && birthtimeNs ? `${ino} ${birthtimeNs}` : undefined;
  return { node, size: Number(size), modified: Number(mtimeNs) };
}

/** Files that a lost one may have become, with what is known of each without reading it. */
export type Candidates = ReadonlyMap<string, FileIdentity | undefined>;

export async function candidatesOf(uris: readonly string[]): Promise<Candidates> {
  return new Map(await Promise.all(uris.map(async (uri) => [uri, await statusOf(uri)] as const)));
}

async function guidOf(uri: string): Promise<string | undefined> {
  return guidIn(await readFile(`${pathOf(uri)}.meta`, 'utf8').catch(() => undefined));
}

async function hashOf(uri: string, size = 0): Promise<string | undefined> {
  // Empty files are all alike, and the panel reads none past the limit.
  if (size === 0 || size > LIMITS.fileBytes.max) return undefined;
  const bytes = await readFile(pathOf(uri)).catch(() => undefined);
  return bytes && createHash('sha256').update(bytes).digest('base64');
}

/** Undefined when there is no such file. `known` saves reading one that has not changed. */
async function identify(uri: string, known: FileIdentity = {}): Promise<FileIdentity | undefined> {
  const status = await statusOf(uri);
  if (!status) return undefined;
  const isUnchanged =
    status.node === known.node && status.size === known.size && status.modified === known.modified;
  const hash = (isUnchanged && known.hash) || (await hashOf(uri, status.size));
  return { ...status, hash, guid: await guidOf(uri) };
}

const agree = (a: string | undefined, b: string | undefined) => a !== undefined && a === b;

/** For a file of the known name that is another file on the disk, as it is after git or an editor rewrites it. */
function isLaterVersion(now: FileIdentity, known: FileIdentity): boolean {
  if (known.guid && now.guid) return known.guid === now.guid;
  return agree(known.hash, now.hash) || !(known.isGone || known.guid);
}

async function onlyMatch(
  uris: readonly string[],
  matches: (uri: string) => Promise<boolean>,
): Promise<string | undefined> {
  const found = [];
  for (const uri of uris) if (await matches(uri)) found.push(uri);
  return found.length === 1 ? found[0] : undefined;
}

/** By the strongest evidence first. Contents count only when the name is vacant, and no copy is preferred to another. */
async function findElsewhere(
  known: FileIdentity,
  now: FileIdentity | undefined,
  statuses: Candidates,
): Promise<string | undefined> {
  const others = [...statuses.keys()];
  const sameNode = others.find((uri) => agree(known.node, statuses.get(uri)?.node));
  if (sameNode) return sameNode;
  if (known.guid && known.guid !== now?.guid) {
    const sameGuid = await onlyMatch(others, async (uri) => known.guid === (await guidOf(uri)));
    if (sameGuid) return sameGuid;
  }
  if (now || !known.hash) return undefined;
  const sameSize = others.filter((uri) => statuses.get(uri)?.size === known.size);
  return onlyMatch(sameSize, async (uri) => {
    const other = await identify(uri);
    return agree(known.hash, other?.hash) && !(known.guid && other?.guid);
  });
}

/** What became of the file that was at `uri`. */
export async function fateOf(
  uri: string,
  known: FileIdentity | undefined,
  candidates: () => Promise<Candidates>,
): Promise<Fate> {
  const now = await identify(uri, known);
  if (!known) return now ? { kind: 'stayed', identity: now } : { kind: 'gone', identity: { isGone: true } };
  const isSameNode = now && (known.node ? known.node === now.node : isLaterVersion(now, known));
  if (isSameNode) return { kind: 'stayed', identity: now };

  const to =
    (known.node ?? known.guid ?? known.hash) && (await findElsewhere(known, now, await candidates()));
  if (to) return { kind: 'moved', to, identity: (await identify(to)) ?? known };
  if (now) return { kind: isLaterVersion(now, known) ? 'stayed' : 'replaced', identity: now };
  // A `.meta` that was left behind would vouch for any new file of that name.
  const guid = (await guidOf(uri)) ? undefined : known.guid;
  return { kind: 'gone', identity: { ...known, guid, isGone: true } };
}
