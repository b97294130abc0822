// Runs at the end of the job, however the step ended. It takes no state from the step, only from what lies on disk.
import { sweep } from '../sandbox/sweep.ts';
import { ActionLog } from './log.ts';

const log = new ActionLog();
log.level.verbose = true;
await sweep(log);
