import { expect, test } from 'vitest';
import { SipRequest } from '../../protocol/sip/message.js';
import { buildRegroup, REGROUP_TYPE } from '../../protocol/xml/regroup.js';
import { Systems } from '../../reference-server/gateway/systems.js';
import { Routes } from '../../reference-server/routes.js';
import { infoBody, xmlBody } from '../../simulators/bodies.js';

const GROUP = 'sip:fire@a.example.com';
const focus = { Contact: '<sip:session@b.example.com>;isfocus' };
const ofGroup = infoBody({ 'mcptt-calling-group-id': GROUP });
const ofConstituent = infoBody({ 'associated-group-id': GROUP });
const removal = (users: string[]) =>
  xmlBody(REGROUP_TYPE, buildRegroup({ action: 'remove', uri: GROUP, preconfiguredGroup: GROUP, groups: [], users }));

test.each([
  ['participating', 'INVITE', 'controlling', {}, infoBody({})],
  ['gateway', 'INVITE', 'non-controlling', {}, ofConstituent],
  ['gateway', 'INVITE', 'participating', focus, ofConstituent],
  ['gateway', 'INVITE', 'non-controlling', { ...focus, 'Recv-Info': 'g.3gpp.mcptt-floor-request' }, ofGroup],
  ['non-controlling', 'INVITE', 'participating', focus, ofConstituent],
  ['non-controlling', 'INVITE', 'controlling', focus, ofGroup],
  ['controlling', 'SUBSCRIBE', 'non-controlling', { Event: 'conference' }, ofGroup],
  ['controlling', 'MESSAGE', 'non-controlling', {}, removal([])],
  ['non-controlling', 'MESSAGE', 'participating', {}, removal(['sip:bob@a.example.com'])],
])("a partner's %s %s that names only the gateway is for the %s function", (sender, method, target, headers, body) => {
  const request = new SipRequest(method, 'sip:gateway@a.example.com');
  request.set('P-Asserted-Identity', `<sip:${sender}@b.example.com>`);
  for (const [name, value] of Object.entries(headers)) request.set(name, value);
  request.setBodies([body]);
  const systems = new Systems(new Routes({ listen: { host: '127.0.0.1', port: 0 } }));
  expect(systems.functionFor(request, 'a.example.com')).toBe(`sip:${target}@a.example.com`);
});
