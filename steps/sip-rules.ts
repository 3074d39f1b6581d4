import { closingChecks } from '../harness/scenario.js';
import { checkSipRules } from './checks/sip/rules.js';

closingChecks.push((trace, { server }) => checkSipRules(trace, server.attachment === 'gm'));
