import { defineParameterType, Given } from '../../harness/define-step.js';
import type { GatewaySide } from '../../harness/setup/gateway.js';

defineParameterType({
  name: 'system',
  regexp: /the users|the controlling function/,
  description: '`the users`, which is that of their participating function, or `the controlling function`.',
  transformer: (text): GatewaySide => (text === 'the users' ? 'participating' : 'controlling'),
});

Given(
  'the gateway is in the system of {system}',
  'In the `gateway` topology; the other function is in the partner system. Without this step it is that of the users.',
  (scenario, side: GatewaySide) => scenario.declare((setup) => (setup.gatewaySide = side)),
);
