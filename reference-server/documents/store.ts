import { identityKey } from '../../protocol/sip/uri.js';
import { parseXml, XmlError } from '../../protocol/xml/element.js';
import { type GroupDocument, readGroupDocument } from '../../protocol/xml/group-document.js';
import { readServiceConfiguration, type ServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import { readUserProfile, type UserProfile } from '../../protocol/xml/user-profile.js';

/** Documents that an administrator has given the server. */
export class DocumentStore {
  readonly groups = new Map<string, GroupDocument>();
  readonly profiles = new Map<string, UserProfile>();
  serviceConfiguration?: ServiceConfiguration;

  constructor(
    private readonly onGroupChange: (id: string, group: GroupDocument | undefined) => void,
    private readonly onServiceChange: () => void,
  ) {}

  /** Adds or replaces a document of any of the three kinds. Throws an XmlError for anything else. */
  put(xml: Uint8Array | string): void {
    const root = parseXml(xml);
    if (root.name === 'group') {
      const group = readGroupDocument(root);
      this.groups.set(identityKey(group.id), group);
      this.onGroupChange(identityKey(group.id), group);
    } else if (root.name === 'mcptt-user-profile') {
      const profile = readUserProfile(root);
      this.profiles.set(identityKey(profile.id), profile);
    } else if (root.name === 'service-configuration-info') {
      this.serviceConfiguration = readServiceConfiguration(root);
      this.onServiceChange();
    } else throw new XmlError(`<${root.name}> is no group document, user profile or service configuration`);
  }

  /** Removes the document of a group or user. */
  delete(id: string): void {
    this.profiles.delete(identityKey(id));
    if (this.groups.delete(identityKey(id))) this.onGroupChange(identityKey(id), undefined);
  }
}
