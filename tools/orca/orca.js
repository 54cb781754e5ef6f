import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

/** After a silence of this length, Orca is taken to have finished speaking. */
const QUIET_MS = 1500;

// Orca loads this file at its start. It copies each utterance to a transcript.
const recorder = (transcript) => `
import orca.debug, re
log = orca.debug.println
def record(level, text='', *rest, **named):
    said = re.match(r"SPEECH OUTPUT: '(.*)'[^']*?(\\{|$)", str(text).split('{')[0], re.S)
    if said:
        with open(${JSON.stringify(transcript)}, 'a') as file:
            file.write(' '.join(said.group(1).split()) + '\\n')
    log(level, text, *rest, **named)
orca.debug.println = record
`;

/** Starts Orca on a desktop. It speaks into a sound card that does not exist. */
export async function startOrca(desktop) {
  const transcript = join(desktop.home, 'transcript.txt');
  desktop.write('.asoundrc', 'pcm.!default null\n');
  desktop.write('.config/speech-dispatcher/speechd.conf', 'AudioOutputMethod "alsa"\n');
  desktop.write('.local/share/orca/orca-customizations.py', recorder(transcript));
  desktop.write(
    '.local/share/orca/user-settings.conf',
    JSON.stringify({
      general: { enableKeyEcho: false, sayAllOnLoad: false, enableBraille: false },
      profiles: { default: { profile: ['Default', 'default'] } },
      keybindings: {},
      pronunciations: {},
    }),
  );
  desktop.start('speech-dispatcher', '--run-single', '--timeout', '0');
  desktop.start('orca');

  const lines = () =>
    existsSync(transcript) ? readFileSync(transcript, 'utf8').split('\n').filter(Boolean) : [];
  let heard = 0;

  /** What Orca has said since the last call, once it has said something and fallen silent. */
  async function listen(patienceMs = 5000) {
    for (let waited = 0; lines().length === heard && waited < patienceMs; waited += 100)
      await sleep(100);
    let count;
    do {
      count = lines().length;
      await sleep(QUIET_MS);
    } while (lines().length > count);
    const said = lines().slice(heard, count);
    heard = count;
    return said.join('\n');
  }

  const xdotool = (...args) => promisify(execFile)('xdotool', args, { env: desktop.env });

  if (!(await listen(60_000)))
    throw new Error('Orca said nothing. Is another one running for this user?');

  return {
    listen,
    /** Presses keys by their X names, such as `shift+Tab`, and returns what is said of the last. */
    async press(...keys) {
      let said;
      for (const key of keys) {
        await xdotool('key', key);
        said = await listen();
        if (process.env.ORCA_VERBOSE) console.log(`[${key}] ${said.replaceAll('\n', ' | ')}`);
      }
      return said;
    },
    /** Clicks at a point of the screen. */
    async click(x, y) {
      await xdotool('mousemove', String(Math.round(x)), String(Math.round(y)), 'click', '1');
      return listen(1000);
    },
    async type(text) {
      await xdotool('type', '--delay', '120', text);
      return listen(0);
    },
  };
}
