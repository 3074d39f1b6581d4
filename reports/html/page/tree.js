import { h, moveWithArrows, plural, sign, VERDICT_NAMES } from './dom.js';

const WORST_FIRST = ['fail', 'error', 'inconclusive', 'pass', 'not-applicable'];
/** With no more matches than this, the tree is fully open. */
const FEW = 40;

function groups(scenarios, key) {
  const found = new Map();
  for (const scenario of scenarios) {
    if (!found.has(scenario[key])) found.set(scenario[key], []);
    found.get(scenario[key]).push(scenario);
  }
  return [...found.values()];
}

function searchText({ id, clause, title, feature, reason, tags, checks }) {
  const findings = checks.flatMap((check) => [check.clause, check.subject, check.expected, check.actual]);
  return [id, clause, title, feature, reason, ...tags, ...findings].join(' ').toLowerCase();
}

/** Fills `nav` with the search, the filters and the tree of chapters, clauses and scenarios. */
export function createTree(nav, scenarios) {
  const verdicts = new Set();
  let current;
  const search = h('input', {
    type: 'search',
    placeholder: 'Search  ( / )',
    ariaLabel: 'Search scenarios',
    oninput: draw,
  });
  const topologies = [...new Set(scenarios.map((scenario) => scenario.topology))];
  const topology = h(
    'select',
    { ariaLabel: 'Topology', onchange: draw, hidden: topologies.length < 2 },
    h('option', { value: '' }, 'All topologies'),
    topologies.map((name) => h('option', null, name)),
  );
  const status = h('p.faint', { role: 'status' });
  const tree = h('div.tree');
  const chips = Object.entries(VERDICT_NAMES).map(([verdict, name]) => {
    const count = scenarios.filter((scenario) => scenario.verdict === verdict).length;
    const onclick = ({ currentTarget }) => {
      if (!verdicts.delete(verdict)) verdicts.add(verdict);
      currentTarget.ariaPressed = verdicts.has(verdict);
      draw();
    };
    return count > 0 && h(`button.chip.${verdict}`, { onclick, ariaPressed: false }, `${name} `, h('b', null, count));
  });

  function draw() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = scenarios.filter(
      (scenario) =>
        (verdicts.size === 0 || verdicts.has(scenario.verdict)) &&
        ['', scenario.topology].includes(topology.value) &&
        words.every((word) => (scenario.searchText ??= searchText(scenario)).includes(word)),
    );
    status.textContent = `${matches.length < scenarios.length ? `${matches.length} of ` : ''}${plural(scenarios.length, 'scenario')}`;
    const clause = (members) => {
      const name = [h('b', null, members[0].clause), ' ', members[0].feature];
      return branch('clause', name, members, matches.length <= FEW, () => members.map(leaf));
    };
    const chapter = (members) =>
      branch('chapter', members[0].chapter, members, true, () => groups(members, 'clause').map(clause));
    tree.replaceChildren(...groups(matches, 'chapter').map(chapter));
    markCurrent();
  }

  /** Its children are made when it first opens. */
  function branch(kind, name, members, isOpen, children) {
    const count = (verdict) => members.filter((scenario) => scenario.verdict === verdict).length;
    const tally = h(
      'span.tally',
      { title: 'Passed, of those applicable' },
      `${count('pass')}/${members.length - count('not-applicable')}`,
    );
    const summary = h('summary', null, sign(WORST_FIRST.find(count)), h('span.title', null, name), tally);
    const details = h(`details.${kind}`, { members }, summary);
    details.unfold = () => {
      if (details.children.length === 1) details.append(h('div', null, children()));
      details.open = true;
    };
    details.ontoggle = () => details.open && details.unfold();
    if (isOpen) details.unfold();
    return details;
  }

  function leaf(scenario) {
    const example = scenario.id.split('/').slice(2).join('/');
    const note = [example, topologies.length > 1 && scenario.topology].filter(Boolean).join(' · ');
    return h(
      'a',
      { href: scenario.anchor, scenario },
      sign(scenario.verdict),
      h('span', null, scenario.title, h('small', null, note)),
    );
  }

  function markCurrent() {
    for (const kind of ['.chapter', '.clause']) {
      [...tree.querySelectorAll(kind)].find(({ members }) => members.includes(current))?.unfold();
    }
    for (const link of tree.querySelectorAll('a')) link.ariaCurrent = link.scenario === current ? 'page' : null;
  }

  moveWithArrows(tree, 'summary, details[open] > div > a');
  nav.append(h('div.filters', null, search, h('div.chips', null, chips), h('div.scope', null, status, topology)), tree);
  draw();
  return {
    search,
    setCurrent(scenario) {
      current = scenario;
      markCurrent();
      const link = tree.querySelector('[aria-current]');
      if (link && (link.offsetTop < tree.scrollTop || link.offsetTop > tree.scrollTop + tree.clientHeight - 40)) {
        tree.scrollTop = link.offsetTop - tree.clientHeight / 2;
      }
    },
  };
}
