/** Matches replies to the requests that wait for them. */
export class Replies<Reply extends { id: number }> {
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private nextId = 0;

  ask(send: (id: number) => void): Promise<Reply> {
    const id = this.nextId++;
    return new Promise((resolve) => {
      this.waiting.set(id, resolve);
      send(id);
    });
  }

  settle(reply: Reply): void {
    this.waiting.get(reply.id)?.(reply);
    this.waiting.delete(reply.id);
  }

  /** For when no reply will come any more. */
  settleAll(replyTo: (id: number) => Reply): void {
    for (const id of this.waiting.keys()) this.settle(replyTo(id));
  }
}
