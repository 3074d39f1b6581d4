// The benchmark's peer: what Cucumber costs by itself. It counts parameters, so a step with a table has one more.
import { defineStep } from '@cucumber/cucumber';

defineStep(/[^:]$/, () => undefined);
defineStep(/:$/, (_table) => undefined);
