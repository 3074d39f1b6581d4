import type { Clock, Timer } from '../../../protocol/net/clock.js';

/** Which users are in the in-progress emergency private call state, and with whom (11.1.1.4.2 step 9). */
export class PrivateEmergencies {
  /** A state has a timer once its call is over. */
  private readonly states = new Map<string, Timer | undefined>();

  constructor(private readonly clock: Clock) {}

  get size(): number {
    return this.states.size;
  }

  has(userId: string, targetId: string): boolean {
    return this.states.has(`${userId} ${targetId}`);
  }

  enter(userId: string, targetId: string): void {
    this.leave(userId, targetId);
    this.states.set(`${userId} ${targetId}`, undefined);
  }

  leave(userId: string, targetId: string): void {
    this.states.get(`${userId} ${targetId}`)?.cancel();
    this.states.delete(`${userId} ${targetId}`);
  }

  /** The state outlives its call, but only a request in a call cancels it, so it has to lapse. */
  lapse(userId: string, targetId: string, delay: number): void {
    if (!this.has(userId, targetId)) return;
    this.leave(userId, targetId);
    const timer = this.clock.setTimer(delay, () => this.leave(userId, targetId));
    this.states.set(`${userId} ${targetId}`, timer);
  }

  dispose(): void {
    for (const timer of this.states.values()) timer?.cancel();
  }
}
