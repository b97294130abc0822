/** Named one by one: other GITHUB_ variables are paths on the runner, or a token that the workflow put there. */
const PASSED_ON = [
  'GITHUB_ACTIONS',
  'GITHUB_BASE_REF',
  'GITHUB_EVENT_NAME',
  'GITHUB_HEAD_REF',
  'GITHUB_REF',
  'GITHUB_REF_NAME',
  'GITHUB_REPOSITORY',
  'GITHUB_RUN_ATTEMPT',
  'GITHUB_RUN_ID',
  'GITHUB_RUN_NUMBER',
  'GITHUB_SERVER_URL',
];

/** What the container is told about the job. */
export function factsFor(head: string): Record<string, string> {
  const passedOn = PASSED_ON.flatMap((name) => (process.env[name] === undefined ? [] : [[name, process.env[name]]]));
  return {
    ...Object.fromEntries(passedOn),
    CI: 'true',
    GITHUB_SHA: head,
    GITHUB_WORKSPACE: '/workspace',
    // Python would hold back what it writes to a pipe, and lose it in a timeout.
    PYTHONUNBUFFERED: '1',
  };
}
