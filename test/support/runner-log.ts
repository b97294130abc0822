// A model of how GitHub's runner reads one stream of a step's output. It shares no code with the filter that it judges.
// Where the runner's behaviour is not certain, the model takes the reading that finds more commands.

const REGISTERED = new Set(
  `set-env set-output save-state add-mask add-path add-matcher remove-matcher debug warning error notice
   group endgroup echo stop-commands`.split(/\s+/),
);

/** Char.IsWhiteSpace, which unlike JavaScript has U+0085 and lacks U+FEFF. */
const LEADING_SPACE = /^[\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/;

/** .NET's culture-sensitive searches are ICU's, as is this. */
const collator = new Intl.Collator('en', { sensitivity: 'variant' });
const verdicts = new Map();

export function isIgnorable(character) {
  if (!verdicts.has(character)) verdicts.set(character, collator.compare(`a${character}b`, 'ab') === 0);
  return verdicts.get(character);
}

/** A StreamReader takes its encoding from a byte-order mark. */
function decode(bytes) {
  const hex = bytes.subarray(0, 4).toString('hex');
  const units = (size, read) =>
    Array.from({ length: Math.floor(bytes.length / size) - 1 }, (_, index) => read.call(bytes, size * (index + 1)))
      .map((unit) => String.fromCodePoint(unit <= 0x10ffff ? unit : 0xfffd))
      .join('');
  if (hex === 'fffe0000') return units(4, bytes.readUInt32LE);
  if (hex === '0000feff') return units(4, bytes.readUInt32BE);
  if (hex.startsWith('fffe')) return units(2, bytes.readUInt16LE);
  if (hex.startsWith('feff')) return units(2, bytes.readUInt16BE);
  return new TextDecoder().decode(bytes);
}

function unescaped(text, characters) {
  const code = (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return [...characters, '%'].reduce((result, character) => result.split(code(character)).join(character), text);
}

function commandOf(info, data, syntax, names) {
  const [name, ...rest] = info.split(' ');
  if (!names.has(name.toLowerCase())) return undefined;
  const pairs = rest
    .join(' ')
    .trim()
    .split(syntax.between)
    .map((pair) => pair.split(/=(.*)/s))
    .filter(([key, value]) => key && value);
  const properties = Object.fromEntries(pairs.map(([key, value]) => [key, unescaped(value, syntax.inProperties)]));
  return { name: name.toLowerCase(), properties, data: unescaped(data, syntax.inData) };
}

function parseColons(line, names) {
  const text = line.replace(LEADING_SPACE, '');
  const end = text.indexOf('::', 2);
  if (!text.startsWith('::') || end < 0) return undefined;
  const syntax = { between: ',', inProperties: '\r\n:,', inData: '\r\n' };
  return commandOf(text.slice(2, end), text.slice(end + 2), syntax, names);
}

function parseBrackets(line, names) {
  const start = line.indexOf('##[');
  const end = line.indexOf(']', start);
  if (start < 0 || end < 0) return undefined;
  const syntax = { between: ';', inProperties: ';\r\n]', inData: ';\r\n]' };
  return commandOf(line.slice(start + 3, end), line.slice(end + 1), syntax, names);
}

function parseLine(line, names) {
  const parse = (text) => parseColons(text, names) ?? parseBrackets(text, names);
  return parse(line) ?? parse(line.replace(/[^ -~]/gu, (character) => (isIgnorable(character) ? '' : character)));
}

/** Returns the commands that the runner would obey, as `{name, properties, data}`, and the lines it would print. */
export function readRunnerLog(output) {
  const all = decode(Buffer.from(output)).split(/\r\n|\r|\n/);
  if (all.at(-1) === '') all.pop();
  const commands = [];
  const lines = [];
  let resumeToken: string | undefined;
  for (const line of all) {
    const command = parseLine(line, resumeToken ? new Set([resumeToken]) : REGISTERED);
    if (!command) lines.push(line);
    else if (resumeToken) resumeToken = undefined;
    else commands.push(command);
    if (command?.name === 'stop-commands') resumeToken = command.data.toLowerCase();
  }
  return { commands, lines };
}
