/* global document, atob, Blob, DecompressionStream, Response, TextDecoder */
import { h, moveWithArrows, plural, printable } from './dom.js';
import { showMessage } from './message.js';

const PHASE_NAMES = { preamble: 'Preamble', postamble: 'Postamble' };
const MOST_PARTIES_BESIDE_MESSAGE = 5;

/** Reads the format of a trace's file. Each entry's `text` has one character for each byte. */
export async function loadTrace(scenario, labels) {
  const packed = atob(document.getElementById(`trace-${scenario.index}`).textContent);
  const stream = new Blob([Uint8Array.from(packed, (character) => character.charCodeAt(0))]).stream();
  const data = new Uint8Array(await new Response(stream.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer());
  let end = data.indexOf(0x0a) + 1;
  return JSON.parse(new TextDecoder().decode(data.subarray(0, end))).map((entry, index) => {
    const bytes = data.subarray(end, (end += entry.bytes));
    const clear = data.subarray(end, (end += entry.clear ?? 0));
    return {
      ...entry,
      index,
      label: labels[scenario.labels[index]],
      decoded: scenario.decoded[index],
      get clearText() {
        return Array.from(clear, (byte) => String.fromCharCode(byte)).join('');
      },
      get text() {
        return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
      },
    };
  });
}

/** A `Given` can leave an INVITE open for the test to answer or cancel, so those responses are drawn with the test. */
function withOpenInvitations(trace) {
  const start = trace.findIndex(({ phase }) => phase === 'test');
  const isLate = ({ phase, index, label }) =>
    start >= 0 && index > start && phase === 'preamble' && label.includes('(INVITE)');
  return trace.map((entry) => (isLate(entry) ? { ...entry, phase: 'test' } : entry));
}

/** The ladder with the message pane beside it. `select` shows a message by its index. */
export function createLadder(scenario, recorded) {
  const trace = withOpenInvitations(recorded);
  const faults = scenario.checks.filter(({ outcome }) => outcome === 'fail' || outcome === 'advisory');
  faults.sort((a, b) => (b.outcome === 'fail') - (a.outcome === 'fail'));
  const faultsIn = (index) => faults.filter(({ message }) => message === index);
  const mainPhase = trace.some(({ phase }) => phase === 'test') ? 'test' : 'preamble';
  const unfolded = new Set([mainPhase]);
  const pane = h('div.message.card');
  const ladder = h('div.ladder', { role: 'group', ariaLabel: 'Ladder diagram' });
  const chart = h('div.chart.card', null, ladder);
  const element = h('div.exchange', null, chart, pane);
  const first = faults.find(({ message }) => message !== undefined)?.message;
  let selected;

  /** Only the parties of the unfolded phases get a lifeline, which leaves room for the labels. */
  function draw() {
    const shown = trace.filter(({ phase }) => unfolded.has(phase));
    const parties = scenario.parties.filter((name) => shown.some(({ from, to }) => from === name || to === name));
    ladder.style.setProperty('--parties', parties.length);
    element.classList.toggle('wide', parties.length > MOST_PARTIES_BESIDE_MESSAGE);
    // A late answer to the preamble can come amid the test, so a phase is headed only where it starts.
    const starts = new Map(trace.map(({ phase, index }) => [phase, index]).reverse());
    const heading = (phase) =>
      phase === 'test' ? unfolded.has('preamble') && h('div.fold', null, 'Test') : fold(phase);
    const rows = trace.flatMap((entry) => [
      starts.get(entry.phase) === entry.index && heading(entry.phase),
      unfolded.has(entry.phase) && arrow(entry, parties),
    ]);
    const names = parties.map((name) => h('span', null, h(name === 'server' ? 'b.target' : 'b', null, name)));
    ladder.replaceChildren(h('div.parties', null, names), ...rows.filter(Boolean), h('div.lanes'));
  }

  function fold(phase) {
    const onclick = () => {
      if (!unfolded.delete(phase)) unfolded.add(phase);
      draw();
      ladder.querySelector(`.fold.${phase}`).focus();
    };
    const count = trace.filter((entry) => entry.phase === phase).length;
    const properties = { onclick, ariaExpanded: unfolded.has(phase) };
    return h(`button.fold.${phase}`, properties, `${PHASE_NAMES[phase]} · ${plural(count, 'message')}`);
  }

  function arrow(entry, parties) {
    const [from, to] = [parties.indexOf(entry.from), parties.indexOf(entry.to)];
    const outcome = faultsIn(entry.index)[0]?.outcome ?? '';
    const shaft = h(`span.shaft.${from < to ? 'right' : 'left'}`, null, h('span', null, entry.label));
    shaft.style.setProperty('--start', Math.min(from, to));
    shaft.style.setProperty('--span', Math.abs(to - from));
    const description = printable(`${entry.from} to ${entry.to}: ${entry.label}${outcome && ` (${outcome})`}`);
    const isSelected = entry.index === selected;
    const properties = {
      value: entry.index,
      ariaLabel: description,
      title: description,
      onclick: () => select(entry.index),
    };
    return h(
      `button.arrow.${entry.protocol}.${outcome}`,
      { ...properties, ariaPressed: isSelected, tabIndex: isSelected ? 0 : -1 },
      h('time', null, `${((entry.time - trace[0].time) / 1000).toFixed(3)} s`),
      h('span.lanes', null, shaft),
    );
  }

  /** Gives the message's arrow. */
  function select(index) {
    selected = index;
    if (!unfolded.has(trace[index].phase) || !ladder.firstChild) {
      unfolded.add(trace[index].phase);
      draw();
    }
    for (const row of ladder.querySelectorAll('.arrow')) {
      row.ariaPressed = Number(row.value) === index;
      row.tabIndex = Number(row.value) === index ? 0 : -1;
    }
    showMessage(pane, trace[index], faultsIn(index));
    return ladder.querySelector('.arrow[aria-pressed=true]');
  }

  moveWithArrows(ladder, 'button', (row) => row.matches('.arrow') && row.click());
  return {
    element,
    select,
    /** Call it once the element is in the page, as it scrolls to the first fault. */
    start() {
      const row = select(
        first ??
          Math.max(
            trace.findIndex(({ phase }) => phase === mainPhase),
            0,
          ),
      );
      chart.scrollTop = row.offsetTop - chart.clientHeight / 2;
    },
  };
}
