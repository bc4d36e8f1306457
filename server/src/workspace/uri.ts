import { URI, Utils } from 'vscode-uri';
import { SHADER_ENDINGS } from '../text/file-endings';
import type { FileSystem } from '../text/file-system';
import { LIBRARY_SCHEME, type Origin } from '../text/source';
import { fileNameOf, parentUri } from '../text/uri';

/** Editors differ in what they percent-encode and in the case of a drive letter. */
export function canonicalUri(uri: string): string {
  const text = URI.parse(uri).toString();
  return /[^/:]\/$/.test(text) ? text.slice(0, -1) : text;
}

export function childUri(folder: string, name: string): string {
  if (/^[\w.-]+$/.test(name)) return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
  return Utils.joinPath(URI.parse(folder), name).toString();
}

export function pathOf(uri: string): string {
  return URI.parse(uri).path;
}

/** A percent-encoded byte above 127. */
const NOT_ASCII = /%[89A-F]/;

/**
 * The canonical URI, with each name in the Unicode form that its folder lists. "é" is one character in NFC and two
 * in NFD, and editors, shells and disks disagree on which to use.
 */
export function spellAsListed(files: FileSystem, written: string): string {
  const uri = canonicalUri(written);
  const parent = NOT_ASCII.test(uri) && uri.startsWith('file:') ? parentUri(uri) : undefined;
  if (parent === undefined) return uri;
  const folder = spellAsListed(files, parent);
  const name = fileNameOf(uri);
  const names = NOT_ASCII.test(uri.slice(parent.length))
    ? files.readDirectory(folder).map((each) => each.name)
    : [];
  const twin = names.includes(name) ? name : names.find((each) => each.normalize() === name.normalize());
  return childUri(folder, twin ?? name);
}

export function isUnder(uri: string, folder: string): boolean {
  return uri.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

export function hasEnding(uri: string, endings: readonly string[]): boolean {
  const lower = uri.toLowerCase();
  return endings.some((ending) => lower.endsWith(ending));
}

export function isLibraryUri(uri: string): boolean {
  return uri.startsWith(`${LIBRARY_SCHEME}:`);
}

const ENGINE_FOLDER =
  /\/(?:CGIncludes|Library\/PackageCache|(?:Packages|BuiltInPackages)\/com\.unity\.[^/]+|core\/shaders|addons\/base\/Assets\/shaders)\//i;

/** Whether the file came with an engine or a package, so that the user does not edit it. */
export function isSupplied(uri: string): boolean {
  return isLibraryUri(uri) || ENGINE_FOLDER.test(uri);
}

export function originOf(uri: string): Origin {
  if (isLibraryUri(uri)) return 'library';
  return ENGINE_FOLDER.test(uri) && !hasEnding(uri, SHADER_ENDINGS) ? 'engine' : 'user';
}
