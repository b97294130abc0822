// Reads a step's output as GitHub's runner does, and shares no code with what writes it.

const NAMES = new Set(
  `add-mask add-matcher add-path debug echo endgroup error group notice remove-matcher save-state set-env set-output
  stop-commands warning`.split(/\s+/),
);

export interface WorkflowCommand {
  name: string;
  properties: Record<string, string>;
  data: string;
}

export interface StepLog {
  /** Every command that the runner would obey. */
  commands: WorkflowCommand[];
  /** Each line as a reader sees it, with the masks that were registered before it applied. */
  lines: { command?: string; text: string }[];
}

const ESCAPES: Record<string, string> = { '%0D': '\r', '%0A': '\n', '%3A': ':', '%2C': ',', '%25': '%' };

function toCommand(match: RegExpExecArray | null, separator: string): WorkflowCommand | undefined {
  const [, name = '', properties = '', data = ''] = match ?? [];
  if (!NAMES.has(name.toLowerCase())) return undefined;
  const decode = (text: string, escapes: RegExp) => text.replace(escapes, (found) => ESCAPES[found] ?? found);
  const pairs = properties.split(separator).filter(Boolean);
  return {
    name: name.toLowerCase(),
    properties: Object.fromEntries(
      pairs.map((pair) => pair.trim().split(/=(.*)/s, 2)).map(([key, value]) => [key, decode(value ?? '', /%../g)]),
    ),
    data: decode(data, /%(?:0D|0A|25)/g),
  };
}

/** The first syntax must start the line, after what .NET takes for white space. The second matches anywhere. */
export function parseCommand(line: string): WorkflowCommand | undefined {
  return (
    toCommand(/^[\s\u0085]*::([^ ]*?)(?: (.*?))?::(.*)$/s.exec(line), ',') ??
    toCommand(/##\[([^ \]]*)(?: ([^\]]*))?\](.*)$/s.exec(line), ';')
  );
}

export function parseLog(output: string): StepLog {
  const log: StepLog = { commands: [], lines: [] };
  const masks: string[] = [];
  const masked = (text: string) => masks.reduce((rest, mask) => rest.replaceAll(mask, '***'), text);
  for (const line of output.replace(/\n$/, '').split(/\r\n|\r|\n/)) {
    const command = parseCommand(line);
    if (command) log.commands.push(command);
    if (command?.name === 'add-mask') masks.push(...[command.data, ...command.data.split(/[\r\n]+/)].filter(Boolean));
    else log.lines.push({ command: command?.name, text: masked(command?.data ?? line) });
  }
  return log;
}

/** Reads GITHUB_OUTPUT or GITHUB_STATE. */
export function parseFileCommands(text: string): Record<string, string> {
  const entries = text.matchAll(/^([^\n=<]+)(?:<<(.+)\n([\s\S]*?)\n\2|=(.*))$/gm);
  return Object.fromEntries([...entries].map(([, name, , block, value]) => [name, block ?? value]));
}
