/** The live check, its engine and the lists of findings. Loading this starts the check. */
import { startLiveCheck } from './live-check';
import { savePatternsFirst } from '../store/save-order';

export { FindingList } from './finding-list';
export { checkNow } from './live-check';
export { PostFindings } from './post-findings';
export { revealNext } from './reveal';

startLiveCheck();
savePatternsFirst();
