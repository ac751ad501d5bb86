/** Tells the list of runs, wherever it is on the page, that a dialog has mended something. */
export const runsChanged = new EventTarget();
