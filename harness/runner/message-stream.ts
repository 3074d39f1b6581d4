import { randomUUID } from 'node:crypto';
import type { Envelope, SourceMediaType, Timestamp } from '@cucumber/messages';
import type { Piece } from '../results/pieces.js';
import { describeSupport, type Library } from './cucumber.js';
import { type Job, pickleOf } from './jobs.js';

const UTF8 = new TextEncoder();

/** What one or more of Cucumber's runs have said of their scenarios. It is plain data, so a worker can send it. */
export interface Messages {
  /** The lines of each run, encoded, since strings would crowd the heap. */
  texts: Uint8Array[];
  success: boolean;
}

/** Makes one run's message stream of the several runs that Cucumber has made, for other Cucumber tools to read. */
export class MessageStream {
  private readonly started = now();
  readonly added: Messages = { texts: [], success: true };
  private readonly lines: string[] = [];

  constructor(readonly runId: string = randomUUID()) {}

  readonly add = (envelope: Envelope): void => {
    if (envelope.testRunFinished)
      this.join({ texts: [UTF8.encode(this.lines.splice(0).join(''))], ...envelope.testRunFinished });
    else if (!envelope.testRunStarted) this.lines.push(lineOf(envelope));
  };

  join({ texts, success }: Messages): void {
    this.added.texts.push(...texts);
    this.added.success &&= success;
  }

  /** The whole stream, as lines of JSON, in pieces. */
  async text(jobs: Job[], library: Library): Promise<Piece[]> {
    const { meta, support } = await describeSupport(library);
    const { texts, success } = this.added;
    const described = new Set<string>();
    const sources = jobs
      .filter((job) => !job.notApplicable)
      .flatMap((job): Envelope[] => {
        const { file, document } = job.entry;
        const pickle = { pickle: pickleOf(job) };
        if (described.has(file.path)) return [pickle];
        described.add(file.path);
        const mediaType = 'text/x.cucumber.gherkin+plain' as SourceMediaType;
        return [{ source: { uri: file.name, data: file.text, mediaType } }, { gherkinDocument: document }, pickle];
      });
    const head = [...meta, ...sources, ...support, { testRunStarted: { id: this.runId, timestamp: this.started } }];
    const end = { testRunFinished: { testRunStartedId: this.runId, timestamp: now(), success } };
    return [...head.map(lineOf), ...texts, lineOf(end)];
  }
}

function lineOf(envelope: Envelope): string {
  return `${JSON.stringify(envelope)}\n`;
}

function now(): Timestamp {
  const time = Date.now();
  return { seconds: Math.floor(time / 1000), nanos: (time % 1000) * 1e6 };
}
