import { mcpttWarningsOf } from '../protocol/mcptt-warning.js';
import type { SipRequest, SipResponse } from '../protocol/sip/message.js';
import { readInfo } from './read-body.js';

type GroupState = 'none' | 'in-progress' | 'cancel-pending' | 'confirm-pending';
type CallState = 'capable' | 'requested' | 'granted';
type AlertState = 'no-alert' | 'confirm-pending' | 'initiated' | 'cancel-pending';

/** One kind of priority: the group's state (MEG, MIG; MEPP in a private call) and the user's own (MEGC, MIGC; MEPC). */
class Priority {
  group: GroupState = 'none';
  call: CallState = 'capable';

  ask(indicator: boolean | undefined): void {
    if (indicator === false) this.group = 'cancel-pending';
    if (!indicator) return;
    if (this.call === 'capable') this.call = 'requested';
    if (this.group !== 'in-progress') this.group = 'confirm-pending';
  }

  settle(indicator: boolean | undefined, isGranted: boolean): void {
    if (indicator === undefined) return;
    if (isGranted) {
      this.learn(indicator);
      if (indicator) this.call = 'granted';
    } else if (indicator) {
      this.call = 'capable';
      if (this.group === 'confirm-pending') this.group = 'none';
    } else this.group = 'in-progress';
  }

  learn(indicator: boolean | undefined): void {
    if (indicator !== undefined) this.group = indicator ? 'in-progress' : 'none';
    if (indicator === false) this.call = 'capable';
  }
}

/**
 * A client's state machines of 6.2.8 and annex G, for one group or private call. They follow the messages that were
 * really sent, and forbid nothing: a scenario must be able to ask for what the user is not authorised to.
 */
export class PriorityState {
  readonly emergency = new Priority();
  readonly imminentPeril = new Priority();
  alert: AlertState = 'no-alert';

  constructor(private readonly mcpttId: string) {}

  /** 6.2.8.1.1, .3, .9, .11 and .14; 12.1.1. */
  sent(request: SipRequest): void {
    const { emergency, peril, alert, isOwn } = this.indicators(request);
    this.emergency.ask(emergency);
    this.imminentPeril.ask(peril);
    if (alert && this.alert === 'no-alert') this.alert = 'confirm-pending';
    if (alert === false && !emergency && isOwn && this.alert !== 'no-alert') this.alert = 'cancel-pending';
  }

  /** 6.2.8.1.4 and .5. Warning 149 leaves the alert and an imminent peril call to the INFO that follows. */
  answered(request: SipRequest, response: SipResponse): void {
    const { emergency, peril } = this.indicators(request);
    const isPending = mcpttWarningsOf(response).some(({ mcpttCode }) => mcpttCode === '149');
    this.emergency.settle(emergency, response.isSuccess);
    if (emergency && response.isSuccess) this.imminentPeril.learn(false);
    if (isPending) return;
    this.imminentPeril.settle(peril, response.isSuccess);
    if (this.alert === 'confirm-pending') this.alert = response.isSuccess ? 'initiated' : 'no-alert';
    else if (this.alert === 'cancel-pending') this.alert = response.isSuccess ? 'no-alert' : 'initiated';
  }

  /** 6.2.8.1.13 for an INFO; 10.1.1.2.1.2, 10.1.1.2.1.6 and 12.1.1.3 for what tells of others. */
  received(request: SipRequest): void {
    const { emergency, peril, alert, isOwn, isReceipt, originator } = this.indicators(request);
    this.emergency.learn(emergency);
    this.imminentPeril.learn(emergency ? false : peril);
    const isAboutOwnAlert = request.method === 'INFO' || isReceipt ? isOwn : originator === this.mcpttId;
    if (alert !== undefined && isAboutOwnAlert) this.alert = alert ? 'initiated' : 'no-alert';
  }

  private indicators(request: SipRequest) {
    const info = readInfo(request);
    const originator = info?.get('originated-by');
    return {
      emergency: info?.getBoolean('emergency-ind'),
      peril: info?.getBoolean('imminentperil-ind'),
      alert: info?.getBoolean('alert-ind'),
      isReceipt: info?.getBoolean('alert-ind-rcvd'),
      isOwn: originator === undefined,
      originator,
    };
  }
}
