/** The id in the `.meta` file that Unity keeps beside each asset. It stays the same when Unity moves the asset. */
export function guidIn(meta: string | undefined): string | undefined {
  return /^guid: *(\w+)/m.exec(meta ?? '')?.[1];
}
