import type { ClientCapabilities } from 'vscode-languageserver';
import type { FileSystem } from '../text/file-system';
import { LIBRARY_SCHEME } from '../text/source';
import { canonicalUri, isLibraryUri, isUnder, spellAsListed } from '../workspace/uri';
import { ClientForms } from './client-forms';
import type { InitializationOptions } from './protocol';

/** One client: what it announced, and its spelling of URIs. */
export class ClientView {
  /** The URI that the client wrote for each open document, by its canonical URI. */
  private readonly spellings = new Map<string, string>();
  /** The reverse. An open document keeps its URI, whatever happens to its file. */
  private readonly serverUris = new Map<string, string>();

  readonly forms: ClientForms;

  constructor(
    readonly capabilities: ClientCapabilities,
    readonly options: InitializationOptions,
    private readonly libraryFolder: string,
    private readonly files: FileSystem,
  ) {
    this.forms = new ClientForms(capabilities);
  }

  opened(uri: string, written: string): void {
    this.spellings.set(uri, written);
    this.serverUris.set(canonicalUri(written), uri);
  }

  closed(uri: string): void {
    this.serverUris.delete(canonicalUri(this.spellings.get(uri) ?? uri));
    this.spellings.delete(uri);
  }

  toServerUri(uri: string): string {
    const canonical = this.serverUris.get(canonicalUri(uri)) ?? spellAsListed(this.files, uri);
    const standsForLibrary = !this.options.libraryDocuments && isUnder(canonical, this.libraryFolder);
    return standsForLibrary ? `${LIBRARY_SCHEME}:${canonical.slice(this.libraryFolder.length)}` : canonical;
  }

  toClientUri(uri: string): string {
    const onDisk = isLibraryUri(uri) && !this.options.libraryDocuments;
    return (
      this.spellings.get(uri) ?? (onDisk ? this.libraryFolder + uri.slice(LIBRARY_SCHEME.length + 1) : uri)
    );
  }

  /** A copy in which every location, link and edit has the client's URI. */
  withClientUris<Value>(value: Value): Value {
    if (Array.isArray(value)) return value.map((item: unknown) => this.withClientUris(item)) as Value;
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(value).map(([key, item]: [string, unknown]) => {
      if (key === 'range') return [key, item];
      if ((key === 'uri' || key === 'target') && typeof item === 'string')
        return [key, this.toClientUri(item)];
      return [key.includes(':') ? this.toClientUri(key) : key, this.withClientUris(item)];
    });
    return Object.fromEntries(entries) as Value;
  }
}
