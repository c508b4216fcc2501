export const HELP: string = `Usage: timer-js [files, folders or globs] [flags]

Gives each bench fresh processes, which take short turns, until it is sure.
With no paths: **/*.bench.*, or else benchmarks/, or else bench.js and the like.
Files for vitest, mitata, tinybench and Benchmark.js run as they are. Our own:
  suite('last item', { args: [[1, 2, 3]] }, () => {
    bench('at', (list) => list.at(-1));
    bench('slice', (list) => list.slice(-1)[0]);
  });

What to run
  -g, --grep RE           Only benches whose path (suite:bench) matches
  -i, --include RE        Only files whose path matches; -x, --exclude RE: none
  -d, --dry               List the paths that would run
  -e, --eval CODE         Compare expressions, with no file (repeat it)
      --setup CODE        Declares what the expressions use
      --set NAME=VALUE    Replace a grid parameter's values (repeat it)

How to run it
      --duration MS       Per bench, in each process (as its warm-up needs)
      --runs N            Exactly this many processes for each bench
      --max-time S        Per comparison (about 25, and 5 for each bench)
      --cold              Time the first 1, 10, 100… calls, as of an import
      --vary              Give each call a look-alike of its arguments
      --memory            Add bytes per call
      --together          Time a comparison's benches in one process
      --conditions NAME   A condition for packages' exports, as in Node
      --runtime CMD       node, "node --jitless", a path, bun, deno, chromium or
                          firefox (or --browser NAME). Repeat it to compare them
      --profile           Then list the dearest functions, or those that changed
      --profile-dir DIR   Also write .cpuprofile files, for DevTools

Did my change make it slower?
      --against REF|DIR   Compare with a folder or a revision, such as main...
      --prepare CMD       How to build, if not "npm run build"
      --fail-slower PCT   Fail if a bench reads slower by more than this
      --affected          Time only the benches that the change can reach
      --bisect            For git bisect run: exit 125 if it can't be tested

Output
  -R, --reporter NAME     text, markdown, csv, json, html, github-benchmark,
                          bencher, none, or the path of a module
  -o, --output FILE       Write the report there, in its extension's format
  -c, --config FILE       JSON with "files" and the flags' camelCase names
  -h, --help   -v, --version

Exit codes: 0 success; 1 a failure, nothing found, or the gate; 2 a wrong call.
`;
