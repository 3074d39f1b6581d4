/* global document, window */
import { h } from './dom.js';
import { showScenario } from './scenario.js';
import { createTree } from './tree.js';

const SHORT_TABLE = 12;

const page = JSON.parse(document.getElementById('data').textContent);
const [nav, overview, scenarioView] = ['nav', '#overview', '#scenario'].map((name) => document.querySelector(name));
const scenarioTree = createTree(nav, page.scenarios);

function route(event) {
  const { hash } = window.location;
  const scenario = page.scenarios.find(({ anchor }) => anchor === hash || anchor === hash.replaceAll('%40', '@'));
  overview.classList.toggle('on-paper', scenario !== undefined);
  scenarioView.hidden = !scenario;
  scenarioTree.setCurrent(scenario);
  if (scenario) showScenario(scenarioView, scenario, page.labels);
  document.querySelector('main').scrollTop = 0;
  if (event) (scenario ? scenarioView : overview).querySelector('h1').focus();
}

function shortenTables() {
  for (const table of overview.querySelectorAll('.card > table')) {
    const { rows } = table.tBodies[0];
    if (rows.length <= SHORT_TABLE + 3) continue;
    const extra = [...rows].slice(SHORT_TABLE);
    const onclick = ({ target }) => {
      for (const row of extra) row.classList.remove('extra');
      target.remove();
    };
    for (const row of extra) row.classList.add('extra');
    table.after(h('button.link.more.on-screen', { onclick }, `Show all ${rows.length}`));
  }
}

function switchTheme() {
  const { dataset } = document.documentElement;
  const present = dataset.theme ?? (window.matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  dataset.theme = present === 'dark' ? 'light' : 'dark';
}

Object.assign(document.getElementById('theme'), { hidden: false, onclick: switchTheme });
Object.assign(document.getElementById('print'), { hidden: false, onclick: () => window.print() });
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === scenarioTree.search) return;
  event.preventDefault();
  scenarioTree.search.focus();
});
window.addEventListener('hashchange', route);
nav.hidden = false;
shortenTables();
route();
