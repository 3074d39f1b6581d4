import { sameIdentity } from '../../../protocol/sip/uri.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import type { ProfileSettings } from '../../../protocol/xml/user-profile.js';

export function isCallToAlias(info: McpttInfo): boolean {
  return info.getBoolean('call-to-functional-alias-ind') === true;
}

/** 11.1.1.3.1.1 step 13. */
export function mayCallAlias(profile: ProfileSettings, info: McpttInfo, called: string | undefined): boolean {
  return !isCallToAlias(info) || isListed(profile, info.get('functional-alias-URI'), 'ListOfAllowedFAsToCall', called);
}

/** 11.1.1.3.2 step 10. */
export function mayBeCalledFromAlias(profile: ProfileSettings, info: McpttInfo): boolean {
  const [calling, called] = [info.get('functional-alias-URI'), info.get('called-functional-alias-URI')];
  return !isCallToAlias(info) || !calling || isListed(profile, called, 'ListOfAllowedFAsToBeCalledFrom', calling);
}

/** A list in the entry of the user's own alias binds only if it has entries. */
function isListed(
  profile: ProfileSettings,
  own: string | undefined,
  name: 'ListOfAllowedFAsToCall' | 'ListOfAllowedFAsToBeCalledFrom',
  other: string | undefined,
): boolean {
  const list = profile.FunctionalAliasList?.find(({ id }) => sameIdentity(id, own))?.settings[name];
  return !list?.length || list.some((id) => sameIdentity(id, other));
}
