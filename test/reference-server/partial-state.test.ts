import { expect, it } from 'vitest';
import { parseXml, serializeXml } from '../../protocol/xml/element.js';
import { updated } from '../../reference-server/controlling/group/partial-state.js';

const user = (content: string, state = '') => parseXml(`<user entity="sip:a@example.com" ${state}>${content}</user>`);
const endpoint = (content: string, state = '') => `<endpoint entity="sip:a@example.com" ${state}>${content}</endpoint>`;
const media = (id: number, status: string) => `<media id="${id}"><status>${status}</status></media>`;
const PARTIAL = 'state="partial"';
const STORED = user(endpoint(`<status>connected</status>${media(1, 'sendrecv')}${media(2, 'sendrecv')}`));

it.for([
  [
    'replaces only the row with the same key',
    endpoint(media(2, 'inactive'), PARTIAL),
    endpoint(`<status>connected</status>${media(1, 'sendrecv')}${media(2, 'inactive')}`),
  ],
  ['replaces a full child whole', endpoint('<status>on-hold</status>'), endpoint('<status>on-hold</status>')],
  ['ignores what a deleted child holds', endpoint('<status>on-hold</status>', 'state="deleted"'), ''],
] as const)('a partial element %s', ([, received, expected]) => {
  expect(serializeXml(updated(STORED, user(received, PARTIAL))!)).toEqual(serializeXml(user(expected)));
});
