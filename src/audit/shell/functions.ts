// A script's own functions. Each is read where it is called, with the arguments that it gets there.
import type { SyntaxNode } from 'unbash';
import { AUDIT_LIMITS } from '../limits.ts';

export class Functions {
  private readonly bodies = new Map<string, SyntaxNode>();
  private readonly uncalled = new Set<SyntaxNode>();
  private readonly running = new Set<SyntaxNode>();

  define(name: string, body: SyntaxNode): void {
    this.bodies.set(name, body);
    this.uncalled.add(body);
  }

  /** False where there is no such function. A call from within itself is taken for a program's, as after `command`. */
  call(name: string, read: (body: SyntaxNode) => void): boolean {
    const body = this.bodies.get(name);
    if (!body || this.running.has(body) || this.running.size >= AUDIT_LIMITS.callDepth) return false;
    this.uncalled.delete(body);
    this.running.add(body);
    read(body);
    this.running.delete(body);
    return true;
  }

  /** Those that were not seen to be called may still be, as by `trap`. */
  readRest(read: (body: SyntaxNode) => void): void {
    for (const body of this.uncalled) read(body);
  }
}
