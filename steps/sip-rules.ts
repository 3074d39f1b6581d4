import { closingChecks } from '../harness/scenario.js';
import { checkSipRules } from './checks/sip/rules.js';

closingChecks.push((trace, checks, { server }) => checkSipRules(trace, checks, server.attachment === 'gm'));
