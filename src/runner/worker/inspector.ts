import { createRequire } from 'node:module';

/** Returns a function that sends the engine a command of the inspector protocol, and gives its answer. */
export function connectToEngine(): (method: string, params?: object) => unknown {
  // Loaded only here, as Node can be built without it.
  const { Session }: typeof import('node:inspector') = createRequire(import.meta.url)('node:inspector');
  const session = new Session();
  session.connect();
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
