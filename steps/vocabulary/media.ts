import { defineParameterType } from '../../harness/define-step.js';
import { CALL_CONTROL_NAMES } from '../../protocol/floor/call-control.js';
import { FLOOR_MESSAGE_NAMES } from '../../protocol/floor/message.js';
import './media-actions.js';
import './media-expectations.js';

defineParameterType({
  name: 'floor',
  regexp: new RegExp([...FLOOR_MESSAGE_NAMES, ...CALL_CONTROL_NAMES].join('|')),
  description:
    '`Floor Request`, `Floor Granted` or another message of TS 24.380 table 8.2.2.1-1; `Connect`, `Disconnect` or `Acknowledge`.',
});

defineParameterType({
  name: 'receives',
  regexp: /receives|should receive/,
  description: '`receives`, or `should receive` where a missing message is only an advisory.',
  transformer: (text) => (text === 'receives' ? 'shall' : 'should'),
});
