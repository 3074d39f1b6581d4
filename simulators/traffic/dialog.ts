import { splitOutsideQuotes } from '../../protocol/syntax.js';
import { detached, type Scanned, uriIn } from './scan.js';

/** Ends the head of a message that has no body. */
export const NO_BODY = 'Content-Length: 0\r\n\r\n';

/** RFC 3261 12, kept as the text that goes into each request. */
export class Dialog {
  /** The Request-URI. */
  uri = '';
  /** The URI that decides the next hop. */
  nextHop = '';
  remoteSequence = -1;
  private route = '';
  private readonly routeSet: string[];

  private constructor(
    public local: string,
    public remote: string,
    public callId: string,
    public sequence: number,
    recordRoute: string,
    isReversed: boolean,
  ) {
    this.routeSet = recordRoute === '' ? [] : splitOutsideQuotes(detached(recordRoute), ',');
    if (isReversed) this.routeSet.reverse();
  }

  static fromResponse({ from, to, callId, sequence, recordRoute, contact }: Scanned): Dialog {
    return new Dialog(from, to, callId, sequence, recordRoute, true).retarget(contact || to);
  }

  /** `local` is the To field with our tag. */
  static fromRequest({ from, callId, sequence, recordRoute, contact }: Scanned, local: string): Dialog {
    const dialog = new Dialog(local, from, callId, 0, recordRoute, false).retarget(contact || from);
    dialog.remoteSequence = sequence;
    return dialog;
  }

  /** 12.2.1.1. */
  retarget(contact: string): this {
    if (contact === '') return this;
    const target = uriIn(contact);
    const first = this.routeSet[0];
    this.uri = this.nextHop = target;
    if (first === undefined) return this;
    this.nextHop = uriIn(first);
    const isLoose = /;\s*lr\b/i.test(this.nextHop);
    if (!isLoose) this.uri = this.nextHop;
    this.route = `Route: ${(isLoose ? this.routeSet : [...this.routeSet.slice(1), `<${target}>`]).join(', ')}\r\n`;
    return this;
  }

  /** For one that lasts as long as the run. */
  detach(): this {
    for (const key of ['uri', 'nextHop', 'local', 'remote', 'callId'] as const) this[key] = detached(this[key]);
    this.route = detached(this.route);
    return this;
  }

  /** The fields of a request that follow its Via. */
  fields(method: string, sequence = ++this.sequence): string {
    return `${this.route}Max-Forwards: 70\r\nFrom: ${this.local}\r\nTo: ${this.remote}\r\nCall-ID: ${this.callId}\r\nCSeq: ${sequence} ${method}\r\n`;
  }
}
