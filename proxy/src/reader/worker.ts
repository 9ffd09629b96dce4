// The code that a reader thread starts with. It is bundled as a file of its own.
import { runJob } from './jobs.ts';
import { takeSteps } from './steps.ts';

takeSteps(runJob);
