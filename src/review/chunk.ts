/** The live check and the lists of findings. Loading this starts the check. */
import { savePatternsFirst } from '../store/save-order';
import { renewAnchorsOnSave } from './run/ignore';
import { startLiveCheck } from './run/live-check';
import { startCanvas } from './show/in-canvas';
import { startHost } from './show/host';
import { warnWithoutWorker } from './show/worker-notice';
import './show/findings.scss';

export { whenChecked } from './run/live-check';
export { FindingList } from './show/finding-list';
export { PostFindings } from './show/post-findings';
export { revealNext, revealRequired } from './show/step';

startCanvas();
startLiveCheck();
startHost();
warnWithoutWorker();
savePatternsFirst();
renewAnchorsOnSave();
