/* global navigator */
import { badge, h, plural, sign } from './dom.js';
import { createLadder, loadTrace } from './ladder.js';

const STEP_SIGNS = { done: 'pass', failed: 'fail', stopped: 'inconclusive', skipped: 'not-applicable' };

/** Fills `view` with what went wrong, then the messages, then the steps with their checks. */
export async function showScenario(view, scenario, labels) {
  const { checks, steps, location } = scenario;
  let ladder;
  const messageButton = ({ message }) =>
    message !== undefined && h('button.link', { onclick: () => ladder?.select(message).focus() }, 'Show message');
  const failed = checks.filter(({ outcome }) => outcome === 'fail');
  const unplaced = checks.filter(({ stepIndex }) => !steps[stepIndex]);
  const exchange = h('div', null, !scenario.capture && h('p.faint', null, 'No message was exchanged.'));
  const content = h(
    'div',
    null,
    h('p.kicker', null, h('a', { href: '#' }, 'Overview'), ` / ${scenario.clause} ${scenario.feature}`),
    h('h1', { tabIndex: -1 }, badge(scenario.verdict), ' ', scenario.title),
    h('p.about', null, h('a', { href: scenario.anchor }, scenario.id), ` · ${scenario.topology} topology`),
    scenario.known !== undefined && h('p.notice.not-applicable', null, `Known to the baseline: ${scenario.known}`),
    failed.length > 0 && h('div.card.findings', null, checkTable(failed, messageButton)),
    failed.length === 0 && scenario.reason && h(`p.notice.${scenario.verdict}`, null, scenario.reason),
    h(
      'h2',
      null,
      'Messages ',
      h('span.count', null, scenario.labels.length),
      scenario.capture && h('a.aside', { href: scenario.capture }, 'Capture for Wireshark'),
    ),
    exchange,
    h('h2', null, 'Steps and checks', h('span.aside.faint', null, `${location.file}:${location.line}`)),
    h(
      'ol.steps.card',
      null,
      steps.map((step, index) =>
        stepItem(
          step,
          checks.filter(({ stepIndex }) => stepIndex === index),
          messageButton,
        ),
      ),
      unplaced.length > 0 && h('li', null, h('span'), h('div', null, checkTable(unplaced, messageButton))),
    ),
    h('h2', null, 'Run it again'),
    h('div.command.card', null, h('code', null, scenario.rerun), copyButton(scenario.rerun)),
  );
  view.replaceChildren(content);
  if (!scenario.capture) return;
  try {
    ladder = createLadder(scenario, await loadTrace(scenario, labels));
  } catch (error) {
    exchange.append(h('p.notice.error', null, `This browser could not unpack the messages: ${error.message}`));
    return;
  }
  exchange.append(ladder.element);
  ladder.start();
}

function stepItem({ text, table, status }, checks, messageButton) {
  const [, keyword, rest] = /^(\S*)(.*)$/s.exec(text);
  const isNotable = checks.some(({ outcome }) => outcome === 'fail' || outcome === 'advisory');
  const marker = Object.assign(sign(STEP_SIGNS[status]), { ariaLabel: status, title: status });
  const rows = table?.map((row) =>
    h(
      'tr',
      null,
      row.map((cell) => h('td', null, cell)),
    ),
  );
  return h(
    `li.${status}`,
    null,
    marker,
    h(
      'div',
      null,
      h('p', null, h('b', null, keyword), rest),
      rows && h('table.data', null, rows),
      checks.length > 0 &&
        h(
          'details',
          { open: isNotable || checks.length <= 4 },
          h('summary', null, plural(checks.length, 'check')),
          checkTable(checks, messageButton),
        ),
    ),
  );
}

function checkTable(checks, messageButton) {
  const rows = checks.map((check) =>
    h(
      'tr',
      null,
      h(
        'td',
        null,
        sign(check.outcome),
        h('b', null, check.clause),
        check.level === 'should' && ' (should)',
        h('small', null, check.subject),
      ),
      h('td', null, h('code', null, check.expected)),
      h('td', null, h(check.outcome === 'fail' ? 'code.wrong' : 'code', null, check.actual)),
      h('td', null, messageButton(check)),
    ),
  );
  const head = ['Clause', 'Expected', 'Actual'].map((name) => h('th', null, name));
  return h('table.checks', null, h('thead', null, h('tr', null, head, h('td'))), h('tbody', null, rows));
}

function copyButton(text) {
  const onclick = ({ target }) =>
    navigator.clipboard.writeText(text).then(
      () => (target.textContent = 'Copied'),
      () => (target.textContent = 'Copying was refused'),
    );
  return navigator.clipboard && h('button', { onclick }, 'Copy');
}
