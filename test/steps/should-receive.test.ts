import { expect, it } from 'vitest';
import { run } from '../../index.js';
import { workspace } from '../support/cli.js';

const FEATURE = `@topology:server
Feature: A recommended response

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  Scenario: it comes
    When alice calls "fire"
    Then alice should receive 200 (RFC 3261 13.3.1.4)

  Scenario: another comes
    When alice calls "fire"
    Then alice should receive 486 (RFC 3261 13.3.1.4)

  Scenario: none comes
    Given bob holds every INVITE
    When alice calls "fire"
    Then alice should receive 486 (RFC 3261 13.3.1.4)
`;

it('makes an advisory of a recommended response that does not come', async () => {
  const { results } = await run({ selectors: [workspace({ 'should.feature': FEATURE }).path('should.feature')] });
  const seen = results.scenarios.map(({ verdict, checks }) => [
    verdict,
    ...checks.map((c) => `${c.level} ${c.outcome}`),
  ]);
  expect(seen.sort()).toEqual([
    ['pass', 'should advisory'],
    ['pass', 'should advisory'],
    ['pass', 'should pass'],
  ]);
});
