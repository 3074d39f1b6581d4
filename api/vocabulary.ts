import { type StepForm, vocabulary } from '../harness/define-step.js';
import { filesIn } from '../harness/files-in.js';
import { stepLibrary } from '../harness/runner/step-library.js';
import '../steps/index.js';

export interface DescribedVocabulary {
  steps: Omit<StepForm, 'run'>[];
  parameters: { name: string; description: string }[];
}

const KEYWORDS = ['Given', 'When', 'Then'];

/** Our steps, and those in the user's files and folders. */
export async function describeVocabulary(paths: string[] = []): Promise<DescribedVocabulary> {
  await stepLibrary(paths.flatMap((path) => filesIn(path, /\.[cm]?js$/)));
  return {
    steps: vocabulary.steps
      .map(({ run: _run, ...step }) => step)
      .sort((a, b) => KEYWORDS.indexOf(a.keyword) - KEYWORDS.indexOf(b.keyword)),
    parameters: vocabulary.parameters
      .map(({ name, description }) => ({ name, description }))
      .sort((a, b) => a.name.localeCompare(b.name)),
  };
}

export function vocabularyText({ steps, parameters }: DescribedVocabulary): string {
  return [
    ...steps.map(({ keyword, pattern, description }) => `${keyword} ${pattern}\n    ${description}`),
    '',
    ...parameters.map(({ name, description }) => `{${name}}\n    ${description}`),
  ].join('\n');
}
