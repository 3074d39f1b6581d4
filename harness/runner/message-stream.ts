import type { Envelope } from '@cucumber/messages';

/** Makes one run's message stream of the several runs that Cucumber has made, for other Cucumber tools to read. */
export class MessageStream {
  private readonly lines: string[] = [];
  private readonly seen = new Set<string>();
  /** By file, the ids of its nodes as they were first parsed. */
  private readonly nodeIds = new Map<string, string[]>();
  /** From an id of a later run to its equal in the first. */
  private readonly sameAs = new Map<string, string>();
  private runId?: string;
  private end?: Envelope['testRunFinished'];

  readonly add = (envelope: Envelope): void => {
    const { gherkinDocument, testRunStarted, testRunFinished, pickle, testCase } = envelope;
    if (gherkinDocument?.uri) this.matchNodes(gherkinDocument.uri, JSON.stringify(gherkinDocument));
    if (testRunStarted) this.runId ??= testRunStarted.id;
    if (testRunFinished)
      this.end = {
        ...testRunFinished,
        testRunStartedId: this.runId,
        success: testRunFinished.success && (this.end?.success ?? true),
      };
    else if (testCase) this.write({ testCase: { ...testCase, testRunStartedId: this.runId } });
    else if (pickle) this.lines.push(JSON.stringify(envelope).replace(ANY_ID, (id) => this.sameAs.get(id) ?? id));
    else if (this.isNews(envelope)) this.write(envelope);
  };

  toString(): string {
    return [...this.lines, ...(this.end ? [JSON.stringify({ testRunFinished: this.end })] : []), ''].join('\n');
  }

  private write(envelope: Envelope): void {
    this.lines.push(JSON.stringify(envelope));
  }

  private isNews({
    meta,
    testRunStarted,
    source,
    gherkinDocument,
    stepDefinition,
    hook,
    parameterType,
  }: Envelope): boolean {
    const once = meta
      ? 'meta'
      : testRunStarted
        ? 'start'
        : source
          ? `source ${source.uri}`
          : (gherkinDocument?.uri ?? stepDefinition?.id ?? hook?.id ?? parameterType?.name);
    return once === undefined || (!this.seen.has(once) && Boolean(this.seen.add(once)));
  }

  private matchNodes(uri: string, document: string): void {
    const ids: string[] = document.match(ANY_ID) ?? [];
    const first = this.nodeIds.get(uri) ?? ids;
    this.nodeIds.set(uri, first);
    if (first !== ids) ids.forEach((id, index) => this.sameAs.set(id, first[index] ?? id));
  }
}

const ANY_ID = /"[\da-f]{8}-[\da-f-]{27}"/g;
