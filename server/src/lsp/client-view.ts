import type { ClientCapabilities } from 'vscode-languageserver';
import { LIBRARY_SCHEME } from '../text/source';
import { canonicalUri, isLibraryUri, isUnder } from '../workspace/uri';
import { ClientForms } from './client-forms';
import type { InitializationOptions } from './protocol';

/** One client: what it announced, and its spelling of URIs. */
export class ClientView {
  /** The URI that the client wrote for each open document, by its canonical URI. */
  readonly spellings = new Map<string, string>();

  readonly forms: ClientForms;

  constructor(
    readonly capabilities: ClientCapabilities,
    readonly options: InitializationOptions,
    private readonly libraryFolder: string,
  ) {
    this.forms = new ClientForms(capabilities);
  }

  toServerUri(uri: string): string {
    const canonical = canonicalUri(uri);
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
