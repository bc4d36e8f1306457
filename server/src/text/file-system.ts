export interface DirectoryEntry {
  readonly name: string;
  readonly isDirectory: boolean;
  /** For a link: the URI that it leads to, with every link resolved. */
  readonly linkTarget?: string;
  readonly isBrokenLink?: boolean;
}

/** Read-only file access by URI, injected so that tests run in memory. Nothing here throws. */
export interface FileSystem {
  readBytes(uri: string): Uint8Array | undefined;
  /** Empty when the folder does not exist, or cannot be read. */
  readDirectory(uri: string): readonly DirectoryEntry[];
  kind(uri: string): 'file' | 'directory' | undefined;
  /** The URI with every link resolved. A file system without links leaves this out. */
  realUri?(uri: string): string;
  /** For a file or folder that is there but cannot be read, the cause, such as "permission denied". */
  whyUnreadable?(uri: string): string | undefined;
}
