import { attribute, child, childrenOf, element, expectRoot, parseBoolean, textOf, type XmlElement } from './element.js';

export const POC_SETTINGS_TYPE = 'application/poc-settings+xml';
export const POC_SETTINGS_NS = 'urn:oma:params:xml:ns:poc:poc-settings';
export const MCS_SETTINGS_NS = 'urn:3gpp:mcsSettings:1.0';

/** The service settings of one client. */
export interface PocEntity {
  /** The MCPTT client ID. */
  id: string;
  answerMode?: 'automatic' | 'manual';
  selectedUserProfileIndex?: number;
  multiplexSupport?: boolean;
}

/** RFC 4354, with the extension of TS 24.379 7.4.1.2.2. */
export interface PocSettings {
  entities: PocEntity[];
}

function extension(name: string, content: XmlElement | string): XmlElement {
  return element(MCS_SETTINGS_NS, `mcs10Set:${name}`, {}, [content]);
}

function buildEntity({ id, answerMode, selectedUserProfileIndex, multiplexSupport }: PocEntity): XmlElement {
  const entity = element(POC_SETTINGS_NS, 'entity', { id });
  if (answerMode !== undefined) {
    const mode = element(POC_SETTINGS_NS, 'answer-mode', {}, [answerMode]);
    entity.children.push(element(POC_SETTINGS_NS, 'am-settings', {}, [mode]));
  }
  if (selectedUserProfileIndex !== undefined) {
    const index = extension('user-profile-index', String(selectedUserProfileIndex));
    entity.children.push(extension('selected-user-profile-index', index));
  }
  if (multiplexSupport !== undefined) entity.children.push(extension('multiplex-support', String(multiplexSupport)));
  return entity;
}

export function buildPocSettings({ entities }: PocSettings): XmlElement {
  const root = element(POC_SETTINGS_NS, 'poc-settings', {}, entities.map(buildEntity));
  root.namespaces = { '': POC_SETTINGS_NS, mcs10Set: MCS_SETTINGS_NS };
  return root;
}

/** The example in 7.4.1.2.2 leaves the extension elements in the namespace of RFC 4354, so both are read. */
function extensionIn(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return child(parent, MCS_SETTINGS_NS, name) ?? child(parent, POC_SETTINGS_NS, name);
}

function readEntity(entity: XmlElement): PocEntity {
  const mode = textOf(child(child(entity, POC_SETTINGS_NS, 'am-settings'), POC_SETTINGS_NS, 'answer-mode'));
  const index = textOf(extensionIn(extensionIn(entity, 'selected-user-profile-index'), 'user-profile-index')) ?? '';
  return {
    id: attribute(entity, 'id') ?? '',
    answerMode: mode === 'automatic' || mode === 'manual' ? mode : undefined,
    selectedUserProfileIndex: /^\+?\d+$/.test(index) ? Number(index) : undefined,
    multiplexSupport: parseBoolean(textOf(extensionIn(entity, 'multiplex-support'))),
  };
}

export function readPocSettings(root: XmlElement): PocSettings {
  expectRoot(root, POC_SETTINGS_NS, 'poc-settings');
  return { entities: childrenOf(root, POC_SETTINGS_NS, 'entity').map(readEntity) };
}
