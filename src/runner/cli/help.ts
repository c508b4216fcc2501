export const HELP: string = `Usage: timer-js [files, folders or globs] [flags]

Finds which code is faster, by timing it in fresh processes until that is clear.
  timer-js -e "parseInt('42')" -e "Number('42')"     compare two expressions
  timer-js                                           run every *.bench.* file
  timer-js --against main...                         did my change slow them?
It runs files for vitest, mitata, tinybench and Benchmark.js, and its own:
  suite('last item', { args: [[1, 2, 3]] }, () => {
    bench('at', (list) => list.at(-1));
    bench('slice', (list) => list.slice(-1)[0]);
  });

What to run
  -g, --grep RE           Only benches whose path (suite:bench) matches
  -i, --include RE        Only files that match; -x, --exclude RE skips them
  -d, --dry               List the benches, and run none
  -e, --eval CODE         An expression to time (repeat it)
      --setup CODE        Code that runs first, to declare what they use
      --set NAME=VALUE    Replace the values of a suite's grid parameter
How to run it
      --duration MS       How long each process times a bench (default: chosen)
      --runs N            Exactly this many processes for each bench
      --max-time S        Rough limit for a comparison (25, and 5 for a bench)
      --cold              Time the first 1, 10, 100… calls, or an import
      --vary              Give each call other data, like its arguments
      --memory            Also measure the bytes that a call allocates
      --together          Time rivals in one process, not one each
      --conditions NAME   A condition for packages' exports, as in Node
      --runtime CMD       node, "node --jitless", a path, bun, deno, chromium or
                          firefox (or --browser NAME). Repeat it to compare them
      --profile           List the functions that take the time, or that changed
      --profile-dir DIR   Also write .cpuprofile files, for DevTools
Did my change make it slower?
      --against REF|DIR   Compare with a git revision or a folder. With three
                          dots, main... is where your branch left main
      --fail-slower PCT   Fail if a bench is slower by more than this percent
      --allow-slower RE[=PCT]  Another threshold for those that match, or none
      --affected          Skip the files that can't run any changed code
      --prepare CMD       How to build that revision, if not its build script
      --bisect            For git bisect run: exit 125 if it can't be tested
Output
  -R, --reporter NAME     text, markdown, csv, json, html, github-benchmark,
                          bencher, none, or the path of a module
  -o, --output FILE       Write the report there, in its extension's format
  -c, --config FILE       JSON with "files" and the flags' camelCase names
  -h, --help   -v, --version
Exit codes: 0 success; 1 a failure or a slowdown; 2 a wrong call; 3 can't tell.
`;
