import { describe, expect, it } from 'vitest';
import { commitBodyFaults } from '../../mutation/body-faults.js';
import { withHeaderFaults } from '../../mutation/header-faults.js';
import { hunt } from '../../mutation/hunt.js';
import { loadLegalVariants, parseLegalVariants } from '../../mutation/legal.js';
import { type Chooser, faultKey } from '../../mutation/mutant.js';
import { record } from '../../mutation/recording.js';
import { reportOf } from '../../mutation/report.js';
import { candidatesFor, surveyOf } from '../../mutation/survey.js';
import { bodyPart } from '../../protocol/mime/body.js';
import { SipRequest } from '../../protocol/sip/message.js';
import { MCPTT_INFO_TYPE } from '../../protocol/xml/mcptt-info.js';
import { mcpttInfo } from '../support/bodies.js';

const INFO = mcpttInfo(
  '<mcptt-request-uri><mcpttURI>sip:bob@example.com</mcpttURI></mcptt-request-uri><alert-ind><mcpttBoolean>true</mcpttBoolean></alert-ind>',
);

function spoilt(choose: Chooser) {
  const message = new SipRequest('INVITE', 'sip:bob@example.com').apply({
    headers: { 'Answer-Mode': 'Auto' },
    bodies: [
      bodyPart('application/sdp', 'v=0\r\nm=audio 1 RTP/AVP 0\r\ni=speech\r\n'),
      bodyPart(MCPTT_INFO_TYPE, INFO),
    ],
  });
  commitBodyFaults(message, choose);
  return withHeaderFaults(message, choose, ['sip:carol@example.com', 'sip:bob@example.com'])?.toBuffer().toString();
}
const only = (key: string) => spoilt((field, mutation) => faultKey({ field, mutation }) === key);

describe('faults', () => {
  it('each make a message of its own', () => {
    const offered: string[] = [];
    const plain = spoilt((field, mutation) => !offered.push(faultKey({ field, mutation })));
    expect(offered).toHaveLength(16);
    expect(new Set([plain, ...offered.map(only)]).size).toBe(offered.length + 1);
  });

  it.for([
    ['Request-URI | misdirected', 'INVITE sip:carol@example.com'],
    ['Answer-Mode | changed', 'Answer-Mode: Manual'],
    ['mcptt-info/mcptt-Params/alert-ind | flipped', '>false<'],
    ['mcptt-info/mcptt-Params/mcptt-request-uri | identity', '>sip:stranger@example.com<'],
    ['sdp/audio/i= | dropped', 'RTP/AVP 0\r\n\r\n--'],
  ] as const)('%s', ([key, text]) => expect(only(key)).toContain(text));
});

it('a hunt tells what a scenario checks from what it does not', async () => {
  const recording = await record('features/06-common/6.3.2.1.6-bye-from-client.feature');
  const { faults, ...place } = surveyOf([recording], (clause) => clause === '6.3.2.1.6').find(
    ({ message }) => message === 'BYE',
  )!;
  const quarries = faults
    .filter(({ field }) => field === 'P-Asserted-Identity' || field === 'message')
    .map((fault) => ({ field: fault.field, mutation: fault.mutation, candidates: candidatesFor(fault, 2) }));
  const absent = { ...quarries[0]!, field: 'Subject', mutation: 'dropped' } as const;
  const { outcomes } = await hunt(place, [...quarries, absent]);
  expect(outcomes.map((outcome) => [faultKey(outcome), outcome.killer !== undefined])).toEqual([
    ['message | withheld', true],
    ['P-Asserted-Identity | dropped', true],
    ['P-Asserted-Identity | changed', true],
    ['Subject | dropped', false],
  ]);
});

describe('legal variants', () => {
  const reason = 'reason: the text makes it optional';
  const variants = parseLegalVariants(
    'a.yaml',
    `- { clause: 6.10, field: [Allow, sdp/*], except: [{ message: '200 *' }], ${reason} }\n- { field: Subject, ${reason} }`,
  );
  const mutant = { clause: '6.10', message: 'INVITE', field: 'sdp/audio/i=', mutation: 'dropped' } as const;

  it('match by pattern', () => {
    const others = [{}, { clause: '6.1' }, { clause: '6x10' }, { field: 'Allow-Events' }, { message: '200 to INVITE' }];
    expect(others.map((other) => variants[0]!.matches({ ...mutant, ...other }))).toEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
  });

  it('need a reason, and known keys', () => {
    expect(() => parseLegalVariants('a.yaml', '- field: Allow')).toThrow(/a\.yaml.*reason/s);
    expect(() => parseLegalVariants('a.yaml', `- { feild: Allow, ${reason} }`)).toThrow(/feild/);
    expect(loadLegalVariants().length).toBeGreaterThan(0);
  });

  it('are doubted when idle or caught', () => {
    const killer = { file: '', scenario: 'x@server', reason: 'why' };
    const caught = { ...mutant, area: '', value: '', tries: 1, killer, state: 'caught' } as const;
    expect(reportOf([{ ...caught, legal: ['a.yaml entry 1'] }], variants, () => true).doubts).toEqual([
      expect.stringContaining('entry 2 matches no mutant'),
      expect.stringContaining('legal by a.yaml entry 1, but fails x@server'),
    ]);
  });
});
