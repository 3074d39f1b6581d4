import { bodyPart } from '../../protocol/mime/body.js';
import type { HttpRequest, HttpResponse } from '../../protocol/net/network.js';
import { remembering } from '../../protocol/remembering.js';
import type { Content, SipRequest } from '../../protocol/sip/message.js';
import { Notifier } from '../../protocol/sip/notifier.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { SipStack } from '../../protocol/sip/stack.js';
import { identityKey } from '../../protocol/sip/uri.js';
import { UserAgent } from '../../protocol/sip/user-agent.js';
import { serializeXml, type XmlElement } from '../../protocol/xml/element.js';
import { readResourceLists, RESOURCE_LISTS_TYPE } from '../../protocol/xml/resource-lists.js';
import { buildXcapDiff, XCAP_DIFF_TYPE, type XcapDiffDocument } from '../../protocol/xml/xcap-diff.js';
import { parseXcapPath } from '../../protocol/xml/xcap-paths.js';
import { readBody } from '../read-body.js';

export interface DocumentServerOptions {
  psi: string;
  /** An HTTP URL that ends in a slash. */
  xcapRoot: string;
  /** The value of Contact. */
  contact: string;
}

/** How to answer for one document: with a status, or not at all. */
export interface Fault {
  subscribe?: number | 'silent';
  xcap?: number | 'silent';
}

interface Stored {
  path: string;
  type: string;
  /** Most documents are never fetched, or only once. */
  write: () => string;
  etag: string;
}

/** By type and model. In memory most scenarios have the same few documents. */
const written = remembering<string>(200);
/** By XCAP root and path. */
const documentKeys = remembering<string>(200);

/** What the GMS and the CMS share: XCAP GET (RFC 4825) and the xcap-diff event (RFC 5875). */
export abstract class DocumentServer {
  /** By `keyOf`, which is the same for every spelling of a document's path and for the collection that holds it. */
  private readonly documents = new Map<string, Stored>();
  private readonly faults = new Map<string, Fault>();
  private readonly subscriptions = new Map<Notifier, string[]>();
  private readonly agent: UserAgent;

  constructor(
    private readonly stack: SipStack,
    private readonly options: DocumentServerOptions,
  ) {
    this.agent = new UserAgent(stack, { identity: options.psi });
  }

  receive(transaction: ServerTransaction): void {
    const { request } = transaction;
    if (request.method !== 'SUBSCRIBE') return void transaction.respond(405, { headers: { Allow: 'SUBSCRIBE' } });
    if (request.token('event') !== 'xcap-diff') {
      return void transaction.respond(489, { headers: { 'Allow-Events': 'xcap-diff' } });
    }
    const keys = this.keysIn(request);
    if (!keys) return void transaction.respond(400);
    const fault = keys.map((key) => this.faults.get(key)?.subscribe).find((each) => each !== undefined);
    if (fault === 'silent') return;
    if (fault !== undefined) return void transaction.respond(fault);
    if (!keys.some((key) => this.documents.has(key))) return void transaction.respond(404);

    const notifier: Notifier = new Notifier(this.agent, transaction, {
      contact: this.options.contact,
      state: () => this.diff(this.present(this.subscriptions.get(notifier) ?? keys)),
      onRefresh: (refresh) =>
        this.subscriptions.set(notifier, this.keysIn(refresh) ?? this.subscriptions.get(notifier) ?? keys),
      onEnd: () => this.subscriptions.delete(notifier),
    });
    this.subscriptions.set(notifier, keys);
    notifier.accept();
  }

  serve({ method, url, headers }: HttpRequest): HttpResponse | undefined {
    if (method !== 'GET') return { status: 405, headers: { allow: 'GET' } };
    const key = this.keyOf(url);
    const fault = this.faults.get(key)?.xcap;
    if (fault !== undefined) return fault === 'silent' ? undefined : { status: fault };
    const document = this.documents.get(key);
    if (!document) return { status: 404 };
    const etag = `"${document.etag}"`;
    if (headers?.['if-none-match'] === etag) return { status: 304, headers: { etag } };
    return {
      status: 200,
      headers: { etag, 'content-type': document.type },
      body: Buffer.from(document.write()),
    };
  }

  /** Ends every subscription, so that the subscriber does not keep what it has cached. */
  async close(): Promise<void> {
    await this.endSubscriptions(Infinity);
  }

  /** The same for at most so many. Gives how many are left. */
  async endSubscriptions(most: number): Promise<number> {
    const notifiers: Notifier[] = [];
    for (const notifier of this.subscriptions.keys()) if (notifiers.push(notifier) >= most) break;
    await Promise.all(notifiers.map((notifier) => notifier.terminate('noresource', this.diff([]))));
    return this.subscriptions.size;
  }

  /** Resolves once every subscriber has answered its NOTIFY. */
  protected async store<T>(path: string, type: string, model: T, build: (model: T) => XmlElement): Promise<void> {
    const key = this.keyOf(path);
    const previousEtag = this.documents.get(key)?.etag;
    const etag = this.stack.random.token();
    const write = (): string => written(type + JSON.stringify(model), () => serializeXml(build(model)));
    this.documents.set(key, { path, type, write, etag });
    const diff = [{ sel: path, previousEtag, newEtag: etag }];
    await Promise.all(this.subscribersOf(key).map((notifier) => notifier.notify(this.diff(diff))));
  }

  protected async discard(path: string): Promise<void> {
    const key = this.keyOf(path);
    const document = this.documents.get(key);
    this.faults.delete(key);
    if (!document) return;
    this.documents.delete(key);
    const diff = this.diff([{ sel: document.path, previousEtag: document.etag }]);
    const tell = (notifier: Notifier): Promise<unknown> =>
      this.present(this.subscriptions.get(notifier) ?? []).length > 0
        ? notifier.notify(diff)
        : notifier.terminate('noresource', diff);
    await Promise.all(this.subscribersOf(key).map(tell));
  }

  protected setFault(path: string, fault: Fault): void {
    this.faults.set(this.keyOf(path), fault);
  }

  private keysIn(subscribe: SipRequest): string[] | undefined {
    return readBody(subscribe, RESOURCE_LISTS_TYPE, readResourceLists)?.entries.map((entry) => this.keyOf(entry));
  }

  private keyOf(pathOrUrl: string): string {
    return documentKeys(`${this.options.xcapRoot} ${pathOrUrl}`, () => this.readKey(pathOrUrl));
  }

  private readKey(pathOrUrl: string): string {
    const root = new URL(this.options.xcapRoot).pathname;
    const resource = parseXcapPath(
      /^https?:/i.test(pathOrUrl) && URL.canParse(pathOrUrl)
        ? new URL(pathOrUrl).pathname.slice(root.length)
        : pathOrUrl,
    );
    if (!resource || resource.kind === 'service-configuration') return resource?.kind ?? '';
    return resource.kind === 'group'
      ? `group ${identityKey(resource.groupId)}`
      : `user ${identityKey(resource.mcpttId)}`;
  }

  private present(keys: string[]): XcapDiffDocument[] {
    return keys.flatMap((key) => this.documents.get(key) ?? []).map(({ path, etag }) => ({ sel: path, newEtag: etag }));
  }

  private subscribersOf(key: string): Notifier[] {
    return [...this.subscriptions].filter(([, keys]) => keys.includes(key)).map(([notifier]) => notifier);
  }

  private diff(documents: XcapDiffDocument[]): Content {
    return {
      bodies: [bodyPart(XCAP_DIFF_TYPE, serializeXml(buildXcapDiff({ xcapRoot: this.options.xcapRoot, documents })))],
    };
  }
}
