import { MCPTT_ICSI, MCPTT_ICSI_TAG } from '../../protocol/mcptt.js';
import { bodyPart } from '../../protocol/mime/body.js';
import { isLoopback, unbracket } from '../../protocol/net/address.js';
import { within } from '../../protocol/net/clock.js';
import type { Network } from '../../protocol/net/network.js';
import type { SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { Subscription } from '../../protocol/sip/subscriber.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import { parseXml, serializeXml, type XmlElement } from '../../protocol/xml/element.js';
import { buildResourceLists, RESOURCE_LISTS_TYPE } from '../../protocol/xml/resource-lists.js';
import { readXcapDiff, XCAP_DIFF_TYPE } from '../../protocol/xml/xcap-diff.js';
import type { Routes } from '../routes.js';

/** A document, or the status that stands for why there is none: the management server's, or 408 or 500 of our own. */
export type Lookup<T> = { document: T; status?: undefined } | { document?: undefined; status: number };

export interface XcapAccess {
  network: Network;
  agent: UserAgent;
  routes: Routes;
  contactUri(): string;
}

/** Long enough for several retransmissions, and short enough for the caller to be told. */
const PATIENCE = 16_000;
const SUBSCRIPTION_INTERVAL = 3600;

/** Documents of one kind, kept up to date by xcap-diff subscriptions (RFC 5875) and fetched by XCAP (RFC 4825). */
export class XcapCache<T> {
  onChange?: (key: string, document: T | undefined) => void;
  private readonly entries = new Map<string, { subscriber: Subscription; latest: Promise<Lookup<T>> }>();

  constructor(
    private readonly access: XcapAccess,
    private readonly psi: string,
    private readonly pathOf: (key: string) => string,
    private readonly read: (root: XmlElement) => T,
  ) {}

  get(key: string): Promise<Lookup<T>> {
    if (!this.access.routes.core) return Promise.resolve({ status: 404 });
    return this.entries.get(key)?.latest ?? this.subscribe(key);
  }

  /** Forgets every document, without a word to the management server. */
  clear(): void {
    for (const [key, { subscriber }] of [...this.entries]) {
      subscriber.dispose();
      this.entries.delete(key);
      this.onChange?.(key, undefined);
    }
  }

  /** Has each document fetched anew when it is next needed. Nobody is told, and a fetch under way is finished. */
  expire(): void {
    for (const { subscriber, latest } of this.entries.values())
      void Promise.resolve(latest).then(() => subscriber.dispose());
    this.entries.clear();
  }

  private subscribe(key: string): Promise<Lookup<T>> {
    let settle: ((lookup: Lookup<T> | Promise<Lookup<T>>) => void) | undefined;
    const first = new Promise<Lookup<T>>((resolve) => (settle = resolve));
    const forget = (): boolean => this.entries.get(key) === entry && this.entries.delete(key);
    const unlessMissing = (lookup: Lookup<T> = { status: 408 }): Lookup<T> => {
      if (!lookup.document && forget()) void entry.subscriber.end();
      return lookup;
    };
    const onNotify = (notify: SipRequest): void => {
      const lookup = this.fetch(notify);
      if (settle) settle(lookup);
      else {
        entry.latest = lookup.then(unlessMissing);
        void entry.latest.then(({ document }) => this.onChange?.(key, document));
      }
      settle = undefined;
    };
    const onRefusal = ({ status }: SipResponse): void => settle?.({ status });
    const { agent } = this.access;
    const subscriber = new Subscription(agent, this.createSubscribe(key), { onNotify, onRefusal, onEnd: forget });
    const entry = { subscriber, latest: within(agent.stack.clock, PATIENCE, first).then(unlessMissing) };
    this.entries.set(key, entry);
    return entry.latest;
  }

  /** TS 24.481 6.3.13.2.2. */
  private createSubscribe(key: string): SipRequest {
    const { agent, routes } = this.access;
    const headers = {
      Contact: `<${this.access.contactUri()}>;${MCPTT_ICSI_TAG}`,
      Event: 'xcap-diff',
      Accept: XCAP_DIFF_TYPE,
      Expires: SUBSCRIPTION_INTERVAL,
      'P-Asserted-Identity': `<${routes.psis.controlling}>`,
      'P-Asserted-Service': MCPTT_ICSI,
    };
    const list = serializeXml(buildResourceLists({ entries: [this.pathOf(key)] }));
    return agent.createRequest('SUBSCRIBE', this.psi, { headers, bodies: [bodyPart(RESOURCE_LISTS_TYPE, list)] });
  }

  private async fetch(notify: SipRequest): Promise<Lookup<T>> {
    const { network, routes } = this.access;
    try {
      const { xcapRoot, documents } = readXcapDiff(parseXml(notify.bodyOfType(XCAP_DIFF_TYPE)?.content ?? ''));
      const present = documents.find(({ newEtag }) => newEtag !== undefined);
      if (!present) return { status: 404 };
      const url = new URL(xcapRoot + present.sel);
      const host = unbracket(url.hostname);
      if (!isLoopback(host) && host !== routes.core?.host) return { status: 500 };
      const { status, body } = await network.fetch({ method: 'GET', url: url.href }, { timeout: PATIENCE });
      return status === 200 ? { document: this.read(parseXml(body ?? '')) } : { status: 500 };
    } catch {
      return { status: 500 };
    }
  }
}
