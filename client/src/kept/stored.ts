import type * as vscode from 'vscode';
import type * as z from 'zod/mini';

/** Starts each key. When a stored shape changes, raise it and migrate the entries of earlier versions. */
const VERSION = 'v1/';

/** One value in VS Code's workspace state. What does not fit the schema reads as absent. */
export class Stored<Value> {
  constructor(
    private readonly memento: vscode.Memento,
    private readonly name: string,
    private readonly schema: z.ZodMiniType<Value>,
  ) {}

  static namesIn(memento: vscode.Memento): string[] {
    return memento.keys().flatMap((key) => (key.startsWith(VERSION) ? key.slice(VERSION.length) : []));
  }

  get(): Value | undefined {
    return this.schema.safeParse(this.memento.get(VERSION + this.name)).data;
  }

  set(value: Value | undefined): void {
    void this.memento.update(VERSION + this.name, value);
  }
}
