import { keepFocusInView } from './dom.ts';
import { setUpLibrary } from './library.ts';
import { setUpRunControls } from './run-controls.ts';
import { setUpSharing } from './sharing.ts';
import { Workspace } from './workspace.ts';

const workspace = new Workspace();
setUpRunControls(workspace);
setUpLibrary(workspace);
setUpSharing(workspace);
keepFocusInView();
workspace.start();
