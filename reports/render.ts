import { createHash } from 'node:crypto';
import { type Evidence, resultKey, type RunInfo, type ScenarioResult } from '../harness/results/model.js';
import { type Render, type RenderedFile, type Rendition, renditionIn } from '../harness/results/rendition.js';
import { packTrace } from '../harness/results/trace-file.js';
import { captureOf, originOf } from './capture/captures.js';
import { labelOf, mediaLabel } from './label.js';
import { partiesOf } from './ladder.js';
import { isMedia, readableBytes } from './media.js';

/** Of each result that has messages, in the order of the results. */
export type Renditions = Map<ScenarioResult, Rendition>;

export function rendererFor(tool: RunInfo['tool'], targetName: string): Render {
  const origin = originOf(tool, targetName);
  return (result, trace) => {
    const decoded: Rendition['decoded'] = {};
    const labels = trace.map((entry, index) => {
      if (!isMedia(entry)) return labelOf(entry);
      const readable = readableBytes(entry);
      decoded[index] = readable.toString('latin1');
      return mediaLabel(readable);
    });
    return {
      count: trace.length,
      trace: fileOf(new Uint8Array(packTrace(trace))),
      capture: fileOf(captureOf(result, trace, origin)),
      parties: partiesOf(trace),
      labels: labels.join('\n'),
      decoded,
    };
  };
}

/** Renders what the run has not. */
export function renditionsOf({ results, traces }: Evidence): Renditions {
  const render = rendererFor(results.run.tool, results.run.target.name);
  const renditions: Renditions = new Map();
  for (const result of results.scenarios) {
    const made = renditionIn(traces, resultKey(result));
    const trace = made ? undefined : traces.get(resultKey(result));
    const rendition = trace?.length ? render(result, trace) : made;
    if (rendition) renditions.set(result, rendition);
  }
  return renditions;
}

function fileOf(bytes: RenderedFile['bytes']): RenderedFile {
  return { bytes, sha256: createHash('sha256').update(bytes).digest('hex') };
}
