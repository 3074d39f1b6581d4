import type { Clock, Timer } from '../../protocol/net/clock.js';
import type { SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { identityKey } from '../../protocol/sip/uri.js';
import { readAliasPidf } from '../../protocol/xml/alias-pidf.js';
import { PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { readBody } from '../read-body.js';
import { type AreaChange, isMet, type Position } from './areas.js';
import type { UserAliases } from './requests.js';

/** What the user profile tells a client about functional aliases. */
export interface AliasProfile {
  /** <allow-functional-alias-binding-with-group>. */
  mayBind?: boolean;
  aliases?: {
    id: string;
    activation?: AreaChange;
    deactivation?: AreaChange;
    /** <manual-deactivation-not-allowed-if-location-criteria-met>. */
    forbidsManualDeactivation?: boolean;
  }[];
}

/** Each request gives its response, or `undefined` where the client does not send it. */
type Outcome = Promise<SipResponse | undefined>;

const SHORTEST_REFRESH = 1000;

/** A client that obeys its profile and follows its notifications (9A.2.1 and 9A.4.2.1). */
export class AliasProcedures {
  private statuses = new Map<string, string | undefined>();
  private readonly activatedByLocation = new Set<string>();
  private position?: Position;
  private refreshTimer?: Timer;

  constructor(
    private readonly requests: Pick<UserAliases, 'change' | 'bind'>,
    private readonly clock: Clock,
    private readonly profile: AliasProfile,
  ) {}

  statusOf(aliasId: string): string | undefined {
    return this.statuses.get(identityKey(aliasId));
  }

  /** 9A.2.1.2. */
  async activate(aliasIds: string[]): Outcome {
    return (await this.requests.change(aliasIds, 'activate'))[0];
  }

  /** Step 6 d: only where the server has said that it is possible. */
  async takeOver(aliasId: string): Outcome {
    if (this.statusOf(aliasId) !== 'take-over-possible') return undefined;
    return (await this.requests.change([aliasId], 'take over'))[0];
  }

  /** The user's own request, which is suppressed for an alias that a location has activated if the profile says so. */
  async deactivate(aliasId: string): Outcome {
    const entry = this.profile.aliases?.find(({ id }) => identityKey(id) === identityKey(aliasId));
    if (entry?.forbidsManualDeactivation && this.activatedByLocation.has(identityKey(aliasId))) return undefined;
    return this.drop([aliasId]);
  }

  /** 9A.2.1.4. One PUBLISH does not both deactivate and activate (9A.2.1.2 NOTE 3). */
  async moveTo(position: Position): Promise<void> {
    const from = this.position;
    this.position = position;
    const triggered = (kind: 'activation' | 'deactivation'): string[] =>
      (this.profile.aliases ?? []).filter((entry) => isMet(entry[kind] ?? {}, from, position)).map(({ id }) => id);
    const [leaving, coming] = [triggered('deactivation'), triggered('activation')];
    if (leaving.length > 0) await this.drop(leaving);
    if (coming.length === 0 || !(await this.activate(coming))?.isSuccess) return;
    for (const id of coming) this.activatedByLocation.add(identityKey(id));
  }

  /** 9A.4.2.1.2. */
  async bind(aliasId: string, groupIds: string[]): Outcome {
    if (!this.profile.mayBind || this.statusOf(aliasId) !== 'activated') return undefined;
    return this.requests.bind(aliasId, groupIds, true);
  }

  /** 9A.4.2.1.3. */
  async unbind(aliasId: string, groupIds: string[]): Outcome {
    return this.profile.mayBind ? this.requests.bind(aliasId, groupIds, false) : undefined;
  }

  /** 9A.2.1.3. Halfway to the first expiry it publishes its interest again. */
  receiveNotify(notify: SipRequest): void {
    const aliases = readBody(notify, PIDF_TYPE, readAliasPidf)?.tuples.flatMap((tuple) => tuple.aliases);
    if (!aliases) return;
    const before = this.statuses;
    this.statuses = new Map(
      aliases.map(({ functionalAliasID = '', status }) => [identityKey(functionalAliasID), status]),
    );
    for (const id of before.keys()) if (!this.statuses.has(id)) this.activatedByLocation.delete(id);

    this.stop();
    const expiries = aliases.map(
      ({ status, expires = '' }) => (status === 'activated' && Date.parse(expires)) || Infinity,
    );
    const remaining = Math.min(...expiries) - this.clock.now();
    if (remaining < Infinity)
      this.refreshTimer = this.clock.setTimer(Math.max(remaining / 2, SHORTEST_REFRESH), () => void this.activate([]));
  }

  stop(): void {
    this.refreshTimer?.cancel();
  }

  private async drop(aliasIds: string[]): Outcome {
    for (const id of aliasIds) this.activatedByLocation.delete(identityKey(id));
    return (await this.requests.change(aliasIds, 'deactivate'))[0];
  }
}
