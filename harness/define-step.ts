import type { Scenario } from './scenario.js';

/** A step's data table, row by row. */
export type Table = string[][];

/** Gets the scenario, then each parameter of the pattern, then the table if the step has one. */
export type StepFunction<P extends unknown[]> = (scenario: Scenario, ...parameters: P) => void | Promise<void>;

export interface StepForm {
  keyword: 'Given' | 'When' | 'Then';
  /** A Cucumber expression. One that ends in a colon takes a table; `( with:)` at the end makes the table optional. */
  pattern: string;
  description: string;
  run: StepFunction<never[]>;
}

export interface ParameterForm {
  name: string;
  regexp: RegExp;
  description: string;
  transformer?: (text: string) => unknown;
}

/** Every step and parameter type defined so far: ours, and then the user's. */
export const vocabulary: { steps: StepForm[]; parameters: ParameterForm[] } = { steps: [], parameters: [] };

function definer(keyword: StepForm['keyword']) {
  return <P extends unknown[]>(pattern: string, description: string, run: StepFunction<P>): void => {
    if (typeof run !== 'function') throw new TypeError(`the step "${pattern}" needs a description and then a function`);
    vocabulary.steps.push({ keyword, pattern, description, run: run as unknown as StepForm['run'] });
  };
}

// These have Cucumber's names so that editors find the steps. The keyword only groups them in lists.
export const Given = definer('Given');
export const When = definer('When');
export const Then = definer('Then');

/** The regular expression must have no capturing group. */
export function defineParameterType(form: ParameterForm): void {
  vocabulary.parameters.push(form);
}
