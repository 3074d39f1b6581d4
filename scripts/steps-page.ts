// docs/steps.md: the steps that most scenarios are made of, and then the others by topic.
import { describeVocabulary } from '../api/vocabulary.js';
import { MADE, table } from './markdown.js';

export const FIRST_STEPS = [
  'a {kind} group {group} with {affiliated}member(s) {users}',
  '{users} is/are {state}',
  'the user profile of {users} has:',
  '{parties} answer(s) every {method} with {int}( and:)',
  'the call is set up',
  'the call is set up with {users}',
  '{user} calls {callee}( with:)',
  '{user} makes a/an {priority} call to {callee}( with:)',
  '{party} sends a/an {method}{about}( with:)',
  '{after}{party} receives {response}{citation}( where:)',
  '{after}{party} receives a/an {request}{citation}( where:)',
  '{party} receives no {request}{for}{citation}( where:)',
];

export const EXAMPLE = `Feature: The first steps

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol

  Scenario: a group call reaches the members and nobody else
    Given dave is authorised
    And carol answers every INVITE with 486
    When alice calls "fire"
    Then bob receives an INVITE where:
      |   | mcptt-calling-user-id | shall be {alice} |
    And alice receives 200
    And dave receives no INVITE

  Scenario: an emergency call needs permission
    Given the user profile of alice has:
      | allow-emergency-group-call | false |
    When alice makes an emergency call to "fire"
    Then alice receives 403

  Scenario: a member leaves
    Given alice calls "fire"
    And the call is set up with bob and carol
    When bob sends a BYE
    Then bob receives 200
`;

interface Topic {
  title: string;
  /** Of a step's pattern. */
  words: RegExp;
  /** The page that says more. */
  guide?: string;
}

/** From the general to the particular. A step is under the last topic that has one of its words. */
const TOPICS: Topic[] = [
  { title: 'Users, groups and documents', words: /\{users?\} (is|has)|group|configuration|may make/ },
  { title: 'Any request or response', words: /\{(method|request|response)\}|that message|the subscription/ },
  { title: 'Time', words: /pass\(es\)|stopwatch/ },
  { title: 'Registration and service settings', words: /registers|service settings|logs off|answer mode/ },
  { title: 'Calls and emergencies', words: /rejoins|\{priorit|alert|conference|invites|in the call/ },
  { title: 'Affiliation', words: /affiliat(es|ion|ed to)|dynamic data/ },
  { title: 'Floor control and speech', words: /floor|talk|hear/, guide: 'media.md' },
  { title: 'Functional aliases', words: /\{alias|functional alias/, guide: 'aliases.md' },
  { title: 'Pre-established sessions', words: /pre-est|REFER|mcpc|sharing|connectivity/, guide: 'pre-established.md' },
  { title: 'Protection', words: /CSK|protected/, guide: 'security.md' },
  {
    title: 'Temporary groups',
    words: /temporary|formed|invites \{group|also in the call/,
    guide: 'temporary-groups.md',
  },
  { title: 'Regroups', words: /regroup|is deleted/, guide: 'regroup.md' },
  { title: 'Ad hoc groups', words: /ad hoc|\{adds\}/, guide: 'adhoc.md' },
  { title: 'Gateways', words: /gateway/, guide: 'gateway.md' },
];

function topicOf(pattern: string): Topic {
  const topic = TOPICS.findLast(({ words }) => words.test(pattern));
  if (!topic) throw new Error(`the step "${pattern}" fits no topic in scripts/steps-page.ts`);
  return topic;
}

export async function stepsPage(): Promise<string> {
  const { steps, parameters } = await describeVocabulary();
  const stepTable = (some: typeof steps): string =>
    table(
      ['', 'Step', 'Meaning'],
      some.map(({ keyword, pattern, description }) => [keyword, `\`${pattern}\``, description]),
    );
  const parameterTable = (some: typeof parameters): string =>
    table(
      ['Parameter', 'Written as'],
      some.map(({ name, description }) => [`\`{${name}}\``, description]),
    );
  const first = FIRST_STEPS.flatMap((pattern) => steps.filter((step) => step.pattern === pattern));
  const others = steps.filter((step) => !first.includes(step));
  const firstParameters = parameters.filter(({ name }) => FIRST_STEPS.some((each) => each.includes(`{${name}}`)));
  const sections = TOPICS.flatMap((topic) => [
    `### ${topic.title}`,
    ...(topic.guide ? [`See [${topic.guide}](${topic.guide}).`] : []),
    stepTable(others.filter(({ pattern }) => topicOf(pattern) === topic)),
  ]);
  return `${[
    MADE,
    '# Steps',
    'A scenario declares users and groups, has them act, and expects messages. Twelve steps make up most of the suite, so learn those and look the others up by topic. [features.md](features.md) explains tags and tables.',
    '## The first twelve',
    `\`\`\`gherkin\n${EXAMPLE}\`\`\``,
    'Text in parentheses is optional, `a/b` is either word, and a step that ends in a colon takes a table. The first column has the usual keyword, but any step can follow any.',
    stepTable(first),
    parameterTable(firstParameters),
    '## The others, by topic',
    ...sections,
    '## Their parameters',
    parameterTable(parameters.filter((each) => !firstParameters.includes(each))),
  ].join('\n\n')}\n`;
}
