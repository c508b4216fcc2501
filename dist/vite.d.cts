/** Lets timer.watch reach the app's modules, in the development server alone. */
declare function timer(): { name: string };
export = timer;
