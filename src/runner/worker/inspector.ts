import type { Session } from 'node:inspector';
import { createRequire } from 'node:module';

function connect(): Session {
  // Loaded only here, as Node can be built without it.
  const { Session }: typeof import('node:inspector') = createRequire(import.meta.url)('node:inspector');
  const session = new Session();
  session.connect();
  return session;
}

/** Returns a function that sends the engine a command of the inspector protocol, and gives its answer. */
export function connectToEngine(): (method: string, params?: object) => unknown {
  const session = connect();
  // A session on its own thread is answered at once.
  return (method, params) => {
    let answer: [Error | null, unknown] = [new Error(`${method} got no answer.`), undefined];
    session.post(method, params, (error, result) => {
      answer = [error, result];
    });
    if (answer[0]) throw answer[0];
    return answer[1];
  };
}

/** The URL of every script and module that the engine holds. Without hooks, nothing else tells what was imported. */
export function scriptsParsed(): string[] {
  const urls: string[] = [];
  const session = connect();
  session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
  session.post('Debugger.enable');
  session.disconnect();
  return urls;
}
