// The last step of the build.
import { filesIn } from '../files-in.js';
import { UsageError } from '../results/usage-error.js';
import { BUILT_IN_FEATURES, parseFeature, readFeature } from './catalogue.js';
import { writeIndex } from './feature-index.js';
import { FEATURE_FILE } from './selection.js';

writeIndex(
  filesIn(BUILT_IN_FEATURES, FEATURE_FILE).flatMap((path) => {
    try {
      return parseFeature(readFeature(path));
    } catch (error) {
      // A faulty file stays out of the index, so the run that needs it tells of the fault.
      if (error instanceof UsageError) return [];
      throw error;
    }
  }),
);
