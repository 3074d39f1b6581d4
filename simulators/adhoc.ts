import type { BodyPart } from '../protocol/mime/body.js';
import type { SipRequest } from '../protocol/sip/message.js';
import { buildResourceLists, readResourceLists, RESOURCE_LISTS_TYPE } from '../protocol/xml/resource-lists.js';
import { type InfoValues, xmlBody } from './bodies.js';
import { PRIORITY_REQUESTS, type PriorityRequest } from './priority.js';
import { readBody, readInfo } from './read-body.js';

export const ADHOC = 'adhoc';

/** Whom an ad hoc call or alert is for, other than by a list of users (17.2.2.1.1 step 12 and note 1). */
export interface AdhocSelection {
  criteria?: string;
  /** The group is that of an alert, so neither users nor criteria are given. */
  followsAlert?: true;
}

/** What an ad hoc call adds to mcptt-info. Its emergency has an indicator of its own (6.3.3.1.13.11). */
export function adhocInfo({ criteria, followsAlert }: AdhocSelection, kind?: PriorityRequest): InfoValues {
  const isAboutEmergency = kind === 'emergency' || kind === 'no emergency';
  return {
    'call-participants-criterias': criteria,
    'adhoc-grp-emg-alert-grp-ind': followsAlert,
    ...(isAboutEmergency ? { 'adhoc-emergency-ind': kind === 'emergency' } : kind && PRIORITY_REQUESTS[kind].info),
  };
}

/** 17.2.6.1.1 step 2: INVITE adds the users to the call, and BYE removes them. */
export function participantChanges(method: 'INVITE' | 'BYE', userIds: string[]): BodyPart {
  return xmlBody(RESOURCE_LISTS_TYPE, buildResourceLists({ entries: userIds.map((id) => `${id};method=${method}`) }));
}

/** 17.4.2.2 step 12 i. */
export function listedUsers(invite: SipRequest): string[] {
  return readBody(invite, RESOURCE_LISTS_TYPE, readResourceLists)?.entries ?? [];
}

/** What a user knows of the latest ad hoc emergency alert. */
export class AdhocAlert {
  /** The ad hoc group that the server has made for it. */
  groupId?: string;
  /** Whether the user has raised one and not cancelled it. */
  isOwn = false;

  received(request: SipRequest): void {
    const info = readInfo(request);
    const isRaised = info?.getBoolean('adhoc-alert-ind');
    if (isRaised === false) this.groupId = undefined;
    else if (isRaised ?? info?.getBoolean('adhoc-alert-ind-rcvd'))
      this.groupId = info?.get('mcptt-calling-group-id') ?? this.groupId;
  }
}
